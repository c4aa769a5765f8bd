namespace TinyLean.Analysis;

/// <summary>The ways to give an unknown name a meaning: open or import what has it, bind it, or spell it otherwise.</summary>
internal sealed class NameFixes(
    Workspace workspace, CheckedDeclaration declaration, Message message, CancellationToken cancellation)
{
    private const int MostOfAKind = 3;

    private readonly Snapshot snapshot = declaration.Snapshot;
    private readonly Margins margins = new(declaration.Snapshot.Tree);
    private readonly Globals globals = new(declaration.Environment, declaration.Scope);

    public IEnumerable<Proposal> All()
    {
        var corrections =
            new Misspellings(declaration, snapshot.EntriesNear(declaration.Index)).Corrections(message.Span, message.Detail!)
            .Take(MostOfAKind).Select((correction, index) =>
                Change(correction.Span, correction.Text) with { IsPreferred = index == 0 });
        return message.Detail is Detail.UnknownName { Owner: null } unknown
            ? Opens(unknown.Name).Concat(Imports(unknown.Name)).Concat(corrections)
                .Concat(unknown.IsInSignature ? Bind(unknown.Name.Split('.')[0]) : []).DistinctBy(fix => fix.Title)
            : corrections;
    }

    private Proposal Change(Span span, string text) =>
        new($"Change to '{text}'", ActionKinds.QuickFix, new TextEdit(span.Shift(declaration.Start), text));

    private IEnumerable<Proposal> Opens(string name)
    {
        var hidden = globals.Find<Symbol>(Table.Symbol, name)
            .Where(symbol => symbol.Name != name && globals.Resolve(symbol.Name).Contains(symbol));
        foreach (var symbol in hidden.Reverse().Take(MostOfAKind))
        {
            var space = symbol.Name[..^(name.Length + 1)];
            if (symbol.Kind is not SymbolKind.Protected || name.Contains('.'))
            {
                // Right after a class, a plain `open` would change how its fields take their arguments.
                var previous = snapshot.Tree.Declarations[Math.Max(declaration.Index - 1, 0)].Declaration;
                var closesClass = previous.Command is StructureCommand { IsClass: true };
                yield return new(
                    $"Add 'open {space}'",
                    ActionKinds.QuickFix,
                    margins.LineBefore(declaration.Start, closesClass ? $"open {space} in" : $"open {space}"));
            }

            yield return Change(message.Span, symbol.Name);
        }
    }

    /// <summary>Other files are only parsed, never checked, to see what they declare.</summary>
    private IEnumerable<Proposal> Imports(string name) =>
        (from file in workspace.AllDocuments()
         where !file.Tree.IsMarkdown && file.Text.Content.Contains(name.Split('.')[^1], StringComparison.Ordinal)
             && !Reaches(file, snapshot, []) && !Reaches(snapshot, file, [])
         let module = ModuleOf(file)
         where module is not null
         from declared in Outlines.Flatten(Outlines.Of(file.Tree)).Where(entry =>
             entry.Item is { IsNamed: true, Kind: not NameKind.Namespace } && Names.Suffixes(entry.FullName).Contains(name))
             .Select(entry => entry.FullName).OrderBy(full => full.Length).Take(1)
         select Import(module, name, declared)).Take(MostOfAKind);

    private Proposal Import(string module, string name, string fullName)
    {
        var declarations = snapshot.Tree.Declarations;
        var line = $"import {module}";
        var end = snapshot.Imports is [.., var last] ? margins.PastComment(declarations[last.Index].Span.End) : -1;
        var edit = end < 0
            ? margins.LineBefore(declarations[0].Start, line)
            : new(new Span(end, end), margins.Break(end, margins.IndentOf(end)) + line);
        var space = fullName[..Math.Max(fullName.Length - name.Length - 1, 0)];
        return Names.IsWithin(declaration.Scope.Namespace, space)
            ? new($"Add '{line}'", ActionKinds.QuickFix, edit)
            : new(
                $"Add '{line}' and change to '{fullName}'",
                ActionKinds.QuickFix,
                edit,
                new(message.Span.Shift(declaration.Start), fullName));
    }

    private static bool Reaches(Snapshot from, Snapshot to, HashSet<string> seen) =>
        from.Path == to.Path
            || (seen.Add(from.Path) && from.Imports.Any(import => import.Target is { } target && Reaches(target, to, seen)));

    /// <summary>
    /// The module's name from the workspace's root if possible, and else from the nearest folder that imports search.
    /// </summary>
    private string? ModuleOf(Snapshot file) => workspace.Settings.Roots.Concat(ModuleFinder.SearchFolders(snapshot.Path, []))
        .Where(folder => Path.IsPathRooted(file.Path))
        .Select(folder => Path.ChangeExtension(Path.GetRelativePath(folder, file.Path), null).Split(Path.DirectorySeparatorChar))
        .Where(segments => segments[0] != "..")
        .Select(segments => string.Join('.', segments.Select(Identifiers.Quote)))
        .FirstOrDefault();

    /// <summary>
    /// The new parameter goes before the first binder that mentions it, with the type that its uses then give it.
    /// </summary>
    private IEnumerable<Proposal> Bind(string name)
    {
        var (binders, type) = declaration.Syntax.Command.PathTo(message.Span.Start).Select(node => node switch
        {
            Signature signature => (signature.Binders, signature.Type),
            ConstructorDeclaration constructor => (constructor.Binders, constructor.Type),
            _ => (null!, null),
        }).LastOrDefault(owner => owner.Binders is not null);
        var user = binders?.FirstOrDefault(binder =>
            binder.DescendantsAndSelf().Any(node => node is Identifier identifier && identifier.Name.Segments[0].Text == name));
        if (user is null && type is null)
        {
            return [];
        }

        var offset = user?.Span.Start ?? declaration.Syntax.Text.LastIndexOf(':', type!.Span.Start);
        var place = new Span(offset, offset).Shift(declaration.Start);
        var lead = char.IsWhiteSpace(declaration.Syntax.Text[offset - 1]) ? "" : " ";
        var result = new Trial(declaration, cancellation).Run(new(place, $"{lead}{{{name}}} "), recordsFacts: true);
        var inferred =
            result.Facts.OfType<InferredTypeFact>().FirstOrDefault(fact => fact.Span.Start == offset + lead.Length + 1);
        var text = inferred?.Type.Force() switch
        {
            null => null,
            Value.Sort sort when sort.Level.Resolve().HasAtom(_ => true) => "Type",
            var known when known.Mentions(head => head is Flexible or Stray)
                || inferred.Scope.Quote(known)
                    .HasChild((part, _) => part is Term.Sort sort && sort.Level.Resolve().HasAtom(_ => true)) => null,
            var known => new Printer(globals).Print(inferred.Scope, known),
        };
        var binder = text is null || text.Contains('\n') ? $"{{{name}}}" : $"{{{name} : {text}}}";
        return [new($"Bind '{name}' as an implicit parameter", ActionKinds.QuickFix, new TextEdit(place, $"{lead}{binder} "))];
    }
}
