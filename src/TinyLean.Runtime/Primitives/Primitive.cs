namespace TinyLean.Runtime.Primitives;

/// <summary>Gets the arguments that are neither types nor proofs.</summary>
internal delegate Datum PrimitiveBody(ReadOnlySpan<Datum> arguments, IHost host);

/// <summary>The operations that are common enough for the interpreter to do in line.</summary>
internal enum Intrinsic
{
    None,
    Add,
    Monus,
    Multiply,
    Modulo,
    Equal,
    Less,
    AtMost,
}

/// <summary>What a primitive does with an array. The number of one that it gives is 1 if nothing else refers to its store.</summary>
internal enum ArrayUse
{
    None,
    Creates,

    /// <summary>It keeps no reference to its first argument.</summary>
    Reads,

    /// <summary>It gives a new version of its first argument, and is told last whether it may overwrite that one.</summary>
    Updates,
}

/// <summary>What runs in place of a definition of the prelude.</summary>
/// <param name="Folds">Whether it is cheap, total and pure, so that it may run when it is compiled.</param>
internal sealed record Primitive(PrimitiveBody Run, bool Folds = false, Intrinsic Intrinsic = Intrinsic.None)
{
    /// <summary>The same as a function of separate arguments, which compiled code calls.</summary>
    public Delegate? Direct { get; init; }

    public ArrayUse ArrayUse { get; init; }

    /// <summary>Only a primitive that is given the host can have an effect.</summary>
    public bool IsPure => Direct is not null;

    public static Primitive Of(Func<Datum, Datum> run, bool folds = false) =>
        new((arguments, _) => run(arguments[0]), folds) { Direct = run };

    public static Primitive Of(Func<Datum, Datum, Datum> run, bool folds = false, Intrinsic intrinsic = Intrinsic.None) =>
        new((arguments, _) => run(arguments[0], arguments[1]), folds, intrinsic) { Direct = run };

    public static Primitive Of(Func<Datum, Datum, Datum, Datum> run) =>
        new((arguments, _) => run(arguments[0], arguments[1], arguments[2])) { Direct = run };
}
