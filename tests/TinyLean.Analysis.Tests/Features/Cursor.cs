namespace TinyLean.Analysis.Tests;

/// <summary>A project whose main file is open, with a cursor where its text had <c>$0</c>.</summary>
internal sealed class Cursor : IDisposable
{
    public const string Numbers = "inductive N where\n| Z\n| S (n : N)\nopen N\n";

    public const string Point =
        "structure Point where\n  /-- Across. -/\n  x : Nat\n  y : Nat\ndef Point.sum (p : Point) : Nat := p.x + p.y\n";

    /// <param name="closed">Files that are only on disk.</param>
    public Cursor(string marked, params (string Name, string Text)[] closed)
    {
        Array.ForEach(closed, file => Project.Files[file.Name] = file.Text);
        Workspace.Configure(Workspace.Settings with { Roots = [Path.GetDirectoryName(MemoryFiles.PathOf(Project.Main))!] });
        Offset = Math.Max(marked.IndexOf("$0", StringComparison.Ordinal), 0);
        Snapshot = Project.Open(marked.Replace("$0", "", StringComparison.Ordinal));
    }

    public Project Project { get; } = new();

    public Workspace Workspace => Project.Workspace;

    public Snapshot Snapshot { get; }

    public int Offset { get; }

    public Span All => new(0, Snapshot.Text.Length);

    /// <summary>The line of a place, with the place in «».</summary>
    public static string Show(Snapshot snapshot, Span span)
    {
        var line = snapshot.Text.LineSpan(snapshot.Text.LineOf(span.Start));
        var (before, after) = (snapshot.Text[line with { End = span.Start }], snapshot.Text[line with { Start = span.End }]);
        return $"{before}«{snapshot.Text[span]}»{after}".Trim();
    }

    public void Dispose() => Project.Dispose();
}
