using Pidgin;
using static TinyLean.Syntax.Parsing.Combinators;

namespace TinyLean.Syntax.Notations;

internal enum Multiplicity
{
    /// <summary><c>$[…]?</c></summary>
    Optional,

    /// <summary><c>$[…],*</c> or <c>$xs*</c></summary>
    Many,

    /// <summary><c>$xs,*</c></summary>
    Separated,
}

/// <param name="Start">The first token, whose place in the layout is taken by what is filled in.</param>
internal abstract record TemplatePiece(Token Start)
{
    public sealed record Plain(Token Start) : TemplatePiece(Start);

    /// <summary><c>$x</c>, <c>$x:category</c> or <c>$(term)</c></summary>
    public sealed record Hole(Token Start, int Index, string? Category = null) : TemplatePiece(Start);

    /// <summary><c>%$x</c> after a token. It says where errors should point, or whether an optional token is there.</summary>
    public sealed record TokenName(Token Start, int Index) : TemplatePiece(Start);

    public sealed record Spliced(Token Start, TemplatePiece[] Pieces, Multiplicity Multiplicity, Token? Separator) : TemplatePiece(Start);
}

/// <summary>Reads the tokens of one quotation, and parses the terms of its antiquotations.</summary>
internal sealed class TemplateReader(ParseContext context)
{
    private static readonly Parser<Token, Expression> Computed = Deferred(() => Anywhere(Recovery.Bracketed("(", TermGrammar.RequiredTerm)));

    private readonly List<Expression> holes = [];

    /// <summary>The tokens of an expansion count from their own declaration already.</summary>
    private readonly int origin = context.Site is null ? context.Origin : 0;

    /// <summary>Takes the tokens up to the closing parenthesis.</summary>
    public Quotation Quoted(string? category, Token closer, ref ParseState<Token> state) => Finish(category, Pieces(closer, ref state));

    /// <summary>The tokens that have been taken since the first, in which some names are antiquotations without a <c>$</c>.</summary>
    public Quotation Notation(Token first, string[] variables)
    {
        var pieces = new List<TemplatePiece>();
        for (Token? token = first, previous = null; token != context.Current; (previous, token) = (token, context.After(token)))
        {
            var isVariable = token.Kind is TokenKind.Name && !(token.IsAdjacent && previous?.Key == ".")
                && variables.Contains(token.Text);
            pieces.Add(isVariable ? Hole(token, NameOf([context.WordOf(token)]), null) : new TemplatePiece.Plain(Kept(token)));
        }

        return Finish(BuiltinItems.Term, [.. pieces]);
    }

    private static Identifier NameOf(List<Word> segments)
    {
        var span = segments[0].Span.Cover(segments[^1].Span);
        return new(new([.. segments]) { Span = span }) { Span = span };
    }

    private Quotation Finish(string? category, TemplatePiece[] pieces)
    {
        var isWritten = context.Site is null;
        var template = new Template(category, pieces, isWritten ? context.Code[origin..context.Current.PreviousEnd] : context.Code, context.Table);
        return new(template, [.. holes]) { Names = isWritten ? [.. template.Names()] : [] };
    }

    private TemplatePiece[] Pieces(Token end, ref ParseState<Token> state)
    {
        var pieces = new List<TemplatePiece>();
        while (context.Current.Index < end.Index)
        {
            var token = context.Current;
            context.Pass(ref state);
            if (token.Key is [_, .., '%'] && Touching()?.Key == "$")
            {
                // The lexer has joined a symbol to the percent sign after it.
                pieces.Add(new TemplatePiece.Plain(Kept(token).Respelled(token.Key[..^1])));
                token = token.Respelled("%");
                token.PreviousEnd = token.Span.Start;
            }

            pieces.Add((token.Key, Touching()) switch
            {
                ("$", { Key: "[" }) when EndOfSplice(end) is { } closer => Splice(token, closer, ref state),
                ("$", { Key: "(" } or { Kind: TokenKind.Name }) => Antiquotation(token, ref state),
                ("%", { Key: "$" }) when token.IsAdjacent && pieces is [.., TemplatePiece.Plain { Start.Key: not "" }] && Touching(1)?.Kind is TokenKind.Name =>
                    TokenName(token, ref state),

                // Doubled, it belongs to a quotation inside this one.
                ("$$", _) => new TemplatePiece.Plain(Kept(token).Respelled("$")),
                _ => new TemplatePiece.Plain(Kept(token)),
            });
        }

        return [.. pieces];
    }

