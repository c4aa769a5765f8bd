namespace TinyLean.Analysis.Workspaces;

/// <summary>
/// The files that are being worked on: open buffers over a file system. Every change gives the document and those that import
/// it new snapshots, and cancels the checking of their old ones. No method waits for checking, and any thread may call them.
/// A path is an absolute file path, the name of a prelude module, or any other name for a buffer that has no file.
/// </summary>
internal sealed class Workspace(IFileSystem files, WorkspaceMode mode = WorkspaceMode.Editor, WorkspaceSettings? settings = null)
    : IDisposable
{
    private readonly Lock gate = new();
    private readonly Dictionary<string, Document> documents = new(
        OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);

    private readonly ProjectFinder projects = new(files);

    /// <summary>
    /// An open document's diagnostics, now and then while a long check runs and once at its end. Reports come one at a time and
    /// never for a superseded snapshot or a closed document. Handlers run under the workspace's lock and must not block.
    /// </summary>
    public event Action<Snapshot, IReadOnlyList<Diagnostic>>? DiagnosticsChanged;

    /// <summary>The part of an open document that is still to be checked, on the same terms. The last report is empty.</summary>
    public event Action<Snapshot, Area>? ProgressChanged;

    /// <summary>An open document is to be checked again because a file that it imports has changed. On the same terms.</summary>
    public event Action? ImportChanged;

    public WorkspaceSettings Settings { get; private set; } = settings ?? WorkspaceSettings.Default;

    public IFileSystem Files => files;

    public void Configure(WorkspaceSettings settings)
    {
        lock (gate)
        {
            if (!settings.IsSameAs(Settings))
            {
                Settings = settings;
                Refresh([.. documents.Values]);
            }
        }
    }

    /// <summary>
    /// Opens a buffer, which wins over the file, and starts checking it. The path decides if it is Markdown by default.
    /// </summary>
    public Snapshot Open(string path, string text, int version = 0, bool? isMarkdown = null) =>
        Open(path, SourceFile.Parse(text, isMarkdown ?? SourceFile.IsMarkdown(path)), version);

    public Snapshot Open(string path, SourceFile source, int version = 0)
    {
        lock (gate)
        {
            var document = documents.TryGetValue(path, out var known) ? known : documents[path] = new Document(path);
            (document.Source, document.Version) = (source, version);
            Refresh([document]);
            return document.Snapshot!;
        }
    }

    /// <summary>Applies the changes in turn and starts checking. Null if the document is not open.</summary>
    public Snapshot? Edit(string path, int version, params IReadOnlyList<TextChange> changes)
    {
        lock (gate)
        {
            if (documents.GetValueOrDefault(path) is not { Version: not null, Source.Tree: var tree })
            {
                return null;
            }

            var edited = LargeStack.Run(() => changes.Aggregate(tree, (current, change) => change.ApplyTo(current)));
            return Open(path, new SourceFile(edited), version);
        }
    }

    /// <summary>Drops a buffer. Those that import it go back to the file.</summary>
    public void Close(string path)
    {
        lock (gate)
        {
            if (documents.TryGetValue(path, out var document))
            {
                (document.Source, document.Version) = (Load(path, document.Source), null);
                Refresh([document]);
                if (document.Dependents.Count == 0)
                {
                    documents.Remove(path);
                }
            }
        }
    }

    /// <summary>Says that a file was created, changed or deleted, or that a folder was.</summary>
    public void FileChanged(string path)
    {
        lock (gate)
        {
            var folder = Path.TrimEndingDirectorySeparator(path) + Path.DirectorySeparatorChar;
            Reread(other => documents.Comparer.Equals(other, path) || other.StartsWith(folder, StringComparison.Ordinal));
        }
    }

    /// <summary>Catches up with every change on disk that nobody has told of.</summary>
    public void RereadFiles()
    {
        lock (gate)
        {
            Reread(Path.IsPathRooted);
        }
    }

    /// <summary>
    /// The current snapshot of a buffer, a file or a prelude module. One that is not open is checked only once awaited.
    /// </summary>
    public Snapshot? Find(string path)
    {
        lock (gate)
        {
            if (documents.TryGetValue(path, out var known))
            {
                return SnapshotOf(known);
            }
        }

        // Parsing outside the lock lets several files load at once.
        if (Load(path) is not { } source)
        {
            return null;
        }

        lock (gate)
        {
            documents.TryAdd(path, new Document(path) { Source = source });
            return SnapshotOf(documents[path]);
        }
    }

    public IReadOnlyList<Snapshot> OpenDocuments()
    {
        lock (gate)
        {
            // Taking a snapshot can add documents, so the list is made first.
            var open = documents.Values.Where(document => document.Version is not null).ToList();
            return open.ConvertAll(document => SnapshotOf(document)!);
        }
    }

    /// <summary>The open documents, what they import, and every source file under the roots, in order of path.</summary>
    public IReadOnlyList<Snapshot> AllDocuments()
    {
        var paths = Settings.Roots.SelectMany(files.SourceFilesUnder).ToList();
        lock (gate)
        {
            paths.AddRange(documents.Keys.Where(path => !PreludeModules.IsModule(path)));
        }

        return [.. paths.Distinct(documents.Comparer).Order(StringComparer.Ordinal).Select(Find).OfType<Snapshot>()];
    }

    /// <summary>Cancels all checking.</summary>
    public void Dispose()
    {
        lock (gate)
        {
            foreach (var document in documents.Values)
            {
                document.Snapshot?.Supersede();
            }

            documents.Clear();
        }
    }

    private SourceFile? Load(string path)
    {
        if (PreludeModules.IsModule(path))
        {
            return PreludeModules.SourceOf(path);
        }

        return Path.IsPathRooted(path) ? SourceFile.Load(files, path) : null;
    }

    private Document DocumentAt(string path) =>
        documents.TryGetValue(path, out var known) ? known : documents[path] = new Document(path) { Source = Load(path) };

    /// <summary>Refreshes the closed files at the affected paths that have changed, and the files of changed projects.</summary>
    private void Reread(Func<string, bool> isAffected)
    {
        projects.Reload(isAffected);
        var stale = new List<Document>();
        foreach (var document in documents.Values)
        {
            var source = document.Version is null && isAffected(document.Path) ? Load(document.Path, document.Source) : document.Source;
            var hasMoved = document.Snapshot is { } snapshot && snapshot.Project != projects.ProjectOf(document.Path);
            if (hasMoved || !ReferenceEquals(source, document.Source))
            {
                document.Source = source;
                stale.Add(document);
            }
        }

        Refresh(stale);
    }

    /// <summary>
    /// The file's present content: the old one if it is the same, or else an edit of it where it can be, so that unchanged
    /// declarations keep their trees.
    /// </summary>
    private SourceFile? Load(string path, SourceFile? before)
    {
        try
        {
            if (before is { ReadError: null, Tree: var tree } && tree.IsMarkdown == SourceFile.IsMarkdown(path)
                && Path.IsPathRooted(path) && files.Read(path) is { } bytes
                && DecodedText.Decode(bytes) is { Error: null, Text: var text })
            {
                return text == tree.Text.Content
                    ? before
                    : before with { Tree = LargeStack.Run(() => new TextChange(null, text).ApplyTo(tree)) };
            }
        }
        catch (IOException)
        {
            // Loading it afresh words the error.
        }

        return Load(path);
    }

    /// <summary>
    /// Drops the snapshots of the changed documents and all that depend on them, and starts on those that are open.
    /// </summary>
    private void Refresh(List<Document> stale)
    {
        var (seen, changed) = (new HashSet<Document>(stale), stale.Count);
        for (var index = 0; index < stale.Count; index++)
        {
            stale.AddRange(stale[index].Dependents.Where(seen.Add));
        }

        foreach (var document in stale)
        {
            document.Snapshot?.Supersede();
            document.Snapshot = null;
            foreach (var dependency in document.Dependencies)
            {
                // A path with no file is forgotten with its last dependent, or typing an import would leave one for each prefix.
                if (dependency.Dependents.Remove(document) && dependency is { Source: null, Dependents.Count: 0 })
                {
                    documents.Remove(dependency.Path);
                }
            }

            document.Dependencies.Clear();
        }

        foreach (var document in stale)
        {
            if (document.Version is not null)
            {
                SnapshotOf(document)!.StartChecking();
            }
        }

        if (stale.Skip(changed).Any(importer => importer.Version is not null))
        {
            ImportChanged?.Invoke();
        }
    }

    private Snapshot? SnapshotOf(Document document)
    {
        if (document is { Snapshot: null, Source: not null })
        {
            new ImportGraph(new ModuleFinder(Settings.Roots, projects, DocumentAt), TakeSnapshot).Build(document);
        }

        return document.Snapshot;
    }

    private Snapshot TakeSnapshot(Document document, IReadOnlyList<Import> imports)
    {
        var syntax = SyntaxScope.Importing(
            [.. imports.Select(import => import.Target?.Tree).OfType<SyntaxTree>().Select(tree => tree.ScopeBefore(tree.Declarations.Count))]);
        if (document.Source is { Tree: var parsed } && !syntax.IsSameAs(parsed.ScopeBefore(0)))
        {
            document.Source = document.Source with { Tree = LargeStack.Run(() => parsed.Within(syntax)) };
        }

        Action<CheckRequest> checker = mode is WorkspaceMode.Batch ? BatchCheck.Run : (document.Checker ??= new()).Check;
        var isWatched = document.Version is not null && (DiagnosticsChanged is not null || ProgressChanged is not null);
        Reporter.Listener? listener = isWatched ? Report : null;
        var project = projects.ProjectOf(document.Path);
        var options = Settings.OptionsOf(document.Path, project);
        options = imports.Any(import => import.LacksPackage) ? MissingPackages.Restrict(options) : options;

        // Results are reused only under the very same scope.
        document.Scope = document.Scope is { } known && IsSame(known.Options, options) ? known : new CommandScope(options);
        checker = Lakefile.IsScript(document.Path) ? SkipCheck : checker;
        var folder = project?.Root ?? Path.GetDirectoryName(document.Path)!;
        Func<string, byte[]>? readFile = files is IConfinedReader reader ? path => reader.ReadInside(folder, path) : null;
        void Check(CheckRequest request) => checker(request with { ReadFile = readFile });
        return new Snapshot(document.Path, document.Version, document.Source!, imports, document.Scope, Check, listener)
        {
            Project = project,
        };
    }

    private static bool IsSame(Options first, Options second) =>
        first == second with { Printing = first.Printing } && first.Printing.SequenceEqual(second.Printing);

    private static void SkipCheck(CheckRequest request)
    {
        var nothing = new DeclarationResult(request.Scope, [], [], [], []);
        Outcome?[] outcomes =
            [.. request.Tree.Declarations.Select(placed => new Outcome(placed.Declaration, request.Scope, nothing, []))];
        request.Announce(new(outcomes, new long[outcomes.Length], outcomes.Length, request.Surroundings, EntryIndex.Empty, 0, 0));
    }

    private void Report(Snapshot snapshot, Area pending, IReadOnlyList<Diagnostic>? diagnostics)
    {
        lock (gate)
        {
            if (snapshot.IsSuperseded)
            {
                return;
            }

            if (diagnostics is not null)
            {
                DiagnosticsChanged?.Invoke(snapshot, [.. diagnostics.Where(diagnostic => diagnostic.IsShownInEditor)]);
            }

            ProgressChanged?.Invoke(snapshot, pending);
        }
    }
}
