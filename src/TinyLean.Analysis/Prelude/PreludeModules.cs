namespace TinyLean.Analysis.Prelude;

/// <summary>The prelude, from the image that the build embeds. The paths of its sources are their module names.</summary>
internal static class PreludeModules
{
    private static readonly Image Image = LoadImage();
    private static readonly PreludeView Whole = new(Image, Image.EntryCount);
    private static readonly Dictionary<string, Snapshot> Snapshots = [];

    /// <summary>The names of the modules, in order.</summary>
    public static IReadOnlyList<string> Modules => Image.Modules;

    public static bool IsModule(string path) => path.StartsWith(ConstantExtensions.PreludeRoot, StringComparison.Ordinal);

    public static string? TextOf(string module) => Image.Module(module)?.Text;

    public static SourceFile? SourceOf(string module) =>
        SnapshotOf(module) is { } snapshot ? new SourceFile(snapshot.Tree) : null;

    public static Origin? OriginOf(Constant constant) =>
        Image.Newest(SourceEntry.KeyOf(constant)) is (SourceEntry source, var index)
            ? new Origin(SnapshotOf(constant.Module)!, index, source)
            : null;

    /// <summary>A module of the prelude sees those before it. Every other sees them all.</summary>
    public static PreludeView SeenFrom(string module) =>
        IsModule(module) && Image.Module(module) is var (firstEntry, _) ? new PreludeView(Image, firstEntry) : Whole;

    /// <summary>It is parsed when first needed, and checked only if someone waits for that.</summary>
    private static Snapshot? SnapshotOf(string module)
    {
        lock (Snapshots)
        {
            if (!Snapshots.TryGetValue(module, out var snapshot) && TextOf(module) is { } text)
            {
                var source = SourceFile.Parse(text, isMarkdown: false);
                Action<CheckRequest> checker = new IncrementalChecker().Check;
                snapshot = new Snapshot(module, version: null, source, imports: [], new CommandScope(new Options()), checker);
                Snapshots[module] = snapshot;
            }

            return snapshot;
        }
    }

    private static Image LoadImage()
    {
        using var resource = typeof(PreludeModules).Assembly.GetManifestResourceStream("prelude.image")!;
        var bytes = GC.AllocateUninitializedArray<byte>((int)resource.Length);
        resource.ReadExactly(bytes);
        return new Image(bytes);
    }
}

/// <summary>The first so many entries of the prelude.</summary>
internal sealed class PreludeView(Image image, int count)
{
    private readonly Entry[]?[] tables = new Entry[]?[(int)Table.Source + 1];

    public Entry[] Find(Key key) => image.Find(key, count);

    public IEnumerable<Entry> All(Table table) => tables[(int)table] ??= [.. image.All(table, count)];
}
