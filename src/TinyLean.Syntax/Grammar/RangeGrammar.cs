using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Grammar.TermGrammar;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary><c>[start:stop:step]</c>. The ranges written with dots are operators of the prelude.</summary>
internal static class RangeGrammar
{
    /// <summary>What follows the opening bracket.</summary>
    public static Parser<Token, RangeExpression> Range => Enclosed(Map(
        (start, stop, step) => new RangeExpression(start, stop, step),
        Optional(Term),
        After(":"),
        Optional(Literal(":").Then(RequiredTerm))));

    /// <summary>Whether a colon comes in the brackets before anything that could have one of its own.</summary>
    public static bool IsRange(ParseContext context, Token opener)
    {
        var token = context.After(opener);
        for (var count = 0; count < ParseContext.LongestLook && MayBeInStart(token); count++)
        {
            token = context.Beyond(token);
        }

        return token.Key == ":";
    }

    private static bool MayBeInStart(Token token) => !token.IsLast && token.Kind != TokenKind.Keyword && !Vocabulary.IsJoiner(token.Key);
}
