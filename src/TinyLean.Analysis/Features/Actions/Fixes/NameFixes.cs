namespace TinyLean.Analysis.Features.Actions.Fixes;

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
        var corrections = new Misspellings(declaration)
            .Corrections(message.Span, message.Detail!)
            .Take(MostOfAKind)
            .Select(correction => Change(correction.Span, correction.Text));
        if (message.Detail is not Detail.UnknownName { Owner: null } unknown)
        {
            return corrections;
        }

        var imports = new MissingImports(workspace, declaration).For(unknown.Name, message.Span).Take(MostOfAKind);
        var binders = unknown.IsInSignature
            ? new MissingBinders(declaration, cancellation).For(unknown.Name.Split('.')[0], message.Span)
            : [];
        return Opens(unknown.Name).Concat(imports).Concat(corrections).Concat(binders).DistinctBy(fix => fix.Title);
    }

    private Proposal Change(Span span, string text)
    {
        var edit = new TextEdit(span.Shift(declaration.Start), text);
        return new($"Change to '{text}'", ActionKinds.QuickFix, edit) { IsPreferred = new Trial(declaration, cancellation).Repairs(edit) };
    }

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
}
