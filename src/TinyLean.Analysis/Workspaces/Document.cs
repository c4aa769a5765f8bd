namespace TinyLean.Analysis.Workspaces;

/// <summary>
/// What the workspace knows about a path, even one at which an import found nothing. Guarded by the workspace's lock.
/// </summary>
internal sealed class Document(string path)
{
    public string Path { get; } = path;

    /// <summary>Null while there is no such file.</summary>
    public SourceFile? Source { get; set; }

    /// <summary>The editor's version number. Null unless the document is open.</summary>
    public int? Version { get; set; }

    /// <summary>Null until it is asked for, and again once the document or one of its imports changes.</summary>
    public Snapshot? Snapshot { get; set; }

    /// <summary>The scope that its last snapshot started with.</summary>
    public CommandScope? Scope { get; set; }

    /// <summary>Carries results over from one snapshot to the next.</summary>
    public IncrementalChecker? Checker { get; set; }

    /// <summary>The documents whose snapshots looked for an import at this path.</summary>
    public HashSet<Document> Dependents { get; } = [];

    /// <summary>The reverse of <see cref="Dependents"/>.</summary>
    public List<Document> Dependencies { get; } = [];
}
