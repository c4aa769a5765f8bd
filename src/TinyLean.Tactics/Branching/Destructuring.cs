namespace TinyLean.Tactics.Branching;

/// <summary><c>rcases</c>, <c>obtain</c> and <c>rintro</c>: case analysis, over and over, as a pattern directs.</summary>
internal sealed class Destructuring(Prover prover)
{
    private readonly Hypotheses hypotheses = new(prover);

    public Metavariable[]? Obtain(Metavariable goal, ObtainTactic tactic)
    {
        var mark = prover.Metavariables.Now;
        CasesPattern pattern = tactic switch
        {
            { Pattern: { } given } => given,
            { Keyword.Text: "obtain" } => new CasesName(new Word("this")),
            _ => new CasesTuple([]) { Span = tactic.Span },
        };
        var type = tactic.Type is null ? null : prover.Type(goal, tactic.Type);
        if (tactic.Targets.Length > 1)
        {
            return Several(goal, tactic.Targets, pattern);
        }

        if (tactic.Targets is not [{ Value: var written } target])
        {
            return type is null ? prover.Fail(goal, TacticProblems.NothingToObtain) : Promise(goal, pattern, type);
        }

        var term = type is null ? prover.Infer(goal, written) : new(prover.Check(goal, written, type), type);
        var holes = prover.UnsolvedIn(term.Term, mark);
        return Destructure(goal, pattern, term, target.Hypothesis) is { } goals ? [.. goals, .. holes] : null;
    }

    public Metavariable[]? Introduce(Metavariable goal, CasesPattern[] patterns)
    {
        if (patterns is not [var first, .. var rest])
        {
            return [goal];
        }

        if (hypotheses.Introduce(goal) is not { } body)
        {
            return prover.Fail(goal, TacticProblems.NothingToIntroduce, first.Span);
        }

        return Match(body, [(first, body.Scope.Variable)]) is { } goals ? All(goals, next => Introduce(next, rest)) : null;
    }

    private static Metavariable[]? All<T>(IEnumerable<T> items, Func<T, Metavariable[]?> run)
    {
        var goals = new List<Metavariable>();
        foreach (var item in items)
        {
            if (run(item) is not { } more)
            {
                return null;
            }

            goals.AddRange(more);
        }

        return [.. goals];
    }

    /// <summary>A pattern for each of a number of places. The last place takes all the patterns that are left over.</summary>
    private static IEnumerable<CasesPattern?> Spread(
        CasesPattern[] patterns, int count, Func<CasesPattern[], CasesPattern> join) =>
        Enumerable.Range(0, count).Select(index => index == count - 1 && patterns.Length > count
            ? join(patterns[index..]) with { Span = patterns[index].Span.Cover(patterns[^1].Span) }
            : patterns.ElementAtOrDefault(index));

    /// <summary>Takes apart a value of a type, which is left as the first goal.</summary>
    private Metavariable[]? Promise(Metavariable goal, CasesPattern pattern, Value type)
    {
        var premise = prover.NewGoal(goal, goal.Scope, type);
        return Assume(goal, pattern, new(premise.Term, premise.Type)) is { } goals ? [premise, .. goals] : null;
    }

    /// <summary>Takes several values apart, each with its part of a tuple of patterns.</summary>
    private Metavariable[]? Several(Metavariable goal, Discriminant[] targets, CasesPattern pattern)
    {
        var values = new List<Value>();
        foreach (var target in targets)
        {
            if (Named(goal, prover.Infer(goal, target.Value), target.Hypothesis) is not var (named, value))
            {
                return null;
            }

            goal = named;
            values.Add(value);
        }

        var patterns = Spread((pattern as CasesTuple)?.Items ?? [pattern], values.Count, more => new CasesTuple(more));
        return Match(goal, [.. patterns.Zip(values)]);
    }

    private Metavariable[]? Destructure(Metavariable goal, CasesPattern pattern, Typed term, Word? equation) =>
        Named(goal, term, equation) is var (named, value) ? Match(named, [(pattern, value)]) : null;

    /// <summary>A goal in which the term is a hypothesis, or null after an error.</summary>
    private (Metavariable Goal, Value Value)? Named(Metavariable goal, Typed term, Word? equation)
    {
        var value = goal.Scope.Evaluate(term.Term);
        if (equation is null && Hypotheses.Of(goal.Scope, value) is not null)
        {
            return (goal, value);
        }

        if (equation is null && Typing.IsProposition(term.Type))
        {
            var inner = hypotheses.Assert(goal, null, term);
            return (inner, inner.Scope.Variable);
        }

        return new Forward(prover).Generalize(goal, term, null, equation);
    }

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
                var retyped = Hypotheses.Swap(goal.Scope, local, local is null ? null : local with { Type = type });
                return prover.Unify(goal, actual, type)
                    ? Match(prover.Restate(goal, scope: retyped), [(typed.Pattern, value), .. rest])
                    : prover.Fail(goal, TacticProblems.DoesNotCompute(goal.Scope, type, actual), typed.Type.Span);
        }

        var constructors = Family.Of(goal.Context.TypeOf(value))?.Inductive.Constructors ?? [];
        if (pattern is CasesChoice && constructors.Length == 1)
        {
            return prover.Fail(goal, TacticProblems.OneConstructor(goal.Scope, goal.Context.TypeOf(value)), pattern.Span);
        }

        var written = (pattern as CasesChoice)?.Choices ?? [pattern];
        var alternatives = Spread(written, constructors.Length, more => new CasesChoice(more));
        var choices = constructors.Select(constructor => Names.Last(constructor.Name)).Zip(alternatives).ToDictionary();
        var branches = new Cases(prover).Split(goal, value, pattern.Span, tagsGoals: constructors.Length > 1);
        return branches is null ? null : All(branches, Fields);

        Metavariable[]? Fields(Branch branch)
        {
            var takesAll = choices[branch.Name] is CasesTuple { IsExplicit: true };
            var fields = branch.Fields.Where(field => field.IsExplicit || takesAll).Select(field => field.Value).ToList();
            CasesPattern[] patterns = choices[branch.Name] switch
            {
                null => [],
                CasesTuple tuple => tuple.Items,
                var single => [single],
            };
            return Continue(branch, Spread(patterns, fields.Count, more => new CasesTuple(more)).Zip(fields));
        }

        Metavariable[]? Continue(Branch branch, IEnumerable<(CasesPattern?, Value)> first) =>
            Match(branch.Goal, [.. first, .. rest.Select(entry => (entry.Pattern, branch.Move(entry.Value)))]);
    }
}
