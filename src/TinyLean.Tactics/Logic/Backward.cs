namespace TinyLean.Tactics.Logic;

/// <summary>The tactics that work back from the goal, by giving a term for it that may have gaps.</summary>
internal sealed class Backward(Prover prover)
{
    private readonly Elaborator elaborator = prover.Elaborator;

    public Metavariable[]? Exact(Metavariable goal, Expression term)
    {
        var holes = Elaborate(goal, term);
        foreach (var hole in holes ?? [])
        {
            Refuse(hole);
        }

        return holes is null ? null : [];
    }

    /// <param name="keepsUnknowns">Whether what unification leaves open is a goal too, rather than an error.</param>
    public Metavariable[]? Refine(Metavariable goal, Expression term, bool keepsUnknowns = false) =>
        Elaborate(goal, term, keepsUnknowns) is { } holes ? AsGoals(goal, holes, rest: null) : null;

    /// <summary>A calculation that stops short of the goal's right side leaves the rest of the way as a goal.</summary>
    public Metavariable[]? Calculate(Metavariable goal, CalcExpression calc) => Refine(goal, new Computed((scope, expected) =>
    {
        var chain = new Equalities(elaborator).Calculate(scope, calc, expected);
        if (chain.Type.HasUnsolved || goal.Type.HasUnsolved || Prover.HasError(chain.Type)
            || (chain.Type.Force(), goal.Type.Force())
                is not (Applied { Function: Applied reached } done, Applied { Function: Applied wanted } whole)
            || prover.Unify(goal, done, whole)
            || !prover.Unify(goal, goal.Context.TypeOf(reached.Argument), goal.Context.TypeOf(wanted.Argument))
            || !prover.Unify(goal, reached.Argument, wanted.Argument) || prover.Unify(goal, done.Argument, whole.Argument))
        {
            return chain;
        }

        var gap = Elaborated.Of(scope, wanted.Function.Apply([done.Argument, whole.Argument]), prover.Span);
        var rest = new Ascription(Hole(), gap) { Span = prover.Span };
        return elaborator.Attempt(
            () => elaborator.Terms.Infer(
                scope, elaborator.Terms.Prelude(prover.Span, Known.TransTrans, new Computed((_, _) => chain), rest)))
            ?? chain;
    })
    { Span = calc.Span });

    /// <summary>Refines with a term whose last hole is the rest of the proof, which then comes first.</summary>
    public Metavariable[]? Bind(Metavariable goal, Expression term)
    {
        if (Elaborate(goal, term) is not { } holes)
        {
            return null;
        }

        return AsGoals(goal, holes, holes.LastOrDefault()) is [.. var others, var rest] ? [rest, .. others] : [];
    }

    public Metavariable[]? Apply(Metavariable goal, Expression term)
    {
        var mark = prover.Metavariables.Now;
        var lemma = prover.Lemma(goal.Scope, term);
        if (lemma.Type.IsError || prover.HasStepErrors || Apply(goal, lemma) is not { } goals)
        {
            var surplus = Math.Max(0, Arity(lemma.Type, out _) - Arity(goal.Type, out _));
            var conclusion = Instantiate(goal, lemma, surplus).Typed.Type;
            return prover.Fail(goal, TacticProblems.DoesNotApply(goal.Scope, conclusion, goal.Type), subject: lemma.Type);
        }

        elaborator.Agenda.Settle(Pressure.Final);
        return [.. goals.Union(prover.UnsolvedIn(lemma.Term, mark))];
    }

    /// <summary>
    /// Gives a function as many unknown arguments as it takes to match the goal. Those that unification leaves are the new
    /// goals, with the ones that others mention last. Null, with no message, if nothing matches.
    /// </summary>
    public Metavariable[]? Apply(Metavariable goal, Typed function, Transparency transparency = Transparency.All)
    {
        var arity = Arity(function.Type, out var isFlexible);
        for (var count = isFlexible ? arity : Math.Max(0, arity - Arity(goal.Type, out _)); count <= arity; count++)
        {
            var mark = prover.Metavariables.Now;
            var (applied, arguments, findInstances) = Instantiate(goal, function, count);
            if (prover.Unify(goal, goal.Type, applied.Type, transparency))
            {
                findInstances?.Invoke();
                foreach (var argument in arguments)
                {
                    argument.Name = arguments.Count == 1 ? goal.Name : Prover.Tag(goal, argument.Name!);
                }

                var open = arguments.FindAll(argument => Prover.IsOpen(argument) && argument.Kind is MetavariableKind.Natural);
                var ordered = open.OrderBy(argument => open.Exists(other => Mentions(other.Type, argument)));
                return prover.Solve(goal, applied.Term, [.. ordered]);
            }

            prover.Metavariables.Undo(mark);
        }

        return null;
    }

