namespace TinyLean.Syntax.Parsing;

/// <summary>Words the two kinds of syntax error from the set of expected tokens.</summary>
internal static class Reporting
{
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
        else if (Vocabulary.IsCloser(token.Key) && token.Partner is null && context.Mistakes.Losses > 0
            && context.Mistakes.Errors.Count > 0)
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

    private static string Quote(ParseContext context, Token token) =>
        token.Span.Length <= 40 && token.Kind is not (TokenKind.String or TokenKind.Fragment)
            ? $"'{context.Code[token.Span.Start..token.Span.End]}'"
            : "this text";
}
