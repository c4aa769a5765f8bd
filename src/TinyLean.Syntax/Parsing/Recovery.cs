using System.Runtime.CompilerServices;
using Pidgin;
using static TinyLean.Syntax.Parsing.Combinators;

namespace TinyLean.Syntax.Parsing;

/// <summary>The combinators that report a mistake and find a place to go on from.</summary>
internal static class Recovery
{
    /// <summary>How deeply terms, tactics and commands may nest.</summary>
    public const int DeepestNesting = 20_000;

    /// <summary>Reports a parser that does not start, and gives a stand-in for its node.</summary>
    public static Parser<Token, T> Required<T>(Parser<Token, T> parser, T missing)
        where T : Node => Required(parser, gap => missing with { Span = gap });

    public static Parser<Token, T> Required<T>(Parser<Token, T> parser, Func<Span, T> missing)
        where T : class => Custom((context, ref state) =>
        {
            if (parser.Run(ref state) is { } result)
            {
                return result;
            }

            context.ReportMissing();
            return missing(context.Gap);
        });

    public static Parser<Token, T[]> Required<T>(Parser<Token, T[]> items) => Required(items, _ => []);

    /// <summary>
    /// A token that must come. If it comes later in the same item, the text before it is skipped. The result is null unless
    /// it came at once.
    /// </summary>
    public static Parser<Token, Token?> Expect(string key)
    {
        var literal = Literal(key);
        return Optional(Custom((context, ref state) =>
        {
            if (literal.Run(ref state) is { } token)
            {
                context.Mistakes.Settle();
                return token;
            }

            if (context.SkipTo(key, ref state))
            {
                literal.Run(ref state);
            }

            return null;
        }));
    }

    public static Parser<Token, T> Bracketed<T>(string opener, Parser<Token, T> inner)
        where T : class => Literal(opener).Then(Enclosed(inner));

    /// <summary>
    /// What follows an opening bracket, which cannot fail, and the closing one. Layout does not apply inside, unless the
    /// bracket is never closed: then it keeps the bracket from swallowing the next arm or tactic.
    /// </summary>
    public static Parser<Token, T> Enclosed<T>(Parser<Token, T> inner)
        where T : class => Custom((context, ref state) =>
        {
            var (opener, outer) = (context.Previous, context.Layout);
            var closer = context.CloserOf(opener);
            context.Layout = closer is null
                ? outer with { InBrackets = true, InUnclosedBracket = true, InStatement = false }
                : new Layout(-1) { InBrackets = true, InUnclosedBracket = outer.InUnclosedBracket, InPattern = outer.InPattern };
            var errors = context.Mistakes.Errors.Count;
            var result = inner.Run(ref state);
            if (closer is null && context.Mistakes.Errors.Count > errors)
            {
                // What went wrong inside may be that a bracket there took this one's partner.
                context.Mistakes.Mute();
            }

            Close(context, Vocabulary.CloserOf(opener.Key)!, outer.InUnclosedBracket ? null : closer, ref state);
            context.Layout = outer;
            return result;
        });

    /// <summary>Changes a node if anything was lost while it was parsed.</summary>
    public static Parser<Token, T> IfLossy<T>(this Parser<Token, T> parser, Func<T, T> mark)
        where T : class => Custom((context, ref state) =>
        {
            var losses = context.Mistakes.Losses;
            var result = parser.Run(ref state);
            return result is null || context.Mistakes.Losses == losses ? result : mark(result);
        });

    /// <summary>Counts a level of nesting for a rule that may contain itself.</summary>
    public static Parser<Token, T> Nested<T>(Func<Parser<Token, T>> build)
        where T : class
    {
        var parser = Deferred(build);
        return Custom((context, ref state) =>
        {
            var depth = context.Depth;
            var result = context.Descend(ref state) ? parser.Run(ref state) : null;
            context.Depth = depth;
            return result;
        });
    }

    /// <summary>Goes one level deeper, or past the limit gives up the rest of the declaration.</summary>
    public static bool Descend(this ParseContext context, ref ParseState<Token> state)
    {
        if (++context.Depth <= DeepestNesting && RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            return true;
        }

        context.Mistakes.NeedsStack |= context.Depth <= DeepestNesting;
        var depth = context.Depth <= DeepestNesting ? "too deeply for the stack" : "more than 20,000 levels deep";
        context.Mistakes.Abandon(new SyntaxError(context.SpanOf(context.Previous), "limit", $"this is nested {depth}"));
        context.SkipDeclaration(ref state);
        return false;
    }

    /// <summary>
    /// Reports the construct that began with the previous token as outside the language, and skips the rest of it.
    /// </summary>
    public static Parser<Token, T> Unsupported<T>(T standIn, string? construct = null)
        where T : class => Custom((context, ref state) =>
        {
            var keyword = context.Previous;
            context.Mistakes.ReportUnsupported(context.SpanOf(keyword), construct ?? $"'{keyword.Text}'");
            if (Vocabulary.CloserOf(keyword.Key) is not null && context.CloserOf(keyword) is { } closer)
            {
                context.SkipUntil(context.After(closer), ref state);
                context.Mistakes.Resume();
            }
            else
            {
                context.SkipItem(ref state);
            }

            return standIn;
        });

    private static void Close(ParseContext context, string key, Token? closer, ref ParseState<Token> state)
    {
        if (context.Current.Key != key || (closer is not null && context.Current != closer))
        {
            context.Miss(new Expected([key]));
            if (closer is null || closer.Index < context.Current.Index)
            {
                context.Mistakes.Losses++;
                context.ReportMissing();
                return;
            }

            context.ReportUnexpected();
            context.SkipUntil(closer, ref state);
        }

        context.Take(ref state);
        context.Mistakes.Settle();
    }
}
