using System.Text.RegularExpressions;

namespace TinyLean.Lsp.Documents;

/// <summary>The manual's section on each code of a diagnostic, as a page that stands alone.</summary>
internal static partial class ExplanationPages
{
    /// <summary>Its examples are tagged so that no editor checks them, and its links to the rest of the manual are plain text.</summary>
    public static string? Of(string code)
    {
        using var manual = new StreamReader(typeof(ExplanationPages).Assembly.GetManifestResourceStream("diagnostics.md")!);
        return Section().Matches(manual.ReadToEnd()).FirstOrDefault(section => section.Groups["code"].Value == code) is { } found
            ? $"# {code}\n{Link().Replace(found.Groups["body"].Value, "$1").Replace("```lean\n", "```lean4\n", StringComparison.Ordinal).TrimEnd()}\n"
            : null;
    }

    [GeneratedRegex(@"^### (?<code>\S+)\n(?<body>(?:(?!##).*\n)*)", RegexOptions.Multiline)]
    private static partial Regex Section();

    [GeneratedRegex(@"\[([^\]]+)\]\([\w.#-]+\)")]
    private static partial Regex Link();
}
