using System.Collections.Immutable;

namespace TinyLean.Analysis;

/// <summary>A name that two imported modules both declare.</summary>
internal sealed record Clash(string Name, string Earlier, string Later);

/// <summary>
/// A set of checked modules that is closed under imports, with the entries that they export. It is persistent, so each module of
/// a long chain adds only its own entries to what it was given.
/// </summary>
internal sealed class ImportedModules
{
    private readonly ImmutableDictionary<string, Snapshot> modules;

    private ImportedModules(ImmutableDictionary<string, Snapshot> modules, EntryIndex index) => (this.modules, Index) = (modules, index);

    public static ImportedModules None { get; } = new(ImmutableDictionary<string, Snapshot>.Empty, EntryIndex.Empty);

    public EntryIndex Index { get; }

    public Snapshot? Find(string module) => modules.GetValueOrDefault(module);

    /// <summary>Adds a module, after those that it imports and that are not here yet.</summary>
    public ImportedModules With(Snapshot module, out Clash? clash)
    {
        clash = null;
        if (modules.ContainsKey(module.Path))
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
        return new ImportedModules(result.modules.Add(module.Path, module), result.Index.Add(0, exported));
    }

    private Clash? ClashWith(Symbol symbol) =>
        IsOwnName(symbol)
        && Index.Find(new Key(Table.Symbol, symbol.Name)).Cast<Symbol>().FirstOrDefault(other => other.Name == symbol.Name && IsOwnName(other)) is { } rival
            ? new Clash(symbol.Name, rival.Constant.Module, symbol.Constant.Module)
            : null;

    /// <summary>Instances are left out because their names are mostly generated, and nothing refers to them.</summary>
    private static bool IsOwnName(Symbol symbol) =>
        symbol.Kind is SymbolKind.Declared or SymbolKind.Protected && !symbol.Constant.Traits.IsInstance;
}

/// <summary>What the imports of a file bring in, and what is wrong with them.</summary>
internal sealed record LinkedImports(ImportedModules Modules, IReadOnlyList<Diagnostic> Diagnostics)
{
    private static readonly SemaphoreSlim SpareProcessors = new(Environment.ProcessorCount - 1);

    /// <summary>Checks the imported modules, or waits for those that another thread is checking.</summary>
    public static LinkedImports Link(IReadOnlyList<Import> imports)
    {
        var (modules, diagnostics, earlier) = (ImportedModules.None, new List<Diagnostic>(), new List<string>());
        if (imports.Count > 1)
        {
            CheckAhead(imports);
        }

        foreach (var import in imports)
        {
            var error = import.Error;
            if (import.Target is { } target)
            {
                var first = target.Diagnostics().FirstOrDefault(diagnostic => diagnostic.Gravity is Gravity.Error);
                Clash? clash = null;
                modules = earlier.TrueForAll(path => target.Exports.Find(path) is not null) ? target.Exports : modules.With(target, out clash);
                earlier.Add(target.Path);
                error = first is not null ? ImportErrors.HasErrors(import, target, first) : clash is null ? null : ImportErrors.Clash(import, clash);
            }

            if (error is not null)
            {
                diagnostics.Add(error);
            }
        }

        return new LinkedImports(modules, diagnostics);
    }

    /// <summary>Puts a spare processor to work on the imports, from the last one up.</summary>
    private static void CheckAhead(IReadOnlyList<Import> imports)
    {
        if (SpareProcessors.Wait(0))
        {
            LargeStack.Start(() =>
            {
                foreach (var import in imports.Reverse())
                {
                    import.Target?.CheckUnlessBegun();
                }

                SpareProcessors.Release();
            });
        }
    }
}
