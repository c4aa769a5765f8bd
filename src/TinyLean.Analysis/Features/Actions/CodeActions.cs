namespace TinyLean.Analysis.Features.Actions;

[Flags]
internal enum ActionKinds
{
    None = 0,
    QuickFix = 1,
    Introduce = 2,
    Split = 4,
    Apply = 8,
    Fill = 16,
    All = QuickFix | Introduce | Split | Apply | Fill,
}

/// <summary>
/// A change that can be offered. One of the kind <c>Fill</c> has no edits until <see cref="CodeActions.FillAsync"/> finds them.
/// </summary>
internal sealed record Proposal(string Title, ActionKinds Kind, params TextEdit[] Edits)
{
    /// <summary>The span of the diagnostic that it answers.</summary>
    public Span? Fixes { get; init; }

    public bool IsPreferred { get; init; }
}

/// <summary>Quick fixes for the diagnostics in a span, and ways to go on from the hole at its start.</summary>
internal static class CodeActions
{
    public static async Task<List<Proposal>> AtAsync(
        Workspace workspace,
        Snapshot snapshot,
        Span span,
        ActionKinds wanted = ActionKinds.All,
        CancellationToken cancellation = default)
    {
        var actions = wanted.HasFlag(ActionKinds.QuickFix)
            ? await snapshot.GatherAsync(
                span,
                declaration => new QuickFixes(workspace, declaration, span, cancellation).All(),
                cancellation).ConfigureAwait(false)
            : [];
        if (Hole.At(snapshot.Tree, span.Start) is not { } hole)
        {
            return actions;
        }

        if ((wanted & (ActionKinds.Introduce | ActionKinds.Split | ActionKinds.Apply)) != 0)
        {
            var proposals = HoleSession.OpenAsync(snapshot, hole, (session, goal) => Proposals(session, goal, wanted), cancellation);
            actions.AddRange(await proposals.ConfigureAwait(false) ?? []);
        }

        var known = await snapshot.ReadAsync(hole.Span.Start, owner => hole.GoalIn(owner.Result.Facts), cancellation)
            .ConfigureAwait(false);
        if (wanted.HasFlag(ActionKinds.Fill) && known is not null)
        {
            actions.Add(new("Fill the hole", ActionKinds.Fill));
        }

        return actions;
    }

    /// <summary>Searches for a term for the hole at an offset. Null if none is found within the bounds.</summary>
    public static async Task<TextEdit[]?> FillAsync(Snapshot snapshot, int offset, CancellationToken cancellation = default) =>
        Hole.At(snapshot.Tree, offset) is { } hole
            ? await HoleSession.OpenAsync(snapshot, hole, (session, goal) => new Filler(session, goal).Fill(), cancellation)
                .ConfigureAwait(false)
            : null;

    private static List<Proposal> Proposals(HoleSession session, Goal goal, ActionKinds wanted)
    {
        var (steps, hole, actions) = (new Steps(session, goal), session.Hole, new List<Proposal>());
        var candidates = goal.IsSolved ? [] : steps.Introductions().Concat(steps.Splits()).Concat(steps.Applications());
        foreach (var step in candidates.Where(step => wanted.HasFlag(step.Kind)))
        {
            if (!actions.Exists(action => action.Title == step.Title)
                && session.Try(goal, step, NewHoles) is { } parts
                && hole.Replace(hole.IsTactic ? step.Tactic ?? Snippet.Exact(step.Build(parts)) : step.Build(parts)) is { } edit)
            {
                actions.Add(new(step.Title, step.Kind, edit));
            }
        }

        return wanted.HasFlag(ActionKinds.Split) && !goal.IsSolved
            ? [.. actions, .. new Inductions(session, goal).All()]
            : actions;

        // A `sorry` promises that there are no errors, which an implicit argument that stays unknown would be.
        Snippet[]? NewHoles(Refinement outcome) => outcome.IsDetermined || !hole.IsSorry
            ? Array.ConvertAll(outcome.Parts, part => part.IsSolved ? Snippet.Wildcard : hole.Successor)
            : null;
    }
}
