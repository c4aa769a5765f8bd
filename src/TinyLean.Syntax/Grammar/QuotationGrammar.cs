using Pidgin;
using static TinyLean.Syntax.Parsing.Combinators;

namespace TinyLean.Syntax.Grammar;

/// <summary>The terms that start with a backtick, and splices where a pattern has them among terms.</summary>
internal static class QuotationGrammar
{
    /// <summary>What follows a backtick.</summary>
    public static Parser<Token, Expression> Quoted => Custom(Parse);

    /// <summary>What follows the start of a splice.</summary>
    public static Parser<Token, Splice> Spliced => Custom((context, ref state) =>
    {
        var element = TermGrammar.RequiredTerm.Run(ref state)!;
        if (context.Current.Key == Template.SpliceEnd)
        {
            context.Take(ref state);
        }
        else
        {
            context.ReportUnexpected();
        }

        return new Splice(element, IsOptional: false);
    });

    private static Expression Parse(ParseContext context, ref ParseState<Token> state)
    {
        var isDoubled = context.Current is { Key: "`", IsAdjacent: true };
        if (isDoubled)
        {
            context.Take(ref state);
        }

        if (context.Current is { Kind: TokenKind.Name or TokenKind.Keyword, IsAdjacent: true } first)
        {
            var segments = NameGrammar.Joined(context, ref state);
            segments[0] = isDoubled ? segments[0] : context.WordOf(first);
            return new NameLiteral(new([.. segments]) { Span = context.SpanFrom(first) }, isDoubled);
        }

        if (context.Current.Key != "(" || EndOfQuotation(context) is not { } closer)
        {
            var isOpen = context.Current.Key == "(";
            context.Mistakes.Report(
                context.SpanOf(isOpen ? context.Current : context.Previous),
                isOpen ? "this quotation is never closed with ')'" : "expected a name or '(' after '`'");
            context.SkipItem(ref state);
            return new ErrorExpression();
        }

        context.Take(ref state);
        var quotation = new TemplateReader(context).Quoted(Tag(context, ref state), closer, ref state);
        if (context.Current == closer)
        {
            context.Take(ref state);
        }

        return quotation;
    }

    /// <summary><c>category|</c>, perhaps with a namespace.</summary>
    private static string? Tag(ParseContext context, ref ParseState<Token> state)
    {
        var last = 0;
        while (context.Peek(last).Kind is TokenKind.Name && context.Peek(last + 1) is { Key: ".", IsAdjacent: true })
        {
            last += 2;
        }

        var name = BuiltinItems.Canonical(context.Peek(last).Text);
        if (context.Peek(last).Kind is not TokenKind.Name || context.Peek(last + 1).Key != "|"
            || !(BuiltinItems.Has(name) || context.Table.HasCategory(name)))
        {
            return null;
        }

        for (var taken = 0; taken < last + 2; taken++)
        {
            context.Take(ref state).IsUsedAsKeyword = true;
        }

        return name;
    }

    /// <summary>A quotation may hold commands, so only one at the margin shows that it was never closed.</summary>
    private static Token? EndOfQuotation(ParseContext context)
    {
        var depth = 0;
        for (var token = context.Current; !EndsCommand(token); token = context.After(token))
        {
            depth += token.Key.Count('(') - token.Key.Count(')');
            if (depth <= 0)
            {
                return token;
            }
        }

        return null;

        bool EndsCommand(Token token) => token.IsLast || (context.Interrupts(token) && token.Column <= context.Margin);
    }
}
