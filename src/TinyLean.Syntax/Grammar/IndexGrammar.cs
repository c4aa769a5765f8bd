using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Grammar.TermGrammar;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>The brackets that touch a term: an index or a slice.</summary>
internal static class IndexGrammar
{
    private static readonly Parser<Token, Expression> Brackets = Nested(() => Anywhere(Bracketed("[", Choice(
        Literal(":", isQuiet: true).Then(Optional(Term)).Select(Expression (end) => Slice(null, end)),
        Map(
            (index, slice) => slice is null ? index : slice with { Start = index },
            RequiredTerm,
            Optional(Literal(":", isQuiet: true).Then(Optional(Term)).Select(end => Slice(null, end))))))));

    public static Expression Parse(Expression target, ParseContext context, ref ParseState<Token> state)
    {
        var inside = Brackets.Run(ref state) ?? Missing(context.Gap);
        if (inside is SliceExpression { Target: ErrorExpression } slice)
        {
            return slice with { Target = target, Span = target.Span.Cover(context.Gap) };
        }

        var mark = context.Current.Key is "]?" or "]!" or "]'" ? context.Take(ref state).Key : null;
        var check = mark switch { "]?" => IndexCheck.Optional, "]!" => IndexCheck.Panicking, _ => IndexCheck.Proved };
        var proof = mark == "]'" ? AtomGrammar.RequiredAtom.Run(ref state) : null;
        return new IndexExpression(target, inside, check, proof) { Span = target.Span.Cover(context.Gap) };
    }

    private static SliceExpression Slice(Expression? start, Expression? end) => new(Missing(default), start, end);
}
