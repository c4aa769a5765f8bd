namespace TinyLean.Prelude;

/// <summary>Checks the prelude's modules in order. Each sees what all earlier ones export, as if it imported them.</summary>
internal sealed class PreludeChecker(TextWriter problems) : IEnvironment
{
    private readonly Dictionary<Key, Entry[]> visible = [];

    public List<ImageModule> Modules { get; } = [];

    public int ProblemCount { get; private set; }

    public void CheckFolder(string folder)
    {
        var order = Path.Join(folder, "Order.txt");
        foreach (var line in (File.Exists(order) ? File.ReadLines(order) : []).Select(line => line.Trim()))
        {
            if (line is not ("" or ['#', ..]))
            {
                var name = Path.GetFileNameWithoutExtension(line);
                CheckModule(ConstantExtensions.PreludeRoot + name, Path.Join(folder, line));
            }
        }
    }

    public Entry[] Find(Key key) => visible.GetValueOrDefault(key, []);

    private void CheckModule(string module, string path)
    {
        if (!File.Exists(path))
        {
            ProblemCount++;
            problems.WriteLine($"{path}:1:1: error: Order.txt lists this file, which does not exist");
            return;
        }

        var tree = SyntaxTree.Parse(File.ReadAllText(path));
        foreach (var error in tree.Errors)
        {
            Print(path, tree.Text, error.Span.Start, Severity.Error, error.Message);
        }

        var scope = new CommandScope(new Options { Strict = true });
        var entries = new List<(Entry Entry, int Declaration)>();
        foreach (var (index, (declaration, start)) in tree.Declarations.Index())
        {
            var result = Elaborator.Elaborate(new ElaborationRequest(declaration, scope, this, module, RecordFacts: false));
            scope = result.Scope;
            foreach (var message in result.Diagnostics)
            {
                Print(path, tree.Text, start + message.Span.Start, message.Severity, message.Text);
            }

            entries.AddRange(result.Entries.Select(entry => (entry, index)));
            Refile(result.Entries, (filed, entry) => [.. filed, entry]);
        }

        var sectionBound = entries.Select(placed => placed.Entry).Where(entry => entry.Section is not null);
        Refile(sectionBound, (filed, entry) => Array.FindAll(filed, other => other != entry));
        Modules.Add(new ImageModule(module, tree, entries.FindAll(placed => placed.Entry.Section is null)));
    }

    private void Refile(IEnumerable<Entry> entries, Func<Entry[], Entry, Entry[]> change)
    {
        foreach (var entry in entries)
        {
            foreach (var key in entry.Keys)
            {
                visible[key] = change(Find(key), entry);
            }
        }
    }

    private void Print(string path, SourceText text, int offset, Severity severity, string message)
    {
        var isProblem = severity is Severity.Error or Severity.Warning;
        var (line, column) = text.CodePointPositionOf(offset);
        ProblemCount += isProblem ? 1 : 0;
        var writer = isProblem ? problems : Console.Out;
        writer.WriteLine($"{path}:{line + 1}:{column + 1}: {severity.ToString().ToLowerInvariant()}: {message}");
    }
}
