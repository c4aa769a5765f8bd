namespace TinyLean.Elaboration.Deriving;

/// <summary>
/// Shows a structure as <c>{ x := 1 }</c> and anything else as an application. Types and proofs show as <c>_</c>.
/// </summary>
internal sealed class ReprDeriver(Derivation derivation) : MethodDeriver(derivation, Known.ReprFunction)
{
    private const int ArgumentPrecedence = 1024;

    protected override (Expression Second, Expression Result) Signature(Subject subject) =>
        (Write.Prelude(Known.Nat), Write.Prelude(Known.String));

    protected override Expression Body(Subject subject) =>
        Write.Cases(subject, Write.Variable(First), subject.Type.Traits.Fields is null ? Application : Structure);

    private Expression Application(Variant variant)
    {
        var arguments = variant.Parts.Where(part => part.Variable.Binder.IsExplicit)
            .SelectMany(part => new[] { Text(" "), Show(part, ArgumentPrecedence) });
        return Write.Prelude(
            Known.ReprAddAppParen, Concatenate([Text(variant.Constructor.Name), .. arguments]), Write.Variable(Second));
    }

    private Expression Structure(Variant variant) => Concatenate(
    [
        .. variant.Parts.SelectMany(part =>
            new[] { Text($"{(part.Position == 0 ? "{" : ",")} {part.Variable.Name} := "), Show(part, 0) }),
        Text(variant.Parts.Length == 0 ? "{ }" : " }"),
    ]);

    private Expression Show(Part part, int precedence) =>
        part.IsProof || part.IsType || part.Variable.Binder.IsIrrelevant
            ? Text("_")
            : Method(part, Known.ReprReprPrec, Write.Variable("a", part), Write.Number(precedence));

    private Expression Text(string text) => new StringLiteral(text) { Span = Write.Span };

    private Expression Concatenate(Expression[] pieces) =>
        pieces.Reverse().Aggregate((rest, piece) => Write.Prelude(Known.StringAppend, piece, rest));
}
