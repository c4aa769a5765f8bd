using System.Text.RegularExpressions;

namespace TinyLean.Lsp.Documents;

/// <summary>The manual's section on each code of a diagnostic, as a page that stands alone.</summary>
internal static partial class ExplanationPages
{
    /// <summary>
    /// Its examples are tagged so that no editor checks them, and its links to the rest of the manual are plain text.
    /// </summary>
    public static string? Of(string code)
    {
        using var manual = new StreamReader(typeof(ExplanationPages).Assembly.GetManifestResourceStream("diagnostics.md")!);
        var body = Section().Matches(manual.ReadToEnd().ReplaceLineEndings("\n"))
            .FirstOrDefault(section => section.Groups["code"].Value == code)?.Groups["body"].Value
            .Replace("```lean\n", "```lean4\n", StringComparison.Ordinal);
        return body is null ? null : $"# {code}\n{Link().Replace(body, "$1").TrimEnd()}\n";
    }

    [GeneratedRegex(@"^### (?<code>\S+)\n(?<body>(?:(?!##).*\n)*)", RegexOptions.Multiline)]
    private static partial Regex Section();

    [GeneratedRegex(@"\[([^\]]+)\]\([\w.#-]+\)")]
    private static partial Regex Link();
}
