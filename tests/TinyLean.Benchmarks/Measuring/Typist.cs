using System.Diagnostics;
using System.Text.Json.Nodes;

namespace TinyLean.Benchmarks;

/// <summary>What it costs to work on one document. Each run is a new server.</summary>
internal sealed class Typist(Bench bench, string label, string text, string firstName, string lastName, string extension = ".lean")
{
    private const int Keystrokes = 100;
    private const int KeystrokesToWarmUp = 20;

    private readonly string path = bench.Write($"typing/{Suite.FileName(label)}{extension}", text);

    public Series Opening { get; } = new($"opening {label}");

    public Series NearTheTop { get; } = new(label);

    public Series AtTheEnd { get; } = new(label);

    public Series Hover { get; } = new(label);

    public Series Completion { get; } = new(label);

    public static void Alternate(int runs, params Typist[] typists)
    {
        for (var round = 0; round < runs; round++)
        {
            foreach (var typist in typists.Where(typist => typist.Opening.Failure is null))
            {
                typist.Run();
            }
        }
    }

    /// <summary>The place after the third letter of the name, where it is last used.</summary>
    public Position InLastUse(string name)
    {
        var before = text.AsSpan(0, text.LastIndexOf($"{name} ", StringComparison.Ordinal) + 3);
        return new(before.Count('\n'), before.Length - before.LastIndexOf('\n') - 1);
    }

    private static Cost Time(Action action)
    {
        var start = Stopwatch.GetTimestamp();
        action();
        return new(Stopwatch.GetElapsedTime(start).TotalSeconds);
    }

    private static Cost Repeat(Func<Cost> measure) =>
        Cost.Median([.. Enumerable.Range(0, Keystrokes).Select(_ => measure()).ToList().Skip(KeystrokesToWarmUp)]);

    /// <summary>Misspells a name and mends it, and gives the mean cost of the two keystrokes.</summary>
    private static Cost Type(Editor editor, Position place) => new(Time(() =>
    {
        editor.Replace(place, 0, "q");
        editor.WaitUntilChecked(shouldHaveErrors: true);
        editor.Replace(place, 1, "");
        editor.WaitUntilChecked();
    }).Seconds / 2);

    /// <summary>Asks after an edit, as an editor does, so that no answer can be left from the time before.</summary>
    private static Cost Ask(Editor editor, string method, Position place, string expected)
    {
        Type(editor, place);
        JsonNode? answer = null;
        var cost = Time(() => answer = editor.Ask(method, place));
        return answer?.ToJsonString().Contains(expected, StringComparison.Ordinal) == true
            ? cost
            : throw new RunFailedException($"{method}: the answer does not mention {expected}");
    }

    private void Run()
    {
        try
        {
            using var editor = new Editor(bench.Settings.TinyLean, bench.Folder, bench.Settings.TimeLimit);
            editor.Initialize();

            // The server's start-up is no part of opening the document.
            editor.Open(Path.Combine(bench.Folder, "first.lean"), ProcessRows.UsingNat);
            editor.WaitUntilChecked();
            Opening.Add(Time(() =>
            {
                editor.Open(path, text);
                editor.WaitUntilChecked();
            }));

            var (top, end) = (InLastUse(firstName), InLastUse(lastName));
            NearTheTop.Add(Repeat(() => Type(editor, top)));
            AtTheEnd.Add(Repeat(() => Type(editor, end)));
            Hover.Add(Repeat(() => Ask(editor, "textDocument/hover", end, lastName)));
            Completion.Add(Repeat(() => Ask(editor, "textDocument/completion", end, lastName)));
        }
        catch (RunFailedException failure)
        {
            Opening.Failure = NearTheTop.Failure = AtTheEnd.Failure = Hover.Failure = Completion.Failure = failure.Message;
        }
    }
}
