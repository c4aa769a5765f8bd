namespace TinyLean.Analysis.Tests;

/// <summary>Runs every feature, and gives the answers as text.</summary>
internal static class Everything
{
    public static async Task<List<string>> AtAsync(Workspace workspace, Snapshot snapshot, int offset)
    {
        var hover = await Hovers.AtAsync(snapshot, offset);
        var style = new CompletionStyle(Snippets: true, TypesOfConstants: false);
        var suggestions = await Completions.AtAsync(workspace, snapshot, offset, style);
        var places = (await Destinations.DefinitionAsync(snapshot, offset))
            .Concat(await Destinations.TypeDefinitionAsync(snapshot, offset));
        return
        [
            $"{hover?.Span} {hover?.Documentation}", .. hover?.Code ?? [], .. hover?.Notes ?? [],
            $"{await GoalQueries.OfTermAsync(snapshot, offset)}", .. await GoalQueries.OfTacticsAsync(snapshot, offset) ?? [],
            $"{(await CallSignatures.AtAsync(snapshot, offset))?.Label}",
            .. suggestions.Items.Select(item => $"{item}"),
            .. places.Select(place => $"{place.Snapshot.Path} {place.Span}"),
            .. (await References.HighlightsAsync(snapshot, offset)).Select(usage => $"{usage.Span}"),
            .. Selections.At(snapshot.Tree, offset).Select(span => $"{span}"),
        ];
    }

    public static async Task<List<string>> InAsync(Snapshot snapshot)
    {
        var all = new Span(0, snapshot.Text.Length);
        IEnumerable<object> answers =
        [
            .. await GoalQueries.HolesAsync(snapshot),
            .. await Highlighter.SemanticAsync(snapshot, all),
            .. await Inlays.InAsync(
            snapshot, all, InlayKinds.InferredTypes | InlayKinds.Placeholders | InlayKinds.ImplicitArguments),
            .. Folds.Of(snapshot.Tree),
            .. Outlines.Flatten(Outlines.Of(snapshot.Tree)).Select(entry => entry.FullName),
        ];
        return [.. answers.Select(answer => $"{answer}")];
    }
}
