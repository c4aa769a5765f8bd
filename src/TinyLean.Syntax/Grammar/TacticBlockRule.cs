using Pidgin;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>Tactics in sequence, aligned with the first or after a semicolon. It cannot fail.</summary>
internal sealed class TacticBlockRule : Rule<TacticBlock>
{
    private static readonly Parser<Token, Token> Semicolon = Literal(";", isQuiet: true);
    private static readonly Parser<Token, Token> ThenAll = Literal("<;>", isQuiet: true);
    private static readonly Parser<Token, Tactic> RequiredTactic = Required<Tactic>(TacticGrammar.Tactic, new ErrorTactic());

    public static TacticBlockRule Instance { get; } = new();

    protected override TacticBlock Parse(ParseContext context, ref ParseState<Token> state)
    {
        var (outer, first) = (context.Layout, context.Current);
        if (!Opens(context))
        {
            var missing = RequiredTactic.Run(ref state)!;
            return new TacticBlock([missing]) { Span = missing.Span };
        }

        var tactics = new List<Tactic>();
        bool isSeparated;
        do
        {
            var start = context.Current;
            context.Layout =
                outer.Under(first) with { Start = start, Block = first, InPattern = false, BeginsItem = IsAlignedByTab };
            if (start.StartsLine && start != first)
            {
                context.Mistakes.Resume();
            }

            if ((start == first ? RequiredTactic : TacticGrammar.Tactic).Run(ref state) is { } tactic)
            {
                tactics.Add(Chain(tactic, context, ref state));
            }

            isSeparated = Semicolon.Run(ref state) is not null;
            if (!isSeparated)
            {
                SkipUnexpected(tactics, first, context, ref state);
            }

            context.Layout = outer;
            if (context.Current == start)
            {
                break;
            }
        }
        while (Continues(context, first, isSeparated));

        return new TacticBlock([.. tactics]) { Span = tactics[0].Span.Cover(context.Gap) };
    }

    /// <summary>A tab cannot reach the column after a bullet, so the next tab stop counts as that column.</summary>
    private static bool IsAlignedByTab(ParseContext context, Token token) =>
        token.Span.Start > 0 && context.Code[token.Span.Start - 1] == '\t' && context.Layout.Block is { StartsLine: false } first
        && token.Column - first.Column is > 0 and < Columns.TabWidth && token.Key != "(" && TacticGrammar.IsFirstWord(token);

    private static Tactic Chain(Tactic tactic, ParseContext context, ref ParseState<Token> state)
    {
        var depth = context.Depth;
        while (ThenAll.Run(ref state) is { } symbol && context.Descend(ref state))
        {
            if (!context.StartsCommand(context.Current))
            {
                context.Admit();
            }

            var each = RequiredTactic.Run(ref state)!;
            tactic = new ThenAllTactic(tactic, each) { Keyword = context.WordOf(symbol), Span = tactic.Span.Cover(each.Span) };
        }

        context.Depth = depth;
        return tactic;
    }

    /// <summary>Text that a tactic left over may have been part of it, so an error takes its place in the sequence.</summary>
    private static void SkipUnexpected(List<Tactic> tactics, Token first, ParseContext context, ref ParseState<Token> state)
    {
        var start = context.Current;
        if (start.StartsLine && !context.Mistakes.IsMuted && TacticGrammar.IsFirstWord(start))
        {
            return;
        }

        context.SkipUnexpected(first.StartsLine || context.Layout.Arm is null, ref state);
        while (context.Mistakes.IsMuted && context.Current is { Key: "|", StartsLine: true } bar
            && bar.Column > (context.Layout.Arm?.Column ?? -1))
        {
            context.Pass(ref state);
            context.SkipItem(ref state);
        }

        if (context.Current != start)
        {
            var span = context.SpanFrom(start);
            if (tactics[^1] is ErrorTactic broken)
            {
                tactics[^1] = broken with { Span = broken.Span.Cover(span) };
            }
            else
            {
                tactics.Add(new ErrorTactic { Span = span });
            }
        }
    }

    /// <summary>
    /// The first tactic may be left of the item that holds it, unless it belongs to the block around that item.
    /// </summary>
    private static bool Opens(ParseContext context)
    {
        var (token, layout) = (context.Current, context.Layout);
        if (context.IsVisible)
        {
            return true;
        }

        // As in Lean, the block after an arrow or a combinator may be aligned with the tactic that holds it.
        var isInner = layout.Block is not { } block || (token.Column != block.Column
            ? token.Column > block.Indent
            : context.Previous.Key == "=>" ? token.Key is not ("case" or "next" or "·" or ".") : IsCombinator(context.Previous));
        return isInner && MayStartTactic(token) && token.Column >= (layout.Arm?.Indent ?? 0)
            && !context.StartsCommand(token) && layout.BeginsItem?.Invoke(context, token) != true;
    }

    private static bool IsCombinator(Token token) => token.Key is not ("by" or "·" or "." or "|");

    private static bool MayStartTactic(Token token) => TacticGrammar.IsFirstWord(token) || token.Kind == TokenKind.Cursor;

    private static bool Continues(ParseContext context, Token first, bool isSeparated)
    {
        var token = context.Current;
        if (!token.StartsLine)
        {
            return isSeparated;
        }

        return token.Kind != TokenKind.End && !Vocabulary.IsJoiner(token.Key) && !context.IsStopWord(token)
            && (token.Kind == TokenKind.Cursor || !context.Interrupts(token))
            && context.Layout.BeginsItem?.Invoke(context, token) != true
            && (token.Column == first.Column || (context.IsVisible && MayStartTactic(token)));
    }
}
