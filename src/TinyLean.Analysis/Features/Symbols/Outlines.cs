namespace TinyLean.Analysis.Features.Symbols;

/// <summary>A declaration, or a namespace or section with all that it holds. Its spans are in the file.</summary>
internal sealed record OutlineItem(
    string Name, NameKind Kind, Span Span, Span NameSpan, string? Detail, IReadOnlyList<OutlineItem> Children)
{
    /// <summary>Whether the name is one that could be written elsewhere, unlike that of an example or a section.</summary>
    public bool IsNamed { get; init; } = true;
}

/// <summary>The nested symbols of a file. They come from its syntax alone, so they never wait for checking.</summary>
internal sealed class Outlines(SourceText text, int start)
{
    private const int LongestDetail = 80;

    /// <summary>Deeper sections are listed flat, since clients read nested JSON by recursion.</summary>
    private const int DeepestNesting = 24;

    public static List<OutlineItem> Of(SyntaxTree tree)
    {
        var items = new List<OutlineItem>();
        var end = 0;
        var open = new Stack<(OutlineItem Header, int Segments, List<OutlineItem> Outer)>();
        foreach (var placed in tree.Declarations)
        {
            var reader = new Outlines(tree.Text, placed.Start);
            var command = placed.Declaration.Command;
            end = placed.Span.End;
            if (command is NamespaceCommand or SectionCommand)
            {
                var name = command.Children().OfType<DottedName>().FirstOrDefault(name => !name.IsMissing);
                var kind = command is NamespaceCommand ? NameKind.Namespace : NameKind.Module;
                var header = reader.Item(name?.Text ?? "section", kind, command, (name ?? (Node)command).Span);
                var isNamed = command is NamespaceCommand && name is not null;
                open.Push((header with { IsNamed = isNamed }, name?.Segments.Length ?? 1, items));
                items = [];
            }
            else if (command is EndCommand(var name))
            {
                for (var left = name?.Segments.Length ?? 1; left > 0 && open.Count > 0;)
                {
                    left -= Close();
                }
            }
            else
            {
                items.AddRange(reader.Items(command));
            }
        }

        while (open.Count > 0)
        {
            Close();
        }

        return items;

        int Close()
        {
            var (header, segments, outer) = open.Pop();
            var section = header with { Span = header.Span with { End = end }, Children = items };
            outer.AddRange(open.Count < DeepestNesting ? [section] : items);
            items = outer;
            return segments;
        }
    }

    /// <summary>Every item, each before its children, with its full name.</summary>
    public static IEnumerable<(OutlineItem Item, string FullName)> Flatten(IEnumerable<OutlineItem> items, string space = "") =>
        from item in items
        let name = item.IsNamed ? Names.Join(space, item.Name) : space
        from entry in Flatten(item.Children, name).Prepend((item, name))
        select entry;

    private IEnumerable<OutlineItem> Items(Command command) => command switch
    {
        DefinitionCommand definition => [Definition(definition)],
        InductiveCommand { Signature.Name: { IsMissing: false } name } inductive =>
        [
            Item(name.Text, inductive.IsClass ? NameKind.Class : NameKind.Type, command, name.Span, inductive.Signature.Type,
                inductive.Constructors.SelectMany(Constructor)),
        ],
        StructureCommand { Signature.Name: { IsMissing: false } name } structure =>
        [
            Item(name.Text, structure.IsClass ? NameKind.Class : NameKind.Structure, command, name.Span, structure.Signature.Type,
                Member(structure.ConstructorName, NameKind.Constructor, structure.ConstructorName, null)
                    .Concat(Fields(structure.Fields))),
        ],
        OperatorCommand notation when notation.Symbol.Value.Trim() is [_, ..] symbol =>
            [Item(symbol, NameKind.Operator, command, notation.Symbol.Span, notation.Meaning) with { IsNamed = false }],
        MutualCommand mutual => mutual.Members.SelectMany(Items),
        InCommand(_, var body) => Items(body),
        _ => [],
    };

    private OutlineItem Definition(DefinitionCommand definition)
    {
        var (name, binders, type) = (definition.Signature.Name, definition.Signature.Binders, definition.Signature.Type);
        var kind = definition.Keyword switch
        {
            DefinitionKeyword.Theorem or DefinitionKeyword.Axiom => NameKind.Theorem,
            DefinitionKeyword.Instance => NameKind.Instance,
            _ => binders.Length > 0 || type is Quantified or OperatorChain ? NameKind.Function : NameKind.Constant,
        };
        var children = definition.Value switch
        {
            LetRecursive local => local.Definitions.SelectMany(inner => Member(inner.Name, NameKind.Function, inner, inner.Type)),
            RecordType record => Fields(record.Fields),
            _ => [],
        };
        if (name is { IsMissing: false })
        {
            return Item(name.Text, kind, definition, name.Span, type, children) with { IsNamed = name.Text != "_" };
        }

        var keyword = definition.Keyword.ToString().ToLowerInvariant();
        var title = kind is NameKind.Instance ? $"{keyword} {Excerpt(type)}".TrimEnd() : keyword;
        return Item(title, kind, definition, definition.KeywordSpan, type, children) with { IsNamed = false };
    }

    private IEnumerable<OutlineItem> Constructor(ConstructorDeclaration constructor) =>
        Member(constructor.Name, NameKind.Constructor, constructor, constructor.Type);

    private IEnumerable<OutlineItem> Fields(FieldDeclaration[] fields) =>
        fields.SelectMany(field => field.Names.SelectMany(name => Member(name, NameKind.Field, field, field.Type)));

    private IEnumerable<OutlineItem> Member(Word? name, NameKind kind, Node? whole, Expression? type) =>
        name is { IsMissing: false } ? [Item(name.Text, kind, whole!, name.Span, type)] : [];

    private OutlineItem Item(
        string name,
        NameKind kind,
        Node whole,
        Span nameSpan,
        Expression? detail = null,
        IEnumerable<OutlineItem>? children = null)
    {
        var visible = string.IsNullOrWhiteSpace(name) ? $"«{name}»" : name;
        var span = whole.Span.Cover(nameSpan).Shift(start);
        return new(visible, kind, span, nameSpan.Shift(start), Excerpt(detail), [.. children ?? []]);
    }

    private string? Excerpt(Expression? expression) =>
        expression is { Span.Length: > 0 } ? Facts.OneLine(text[expression.Span.Shift(start)], LongestDetail) : null;
}
