namespace TinyLean.Analysis.Workspaces;

/// <summary>Other text for a span of a declaration.</summary>
internal sealed record Correction(Span Span, string Text);

/// <summary>
/// The names nearest to an unknown one. This runs on every keystroke, so it never scans the environment: names that are one
/// edit away are looked up by their keys, and only locals and the neighbouring declarations are measured for more.
/// </summary>
internal sealed class Misspellings(CheckedDeclaration declaration)
{
    private readonly IEnumerable<Entry> neighbours = declaration.Snapshot.EntriesNear(declaration.Index);
    private readonly Globals globals = declaration.CreateGlobals();

    /// <summary>The message, with the best correction if there is one.</summary>
    public string Advise(Span span, string message, Detail detail) =>
        Corrections(span, detail).FirstOrDefault() is { } best
            ? $"{message}{(message.Contains('\n') ? "\n" : "; ")}did you mean '{best.Text}'?"
            : message;

    /// <summary>Nearest first.</summary>
    public IEnumerable<Correction> Corrections(Span span, Detail detail)
    {
        var path = declaration.Syntax.Command.PathTo(span.End - 1).ToArray();
        if (path.LastOrDefault() is not Word word)
        {
            return [];
        }

        var names = detail switch
        {
            Detail.UnknownLabel label => EditDistance.Nearest(word.Text, label.Labels),
            Detail.UnknownName { Owner: { } owner } =>
                EditDistance.Nearest(word.Text, MembersOf(owner, word.Text, isLabel: path[^2] is FieldAssignment or Argument)),
            _ => null,
        };
        if (names is not null || detail is not Detail.UnknownName unknown || path[^2] is not DottedName name)
        {
            return (names ?? []).Select(text => new Correction(word.Span, text));
        }

        if (path.OfType<DefinitionCommand>().LastOrDefault()?.Signature.Name is { Segments.Length: > 1 } declared)
        {
            globals.Scope =
                declaration.Scope with { Namespace = Names.Join(declaration.Scope.Namespace, Names.Parent(declared.Text)) };
        }

        var whole = InScope(name.Text, unknown).Select(text => new Correction(name.Span, text));
        return name.Segments is [var head, _, ..] && globals.Resolve(head.Text) is []
            ? whole.Concat(InScope(head.Text, unknown).Select(text => new Correction(head.Span, text)))
            : whole;
    }

    private IEnumerable<string> InScope(string typed, Detail.UnknownName unknown)
    {
        var own = unknown.IsInSignature ? declaration.Result.Entries : [];
        var locals = unknown.Scope.Locals.Where(local => local.Kind is not LocalKind.Inaccessible && !local.Name.StartsWith('·'))
            .Select(local => local.Name);
        var near = neighbours.OfType<Symbol>().SelectMany(symbol => Names.Suffixes(symbol.Name));
        return EditDistance.Nearest(
            typed,
            locals.Concat(near).Concat(Declared("", typed)),
            name => unknown.Scope.Find(name) is not null || globals.Resolve(name).Exists(symbol => !own.Contains(symbol)));
    }

    private IEnumerable<string> MembersOf(Constant owner, string typed, bool isLabel)
    {
        var type = owner as Inductive ?? (owner as Constructor)?.Inductive;
        var fields = Facts.FieldsOf(type).Select(field => field.Name);
        if (isLabel)
        {
            return fields;
        }

        var constructors = (type?.Constructors ?? []).Select(constructor => Names.Last(constructor.Name));
        var near = neighbours.OfType<Symbol>().Where(symbol => Names.Parent(symbol.Name) == owner.Name)
            .Select(symbol => Names.Last(symbol.Name));
        var declared = Declared(owner.Name, typed).Where(name => globals.Member(owner, name) is not null);
        return fields.Concat(constructors).Concat(near).Concat(declared);
    }

    private IEnumerable<string> Declared(string space, string typed)
    {
        var environment = declaration.EnvironmentAfter;
        return EditDistance.OneAwayFrom(typed).Where(name => environment.Find(new Key(Table.Symbol, Names.Join(space, name))) is not []);
    }
}
