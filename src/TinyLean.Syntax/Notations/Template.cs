using Pidgin;

namespace TinyLean.Syntax.Notations;

/// <summary>Where a template is put, and what marks the names that it brings.</summary>
/// <param name="Mark">Gives the text under which a name of the template is bound and looked up.</param>
internal sealed record ExpansionSite(Span Span, Func<string, string> Mark);

/// <summary>
/// The tokens of a quotation. To fill it in, each antiquotation becomes one token that carries a tree, and the ordinary grammar
/// parses the result. So trees are never turned back into text, and every built-in form can be quoted with no code of its own.
/// </summary>
internal sealed class Template
{
    public const string SpliceStart = "$[";
    public const string SpliceEnd = "]$";

    private readonly Quotation quotation;
    private readonly SyntaxTable table;
    private readonly TemplatePiece[] pieces;

    /// <param name="variables">The names that are antiquotations without a <c>$</c>, as in a <c>notation</c>.</param>
    public Template(Quotation quotation, SyntaxTable table, IReadOnlyCollection<string> variables)
    {
        (this.quotation, this.table) = (quotation, table);
        var lexer = new Lexer(quotation.Text, 0, table: table);
        var tokens = new List<Token>();
        while (lexer.Next() is { IsLast: false } token)
        {
            tokens.Add(token);
        }

        pieces = new TemplateReader([.. tokens], variables).Read();
    }

    /// <summary>Whether some antiquotation is a program, of which only a few <c>quote</c>s are understood.</summary>
    public bool NeedsProgram => Holes(pieces).Any(hole => hole.Use is HoleUse.Program);

    public IEnumerable<string> Variables => Holes(pieces).Select(hole => hole.Name);

    /// <summary>The names that it mentions, with their spans in the declaration.</summary>
    public IEnumerable<DottedName> Names()
    {
        var tokens = Flatten(pieces, null).ToArray();
        for (var index = 0; index < tokens.Length; index++)
        {
            if (tokens[index] is { Kind: TokenKind.Name, Embedded: null } && (index == 0 || tokens[index - 1].Key != "." || !tokens[index].IsAdjacent))
            {
                List<Word> segments = [WordOf(tokens[index])];
                while (index + 2 < tokens.Length && tokens[index + 1] is { Key: ".", IsAdjacent: true } && tokens[index + 2] is { Kind: TokenKind.Name, IsAdjacent: true })
                {
                    segments.Add(WordOf(tokens[index += 2]));
                }

                yield return new([.. segments]) { Span = segments[0].Span.Cover(segments[^1].Span) };
            }
        }

        Word WordOf(Token token) => new(token.Text) { Span = token.Span.Shift(quotation.Origin) };
    }

    /// <summary>Parses it as a pattern, in which the antiquotations stay.</summary>
    public Node? AsPattern(out SyntaxError? error)
    {
        var site = new ExpansionSite(quotation.Span, name => name);
        var pattern = Parse(quotation.Category ?? BuiltinItems.Term, null, site, out error);
        return quotation.Category is null && pattern is not (UserSyntax or OperatorChain)
            && Parse(BuiltinItems.Command, null, site, out _) is UserCommand command
                ? command
                : pattern;
    }

    /// <summary>Null, with the error, if what has been filled in does not parse.</summary>
    public Node? Fill(string category, IReadOnlyDictionary<string, Node> bindings, ExpansionSite site, out SyntaxError? error) =>
        Parse(quotation.Category ?? category, bindings, site, out error);

    private static IEnumerable<TemplatePiece.Hole> Holes(TemplatePiece[] all) => all.SelectMany(piece => piece switch
    {
        TemplatePiece.Hole hole => [hole],
        TemplatePiece.Spliced spliced => Holes(spliced.Pieces),
        _ => [],
    });

