namespace TinyLean.Analysis.Features.Actions.Fixes;

/// <summary>Imports a file that declares an unknown name. Other files are only parsed, never checked.</summary>
internal sealed class MissingImports(Workspace workspace, CheckedDeclaration declaration)
{
    private readonly Snapshot snapshot = declaration.Snapshot;
    private readonly Margins margins = new(declaration.Snapshot.Tree);

    public IEnumerable<Proposal> For(string name, Span span) =>
        from file in workspace.AllDocuments()
        where !file.Tree.IsMarkdown && file.Text.Content.Contains(Names.Last(name), StringComparison.Ordinal)
        where !Reaches(file, snapshot, []) && !Reaches(snapshot, file, [])
        let module = ModuleOf(file)
        where module is not null
        let fullName = ShortestDeclared(file, name)
        where fullName is not null
        select Import($"import {module}", name, span, fullName);

    private static string? ShortestDeclared(Snapshot file, string name) => Outlines.Flatten(Outlines.Of(file.Tree))
        .Where(entry => entry.Item is { IsNamed: true, Kind: not NameKind.Namespace })
        .Select(entry => entry.FullName)
        .Where(fullName => Names.EndsWith(fullName, name))
        .MinBy(fullName => fullName.Length);

    private static bool Reaches(Snapshot from, Snapshot to, HashSet<string> seen) =>
        from.Path == to.Path
            || (seen.Add(from.Path) && from.Imports.Any(import => import.Target is { } target && Reaches(target, to, seen)));

    private Proposal Import(string line, string name, Span span, string fullName)
    {
        var space = fullName[..Math.Max(fullName.Length - name.Length - 1, 0)];
        if (Names.IsWithin(declaration.Scope.Namespace, space))
        {
            return new($"Add '{line}'", ActionKinds.QuickFix, AfterImports(line));
        }

        var qualification = new TextEdit(span.Shift(declaration.Start), fullName);
        return new($"Add '{line}' and change to '{fullName}'", ActionKinds.QuickFix, AfterImports(line), qualification);
    }

    private TextEdit AfterImports(string line)
    {
        var declarations = snapshot.Tree.Declarations;
        if (snapshot.Imports is not [.., var last])
        {
            return margins.LineBefore(declarations[0].Start, line);
        }

        var end = margins.PastComment(declarations[last.Index].Span.End);
        return new(new Span(end, end), margins.Break(end, margins.IndentOf(end)) + line);
    }

    /// <summary>
    /// The module's name in its project or from the workspace's root if possible, and else from the nearest folder above.
    /// </summary>
    private string? ModuleOf(Snapshot file) => (snapshot.Project?.SourceFolders ?? [])
        .Concat(workspace.Settings.Roots)
        .Concat(ModuleFinder.SearchFolders(snapshot.Path, []))
        .Where(folder => Path.IsPathRooted(file.Path))
        .Select(folder => Path.ChangeExtension(Path.GetRelativePath(folder, file.Path), null).Split(Path.DirectorySeparatorChar))
        .Where(segments => segments[0] != "..")
        .Select(segments => string.Join('.', segments.Select(Identifiers.Quote)))
        .FirstOrDefault();
}
