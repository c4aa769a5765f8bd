namespace TinyLean.Tactics.Simp;

/// <summary>
/// Rewrites a value to normal form. At each node it reduces what it can, simplifies the parts, and then tries the rules;
/// whatever changes is simplified again. Results are remembered, so a part that is in normal form is not looked at twice.
/// </summary>
internal sealed class Simplifier
{
    private const int RulesRemembered = 8;

    private readonly Prover prover;
    private readonly Proofs proofs;
    private readonly Unfolding unfolding;
    private Dictionary<Value, Rewritten?> known;
    private int depth;
    private int steps;

    public Simplifier(Prover prover, SimpSet set, SimpOptions options, IEnumerable<SimpRule> rules)
    {
        this.prover = prover;
        proofs = prover.Proofs;
        unfolding = new(prover.Elaborator);
        known = new(Comparer);
        Set = set;
        Options = options;
        Rules = new(prover, this, [.. rules]);
        Parts = new(prover, this);
        Procedures = new(prover, this);
    }

    public SimpSet Set { get; }

    public SimpOptions Options { get; private set; }

    public ValueComparer Comparer { get; } = new();

    public RuleMatcher Rules { get; }

    /// <summary>The rules that were going round when the limit was reached, after which nothing more is rewritten.</summary>
    public string[]? Loop { get; private set; }

    private Congruences Parts { get; }

    private Procedures Procedures { get; }

    /// <summary>Gives back the very same value if nothing changes.</summary>
    public Rewritten Simplify(Scope scope, Value value)
    {
        Budget.GuardStack();
        if (Loop is not null || value is Value.Sort)
        {
            return new(value);
        }

        if (!known.TryGetValue(value, out var result))
        {
            var forced = value.Force();
            var visited = Visit(scope, forced);
            result = visited.Value == forced ? null : visited;
            known[value] = result;
        }

        return result ?? new(value);
    }

    /// <summary>
    /// Simplifies with what is remembered set aside, since it may not hold, or be the best, under these conditions.
    /// </summary>
    public Rewritten SimplifyApart(Scope scope, Value value, SimpRule[] more, bool isDefinitional = false)
    {
        var outer = (known, Options, Rules.Given);
        known = new(Comparer);
        Options = Options with { IsDefinitional = Options.IsDefinitional || isDefinitional };
        Rules.Given = more is [] ? Rules.Given : [SimpRule.Index(more), .. Rules.Given];
        var result = Simplify(scope, value);
        (known, Options, Rules.Given) = outer;
        return result;
    }

    /// <summary>Simplifies under the innermost hypothesis, which is a rule if simp is contextual.</summary>
    public Rewritten SimplifyAssuming(Scope scope, Value value) =>
        Options.IsContextual && SimpLemmas.Of(scope.Innermost) is [_, ..] rules
            ? SimplifyApart(scope, value, rules)
            : Simplify(scope, value);

    /// <summary>One step at the top of a value, with its parts left as they are.</summary>
    public Rewritten? Step(Scope scope, Value value) => Reduce(scope, value) ?? Rewrite(scope, value);

    private Rewritten? Rewrite(Scope scope, Value value) =>
        Allowed(value, Procedures.BeforeRules(scope, value)) ?? Rules.Rewrite(scope, value)
            ?? Allowed(value, Procedures.AfterRules(scope, value));

    private Rewritten Visit(Scope scope, Value value)
    {
        if ((Rules.Rewrite(scope, value, isEarly: true) ?? Reduce(scope, value)) is { } reduced)
        {
            return Continue(scope, value, reduced);
        }

        var inner = Parts.Simplify(scope, value);
        var current = inner.Value.Force();
        var step = (current == value ? null : Reduce(scope, current)) ?? Rewrite(scope, current);
        var whole = step is null ? inner : proofs.Chain(scope.Context, value, inner, step.Value);
        return step is null || Options.IsSinglePass ? whole : Continue(scope, value, whole);
    }

    /// <summary>Drops a step that is out of bounds because it does not hold by computation.</summary>
    public Rewritten? Allowed(Value value, Rewritten? step)
    {
        if (!Options.IsDefinitional || step is not { Proof: not null, Value: var result })
        {
            return step;
        }

        return new Conversion().Equal(value, result) ? new(result) : null;
    }

    private Rewritten Continue(Scope scope, Value original, Rewritten step)
    {
        steps++;
        if (steps > Options.MostSteps || depth >= prover.Elaborator.Options.MaxRecDepth)
        {
            var recent = Set.Used.TakeLast(RulesRemembered).Select(use => (use.Origin as Variable)?.Name ?? $"{use.Origin}");
            Loop ??= [.. recent.Distinct().Order(StringComparer.Ordinal)];
        }

        depth++;
        var rest = Simplify(scope, step.Value);
        depth--;
        return proofs.Chain(scope.Context, original, step, rest);
    }

    /// <summary>The steps that come before the parts are simplified, because they may discard some of those.</summary>
    private Rewritten? Reduce(Scope scope, Value value)
    {
        if (value is not Neutral neutral)
        {
            return null;
        }

        if ((neutral.Head is Selection ? unfolding.Match(neutral) : unfolding.Project(neutral)) is { } reduct)
        {
            return new(reduct);
        }

        if (Unfold(neutral) is { } body)
        {
            Set.Used.Add((neutral.HeadConstant ?? (object)neutral.Head, false));
            return new(body);
        }

        if (Proofs.AsConditional(value) is not [var type, var condition, var decider, var then, var otherwise])
        {
            return null;
        }

        var test = Simplify(scope, condition);
        var holds = Proofs.IsTrue(test.Value);
        if (!holds && !Proofs.IsFalse(test.Value))
        {
            return null;
        }

        var lemma = $"Tactic.{value.HeadConstant!.Name}_{(holds ? "true" : "false")}";
        var proof = proofs.Over(type, lemma, condition, decider, then, otherwise, proofs.ProofOf(Value.Prop, test));
        return Allowed(value, Proofs.Conclusion(proof));
    }

    private Value? Unfold(Neutral call)
    {
        if (call.HeadConstant?.Traits.Projects is var (structure, _))
        {
            // A method unfolds if it is asked for, or if its instance is.
            var self = structure.ParameterCount;
            var isAskedFor = structure.Traits.IsClass && call.ArgumentCount > self
                && (Set.Unfolds(call.Head) || (call.Arguments()[self].Force() is Neutral instance && Set.Unfolds(instance.Head)));
            return isAskedFor ? unfolding.Body(call) : null;
        }

        if (Options.UnfoldsLocals && call.Head is Variable { Definition: not null })
        {
            return unfolding.Body(call);
        }

        if (Options.UnfoldsMatches && call.HeadConstant is { Traits.IsInstance: false }
            && call.UnfoldStuck() is Neutral { Head: Selection })
        {
            return unfolding.Equation(call);
        }

        if (!Set.Unfolds(call.Head))
        {
            // Notation such as `∈` only turns a method's arguments round.
            return call.Unabbreviated() is Neutral { HeadConstant.Traits.Projects: not null } method
                && Set.Unfolded.Contains(method.HeadConstant!)
                ? Unfold(method)
                : null;
        }

        return call.HeadConstant is Definition { IsRecursive: true }
            ? unfolding.Equation(call)
            : unfolding.Body(call) ?? (Options.UnfoldsPartialCalls ? call.Step() : null);
    }
}
