namespace TinyLean.Tactics.Simp;

internal sealed record SimpOptions
{
    /// <summary>Whether a premise is a rule within its conclusion, and a condition within its branches.</summary>
    public bool IsContextual { get; init; }

    /// <summary>Whether only steps that hold by computation are taken.</summary>
    public bool IsDefinitional { get; init; }

    public bool Decides { get; init; }

    public bool UsesArithmetic { get; init; }
}
