using System.Text.RegularExpressions;
using TinyLean.Syntax;

namespace TinyLean.Lsp.Tests;

public partial class GrammarTests
{
    [Fact]
    public void The_textmate_grammar_has_the_parsers_keywords_and_no_others()
    {
        var grammar = JObject.Parse(File.ReadAllText(Path.Join(AppContext.BaseDirectory, "tinylean.tmLanguage.json")));

        var highlighted = grammar.SelectTokens("repository.keywords.patterns[*].match")
            .SelectMany(pattern => Alternatives().Match((string)pattern!).Groups[1].Value.Split('|'))
            .Select(Regex.Unescape)
            .ToList();

        var missing = SyntaxTree.Keywords.Except(highlighted).ToList();
        var extra = highlighted.Except(SyntaxTree.Keywords).ToList();
        Assert.True(
            missing is [] && extra is [], $"Missing: {string.Join(' ', missing)}. Not keywords: {string.Join(' ', extra)}.");
    }

    /// <summary>Each rule lists its words in its first capturing group.</summary>
    [GeneratedRegex(@"\((?!\?)([^()]*)\)")]
    private static partial Regex Alternatives();
}
