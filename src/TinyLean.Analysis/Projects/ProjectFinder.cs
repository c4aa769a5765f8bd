namespace TinyLean.Analysis.Projects;

/// <summary>Finds the project of a file: the nearest folder above it with a lakefile. It remembers what it has read.</summary>
internal sealed class ProjectFinder(IFileSystem files)
{
    private readonly Dictionary<string, Folder> folders = [];

    public LakeProject? ProjectOf(string path)
    {
        var own = Path.IsPathRooted(path) ? Path.GetDirectoryName(path) : null;
        for (var folder = own; folder is not null; folder = Path.GetDirectoryName(folder))
        {
            if (!folders.TryGetValue(folder, out var known))
            {
                folders[folder] = known = Read(folder, null);
            }

            if (known.Project is not null)
            {
                return known.Project;
            }
        }

        return null;
    }

    /// <summary>Reads the lakefiles at the affected paths again. A project whose lakefile has changed becomes a new one.</summary>
    public void Reload(Func<string, bool> isAffected)
    {
        foreach (var (folder, known) in folders.ToList())
        {
            if (isAffected(Path.Join(folder, Lakefile.LeanName)) || isAffected(Path.Join(folder, Lakefile.TomlName)))
            {
                folders[folder] = Read(folder, known);
            }
        }
    }

    private static Lakefile Parse(string path, DecodedText decoded) => decoded switch
    {
        { Error: { } error } => Lakefile.Broken(error.Span, error.Message),
        _ => Lakefile.IsScript(path) ? LeanLakefile.Read(decoded.Text) : TomlLakefile.Read(decoded.Text),
    };

    /// <summary>As in Lake, the one written in Lean wins where there are both.</summary>
    private Folder Read(string folder, Folder? before) =>
        ReadLakefile(Path.Join(folder, Lakefile.LeanName), before)
        ?? ReadLakefile(Path.Join(folder, Lakefile.TomlName), before)
        ?? new Folder(null, [], null);

    private Folder? ReadLakefile(string path, Folder? before)
    {
        try
        {
            if (files.Read(path) is not { } bytes)
            {
                return null;
            }

            if (before?.LakefilePath == path && before.Content.AsSpan().SequenceEqual(bytes))
            {
                return before;
            }

            var decoded = DecodedText.Decode(bytes);
            return new Folder(path, bytes, new LakeProject(path, new SourceText(decoded.Text), Parse(path, decoded)));
        }
        catch (IOException failure)
        {
            return new Folder(null, [], new LakeProject(path, new SourceText(""), Lakefile.Broken(default, failure.Message)));
        }
    }

    private sealed record Folder(string? LakefilePath, byte[] Content, LakeProject? Project);
}
