namespace TinyLean.Tactics.Logic;

/// <summary>
/// The tactics that prove a goal outright. Those that others build on give null, with no message, if they cannot.
/// </summary>
internal sealed class Closing(Prover prover)
{
    private readonly Proofs proofs = prover.Proofs;

    public Metavariable[] Sorry(Metavariable goal) =>
        prover.Solve(goal, new Holes(prover.Elaborator).Sorry(goal.Scope, prover.FirstLine(prover.Span), goal.Type));

    public Metavariable[]? Assumption(Metavariable goal) =>
        goal.Scope.Locals.FirstOrDefault(local => local.IsHypothesis && prover.Unify(goal, goal.Type, local.Type)) is { } found
            ? prover.Solve(goal, found.Value)
            : null;

    public Metavariable[]? Reflexivity(Metavariable goal, Transparency transparency = Transparency.All) =>
        OwnReflexivity(goal, transparency is Transparency.All ? prover.Widest : transparency)
        ?? Laws.For(prover.Elaborator.Globals, Laws.Reflexivity, goal.Type)
            .Select(law => prover.Try(
                () => new Backward(prover).Apply(goal, prover.Use(law), transparency) is [] and var none ? none : null))
            .FirstOrDefault(goals => goals is not null);

    private Metavariable[]? OwnReflexivity(Metavariable goal, Transparency transparency)
    {
        // `a < b` computes to a use of `≤`, but is no reflexive relation.
        var mayUnfold = transparency is Transparency.All && goal.Type.WeakHead().HeadConstant?.Name != Known.NatLe;
        var type = mayUnfold ? goal.Type.WeakHead() : goal.Type.ReducibleHead();
        if (type.HeadConstant is not Inductive relation || Relations.Sides(type) is not var (left, right))
        {
            return null;
        }

        var unifier = new Unifier(prover.Elaborator, transparency) { KeepsMethods = true };
        var haveOneType = relation.Name != Known.HEq || prover.Unify(goal, goal.Context.TypeOf(left), goal.Context.TypeOf(right));
        if (!haveOneType || !unifier.TryUnify(goal.Context, Numerals.Folded(left), Numerals.Folded(right)))
        {
            return null;
        }

        return prover.Solve(goal, relation.Name switch
        {
            Known.Iff => proofs.Apply(Known.IffRefl, left),
            Known.NatLe => proofs.Apply(Known.NatLeRefl, left),
            _ => proofs.Reflexivity(type),
        });
    }

    public Metavariable[]? Contradiction(Metavariable goal)
    {
        var facts = goal.Scope.Locals.Where(local => local.IsHypothesis).ToList();
        if (facts.Select(fact => Refutation(goal, fact, facts)).FirstOrDefault(proof => proof is not null) is { } falsehood)
        {
            return prover.Solve(goal, proofs.Absurd(goal.Type, falsehood));
        }

        return facts.Where(fact => MayBeEmpty(fact.Type))
            .Select(fact => new Cases(prover).Refute(goal, fact.Value))
            .FirstOrDefault(goals => goals is not null);
    }

    public Metavariable[]? Trivial(Metavariable goal)
    {
        Budget.GuardStack();
        return Assumption(goal) ?? Reflexivity(goal) ?? Contradiction(goal) ?? Decided(goal) ?? ByParts();

        Metavariable[]? ByParts() =>
            Family.Of(goal.Type)?.Inductive is { IsFromPrelude: true, Name: Known.True or Known.And } type
            ? prover.Try(() => Each(new Backward(prover).Apply(goal, type.Constructors[0])))
            : null;

        Metavariable[]? Each(Metavariable[]? parts) =>
            parts is not null && parts.All(part => !Prover.IsOpen(part) || Trivial(part) is not null) ? [] : null;
    }

    /// <summary>Proves a closed proposition that computes to true.</summary>
    public Metavariable[]? Decided(Metavariable goal) =>
        Verdict(goal, goal.Type) is (true, var proof) ? prover.Solve(goal, proof) : null;

