namespace TinyLean.Analysis.Workspaces;

/// <summary>The content of a file: its tree, and the error from reading or decoding it, if there was one.</summary>
internal sealed record SourceFile(SyntaxTree Tree, SyntaxError? ReadError = null)
{
    public const string Extension = ".lean";
    public const string Unreadable = "unreadable";

    public static bool IsSource(string path) => path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase) || IsMarkdown(path);

    public static bool IsMarkdown(string path) =>
        path.EndsWith(".md", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith(".markdown", StringComparison.OrdinalIgnoreCase);

    public static SourceFile Parse(string text, bool isMarkdown) =>
        new(LargeStack.Run(() => SyntaxTree.Parse(text, isMarkdown, SpareProcessors.TryStart)));

    public static SourceFile Decode(byte[] bytes, bool isMarkdown)
    {
        var decoded = DecodedText.Decode(bytes);
        return Parse(decoded.Text, isMarkdown) with { ReadError = decoded.Error };
    }

    /// <summary>Null if there is no such file.</summary>
    public static SourceFile? Load(IFileSystem files, string path)
    {
        try
        {
            return files.Read(path) is { } bytes ? Decode(bytes, IsMarkdown(path)) : null;
        }
        catch (IOException failure)
        {
            var error = new SyntaxError(default, Unreadable, $"cannot read the file: {failure.Message}");
            return Parse("", isMarkdown: false) with { ReadError = error };
        }
    }
}
