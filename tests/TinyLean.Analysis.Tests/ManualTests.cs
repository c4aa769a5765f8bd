using System.Reflection;
using System.Text.RegularExpressions;

namespace TinyLean.Analysis.Tests;

/// <summary>
/// Each page is checked as one program. A line may end in <c>-- error: code</c>, <c>-- warning: code</c>,
/// <c>-- hint: code</c> or <c>-- output: text</c>, and must then give just that. No other line may give an error.
/// </summary>
public sealed partial class ManualTests
{
    private static readonly string Root = typeof(ManualTests).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "Repository").Value!;

    public static TheoryData<string> Pages =>
    [
        "README.md",
        .. Directory.GetFiles(Path.Join(Root, "docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}").Order(),
    ];

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task A_page_does_what_it_says(string page)
    {
        var faults = await FaultsAsync(Read(page));
        Assert.True(faults is [], string.Join('\n', faults));
    }

    [Theory]
    [InlineData("def n : Nat := true", "2: not marked: error: type-mismatch")]
    [InlineData("def n : Nat := 1 -- error: type-mismatch", "2: not given: error: type-mismatch")]
    [InlineData("def n : Nat := 1 -- warning: sorry", "2: not given: warning: sorry")]
    [InlineData("#eval 1 + 1 -- output: 3", "2: not given: output: 3", "2: not marked: output: 2")]
    public async Task A_page_that_is_wrong_is_caught(string line, params string[] faults) =>
        Assert.Equal(faults, await FaultsAsync($"```lean\n{line}\n```\n"));

    [Fact]
    public void The_codes_in_the_manual_are_those_in_the_source()
    {
        var inSource =
            from project in Directory.GetDirectories(Path.Join(Root, "src"), "TinyLean.*")
            from file in Directory.GetFiles(project, "*.cs", SearchOption.AllDirectories)
            from use in CodeInSource().Matches(File.ReadAllText(file))
            select use.Groups["code"].Value;
        var inManual = CodeHeading().Matches(Read("docs/diagnostics.md")).Select(heading => heading.Groups["code"].Value);
        Assert.Equal(string.Join(' ', inSource.Distinct().Order()), string.Join(' ', inManual.Order()));
    }

    private static string Read(string page) => File.ReadAllText(Path.Join(Root, page));

    private static async Task<string[]> FaultsAsync(string page)
    {
        using var checker = new Checker();
        var given = (await checker.CheckAsync(page, "Page.md"))
            .Select(finding => (finding.Line, Says: Describe(finding))).ToList();
        var marked = page.Split('\n').Index()
            .Select(line => (Line: line.Index + 1, Says: Marker().Match(line.Item).Groups["says"].Value.TrimEnd()))
            .Where(mark => mark.Says != "").ToList();
        var unmarked = given.Except(marked).Where(found => found.Says.StartsWith("error", StringComparison.Ordinal)
            || (found.Says.StartsWith("output", StringComparison.Ordinal) && marked.Exists(mark => mark.Line == found.Line)));
        return
        [
            .. marked.Except(given).Select(mark => $"{mark.Line}: not given: {mark.Says}"),
            .. unmarked.Select(found => $"{found.Line}: not marked: {found.Says}"),
        ];
    }

    private static string Describe(Finding finding) => finding.Severity is FindingSeverity.Info
        ? $"output: {Spaces().Replace(finding.Message, " ")}"
        : $"{finding.Severity.ToString().ToLowerInvariant()}: {finding.Code}";

    /// <summary>A marker in backquotes is prose about markers.</summary>
    [GeneratedRegex(@"(?<!`)-- (?<says>(error|warning|hint|output): .*)")]
    private static partial Regex Marker();

    /// <summary>The literal that is the code of a Problem, a SyntaxError or a Diagnostic, or a constant for one.</summary>
    [GeneratedRegex(
        """
          Plain\( \s* "(?<code>[a-z-]+)"
        | new(\ Problem)?\( \s* "(?<code>[a-z-]+)", \s* ((_|printer)\ => | answer | word)
        | (Severity\.\w+ | SyntaxError\([^";]*), \s* "(?<code>[a-z-]+)",
        | \( "(?<code>[a-z-]+)", \s* Severity\.
        | \bCode\ =\ "(?<code>[a-z-]+)"
        | Fault\.\w+\ =>\ "(?<code>[a-z-]+)"
        | =>\ \("(?<code>[a-z-]+)",\ Severity\.
        """,
        RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex CodeInSource();

    [GeneratedRegex(@"^### (?<code>\S+)", RegexOptions.Multiline)]
    private static partial Regex CodeHeading();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
