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

/// <summary>What runs in place of a definition of the prelude.</summary>
/// <param name="Folds">Whether it is cheap, total and pure, so that it may run when it is compiled.</param>
internal sealed record Primitive(PrimitiveBody Run, bool Folds = false, Intrinsic Intrinsic = Intrinsic.None)
{
    public static Primitive Of(Func<Datum, Datum> run, bool folds = false) => new((arguments, _) => run(arguments[0]), folds);

    public static Primitive Of(Func<Datum, Datum, Datum> run, bool folds = false, Intrinsic intrinsic = Intrinsic.None) =>
        new((arguments, _) => run(arguments[0], arguments[1]), folds, intrinsic);

    public static Primitive Of(Func<Datum, Datum, Datum, Datum> run) =>
        new((arguments, _) => run(arguments[0], arguments[1], arguments[2]));
}
