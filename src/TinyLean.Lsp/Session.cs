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

    public void Dispose() => Workspace.Dispose();

    private IEnumerable<string> Folders(IEnumerable<DocumentUri> uris) =>
        uris.Select(addresses.PathOf).Where(Path.IsPathRooted).Select(Path.TrimEndingDirectorySeparator);
}
