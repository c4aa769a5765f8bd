namespace TinyLean.Cli.Checking;

/// <summary>
/// A line at the foot of the terminal that says where a long run has got to, and is wiped before anything is printed.
/// </summary>
internal sealed class ProgressLine(Terminal terminal, int fileCount, bool isShown)
{
    private const int QuietMilliseconds = 400;
    private const int RedrawMilliseconds = 100;

    private long nextDraw = System.Environment.TickCount64 + QuietMilliseconds;

    public void WaitFor(Job job, int index)
    {
        var wasDrawn = false;
        while (isShown && Task.WaitAny([job.Result], (int)Math.Max(nextDraw - System.Environment.TickCount64, 0)) < 0)
        {
            var place = job.Snapshot is { Pending.Spans: [var pending, ..], Text: var text }
                ? $", line {text.LineOf(pending.Start) + 1} of {text.LineCount}"
                : "";
            var count = fileCount > 1 ? $"[{index + 1}/{fileCount}] " : "";

            // With wrapping off, a long name cannot leave a second line behind.
            Draw($"\e[?7l{terminal.Paint($"{count}Checking {Wording.Printable(job.Input.Name)}{place}", Style.Faint)}\e[?7h");
            wasDrawn = true;
            nextDraw = System.Environment.TickCount64 + RedrawMilliseconds;
        }

        if (wasDrawn)
        {
            Draw("");
        }
    }

    private void Draw(string line)
    {
        terminal.Output.Write($"\r\e[K{line}");
        terminal.Output.Flush();
    }
}
