namespace TinyLean.Syntax.Formatting;

/// <summary>
/// Indents the lines of one declaration. Layout is all in how columns compare, so that is what is kept: a line that was
/// aligned with an earlier anchor stays aligned with it, and one that was to its right goes one step to its right.
/// </summary>
internal sealed class Indentation
{
    private const int Step = 2;

    private readonly string code;

    /// <summary>The commands and their margins, each before those inside it.</summary>
    private readonly List<(Span Span, int Margin)> commands = [];

    /// <summary>
    /// Where things end that later lines are indented from, even if they start in mid-line, by where they start.
    /// </summary>
    private readonly Dictionary<int, int> items = [];

    /// <summary>The same for things that later lines may only be aligned with.</summary>
    private readonly Dictionary<int, int> alignments = [];

    /// <summary>The same for binders and types before a value, which are indented twice to set them apart from it.</summary>
    private readonly Dictionary<int, int> headers = [];

    private readonly Stack<Span> openHeaders = [];
    private readonly List<Anchor> anchors = [];
    private readonly HashSet<int> fieldStarts = [];

    public Indentation(string code, PlacedDeclaration placed, int margin)
    {
        this.code = code;
        AddCommand(placed.Declaration.Command, placed.Start, margin);
        foreach (var node in placed.Declaration.Command.DescendantsAndSelf())
        {
            Note(node, placed.Start);
        }
    }

    private enum AnchorKind
    {
        Line,
        Item,
        Alignment,
    }

    /// <summary>The new column of the first lexeme of a line.</summary>
    public int OfLine(Lexeme lexeme, int column)
    {
        var offset = lexeme.Span.Start;
        var (command, margin) = commands.FindLast(each => each.Span.Start <= offset && offset < each.Span.End);
        if (offset == command.Start || IsAtMargin(lexeme))
        {
            anchors.Clear();
            return margin;
        }

        while (openHeaders.TryPeek(out var ended) && ended.End <= offset)
        {
            openHeaders.Pop();
        }

        anchors.RemoveAll(anchor => anchor.Span.End <= offset || (anchor.Kind == AnchorKind.Line && anchor.Old > column));
        var nearest = anchors.LastOrDefault(anchor => anchor.Old == column)
            ?? anchors.Where(anchor => anchor.Old < column && anchor.Kind != AnchorKind.Alignment)
                .MaxBy(anchor => (anchor.Old, anchor.Span.Start));
        var inHeader = openHeaders.TryPeek(out var header);
        var step = nearest?.Old == column ? 0 : inHeader && (nearest?.Span.Start ?? -1) <= header.Start ? 2 * Step : Step;
        var indent = (nearest?.New ?? margin) + step;
        anchors.RemoveAll(anchor => anchor.Kind == AnchorKind.Line && anchor.Old == column && !inHeader);
        anchors.Add(new Anchor(AnchorKind.Line, new Span(offset, inHeader ? header.End : command.End), column, indent));
        return indent;
    }

    /// <summary>Notes the columns of a lexeme before and after formatting.</summary>
    public void Pass(Lexeme lexeme, int oldColumn, int newColumn)
    {
        var offset = lexeme.Span.Start;
        if (items.TryGetValue(offset, out var end))
        {
            anchors.Add(new Anchor(AnchorKind.Item, new Span(offset, end), oldColumn, newColumn));
        }
        else if (alignments.TryGetValue(offset, out end))
        {
            anchors.Add(new Anchor(AnchorKind.Alignment, new Span(offset, end), oldColumn, newColumn));
        }

        if (headers.TryGetValue(offset, out end))
        {
            openHeaders.Push(new Span(offset, end));
        }
    }

    /// <summary>Modifiers, the command's keyword and the clauses that close it go to the margin.</summary>
    private bool IsAtMargin(Lexeme lexeme) =>
        (lexeme.Kind == LexemeKind.Keyword || code[lexeme.Span.Start] == '@')
            && code[lexeme.Span.Start..lexeme.Span.End] is var word
        && (word == "where" || CommandGrammar.IsFirstWord(word))
        && !fieldStarts.Contains(lexeme.Span.Start);

    private void AddCommand(Command command, int origin, int margin)
    {
        commands.Add((command.Span.Shift(origin), margin));
        foreach (var inner in command.Children().OfType<Command>())
        {
            AddCommand(inner, origin, command is MutualCommand ? margin + Step : margin);
        }
    }

    private void Note(Node node, int origin)
    {
        switch (node)
        {
            case TacticBlock or LetExpression or LetPattern or LetRecursive or SufficesExpression when !IsWhereClause(node):
                Add(items, [node]);
                break;
            case StructureLiteral literal:
                Add(items, literal.Fields);
                break;
            case StructureCommand { Fields: var fields }:
                Add(items, fields);
                fieldStarts.UnionWith(fields.Select(field => origin + field.Span.Start));
                break;
            case RecordType record:
                Add(items, record.Fields);
                break;
            case Signature:
                Add(headers, [node]);
                break;
            case LocalDefinition { Type: { } type }:
                headers[origin + node.Span.Start] = origin + type.Span.End;
                break;
            case MatchExpression or IfExpression or ShowExpression or CalcExpression:
                Add(alignments, [node]);
                Add(alignments, node is CalcExpression calc ? calc.Steps : node is MatchExpression match ? match.Arms : []);
                break;
            case ListExpression or AnonymousConstructor or TupleExpression or Parenthesized { Inner: OperatorChain }:
            case Equations or RewriteTactic or SimpTactic:
                Add(alignments, [.. node.Children()]);
                break;
        }

        void Add(Dictionary<int, int> ends, Node[] nodes)
        {
            if (nodes is [var first, ..])
            {
                ends.TryAdd(origin + first.Span.Start, origin + nodes[^1].Span.End);
            }
        }
    }

    private static bool IsWhereClause(Node node) => node is LetRecursive { Body: var body } && body.Span.Start == node.Span.Start;

    private sealed record Anchor(AnchorKind Kind, Span Span, int Old, int New);
}
