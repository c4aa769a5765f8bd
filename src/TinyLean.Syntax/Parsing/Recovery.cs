using System.Runtime.CompilerServices;
using Pidgin;
using static TinyLean.Syntax.Combinators;

namespace TinyLean.Syntax;

/// <summary>The combinators that report a mistake and find a place to go on from.</summary>
internal static class Recovery
{
    /// <summary>How deeply terms, tactics and commands may nest.</summary>
    public const int DeepestNesting = 10_000;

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

    /// <summary>Reports what was expected, and moves to a token if the item has it further on.</summary>
    public static bool SkipTo(this ParseContext context, string key, ref ParseState<Token> state)
    {
        context.Mistakes.Losses++;
        var token = context.Current;
        for (var count = 0; count < ParseContext.LongestLook && token.Key != key && context.MaySkip(token); count++)
        {
            if (token.Key is "by" or "fun" or "let" or "have" or "calc" or "match" or "if" or "suffices" or "show")
            {
                // Further on, the token would be that construct's own.
                break;
            }

            token = context.Beyond(token);
        }

        if (token.Key != key)
        {
            context.ReportMissing();
            return false;
        }

        context.ReportUnexpected();
        context.SkipUntil(token, ref state);
        return true;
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
            var layout = closer is null ? outer with { InStatement = false } : new Layout(-1) { InPattern = outer.InPattern };
            context.Layout = layout with { InBrackets = true };
            var errors = context.Mistakes.Errors.Count;
            var result = inner.Run(ref state);
            if (closer is null && context.Mistakes.Errors.Count > errors)
            {
                // What went wrong inside may be that a bracket there took this one's partner.
                context.Mistakes.Mute();
            }

            Close(context, Vocabulary.CloserOf(opener.Key)!, closer, ref state);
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
        context.Mistakes.Abandon(new SyntaxError(context.SpanOf(context.Previous), "limit", "this is nested more than 10,000 levels deep"));
        context.SkipDeclaration(ref state);
        return false;
    }

    /// <summary>Reports the construct that began with the previous token as outside the language, and skips the rest of it.</summary>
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

    /// <summary>Reports what was expected at the end of the last good token.</summary>
    public static void ReportMissing(this ParseContext context)
    {
        if (context.Current is { Kind: TokenKind.Unknown, StartsLine: false })
        {
            context.ReportUnexpected();
        }
        else if (context.Current is { IsLast: true, Error: not null })
        {
            context.Mistakes.Mute();
        }
        else if (!context.Mistakes.IsMuted)
        {
            var found = context.Current.StartsLine ? "" : $" before {Quote(context, context.Current)}";
            context.Mistakes.Report(context.Gap, $"expected {context.Expected.Describe()}{found}");
        }

        if (context.Current.Kind == TokenKind.Cursor && context.IsVisible)
        {
            context.Expected.CloseOffer();
        }
    }

    /// <summary>Reports the current token, which is about to be skipped.</summary>
    public static void ReportUnexpected(this ParseContext context)
    {
        var token = context.Current;
        if (token.Error is { } error)
        {
            context.Mistakes.Report(error with { Span = error.Span.Shift(-context.Origin) });
        }
        else if (Vocabulary.IsCloser(token.Key) && token.Partner is null && context.Mistakes.Losses > 0 && context.Mistakes.Errors.Count > 0)
        {
            // An earlier mistake may have been the loss of its opener.
            context.Mistakes.Mute();
        }
        else if (!context.Mistakes.IsMuted)
        {
            var expected = context.Expected.Describe() is { Length: > 0 } some ? $"; expected {some}" : "";
            context.Mistakes.Report(context.SpanOf(token), $"unexpected {Quote(context, token)}{expected}");
        }
    }

    /// <summary>After an arm, field or tactic, reports and skips text that nothing around it could go on with.</summary>
    public static void SkipStray(this ParseContext context, bool isOnOwnLine, ref ParseState<Token> state)
    {
        var token = context.Current;
        var mayEndTerm = token.Key switch
        {
            "|" or ";" or "<;>" or "else" or ".." => !context.Mistakes.IsMuted || !isOnOwnLine,
            "," or ":" or ":=" or "//" or "then" or "with" or "from" => !isOnOwnLine || context.Layout.InBrackets || context.Layout.InStatement,
            _ => !context.Mistakes.IsMuted && (context.IsStopWord(token) || CommandGrammar.IsFirstWord(token)),
        };
        if (!mayEndTerm && context.MaySkip(token))
        {
            context.ReportUnexpected();
            context.SkipItem(ref state);
        }
    }

    /// <summary>Skips to the end of the enclosing arm, field, tactic or bracket.</summary>
    public static void SkipItem(this ParseContext context, ref ParseState<Token> state)
    {
        while (context.MaySkip(context.Current))
        {
            context.SkipUntil(context.Beyond(context.Current), ref state);
        }
    }

    /// <summary>Skips to the next command, or to a word at the margin after a blank line, which may be a misspelt one.</summary>
    public static void SkipDeclaration(this ParseContext context, ref ParseState<Token> state)
    {
        while (!context.Interrupts(context.Current)
            && !(context.Current is { Kind: TokenKind.Name, LineBreaks: > 1 } word && word.Column <= context.Margin))
        {
            context.SkipUntil(context.After(context.Current), ref state);
        }
    }

    public static void SkipUntil(this ParseContext context, Token token, ref ParseState<Token> state)
    {
        while (context.Current.Index < token.Index)
        {
            context.Mistakes.Losses++;
            context.Pass(ref state);
        }
    }

    /// <summary>Whether a token is the end, or begins a line that looks like a command. No recovery goes past one.</summary>
    public static bool Interrupts(this ParseContext context, Token token) =>
        token.IsLast || (token.StartsLine && CommandGrammar.IsFirstWord(token) && !context.IsInnerUse(token));

    /// <summary>
    /// Words that end a term or a list of names, though elsewhere they are names themselves.
    /// One is the keyword of an indented declaration, if a colon on its line shows that it is no argument.
    /// </summary>
    public static bool IsStopWord(this ParseContext context, Token token) => token.Key switch
    {
        "deriving" or "extends" or "termination_by" or "decreasing_by" => true,
        "at" or "using" or "generalizing" => context.Layout.Block is not null,
        _ => token is { StartsLine: true, Kind: TokenKind.Name } && CommandGrammar.IsFirstWord(token)
            && context.After(token).Kind is TokenKind.Name or TokenKind.Keyword && context.LineHas(token, ":"),
    };

    /// <summary>An indented field named like a command, or <c>open … in</c> before a term or tactic.</summary>
    private static bool IsInnerUse(this ParseContext context, Token token) => token.Column > context.Margin && token.Key switch
    {
        "open" or "set_option" => context.LineHas(token, "in"),
        _ => token.Kind == TokenKind.Name && context.After(token).Key is ":" or ":=",
    };

    private static bool MaySkip(this ParseContext context, Token token) => token.Key switch
    {
        "|" when token.StartsLine && token.Column <= (context.Layout.Arm?.Column ?? int.MaxValue) => false,
        "|" when !token.StartsLine && context.Layout.Arm is { StartsLine: false } => false,
        "," when context.Layout.InBrackets => false,
        "where" => false,
        _ => context.Sees(token) && !context.Interrupts(token) && !(Vocabulary.IsCloser(token.Key) && token.Partner is not null),
    };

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

    private static string Quote(ParseContext context, Token token) =>
        token.Span.Length <= 40 && token.Kind is not (TokenKind.String or TokenKind.Fragment)
            ? $"'{context.Code[token.Span.Start..token.Span.End]}'"
            : "this text";
}
