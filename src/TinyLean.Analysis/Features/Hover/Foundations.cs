namespace TinyLean.Analysis;

/// <summary>Says what a constant rests on: its axioms, and its lapse with the chain that leads to it.</summary>
internal static class Foundations
{
    public static IEnumerable<string> Of(Globals globals, Printer printer, Constant constant)
    {
        var source = globals.SourceOf(constant);
        if (source is { Latest: Axiom, RestsOnSorry: false })
        {
            yield return "This is an axiom.";
        }

        if (Axioms.Of(globals, constant).Where(name => name != constant.Name).ToList() is [_, ..] axioms)
        {
            yield return $"Rests on axioms: {string.Join(", ", axioms)}.";
        }

        if ((source?.Latest ?? constant).Lapse is { } lapse)
        {
            var chain = lapse.Chain().Where(link => link is not Definition { Kind: DefinitionKind.Shared }).Select(link => $"'{printer.Name(link)}'").ToList();
            var subject = chain.Count == 0 ? "its" : $"it uses {string.Join(", which uses ", chain)}, whose";
            yield return $"Not for use in proofs: {subject} {Problems.Failing(lapse.Kind)}.";
        }
    }
}
