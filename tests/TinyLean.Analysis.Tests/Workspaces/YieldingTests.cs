namespace TinyLean.Analysis.Tests;

/// <summary>Checking with no threads, as in a browser. The tests take each turn themselves.</summary>
public sealed class YieldingTests
{
    private const string Text = "def a := 1\ndef b := a + 1\ndef c := b + 1\n#eval c\n";

    [Fact]
    public Task A_check_gives_way_between_declarations() => WithoutThreads((workspace, turns) =>
    {
        var snapshot = workspace.Open("main", Text);
        var lines = new List<int>();
        while (turns.TakeOne())
        {
            lines.Add(snapshot.Pending.Spans.Sum(span => snapshot.Text[span].Count('\n')));
        }

        Assert.Equal([3, 2, 1, 0], lines);
        Assert.Equal("3", OutputOf(snapshot));
    });

    [Fact]
    public Task An_edit_between_turns_cancels_the_rest() => WithoutThreads((workspace, turns) =>
    {
        var old = workspace.Open("main", Text);
        turns.TakeOne();
        var pending = old.Pending;

        var edited = workspace.Edit("main", 1, new TextChange(null, Text.Replace("a := 1", "a := 5", StringComparison.Ordinal)))!;
        while (turns.TakeOne())
        {
        }

        Assert.Equal(pending, old.Pending);
        Assert.True(old.DiagnosticsAsync().IsCanceled);
        Assert.Equal("7", OutputOf(edited));
    });

    [Fact]
    public Task An_importer_waits_without_blocking() => WithoutThreads((workspace, turns) =>
    {
        var library = workspace.Open(Path.Join(MemoryFiles.Root, "Library.lean"), Text);
        var importer = workspace.Open(Path.Join(MemoryFiles.Root, "Main.lean"), "import Library\n");

        turns.TakeOne();
        turns.TakeOne();

        Assert.False(library.Pending.IsEmpty);
        Assert.False(importer.DiagnosticsAsync().IsCompleted);
    });

    private static string OutputOf(Snapshot snapshot) => Assert.Single(snapshot.Diagnostics()).Text;

    /// <summary>Off xunit's synchronization context, under which a turn would go on in another thread.</summary>
    private static Task WithoutThreads(Action<Workspace, Turns> test) => Task.Run(() =>
    {
        var turns = new Turns();
        Scheduler.Current = turns;
        using var workspace = new Workspace(new MemoryFiles());
        test(workspace, turns);
    });

    private sealed class Turns : Scheduler
    {
        private readonly Queue<Action> jobs = [];

        public override bool HasThreads => false;

        public override bool IsOnLargeStack => true;

        public override bool ShouldYield => true;

        public override void Start(Action job) => jobs.Enqueue(job);

        public bool TakeOne()
        {
            jobs.TryDequeue(out var job);
            job?.Invoke();
            return job is not null;
        }
    }
}
