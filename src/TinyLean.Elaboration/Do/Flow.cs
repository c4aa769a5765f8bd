using System.Collections.Immutable;

namespace TinyLean.Elaboration.Do;

/// <summary>Builds the code that goes on with a value, in whatever scope control leaves from.</summary>
internal delegate Term Jump(Scope scope, Term value);

/// <summary>What comes after a statement, given its result.</summary>
/// <param name="Type">The type of that result.</param>
/// <param name="Resume">Builds the code.</param>
internal sealed record Continuation(Value Type, Jump Resume)
{
    /// <summary>Whether nothing comes: the result is that of the computation in hand, which so needs no <c>bind</c>.</summary>
    public bool IsEnd { get; init; }

    /// <summary>Whether the code is small, so that each branch may have a copy.</summary>
    public bool IsSmall { get; init; }

    /// <summary>Whether the result is of no use, since the statement is not the last of its block or is in a loop.</summary>
    public bool Discards { get; init; }

    /// <summary>If the code is the rest of a block, what comes after that block.</summary>
    public Continuation? AfterBlock { get; init; }

    /// <summary>The variable that takes the result, if one does.</summary>
    public string Name { get; init; } = "_";
}

/// <summary>Where a statement stands: what its code must give, where its jumps go, and what it may reassign.</summary>
/// <param name="Result">The code is a computation that gives this type.</param>
/// <param name="Return">Where <c>return</c> goes.</param>
internal sealed record Flow(Value Result, Continuation Return)
{
    public Func<Scope, Term>? Break { get; init; }

    public Func<Scope, Term>? Continue { get; init; }

    /// <summary>The variables declared with <c>let mut</c>. Each reassignment binds a new variable with the same site.</summary>
    public ImmutableList<MutableVariable> Mutables { get; init; } = [];

    /// <summary>The mutable variables that are in scope here and reassigned anywhere in the statements, oldest first.</summary>
    public MutableVariable[] ReassignedIn(Effects effects) => [.. Mutables.Where(variable => effects.Reassigned.Contains(variable.Name))];
}

internal sealed record MutableVariable(string Name, Site Site)
{
    /// <summary>The variable's latest version, even if a pattern has taken its name.</summary>
    public Local In(Scope scope) => scope.Locals.FirstOrDefault(local => local.Site == Site) ?? scope.Find(Name)!;
}
