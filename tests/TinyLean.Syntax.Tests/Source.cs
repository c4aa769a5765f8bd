namespace TinyLean.Syntax.Tests;

/// <summary>What the tests share: trees and errors as text, and the repository's files.</summary>
internal static class Source
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    /// <summary>The prelude, the examples and the sample beside these tests.</summary>
    public static IEnumerable<string> LeanFiles() =>
        from folder in (string[])["src", "examples", "tests/TinyLean.Syntax.Tests"]
        where Directory.Exists(Path.Combine(Root, folder))
        from file in Directory.EnumerateFiles(Path.Combine(Root, folder), "*.lean", SearchOption.AllDirectories)
        where !Path.GetRelativePath(Root, file).Contains("artifacts", StringComparison.Ordinal)
        select file;

    /// <summary>A file that uses most of the grammar.</summary>
    public static string Sample { get; } = File.ReadAllText(Path.Combine(Root, "tests/TinyLean.Syntax.Tests/Sample.lean"));

    public static string Commands(SyntaxTree tree) =>
        string.Join('\n', tree.Declarations.Select(placed => TreeText.Of(placed.Declaration.Command)));

    /// <summary>All the errors, with offsets in the file.</summary>
    public static SyntaxError[] Errors(SyntaxTree tree) =>
    [
        .. tree.Declarations.SelectMany(placed =>
            placed.Declaration.Errors.Select(error => error with { Span = error.Span.Shift(placed.Start) })),
        .. tree.Errors,
    ];

    /// <summary>Everything that can be observed of a tree.</summary>
    public static string Everything(SyntaxTree tree) => string.Join(
        '\n',
        Commands(tree),
        string.Join(' ', Errors(tree).Select(error => error.ToString())),
        string.Join(' ', tree.Declarations.Select(placed => $"{placed.Start}:{placed.Declaration.Text}")),
        string.Join(' ', tree.Declarations.SelectMany(placed => placed.Declaration.Command.Shape()).Select(part => part.Span)));

    /// <summary>The tree of a text without its <c>$0</c>, and the offset of that.</summary>
    public static (SyntaxTree Tree, int Cursor) WithCursor(string text, bool isMarkdown = false) =>
        (SyntaxTree.Parse(text.Replace("$0", ""), isMarkdown), text.IndexOf("$0", StringComparison.Ordinal));

    public static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "TinyLean.Lsp.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}
