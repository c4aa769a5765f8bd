using System.Numerics;

namespace TinyLean.Tactics.Simp;

/// <summary>The steps of simp that no finite set of lemmas could state: about literals, offsets and constructors.</summary>
internal sealed class Procedures(Prover prover, Simplifier simplifier)
{
    private readonly Elaborator elaborator = prover.Elaborator;
    private readonly Proofs proofs = prover.Proofs;

    public Rewritten? BeforeRules(Scope scope, Value value)
    {
        if (Numerals.Compute(elaborator, scope, value) is { } number)
        {
            return new(number);
        }

        return (PreludeName(value.HeadConstant), (value as Applied)?.Arguments()) switch
        {
            (Known.Eq, [_, var left, var right]) when AreSame(scope, left, right) => proofs.ToTrue(value, proofs.Reflexivity(value)),
            (Known.Iff, [var left, var right]) when AreSame(scope, left, right) =>
                proofs.ToTrue(value, proofs.Apply(Known.IffRefl, left)),
            (Known.Eq or Known.Ne, [_, _, _]) or (Known.LTLt or Known.LELe or Known.GTGt or Known.GEGe or Known.DvdDvd, [_, _, _, _])
                when ((Applied)value).Arguments()[^2..].All(Numerals.IsLiteral) => Decide(scope, value),
            (Known.OfNatOfNat, [_, _, _]) when value.ReducibleHead() is Value.Literal literal => new(literal),
            (Known.SizeOfSizeOf, [_, _, var measured]) when simplifier.Set.UsesMarked
                && Sizes.Find(elaborator.Globals, measured.Force().HeadConstant ?? value.HeadConstant!, "sizeOf_spec") is { } equation =>
                simplifier.Rules.Apply(scope, equation, value),
            (Known.DecidableDecide, [var test, _]) when Proofs.IsTrue(test) || Proofs.IsFalse(test) => Chosen(value),
            (Known.Cond, [_, var test, _, _]) when test.Force().HeadConstant is Constructor =>
                new(new Unfolding(elaborator).Body((Neutral)value)!),
            _ => null,
        };
    }

    public Rewritten? AfterRules(Scope scope, Value value) =>
        Offsets(scope, value) ?? Constructors(scope, value) ?? Fallback(scope, value)
        ?? (simplifier.Options.UsesArithmetic ? new LinearForms(prover, scope).Normalise(value) : null)
        ?? (simplifier.Options.ComputesGroundTerms ? Ground(scope, value) : null)
        ?? (simplifier.Options.Decides && IsUndecided(value) ? Decide(scope, value) : null);

    /// <summary>Whether Lean has a name like this for one of its built-in steps, which people list after <c>simp only</c>.</summary>
    public static bool IsNameOfOne(string name) =>
        Names.Last(name).StartsWith("reduce", StringComparison.Ordinal) || Names.Last(name) is "isValue" or "isPosValue";

    /// <summary>The lemma that takes the same summand off both sides of a relation between natural numbers.</summary>
    private static string? CancellationLemma(Constant? relation) => PreludeName(relation) switch
    {
        Known.Eq => Known.NatAddRightCancelIff,
        Known.LELe => Known.NatAddLeAddIffRight,
        Known.LTLt => Known.NatAddLtAddIffRight,
        Known.HSubHSub => Known.NatAddSubAddRight,
        _ => null,
    };

    private static string? PreludeName(Constant? constant) => constant is { IsFromPrelude: true } ? constant.Name : null;

    private static bool IsUndecided(Value value) =>
        !Proofs.IsTrue(value) && !Proofs.IsFalse(value) && Typing.SortOf(value)?.IsZero == true;

    private static Rewritten? Chosen(Value test) =>
        test.WeakHead() is Reference { Constant: Constructor } truth ? new(truth) : null;

    private bool AreSame(Scope scope, Value left, Value right) =>
        new Unifier(elaborator, Transparency.Reducible) { FrozenBelow = int.MaxValue, KeepsMethods = true }
            .TryUnify(scope.Context, left, right, mayGuess: false);

    private Rewritten? Ground(Scope scope, Value value)
    {
        if (value is not Neutral || Numerals.IsLiteral(value) || value.Mentions(head => head is Variable or Unknown))
        {
            return null;
        }

        return IsUndecided(value) ? Decide(scope, value)
            : value.HeadConstant is Definition && Family.Of(Typing.TypeOf(value)) is { Inductive.Traits.IsClass: false }
                && value.WeakHead().AsConstructor(out _) is not null
                ? new(Normalizer.Normalize(scope, value).Evaluate(scope.Context))
                : null;
    }

