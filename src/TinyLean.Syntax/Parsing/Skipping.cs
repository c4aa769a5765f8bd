using Pidgin;

namespace TinyLean.Syntax.Parsing;

/// <summary>Where recovery stops: at the next arm, field, tactic, closing bracket or command.</summary>
internal static class Skipping
{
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

    /// <summary>After an arm, field or tactic, reports and skips text that nothing around it could go on with.</summary>
    public static void SkipUnexpected(this ParseContext context, bool isOnOwnLine, ref ParseState<Token> state)
    {
        var token = context.Current;
        var mayEndTerm = token.Key switch
        {
            "|" or ";" or "<;>" or "else" or ".." => !context.Mistakes.IsMuted || !isOnOwnLine,
            "," or ":" or ":=" or "//" or "then" or "with" or "from" =>
                !isOnOwnLine || context.Layout.InBrackets || context.Layout.InStatement,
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
        while ((!context.Interrupts(context.Current) || (context.Current.Key == "deriving" && context.Peek(1).Key != "instance"))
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
        _ when context.Layout.EndsTerm?.Invoke(context, token) == true => true,
        "deriving" or "extends" or "termination_by" or "termination_by?" or "decreasing_by" => true,
        "matches" => context.Previous.Kind is not (TokenKind.Keyword or TokenKind.Operator) && !Vocabulary.StartsTerm(context.Previous.Key)
            && !token.StartsLine && context.After(token) is { StartsLine: false, Kind: not TokenKind.Operator } next
            && !Vocabulary.IsJoiner(next.Key) && !context.IsBoundByUser(token),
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
}