    public Metavariable[]? Apply(Metavariable goal, Constant constant) => Apply(goal, prover.Use(constant));

    /// <summary>
    /// Applies a function to a number of new metavariables. The action starts the search for those that are instances.
    /// </summary>
    public (Typed Typed, List<Metavariable> Arguments, Action? FindInstances) Instantiate(
        Metavariable goal, Typed function, int count)
    {
        var (term, type) = function;
        var arguments = new List<Metavariable>();
        Action? findInstances = null;
        while (arguments.Count < count && type.WeakHead() is Value.Pi pi)
        {
            Action? find = null;
            var argument = pi.Binder.Kind is BinderKind.Instance
                ? InstanceSearch.Require(elaborator, goal.Scope, prover.Span, pi.Domain, out find)
                : prover.Metavariables.Fresh(goal.Scope, pi.Domain.Unmarked(), prover.Span);
            argument.Name = pi.Binder.Name == "_" ? "a" : pi.Binder.Name;
            argument.IsArgument = true;
            arguments.Add(argument);
            findInstances += find;
            (term, type) = (term.Apply(argument.Term), pi.Instantiate(argument.Value));
        }

        return (new(term, type), arguments, findInstances);
    }

    public Metavariable[]? Constructor(Metavariable goal) => Family.Of(goal.Type) is { } family
        ? family.Inductive.Constructors.Select(constructor => Apply(goal, constructor)).FirstOrDefault(goals => goals is not null)
            ?? prover.Fail(goal, TacticProblems.NoConstructor)
        : prover.Fail(goal, TacticProblems.NotInductive(goal.Scope, goal.Type));

    public Metavariable[]? Side(Metavariable goal, int index) =>
        Family.Of(goal.Type) is { Inductive.Constructors: [_, _] constructors }
            ? Apply(goal, constructors[index]) ?? prover.Fail(goal, TacticProblems.NoConstructor)
            : prover.Fail(goal, TacticProblems.NotTwoConstructors);

    public Metavariable[] Exfalso(Metavariable goal)
    {
        var falsehood = prover.NewGoal(goal, goal.Scope, prover.Proofs.False);
        return prover.Solve(goal, prover.Proofs.Absurd(goal.Type, falsehood.Value), falsehood);
    }

    public Metavariable[]? Exists(Metavariable goal, Expression[] witnesses)
    {
        var goals = Refine(goal, new AnonymousConstructor([.. witnesses, Hole()]) { Span = prover.Span });
        if (goals is null || prover.HasStepErrors)
        {
            return null;
        }

        return goals is [var first, .. var rest] && new Closing(prover).Trivial(first) is not null ? rest : goals;
    }

    public Metavariable[] Conjuncts(Metavariable goal) => Family.Of(goal.Type)?.Inductive is { } type && type.Is(Known.And)
        ? [.. Apply(goal, type.Constructors[0])!.SelectMany(Conjuncts)]
        : [goal];

    /// <summary>
    /// Introduces all premises, and then assumes that the conclusion is false. The goal that is left is <c>False</c>.
    /// </summary>
    public Metavariable ByContradiction(Metavariable goal)
    {
        var (proofs, hypotheses) = (prover.Proofs, new Hypotheses(prover));
        while (goal.Type.Force() is Value.Pi || goal.Type.Unabbreviated().HeadConstant?.Is(Known.Not) == true)
        {
            goal = hypotheses.Introduce(goal)!;
        }

        if (Proofs.IsFalse(goal.Type) || !Typing.IsProposition(goal.Type))
        {
            return Proofs.IsFalse(goal.Type) ? goal : Exfalso(goal)[0];
        }

        var denied = prover.NewGoal(goal, goal.Scope, Proofs.Implication(goal.Context, proofs.Not(goal.Type), proofs.False));
        var decider = proofs.AnyDecider(goal.Scope, prover.Span, goal.Type);
        prover.Solve(goal, proofs.Apply(Known.TacticByContradiction, goal.Type, decider, denied.Value));
        return hypotheses.Introduce(denied)!;
    }

    public Metavariable[]? If(Metavariable goal, IfExpression term)
    {
        var branches = ByCases(goal, term.Hypothesis, term.Condition);
        var (yes, no) = (Refine(branches[0], term.Then), Refine(branches[1], term.Else));
        return yes is null || no is null ? null : [.. yes, .. no];
    }

