using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;

namespace TinyLean.Analysis.Tests;

/// <summary>The manual's page on the prelude agrees with the prelude.</summary>
public sealed partial class PageTests
{
    private static readonly string Root = typeof(PageTests).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "Repository").Value!;

    private static readonly string Library = Path.Join(Root, "src/TinyLean.Prelude/Library");

    /// <summary>The part for users. What follows it names things of the build.</summary>
    private static readonly string Page = File.ReadAllText(Path.Join(Root, "docs/prelude.md")).Split("## Changing it")[0];

    [Fact]
    public void It_lists_every_folder() => Assert.Equal(
        Directory.GetDirectories(Library).Select(Path.GetFileName).Order(),
        Folder().Matches(Page).Select(link => link.Groups["name"].Value).Order());

    [Fact]
    public async Task Every_name_that_it_quotes_exists()
    {
        string[] tactics = ["simp", "decide"];
        var names = QuotedName().Matches(Page).Select(quote => quote.Groups["name"].Value).Except(tactics).ToList();
        Assert.NotEmpty(names);

        using var checker = new Checker();
        var findings = await checker.CheckAsync(string.Join('\n', names.Select(name => $"#check @{name}")));
        Assert.Empty(findings.Where(finding => finding.Severity is FindingSeverity.Error).Select(finding => names[finding.Line - 1]));
    }

    [Fact]
    public void There_are_as_many_lemmas_as_it_says()
    {
        var claimed = int.Parse(LemmaCount().Match(Page).Groups["count"].Value, NumberStyles.AllowThousands, CultureInfo.InvariantCulture);
        var lemmas = Directory.GetFiles(Library, "*.lean", SearchOption.AllDirectories).Sum(file => Theorem().Count(File.ReadAllText(file)));
        Assert.InRange(lemmas, claimed, claimed * 3 / 2);
    }

    [GeneratedRegex(@"\]\(\.\./src/TinyLean\.Prelude/Library/(?<name>\w+)\)")]
    private static partial Regex Folder();

    [GeneratedRegex(@"(?<!`)`(?<name>[A-Za-z][\w.]+[?!']?)`")]
    private static partial Regex QuotedName();

    [GeneratedRegex(@"over (?<count>[\d,]+) lemmas")]
    private static partial Regex LemmaCount();

    [GeneratedRegex(@"^(@\[.*?\] )?(protected )?theorem ", RegexOptions.Multiline)]
    private static partial Regex Theorem();
}
