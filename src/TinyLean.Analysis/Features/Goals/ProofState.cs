namespace TinyLean.Analysis.Features.Goals;

/// <summary>All that a goal view shows of a place.</summary>
/// <param name="Goals">Null outside a tactic proof.</param>
/// <param name="Previous">The goals before the tactic that led to these.</param>
internal sealed record ProofState(List<TypedText>? Goals, List<string>? Previous, TypedText? Expected, bool IsProved)
{
    private static readonly ProofState Nothing = new(null, null, null, IsProved: false);

    public static async Task<ProofState> AtAsync(Snapshot snapshot, int offset, CancellationToken cancellation = default) =>
        await snapshot.ReadAsync(offset, declaration => At(declaration, offset), cancellation).ConfigureAwait(false) ?? Nothing;

    private static ProofState At(CheckedDeclaration declaration, int offset)
    {
        var printer = new Printer(declaration.CreateGlobals());
        var state = new TacticGoals(declaration, offset).Find();
        var expected = GoalQueries.Expectation(declaration, offset - declaration.Start) switch
        {
            // Between tactics, the innermost term is the whole proof, whose type is no news.
            null or (TermFact { Syntax: ByExpression }, _) => null,
            var (fact, type) => printer.TypedGoal(fact.Scope, type),
        };
        return new(
            state?.Goals.ConvertAll(goal => printer.TypedGoal(goal.Scope, goal.Type, goal.Name)),
            state?.Previous?.ConvertAll(goal => GoalQueries.Print(printer, goal)),
            expected,
            state is { Goals: [] } && FinishedProofs.IsFinished(declaration));
    }
}
