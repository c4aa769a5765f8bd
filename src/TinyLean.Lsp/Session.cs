namespace TinyLean.Lsp;

/// <summary>The state of one client's connection.</summary>
internal sealed class Session(IFileSystem files, Addresses addresses, Client client) : IDisposable
{
    private readonly Lock gate = new();

    public Workspace Workspace { get; } = new(files);

    public Addresses Addresses => addresses;

    public Client Client => client;

    public Settings Settings { get; private set; } = new();

    public void Apply(Settings settings)
    {
        lock (gate)
        {
            Settings = settings;
            var options = new Options { Strict = settings.Strict };
            Workspace.Configure(Workspace.Settings with { Options = options, AutoImplicit = settings.AutoImplicit });
        }
    }

    public void ChangeRoots(IEnumerable<DocumentUri> added, IEnumerable<DocumentUri> removed)
    {
        lock (gate)
        {
            var roots = Workspace.Settings.Roots.Except(Folders(removed)).Union(Folders(added));
            Workspace.Configure(Workspace.Settings with { Roots = [.. roots] });
        }
    }

    /// <summary>A client that can check versions is told those that the edits are for. A closed file has none.</summary>
    public object EditOf(params IEnumerable<FileEdits> files) => client.Supports("workspace.workspaceEdit.documentChanges")
        ? new
        {
            DocumentChanges =
                from file in files
                select new
                {
                    TextDocument = new { Uri = addresses.UriOf(file.Snapshot.Path), file.Snapshot.Version },
                    Edits = file.Edits.Select(file.Snapshot.Text.Translate),
                },
        }
        : new WorkspaceEdit
        {
            Changes = files.ToDictionary(
                file => addresses.UriOf(file.Snapshot.Path), file => file.Edits.Select(file.Snapshot.Text.Translate)),
        };

    public void Dispose() => Workspace.Dispose();

    private IEnumerable<string> Folders(IEnumerable<DocumentUri> uris) =>
        uris.Select(addresses.PathOf).Where(Path.IsPathRooted).Select(Path.TrimEndingDirectorySeparator);
}
