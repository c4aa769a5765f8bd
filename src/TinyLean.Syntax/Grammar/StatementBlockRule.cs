using Pidgin;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>Statements in sequence, aligned with the first or after a semicolon, and perhaps in braces. It cannot fail.</summary>
internal sealed class StatementBlockRule : Rule<DoExpression>
{
    private static readonly Parser<Token, Token> Semicolon = Literal(";", isQuiet: true);

    public static StatementBlockRule Instance { get; } = new();

    protected override DoExpression Parse(ParseContext context, ref ParseState<Token> state)
    {
        var (outer, first) = (context.Layout, context.Current);
        if (first.Key == "{" && HoldsStatements(context, first))
        {
            context.Take(ref state);
            return Enclosed(this).Run(ref state)! with { Span = context.SpanFrom(first) };
        }

        if (!Opens(context))
        {
            var missing = DoGrammar.RequiredStatement.Run(ref state)!;
            return new DoExpression([missing]) { Span = missing.Span };
        }

        var statements = new List<DoStatement>();
        bool isSeparated;
        do
        {
            var start = context.Current;
            context.Layout = outer.Under(first) with { Start = start, InPattern = false, EndsTerm = DoGrammar.StartsClause };
            if (start.StartsLine && start != first)
            {
                context.Mistakes.Resume();
            }

            if ((start == first ? DoGrammar.RequiredStatement : DoGrammar.AnyStatement).Run(ref state) is { } statement)
            {
                statements.Add(statement);
            }

            isSeparated = Semicolon.Run(ref state) is not null;
            if (!isSeparated && !(context.Current.StartsLine && !context.Mistakes.IsMuted && context.Current.Key == "let"))
            {
                context.SkipUnexpected(first.StartsLine, ref state);
            }

            context.Layout = outer;
            if (context.Current == start)
            {
                break;
            }
        }
        while (context.Current.StartsLine ? context.Current.Column >= first.Column && MayStart(context) : isSeparated);

        return new DoExpression([.. statements]) { Span = statements[0].Span.Cover(context.Gap) };
    }

    /// <summary>After a semicolon or a line break, braces that hold no <c>:=</c> of a field or <c>with</c> are a block.</summary>
    private static bool HoldsStatements(ParseContext context, Token opener) =>
        context.Previous.Key != "=>" && context.CloserOf(opener) is not null
        && context.After(opener) is var first && (context.After(first).Key is not (":=" or "," or "with") || first.Kind != TokenKind.Name);

    /// <summary>As in Lean, a block may start in any column: after <c>else</c>, it often goes on in that of the <c>if</c>.</summary>
    private static bool Opens(ParseContext context) => context.IsVisible || MayStart(context);

    private static bool MayStart(ParseContext context) =>
        context.Current is { Kind: not TokenKind.End, FollowsFence: false } token
        && !Vocabulary.IsJoiner(token.Key)
        && !DoGrammar.StartsClause(context, token)
        && !context.IsStopWord(token)
        && (token.Kind == TokenKind.Cursor || !context.Interrupts(token));
}
