namespace TinyLean.Analysis.Imports;

/// <summary>
/// Finds the file of a module: where the importer's project has it, in the importer's folder, in each folder above it, and then
/// in the workspace's roots.
/// </summary>
internal sealed class ModuleFinder(IReadOnlyList<string> roots, ProjectFinder projects, Func<string, Document> documentAt)
{
    public LakeProject? ProjectOf(Document document) => projects.ProjectOf(document.Path);

    /// <summary>The importer comes to depend on each path that is tried, since a file that appears there would win.</summary>
    public Document? Find(Document importer, DottedName module, string declarationText)
    {
        if (module.Segments.Any(segment => segment.Text is "" or "." or ".." || segment.Text.AsSpan().ContainsAny("/\\:\0")))
        {
            return null;
        }

        // Names are composed when they are read, while a file may have its name decomposed, or in the form that was written.
        var stem = string.Join(Path.DirectorySeparatorChar, module.Segments.Select(word => word.Text));
        var written = string.Join(
            Path.DirectorySeparatorChar,
            module.Segments.Select(word => declarationText[word.Span.Start..word.Span.End].Trim('«', '»')));
        string[] stems = System.Text.Ascii.IsValid(written) ? [stem] : [stem, written, Normalization.Decomposed(stem)];
        string[] extensions = [SourceFile.Extension, SourceFile.Extension.ToUpperInvariant()];
        var paths =
            from folder in (ProjectOf(importer)?.FoldersOf(module.Text) ?? []).Union(SearchFolders(importer.Path, roots))
            from spelling in stems
            from extension in extensions
            select Path.Join(folder, spelling + extension);
        foreach (var candidate in paths.Select(documentAt))
        {
            if (candidate.Dependents.Add(importer))
            {
                importer.Dependencies.Add(candidate);
            }

            if (candidate.Source is not null)
            {
                return candidate;
            }
        }

        return null;
    }

    public static IEnumerable<string> SearchFolders(string importer, IReadOnlyList<string> roots)
    {
        var own = Path.IsPathRooted(importer) ? Path.GetDirectoryName(importer) : null;
        for (var folder = own; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            yield return folder;
        }

        foreach (var root in roots)
        {
            yield return root;
        }
    }
}
