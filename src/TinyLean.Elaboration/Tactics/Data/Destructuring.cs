namespace TinyLean.Elaboration;

/// <summary><c>rcases</c>, <c>obtain</c> and <c>rintro</c>: case analysis, over and over, as a pattern directs.</summary>
internal sealed class Destructuring(Prover prover)
{
    private readonly Hypotheses hypotheses = new(prover);

    public Metavariable[]? Obtain(Metavariable goal, ObtainTactic tactic)
    {
        var mark = prover.Metavariables.Now;
        var pattern = tactic.Pattern ?? (tactic.Keyword.Text == "obtain" ? new CasesName(new Word("this")) : (CasesPattern)new CasesTuple([]) { Span = tactic.Span });
        var type = tactic.Type is null ? null : prover.Type(goal, tactic.Type);
        if (tactic.Target is not { Value: var written } target)
        {
            var premise = type is null ? null : prover.NewGoal(goal, goal.Scope, type);
            return premise is null ? prover.Fail(goal, TacticProblems.NothingToObtain)
                : Assume(goal, pattern, new(premise.Term, premise.Type)) is { } goals ? [premise, .. goals]
                : null;
        }

        var term = type is null ? prover.Infer(goal, written) : new(prover.Settled(() => prover.Elaborator.Terms.Check(goal.Scope, written, type)), type);
        var (value, holes) = (goal.Scope.Evaluate(term.Term), prover.UnsolvedIn(term.Term, mark));
        var result = target.Hypothesis is null && Hypotheses.Of(goal.Scope, value) is not null ? Match(goal, [(pattern, value)])
            : target.Hypothesis is null && Typing.IsProposition(term.Type) ? Assume(goal, pattern, term)
            : new Forward(prover).Generalize(goal, term, null, target.Hypothesis) is var (general, variable) ? Match(general, [(pattern, variable)])
            : null;
        return result is null ? null : [.. result, .. holes];
    }

    public Metavariable[]? Introduce(Metavariable goal, CasesPattern[] patterns)
    {
        if (patterns is not [var first, .. var rest])
        {
            return [goal];
        }

        return hypotheses.Introduce(goal) is not { } body ? prover.Fail(goal, TacticProblems.NothingToIntroduce, first.Span)
            : Match(body, [(first, body.Scope.Variable)]) is { } goals ? All(goals, next => Introduce(next, rest))
            : null;
    }

    private static Metavariable[]? All<T>(IEnumerable<T> items, Func<T, Metavariable[]?> run) =>
        items.Aggregate((Metavariable[]?)[], (goals, item) => goals is not null && run(item) is { } more ? [.. goals, .. more] : null);

    /// <summary>A pattern for each of a number of places. The last place takes all the patterns that are left over.</summary>
    private static IEnumerable<CasesPattern?> Spread(CasesPattern[] patterns, int count, Func<CasesPattern[], CasesPattern> join) =>
        Enumerable.Range(0, count).Select(index => index == count - 1 && patterns.Length > count
            ? join(patterns[index..]) with { Span = patterns[index].Span.Cover(patterns[^1].Span) }
            : patterns.ElementAtOrDefault(index));

    private Metavariable[]? Assume(Metavariable goal, CasesPattern pattern, Typed proof)
    {
        var inner = hypotheses.Assert(goal, null, proof);
        return Match(inner, [(pattern, inner.Scope.Variable)]);
    }

    private Metavariable[]? Match(Metavariable goal, (CasesPattern? Pattern, Value Value)[] pending)
    {
        Budget.GuardStack();
        if (pending is not [var (pattern, value), .. var rest])
        {
            return [goal];
        }

        var local = Hypotheses.Of(goal.Scope, value);
        switch (pattern)
        {
            case null:
                return Match(goal, rest);
            case CasesName { Name.Text: "rfl" }:
                return new Equating(prover).Substitute(goal, value, pattern.Span) is { } branch ? Continue(branch, []) : null;
            case CasesName { Name.Text: "-" }:
                return Match(local is null ? goal : hypotheses.TryClear(goal, local), rest);
            case CasesName name:
                return Match(hypotheses.Rename(goal, [(value, name.Name)]), rest);
            case CasesTyped typed:
                var (type, actual) = (prover.Type(goal, typed.Type), goal.Context.TypeOf(value));
                var retyped = goal.Scope.MapLocals(other => ReferenceEquals(other, local) ? other with { Type = type } : other);
                return prover.Unify(goal, actual, type)
                    ? Match(prover.Restate(goal, scope: retyped), [(typed.Pattern, value), .. rest])
                    : prover.Fail(goal, TacticProblems.DoesNotCompute(goal.Scope, type, actual), typed.Type.Span);
        }

        var constructors = Family.Of(goal.Context.TypeOf(value))?.Inductive.Constructors ?? [];
        if (pattern is CasesChoice && constructors.Length == 1)
        {
            return prover.Fail(goal, TacticProblems.OneConstructor(goal.Scope, goal.Context.TypeOf(value)), pattern.Span);
        }

        var choices = constructors.Select(constructor => Names.Last(constructor.Name))
            .Zip(Spread((pattern as CasesChoice)?.Choices ?? [pattern], constructors.Length, more => new CasesChoice(more))).ToDictionary();
        return new Cases(prover).Split(goal, value, pattern.Span, tagsGoals: constructors.Length > 1) is { } branches ? All(branches, Fields) : null;

        Metavariable[]? Fields(Branch branch)
        {
            var fields = branch.Fields.Where(field => field.IsExplicit).Select(field => field.Value).ToList();

            CasesPattern[] patterns = choices[branch.Name] switch { null => [], CasesTuple tuple => tuple.Items, var single => [single] };
            return Continue(branch, Spread(patterns, fields.Count, more => new CasesTuple(more)).Zip(fields));
        }

        Metavariable[]? Continue(Branch branch, IEnumerable<(CasesPattern?, Value)> first) =>
            Match(branch.Goal, [.. first, .. rest.Select(entry => (entry.Pattern, branch.Move(entry.Value)))]);
    }
}
