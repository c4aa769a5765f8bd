namespace TinyLean.Lsp;

/// <summary>Loads the checker, the prelude and the serializer on another core while the protocol starts.</summary>
internal static class WarmUp
{
    private const string Sample = """
        ```lean
        inductive Count where
          | none
          | more (rest : Count)

        def size : Count → Nat
          | .none => 0
          | .more rest => size rest + 1

        theorem size_none : size .none = 0 := by simp [size]
        def open_question (count : Count) : Count := _
        ```
        """;

    public static void Start() => _ = Task.Run(async () =>
    {
        using var workspace = new Workspace(DiskFileSystem.Instance);
        var checking = workspace.Open("warm-up", Sample, isMarkdown: true).DiagnosticsAsync();
        Codec.Prepare(typeof(PublishDiagnosticsParams), typeof(DidChangeTextDocumentParams), typeof(TextDocumentPositionParams));
        await checking;
    });
}
