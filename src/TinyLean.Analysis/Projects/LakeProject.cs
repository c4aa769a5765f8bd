namespace TinyLean.Analysis.Projects;

/// <summary>An option with its value, as <c>set_option</c> and <c>-D</c> take them.</summary>
internal sealed record OptionSetting(string Name, string Value);

/// <summary>What a lakefile says about the package as a whole, or about one of its libraries or executables.</summary>
/// <param name="SourceFolder">Relative to the package's source folder, or for the package to the project's root.</param>
/// <param name="Roots">The modules that belong to it, with their submodules.</param>
internal sealed record LakeTarget(string SourceFolder, IReadOnlyList<string> Roots, IReadOnlyList<OptionSetting> Options)
{
    public static LakeTarget Default { get; } = new("", [], []);

    public bool Has(string module) =>
        Roots.Any(root => module == root || module.StartsWith(root + ".", StringComparison.Ordinal));

    /// <summary>The options among the arguments that Lake would pass to Lean.</summary>
    public static IEnumerable<OptionSetting> OptionsAmong(IEnumerable<string> arguments) =>
        from definition in arguments.Select((argument, index) => argument switch
        {
            "-D" => arguments.ElementAtOrDefault(index + 1),
            ['-', 'D', .. var rest] => rest,
            _ => null,
        })
        let parts = definition?.Split('=', 2)
        where parts is [_, _]
        select new OptionSetting(parts[0], parts[1]);
}

/// <summary>What TinyLean uses of a lakefile.</summary>
/// <param name="Packages">The names of the packages that it requires.</param>
internal sealed record Lakefile(LakeTarget Package, IReadOnlyList<LakeTarget> Targets, IReadOnlyList<string> Packages)
{
    public const string TomlName = "lakefile.toml";
    public const string LeanName = "lakefile.lean";

    public static Lakefile Empty { get; } = new(LakeTarget.Default, [], []);

    /// <summary>Why the file could not be read, in which case it counts as empty.</summary>
    public SyntaxError? Error { get; init; }

    public static Lakefile Broken(Span span, string reason) => Empty with { Error = new SyntaxError(span, "project", reason) };

    /// <summary>Whether this is the path of a lakefile written in Lean, which is read but never checked.</summary>
    public static bool IsScript(string path) => Path.GetFileName(path.AsSpan()) is LeanName;
}

/// <summary>A folder with a lakefile, which says where modules are and which options they start with.</summary>
internal sealed class LakeProject(string lakefilePath, SourceText text, Lakefile lakefile)
{
    public string Root { get; } = Path.GetDirectoryName(lakefilePath)!;

    public bool RequiresPackages => lakefile.Packages.Count > 0;

    /// <summary>What each file of the project is told if the lakefile is broken.</summary>
    public Diagnostic? Problem => lakefile.Error is { Span: var span, Code: var code, Message: var reason }
        ? new Diagnostic(
            default,
            Severity.Warning,
            code,
            $"{Path.GetFileName(lakefilePath)}:{text.LineOf(span.Start) + 1} cannot be read, "
                + $"so the project's folders and options are not applied: {reason}",
            Related: new RelatedLocation(lakefilePath, text, span, reason))
        : null;

    /// <summary>Inner ones come first.</summary>
    public IEnumerable<string> SourceFolders =>
        lakefile.Targets.Append(LakeTarget.Default).Select(FolderOf).Distinct().OrderByDescending(folder => folder.Length);

    /// <summary>Where Lake would look for a module.</summary>
    public IEnumerable<string> FoldersOf(string module) =>
        lakefile.Targets.Where(target => target.Has(module)).Append(LakeTarget.Default).Select(FolderOf);

    /// <summary>Whether a module would be one of the project's own, as far as the first segment of its name tells.</summary>
    public bool Declares(string firstSegment) =>
        lakefile.Targets.Any(target => target.Roots.Any(root => root.Split('.')[0] == firstSegment));

    /// <summary>Lean's defaults, then the package's options, then those of the file's target.</summary>
    public Options OptionsOf(string path, Options options)
    {
        var own = lakefile.Targets.FirstOrDefault(target => target.Has(ModuleName.Of(path, FolderOf(target))));
        var settings = lakefile.Package.Options.Concat(own?.Options ?? [])
            .Select(setting => setting.Name.StartsWith("weak.", StringComparison.Ordinal)
                ? setting with { Name = setting.Name["weak.".Length..] }
                : setting);

        // Setting `autoImplicit` sets `relaxedAutoImplicit` too, so it goes first. Most of Lean's options mean nothing here.
        return settings.OrderBy(setting => setting.Name != "autoImplicit").Aggregate(
            options with { AutoImplicit = true, RelaxedAutoImplicit = true },
            (current, setting) => current.Set(setting.Name, setting.Value, out _));
    }

    private string FolderOf(LakeTarget target)
    {
        var folder = Path.Combine(Root, lakefile.Package.SourceFolder, target.SourceFolder);
        return folder.Contains('\0') ? Root : Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
    }
}

internal static class ModuleName
{
    public static string Unquote(string name) => name.Replace("«", "").Replace("»", "");

    /// <summary>The name of the module in a file, for an import that is looked up in a folder.</summary>
    public static string Of(string path, string folder) =>
        Path.ChangeExtension(Path.GetRelativePath(folder, path), null).Replace(Path.DirectorySeparatorChar, '.');
}
