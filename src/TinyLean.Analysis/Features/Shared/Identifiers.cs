namespace TinyLean.Analysis.Features.Shared;

/// <summary>Tells how a name must be written. It asks the parser, which alone knows the keywords.</summary>
internal static class Identifiers
{
    /// <summary>Whether the whole text is one segment of a name, with or without guillemets.</summary>
    public static bool IsOneWord(string text) =>
        SyntaxTree.ParseTerm(text, QueryKeyword.Check).Declarations
            is [{ Declaration: { Errors: [], Command: QueryCommand { Subject: Identifier identifier } } }]
        && identifier.Name.Segments is [{ IsMissing: false } word] && word.Span.Length == text.Length && !word.Text.Contains('.');

    /// <summary>One segment, in guillemets if it needs them.</summary>
    public static string Quote(string name) =>
        (name is [var letter] && char.IsAsciiLetter(letter)) || IsOneWord(name) ? name : $"«{name}»";
}
