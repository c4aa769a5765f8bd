namespace TinyLean.Analysis.Explanations;

/// <summary>Why a proof or a tactic may not fit its goal, though it nearly does.</summary>
internal static class ProofCauses
{
    private static readonly string[] Finishers = ["omega", "simp", "decide"];

    public static IEnumerable<Cause> Of(Symptom symptom) => symptom switch
    {
        { Error.Code: "tactic-failed", Tactic: { } tactic } when symptom.Error.Text == "no goals to be proved" =>
            Superfluous(symptom, tactic),
        { Marked: "rfl", Error.Code: "type-mismatch" or "tactic-failed" } => BeyondComputation(symptom),
        { Error.Detail: Detail.Mismatch(var want, var got) } when Probe.IsProposition(want) => NearMisses(symptom, want, got),
        { Error.Code: "unknown-field", Path: [.., Word] } when symptom.Error.Detail is Detail.UnknownName { Owner: { } owner } =>
            Projections(symptom, owner),
        { Error.Code: "undefined-variable", Tactic: { } tactic } => NotIntroduced(symptom, tactic),
        { Error.Code: "tactic-failed", Tactic: RewriteTactic tactic } => Backwards(symptom, tactic),
        _ => [],
    };

    private static IEnumerable<Cause> BeyondComputation(Symptom symptom) =>
        from tactic in Finishers
        let text = symptom.Term is null ? tactic : symptom.Path.Any(node => node is Argument) ? $"(by {tactic})" : $"by {tactic}"
        select symptom.Replacing(symptom.With($"'rfl' proves only what computing shows; '{tactic}' proves this"), text);

    private static IEnumerable<Cause> NearMisses(Symptom symptom, Value want, Value got)
    {
        var (wanted, given) = (HeadOf(want), HeadOf(got));
        var proof = ArgumentCauses.AsArgument(symptom.Marked);
        if (wanted == given && given is Known.Eq or Known.Iff or "Ne")
        {
            yield return Instead("the two sides are the other way round", $"{proof}.symm");
        }

        if (given is Known.And)
        {
            yield return Instead("only its left part is wanted", $"{proof}.left");
            yield return Instead("only its right part is wanted", $"{proof}.right");
        }

        if (wanted is Known.Or)
        {
            yield return Instead("this proves the left side of the '∨'", $"Or.inl {proof}");
            yield return Instead("this proves the right side of the '∨'", $"Or.inr {proof}");
        }

        if (wanted is Known.Exists && !Probe.IsProposition(got))
        {
            yield return symptom.Certainly(
                symptom.With($"a proof of '∃' is a value and a proof about it: write '⟨{symptom.Marked}, …⟩'"));
        }

        Cause Instead(string reason, string text) => symptom.Replacing(
            symptom.With($"{reason}: write '{text}'"),
            symptom.Path.Any(node => node is Argument && node.Span == symptom.Error.Span)
                && text.StartsWith("Or.", StringComparison.Ordinal)
                ? $"({text})"
                : text);
    }

    private static string? HeadOf(Value type) =>
        Probe.Ask(() => type.Unmarked().Force().HeadConstant, null) is { IsFromPrelude: true } head ? head.Name : null;

    private static IEnumerable<Cause> Projections(Symptom symptom, Constant owner) =>
        owner is { IsFromPrelude: true, Name: Known.Or or Known.Exists } && symptom.Marked is "1" or "2" or "left" or "right"
            ? [symptom.Certainly($"a proof of '{(owner.Is(Known.Or) ? '∨' : '∃')}' has no parts to read: take it apart with 'cases'")]
            : [];

    private static IEnumerable<Cause> NotIntroduced(Symptom symptom, Tactic tactic) =>
        from signature in symptom.Request.Declaration.Command.Children().OfType<Signature>()
        where signature.Type is Quantified { Binders: [BinderGroup { Names: [var first, ..] }, ..] }
            && first.Text == symptom.Marked
        select new Cause(
            symptom.Error.Span,
            $"'{symptom.Marked}' is still bound by the '∀' of the goal: bring it into the context with 'intro {symptom.Marked}'",
            symptom.TacticBefore(tactic, $"intro {symptom.Marked}"))
        {
            IsCertain = true,
        };

    private static IEnumerable<Cause> Superfluous(Symptom symptom, Tactic tactic)
    {
        var block = symptom.Path.OfType<TacticBlock>().LastOrDefault();
        if (Array.IndexOf(block?.Tactics ?? [], tactic) is not (> 0 and var index))
        {
            return [];
        }

        var rest = new Span(block!.Tactics[index - 1].Span.End, block.Tactics[^1].Span.End);
        var message = $"{symptom.Error.Text}: the tactics before this one have finished the proof";
        return [new(symptom.Error.Span, message, new TextEdit(rest, "")) { Title = "Remove what is left over" }];
    }

    private static IEnumerable<Cause> Backwards(Symptom symptom, RewriteTactic tactic) =>
        from rule in tactic.Rules
        where rule is { IsReversed: false, Term: not null }
            && (symptom.Error.Span.Contains(rule.Span) || rule.Span.Contains(symptom.Error.Span))
        let reversed = $"← {symptom[rule.Span]}"
        select new Cause(
            symptom.Error.Span,
            symptom.With($"a rule replaces its left side by its right; for the other way, write '{reversed}'"),
            new TextEdit(rule.Span, reversed))
        {
            MayLeaveGoals = true,
        };
}
