using Pidgin;
using static TinyLean.Syntax.Grammar.TermGrammar;
using static TinyLean.Syntax.Parsing.Combinators;

namespace TinyLean.Syntax.Grammar;

/// <summary>
/// The steps after <c>calc</c>. The first may share the keyword's line and lie to the right of the others, so it ends where
/// a step is seen to begin; each later step ends by its column.
/// </summary>
internal sealed class CalcRule : Rule<CalcExpression>
{
    private static readonly Parser<Token, Expression> FirstProof = Literal(":=").Then(RequiredTerm);

    private static readonly Parser<Token, CalcStep> LaterStep =
        Located(Parser.Map((relation, proof) => new CalcStep(relation, proof), Term, After(":=")));

    public static CalcRule Instance { get; } = new();

    protected override CalcExpression Parse(ParseContext context, ref ParseState<Token> state)
    {
        var (outer, keyword, start) = (context.Layout, context.Previous, context.Current);
        var isAdmitted = context.IsVisible || context.MayStartOffside(start) || StartsWithPlaceholder(context, start);
        var indent = start.StartsLine && isAdmitted ? Math.Min(outer.Indent, start.Column) : outer.Indent;
        context.Layout = outer with { Indent = indent, Start = isAdmitted ? start : null, BeginsItem = StartsWithPlaceholder };
        var relation = RequiredTerm.Run(ref state)!;
        context.Layout = context.Layout with
        {
            Indent = start.StartsLine ? start.Column : indent,
            BeginsItem = (context, token) =>
                StartsWithPlaceholder(context, token) || (token.Column == start.Column && HasProof(context, token)),
        };
        var proof = FirstProof.Run(ref state);
        List<CalcStep> steps = [new CalcStep(relation, proof) { Span = relation.Span.Cover(context.Gap) }];

        context.Layout = outer;
        for (Token? previous = null; AtStep(context, keyword, start, previous); context.Layout = outer)
        {
            previous = context.Current;
            context.Mistakes.Resume();
            context.Layout = outer.Under(previous) with { BeginsItem = StartsWithPlaceholder };
            if (LaterStep.Run(ref state) is not { } step)
            {
                break;
            }

            steps.Add(step);
            context.SkipUnexpected(isOnOwnLine: true, ref state);
        }

        context.Layout = outer;
        return new CalcExpression([.. steps]);
    }

    private static bool AtStep(ParseContext context, Token keyword, Token first, Token? previous)
    {
        var token = context.Current;
        if (!token.StartsLine || (context.Interrupts(token) && token.Kind != TokenKind.Cursor) || Vocabulary.IsJoiner(token.Key))
        {
            return false;
        }

        var isInnerStep = context.Layout.BeginsItem?.Invoke(context, token) == true;
        return StartsWithPlaceholder(context, token)
            ? token.Column > context.Layout.Indent || token.Column == previous?.Column
                || (!isInnerStep && token.Column >= keyword.Indent)
            : context.IsVisible || (token.Column == (previous ?? first).Column && HasProof(context, token));
    }

    private static bool StartsWithPlaceholder(ParseContext context, Token token) =>
        token.Key == "_" && context.After(token).Kind is TokenKind.Operator or TokenKind.Cursor;

    private static bool HasProof(ParseContext context, Token token) =>
        token.Kind != TokenKind.Keyword && context.LineHas(token, ":=");
}
