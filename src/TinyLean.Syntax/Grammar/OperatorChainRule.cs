using Pidgin;
using static TinyLean.Syntax.Grammar.BinderGrammar;
using static TinyLean.Syntax.Grammar.TermGrammar;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>
/// Operands and symbols, left flat for the elaborator to group. After <c>(x : A) ×</c> the chain stops at the operators that
/// bind more loosely.
/// </summary>
internal sealed class OperatorChainRule(bool stopsAtArrows) : Rule<Expression>
{
    private static readonly Expected Operator = new([], Category.Operator, "");

    private static readonly ApplicationRule Application = new();

    private static readonly Parser<Token, Expression> Operand = Deferred(() => Choice(
        When(IsDependentArrow, Deferred(() => DependentArrow)),
        ControlGrammar.Leading,
        Application));

    public static Parser<Token, OperatorSymbol> Symbol { get; } = Custom(TakeSymbol);

    /// <summary><c>(x : A) → B</c>, <c>(x : A) × B</c> and <c>(x : A) ×' B</c></summary>
    private static Parser<Token, Expression> DependentArrow => AsTerm(Parser.Map(
        (binder, rest) => rest with { Binders = [binder] },
        InBrackets,
        Required(
            Choice(
                Anywhere(Literal("→")).Then(RequiredTerm).Select(body => new Quantified(Quantifier.ForAll, [], body)),
                Parser.Map(
                    (symbol, body) => new Quantified(symbol.Key == "×" ? Quantifier.Sigma : Quantifier.SortSigma, [], body),
                    Anywhere(Choice(Literal("×"), Literal("×'"))),
                    Required(Nested(() => Blocks.InAnyColumn(new OperatorChainRule(stopsAtArrows: true))), Missing))),
            gap => new Quantified(Quantifier.ForAll, [], Missing(gap)))));

    protected override Expression? Parse(ParseContext context, ref ParseState<Token> state)
    {
        var (start, layout, depth) = (context.Current, context.Layout, context.Depth);
        Node? last = null;
        List<Node>? items = null;
        while (true)
        {
            var isAfterTerm = last is Expression or OperatorSymbol { Inner.Rule.Right: null };
            Node? next = UserGrammar.Operator(context, isAfterTerm, ref state);
            if (next is not null)
            {
                context.Expected.Clear();
            }
            else if (last is not Expression && UserGrammar.AtAtom(context, ref state))
            {
                next = Application.Run(ref state);
            }
            else if (AtSymbol(context, last))
            {
                next = TakeSymbol(context, ref state);
                if (last is Expression && Vocabulary.IsInfix(context.Previous.Key) && !context.IsVisible
                    && context.MayStartOffside(context.Current))
                {
                    context.Layout =
                        layout with { Start = context.Current, Indent = Math.Min(layout.Indent, context.Current.Column) };
                }
            }
            else if (last is not Expression)
            {
                next = last is not null && context.IsStopWord(context.Current) ? null : Operand.Run(ref state);
            }
            else if (AtPatternTest(context, items))
            {
                context.Current.IsUsedAsKeyword = true;
                next = TakeSymbol(context, ref state);
            }
            else if (context.Current.Key == "|>." && context.Descend(ref state))
            {
                (last, items) = (Pipe(Join(last, items, context.SpanFrom(start)), context, ref state), null);
                continue;
            }
            else
            {
                context.Miss(Operator, context.IsVisible && last is not ByExpression);
                break;
            }

            if (next is null)
            {
                break;
            }

            if (last is not null)
            {
                (items ??= [last]).Add(next);
            }

            last = next;
        }

        (context.Layout, context.Depth) = (layout, depth);
        if (last is null)
        {
            return null;
        }

        context.Expected.Clear();
        return Join(last, items, context.SpanFrom(start));
    }

    /// <summary>In <c>e matches p | q</c>, the keyword and the bars are operators.</summary>
    private static bool AtPatternTest(ParseContext context, List<Node>? items) => context.Current.Key == "|"
        ? !context.Current.StartsLine && items?.FindLast(item => item is OperatorSymbol) is OperatorSymbol { Text: "matches" or "|" }
        : context.Current.Key == "matches" && context.IsStopWord(context.Current);

    private static Expression Join(Node last, List<Node>? items, Span span) =>
        items is null && last is Expression only ? only : new OperatorChain(items is null ? [last] : [.. items]) { Span = span };

    private static PipeAccess Pipe(Expression target, ParseContext context, ref ParseState<Token> state)
    {
        context.Take(ref state);
        var field = NameGrammar.Member(context, ref state);
        while (context.Current is { Key: ".", IsAdjacent: true } && context.Descend(ref state))
        {
            target = new PipeAccess(target, field, []) { Span = target.Span.Cover(field.Span) };
            context.Take(ref state);
            field = NameGrammar.Member(context, ref state);
        }

        return new PipeAccess(target, field, ApplicationRule.Arguments.Run(ref state)!) { Span = target.Span.Cover(context.Gap) };
    }

    private static OperatorSymbol TakeSymbol(ParseContext context, ref ParseState<Token> state)
    {
        var token = context.Take(ref state);
        return new OperatorSymbol(token.Text) { Span = context.SpanOf(token) };
    }

    /// <summary>As in Lean, an operator that can only be infix may start a line in any column, unless a blank line parts it off.</summary>
    private bool AtSymbol(ParseContext context, Node? last) =>
        context.Current is { Kind: TokenKind.Operator } token
        && !(stopsAtArrows && token.Key is "→" or "↔" or "∨" or "⊕")
        && !(last is null && context.Mistakes.IsMuted)
        && context.Layout.EndsTerm?.Invoke(context, token) != true
        && (context.IsVisible
            || (last is Expression && (token.Column > context.Margin || token is { LineBreaks: 1, FollowsFence: false }) && token.Key != "-" && Vocabulary.IsInfix(token.Key)));

    /// <summary>After a relation, as in <c>xs = [a] → p</c>, the brackets hold a term, although an arrow follows.</summary>
    private static bool IsDependentArrow(ParseContext context, Token token) =>
        token.Kind == TokenKind.Punctuation && context.IsVisible
        && (context.Previous.Kind != TokenKind.Operator || context.Previous.Key == "→"
            || (token.Key != "[" && context.Previous.Key is "↔" or "∧" or "∨" or "¬" or "×" or "×'" or "⊕" or "<|" or "$"))
        && AfterTypedBinder(context, token)?.Key is { } next
        && (next == "→" || (token.Key == "(" && next is "×" or "×'"));
}
