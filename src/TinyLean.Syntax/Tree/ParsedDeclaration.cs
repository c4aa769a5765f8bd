namespace TinyLean.Syntax.Tree;

/// <summary>
/// One command with its own text and mistakes. Nothing in it depends on where it stands in the file, so an edit
/// elsewhere keeps the same object, and with it everything that was computed from it.
/// </summary>
internal sealed class ParsedDeclaration(string text, Command command, IReadOnlyList<SyntaxError> errors, SyntaxTable? table = null)
{
    /// <summary>The users' syntax that it was parsed with.</summary>
    public SyntaxTable Table { get; } = table ?? SyntaxTable.Empty;

    /// <summary>From the command's first token, or its doc comment, to its last.</summary>
    public string Text { get; } = text;

    public Command Command { get; } = command;

    public IReadOnlyList<SyntaxError> Errors { get; } = errors;
}

/// <summary>
/// A mistake in the text. Its code is <c>syntax</c>, <c>unsupported</c>, <c>limit</c> or <c>encoding</c>. For a look-alike
/// character, <c>Replacement</c> is the text that should stand in the span.
/// </summary>
internal sealed record SyntaxError(Span Span, string Code, string Message, string? Replacement = null);
