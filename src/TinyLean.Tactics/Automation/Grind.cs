namespace TinyLean.Tactics.Automation;

/// <summary>
/// <c>grind</c>: a bounded search in which <c>simp_all</c> and <c>omega</c> close the leaves. Between them it takes hypotheses and goals
/// apart, splits conditionals, equates arguments that arithmetic shows equal, and instantiates lemmas at the terms in sight.
/// </summary>
internal sealed class Grind(Prover prover, RewriteRule[] given)
{
    /// <summary>The head under which lemmas and definitions with the attribute are filed.</summary>
    public const string Key = "grind ";

    private const int MostGoals = 200;
    private const int Deepest = 12;
    private const int MostInstances = 24;

    private readonly Hypotheses hypotheses = new(prover);
    private readonly OmegaTactic omega = new(prover);
    private readonly Closing closing = new(prover);
    private readonly Backward backward = new(prover);
    private int goalsLeft = MostGoals;

    private RewriteRule[] Rules => field ??=
    [
        .. given,
        .. prover.Elaborator.Globals.Find<LemmaEntry>(Table.Grind, "*")
            .Select(entry => new RewriteRule(new ConstantReference(entry.Constant, IsExplicit: true) { Span = prover.Span }, false) { Span = prover.Span }),
    ];

    public Metavariable[]? Run(Metavariable goal)
    {
        Array.ForEach(given, rule => prover.Lemma(goal.Scope, rule.Term ?? new Placeholder()));
        return prover.HasStepErrors ? null : prover.Try(() => Close(goal, Deepest, mayInstantiate: true)) ?? prover.Fail(goal, TacticProblems.NotFound);
    }

    /// <summary>The applications in a goal and its hypotheses that have no bound variable in them.</summary>
    private static List<Applied> Subterms(Metavariable goal)
    {
        var found = new HashSet<Value>(new ValueComparer());
        foreach (var type in goal.Scope.Hypotheses.Where(Hypotheses.IsProof).Select(local => local.Type).Append(goal.Type))
        {
            Substitution.Apply(goal.Context, type, (inner, part) =>
            {
                found.UnionWith(inner == goal.Context && part is Applied && Typing.TypeOf(part)?.WeakHead() is not Value.Pi ? [part] : []);
                return null;
            });
        }

        return [.. found.Cast<Applied>()];
    }

    private Metavariable[]? Close(Metavariable goal, int depth, bool mayInstantiate)
    {
        if (goalsLeft-- <= 0)
        {
            return null;
        }

        goal = new Equating(prover).SubstituteAll(new Introduction(prover).All(goal));
        if ((closing.Assumption(goal) ?? omega.TryProve(goal)) is not null || (Simplified(goal) ?? [goal]) is not [var rest])
        {
            return [];
        }

        if (((rest == goal ? null : omega.TryProve(rest)) ?? prover.Try(() => closing.Trivial(rest))) is not null)
        {
            return [];
        }

        var parts = depth > 0 ? Analyse(rest) : null;
        var instantiates = parts is null && mayInstantiate;
        parts ??= instantiates ? Instantiate(rest) : null;
        return parts?.All(part => !Prover.IsOpen(part) || Close(part, depth - 1, mayInstantiate && !instantiates) is not null) == true ? [] : null;
    }

    private Metavariable[]? Simplified(Metavariable goal) => Simp(goal, "simp_all", Rules) ?? (Rules is [] ? null : Simp(goal, "simp_all", []));

    private Metavariable[]? Simp(Metavariable goal, string keyword, RewriteRule[] rules) =>
        prover.Try(() => new SimpTactics(prover).Run(goal, new([], false, rules, null, null) { Keyword = new(keyword), Span = prover.Span }));

    /// <summary>The first way of taking a goal apart that applies. None of them loses anything.</summary>
    private Metavariable[]? Analyse(Metavariable goal)
    {
        var compound = goal.Scope.Hypotheses.Where(local => Hypotheses.IsProof(local) && !Hypotheses.IsNeeded(goal, local))
            .OrderBy(local => local.Type.Force().HeadConstant?.Is(Known.Or))
            .FirstOrDefault(local => local.Type.Force().HeadConstant is { IsFromPrelude: true, Name: Known.And or Known.Exists or Known.Or or Known.Iff });
        var head = goal.Type.Force().HeadConstant;
        return goal.Type.Force() is Value.Pi ? [goal]
            : compound is not null ? prover.Try(() => new Cases(prover).Split(goal, compound.Value, prover.Span))?.Select(branch => branch.Goal).ToArray()
            : head is Inductive { IsFromPrelude: true, Name: Known.And or Known.Iff } pair ? backward.Apply(goal, pair.Constructors[0])
            : prover.Try(() => new Splitting(prover).Run(goal, new([], IncludesGoal: true, IsEverywhere: true)))
                ?? Equate(goal) ?? Enumerate(goal) ?? Decide(goal)
                ?? (head?.Is(Known.Or) == true || head?.Is(Known.Not) == true || head?.Is(Known.Exists) == true ? [backward.ByContradiction(goal)] : null);
    }

