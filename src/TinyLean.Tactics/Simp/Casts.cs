namespace TinyLean.Tactics.Simp;

/// <summary>
/// <c>norm_cast</c> and its relatives: simp with the lemmas about casts. Those that state a relation between casts remove them;
/// the others say what the cast of an operation is, and move casts outward, or inward for <c>push_cast</c>.
/// </summary>
internal sealed class Casts(Prover prover)
{
    private static readonly Label[] Key = [new("cast", 0)];

    private static readonly string[] Standard =
    [
        "Int.ofNat_inj", "Int.ofNat_le", "Int.ofNat_lt", "Int.ofNat_dvd", "Int.toNat_natCast", "Int.natAbs_natCast",
        "Int.natCast_add", "Int.natCast_mul", "Int.natCast_ediv", "Int.natCast_emod", "Int.natCast_pow", "Int.natCast_sub",
    ];

    private static readonly string[] BitVectorLaws = ["eq", "lt", "le", "add", "sub", "mul", "ofNat"];
    private static readonly Location Everywhere = new([], IncludesGoal: true, IsEverywhere: true);

    private readonly Globals globals = prover.Elaborator.Globals;
    private readonly Closing closing = new(prover);

    public static void Register(Elaborator elaborator, Constant constant, AttributeSyntax attribute) =>
        elaborator.Globals.Mark(Table.Law, Key, constant, attribute, InstanceEntry.DefaultPriority);

    public Metavariable[]? Run(Metavariable goal, Tactic tactic) => (tactic.Keyword.Text, tactic) switch
    {
        ("push_cast", SimpTactic simp) =>
            Simp(new SimpArguments(prover).Read(goal, simp with { IsOnly = true }), isInward: true).At(goal, simp.Location),
        ("exact_mod_cast", TermTactic exact) => Outward().Finish(goal, exact.Arguments[0]),
        ("assumption_mod_cast", _) => Then(
            Outward().At(goal, Everywhere), rest => closing.Assumption(rest) ?? prover.Fail(rest, TacticProblems.NoAssumption)),
        ("bv_omega", _) => Then(BitVectors().At(goal, Everywhere), new OmegaTactic(prover).Run),
        _ => Then(
            Outward().At(goal, ((LocatedTactic)tactic).Location), rest => prover.Try(() => closing.Trivial(rest)) ?? [rest]),
    };

    private static Metavariable[]? Then(Metavariable[]? goals, Func<Metavariable, Metavariable[]?> next) =>
        goals is [var rest] ? next(rest) : goals;

    /// <summary>
    /// Whether a lemma says what the cast of an operation is: its left side's head stands at the leaves of its right.
    /// </summary>
    private static bool Moves(Constant lemma) =>
        Telescope.Of(lemma.Type.Evaluate(Context.Empty)).Result.AsApplicationOf(Known.Eq, 3) is [var type, var left, var right]
        && type.Force() is not Value.Sort && left.HeadConstant != right.HeadConstant
        && right.Mentions(head => head.HeadConstant == left.HeadConstant);

    private SimpTactics Outward() => Simp(new(globals, usesMarked: false) { Procedure = CastNumeral }, isInward: false);

    private SimpTactics BitVectors()
    {
        var set = new SimpSet(globals, usesMarked: false);
        set.Given.AddRange(
            BitVectorLaws.Select(law => prover.Proofs.Find($"Tactic.bits_{law}")).OfType<Constant>().SelectMany(SimpLemmas.Of));
        return new(prover, set, new());
    }

    private SimpTactics Simp(SimpSet set, bool isInward)
    {
        var lemmas = Standard.Select(prover.Proofs.Find).OfType<Constant>()
            .Concat(globals.Find<LemmaEntry>(Table.Law, Label.HeadOf(Key)).Select(entry => entry.Constant));
        set.Given.AddRange(
            lemmas.SelectMany(
                lemma => Moves(lemma) ? SimpLemmas.Of(lemma, isReversed: !isInward) : isInward ? [] : SimpLemmas.Of(lemma)));
        return new(prover, set, new() { Discharger = PlainTactic.Of("assumption", prover.Span) });
    }

    /// <summary>Beside a cast, a numeral counts as the cast of a numeral.</summary>
    private Rewritten? CastNumeral(Scope scope, Value value, RuleMatcher rules)
    {
        if (value.Unabbreviated()
            is not Applied { Function: Applied { Function: var operation, Argument: var left }, Argument: var right })
        {
            return null;
        }

        var (first, second) = (AsCast(left, right), AsCast(right, left));
        return first is null && second is null ? null : rules.Rewrite(scope, operation.Apply([first ?? left, second ?? right]));

        static Value? AsCast(Value numeral, Value other) =>
            numeral.AsApplicationOf(Known.OfNatOfNat, 3) is [_, var number, _]
            && other.Unabbreviated().AsApplicationOf(Known.IntOfNat, 1) is not null && other.Force() is Applied cast
                ? cast.Function.Apply(number)
                : null;
    }
}
