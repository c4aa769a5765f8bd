using System.Numerics;

namespace TinyLean.Elaboration.Patterns;

/// <summary>What a pattern demands of the value in its slot: a constructor, a large literal, or nothing.</summary>
internal sealed record Shape(Variable Slot, Constructor? Constructor = null, Shape[]? Fields = null, BigInteger? Number = null)
{
    public bool IsDemanding => Constructor is not null || Number is not null;

    public IEnumerable<Variable> Slots() => (Fields ?? []).SelectMany(field => field.Slots()).Prepend(Slot);
}

/// <summary>A name that a pattern binds, with what it stands for.</summary>
internal sealed record PatternVariable(Word Name, Value Value);

internal enum RowState
{
    Possible,

    /// <summary>The indices rule it out.</summary>
    Impossible,

    /// <summary>It has an error, which is reported.</summary>
    Broken,

    /// <summary>It has run into the next arm, whose body is not its own.</summary>
    Unfinished,
}

/// <summary>One row of patterns, read against the discriminants on its own, and all that is learnt by matching it.</summary>
internal sealed class Row(Expression[] patterns)
{
    public Expression[] Patterns { get; } = patterns;

    public Span Span => Patterns.Length == 0 ? default : Patterns[0].Span.Cover(Patterns[^1].Span);

    /// <summary>Whether the row's line ends with no <c>=></c>. That is legal, as an alternative, but more often a slip.</summary>
    public bool EndsLine { get; init; }

    /// <summary>Whether the arm's body uses a variable that the arm's last row binds and this one does not.</summary>
    public bool LacksVariable { get; init; }

    public RowState State { get; set; }

    public Shape[] Shapes { get; set; } = [];

    public List<PatternVariable> Names { get; } = [];

    /// <summary>Patterns of the forms <c>(p : T)</c> and <c>.(t)</c>, which are checked once all names are bound.</summary>
    public List<(Expression Pattern, Variable Slot)> Annotations { get; } = [];

    public Dictionary<Variable, Value> Refined { get; } = [];

    /// <summary>The slots to show as <c>0</c> or <c>n + 1</c>, because that is how their patterns were written.</summary>
    public HashSet<Variable> Numerals { get; } = [];
}
