namespace TinyLean.Environment.Entries;

/// <summary>
/// An entry that is found by the skeleton of a term. An image holds its path, and decodes its constant only once a term has
/// matched.
/// </summary>
internal abstract class IndexedEntry(Label[] path, Func<Constant> load) : Entry
{
    private Extension? latest;

    public Label[] Path { get; } = path;

    public Constant Constant => field ??= load();

    public int Priority { get; init; } = InstanceEntry.DefaultPriority;

    /// <summary>Whether it switches an earlier entry off, until its section ends.</summary>
    public bool IsRemoval { get; init; }

    /// <summary>
    /// Adds entries to a tree. Each remembers the tree that it was last added to and what came of that, so declarations that see
    /// the same entries share one tree, and one that sees a few more pays only for those.
    /// </summary>
    public static DiscriminationTree<IndexedEntry> Extend(DiscriminationTree<IndexedEntry> tree, Entry[] entries)
    {
        foreach (IndexedEntry entry in entries)
        {
            var known = entry.latest;
            tree = (known?.Before == tree ? known : entry.latest = new(tree, tree.Add(entry.Path, entry))).After;
        }

        return tree;
    }

    private sealed record Extension(DiscriminationTree<IndexedEntry> Before, DiscriminationTree<IndexedEntry> After);
}

internal sealed class InstanceEntry(string className, Label[] path, Func<Constant> load) : IndexedEntry(path, load)
{
    public const int DefaultPriority = 1000;
    public const int MiddlePriority = 500;

    public string ClassName { get; } = className;

    /// <summary>Whether this is a <c>default_instance</c>, tried only on a goal that nothing else will determine.</summary>
    public bool IsDefault { get; init; }

    /// <summary>Whether its type has an error, and so would match any goal.</summary>
    public bool IsBroken { get; init; }

    protected override Key[] ListKeys() => [new(Table.Instance, ClassName)];
}

/// <summary>A lemma or definition in one of the tactics' tables, under the outermost head of its pattern.</summary>
internal sealed class LemmaEntry(Table table, Label[] path, Func<Constant> load) : IndexedEntry(path, load)
{
    public Table Table { get; } = table;

    /// <summary>Which part of the statement the pattern is, as the table's owner counts them.</summary>
    public int Variant { get; init; }

    protected override Key[] ListKeys() => [new(Table, Label.HeadOf(Path))];
}
