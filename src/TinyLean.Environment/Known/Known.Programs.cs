namespace TinyLean.Environment.Known;

internal static partial class Known
{
    public const string Bind = "Bind";
    public const string BindBind = "Bind.bind";
    public const string ForInForIn = "ForIn.forIn";
    public const string ForInWithProof = "ForIn'.forIn'";
    public const string ForInStep = "ForInStep";
    public const string ForInStepDone = "ForInStep.done";
    public const string ForInStepYield = "ForInStep.yield";
    public const string LoopMk = "Lean.Loop.mk";
    public const string LiftM = "liftM";
    public const string MonadExceptTryCatch = "MonadExcept.tryCatch";
    public const string MonadLiftT = "MonadLiftT";
    public const string MProd = "MProd";
    public const string MProdFst = "MProd.fst";
    public const string MProdMk = "MProd.mk";
    public const string MProdSnd = "MProd.snd";
    public const string Option = "Option";
    public const string PUnit = "PUnit";
    public const string PurePure = "Pure.pure";
    public const string RangeMk = "Std.Range.mk";
    public const string StreamNext = "Stream.next?";
    public const string Sum = "Sum";
    public const string ToStreamToStream = "ToStream.toStream";
    public const string TryCatchThe = "tryCatchThe";
    public const string TryFinally = "tryFinally";
    public const string Unit = "Unit";
}
