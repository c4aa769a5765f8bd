using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace TinyLean.Analysis.Features.Hover;

/// <summary>Says what a constant rests on: its axioms, and its lapse with the chain that leads to it.</summary>
internal static class Foundations
{
    private const int LongestChain = 6;

    /// <summary>
    /// Finding axioms walks all that a constant depends on, and the answer holds for as long as the snapshot does.
    /// </summary>
    private static readonly ConditionalWeakTable<Snapshot, ConcurrentDictionary<SourceEntry, string>> KnownAxioms = [];

    public static IEnumerable<string> Of(Snapshot snapshot, Globals globals, Constant constant)
    {
        var source = globals.SourceOf(constant);
        if (source is { Latest: Axiom, RestsOnSorry: false })
        {
            yield return "This is an axiom.";
        }

        string FindAxioms(SourceEntry _) =>
            string.Join(", ", Axioms.Of(globals, constant).Except([Axioms.NameOf(globals, constant)]));
        if (source is not null && KnownAxioms.GetOrCreateValue(snapshot).GetOrAdd(source, FindAxioms) is [_, ..] axioms)
        {
            yield return $"Rests on axioms: {axioms}.";
        }

        if ((source?.Latest ?? constant).Lapse is { } lapse)
        {
            yield return $"Not for use in proofs: {Culprit(new Printer(globals), lapse)} {Problems.Failing(lapse.Kind)}.";
        }
    }

    private static string Culprit(Printer printer, Lapse lapse)
    {
        var chain = lapse.Chain().Where(link => link is not Definition { Kind: DefinitionKind.Shared }).ToList();
        var start = string.Join(", which uses ", chain.Take(LongestChain).Select(link => $"'{printer.Name(link)}'"));
        return chain.Count switch
        {
            0 => "its",
            <= LongestChain => $"it uses {start}, whose",
            _ => $"it uses {start}, and so on down to '{printer.Name(chain[^1])}', whose",
        };
    }
}
