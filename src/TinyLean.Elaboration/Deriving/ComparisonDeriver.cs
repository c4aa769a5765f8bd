namespace TinyLean.Elaboration.Deriving;

/// <summary>
/// Derives a method that compares two values. It compares the numbers of their constructors first, so that only equal
/// constructors need an arm, and an enumeration needs none.
/// </summary>
internal abstract class ComparisonDeriver(Derivation derivation, string method) : MethodDeriver(derivation, method)
{
    /// <summary>The proof or refutation that the constructors have the same number.</summary>
    protected const string Verdict = "h✝";

    protected Expression Left => Write.Variable(First);

    protected Expression Right => Write.Variable(Second);

    /// <summary>The result where all fields are equal.</summary>
    protected abstract Expression Equal { get; }

    protected abstract Expression Result { get; }

    protected override bool Prepare(IReadOnlyList<Subject> subjects, bool isNested)
    {
        foreach (var subject in subjects.Where(subject => subject.Variants.Length > 1))
        {
            var numbering = Write.Cases(subject, Left, variant => Write.Number(variant.Constructor.Index));
            Write.Define(
                Write.Declaration(
                    NameOf(subject, "ctorIdx"),
                    [.. Write.Header(subject, []), Write.Binder(First, Write.TypeOf(subject))],
                    Write.Prelude(Known.Nat),
                    numbering));
        }

        return true;
    }

    protected override (Expression? Second, Expression Result) Signature(Subject subject) => (Write.TypeOf(subject), Result);

    protected override Expression Body(Subject subject)
    {
        if (subject.Variants.Length <= 1)
        {
            return Write.Match([Left, Right], subject.Variants.Select(variant => Arm(variant)));
        }

        var same = subject.IsEnumeration
            ? SameConstant(subject)
            : Write.Match(
                [Left, Right, Write.Variable(Verdict)], subject.Variants.Select(variant => Arm(variant, Write.Wildcard)));
        return Decide(
            Write.Prelude(Known.NatDecEq, NumberOf(subject, Left), NumberOf(subject, Right)),
            Write.Variable(Verdict),
            same,
            OtherConstructor(subject));
    }

    protected Expression NumberOf(Subject subject, params Expression[] value) => Write.Helper(NameOf(subject, "ctorIdx"), value);

    /// <summary>The result for two values of an enumeration that have the same number.</summary>
    protected virtual Expression SameConstant(Subject subject) => Equal;

    protected abstract Expression OtherConstructor(Subject subject);

    /// <summary>Compares one field, and goes on with the rest if it is equal.</summary>
    /// <param name="mustIdentify">Whether the rest is well typed only once the two sides are known to be the same.</param>
    protected abstract Expression Compare(Part part, Expression left, Expression right, Expression rest, bool mustIdentify);

    /// <summary>Decides <c>left = right</c>. In the first branch the two are the same; the second has the refutation.</summary>
    protected Expression Identify(
        Expression left, Expression right, Expression same, Expression different, Expression? decision = null) =>
        Decide(decision ?? Write.Prelude(Known.DecEq, left, right), Write.Prelude("rfl"), same, different);

    private Expression Decide(Expression decision, Expression proof, Expression yes, Expression no) =>
        Write.Match(
            [decision],
            ([Write.Prelude(Known.DecidableIsTrue, proof)], yes),
            ([Write.Prelude(Known.DecidableIsFalse, Write.Variable(Verdict))], no));

    private (Expression[] Patterns, Expression Body) Arm(Variant variant, params Expression[] more)
    {
        var compared = Array.FindAll(variant.Parts, part =>
            part is { IsForced: false, IsProof: false, Variable.Binder.IsIrrelevant: false });
        var body = compared.Reverse().Aggregate(Equal, (rest, part) => Compare(
            part,
            Write.Variable("a", part),
            Write.Variable("b", part),
            rest,
            Array.Exists(compared, other => other.Variable.Type.Mentions(head => head == part.Variable))));
        return ([Write.Pattern(variant, "a"), Write.Pattern(variant, "b"), .. more], body);
    }
}

internal sealed class BEqDeriver(Derivation derivation) : ComparisonDeriver(derivation, "beq")
{
    protected override Expression Equal { get; } = derivation.Prelude(Known.BoolTrue);

    protected override Expression Result => Write.Prelude(Known.Bool);

    protected override Expression OtherConstructor(Subject subject) => Write.Prelude(Known.BoolFalse);

    protected override Expression Compare(Part part, Expression left, Expression right, Expression rest, bool mustIdentify) =>
        mustIdentify ? Identify(left, right, rest, Write.Prelude(Known.BoolFalse))
        : ReferenceEquals(rest, Equal) ? Method(part, Known.BEqBeq, left, right)
        : Write.Match(
            [Method(part, Known.BEqBeq, left, right)],
            ([Equal], rest),
            ([Write.Prelude(Known.BoolFalse)], Write.Prelude(Known.BoolFalse)));
}

/// <summary>Orders constructors as they are declared, and fields lexicographically.</summary>
internal sealed class OrdDeriver(Derivation derivation) : ComparisonDeriver(derivation, "ord")
{
    protected override Expression Equal => Write.Prelude(Known.OrderingEq);

    protected override Expression Result => Write.Prelude(Known.Ordering);

    protected override Expression OtherConstructor(Subject subject) =>
        Write.Prelude(Known.OrdCompare, NumberOf(subject, Left), NumberOf(subject, Right));

    protected override Expression Compare(Part part, Expression left, Expression right, Expression rest, bool mustIdentify) =>
        mustIdentify
        ? Identify(left, right, rest, Method(part, Known.OrdCompare, left, right))
        : Write.Match(
            [Method(part, Known.OrdCompare, left, right)], ([Equal], rest), ([Write.Variable(Verdict)], Write.Variable(Verdict)));
}
