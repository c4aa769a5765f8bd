namespace TinyLean.Meta.Terms;

internal enum MetavariableKind
{
    /// <summary>Solved by unification.</summary>
    Natural,

    /// <summary>Solved by instance search, unless unification gets there first.</summary>
    Instance,

    /// <summary>Stands for a term that is still to be elaborated or proved. Unification leaves it alone.</summary>
    Synthetic,
}

/// <summary>
/// A term to be found, in the context where it arose (a contextual metavariable). Its solution is a term of that very
/// context, so putting it in place needs no evaluation, and a proof comes out as it was written. A goal is one of these.
/// </summary>
internal sealed class Metavariable(int number, Scope scope, Value type, MetavariableKind kind, Span span)
{
    /// <summary>Counts from zero within a declaration.</summary>
    public int Number { get; } = number;

    public Scope Scope { get; } = scope;

    public Context Context => Scope.Context;

    public Value Type { get; } = type;

    public MetavariableKind Kind { get; } = kind;

    public Span Span { get; } = span;

    /// <summary>The name of the hole, of the parameter that it stands for, or of the case that it proves.</summary>
    public string? Name { get; set; }

    /// <summary>For the goal of a case, the constructor or parameter that the last segment of its name comes from.</summary>
    public Target? NamedAfter { get; set; }

    /// <summary>Set only through <see cref="Metavariables"/>, which can undo it.</summary>
    public Term? Solution { get; set; }

    /// <summary>Whether the user wrote it, as <c>_</c> or <c>?name</c>.</summary>
    public bool IsHole { get; init; }

    /// <summary>Whether a tactic made it for a lemma's parameter, so that it may become a goal and is shown by name.</summary>
    public bool IsArgument { get; set; }

    /// <summary>Whether an error that is already reported explains its being unsolved.</summary>
    public bool IsSuppressed { get; set; }

    /// <summary>Tries at once the postponed work that would solve it, for when unification cannot go on without.</summary>
    public Func<bool>? TrySynthesize { get; set; }

    /// <summary>The metavariable as a term of its own context.</summary>
    public MetavariableTerm Term => field ??= new MetavariableTerm(this, 0);

    public Flexible Value => field ??= new Flexible(this, Context);

    public Term TypeTerm => field ??= Scope.Quote(Type);
}

internal sealed record LevelMetavariable(int Id) : Level.Unknown
{
    public bool Equals(LevelMetavariable? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Id;
}
