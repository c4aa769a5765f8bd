namespace TinyLean.Tactics.Logic;

/// <summary>Case analysis of a goal, as a dependent match with a row for each constructor and a new goal for each arm.</summary>
internal sealed class Cases(Prover prover)
{
    private readonly Elaborator elaborator = prover.Elaborator;

    /// <summary>A branch for each constructor that the indices allow, or null after an error.</summary>
    /// <param name="kept">A variable that must not be the one replaced, where either of two could be.</param>
    public List<Branch>? Split(Metavariable goal, Scrutinee target, bool tagsGoals = true, Variable? kept = null)
    {
        if (Family.Of(target.Typed.Type) is not { } family || Prover.HasError(target.Typed.Type))
        {
            prover.Fail(goal, TacticProblems.NotInductive(goal.Scope, target.Typed.Type), target.Span, target.Typed.Type);
            return null;
        }

        var problem = new MatchProblem(elaborator, goal.Scope, target.Span, [target], goal.Type)
        {
            SkipsImpossible = true,
            Kept = kept,
        };
        var constructors = family.Inductive.Constructors;
        var rows = Array.ConvertAll(constructors, constructor => RowFor(constructor, target.Span));
        if (family.Inductive.IsNatural)
        {
            Array.ForEach(rows, row => row.Numerals.Add(problem.Roots[0]));
        }

        var branches = new List<Branch>();
        var match = new Matches(elaborator).Compile(problem, rows, (index, arm) =>
        {
            var name = Names.Last(constructors[index].Name);
            var inner = prover.NewGoal(goal, Tidy(goal.Scope, arm.Scope), arm.Goal, tagsGoals ? name : null);
            Value Move(Value value) => arm.Transport.Move(inner.Context, value);

            var fields = (rows[index].Shapes.FirstOrDefault()?.Fields ?? []).Skip(constructors[index].Traits.InheritedFields);
            branches.Add(new(name, inner, [.. fields.Select(field => (Move(field.Slot), field.Slot.Binder.IsExplicit))], Move));
            return inner.Term;
        });
        prover.Solve(goal, match);
        return match == ErrorValue.Term ? null : branches;
    }

    public List<Branch>? Split(Metavariable goal, Value target, Span span, bool tagsGoals = true, Variable? kept = null) =>
        Split(goal, new Scrutinee(new(goal.Scope.Quote(target), goal.Context.TypeOf(target)), span), tagsGoals, kept);

    /// <summary>Closes the goal if no constructor could have built the value. Null, with no message, otherwise.</summary>
    public Metavariable[]? Refute(Metavariable goal, Value value)
    {
        var target = new Scrutinee(new(goal.Scope.Quote(value), goal.Context.TypeOf(value)), prover.Span);
        return prover.Try(() =>
        {
            var problem = new MatchProblem(elaborator, goal.Scope, prover.Span, [target], goal.Type);
            var proof = new Matches(elaborator).Compile(problem, [], (_, _) => ErrorValue.Term);
            return proof is Term.Match ? prover.Solve(goal, proof) : null;
        });
    }

    private static Row RowFor(Constructor constructor, Span span) =>
        new([new Call(new ConstantReference(constructor) { Span = span }, [], HasEllipsis: true) { Span = span }]);

    /// <summary>A match keeps the name of a variable that it has taken apart, but a tactic does not.</summary>
    private Scope Tidy(Scope outer, Scope arm)
    {
        var hypotheses = new Hypotheses(prover);
        var names = arm;
        return arm.MapLocals(local =>
        {
            if (local.Kind is LocalKind.Alias && outer.Find(local.Name) is { IsHypothesis: true, Variable.Definition: null })
            {
                return null;
            }

            var isField = local.Kind is LocalKind.Inaccessible && local.Variable.Level >= outer.Context.Depth;
            if (prover.IsHygienic || !isField)
            {
                return local;
            }

            names = names.With(hypotheses.MadeUp(names, local));
            return names.Innermost;
        });
    }
}