    private Rewritten? Decide(Scope scope, Value proposition)
    {
        var decider = proofs.Decider(scope, prover.Span, proposition);
        if (decider is null || proofs.Decide(proposition, decider) is not var (holds, proof))
        {
            return null;
        }

        return holds ? proofs.ToTrue(proposition, proof) : proofs.ToFalse(proposition, proof);
    }

    /// <summary>
    /// Takes the same amount off both sides of a comparison or a difference: <c>n + 3 ≤ 5</c> becomes <c>n ≤ 2</c>.
    /// </summary>
    private Rewritten? Offsets(Scope scope, Value value)
    {
        if (CancellationLemma(value.HeadConstant) is not { } lemma || value is not Applied { Function: Applied first } second)
        {
            return null;
        }

        var (left, right) = (Naturals.View(first.Argument), Naturals.View(second.Argument));
        var common = BigInteger.Min(left.Offset, right.Offset);
        Value Split((Value? Base, BigInteger Offset) side) =>
            elaborator.Naturals.Plus(elaborator.Naturals.Plus(side.Base, side.Offset - common), common);

        return common.IsZero ? null : simplifier.Rules.Apply(scope, lemma, first.Function.Apply([Split(left), Split(right)]));
    }

    /// <summary>
    /// Takes the catch-all arm of a match, or of a function that is being unfolded, if hypotheses rule out the others.
    /// </summary>
    private Rewritten? Fallback(Scope scope, Value value)
    {
        var body = value is Neutral { HeadConstant: Definition { IsRecursive: true } } call && simplifier.Set.Unfolds(call.Head)
            ? call.UnfoldStuck()
            : value;
        if (body is not Selection match
            || !scope.Hypotheses.Any(local => IsDenialAbout(local.Type, match))
            || new Unfolding(elaborator).Fallback(match) is not { } arm)
        {
            return null;
        }

        var closing = new Closing(prover);
        var checkpoint = elaborator.Save();
        var equation = proofs.Equation(scope.Context.TypeOf(match), match, arm);
        var goal = prover.Metavariables.Fresh(scope, equation, prover.Span, MetavariableKind.Synthetic);
        if (new MatchSplitting(prover, goal, match).Run()?.All(IsSettled) == true)
        {
            return new(arm, goal.Value);
        }

        elaborator.Restore(checkpoint);
        return null;

        bool IsSettled(Metavariable branch) =>
            closing.Contradiction(branch) is not null || (closing.Reflexivity(branch) is not null && AssumesNothingNew(branch));

        // As in Lean, what rules the other arms out must be assumed in so many words, and not merely follow.
        bool AssumesNothingNew(Metavariable branch) => branch.Scope.Hypotheses
            .Where(local => local.Variable.Level >= scope.Context.Depth && Hypotheses.IsProof(local) && local.Type is Value.Pi)
            .All(local => scope.Hypotheses.Any(known => prover.Unify(branch, known.Type, local.Type)));
    }

    private static bool IsDenialAbout(Value hypothesis, Selection match) =>
        hypothesis.Mentions(head => head is Variable && match.Discriminants.Any(value => value.Mentions(other => other == head)))
        && Proofs.IsFalse(Telescope.Of(hypothesis).Result);

    /// <summary>Different constructors are never equal. That equal ones have equal fields counts as a marked lemma.</summary>
    private Rewritten? Constructors(Scope scope, Value value)
    {
        var unfolding = new Unfolding(elaborator);
        if (value.AsApplicationOf(Known.Eq, 3) is not [var type, var left, var right]
            || unfolding.AsWrittenConstructor(left, out var lefts) is not { } constructor
            || unfolding.AsWrittenConstructor(right, out var rights) is not { } other)
        {
            return null;
        }

        var constructors = new Constructors(proofs);
        if (constructor != other)
        {
            return constructors.Refute(scope.Context, value) is { } refutation ? proofs.ToFalse(value, refutation) : null;
        }

        if (!simplifier.Set.UsesMarked || constructors.Inject(scope.Context, type, constructor, lefts, rights) is not var (_, conjunction))
        {
            return null;
        }

        simplifier.Set.Used.AddRange(lefts is [] ? [] : [($"{constructor.Name}.injEq", false)]);
        return conjunction;
    }
}
