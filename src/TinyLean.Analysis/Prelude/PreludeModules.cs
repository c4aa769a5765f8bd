using System.Reflection;

namespace TinyLean.Analysis.Prelude;

/// <summary>The prelude, from the image that the build embeds. The paths of its sources are their module names.</summary>
internal static class PreludeModules
{
    private static readonly Image Image = LoadImage();
    private static readonly PreludeView Whole = new(Image, among: null);
    private static readonly Dictionary<string, Snapshot> Snapshots = [];

    /// <summary>The names of the modules, in order.</summary>
    public static IReadOnlyList<string> Modules => Image.Modules;

    public static bool IsModule(string path) => path.StartsWith(ConstantExtensions.PreludeRoot, StringComparison.Ordinal);

    public static string? TextOf(string module) => Image.Module(module)?.Text;

    public static SourceFile? SourceOf(string module) =>
        SnapshotOf(module) is { } snapshot ? new SourceFile(snapshot.Tree) : null;

    /// <summary>The source entry of a constant, with the index of its declaration in its module.</summary>
    public static (SourceEntry Source, int Index)? DeclarationOf(Constant constant) =>
        Image.Newest(SourceEntry.KeyOf(constant)) is (SourceEntry source, var index) ? (source, index) : null;

    public static Origin? OriginOf(Constant constant) =>
        DeclarationOf(constant) is var (source, index)
            ? new Origin(SnapshotOf(constant.Module)!, index, source)
            : null;

    /// <summary>A module of the prelude sees those that it imports. Every other sees them all.</summary>
    public static PreludeView SeenFrom(string module) =>
        IsModule(module) && Image.Module(module) is { } found ? ViewOf(found.Imports) : Whole;

    private static PreludeView ViewOf(string[] visible) => new(Image, [.. Modules.Select(module => visible.Contains(module))]);

    /// <summary>It is parsed when first needed, and checked only if someone waits for that.</summary>
    private static Snapshot? SnapshotOf(string module)
    {
        lock (Snapshots)
        {
            if (!Snapshots.TryGetValue(module, out var snapshot) && TextOf(module) is { } text)
            {
                var source = SourceFile.Parse(text, isMarkdown: false);
                Action<CheckRequest> checker = new IncrementalChecker().Check;
                var scope = new CommandScope(new Options());
                snapshot = new Snapshot(module, version: null, source, HeaderOf(source.Tree), scope, checker);
                Snapshots[module] = snapshot;
            }

            return snapshot;
        }
    }

    /// <summary>The imports have no targets, since what they bring comes from the image.</summary>
    private static List<Import> HeaderOf(SyntaxTree tree) =>
    [
        .. from placed in tree.Declarations.TakeWhile(placed => placed.Declaration.Command is ImportCommand).Index()
           let name = ((ImportCommand)placed.Item.Declaration.Command).Module
           select new Import(placed.Index, name.Span.Shift(placed.Item.Start), name.Text),
    ];

    private static Image LoadImage()
    {
        // The browser's build trims this assembly's image away, and brings a smaller one.
        const string Name = "prelude.image";
        using var resource = typeof(PreludeModules).Assembly.GetManifestResourceStream(Name)
            ?? Assembly.GetEntryAssembly()!.GetManifestResourceStream(Name)!;
        return new Image(ResourceMemory.Of(resource));
    }
}

/// <summary>The entries of the prelude, or of some of its modules.</summary>
internal sealed class PreludeView(Image image, bool[]? among)
{
    private readonly Dictionary<Key, Entry[]> found = [];
    private readonly Dictionary<int, Entry[]> tables = [];

    public Entry[] Find(Key key)
    {
        if (among is null)
        {
            return image.Find(key);
        }

        lock (found)
        {
            return found.TryGetValue(key, out var known) ? known : found[key] = image.Find(key, among);
        }
    }

    public IEnumerable<Entry> All(Table table)
    {
        lock (tables)
        {
            return tables.TryGetValue((int)table, out var known) ? known : tables[(int)table] = image.All(table, among);
        }
    }
}
