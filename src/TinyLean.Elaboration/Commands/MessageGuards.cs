using System.Text.RegularExpressions;

namespace TinyLean.Elaboration.Commands;

/// <summary><c>#guard_msgs</c>: runs a command, and compares its messages with those in the doc comment, white space aside.</summary>
internal sealed partial class MessageGuards(Elaborator elaborator)
{
    private readonly Report report = elaborator.Report;

    public void Run(GuardMessagesCommand guard, Action<Command> elaborate)
    {
        var mark = report.Now;
        elaborate(guard.Body);
        var problems = report.ProblemsSince(mark).Where(found => found.Problem.Severity is not Severity.Hint).ToList();
        var compared = problems.Where(found => Treatment(guard, found.Problem.Severity) == "check")
            .Select(found => (found.Problem.Severity, Text: $"{Label(found.Problem.Severity)}: {found.Problem.Word(new(elaborator.Globals))}"))
            .ToList();
        var expected = Separator().Split(guard.Expected ?? "").Where(text => !string.IsNullOrWhiteSpace(text)).ToList();
        report.Silence(mark);
        problems.FindAll(found => Treatment(guard, found.Problem.Severity) == "pass").ForEach(found => report.Add(found.Span, found.Problem));
        if (compared.Count != expected.Count || !compared.Zip(expected).All(pair => Agrees(pair.First, pair.Second)))
        {
            var actual = compared.Count == 0 ? "no messages" : string.Join("\n---\n", compared.Select(message => message.Text));
            report.Add(guard.KeywordSpan, new Problem("guard", _ => $"#guard_msgs failed: the doc comment differs from\n{actual}"));
        }
    }

    /// <summary>Errors and warnings are worded otherwise than Lean's, so of those only the severity is compared.</summary>
    private static bool Agrees((Severity Severity, string Text) actual, string expected) => actual.Severity is Severity.Information
        ? Space().Replace(actual.Text, " ").Trim() == Space().Replace(expected, " ").Trim()
        : expected.TrimStart().StartsWith($"{Label(actual.Severity)}:", StringComparison.Ordinal);

    private static string Treatment(GuardMessagesCommand guard, Severity severity)
    {
        var filters = guard.Options.Where(option => option.Words[^1].Text is "all" or "info" or "warning" or "error").ToList();
        return filters.Find(option => option.Words[^1].Text == "all" || option.Words[^1].Text == Label(severity)) switch
        {
            null => filters.Count == 0 ? "check" : "pass",
            { Words: [var action, _] } => action.Text,
            _ => "check",
        };
    }

    private static string Label(Severity severity) => severity switch { Severity.Error => "error", Severity.Warning => "warning", _ => "info" };

    [GeneratedRegex(@"^---\s*$", RegexOptions.Multiline)]
    private static partial Regex Separator();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Space();
}
