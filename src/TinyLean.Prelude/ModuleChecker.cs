using System.Diagnostics;

namespace TinyLean.Prelude;

/// <summary>Checks one module of the prelude, strictly, against the images of all that it imports.</summary>
internal sealed class ModuleChecker(SourceModule source, IReadOnlyList<ModuleImage> imports) : IEnvironment
{
    private readonly Dictionary<Key, Entry[]> visible = [];
    private readonly SyntaxTree tree = SyntaxTree.Parse(source.Text);

    public List<BuildMessage> Messages { get; } = [];

    /// <summary>How long each declaration took, by its first line.</summary>
    public List<(int Line, TimeSpan Time)> Times { get; } = [];

    /// <summary>The module's image, which holds what could be made of it even if it has errors.</summary>
    public byte[] Check()
    {
        foreach (var error in tree.Errors)
        {
            Report(error.Span.Start, Severity.Error, error.Message);
        }

        var (module, headerLength) = (ConstantExtensions.PreludeRoot + source.Name, source.Header().Count());
        var scope = new CommandScope(new Options { Strict = true });
        var exported = new List<(Entry Entry, int Declaration)>();
        foreach (var (index, (declaration, start)) in tree.Declarations.Index())
        {
            if (declaration.Command is ImportCommand && index >= headerLength)
            {
                Report(start, Severity.Error, "in the prelude, imports come first, even before comments, one on each line");
            }

            var began = Stopwatch.GetTimestamp();
            var result = TacticEngine.Elaborate(new ElaborationRequest(declaration, scope, this, module, RecordFacts: false));
            Times.Add((tree.Text.CodePointPositionOf(start).Line, Stopwatch.GetElapsedTime(began)));
            scope = result.Scope;
            foreach (var message in result.Diagnostics)
            {
                Report(start + message.Span.Start, message.Severity, message.Text);
            }

            foreach (var entry in result.Entries)
            {
                Array.ForEach(entry.Keys, key => visible[key] = [.. Find(key), entry]);
            }

            exported.AddRange(result.Entries.Where(entry => entry.Section is null).Select(entry => (entry, index)));
        }

        return ModuleWriter.Write(new CheckedModule(module, tree, exported), imports);
    }

    public Entry[] Find(Key key) =>
        visible.TryGetValue(key, out var known) ? known : visible[key] = [.. imports.SelectMany(import => import.Find(key))];

    private void Report(int offset, Severity severity, string text)
    {
        var (line, column) = tree.Text.CodePointPositionOf(offset);
        Messages.Add(new(source.Path, line, column, severity, text));
    }
}
