using System.Collections.Concurrent;

namespace TinyLean.Analysis.Tests;

public sealed class WorkspaceTests : IDisposable
{
    /// <summary>It runs until it is cancelled.</summary>
    private const string Endless = """
        partial def spin (n : Nat) : Nat := spin n
        set_option maxHeartbeats 0 in
        example : spin 0 = 0 := by native_decide
        """;

    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    private readonly Project project = new();

    public void Dispose() => project.Dispose();

    [Fact]
    public async Task A_slow_declaration_blocks_neither_requests_above_it_nor_typing()
    {
        var slow = project.Open($"def a := 1\n{Endless}\ndef b := 2");
        var below = slow.DeclarationAtAsync(slow.Text.Length);
        Assert.Equal("def a := 1", (await slow.DeclarationAtAsync(0).WaitAsync(Patience))!.Syntax.Text);
        Assert.False(below.IsCompleted);

        var quick = project.Replace("spin 0 = 0 := by native_decide", "True := b");
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => below.WaitAsync(Patience));
        Assert.Equal("undefined-variable", Assert.Single(await quick.DiagnosticsAsync().WaitAsync(Patience)).Code);
        Assert.NotNull(await slow.DeclarationAtAsync(0));
    }

    [Fact]
    public async Task An_error_is_published_before_a_slow_declaration_below_it_ends()
    {
        var published = new TaskCompletionSource<Diagnostic>();
        project.Workspace.DiagnosticsChanged += (_, diagnostics) =>
            diagnostics.ToList().ForEach(found => published.TrySetResult(found));
        var snapshot = project.Open($"def a := nothing\n{Endless}");
        Assert.Equal("nothing", snapshot.Text[(await published.Task.WaitAsync(Patience)).Span]);
        Assert.False(snapshot.Pending.IsEmpty);
    }

    [Fact]
    public async Task Reports_come_in_order_of_version_and_end_with_nothing_pending()
    {
        var reports = new ConcurrentQueue<(int? Version, Area Pending)>();
        project.Workspace.ProgressChanged += (snapshot, pending) => reports.Enqueue((snapshot.Version, pending));
        var last = project.Open("def a := 1");
        for (var edit = 0; edit < 50; edit++)
        {
            last = project.Replace("1", "1 + 1");
        }

        await last.DiagnosticsAsync();
        Assert.Equal(reports.OrderBy(report => report.Version), reports);
        Assert.Equal((last.Version, Area.Empty), reports.Last());
    }

    [Fact]
    public void Universe_hints_are_not_published_and_strictness_makes_them_errors()
    {
        var published = "not yet";
        project.Workspace.DiagnosticsChanged += (_, diagnostics) =>
            published = string.Join(' ', diagnostics.Select(found => found.Code));
        Assert.Equal(Severity.Hint, Assert.Single(project.Open("def T : Type := Type").Diagnostics()).Severity);
        Assert.Equal("", published);

        project.Workspace.Configure(new WorkspaceSettings(new Options { Strict = true }, []));
        Assert.Equal(Severity.Error, Assert.Single(project[Project.Main].Diagnostics()).Severity);
        Assert.Equal("universe", published);
    }

    [Fact]
    public async Task A_declaration_sees_what_is_above_it_even_after_later_edits()
    {
        var first = project.Open("def a := 1\ndef b := 2\ndef c := 3");
        var middle = await first.DeclarationAsync(1);
        await project.Replace("def a", "def z").DiagnosticsAsync();
        Assert.Equal(["a"], Own(middle.Environment));
        Assert.Equal(["a", "b"], Own(middle.EnvironmentAfter));

        static IEnumerable<string> Own(FileEnvironment environment) =>
            environment.All<Symbol>(Table.Symbol)
                .Where(symbol => !symbol.Constant.IsFromPrelude)
                .Select(symbol => symbol.Name)
                .Order();
    }

    [Theory]
    [InlineData("own", "Main.lean")]
    [InlineData("imported", "Library.lean")]
    [InlineData("Nat", "prelude:")]
    public async Task A_constant_leads_to_its_name_in_its_module(string name, string module)
    {
        project.Files["Library.lean"] = "-- first\ndef imported := 1";
        var last = await project.Open("import Library\ndef own := 1\ndef last := 2").DeclarationAsync(2);
        var origin = last.OriginOf(last.CreateGlobals().Resolve(name)[0].Constant)!;
        Assert.Contains(module, origin.Snapshot.Path);
        Assert.Equal(name, origin.Snapshot.Text[origin.NameSpan]);
    }

    [Fact]
    public void An_unsound_proof_links_to_the_culprit()
    {
        project.Files["Library.lean"] = "def loop (n : Nat) : Nat := loop n\ndef user := loop 0";
        var related = Assert.Single(project.Open("import Library\ntheorem t : user = user := rfl").Diagnostics()).Related!;
        Assert.Equal((MemoryFiles.PathOf("Library.lean"), "loop"), (related.Path, related.Source[related.Span]));
    }

    [Fact]
    public void All_documents_are_the_open_ones_and_those_under_the_roots()
    {
        (project.Files["A.lean"], project.Files["sub/B.md"], project.Files["notes.txt"]) = ("", "", "");
        project.Workspace.Configure(new WorkspaceSettings(new Options(), [MemoryFiles.Root]));
        project.Workspace.Open("untitled:1", "import Nowhere");
        var names = project.Workspace.AllDocuments().Select(snapshot => Path.GetFileName(snapshot.Path));
        Assert.Equal(["A.lean", "B.md", "untitled:1"], names);
    }

    [Fact]
    public void A_document_that_is_not_open_cannot_be_edited()
    {
        project.Open("def a := 1");
        project.Workspace.Close(MemoryFiles.PathOf(Project.Main));
        Assert.Null(project.Workspace.Edit(MemoryFiles.PathOf(Project.Main), 2, new TextChange(null, "")));
        Assert.Empty(project.Workspace.OpenDocuments());
    }
}