    private TemplatePiece Antiquotation(Token dollar, ref ParseState<Token> state)
    {
        var term = context.Current.Key == "(" ? Computed.Run(ref state)! : NameOf(NameGrammar.Joined(context, ref state));
        string? category = null;
        if (Touching()?.Key == ":" && Touching(1)?.Kind is TokenKind.Name)
        {
            context.Pass(ref state);
            category = BuiltinItems.Canonical(MacroScopes.Erase(NameGrammar.Joined(context, ref state)[^1].Text));
        }

        var hole = Hole(dollar, term is Identifier { Name.Text: "_" } ? new Placeholder { Span = term.Span } : term, category);
        return Suffixed(dollar, [hole], isBracketed: false, ref state) ?? (TemplatePiece)hole;
    }

    private TemplatePiece.TokenName TokenName(Token percent, ref ParseState<Token> state)
    {
        context.Pass(ref state);
        holes.Add(NameOf([context.VariableOf(context.Take(ref state))]));
        return new(Kept(percent), holes.Count - 1);
    }

    private TemplatePiece.Spliced Splice(Token dollar, Token closer, ref ParseState<Token> state)
    {
        var depth = context.Depth;
        context.Pass(ref state);
        var pieces = context.Descend(ref state) ? Pieces(closer, ref state) : [];
        context.Depth = depth;
        if (context.Current == closer)
        {
            context.Pass(ref state);
        }

        if (Suffixed(dollar, pieces, isBracketed: true, ref state) is { } spliced)
        {
            return spliced;
        }

        context.Mistakes.Report(context.Gap, "expected '*', ',*' or '?' after this splice");
        return new(Kept(dollar), pieces, Multiplicity.Many, null);
    }

    /// <summary>The suffix of a splice: a star or a question mark, perhaps after a separator.</summary>
    private TemplatePiece.Spliced? Suffixed(Token dollar, TemplatePiece[] pieces, bool isBracketed, ref ParseState<Token> state)
    {
        (int Length, Token? Separator) suffix = (Touching(), Touching(1)) switch
        {
            ({ Key: "?" or "]?" }, _) => (1, null),
            ({ Key: "*" }, var next) when isBracketed || next?.Key != "$" => (1, null),
            ({ } separator, { Key: "*" }) when isBracketed || separator.Key is "," or ";" => (2, Kept(separator)),
            ({ Key: [_, .., '*'] joined } token, _) when isBracketed => (1, Kept(token).Respelled(joined[..^1])),
            _ => (0, null),
        };
        for (var taken = 0; taken < suffix.Length; taken++)
        {
            context.Pass(ref state);
        }

        var multiplicity = context.Previous.Key.EndsWith('?') ? Multiplicity.Optional
            : suffix.Separator is null || isBracketed ? Multiplicity.Many
            : Multiplicity.Separated;
        return suffix.Length == 0 ? null : new(Kept(dollar), pieces, multiplicity, suffix.Separator);
    }

    /// <summary>Users' tokens may have brackets inside them, so it is characters that are counted.</summary>
    private Token? EndOfSplice(Token end)
    {
        var depth = 0;
        for (var token = context.Current; token.Index < end.Index; token = context.After(token))
        {
            depth += token.Key is "]?" or "]!" or "]'" ? 0 : token.Key.Count('[') - token.Key.Count(']');
            if (depth <= 0)
            {
                return token;
            }
        }

        return null;
    }

    private TemplatePiece.Hole Hole(Token start, Expression term, string? category)
    {
        holes.Add(term);
        return new(Kept(start), holes.Count - 1, category);
    }

    private Token Kept(Token token) => token.Copy(-origin);

    private Token? Touching(int distance = 0) => context.Peek(distance) is { IsAdjacent: true } token ? token : null;
}
