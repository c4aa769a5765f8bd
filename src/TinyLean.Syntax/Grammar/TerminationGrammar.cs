using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Grammar.NameGrammar;
using static TinyLean.Syntax.Parsing.Combinators;

namespace TinyLean.Syntax.Grammar;

/// <summary><c>termination_by</c> and <c>decreasing_by</c> after a definition.</summary>
internal static class TerminationGrammar
{
    /// <summary>The hints, if any follow. They may stand in any column.</summary>
    public static Parser<Token, TerminationHints?> Hints { get; } = Optional(When(AtHint, Deferred(() => Both)));

    /// <summary>Where fields are being listed, completion offers no clause that could follow them.</summary>
    public static bool FollowsValue(this ParseContext context, Token token) =>
        token.Kind != TokenKind.Cursor || !context.Expected.OfferedCategories.HasFlag(Category.FieldName);

    private static Parser<Token, TerminationHints> Both => Located(Choice(
        Map((measure, proof) => new TerminationHints(measure, proof), Clause(Keyword, Measure), Optional(Decreasing)),
        Decreasing.Select(proof => new TerminationHints(null, proof))));

    private static Parser<Token, Token> Keyword => Choice(
        Literal("termination_by", isQuiet: true), When((_, token) => !token.IsLast, Literal("termination_by?", isQuiet: true)));

    private static Parser<Token, ByExpression> Decreasing =>
        Clause(Literal("decreasing_by", isQuiet: true), TacticGrammar.Block.Select(block => new ByExpression(block)));

    private static Parser<Token, TerminationMeasure> Measure => Choice(
        When(
            (context, _) => context.Previous.Key == "termination_by?",
            AtomGrammar.Constant(new TerminationMeasure(IsStructural: false, [], null))),
        Map(
            (structural, names, measure) => new TerminationMeasure(structural is not null, names, measure),
            Optional(When((context, token) => token.IsLast || context.Sees(context.After(token)), Literal("structural"))),
            OrEmpty(When(HasArrow, AtLeastOne(NewName).Before(Literal("=>")))),
            TermGrammar.RequiredTerm));

    private static Parser<Token, T> Clause<T>(Parser<Token, Token> keyword, Parser<Token, T> rest)
        where T : Node => Located(Anywhere(keyword).Then(Within(Inside, rest)));

    private static Layout Inside(ParseContext context) =>
        (context.Previous.StartsLine ? context.Layout.Under(context.Previous) : context.Layout) with { Arm = null };

    private static bool AtHint(ParseContext context, Token token) =>
        (token is { Kind: TokenKind.Cursor, StartsLine: true } && context.FollowsValue(token))
        || token.Key is "termination_by" or "termination_by?" or "decreasing_by";

    private static bool HasArrow(ParseContext context, Token token)
    {
        while (token.Kind == TokenKind.Name)
        {
            token = context.After(token);
        }

        return token.Key == "=>";
    }
}
