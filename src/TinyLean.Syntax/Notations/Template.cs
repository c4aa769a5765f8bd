using Pidgin;

namespace TinyLean.Syntax.Notations;

/// <summary>An antiquotation's category, if it is written, and the splices around it from the outside in.</summary>
internal sealed record HoleShape(string? Category, Multiplicity[] Splices);

/// <summary>
/// The tokens of a quotation. To fill it in, each antiquotation becomes one token that carries a tree, and the ordinary grammar
/// parses the result. So trees are never turned back into text, and every built-in form can be quoted with no code of its own.
/// </summary>
/// <param name="Tag">The category before the bar. Without one, it is a term or a command.</param>
/// <param name="Code">The text that the spans of the tokens count in.</param>
internal sealed record Template(string? Tag, TemplatePiece[] Pieces, string Code, SyntaxTable Table)
{
    /// <summary>The keys of the tokens around a splice in a pattern.</summary>
    public const string SpliceStart = "$[";
    public const string OptionStart = "$[?";
    public const string SpliceEnd = "]$";

    public string Category => Tag ?? (Pieces is [var first, ..] && StartsCommand(first.Start) ? BuiltinItems.Command : BuiltinItems.Term);

    public HoleShape[] Holes => [.. Shapes(Pieces, [])];

    /// <summary>Parses a term that has been printed, in which a name may have a dagger. Null if it does not parse.</summary>
    public static Node? Parse(string text, SyntaxTable table)
    {
        var (lexer, tokens) = (new Lexer(text, 0, table: table), new List<Token>());
        while (lexer.Next() is { IsLast: false } token)
        {
            if (token is { IsAdjacent: true, Text: [MacroScopes.Dagger, ..] } && tokens is [.., { Kind: TokenKind.Name } name])
            {
                tokens[^1] = new(TokenKind.Name, name.Text + token.Text, name.Span.Cover(token.Span)) { PreviousEnd = name.PreviousEnd };
            }
            else
            {
                tokens.Add(token.OnSameLine());
            }
        }

        return new Template(BuiltinItems.Term, [], text, table).Parse(tokens, new(new(0, 1), name => name), out _);
    }

    /// <summary>The names that it mentions, with their spans in the declaration.</summary>
    public IEnumerable<DottedName> Names()
    {
        var tokens = AsPattern(Pieces).ToArray();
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

        static Word WordOf(Token token) => new(token.Text) { Span = token.Span };
    }

    /// <summary>Parses it as a pattern, in which the antiquotations stay. Null, with the error, if it does not parse.</summary>
    public Node? Pattern(Span span, out SyntaxError? error) => Parse(AsPattern(Pieces), new(span, name => name), out error);

    /// <summary>Null, with the error, if what has been filled in does not parse.</summary>
    /// <param name="values">A tree for each antiquotation, inside a <see cref="Repetition"/> for each splice around it.</param>
    public Node? Fill(Node[] values, ExpansionSite site, out SyntaxError? error)
    {
        // The caller's tokens may use rules that have come after the quotation.
        var table = values.SelectMany(SequencesIn).ToList() is [_, ..] sequences
            ? sequences.Aggregate(Table.For(AsPattern(Pieces)), (known, sequence) => known.With(sequence.Table))
            : Table;
        return (this with { Table = table }).Parse(Filled(Pieces, values), site, out error);
    }

    private static IEnumerable<TokenSequence> SequencesIn(Node value) => value switch
    {
        TokenSequence sequence => [sequence],
        Repetition repetition => repetition.Items.SelectMany(SequencesIn),
        _ => [],
    };

    private static IEnumerable<HoleShape> Shapes(TemplatePiece[] pieces, Multiplicity[] splices) => pieces.SelectMany(piece => piece switch
    {
        TemplatePiece.Hole hole => [new HoleShape(hole.Category, splices)],
        TemplatePiece.TokenName => [new HoleShape("token", splices)],
        TemplatePiece.Spliced spliced => Shapes(spliced.Pieces, [.. splices, spliced.Multiplicity]),
        _ => [],
    });

    private static IEnumerable<int> Indices(TemplatePiece[] pieces) => pieces.SelectMany(piece => piece switch
    {
        TemplatePiece.Hole hole => [hole.Index],
        TemplatePiece.TokenName name => [name.Index],
        TemplatePiece.Spliced spliced => Indices(spliced.Pieces),
        _ => [],
    });

    private static IEnumerable<Token> AsPattern(TemplatePiece[] pieces) => pieces.SelectMany(IEnumerable<Token> (piece) => piece switch
    {
        TemplatePiece.Hole hole => [Standing(hole.Start, hole, new Antiquotation(hole.Index, hole.Category), "")],
        TemplatePiece.Spliced(var start, [TemplatePiece.Hole hole], var multiplicity, _) =>
            [Standing(start, hole, new Splice(new Antiquotation(hole.Index, hole.Category), multiplicity is Multiplicity.Optional), "*")],
        TemplatePiece.Spliced(var start, [TemplatePiece.Plain, TemplatePiece.TokenName name], var multiplicity, _) =>
            [start.Carrying(new Splice(new Antiquotation(name.Index, null), multiplicity is Multiplicity.Optional), null)],
        TemplatePiece.Spliced(var start, var inner, var multiplicity, _) =>
            [start.Respelled(multiplicity is Multiplicity.Optional ? OptionStart : SpliceStart), .. AsPattern(inner), start.Respelled(SpliceEnd).OnSameLine()],
        TemplatePiece.TokenName => [],
        _ => [piece.Start.Copy()],
    });

