namespace TinyLean.Prelude;

/// <summary>A message about a file, in the form that editors and MSBuild recognise.</summary>
internal sealed record BuildMessage(string Path, int Line, int Column, Severity Severity, string Text)
{
    public bool IsProblem => Severity is Severity.Error or Severity.Warning;

    public override string ToString() => $"{Path}:{Line + 1}:{Column + 1}: {Severity.ToString().ToLowerInvariant()}: {Text}";
}

/// <summary>A file of the prelude. <c>Data/List.lean</c> is the module <c>Data.List</c>.</summary>
internal sealed class SourceModule(string name, string path)
{
    private const string ImportKeyword = "import ";

    private bool isBeingResolved;

    public string Name { get; } = name;

    public string Path { get; } = path;

    public string Text { get; } = File.ReadAllText(path).ReplaceLineEndings("\n");

    public List<SourceModule> Imports { get; } = [];

    /// <summary>The length of the longest chain of imports from here, this module included.</summary>
    private int Depth { get; set; }

    /// <summary>
    /// Every module under a folder, each after its imports. Sorting by depth and name keeps two modules in the same order
    /// whatever others are added, so a module is checked with its imports' entries in the order that users see them in.
    /// </summary>
    public static List<SourceModule> ReadAll(string folder, List<BuildMessage> messages)
    {
        var modules = Directory.EnumerateFiles(folder, "*.lean", SearchOption.AllDirectories).Order(StringComparer.Ordinal)
            .Select(path => new SourceModule(NameOf(System.IO.Path.GetRelativePath(folder, path)), path))
            .ToDictionary(module => module.Name);
        foreach (var module in modules.Values)
        {
            module.Resolve(modules, messages);
        }

        return [.. modules.Values.OrderBy(module => module.Depth).ThenBy(module => module.Name, StringComparer.Ordinal)];
    }

    /// <summary>The import lines at the top. They are read without the parser, which a cached module never needs.</summary>
    public IEnumerable<(int Line, string Name)> Header() =>
        from line in Text.Split('\n').Index().TakeWhile(line => line.Item is "" || IsImport(line.Item))
        where line.Item is not ""
        select (line.Index, line.Item[ImportKeyword.Length..].Trim());

    /// <summary>What it imports, however indirectly.</summary>
    public HashSet<SourceModule> Closure => field ??= [.. Imports.SelectMany(import => import.Closure.Append(import))];

    private static bool IsImport(string line) => line.StartsWith(ImportKeyword, StringComparison.Ordinal);

    private static string NameOf(string relativePath) =>
        System.IO.Path.ChangeExtension(relativePath, null).Replace(System.IO.Path.DirectorySeparatorChar, '.');

    private void Resolve(Dictionary<string, SourceModule> modules, List<BuildMessage> messages)
    {
        if (Depth > 0)
        {
            return;
        }

        isBeingResolved = true;
        foreach (var (line, imported) in Header())
        {
            if (modules.GetValueOrDefault(imported) is { isBeingResolved: false } import)
            {
                import.Resolve(modules, messages);
                Imports.Add(import);
            }
            else
            {
                var fault = modules.ContainsKey(imported) ? $"imports '{Name}' in turn" : "does not exist";
                messages.Add(new(Path, line, ImportKeyword.Length, Severity.Error, $"module '{imported}' {fault}"));
            }
        }

        isBeingResolved = false;
        Depth = 1 + Imports.Select(import => import.Depth).DefaultIfEmpty().Max();
    }
}
