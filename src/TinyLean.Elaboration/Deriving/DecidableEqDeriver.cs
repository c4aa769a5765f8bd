namespace TinyLean.Elaboration.Deriving;

/// <summary>
/// Decides equality field by field. An enumeration is numbered, and the numbering is proved to have an inverse.
/// </summary>
internal sealed class DecidableEqDeriver(Derivation derivation) : ComparisonDeriver(derivation, "decEq")
{
    private const string Claim = "e✝";

    protected override Expression Equal => Write.Prelude("Decidable.isTrue", Write.Prelude("rfl"));

    protected override Expression Result => Write.Prelude("Decidable", Write.Prelude("Eq", Left, Right));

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
                    NameOf(subject, "ofNat"), [Write.Binder(First, Write.Prelude("Nat"))], Write.TypeOf(subject), inverse));

            var law = Write.Prelude("Eq", Write.Helper(NameOf(subject, "ofNat"), NumberOf(subject, Left)), Left);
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
                Write.Prelude("congrArg", Write.Helper(NameOf(subject, "ofNat")), Write.Variable(Verdict)));
        return Write.Prelude(
            "Decidable.isTrue",
            Write.Prelude(
                "Eq.trans",
                Write.Prelude("Eq.symm", Write.Helper(law, Left)),
                Write.Prelude("Eq.trans", images, Write.Helper(law, Right))));
    }

    protected override Expression OtherConstructor(Subject subject) => Unequal();

    protected override Expression Compare(Part part, Expression left, Expression right, Expression rest, bool mustIdentify) =>
        Identify(left, right, rest, Unequal(), Method(part, "decEq", left, right));

    /// <summary>Were the values equal, so would be the parts of them that the verdict says are not.</summary>
    private Expression Unequal() => Write.Prelude("Decidable.isFalse", Write.Function(
        [Claim],
        Write.Match(
            [Write.Variable(Claim)], ([Write.Prelude("rfl")], Write.Apply(Write.Variable(Verdict), Write.Prelude("rfl"))))));
}
