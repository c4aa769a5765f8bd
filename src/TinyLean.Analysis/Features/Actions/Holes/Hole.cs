namespace TinyLean.Analysis.Features.Actions.Holes;

/// <summary>Something to build: a type in a scope, and the metavariable that stands for it, if one does.</summary>
internal sealed record Goal(Scope Scope, Value Type, Metavariable? Metavariable = null)
{
    /// <summary>Whether unification has found its value.</summary>
    public bool IsSolved => Metavariable?.FoundValue() is not null;
}

/// <summary><c>_</c>, <c>?name</c> or <c>sorry</c> as it stands in the text, and how other text takes its place.</summary>
internal sealed class Hole
{
    private readonly SyntaxTree tree;
    private readonly Margins margins;
    private readonly PlacedDeclaration placed;

    /// <summary>The nodes around it, outermost first, and then itself.</summary>
    private readonly Node[] path;

    private Hole(SyntaxTree tree, PlacedDeclaration placed, Node[] path) =>
        (this.tree, margins, this.placed, this.path) = (tree, new(tree), placed, path);

    public Span Span => path[^1].Span.Shift(placed.Start);

    public bool IsTactic => path[^1] is Tactic;

    public bool IsSorry => path[^1] is Tactic or SorryExpression;

    /// <summary>New holes are of the same kind as the old.</summary>
    public Snippet Successor => IsSorry ? new("sorry") : path[^1] is NamedHole ? new("?_") : Snippet.Wildcard;

    /// <summary>The names that the patterns around it mention, among which are the parts that recursion may descend to.</summary>
    public IEnumerable<string> PatternNames => path
        .SelectMany(IEnumerable<Node> (node) => node switch
        {
            Arm arm => arm.Rows.SelectMany(row => row),
            Alternative alternative => alternative.Heads,
            _ => [],
        })
        .Where(pattern => pattern is not Identifier)
        .SelectMany(pattern => pattern.DescendantsAndSelf().OfType<Word>().Select(word => word.Text));

    public static Hole? At(SyntaxTree tree, int offset)
    {
        if (tree.IndexAt(offset) is not (>= 0 and var index))
        {
            return null;
        }

        var placed = tree.Declarations[index];
        foreach (var cursor in (int[])[offset, offset - 1])
        {
            var nodes = placed.Declaration.Command.PathTo(cursor - placed.Start).ToArray();
            if (Array.FindIndex(nodes, node => IsHole(node) && node.Span.Touches(offset - placed.Start)) is >= 0 and var depth)
            {
                return new Hole(tree, placed, nodes[..(depth + 1)]);
            }
        }

        return null;

        static bool IsHole(Node node) =>
            node is Placeholder or NamedHole or SorryExpression or PlainTactic { Keyword.Text: "sorry" or "admit" };
    }

    /// <summary>
    /// Null for a wildcard in a pattern, for a <c>?_</c> that later tactics prove, and where an error has left the hole without a
    /// type.
    /// </summary>
    public Goal? GoalIn(IEnumerable<Fact> facts) => facts.Where(fact => fact.Span == path[^1].Span)
        .Select(fact => fact switch
        {
            HoleFact { Metavariable: { Kind: MetavariableKind.Synthetic, Solution: not null } } => null,
            HoleFact hole when !IsTactic => new Goal(hole.Scope, hole.Type, hole.Metavariable),
            TacticFact { Before: [var goal, ..] } when IsTactic => new Goal(goal.Scope, goal.Type),
            _ => null,
        })
        .FirstOrDefault(goal => goal is { Type.IsError: false });

    /// <summary>
    /// The edit that puts a snippet here, in parentheses only if it needs them. Null if it cannot be made to parse.
    /// </summary>
    public TextEdit? Replace(Snippet snippet)
    {
        var needsParentheses = path[^2] is ThenAllTactic
            ? snippet.IsMultiline
            : path[^2] is Argument { Name: null } && snippet.Text.Contains(' ') && snippet.Tightness > Tightness.Atom;
        Snippet[] forms = needsParentheses ? [snippet.Parenthesized] : [snippet, snippet.Parenthesized];
        return forms.Select(Lay).Where(ParsesAsOne).Select(edit => (TextEdit?)edit).FirstOrDefault();
    }

    /// <summary>A block that would follow <c>:=</c>, <c>=></c> or <c>by</c> moves to a line of its own.</summary>
    private TextEdit Lay(Snippet snippet)
    {
        var (start, previous) = (Span.Start, margins.EndOfPrevious(Span.Start));
        var owners = path[..^1].Where(node =>
            node is Arm or Alternative or FieldAssignment or LetExpression or CalcStep or Tactic and not TacticBlock);
        var indent = owners.Select(node => node.Span.Start + placed.Start).Where(offset => margins.AreOnOneLine(offset, start))
            .Select(margins.ColumnOf).Append(margins.IndentOf(start)).Max();
        var before = tree.Code.AsSpan(0, previous);
        var isAlone = path[^2] is not TacticBlock { Tactics.Length: > 1 };
        var moves = snippet.Tightness is Tightness.Block && !margins.StartsLine(start) && isAlone
            && (before.EndsWith(":=") || before.EndsWith("=>") || before.EndsWith("by"));
        var column = moves ? indent + Margins.Step
            : path[^2] is TacticBlock block ? margins.ColumnOf(block.Tactics[0].Span.Start + placed.Start)
            : snippet.Tightness is Tightness.Block ? margins.ColumnOf(start)
            : indent;
        var text =
            (moves ? $"\n{snippet.Text}" : snippet.Text).Replace("\n", margins.Break(start, column), StringComparison.Ordinal);
        return new(Span with { Start = moves ? previous : start }, text);
    }

    private bool ParsesAsOne(TextEdit edit)
    {
        var edited = tree.Edit(edit.Span, edit.NewText);
        var end = edit.Span.Start + edit.NewText.Length;
        var unindented = edited.Code.AsSpan(edit.Span.Start..end).TrimStart($" \t\r\n{Characters.Prose}");
        var inserted = new Span(end - unindented.Length, end).Shift(-placed.Start);
        var declaration = edited.Declarations[edited.IndexAt(placed.Start)].Declaration;
        return edited.Declarations.Count == tree.Declarations.Count && declaration.Errors.Count <= placed.Declaration.Errors.Count
            && (IsTactic
                ? !declaration.Command.DescendantsAndSelf().Any(RunsOn)
                : declaration.Command.PathTo(inserted.Start).Any(node => node is Expression && node.Span == inserted));

        bool RunsOn(Node node) => node is not (TacticBlock or ThenAllTactic)
            && node.Span.Start >= inserted.Start && node.Span.Start < inserted.End && node.Span.End > inserted.End;
    }
}
