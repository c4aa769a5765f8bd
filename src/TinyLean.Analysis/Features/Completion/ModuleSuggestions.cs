namespace TinyLean.Analysis.Features.Completion;

/// <summary>The modules that a file could import.</summary>
internal static class ModuleSuggestions
{
    private const int MostFiles = 5_000;

    public static void Offer(SuggestionList list, Workspace workspace, Snapshot importer, string qualifier)
    {
        IReadOnlyList<string> roots = [.. importer.Project?.SourceFolders ?? [], .. workspace.Settings.Roots];
        var folders = ModuleFinder.SearchFolders(importer.Path, roots).ToList();
        var searched = roots.Any(root => IsUnder(root, importer.Path)) ? roots : roots.Concat(folders.Take(1));
        var modules =
            from path in searched.SelectMany(workspace.Files.SourceFilesUnder).Distinct().Take(MostFiles)
            where path != importer.Path && !SourceFile.IsMarkdown(path) && !Lakefile.IsScript(path)
            let folder = roots.Concat(folders).First(folder => IsUnder(folder, path))
            from start in folders.Where(start => IsUnder(start, path) && start.Length >= folder.Length)
            select ModuleName.Of(path, start);
        var matching = modules.Where(module => module.StartsWith(qualifier, StringComparison.Ordinal));
        foreach (var rest in matching.Order(StringComparer.Ordinal).Select(module => module[qualifier.Length..]))
        {
            list.Offer(rest, Fit.Exact, () => new(string.Join('.', rest.Split('.').Select(Identifiers.Quote)), NameKind.Module));
        }
    }

    private static bool IsUnder(string folder, string path)
    {
        var prefix = Path.EndsInDirectorySeparator(folder) ? folder : folder + Path.DirectorySeparatorChar;
        return path.StartsWith(prefix, StringComparison.Ordinal);
    }
}
