namespace TinyLean.Analysis.Imports;

/// <summary>What the imports of a file bring in, and what is wrong with them.</summary>
internal sealed record LinkedImports(ImportedModules Modules, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>Checks the imported modules, or waits for those that another thread is checking.</summary>
    public static LinkedImports Link(IReadOnlyList<Import> imports)
    {
        var modules = ImportedModules.None;
        var diagnostics = new List<Diagnostic>();
        var earlier = new List<string>();
        if (imports.Count > 1)
        {
            CheckAhead(imports);
        }

        foreach (var import in imports)
        {
            var error = import.Error;
            if (import.Target is { } target)
            {
                var first = target.Diagnostics().FirstOrDefault(diagnostic => diagnostic.Severity is Severity.Error);
                Clash? clash = null;
                var includesEarlier = earlier.TrueForAll(path => target.Exports.Find(path) is not null);
                modules = includesEarlier ? target.Exports : modules.With(target, out clash);
                earlier.Add(target.Path);
                if (first is not null)
                {
                    error = ImportErrors.HasErrors(import, target, first);
                }
                else if (clash is not null)
                {
                    error = ImportErrors.Clash(import, clash);
                }
            }

            if (error is not null)
            {
                diagnostics.Add(error);
            }
        }

        return new LinkedImports(modules, diagnostics);
    }

    /// <summary>Puts a spare processor to work on the imports, from the last one up.</summary>
    private static void CheckAhead(IReadOnlyList<Import> imports) => SpareProcessors.TryStart(() =>
    {
        foreach (var import in imports.Reverse())
        {
            import.Target?.CheckUnlessBegun();
        }
    });
}
