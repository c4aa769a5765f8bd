namespace TinyLean.Analysis.Workspaces;

internal enum WorkspaceMode
{
    /// <summary>Records facts for editor features, and re-checks only what an edit affects.</summary>
    Editor,

    /// <summary>Keeps only diagnostics and entries, and uses every processor. A changed file is checked afresh.</summary>
    Batch,
}

/// <param name="Options">What every file starts with, as from <c>--strict</c> and <c>-D</c>.</param>
/// <param name="Roots">The workspace folders.</param>
internal sealed record WorkspaceSettings(Options Options, IReadOnlyList<string> Roots)
{
    public static WorkspaceSettings Default { get; } = new(new Options(), []);
}
