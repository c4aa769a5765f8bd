namespace TinyLean.Elaboration;

internal sealed record SimpOptions
{
    /// <summary>Whether a premise is a rule within its conclusion, and a condition within its branches.</summary>
    public bool IsContextual { get; init; }

    /// <summary>Whether only steps that hold by computation are taken.</summary>
    public bool IsDefinitional { get; init; }

    public bool Decides { get; init; }

    public bool UsesArithmetic { get; init; }
}

/// <summary>
/// Rewrites a value to normal form. At each node it reduces what it can, simplifies the parts, and then tries the rules;
/// whatever changes is simplified again. Results are remembered, so a part that is in normal form is not looked at twice.
/// </summary>
internal sealed class Simplifier
{
    private const int MostSteps = 100_000;
    private const int RulesRemembered = 8;

    private readonly Prover prover;
    private readonly Proofs proofs;
    private readonly Unfolding unfolding;
    private readonly Queue<string> recent = [];
    private Dictionary<Value, Rewritten?> known;
    private int depth;
    private int steps;

    public Simplifier(Prover prover, SimpSet set, SimpOptions options, IEnumerable<SimpRule> rules)
    {
        (this.prover, proofs, unfolding, Set, Options, known) = (prover, prover.Proofs, new(prover.Elaborator), set, options, new(Comparer));
        (Rules, Parts, Procedures) = (new(prover, this, [.. rules]), new(prover, this), new(prover, this));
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
            result = Visit(scope, forced) is var visited && visited.Value != forced ? visited : null;
            known[value] = result;
        }

        return result ?? new(value);
    }

    /// <summary>Simplifies with what is remembered set aside, since it may not hold, or be the best, under these conditions.</summary>
    public Rewritten SimplifyApart(Scope scope, Value value, SimpRule[] more, bool isDefinitional = false)
    {
        var outer = (known, Options, Rules.Given);
        (known, Options, Rules.Given) = (new(Comparer), Options with { IsDefinitional = Options.IsDefinitional || isDefinitional }, [.. more, .. Rules.Given]);
        var result = Simplify(scope, value);
        (known, Options, Rules.Given) = outer;
        return result;
    }

    /// <summary>Simplifies under the innermost hypothesis, which is a rule if simp is contextual.</summary>
    public Rewritten SimplifyAssuming(Scope scope, Value value) =>
        Options.IsContextual && SimpLemmas.Of(scope.Innermost) is [_, ..] rules ? SimplifyApart(scope, value, rules) : Simplify(scope, value);

    public void NoteUse(string rule)
    {
        recent.Enqueue(rule);
        if (recent.Count > RulesRemembered)
        {
            recent.Dequeue();
        }
    }

    private Rewritten Visit(Scope scope, Value value)
    {
        if (Reduce(scope, value) is { } reduced)
        {
            return Continue(scope, value, reduced);
        }

        var inner = Parts.Simplify(scope, value);
        var current = inner.Value.Force();
        var step = (current == value ? null : Reduce(scope, current))
            ?? Allowed(current, Procedures.BeforeRules(scope, current)) ?? Rules.Rewrite(scope, current) ?? Allowed(current, Procedures.AfterRules(scope, current));
        return step is null ? inner : Continue(scope, value, proofs.Chain(scope.Context, value, inner, step.Value));
    }

    /// <summary>Drops a step that is out of bounds because it does not hold by computation.</summary>
    public Rewritten? Allowed(Value value, Rewritten? step) =>
        !Options.IsDefinitional || step is not { Proof: not null, Value: var result } ? step : new Conversion().Equal(value, result) ? new(result) : null;

    private Rewritten Continue(Scope scope, Value original, Rewritten step)
    {
        if (++steps > MostSteps || depth >= prover.Elaborator.Options.MaxRecDepth)
        {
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
            NoteUse(neutral.HeadConstant?.Name ?? ((Variable)neutral.Head).Name);
            return new(body);
        }

        if ((value.AsApplicationOf("ite", 5) ?? value.AsApplicationOf("dite", 5)) is not [var type, var condition, var decider, var then, var otherwise])
        {
            return null;
        }

        var test = Simplify(scope, condition);
        var verdict = Proofs.IsTrue(test.Value) ? "true" : Proofs.IsFalse(test.Value) ? "false" : null;
        return verdict is null ? null : Allowed(value, Proofs.Conclusion(
            proofs.Over(type, $"Tactic.{value.HeadConstant!.Name}_{verdict}", condition, decider, then, otherwise, proofs.ProofOf(Value.Prop, test))));
    }

    private Value? Unfold(Neutral call)
    {
        if (call.HeadConstant?.Traits.Projects is var (structure, _))
        {
            // A method unfolds if it is asked for, or if its instance is.
            return structure.Traits.IsClass && call.ArgumentCount > structure.ParameterCount
                && (Set.Unfolds(call.Head) || (call.Arguments()[structure.ParameterCount].Force() is Neutral instance && Set.Unfolds(instance.Head)))
                ? unfolding.Body(call)
                : null;
        }

        return !Set.Unfolds(call.Head) ? null : call.HeadConstant is Definition { IsRecursive: true } ? unfolding.Equation(call) : unfolding.Body(call);
    }
}