    /// <param name="bindings">Null for a pattern.</param>
    private static IEnumerable<Token> Flatten(TemplatePiece[] all, IReadOnlyDictionary<string, Node>? bindings) =>
        all.SelectMany(piece => piece switch
        {
            TemplatePiece.Hole hole when bindings is null => [hole.Start.Carrying(new Antiquotation(hole.Name, hole.Category))],
            TemplatePiece.Hole hole => Carriers(hole, bindings[hole.Name]),
            TemplatePiece.Spliced spliced when bindings is null =>
                [spliced.Start.Respelled(SpliceStart), .. Flatten(spliced.Pieces, null), spliced.Start.Respelled(SpliceEnd).OnSameLine()],
            TemplatePiece.Spliced spliced => Copies(spliced, bindings),
            _ => [piece.Start.Copy()],
        });

    private static IEnumerable<Token> Carriers(TemplatePiece.Hole hole, Node node) => (hole.Use, node) switch
    {
        (_, Repetition repetition) => repetition.Items.SelectMany(item => Carriers(hole, item)),
        (_, Word word) => [hole.Start.Respelled(word.Text)],
        (HoleUse.Text, Identifier name) => [hole.Start.Carrying(new StringLiteral(name.Name.Text) { Span = node.Span })],
        _ => [hole.Start.Carrying(node)],
    };

    /// <summary>A copy of the pieces for each element of the repetitions that they mention.</summary>
    private static IEnumerable<Token> Copies(TemplatePiece.Spliced spliced, IReadOnlyDictionary<string, Node> bindings)
    {
        var repeated = Holes(spliced.Pieces).Select(hole => hole.Name).Where(name => bindings[name] is Repetition).ToList();
        var count = repeated.Count == 0 ? 1 : repeated.Min(name => ((Repetition)bindings[name]).Items.Length);
        for (var index = 0; index < count; index++)
        {
            var inner = new Dictionary<string, Node>(bindings);
            repeated.ForEach(name => inner[name] = ((Repetition)bindings[name]).Items[index]);
            var tokens = Flatten(spliced.Pieces, inner).ToList();
            if (tokens is [var first, ..])
            {
                (first.LineBreaks, first.Column, first.PreviousEnd) = (spliced.Start.LineBreaks, spliced.Start.Column, -1);
            }

            foreach (var token in index > 0 && spliced.Separator is { } separator ? [separator.Copy(), .. tokens] : tokens)
            {
                yield return token;
            }
        }
    }

    private Node? Parse(string category, IReadOnlyDictionary<string, Node>? bindings, ExpansionSite site, out SyntaxError? error)
    {
        var end = new Token(TokenKind.End, "", default) { LineBreaks = 1, Column = -1 };
        using var source = Flatten(pieces, bindings).Append(end).GetEnumerator();
        var tokens = new TokenBuffer(() => source.MoveNext() ? source.Current : end);
        var context = new ParseContext(tokens, quotation.Text, table) { Site = site, Layout = new(-1), Margin = -1 };
        var node = Combinators.Custom<Node>((_, ref state) => Whole(category, context, ref state)).Parse(tokens, context).Value;
        error = context.Mistakes.Errors is [var first, ..] ? first : null;
        return error is null ? node : null;
    }

    private static Node Whole(string category, ParseContext context, ref ParseState<Token> state)
    {
        var commands = new List<Command>();
        while (category == BuiltinItems.Command && !context.Current.IsLast)
        {
            commands.Add(CommandGrammar.Whole.Run(ref state)!);
        }

        var node = category switch
        {
            BuiltinItems.Command => commands is [var only] ? only : new Repetition([.. commands]),
            BuiltinItems.Term => TermGrammar.RequiredTerm.Run(ref state),
            BuiltinItems.Tactic or "tacticSeq" => TacticGrammar.Block.Run(ref state),
            _ => context.Rules.Category(new(category), ref state),
        };
        if (node is null || !context.Current.IsLast)
        {
            context.ReportUnexpected();
        }

        return node ?? new ErrorExpression();
    }
}
