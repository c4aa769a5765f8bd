namespace TinyLean.Elaboration.Deriving;

/// <summary>
/// Shows a structure as <c>{ x := 1 }</c> and anything else as an application. Types and proofs show as <c>_</c>.
/// </summary>
internal sealed class ReprDeriver(Derivation derivation) : MethodDeriver(derivation, Known.ReprFunction)
{
    private const int ArgumentPrecedence = 1024;

    protected override (Expression? Second, Expression Result) Signature(Subject subject) =>
        (Write.Prelude(Known.Nat), Write.Prelude(Known.Format));

    protected override Expression Body(Subject subject) =>
        Write.Cases(subject, Write.Variable(First), subject.Type.Traits.Fields is null ? Application : Structure);

    private Expression Application(Variant variant) => Write.Prelude(
        Known.ReprApplication,
        Text(variant.Constructor.Name),
        List(variant.Parts.Where(part => part.Variable.Binder.IsExplicit).Select(part => Show(part, ArgumentPrecedence))),
        Write.Variable(Second));

    private Expression Structure(Variant variant) => Write.Prelude(
        Known.ReprStructure, List(variant.Parts.Select(part => Write.Prelude(Known.ProdMk, Text(part.Variable.Name), Show(part, 0)))));

    private Expression Show(Part part, int precedence) =>
        part.IsProof || part.IsType || part.Variable.Binder.IsIrrelevant
            ? Write.Prelude(Known.FormatText, Text("_"))
            : Method(part, Known.ReprReprPrec, Write.Variable("a", part), Write.Number(precedence));

    private Expression Text(string text) => new StringLiteral(text) { Span = Write.Span };

    private ListExpression List(IEnumerable<Expression> items) => new([.. items]) { Span = Write.Span };
}
