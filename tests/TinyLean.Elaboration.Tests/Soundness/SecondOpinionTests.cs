using System.Text.RegularExpressions;
using TinyLean.Analysis;
using TinyLean.Kernel.Tests;

namespace TinyLean.Elaboration.Tests;

/// <summary>The second checker accepts what the kernel has admitted.</summary>
public partial class SecondOpinionTests
{
    private static readonly string Root = FindRoot(AppContext.BaseDirectory);

    [Fact]
    public void The_prelude_is_checked_again() => AssertAccepted(PreludeModules.SeenFrom("").All(Table.Symbol), atLeast: 2_000);

    [Fact]
    public void The_examples_and_the_manual_are_checked_again()
    {
        var manual = Directory.EnumerateFiles(Path.Combine(Root, "docs"), "*.md")
            .Select(page => string.Concat(Samples().Matches(File.ReadAllText(page)).Select(sample => sample.Groups[1].Value)));
        var examples = Directory.EnumerateFiles(Path.Combine(Root, "examples"), "*.lean").Select(File.ReadAllText);
        AssertAccepted(manual.Concat(examples).SelectMany(Source.Entries), atLeast: 150);
    }

    private static void AssertAccepted(IEnumerable<Entry> entries, int atLeast)
    {
        var constants = entries.OfType<Symbol>().Select(symbol => symbol.Constant).Distinct()
            .Where(constant => constant is { Lapse: null, Basis: null or { IsUnchecked: false } });
        var verdicts = LargeStack.Run(() => constants.ToLookup(SecondChecker.Judge, constant => constant.Name));
        Assert.Equal("", string.Join(' ', verdicts[Opinion.Refused]));
        Assert.InRange(verdicts[Opinion.Accepted].Count(), atLeast, int.MaxValue);
        Assert.True(verdicts[Opinion.Undecided].Count() * 100 <= verdicts[Opinion.Accepted].Count(), string.Join(' ', verdicts[Opinion.Undecided]));
    }

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "TinyLean.Lsp.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);

    [GeneratedRegex("^```lean\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Samples();
}
