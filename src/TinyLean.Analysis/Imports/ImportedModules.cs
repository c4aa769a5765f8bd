namespace TinyLean.Analysis.Imports;

/// <summary>A name that two imported modules both declare.</summary>
internal sealed record Clash(string Name, string Earlier, string Later);

/// <summary>
/// A set of checked modules that is closed under imports, with the entries that they export. It is persistent, so each module of
/// a long chain adds only its own entries to what it was given.
/// </summary>
internal sealed class ImportedModules
{
    private readonly HashTrie<string, Snapshot> modules;

    private ImportedModules(HashTrie<string, Snapshot> modules, EntryIndex index) =>
        (this.modules, Index) = (modules, index);

    public static ImportedModules None { get; } = new(HashTrie<string, Snapshot>.Empty, EntryIndex.Empty);

    public EntryIndex Index { get; }

    public Snapshot? Find(string module) => modules.Find(module);

    /// <summary>Adds a module, after those that it imports and that are not here yet.</summary>
    public ImportedModules With(Snapshot module, out Clash? clash)
    {
        clash = null;
        if (Find(module.Path) is not null)
        {
            return this;
        }

        var result = this;
        foreach (var import in module.Imports)
        {
            if (import.Target is { } target)
            {
                result = result.With(target, out var deeper);
                clash ??= deeper;
            }
        }

        var exported = module.Entries.Where(entry => entry.Section is null).ToList();
        clash ??= exported.OfType<Symbol>().Select(result.ClashWith).FirstOrDefault(found => found is not null);
        return new ImportedModules(result.modules.With(module.Path, module), result.Index.Add(0, exported));
    }

    private Clash? ClashWith(Symbol symbol)
    {
        if (!IsOwnName(symbol))
        {
            return null;
        }

        var rival = Index.Find(new Key(Table.Symbol, symbol.Name)).Cast<Symbol>()
            .FirstOrDefault(other => other.Name == symbol.Name && IsOwnName(other));
        return rival is null ? null : new Clash(symbol.Name, rival.Constant.Module, symbol.Constant.Module);
    }

    /// <summary>Instances are left out because their names are mostly generated, and nothing refers to them.</summary>
    private static bool IsOwnName(Symbol symbol) =>
        symbol.Kind is SymbolKind.Declared or SymbolKind.Protected && !symbol.Constant.Traits.IsInstance;
}