    /// <summary>Congruence modulo arithmetic: two calls of one function are equal if their last arguments can be shown to be.</summary>
    private Metavariable[]? Equate(Metavariable goal)
    {
        var calls = Subterms(goal).FindAll(call => call.HeadConstant is not { IsFromPrelude: true });
        var pairs = calls.SelectMany((first, index) => calls.Skip(index + 1).Where(second => new ValueComparer().Equals(first.Function, second.Function)), (first, second) => (first, second));
        foreach (var (first, second) in pairs.Take(MostInstances))
        {
            var equation = prover.NewGoal(goal, goal.Scope, prover.Proofs.Equation(goal.Context, first.Argument, second.Argument));
            if (closing.Assumption(equation) is null && omega.TryProve(equation) is not null)
            {
                return [hypotheses.Assert(goal, null, new(equation.Term, equation.Type))];
            }

            equation.IsSuppressed = true;
        }

        return null;
    }

    /// <summary>Splits a truth value that the goal mentions.</summary>
    private Metavariable[]? Enumerate(Metavariable goal) =>
        goal.Scope.Hypotheses.FirstOrDefault(local => local.Type.Force().HeadConstant?.Is(Known.Bool) == true && Hypotheses.IsNeeded(goal, local)) is { } flag
            ? prover.Try(() => new Cases(prover).Split(goal, flag.Value, prover.Span))?.Select(branch => branch.Goal).ToArray()
            : null;

    /// <summary>Splits on the premise of an implication, or on a proposition that is a variable, unless it is settled already.</summary>
    private Metavariable[]? Decide(Metavariable goal)
    {
        var facts = goal.Scope.Hypotheses.Where(Hypotheses.IsProof).Select(local => local.Type.Force()).ToList();
        var variables = goal.Scope.Hypotheses.Where(local => local.Type.Force() is Value.Sort { Level.IsZero: true } && Hypotheses.IsNeeded(goal, local));
        var condition = facts.OfType<Value.Pi>().Select(pi => pi.Domain).Where(Typing.IsProposition).Concat(variables.Select(local => local.Value))
            .FirstOrDefault(claim => !facts.Intersect([claim, prover.Proofs.Not(claim)], new ValueComparer()).Any());
        return condition is null ? null : backward.ByCases(goal, null, Elaborated.Of(goal.Scope, condition, prover.Span));
    }

    /// <summary>Adds the instances of general facts in which a term that has all of their variables matches one of the goal's.</summary>
    private Metavariable[]? Instantiate(Metavariable goal)
    {
        var terms = Subterms(goal);
        Func<Typed>[] lemmas =
        [
            .. goal.Scope.Hypotheses.Where(local => Hypotheses.IsProof(local) && local.Type.Force() is Value.Pi)
                .Select(Func<Typed> (local) => () => new(goal.Scope.Quote(local.Value), local.Type)),
            .. Rules.Select(rule => rule.Term).OfType<Expression>().Select(Func<Typed> (term) => () => prover.Report.Elsewhere(() => prover.Lemma(goal.Scope, term))),
        ];
        var instances = lemmas.SelectMany(lemma => terms.Select(term => prover.Try(() => Instance(goal, lemma(), term)))).OfType<Value>()
            .DistinctBy(goal.Context.TypeOf, new ValueComparer()).Take(MostInstances).ToList();
        return instances is [] ? null : [instances.Aggregate(goal, (current, proof) => hypotheses.Assert(current, null, new(current.Scope.Quote(proof), goal.Context.TypeOf(proof))))];
    }

    private Value? Instance(Metavariable goal, Typed lemma, Applied term)
    {
        var count = Typing.IsProposition(lemma.Type) ? Telescope.Of(lemma.Type).Variables.TakeWhile(parameter => !Typing.IsProposition(parameter.Type)).Count() : 0;
        var (applied, unknowns, _) = backward.Instantiate(goal, lemma, count);
        var trigger = count == 0 ? null : Substitution.Find(goal.Context, applied.Type, part =>
            part is Applied call && call.ArgumentCount == term.ArgumentCount && (call.HeadConstant ?? (object)call.Head) == (term.HeadConstant ?? (object)term.Head)
            && prover.Try(() => prover.Unify(goal, part, term, Transparency.Reducible) && !unknowns.Exists(Prover.IsOpen) ? part : null) is not null);
        return trigger is null ? null : Instantiation.Of(goal.Context, goal.Scope.Evaluate(applied.Term));
    }
}
