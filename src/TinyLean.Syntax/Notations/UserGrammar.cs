using Pidgin;

namespace TinyLean.Syntax.Notations;

/// <summary>The places where the built-in grammar asks the syntax table. Each gives null if no rule of the user's applies.</summary>
internal static class UserGrammar
{
    /// <summary>A term that needs no operand from around it. A built-in form with the same tokens is overloaded with it.</summary>
    public static Expression? Atom(ParseContext context, Parser<Token, Expression> builtin, ref ParseState<Token> state)
    {
        if (!MayStartTerm(context))
        {
            return null;
        }

        var rules = context.Rules;
        var attempt = rules.Leading(BuiltinItems.Term, ref state);
        if (attempt?.Node is not UserSyntax { Rule.IsOperator: false } node)
        {
            var isReported = attempt is null && IsOwnToken(context) && rules.Trailing(ref state) is null && rules.ReportFailure(ref state);
            return isReported ? TermGrammar.Missing(context.Gap) : null;
        }

        var rival = context.Site is null && context.Current.Kind is not TokenKind.Name && rules.Builtin(builtin, ref state) is { IsClean: true } clean ? clean : null;
        if (rival is not null && (rival.End.Index > attempt.End.Index || !attempt.IsClean))
        {
            return (Expression?)rules.Commit(rival, ref state);
        }

        rules.Commit(attempt, ref state);
        return rival?.End == attempt.End ? node with { Rival = (Expression)rival.Node } : node;
    }

    /// <summary>Whether <see cref="Atom"/> would take the current token, although it is an operator or a keyword.</summary>
    public static bool AtAtom(ParseContext context, ref ParseState<Token> state) =>
        MayStartTerm(context) && !context.IsStopWord(context.Current) && (context.Rules.Leading(BuiltinItems.Term, ref state) is { } attempt
            ? attempt.Node is UserSyntax { Rule.IsOperator: false }
            : IsOwnToken(context) && context.Rules.Trailing(ref state) is null);

    /// <summary>Whether the term so far is the left operand of a rule that starts here.</summary>
    public static bool AtTrailing(ParseContext context, ref ParseState<Token> state) =>
        MayStartTerm(context) && !context.IsStopWord(context.Current) && context.Rules.Trailing(ref state) is { IsClean: true };

    /// <summary>The tokens and inner operands of an operator that is more than one symbol.</summary>
    public static OperatorSymbol? Operator(ParseContext context, bool isAfterTerm, ref ParseState<Token> state)
    {
        var attempt = isAfterTerm ? (AtTrailing(context, ref state) ? context.Rules.Trailing(ref state) : null)
            : MayStartTerm(context) ? context.Rules.Leading(BuiltinItems.Term, ref state)
            : null;
        if (attempt?.Node is not UserSyntax { Rule.IsOperator: true } inner)
        {
            return null;
        }

        context.Rules.Commit(attempt, ref state);
        return new(inner.Rule.Kind) { Inner = inner, Span = inner.Span };
    }

    /// <summary>A tactic or a command.</summary>
    /// <param name="isBuiltin">Whether a built-in form starts with the same token, and can be left to report what is wrong.</param>
    public static Node? Leading(ParseContext context, string category, bool isBuiltin, ref ParseState<Token> state)
    {
        if (context.Current.Embedded is { } node && BuiltinItems.Admits(category, node))
        {
            return context.Take(ref state).Embedded;
        }

        if (context.Table.RulesOf(category).Count == 0 || !context.IsVisible)
        {
            return null;
        }

        return context.Rules.Leading(category, ref state) is { } attempt && (attempt.IsClean || !isBuiltin)
            ? context.Rules.Commit(attempt, ref state)
            : !isBuiltin && context.Rules.ReportFailure(ref state) ? TermGrammar.Missing(context.Gap) : null;
    }

    private static bool MayStartTerm(ParseContext context) =>
        context.Table.Rules.Length > 0 && context.Current is var token
        && (context.Table.StartsTermRule(token.Key) || token.Kind is TokenKind.Cursor)
        && context.IsVisible && !(token.StartsLine && token.Key == "|");

    /// <summary>Whether the token means nothing but the start of a user's rule.</summary>
    private static bool IsOwnToken(ParseContext context) =>
        context.Current is { IsUserDefined: true, Kind: not TokenKind.Operator } or { Kind: TokenKind.Name }
        || (context.Current is { Kind: TokenKind.Operator, Key: var key } && !Vocabulary.IsInfix(key) && !char.IsAscii(key[0])
            && !context.Table.Rules.Any(rule => rule.Symbol?.Key == key));
}
