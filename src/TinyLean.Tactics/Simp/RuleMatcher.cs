namespace TinyLean.Tactics.Simp;

/// <summary>Finds a rule whose left side matches a value and whose conditions simp can prove, and applies it.</summary>
internal sealed class RuleMatcher(Prover prover, Simplifier simplifier, SimpRule[] given)
{
    private readonly Elaborator elaborator = prover.Elaborator;
    private readonly Proofs proofs = prover.Proofs;
    private readonly bool hasEarlyRules = Array.Exists(given, rule => rule.IsEarly);
    private int discharging;

    /// <summary>The rules that come before the marked ones, in layers of which the innermost assumptions are the first.</summary>
    public DiscriminationTree<SimpRule>[] Given { get; set; } = [SimpRule.Index(given)];

    public Rewritten? Rewrite(Scope scope, Value value, bool isEarly = false)
    {
        if (isEarly && !hasEarlyRules)
        {
            return null;
        }

        var (subject, skeletons) = (value.Unabbreviated(), Skeletons.WithFunctions(value));
        var rules = Given.SelectMany(layer => layer.Match(skeletons, Skeletons.OfPart)).Where(rule => rule.IsEarly == isEarly);
        foreach (var rule in isEarly ? rules : rules.Concat(simplifier.Set.MarkedRules(skeletons)))
        {
            if (Try(scope, rule, value, subject) is { } result)
            {
                simplifier.Set.Used.Add((rule.Origin, rule.IsReversed));
                return result;
            }
        }

        return null;
    }

    /// <summary>Applies the prelude's lemma of this name, marked or not.</summary>
    public Rewritten? Apply(Scope scope, string lemma, Value value) =>
        proofs.Find(lemma) is { } constant ? Apply(scope, constant, value) : null;

    public Rewritten? Apply(Scope scope, Constant lemma, Value value) => Apply(scope, SimpLemmas.Of(lemma)[0], value);

    /// <summary>Turning <c>n + 1</c> into a successor would only be undone again.</summary>
    private static bool IsSuccessorOfSame(Value value, Value result) =>
        result.HeadConstant is Constructor { Inductive.IsNatural: true } && value.HeadConstant?.Is(Known.HAddHAdd) == true
        && Naturals.View(value) is ({ } first, var offset) && Naturals.View(result) is ({ } second, var other)
        && offset == other && new ValueComparer().Equals(first, second);

    /// <summary>A rule about a function also rewrites the function in an application.</summary>
    private Rewritten? Try(Scope scope, SimpRule rule, Value value, Value subject)
    {
        if (subject is not Applied applied || rule.Pattern is [] || applied.ArgumentCount <= rule.Arity)
        {
            return Apply(scope, rule, value);
        }

        return Try(scope, rule, applied.Function, applied.Function) is { } function
            ? proofs.Inside(scope.Context, other => other.Apply(applied.Argument), applied.Function, function)
            : null;
    }

    private Rewritten? Apply(Scope scope, SimpRule rule, Value value)
    {
        var checkpoint = elaborator.Save();
        var step = Match(scope, rule, value, checkpoint.Metavariables.Count);
        if (step is null)
        {
            elaborator.Restore(checkpoint);
        }

        return step;
    }

    /// <param name="firstUnknown">The number of the first metavariable that matching may solve.</param>
    private Rewritten? Match(Scope scope, SimpRule rule, Value value, int firstUnknown)
    {
        var context = scope.Context;
        var parameters = new List<(Metavariable Unknown, BinderKind Kind)>();
        var (proof, type) = rule.Lemma(elaborator, scope);
        var statement = Statement.Follow(proof, type, rule.Path, pi =>
        {
            parameters.Add((prover.Metavariables.Fresh(scope, pi.Domain.Unmarked(), prover.Span), pi.Binder.Kind));
            return parameters[^1].Unknown.Value;
        });
        var left = statement.Left(rule.IsReversed);
        var unifier = new Unifier(elaborator, Transparency.Reducible) { FrozenBelow = firstUnknown };
        var isMatch = (rule.Pattern is not [] || unifier.TryUnify(context, context.TypeOf(left), context.TypeOf(value)))
            && unifier.TryUnify(context, left, value, mayGuess: false);
        if (!isMatch || !parameters.TrueForAll(parameter => Supply(scope, parameter.Unknown, parameter.Kind)))
        {
            return null;
        }

        elaborator.Agenda.Settle(Pressure.None);
        var (right, equation) = statement.Right(proofs, rule.IsReversed);
        var result = Instantiation.Of(context, right);
        return !prover.Metavariables.All.Skip(firstUnknown).Any(IsMissing) && IsProgress(rule, value, result)
            ? simplifier.Allowed(value, new(result, Instantiation.Of(context, equation!)))
            : null;

        bool IsMissing(Metavariable unknown) =>
            Prover.IsOpen(unknown) && equation!.Mentions(head => (head as Flexible)?.Metavariable == unknown);
    }

    /// <summary>A rule that could undo itself applies only if it makes the value smaller.</summary>
    private bool IsProgress(SimpRule rule, Value value, Value result) =>
        !simplifier.Comparer.Equals(result, value)
        && !IsSuccessorOfSame(value, result)
        && (!rule.IsPermutation || ValueComparer.Compare(result, value) < 0);

    /// <summary>
    /// Finds an argument that matching has left open: an instance by search, or the proof of a condition by simp.
    /// </summary>
    private bool Supply(Scope scope, Metavariable parameter, BinderKind kind)
    {
        if (!Prover.IsOpen(parameter) || (kind is not BinderKind.Instance && !Typing.IsProposition(parameter.Type)))
        {
            return true;
        }

        var type = Instantiation.Of(scope.Context, parameter.Type);
        var argument = kind is BinderKind.Instance
            ? InstanceSearch.Find(elaborator, scope, prover.Span, type).Instance
            : Discharge(scope, type);
        if (argument is not null)
        {
            prover.Solve(parameter, argument);
        }

        return argument is not null;
    }

    public Term? Discharge(Scope scope, Value condition)
    {
        if (discharging >= simplifier.Options.DischargeDepth || simplifier.Options.IsDefinitional)
        {
            return null;
        }

        if (simplifier.Options.Discharger is { } tactic)
        {
            var goal = prover.Metavariables.Fresh(scope, condition, prover.Span, MetavariableKind.Synthetic);
            return prover.Try(() => prover.Runner.Run(tactic, [goal]) is [] ? goal.Term : null);
        }

        discharging++;
        var (used, before) = (simplifier.Set.Used, simplifier.Set.Used.Count);
        var result = simplifier.SimplifyApart(scope, condition, []);
        discharging--;
        used.RemoveRange(before, Proofs.IsTrue(result.Value) ? 0 : used.Count - before);
        return Proofs.IsTrue(result.Value) ? scope.Quote(proofs.FromTrue(condition, result)) : null;
    }
}
