namespace TinyLean.Environment.Known;

internal static partial class Known
{
    public const string TacticByContradiction = "Tactic.by_contradiction";
}
