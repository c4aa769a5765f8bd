namespace TinyLean.Kernel.Checking;

/// <summary>The rule that a declaration breaks.</summary>
internal enum Fault
{
    UnfinishedTerm,
    UnboundVariable,
    UnboundLevel,
    LevelCount,
    UnadmittedConstant,
    NotAType,
    NotAFunction,
    TypeMismatch,
    BadLiteral,
    BadProjection,
    BadCaseTree,
    MissingCase,
    ImpossibleCase,
    StuckIndices,
    PropElimination,
    IrrelevantUse,
    TheoremOfData,
    BadFamily,
    BadConstructor,
    FieldTooLarge,
}

/// <summary>Ends the check of a declaration. A mismatch carries the two types and the context in which to print them.</summary>
internal sealed class Rejection(Fault fault, string reason) : Exception(reason)
{
    public Fault Fault { get; } = fault;

    public (Context Context, Term Want, Term Got)? Mismatch { get; init; }

    /// <summary>The occurrence of an irrelevant variable that is at fault, and its binder.</summary>
    public (Term Occurrence, Binder Binder)? Misuse { get; init; }

    public static void Unless(bool holds, Fault fault, string reason)
    {
        if (!holds)
        {
            throw new Rejection(fault, reason);
        }
    }
}
