namespace TinyLean.Analysis.Tests;

/// <summary>A workspace over files in memory, edited by replacing one piece of text with another.</summary>
internal sealed class Project : IDisposable
{
    public const string Main = "Main.lean";

    private int version;

    public Project(WorkspaceMode mode = WorkspaceMode.Editor) => Workspace = new Workspace(Files, mode);

    public MemoryFiles Files { get; } = new();

    public Workspace Workspace { get; }

    /// <summary>A line for each diagnostic that an editor shows: <c>line:column code: text</c>.</summary>
    public static string Describe(Snapshot snapshot) =>
        Describe(snapshot, snapshot.Diagnostics().Where(diagnostic => diagnostic.IsShownInEditor));

    public static string Describe(Snapshot snapshot, IEnumerable<Diagnostic> diagnostics) => string.Join(
        '\n',
        from diagnostic in diagnostics
        let start = snapshot.Text.CodePointPositionOf(diagnostic.Span.Start)
        select $"{start.Line + 1}:{start.Column + 1} {diagnostic.Code}: {diagnostic.Text}");

    public Snapshot this[string name] => Workspace.Find(MemoryFiles.PathOf(name))!;

    public string Report(string name = Main) => Describe(this[name]);

    public IEnumerable<string> Codes(string name = Main) =>
        this[name].Diagnostics().Where(diagnostic => diagnostic.IsShownInEditor).Select(diagnostic => diagnostic.Code);

    public Snapshot Open(string text, string name = Main) => Workspace.Open(MemoryFiles.PathOf(name), text, ++version);

    /// <summary>Replaces the first occurrence, and does not wait for checking.</summary>
    public Snapshot Replace(string old, string replacement, string name = Main)
    {
        var start = this[name].Text.Content.IndexOf(old, StringComparison.Ordinal);
        Assert.True(start >= 0, $"'{old}' is not in {name}");
        return Replace(new Span(start, start + old.Length), replacement, name);
    }

    public Snapshot Replace(Span span, string replacement, string name = Main)
    {
        var text = this[name].Text;
        var change = new TextChange((text.PositionOf(span.Start), text.PositionOf(span.End)), replacement);
        return Workspace.Edit(MemoryFiles.PathOf(name), ++version, change)!;
    }

    /// <summary>Changes or deletes a file behind the editor's back, and then says so.</summary>
    public void Save(string name, string? text)
    {
        Files[name] = text;
        Workspace.FileChanged(MemoryFiles.PathOf(name));
    }

    public void Dispose() => Workspace.Dispose();
}
