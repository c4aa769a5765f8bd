namespace TinyLean.Analysis.Features.Hover;

/// <summary>A line on what each tactic does.</summary>
internal static class TacticSummaries
{
    public static string? Of(string keyword) => TacticCatalog.Find(keyword)?.Summary;
}
