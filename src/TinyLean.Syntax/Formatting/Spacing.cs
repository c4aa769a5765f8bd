namespace TinyLean.Syntax.Formatting;

/// <summary>
/// How many spaces go between two lexemes on a line. Whether a symbol of the user's is prefix, infix or postfix is not known
/// here, so it stays joined to whatever it was joined to.
/// </summary>
internal sealed class Spacing
{
    private readonly string code;

    /// <summary>The offsets of symbols and braces that have a space on each side, or on the inner side.</summary>
    private readonly HashSet<int> padded = [];

    private readonly HashSet<int> precedenceColons = [];

    /// <summary>The offsets of the characters that belong to a user's syntax itself, and to no term inside it.</summary>
    private readonly HashSet<int> authored = [];

    public Spacing(string code, PlacedDeclaration placed)
    {
        this.code = code;
        foreach (var node in placed.Declaration.Command.DescendantsAndSelf())
        {
            padded.UnionWith(PaddedIn(node, placed).Select(offset => placed.Start + offset));
            if (IsSpacedByAuthor(node))
            {
                authored.UnionWith(Offsets(node).Except(PartsOf(node).SelectMany(Offsets)));
            }

            if (node is OperatorCommand command)
            {
                var keyword = code.LastIndexOf("fix", placed.Start + command.Symbol.Span.Start, StringComparison.Ordinal);
                precedenceColons.Add(code.IndexOf(':', keyword));
            }
        }

        IEnumerable<int> Offsets(Node node) => Enumerable.Range(placed.Start + node.Span.Start, node.Span.Length);
    }

    public static bool IsSpacedByAuthor(Node node) => node is UserSyntax or Quotation or NameLiteral or SyntaxCommand or OperatorSymbol { Inner: not null };

    public int Between(Lexeme before, Lexeme after)
    {
        var written = after.Span.Start - before.Span.End;
        if (before.IsComment || after.IsComment)
        {
            // Comments at the ends of lines are often aligned.
            return code[after.Span.Start] == '-' && after.IsComment ? Math.Max(written, 1) : Math.Min(written, 1);
        }

        var (left, right) = (KeyOf(before), KeyOf(after));
        var isSpaced = (left, right) switch
        {
            _ when authored.Contains(before.Span.Start) && (authored.Contains(after.Span.Start) || !IsSetOff(after)) => written > 0,
            _ when authored.Contains(after.Span.Start) && !IsSetOff(before) => written > 0,
            ("{", "}") or (_, "," or ";") => false,
            ("{", _) => padded.Contains(before.Span.Start),
            (_, "}") => padded.Contains(after.Span.Start),
            _ when Vocabulary.CloserOf(left) is not null || Vocabulary.IsCloser(right) => false,
            _ when precedenceColons.Contains(before.Span.Start) || precedenceColons.Contains(after.Span.Start) => false,
            _ when IsSeparator(left) || IsSeparator(right) => true,
            _ when before.Kind == LexemeKind.Operator || after.Kind == LexemeKind.Operator =>
                written > 0 || IsPaddedOperator(before) || IsPaddedOperator(after),
            ("s!", _) or (_, "." or "@" or "#") => written > 0,
            _ when before.Kind == LexemeKind.String || after.Kind == LexemeKind.String => written > 0,
            _ => written > 0 || Vocabulary.IsCloser(left)
                || before.Kind is LexemeKind.Keyword or LexemeKind.Name or LexemeKind.Number,
        };
        return isSpaced ? 1 : 0;
    }

    private static IEnumerable<Node> PartsOf(Node node) => node is Quotation or NameLiteral or SyntaxCommand
        ? []
        : node.Children().SelectMany(part => part is Repetition ? PartsOf(part) : [part]);

    private static IEnumerable<int> PaddedIn(Node node, PlacedDeclaration placed) => node switch
    {
        OperatorChain chain => Enumerable.Range(1, Math.Max(chain.Items.Length - 2, 0))
            .Where(index => IsPlainlyInfix(chain.Items[index - 1], chain.Items[index], chain.Items[index + 1]))
            .Select(index => chain.Items[index].Span.Start),
        BoundedBinder binder => [binder.Relation.Span.Start],
        StructureLiteral or RecordType or Quantified { Quantifier: Quantifier.Subtype } or BlockTactic { Keyword.Text: "{" }
            when placed.Declaration.Text.IndexOf('{', node.Span.Start, node.Span.Length) is >= 0 and var brace
                && placed.Declaration.Text[node.Span.Start] != 'w' => [brace, node.Span.End - 1],
        _ => [],
    };

    private static bool IsPlainlyInfix(Node before, Node symbol, Node after) => (before, symbol, after) switch
    {
        (Expression, OperatorSymbol { Text: "-" }, Expression) => before.Span.End == symbol.Span.Start,
        (Expression, OperatorSymbol { Text: var text }, Expression or OperatorSymbol { Text: "¬" }) => IsBuiltInInfix(text),
        _ => false,
    };

    private static bool IsBuiltInInfix(string symbol) =>
        symbol is "+" or "*" or "/" or "%" or "^" or "=" or "<" or ">" or "<=" or ">=" or "==" or "!="
        || symbol is "&&" or "||" or "++" or "::" or "<|" or "|>" or "/\\" or "\\/" or "<->"
        || (symbol is [> '\u007F'] && Vocabulary.IsInfix(symbol));

    private static bool IsSeparator(string key) => key is "," or ";" or ":" or ":=" or "=>" or "|" or "//" or "<;>" or "→";

    private bool IsPaddedOperator(Lexeme lexeme) => lexeme.Kind == LexemeKind.Operator && padded.Contains(lexeme.Span.Start);

    private bool IsSetOff(Lexeme lexeme) => IsSeparator(KeyOf(lexeme)) || padded.Contains(lexeme.Span.Start);

    private string KeyOf(Lexeme lexeme) =>
        lexeme.Kind == LexemeKind.String ? "" : Vocabulary.UsualSpelling(code[lexeme.Span.Start..lexeme.Span.End]);
}
