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
                declaration => QuickFixes.In(workspace, declaration, span, cancellation),
                cancellation).ConfigureAwait(false)
            : [];
        if (Hole.At(snapshot.Tree, span.Start) is not { } hole)
        {
            return actions;
        }

        if ((wanted & (ActionKinds.Introduce | ActionKinds.Split | ActionKinds.Apply)) != 0)
        {
            var steps = Workbench.OpenAsync(snapshot, hole, (bench, goal) => Steps(bench, goal, wanted), cancellation);
            actions.AddRange(await steps.ConfigureAwait(false) ?? []);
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
            ? await Workbench.OpenAsync(snapshot, hole, Fill, cancellation).ConfigureAwait(false)
            : null;

    private static List<Proposal> Steps(Workbench bench, Goal goal, ActionKinds wanted)
    {
        var (moves, hole, actions) = (new Moves(bench, goal), bench.Hole, new List<Proposal>());
        var candidates = goal.IsSolved ? [] : moves.Introductions().Concat(moves.Splits()).Concat(moves.Applications());
        foreach (var move in candidates.Where(move => wanted.HasFlag(move.Kind)))
        {
            if (!actions.Exists(action => action.Title == move.Title)
                && bench.Try(goal, move, NewHoles) is { } parts
                && hole.Replace(hole.IsTactic ? move.Tactic ?? Snippet.Exact(move.Build(parts)) : move.Build(parts)) is { } edit)
            {
                actions.Add(new(move.Title, move.Kind, edit));
            }
        }

        return actions;

        // A `sorry` promises that there are no errors, which an implicit argument that stays unknown would be.
        Snippet[]? NewHoles(Refinement outcome) => outcome.IsDetermined || !hole.IsSorry
            ? Array.ConvertAll(outcome.Parts, part => part.IsSolved ? Snippet.Wildcard : hole.Successor)
            : null;
    }

    private static TextEdit[]? Fill(Workbench bench, Goal goal)
    {
        TextEdit[]? found = null;
        _ = goal.IsSolved
            ? Accept(new(bench.Printer.Print(goal.Scope, goal.Metavariable!.Value), Tightness.Loose))
            : new ProofSearch(bench).Run(goal, Accept);
        return found;

        bool Accept(Snippet term)
        {
            var edit = bench.Hole.Replace(bench.Hole.IsTactic ? Snippet.Exact(term) : term);
            found = edit is { } parsed && bench.Trial.Improves(parsed) ? [parsed] : null;
            return found is not null;
        }
    }
}
