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