    /// <summary>An antiquotation that may be a name is spelt as <see cref="Antiquotation.In"/> reads it.</summary>
    private static Token Standing(Token start, TemplatePiece.Hole hole, Node pattern, string suffix) =>
        start.Carrying(pattern, hole.Category is null or BuiltinItems.Name or BuiltinItems.FunctionBinder ? $"${hole.Index}{suffix}" : null);

    private static IEnumerable<Token> Filled(TemplatePiece[] pieces, Node[] values) => pieces.SelectMany(piece => piece switch
    {
        TemplatePiece.Hole hole => Carriers(hole, values[hole.Index]),
        TemplatePiece.Spliced spliced => Copies(spliced, values),
        TemplatePiece.TokenName => [],
        _ => [piece.Start.Copy()],
    });

    private static IEnumerable<Token> Carriers(TemplatePiece.Hole hole, Node node) => node switch
    {
        Repetition repetition => repetition.Items.SelectMany(item => Carriers(hole, item)),
        TokenSequence sequence => sequence.Tokens.Select((token, index) => token.MovedTo(hole.Start, isFirst: index == 0)),
        Word word => [hole.Start.Respelled(word.Text)],

        // A plain name stays a name, so that it can be bound as well as used.
        Identifier { Name.Segments: [var name], IsExplicit: false, Levels: null } => [hole.Start.Carrying(node, name.Text)],
        Identifier { IsExplicit: false, Levels: null } name => [hole.Start.Carrying(node, name.Name.Text)],
        Placeholder => [hole.Start.Carrying(node, "_")],
        _ => [hole.Start.Carrying(node, null, hole.Category)],
    };

    /// <summary>A copy of the pieces for each element of the repetitions that they mention.</summary>
    private static IEnumerable<Token> Copies(TemplatePiece.Spliced spliced, Node[] values)
    {
        var repeated = Indices(spliced.Pieces).Where(hole => values[hole] is Repetition).ToList();
        var count = repeated.Count == 0 ? 1 : repeated.Min(hole => ((Repetition)values[hole]).Items.Length);
        for (var index = 0; index < count; index++)
        {
            Node[] inner = [.. values];
            repeated.ForEach(hole => inner[hole] = ((Repetition)values[hole]).Items[index]);
            var tokens = Filled(spliced.Pieces, inner).ToList();
            if (tokens is [var first, ..])
            {
                // Copies with nothing between them, such as statements or arms, stand one below the other.
                var isBelow = index > 0 && spliced.Separator is null && first.Embedded is Tactic or DoStatement or Command;
                (first.LineBreaks, first.Column, first.PreviousEnd) = (isBelow ? 1 : spliced.Start.LineBreaks, spliced.Start.Column, -1);
            }

            foreach (var token in index > 0 && spliced.Separator is { } separator ? [separator.Copy(), .. tokens] : tokens)
            {
                yield return token;
            }
        }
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
            BuiltinItems.Tactic => TacticGrammar.Block.Run(ref state),
            _ => context.Rules.Operand(new(category), null, ref state),
        };
        if (node is null || !context.Current.IsLast)
        {
            context.Rules.ReportFailure(ref state);
            context.ReportUnexpected();
        }

        return node ?? new ErrorExpression();
    }

    private bool StartsCommand(Token token) =>
        token.Embedded is Command or Antiquotation(_, BuiltinItems.Command) or UserSyntax { Rule.Category: BuiltinItems.Command }
        || CommandGrammar.IsFirstWord(token) || Table.RulesOf(BuiltinItems.Command).Any(rule => rule.FirstKey == token.Key);

    /// <summary>What looks like a command may still be a term, as <c>open … in</c> can be.</summary>
    private Node? Parse(IEnumerable<Token> tokens, ExpansionSite site, out SyntaxError? error)
    {
        var category = Tag ?? (tokens.FirstOrDefault() is { } first && !StartsCommand(first) ? BuiltinItems.Term : BuiltinItems.Command);
        var node = Parse(category, tokens, site, out error)
            ?? (Tag is null && category == BuiltinItems.Command ? Parse(BuiltinItems.Term, tokens, site, out _) : null);
        error = node is null ? error : null;
        return node;
    }

    private Node? Parse(string category, IEnumerable<Token> tokens, ExpansionSite site, out SyntaxError? error)
    {
        var end = new Token(TokenKind.End, "", default) { LineBreaks = 1, Column = -1 };
        using var source = OnOwnLine(tokens).Append(end).GetEnumerator();
        var buffer = new TokenBuffer(() => source.MoveNext() ? source.Current : end);
        var context = new ParseContext(buffer, Code, Table) { Site = site, Layout = new(-1), Margin = -1 };
        var node = Combinators.Custom<Node>((_, ref state) => Whole(category, context, ref state)).Parse(buffer, context).Value;
        error = context.Mistakes.Errors is [var first, ..] ? first : null;
        return error is null ? node : null;
    }

    /// <summary>The text before the quotation on its first line is no part of its layout.</summary>
    private static IEnumerable<Token> OnOwnLine(IEnumerable<Token> tokens)
    {
        int? indent = null;
        foreach (var token in tokens)
        {
            token.LineBreaks = indent is null ? 1 : token.LineBreaks;
            indent = token.StartsLine ? token.Column : indent;
            token.Indent = indent ?? 0;
            yield return token;
        }
    }
}
