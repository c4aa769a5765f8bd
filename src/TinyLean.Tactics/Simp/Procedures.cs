using System.Numerics;

namespace TinyLean.Tactics.Simp;

/// <summary>The steps of simp that no finite set of lemmas could state: about literals, offsets and constructors.</summary>
internal sealed class Procedures(Prover prover, Simplifier simplifier)
{
    private const int LongestList = 256;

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
            (Known.Eq, [_, var left, var right]) when AreSame(scope, left, right) =>
                proofs.ToTrue(value, proofs.Reflexivity(value)),
            (Known.Iff, [var left, var right]) when AreSame(scope, left, right) =>
                proofs.ToTrue(value, proofs.Apply(Known.IffRefl, left)),
            (Known.Eq or Known.Ne, [_, _, _])
                or (Known.LTLt or Known.LELe or Known.GTGt or Known.GEGe or Known.DvdDvd, [_, _, _, _])
                when ((Applied)value).Arguments()[^2..].All(Numerals.IsLiteral) => Decide(scope, value),
            (Known.OfNatOfNat, [_, _, _]) when value.ReducibleHead() is Value.Literal literal => new(literal),
            (Known.SizeOfSizeOf, [_, _, var measured]) when simplifier.Set.UsesMarked
                && Sizes.Find(elaborator.Globals, measured.Force().HeadConstant ?? value.HeadConstant!, "sizeOf_spec")
                    is { } equation =>
                simplifier.Rules.Apply(scope, equation, value),
            (Known.ListReplicate, [_, Value.Literal { Number: var count }, _]) when count <= LongestList =>
                new(Unrolled(value)),
            ("String.toList", [var text]) when text.Force() is Text => new(Unrolled(value)),
            (Known.DecidableDecide, [var test, _]) when Proofs.IsTrue(test) || Proofs.IsFalse(test) => Chosen(value),
            (Known.Cond, [_, var test, _, _]) when test.Force().HeadConstant is Constructor =>
                new(new Unfolding(elaborator).Body((Neutral)value)!),
            _ => null,
        };
    }

    public Rewritten? AfterRules(Scope scope, Value value) =>
        Offsets(scope, value) ?? Constructors(scope, value) ?? LaterArm(scope, value)
        ?? simplifier.Set.Procedure?.Invoke(scope, value, simplifier.Rules)
        ?? (simplifier.Options.UsesArithmetic ? new LinearForms(prover, scope).Normalise(value) : null)
        ?? (simplifier.Options.ComputesGroundTerms ? Ground(scope, value) : null)
        ?? (simplifier.Options.Decides && IsUndecided(value) ? Decide(scope, value) : null);

    /// <summary>
    /// Whether Lean has a name like this for one of its built-in steps, which people list after <c>simp only</c>.
    /// </summary>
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

    private static Value Unrolled(Value list) =>
        list.WeakHead() is Applied { ArgumentCount: 3 } cell ? cell.Function.Apply(Unrolled(cell.Argument)) : list.WeakHead();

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
        if ((Commuted(scope, first.Argument, right.Offset, side => first.Function.Apply([side, second.Argument]))
            ?? Commuted(scope, second.Argument, left.Offset, first.Apply)) is { } turned)
        {
            return turned;
        }

        var isAllowed = simplifier.Set.CancelsOffsets || left.Base is null || right.Base is null;
        var common = isAllowed ? BigInteger.Min(left.Offset, right.Offset) : 0;
        Value Split((Value? Base, BigInteger Offset) side) =>
            elaborator.Naturals.Plus(elaborator.Naturals.Plus(side.Base, side.Offset - common), common);

        return common.IsZero ? null : simplifier.Rules.Apply(scope, lemma, first.Function.Apply([Split(left), Split(right)]));
    }

    /// <summary>
    /// Takes a later arm of a match, or of a function that is being unfolded, if hypotheses or simp rule out the others.
    /// </summary>
    private Rewritten? LaterArm(Scope scope, Value value)
    {
        var body = value is Neutral { HeadConstant: Definition { IsRecursive: true } } call && simplifier.Set.Unfolds(call.Head)
            ? call.UnfoldStuck()
            : value;
        if (body is not Selection match || simplifier.Options.IsDefinitional
            || !scope.Hypotheses.Any(local => CatchAll.MayRuleOut(local.Type)))
        {
            return null;
        }

        var result = new CatchAll(prover, Discharge).Take(scope, match);
        simplifier.Set.Used.AddRange(result is not null && value.HeadConstant is { } function ? [(function, false)] : []);
        return result;

        Term? Discharge(Value condition) =>
            scope.Hypotheses.FirstOrDefault(
                local => Hypotheses.IsProof(local) && elaborator.TryUnify(scope, local.Type, condition)) is { } assumed
                ? scope.Quote(assumed.Value)
                : simplifier.Rules.Discharge(scope, condition);
    }

    /// <summary>Turns <c>k + n</c> round, if the other side has an offset for it to cancel.</summary>
    private Rewritten? Commuted(Scope scope, Value side, BigInteger opposite, Func<Value, Value> whole) =>
        opposite > 0 && side.AsApplicationOf(Known.HAddHAdd, 6) is [.., Value.Literal { Number.IsZero: false } amount, var rest]
        && Naturals.View(rest) is (not null, _) && !Naturals.IsRedefined((Applied)side.Force())
        && proofs.Find(Known.NatAddComm) is not null
            ? proofs.Inside(scope.Context, whole, side, Proofs.Conclusion(proofs.Apply(Known.NatAddComm, amount, rest)))
            : null;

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

        if (!simplifier.Set.UsesMarked
            || constructors.Inject(scope.Context, type, constructor, lefts, rights) is not var (_, conjunction))
        {
            return null;
        }

        simplifier.Set.Used.AddRange(lefts is [] ? [] : [($"{constructor.Name}.injEq", false)]);
        return conjunction;
    }
}