    public Metavariable[] ByCases(Metavariable goal, Word? name, Expression proposition)
    {
        var proofs = prover.Proofs;
        var hypotheses = new Hypotheses(prover);
        var condition = goal.Scope.Evaluate(prover.Check(goal, proposition, Value.Prop));
        var decider = proofs.AnyDecider(goal.Scope, prover.Span, condition);
        Metavariable Case(string tag, Value assumed) =>
            prover.NewGoal(goal, goal.Scope, Proofs.Implication(goal.Context, assumed, goal.Type), tag);

        var (positive, negative) = (Case("pos", condition), Case("neg", proofs.Not(condition)));
        prover.Solve(goal, proofs.Over(goal.Type, Known.Dite, condition, decider, positive.Value, negative.Value));
        return [hypotheses.Introduce(positive, name)!, hypotheses.Introduce(negative, name)!];
    }

    /// <summary><c>?_</c>, at the end of the running tactic.</summary>
    public NamedHole Hole() => new(new Word("_")) { Span = new(prover.Span.End, prover.Span.End) };

    private static bool Mentions(Value value, Metavariable metavariable) =>
        value.Mentions(head => head is Flexible flexible && flexible.Metavariable == metavariable);

    /// <param name="isFlexible">Whether the conclusion is one of the parameters, and so could match anything.</param>
    private static int Arity(Value type, out bool isFlexible)
    {
        var (variables, result) = Telescope.Of(type);
        isFlexible = result is Neutral { Head: var head }
            && (head is Flexible || (variables.Contains(head) && EndsInVariable(type)));
        return variables.Length;
    }

    private static bool EndsInVariable(Value type) =>
        type.Force() is Value.Pi pi ? EndsInVariable(pi.Instantiate(pi.Fresh())) : type.Force() is Neutral { Head: Variable };

    /// <summary>Tags the holes that have no name. The only one, or the rest of the proof, inherits the goal's tag.</summary>
    private Metavariable[] AsGoals(Metavariable goal, List<Metavariable> holes, Metavariable? rest)
    {
        var anonymous = holes.FindAll(hole => hole.Name is null);
        return [.. holes.Select(hole => hole.Name is null ? Tagged(hole) : hole)];

        Metavariable Tagged(Metavariable hole)
        {
            var own = prover.Restate(hole);
            own.Name = anonymous.Count == 1 || hole == rest
                ? goal.Name
                : Prover.Tag(goal, $"{prover.Keyword}_{anonymous.IndexOf(hole) + 1}");
            return own;
        }
    }

    /// <summary>Solves the goal with a term, and gives the holes <c>?x</c> in it. Null if an error may have lost some.</summary>
    private List<Metavariable>? Elaborate(Metavariable goal, Expression term, bool keepsUnknowns = false)
    {
        var mark = prover.Metavariables.Now;
        var proof = elaborator.Agenda.Within(Pressure.Final, () => elaborator.Terms.Check(goal.Scope, term, goal.Type));
        if (Prover.IsOpen(goal))
        {
            prover.Solve(goal, proof);
        }

        var unsolved = prover.UnsolvedIn(proof, mark);
        var holes = prover.Metavariables.All.Skip(mark.Count)
            .Where(hole => hole is { IsHole: true, Kind: MetavariableKind.Synthetic, Solution: null })
            .ToList();

        if (keepsUnknowns)
        {
            return [.. unsolved.Union(holes)];
        }

        // An unknown that a hole's type mentions may yet be found while that goal is proved.
        var unknown = unsolved.Find(
            other => other.Kind is MetavariableKind.Natural && !holes.Exists(hole => IsAwaitedBy(hole, other)));
        if (unknown is not null)
        {
            Refuse(unknown);
            unsolved.ForEach(other => other.IsSuppressed = true);
        }

        return prover.HasStepErrors && !holes.TrueForAll(unsolved.Contains) ? null : holes;

        static bool IsAwaitedBy(Metavariable hole, Metavariable unknown) =>
            !unknown.IsHole && (Mentions(hole.Type, unknown) || hole.Scope.Locals.Any(local => Mentions(local.Type, unknown)));
    }

    private void Refuse(Metavariable unknown)
    {
        var isConsequence = unknown.IsSuppressed || unknown.Type.IsError || (prover.HasStepErrors && !unknown.IsHole);
        prover.Complain(unknown.Span, Problems.Unsolved(unknown), unless: isConsequence);
        unknown.IsSuppressed = true;
    }
}
