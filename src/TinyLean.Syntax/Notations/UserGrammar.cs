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
        if (attempt?.Node is not UserSyntax { Rule.IsOperator: false } node || (node.Rule.FirstKey is null && !attempt.IsClean))
        {
            var start = context.Current;
            return attempt is null && IsOwnToken(context) && rules.Trailing(ref state) is null && rules.ReportFailure(ref state)
                ? Abandon(start, context, ref state)
                : null;
        }

        var rival = (node.Rule.FirstKey is null || context.Current.Kind is not TokenKind.Name)
            && rules.Builtin(builtin, ref state) is { IsClean: true } clean ? clean : null;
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
        MayStartTerm(context) && !context.IsStopWord(context.Current) && !SeparatesTactics(context) && context.Rules.Trailing(ref state) is { IsClean: true };

    /// <summary>
    /// Whether a rule goes on from the application so far. Brackets that could be an argument as well are one if more arguments
    /// come before or after them, as in Lean.
    /// </summary>
    public static bool EndsArguments(ParseContext context, bool isFirst, ref ParseState<Token> state)
    {
        if (!AtTrailing(context, ref state))
        {
            return false;
        }

        var trailing = context.Rules.Trailing(ref state)!;
        return AsArgument(context, ref state) is not { End: var end } || end.Index < trailing.End.Index
            || (end == trailing.End && (((UserSyntax)trailing.Node).Rule.Precedence >= SyntaxRule.Argument || (isFirst && !StartsArgument(context, end))));
    }

    /// <summary>Whether a dot is a token of a user's rule, as in <c>λ x. e</c>, and not the start of a field.</summary>
    public static bool AtDot(ParseContext context) =>
        context.Current.Key == "." && context.Table.Reserves(".") && context.Peek(1) is not { IsAdjacent: true, Kind: TokenKind.Name or TokenKind.Number or TokenKind.Cursor };

    /// <summary>The tree that a token carries, if it may stand as a term. Syntax of any category may, since it may have a macro.</summary>
    public static Expression? EmbeddedTerm(ParseContext context) => context.Current switch
    {
        { Embedded: Identifier } when context.Peek(1) is { Key: ".", IsAdjacent: true } => null,
        { Embedded: UserSyntax syntax, EmbeddedCategory: null or BuiltinItems.Term } => syntax,
        { Embedded: Expression tree } when BuiltinItems.Admits(BuiltinItems.Term, tree) => tree,
        _ => null,
    };

    public static DoStatement? Statement(ParseContext context, ref ParseState<Token> state)
    {
        // An antiquotation with no category may be only the start of a statement.
        var start = context.Current;
        var node = start.Embedded is Antiquotation(_, null) ? null : Leading(context, BuiltinItems.Statement, isBuiltin: true, ref state);
        return node is null ? null : node as DoStatement ?? new UserStatement(node) { Span = context.SpanFrom(start) };
    }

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

        var rival = isAfterTerm && AsArgument(context, ref state) is { } argument && argument.End == attempt.End ? argument.Node : null;
        context.Rules.Commit(attempt, ref state);
        return inner.Rule.IsPlainOperator
            ? new(inner.Rule.FirstKey!) { Span = inner.Span }
            : new(inner.Rule.Kind) { Inner = inner with { Rival = (Expression?)rival }, Span = inner.Span };
    }

    /// <summary>A tactic or a command.</summary>
    /// <param name="isBuiltin">Whether a built-in form starts with the same token, and can be left to report what is wrong.</param>
    public static Node? Leading(ParseContext context, string category, bool isBuiltin, ref ParseState<Token> state)
    {
        if (context.Current.Embedded is { } node && BuiltinItems.Admits(category, node))
        {
            context.Take(ref state);
            return node is Antiquotation hole ? hole with { Position = category } : node;
        }

        if (context.Table.RulesOf(category).Count == 0 || !context.IsVisible)
        {
            return null;
        }

        return context.Rules.Leading(category, ref state) is { } attempt && (attempt.IsClean || !isBuiltin)
            ? context.Rules.Commit(attempt, ref state)
            : !isBuiltin && context.Rules.ReportFailure(ref state) ? TermGrammar.Missing(context.Gap) : null;
    }

    /// <summary>Skips the rest of a broken use, and goes on after its last token if that can be found.</summary>
    private static Expression Abandon(Token start, ParseContext context, ref ParseState<Token> state)
    {
        var closers = context.Table.RulesOf(BuiltinItems.Term).Where(rule => rule.FirstKey == start.Key)
            .Select(rule => rule.Items[^1]).OfType<SyntaxItem.Terminal>().Select(last => last.Key).ToHashSet();
        var (token, depth) = (context.After(start), 1);
        for (; !context.Interrupts(token); token = context.After(token))
        {
            depth += closers.Contains(token.Key) ? -1 : token.Key == start.Key || closers.Contains(Vocabulary.CloserOf(token.Key) ?? "") ? 1 : 0;
            if (depth <= 0 && token.Index >= context.Current.Index)
            {
                context.SkipUntil(context.After(token), ref state);
                context.Mistakes.Resume();
                return TermGrammar.Missing(context.SpanFrom(start));
            }
        }

        context.SkipItem(ref state);
        return TermGrammar.Missing(context.SpanFrom(start));
    }

    private static RuleParser.Attempt? AsArgument(ParseContext context, ref ParseState<Token> state) =>
        context.Current is { IsAdjacent: false, Key: "(" or "[" or "{" or "⟨" } && context.Rules.Builtin(AtomGrammar.Atom, ref state) is { IsClean: true } atom
            ? atom
            : null;

    private static bool StartsArgument(ParseContext context, Token token) =>
        context.Sees(token) && !context.IsStopWord(token) && (token.Kind is TokenKind.Name
            ? !Vocabulary.IsJoiner(token.Key) && !context.Table.Reserves(token.Key)
            : token.Kind is TokenKind.Number or TokenKind.String or TokenKind.Character or TokenKind.Embedded || token.Key is "fun" or "(" or "[");

    /// <summary>A semicolon or a bar before a tactic keeps its usual meaning, whatever operators there are.</summary>
    private static bool SeparatesTactics(ParseContext context) =>
        context.Current.Key is ";" or "|" && context.Layout.Block is not null && context.Peek(1) is var next
        && (next.StartsLine || Vocabulary.IsCloser(next.Key) || (next.Key != "(" && TacticGrammar.IsFirstWord(next))
            || context.Table.RulesOf(BuiltinItems.Tactic).Any(rule => rule.FirstKey == next.Key));

    private static bool MayStartTerm(ParseContext context) =>
        context.Table.Rules.Length > 0 && context.Current is var token
        && (context.Table.StartsTermRule(token.Key) || context.Table.HasKeylessTermRule || token.Kind is TokenKind.Cursor)
        && context.IsVisible && !(token.StartsLine && token.Key == "|");

    /// <summary>Whether the token means nothing but the start of a user's rule.</summary>
    private static bool IsOwnToken(ParseContext context) => context.Table.StartsTermRule(context.Current.Key) && context.Current switch
    {
        { Kind: TokenKind.Operator, Key: var key } =>
            !Vocabulary.IsInfix(key) && !char.IsAscii(key[0]) && !context.Table.Rules.Any(rule => rule.Symbol?.Key == key),
        var token => token.IsUserDefined || token is { Kind: TokenKind.Name, Key: not "_" },
    };
}
