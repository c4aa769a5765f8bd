namespace TinyLean.Tactics.Simp;

/// <summary>
/// <c>ac_rfl</c> and <c>ac_nf</c>: reorder and regroup by ordered rewriting, with the laws that instances of
/// <c>Std.Associative</c>, <c>Std.Commutative</c> and <c>Std.LawfulIdentity</c> give and those of the prelude's own operators.
/// </summary>
internal sealed class Rearrangement(Prover prover)
{
    private static readonly string[] NumberLaws =
    [
        "add_assoc", "add_comm", "add_left_comm", "add_zero", "zero_add", "mul_assoc", "mul_comm", "mul_left_comm", "mul_one",
            "one_mul",
        "max_assoc", "max_comm", "max_left_comm", "min_assoc", "min_comm", "min_left_comm",
    ];

    private static readonly string[] LogicLaws =
        ["and_assoc", "and_comm", "and_left_comm", "or_assoc", "or_comm", "or_left_comm"];

    private static readonly string[] Laws =
    [
        .. NumberLaws.Select(law => $"Nat.{law}"), .. NumberLaws.Select(law => $"Int.{law}"), .. LogicLaws,
            .. LogicLaws.Select(law => $"Bool.{law}"),
        Known.ListAppendAssoc, Known.ListAppendNil, Known.ListNilAppend, "String.append_assoc",
    ];

    private readonly Proofs proofs = prover.Proofs;

    public Metavariable[]? Prove(Metavariable goal) =>
        prover.Try(() => Normalise(goal, null) is [] ? Array.Empty<Metavariable>() : null)
            ?? prover.Fail(goal, TacticProblems.NotRearrangement);

    public Metavariable[]? Normalise(Metavariable goal, Location? location)
    {
        var set = new SimpSet(prover.Elaborator.Globals, usesMarked: false);
        set.Given.AddRange(Laws.Select(proofs.Find).OfType<Constant>().SelectMany(SimpLemmas.Of));
        set.Given.AddRange(Operators(goal).SelectMany(operation => LawsOf(goal.Scope, operation)));
        return new SimpTactics(prover, set, new()).At(goal, location);
    }

    /// <summary>The functions that the goal and its hypotheses apply to two values of the result's type.</summary>
    private static HashSet<Value> Operators(Metavariable goal)
    {
        var found = new HashSet<Value>(new ValueComparer());
        foreach (var type in goal.Scope.Hypotheses.Select(local => local.Type).Append(goal.Type))
        {
            Substitution.Find(goal.Context, type, part =>
            {
                found.UnionWith(
                    part is Applied { Function: Applied first } && !first.Function.Mentions(IsBound) ? [first.Function] : []);
                return false;
            });
        }

        return found;

        bool IsBound(Neutral head) => head is Variable { Level: >= 0 } variable && !goal.Context.Contains(variable);
    }

    private IEnumerable<SimpRule> LawsOf(Scope scope, Value operation)
    {
        string[] laws = ["Tactic.ac_assoc", "Tactic.ac_comm", "Tactic.ac_left_comm", "Tactic.ac_left_id", "Tactic.ac_right_id"];
        var argument = Elaborated.Of(scope, operation, prover.Span);
        return laws.Where(law => proofs.Find(law) is not null)
            .Select(law => prover.Elaborator.Attempt(() => prover.Settled(() =>
                prover.Elaborator.Terms.Infer(scope, prover.Elaborator.Terms.Prelude(default, law, argument)))))
            .OfType<Typed>()
            .SelectMany(
                law => SimpLemmas.Of(
                    "a law of an operator", law.Type, isReversed: false, (_, _) => (scope.Evaluate(law.Term), law.Type)));
    }
}
