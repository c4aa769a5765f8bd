namespace TinyLean.Analysis.Features.Actions.Holes;

/// <summary>What a step leaves to be built.</summary>
/// <param name="IsDetermined">Whether its holes are all that is unknown about it.</param>
internal sealed record Refinement(Goal[] Parts, bool IsDetermined);

/// <summary>
/// A declaration, elaborated afresh and stopped where its holes are known. Steps are tried as the very text that the user would
/// get, by the elaborator that would check it, so names, implicit arguments and instances need no second set of rules.
/// </summary>
internal sealed class HoleSession(Elaborator elaborator, CheckedDeclaration declaration, Hole hole)
{
    private const int FuelForOneStep = 200_000;

    private readonly Dictionary<string, Expression?> parsed = [];

    public Elaborator Elaborator => elaborator;

    public Hole Hole => hole;

    public Trial Trial { get; } = new(declaration, elaborator.Request.Cancellation);

    public Printer Printer { get; } = new(elaborator.Globals);

    /// <summary>The symbols that are declared near the hole, nearest first, and then those that are imported.</summary>
    public IEnumerable<Symbol> Symbols =>
        declaration.Snapshot.EntriesNear(declaration.Index).Except(declaration.Result.Entries).OfType<Symbol>()
        .Concat(declaration.Environment.Imported<Symbol>(Table.Symbol));

    /// <summary>Null if the hole has no goal, or the work runs out of fuel.</summary>
    public static async Task<T?> OpenAsync<T>(
        Snapshot snapshot, Hole hole, Func<HoleSession, Goal, T?> work, CancellationToken cancellation) where T : class
    {
        var declaration = (await snapshot.DeclarationAtAsync(hole.Span.Start, cancellation).ConfigureAwait(false))!;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation, snapshot.Supersession);
        var (answer, isDone) = ((T?)null, false);
        var request =
            new Trial(declaration, stop.Token).Request(declaration.Syntax, recordsFacts: true) with { Explore = Explore };
        await LargeStack.RunAsync(() => TacticEngine.Elaborate(request)).ConfigureAwait(false);
        return answer;

        void Explore(Elaborator live)
        {
            if (!isDone && hole.GoalIn(live.Report.Facts) is { } goal)
            {
                isDone = true;
                answer = live.Report.Elsewhere(() =>
                    Bounded(new Options().Fuel, () => work(new(live, declaration, hole), goal), stop.Token));
            }
        }
    }

    /// <summary>Takes a step, goes on from what it leaves if it checks, and then takes it all back.</summary>
    public T? Try<T>(Goal goal, Step step, Func<Refinement, T?> next) where T : class
    {
        var checkpoint = elaborator.Save();
        try
        {
            var refinement = Bounded(FuelForOneStep, () => Refine(goal, step, checkpoint), elaborator.Request.Cancellation);
            return refinement is null ? null : next(refinement);
        }
        finally
        {
            elaborator.Restore(checkpoint);
        }
    }

    private static T? Bounded<T>(long fuel, Func<T?> work, CancellationToken cancellation) where T : class
    {
        try
        {
            cancellation.ThrowIfCancellationRequested();
            return Budget.Run(fuel, work, cancellation);
        }
        catch (LimitException)
        {
            return null;
        }
    }

    private Refinement? Refine(Goal goal, Step step, Elaborator.Checkpoint before)
    {
        if (Parse(step.Build([.. Enumerable.Repeat(Snippet.Wildcard, step.Holes)])) is not { } term)
        {
            return null;
        }

        elaborator.Agenda.Within(Pressure.Guesses, () => elaborator.Terms.Check(goal.Scope, term, goal.Type));
        var (report, added) = (elaborator.Report.Now, elaborator.Metavariables.All.Skip(before.Metavariables.Count).ToList());
        var holes = added.Where(metavariable => metavariable.IsHole).OrderBy(metavariable => metavariable.Span.Start).ToList();
        return (report.Errors, report.Taints) == (before.Report.Errors, before.Report.Taints)
            && elaborator.Agenda.Save().Length == before.Agenda.Length && holes.Count == step.Holes
            ? new(
                [.. holes.Select(part => new Goal(part.Scope, part.Type, part))],
                added.TrueForAll(other => other.Value.HeadMetavariable is null or { IsHole: true }))
            : null;
    }

    private Expression? Parse(Snippet term)
    {
        if (parsed.TryGetValue(term.Text, out var known))
        {
            return known;
        }

        var declarations = SyntaxTree.Parse(new Snippet("example :=").Lead(term).Text).Declarations;
        return parsed[term.Text] =
            declarations is [{ Declaration: { Errors: [], Command: DefinitionCommand example } }] ? example.Value : null;
    }
}
