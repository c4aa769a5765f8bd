using System.Text.RegularExpressions;
using TinyLean.Analysis;

namespace TinyLean.Elaboration.Tests;

/// <summary>Checks source text against the prelude, as the command line does.</summary>
internal static partial class Source
{
    public static IReadOnlyList<Finding> Findings(string text, bool strict = false)
    {
        using var checker = new Checker(new CheckerSettings { Strict = strict });
        return checker.CheckAsync(text).GetAwaiter().GetResult();
    }

    /// <summary>The text gives exactly these messages, one below the other. Hints are left out.</summary>
    public static void Says(string text, string expected)
    {
        var shown = Findings(text).Where(finding => finding.Severity is not FindingSeverity.Hint);
        Assert.Equal(expected, string.Join('\n', shown.Select(finding => finding.Message)));
    }

    /// <summary>The text has an error on just those lines that end in <c>-- error: code</c>, and it has that code.</summary>
    public static void HasMarkedErrors(string text)
    {
        var marked = text.Split('\n').Index()
            .Select(line => (Line: line.Index + 1, Code: Marker().Match(line.Item).Groups[1].Value))
            .Where(mark => mark.Code != "");
        var errors = Findings(text).Where(finding => finding.Severity is FindingSeverity.Error).ToList();
        Assert.True(
            marked.SequenceEqual(errors.Select(error => (error.Line, error.Code)).Distinct()),
            $"The errors are:\n{string.Join('\n', errors.Select(error => $"{error.Line}: {error.Code}: {error.Message}"))}");
    }

    public static IEnumerable<Entry> Entries(string text)
    {
        using var workspace = new Workspace(new NoFiles(), WorkspaceMode.Batch);
        var snapshot = workspace.Open("sample", text);
        snapshot.Diagnostics();
        return [.. snapshot.Entries];
    }

    [GeneratedRegex(@"-- error: ([a-z-]+)\s*$")]
    private static partial Regex Marker();

    private sealed class NoFiles : IFileSystem
    {
        public byte[]? Read(string path) => null;

        public IEnumerable<string> SourceFilesUnder(string folder) => [];
    }
}
