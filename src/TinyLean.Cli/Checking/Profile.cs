using System.Diagnostics;

namespace TinyLean.Cli.Checking;

/// <summary><c>--profile</c>: where the time of a check went.</summary>
internal sealed class Profile
{
    private const int Shown = 10;
    private const int LongestText = 60;

    private readonly long start = Stopwatch.GetTimestamp();
    private readonly List<(string File, CheckedDeclaration Declaration)> slowest = [];
    private int lines;

    public void Add(string file, Snapshot snapshot)
    {
        lines += snapshot.Text.LineCount;
        slowest.AddRange(snapshot.DeclarationsAsync().GetAwaiter().GetResult()
            .OrderByDescending(declaration => declaration.Elapsed).Take(Shown).Select(declaration => (file, declaration)));
    }

    public void Write(TextWriter output)
    {
        var seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
        output.WriteLine($"Checked {lines} lines in {seconds:0.00} s, or {lines / seconds:0} lines a second. The slowest declarations:");
        foreach (var (file, declaration) in slowest.OrderByDescending(entry => entry.Declaration.Elapsed).Take(Shown))
        {
            var keyword = declaration.Syntax.Command is DefinitionCommand definition ? definition.KeywordSpan.Start : 0;
            var head = declaration.Syntax.Text[keyword..].Split('\n', '\r')[0];
            var place = $"{file}:{declaration.Snapshot.Text.LineOf(declaration.Start + keyword) + 1}";
            var text = head.EnumerateRunes().Count() > LongestText ? $"{string.Concat(head.EnumerateRunes().Take(LongestText))}…" : head;
            output.WriteLine(Wording.Printable($"{declaration.Elapsed.TotalMilliseconds,7:0} ms  {place}  {text}"));
        }
    }
}
