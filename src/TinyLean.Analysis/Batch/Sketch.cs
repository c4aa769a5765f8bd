namespace TinyLean.Analysis;

/// <summary>A declaration without its proof. Later ones cannot tell the two apart, so they need not wait for it.</summary>
internal static class Sketch
{
    /// <summary>The declaration itself, unless its proof is likely to cost more than checking its statement twice.</summary>
    public static ParsedDeclaration Of(ParsedDeclaration declaration) =>
        declaration is { Errors: [], Command: DefinitionCommand { Signature.Type: not null, Value: { } proof } command }
        && command.Keyword is DefinitionKeyword.Theorem or DefinitionKeyword.Example
        && (proof is ByExpression || proof.Span.Length > command.Signature.Span.Length)
            ? new(declaration.Text, command with { Value = new SorryExpression { Span = proof.Span } }, [])
            : declaration;
}
