namespace TinyLean.Lsp.Features;

/// <summary>Hover, Lean's requests for goals, and our own for the goal view.</summary>
internal static class GoalHandlers
{
    private const int MostMessages = 200;

    public static void Register(Routes routes)
    {
        routes.Advertise(server => server.HoverProvider = true);
        routes.AtCursor(TextDocumentNames.Hover, async (offset, request) =>
            await Hovers.AtAsync(request.Snapshot, offset, request.Cancellation) is { } found
                ? new { Range = request.RangeOf(found.Span), Contents = Markup.Of(found, request.Client.ShowsMarkdownHovers) }
                : null);

        routes.AtCursor("$/lean/plainTermGoal", async (offset, request) =>
            await GoalQueries.OfTermAsync(request.Snapshot, offset, request.Cancellation) is var (span, goal)
                ? new { Goal = goal, Range = request.RangeOf(span) }
                : null);

        routes.AtCursor("$/lean/plainGoal", async (offset, request) =>
            await GoalQueries.OfTacticsAsync(request.Snapshot, offset, request.Cancellation) is { } goals
                ? new { Rendered = Render(goals), Goals = goals }
                : null);

        routes.OnDocument<object>("$/tinylean/holes", async (_, request) =>
            from hole in await GoalQueries.HolesAsync(request.Snapshot, request.Cancellation)
            select new { Range = request.RangeOf(hole.Span), hole.Name, hole.Type });

        routes.OnDocument<object>("$/tinylean/finishedProofs", async (_, request) =>
            from keyword in await FinishedProofs.InAsync(
                request.Snapshot, new(0, request.Snapshot.Text.Length), request.Cancellation)
            select request.RangeOf(keyword));

        routes.AtCursor("$/tinylean/proofState", ProofStateAsync);
    }

    /// <summary>
    /// It waits for the declaration at the cursor alone. In a file with very many messages, the nearest are given.
    /// </summary>
    private static async Task<object?> ProofStateAsync(int offset, DocumentRequest request)
    {
        var state = await ProofState.AtAsync(request.Snapshot, offset, request.Cancellation);
        var diagnostics = await LargeStack.RunAsync(() => request.Snapshot.Interim().Diagnostics ?? []);
        var messages =
            from diagnostic in diagnostics.Where(diagnostic => diagnostic.Severity is not Severity.Hint)
                .OrderBy(diagnostic => Math.Abs(diagnostic.Span.Start - offset)).Take(MostMessages)
            orderby diagnostic.Span.Start
            select new
            {
                Range = request.RangeOf(diagnostic.Span),
                Severity = diagnostic.Severity.ToString().ToLowerInvariant(),
                diagnostic.Text,
                Suggestions = TriedTactics.EditsOf(request.Snapshot.Tree, diagnostic.Detail, diagnostic.DeclarationStart)
                    .Select(request.Snapshot.Text.Translate),
            };
        return new { request.Snapshot.Version, state.Goals, state.Previous, state.Expected, state.IsProved, Messages = messages };
    }

    private static string Render(List<string> goals) =>
        goals.Count == 0 ? "no goals" : string.Join("\n---\n", goals.Select(Markup.Fenced));
}
