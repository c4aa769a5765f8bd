namespace TinyLean.Elaboration.Deriving;

/// <summary>
/// Decides equality field by field. An enumeration is numbered, and the numbering is proved to have an inverse.
/// </summary>
internal sealed class DecidableEqDeriver(Derivation derivation) : ComparisonDeriver(derivation, Known.DecEq)
{
    private const string Claim = "e✝";

    protected override Expression Equal => Write.Prelude(Known.DecidableIsTrue, Write.Prelude("rfl"));

    protected override Expression Result => Write.Prelude(Known.Decidable, Write.Prelude(Known.Eq, Left, Right));

    protected override Expression Wrap(Expression function) => function;

    protected override bool Prepare(IReadOnlyList<Subject> subjects, bool isNested)
    {
        if (isNested)
        {
            Write.Elaborator.Report.Add(
                Write.Span,
                new(
                    "unsupported",
                    _ => "the type occurs inside another type or a function; write the instance by hand, or derive 'BEq'"));
            return false;
        }

        base.Prepare(subjects, isNested);
        foreach (var subject in subjects.Where(subject => subject.IsEnumeration))
        {
            var inverse = Write.Match([Left], subject.Variants.Select((variant, index) =>
                ((Expression[])[index + 1 < subject.Variants.Length ? Write.Number(index) : Write.Wildcard],
                    Write.Pattern(variant))));
            Write.Define(
                Write.Declaration(
                    NameOf(subject, "ofNat"), [Write.Binder(First, Write.Prelude(Known.Nat))], Write.TypeOf(subject), inverse));

            var law = Write.Prelude(Known.Eq, Write.Helper(NameOf(subject, "ofNat"), NumberOf(subject, Left)), Left);
            var proof = Write.Cases(subject, Left, _ => Write.Prelude("rfl"));
            Write.Define(
                Write.Declaration(
                    NameOf(subject, "ofNat_ctorIdx"),
                    [Write.Binder(First, Write.TypeOf(subject))],
                    law,
                    proof) with
                { Keyword = DefinitionKeyword.Theorem });
        }

        return true;
    }

    protected override Expression SameConstant(Subject subject)
    {
        var (law, images) =
            (NameOf(subject, "ofNat_ctorIdx"),
                Write.Prelude(Known.CongrArg, Write.Helper(NameOf(subject, "ofNat")), Write.Variable(Verdict)));
        return Write.Prelude(
            Known.DecidableIsTrue,
            Write.Prelude(
                Known.EqTrans,
                Write.Prelude(Known.EqSymm, Write.Helper(law, Left)),
                Write.Prelude(Known.EqTrans, images, Write.Helper(law, Right))));
    }

    protected override Expression OtherConstructor(Subject subject) => Unequal();

    protected override Expression Compare(Part part, Expression left, Expression right, Expression rest, bool mustIdentify) =>
        Identify(left, right, rest, Unequal(), Method(part, Known.DecEq, left, right));

    /// <summary>Were the values equal, so would be the parts of them that the verdict says are not.</summary>
    private Expression Unequal() => Write.Prelude(Known.DecidableIsFalse, Write.Function(
        [Claim],
        Write.Match(
            [Write.Variable(Claim)], ([Write.Prelude("rfl")], Write.Apply(Write.Variable(Verdict), Write.Prelude("rfl"))))));
}
