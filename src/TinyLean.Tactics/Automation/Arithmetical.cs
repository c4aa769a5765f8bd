namespace TinyLean.Tactics.Automation;

/// <summary>The tactics that prove side conditions unasked: bounds of indices, descent of measures, and impossible cases.</summary>
internal sealed class Arithmetical(Prover prover)
{
    private const int LargestBound = 64;

    private static readonly (string Relation, string[] Lemmas)[] Bounds =
    [
        ("Std.Range", ["Membership.mem.upper", "Membership.mem.lower"]),
        ("Std.Rco", ["Std.Rco.lower_le_of_mem", "Std.Rco.lt_upper_of_mem"]),
        ("Std.Rcc", ["Std.Rcc.lower_le_of_mem", "Std.Rcc.le_upper_of_mem"]),
        ("Std.Roo", ["Std.Roo.lower_lt_of_mem", "Std.Roo.lt_upper_of_mem"]),
        ("Std.Roc", ["Std.Roc.lower_lt_of_mem", "Std.Roc.le_upper_of_mem"]),
        ("Std.Rio", ["Std.Rio.lt_upper_of_mem"]),
        ("Std.Ric", ["Std.Ric.le_upper_of_mem"]),
    ];

    private readonly Closing closing = new(prover);

    public Metavariable[]? Index(Metavariable goal) =>
        Prove(goal) ?? prover.Complain(prover.Span, TacticProblems.IndexNotInBounds(goal), unless: Prover.IsErroneous(goal));

    public Metavariable[]? Decrease(Metavariable goal) => Prove(WithSizes(goal)) ?? prover.Fail(goal, TacticProblems.NotDecreasing);

    /// <summary>Closes any goal if a hypothesis computes to an inequality that cannot hold, as <c>(a :: b :: l).length &lt; 2</c> does.</summary>
    public Metavariable[]? Refute(Metavariable goal) => prover.Try(() => goal.Scope.Hypotheses.FirstOrDefault(IsPlainlyFalse) is null
        ? null
        : Simplified(new Backward(prover).Exfalso(goal)[0], everywhere: true));

    private static bool IsPlainlyFalse(Local hypothesis) =>
        hypothesis.Type.WeakHead().AsApplicationOf(Known.NatLe, 2) is [var lower, var upper]
        && Arithmetic.NumberOf(upper) is { } bound && bound < LargestBound
        && Enumerable.Range(0, (int)bound + 1).All(value => Arithmetic.Compare(lower, value) == false);

    private Metavariable[]? Prove(Metavariable goal) =>
        closing.Assumption(goal) ?? closing.Decided(goal) ?? prover.Try(() => WithRanges(goal) is var known
            ? new OmegaTactic(prover).TryProve(known) ?? closing.Trivial(known) ?? Simplified(known, everywhere: false) ?? Simplified(known, everywhere: true)
            : null);

    private Metavariable[]? Simplified(Metavariable goal, bool everywhere) => prover.Try(() =>
    {
        var simp = everywhere
            ? new SimpTactic([], false, [], new Location([], IncludesGoal: true, IsEverywhere: true), null)
            : new SimpTactic([], false, [new(null, false)], null, null);
        var goals = SimpTactics.Run(prover, goal, simp with { Span = prover.Span });
        return goals is [var rest] ? new OmegaTactic(prover).TryProve(rest) : goals;
    });

    /// <summary>Adds the bounds that follow from membership of a range.</summary>
    private Metavariable WithRanges(Metavariable goal)
    {
        var memberships = goal.Scope.Hypotheses.Where(Hypotheses.IsProof).SelectMany(
            local => Bounds.Where(bound => local.Type.Mentions(head => head.HeadConstant?.Is(bound.Relation) == true)).SelectMany(bound => bound.Lemmas),
            (local, lemma) => (local, lemma));
        return Assume(goal, memberships);
    }

    /// <summary>Adds that each member of a list or an array is smaller than it.</summary>
    private Metavariable WithSizes(Metavariable goal)
    {
        if (!goal.Type.Mentions(head => head.HeadConstant?.Is(Known.SizeOfSizeOf) == true))
        {
            return goal;
        }

        goal = Assume(goal, Having(Known.Subtype, Known.SubtypeProperty));
        return Assume(goal, Having(Known.MembershipMem, Known.ListSizeOfLtOfMem).Concat(Having(Known.MembershipMem, Known.ArraySizeOfLtOfMem)));

        IEnumerable<(Local, string)> Having(string head, string lemma) =>
            goal.Scope.Hypotheses.Where(local => local.Type.Unabbreviated().HeadConstant?.Is(head) == true).Select(local => (local, lemma));
    }

    /// <summary>Adds what each lemma says of its hypothesis, where it applies.</summary>
    private Metavariable Assume(Metavariable goal, IEnumerable<(Local Hypothesis, string Lemma)> uses)
    {
        foreach (var (local, lemma) in uses.ToList())
        {
            var call = prover.Elaborator.Terms.Prelude(prover.Span, lemma, Elaborated.Of(goal.Scope, local.Value, prover.Span));
            goal = prover.Try(() => new Hypotheses(prover).Assert(goal, null, prover.Infer(goal, call))) ?? goal;
        }

        return goal;
    }
}
