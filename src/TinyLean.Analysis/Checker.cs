namespace TinyLean.Analysis;

/// <summary>
/// Checks TinyLean source from another program. It remembers each text by its path, so checking a changed text costs only what
/// the change affects, and texts can import one another. Any thread may call it.
/// </summary>
public sealed class Checker : IDisposable
{
    private readonly Workspace workspace;

    /// <summary>Creates a checker with no texts.</summary>
    /// <exception cref="ArgumentException">An option is unknown or has a value of the wrong kind.</exception>
    public Checker(CheckerSettings? settings = null)
    {
        settings ??= new CheckerSettings();
        var options = new Options { Strict = settings.Strict };
        OptionSetting[] definitions = [.. settings.Options.Select(option => new OptionSetting(option.Key, option.Value))];
        foreach (var (name, value) in definitions)
        {
            options.Set(name, value, out var error);
            if (error is not null)
            {
                throw new ArgumentException(error, nameof(settings));
            }
        }

        workspace = new Workspace(settings.Files ?? new NoFiles(), settings: new(options, []) { Definitions = definitions });
    }

    /// <summary>
    /// Checks a text, which from now on stands for the file at that path. A path in <c>.md</c> makes it Markdown.
    /// </summary>
    /// <returns>All findings in order of position. Bad source gives findings, never an exception.</returns>
    /// <exception cref="OperationCanceledException">It was cancelled, or the text or an import was replaced.</exception>
    public async Task<IReadOnlyList<Finding>> CheckAsync(
        string text, string path = "Main.lean", CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        cancellation.ThrowIfCancellationRequested();
        path = Path.GetFullPath(path);
        var snapshot = workspace.Edit(path, 0, new TextChange(null, text)) ?? workspace.Open(path, text);
        using var stop = cancellation.Register(() => workspace.Close(path));
        var diagnostics = await snapshot.DiagnosticsAsync(cancellation).ConfigureAwait(false);
        return [.. diagnostics.Select(diagnostic => Finding.From(snapshot.Text, diagnostic))];
    }

    /// <summary>
    /// Forgets the text given for a path, or what was read from it, so that the next import reads the file afresh.
    /// </summary>
    public void Forget(string path) => workspace.Close(Path.GetFullPath(path));

    /// <summary>Stops all checking.</summary>
    public void Dispose() => workspace.Dispose();

    private sealed class NoFiles : IFileSystem
    {
        public byte[]? Read(string path) => null;

        public IEnumerable<string> SourceFilesUnder(string folder) => [];
    }
}

/// <summary>How a <see cref="Checker"/> checks.</summary>
public sealed record CheckerSettings
{
    /// <summary>Whether lapses are errors in programs too, as with <c>--strict</c>.</summary>
    public bool Strict { get; init; }

    /// <summary>Values by name, as <c>set_option</c> takes them.</summary>
    public IReadOnlyDictionary<string, string> Options { get; init; } = new Dictionary<string, string>();

    /// <summary>
    /// Where imports are read from. Without it the checker reads no file, and only its own texts can be imported.
    /// </summary>
    public IFileSystem? Files { get; init; }
}
