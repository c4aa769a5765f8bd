namespace TinyLean.Environment.Known;

/// <summary>The constants that the kernel has rules for.</summary>
internal static partial class Known
{
    public const string NatLand = "Nat.land";
    public const string NatLor = "Nat.lor";
    public const string NatShiftLeft = "Nat.shiftLeft";
    public const string NatShiftRight = "Nat.shiftRight";
    public const string NatXor = "Nat.xor";
    public const string Quot = "Quot";
    public const string QuotInd = "Quot.ind";
    public const string QuotLift = "Quot.lift";
    public const string QuotMk = "Quot.mk";
}
