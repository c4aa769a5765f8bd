namespace TinyLean.Lsp.Features;

/// <summary>Hover, Lean's requests for goals, and the list of holes.</summary>
internal static class GoalHandlers
{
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
    }

    private static string Render(List<string> goals) =>
        goals.Count == 0 ? "no goals" : string.Join("\n---\n", goals.Select(Markup.Fenced));
}