    /// <summary>Trusts the runtime with the decision, and says so by an axiom.</summary>
    private Metavariable[]? DecideNatively(Metavariable goal)
    {
        var statement = new Finisher(prover.Metavariables, () => Level.Zero).Finish(goal.TypeTerm);
        if (statement is not { Reach: 0, HasUnknowns: false }
            || statement.HasGlobal(global => global.Levels.Any(level => level is not Level.Number)))
        {
            return prover.Fail(goal, TacticProblems.NotClosed);
        }

        try
        {
            return new Evaluator(prover.Elaborator, prover.Span, new()).Holds(statement, Value.Prop)
                ? prover.Solve(goal, new Term.Global(Axioms.Evaluated(statement)))
                : prover.Fail(goal, TacticProblems.DecidedFalse);
        }
        catch (Exception failure) when (failure is EvaluationException or ExitException)
        {
            return prover.Fail(goal, _ => failure.Message);
        }
    }

    public Metavariable[]? Decide(Metavariable goal, ConfiguredTactic tactic)
    {
        bool Has(string option) => Array.Exists(tactic.Options, given => given.IsOn && given.Name.Text == option);
        if (Has("revert"))
        {
            var mentioned = goal.Scope.Hypotheses.Where(local => Hypotheses.DependsOn(goal.Type, [local.Value])).ToList();
            goal = new Hypotheses(prover).Revert(goal, Hypotheses.Dependents(goal.Scope, mentioned)).Goal;
        }

        return Has("native") || tactic.Keyword.Text == "native_decide" ? DecideNatively(goal) : Decide(goal);
    }

    private Metavariable[]? Decide(Metavariable goal)
    {
        if (!Typing.IsProposition(goal.Type) || proofs.Decider(goal.Scope, prover.Span, goal.Type) is not { } decider)
        {
            return prover.Fail(goal, TacticProblems.NotDecidable);
        }

        return proofs.Decide(goal.Type, decider) switch
        {
            (true, var proof) => prover.Solve(goal, proof),
            null => prover.Fail(goal, TacticProblems.Undecided),
            _ => prover.Fail(goal, TacticProblems.DecidedFalse),
        };
    }

    public Metavariable[] Instance(Metavariable goal) =>
        prover.Solve(goal, InstanceSearch.Find(prover.Elaborator, goal.Scope, prover.Span, goal.Type).Instance
            ?? prover.Report.Add(prover.Span, Problems.NoInstance(goal.Scope, goal.Type)).Term);

    private static bool MayBeEmpty(Value type) =>
        Family.Of(type) is { } family && (family.Sort.IsZero || family.Inductive is { Constructors: [] } or { IndexCount: > 0 });

    private (bool Holds, Value Proof)? Verdict(Metavariable goal, Value type) =>
        !type.Mentions(head => head is Unknown or Variable { Level: >= 0, Definition: null }) && Typing.IsProposition(type)
        && proofs.Decider(goal.Scope, prover.Span, type) is { } decider
            ? proofs.Decide(type, decider)
            : null;

    /// <summary>
    /// A proof of <c>False</c> from a hypothesis that computes to false, or that denies what the others or reflexivity
    /// show.
    /// </summary>
    private Value? Refutation(Metavariable goal, Local fact, List<Local> facts)
    {
        var (proof, type) = (fact.Value, fact.Type);
        if (Verdict(goal, type) is (false, var refutation))
        {
            return refutation.Apply(proof);
        }

        var mark = prover.Metavariables.Now;
        var (parameters, result) = Telescope.Of(type);
        if (parameters.Length == 0 || !Proofs.IsFalse(result))
        {
            return null;
        }

        // The hypotheses that `split` leaves, such as `∀ x, a = some x → False`, have several parameters.
        var denial = new Typed(goal.Scope.Quote(proof), type);
        var (applied, premises, _) = new Backward(prover).Instantiate(goal, denial, parameters.Length);
        var isDenial = premises.Count == 1;
        if (premises.Where(premise => Typing.IsProposition(premise.Type)).All(Holds) && !premises.Exists(Prover.IsOpen))
        {
            return goal.Scope.Evaluate(applied.Term);
        }

        prover.Metavariables.Undo(mark);
        return null;

        bool Holds(Metavariable premise)
        {
            if (premise.Type.WeakHead().HeadConstant is { Name: Known.Eq or Known.HEq } && Reflexivity(premise) is not null)
            {
                return true;
            }

            var mayBeAssumed = isDenial || premise.Type.AsApplicationOf(Known.Eq, 3) is not null;
            if (!mayBeAssumed || facts.Find(other => prover.Unify(goal, premise.Type, other.Type)) is not { } found)
            {
                return false;
            }

            prover.Solve(premise, found.Value);
            return true;
        }
    }
}
