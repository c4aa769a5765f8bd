using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Grammar.BinderGrammar;
using static TinyLean.Syntax.Grammar.NameGrammar;
using static TinyLean.Syntax.Grammar.TermGrammar;
using static TinyLean.Syntax.Parsing.Blocks;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>Terms that start with a keyword and reach as far to the right as they can.</summary>
internal static class ControlGrammar
{
    public static readonly Parser<Token, Expression> Leading = new Dispatch<Expression>(Category.Term, "a term")
        .On("fun", () => Choice(When(IsBar, MatchGrammar.Equations(RequiredTerm)), Function))
        .On("∀ forall Π", () => Quantification(Quantifier.ForAll))
        .On("∃", () => Quantification(Quantifier.Exists))
        .OnHidden("exists", () => Quantification(Quantifier.Exists), IsQuantifier)
        .On("Σ", () => Quantification(Quantifier.Sigma))
        .On("Σ'", () => Quantification(Quantifier.SortSigma))
        .On("let have", () => Let(Rest))
        .OnHidden("haveI letI let_fun", () => Let(Rest), AtomGrammar.IsUnbound)
        .On("suffices", () => Suffices(Rest))
        .On("show", () => Map((type, value) => new ShowExpression(type, value), Statement, Reason))
        .On("if", () => Choice(When((_, token) => token.Key == "let", IfLet), If.Select(Expression (term) => term)))
        .OnHidden("bif", () => If.Select(term => term with { IsBoolean = true }), AtomGrammar.IsUnbound)
        .On("match", () => MatchGrammar.Match(RequiredTerm))
        .On("nomatch", () => MatchGrammar.NoMatch)
        .On("calc", () => CalcRule.Instance)
        .On("by", () => TacticBlockRule.Instance.Select(block => new ByExpression(block)))
        .On("do", () => DoGrammar.Block)
        .At("return for try unless", () => DoGrammar.LoneStatement, DoGrammar.IsKeyword)
        .OnHidden("←", () => Map((arrow, action) => new NestedAction(action, arrow.Index), Previous, RequiredTerm))
        .OnHidden("panic!", () => RequiredTerm.Select(message => new PanicExpression(message)), AtomGrammar.IsUnbound)
        .OnHidden("println!", () => Message.Select(message => new PrintExpression(message)), AtomGrammar.IsUnbound)
        .OnHidden("assert!", () => Before(RequiredTerm, (test, body) => new AssertExpression(test, body)), AtomGrammar.IsUnbound)
        .OnHidden("dbg_trace", () => Before(Message, (text, body) => new TraceExpression(text, body)), AtomGrammar.IsUnbound)
        .OnHidden("open", () => In(ScopeGrammar.Open), IsLocalOpen)
        .OnHidden("set_option", () => In(ScopeGrammar.SetOption), IsLocalOpen);

    /// <summary>What follows <c>println!</c> or <c>dbg_trace</c>, where a string is interpolated.</summary>
    public static Parser<Token, Expression> Message => Choice(
        When((_, token) => token.Kind == TokenKind.Fragment, AsTerm(AtomGrammar.Interpolation(isFormat: false))), RequiredTerm);

    /// <summary>
    /// <c>name binders : type := value</c>, or equations for the value.
    /// Without <c>:=</c>, what look like binders may be the value.
    /// </summary>
    public static Parser<Token, LocalDefinition> Definition(Parser<Token, Word?> name) => Located(Map(
        (name, binders, type, value) => new LocalDefinition(name, binders, type, value),
        name,
        Many(Binder),
        TypeAnnotation,
        Value))
        .IfLossy(local => local is { Type: null, Value: ErrorExpression } ? local with { Binders = [] } : local);

    /// <summary>What follows <c>let</c> or <c>have</c>, given the parser for the rest.</summary>
    public static Parser<Token, Expression> Let(Parser<Token, Expression> rest) => Choice(
        When(IsRecursive, Map(
            Expression (definitions, body) => new LetRecursive(definitions, body),
            UnderKeyword(Literal("rec").Then(Separated(RecursiveDefinition, ","))),
            rest)),
        When(IsPattern, Map(
            Expression (binding, body) => binding with { Body = body },
            UnderKeyword(Map(
                (pattern, type, value) => new LetPattern(pattern, type, value, value),
                AsPattern(Statement),
                TypeAnnotation,
                After(":="))),
            rest)),
        Map(
            Expression (keyword, definition, body) => new LetExpression(keyword.Key is not ("let" or "letI"), definition, body),
            Previous,
            UnderKeyword(Definition(Optional(NewName))),
            rest));

    /// <summary>What follows <c>suffices</c>, given the parser for the rest.</summary>
    public static Parser<Token, Expression> Suffices(Parser<Token, Expression> rest) => Map(
        Expression (claim, body) => claim with { Rest = body },
        UnderKeyword(
            Map((name, type, reason) => new SufficesExpression(name, type, reason, reason), Hypothesis, Statement, Reason)),
        rest);

    /// <summary><c>from e</c> or <c>by …</c></summary>
    public static Parser<Token, Expression> Reason => Choice(
        AsTerm(Anywhere(Literal("by")).Then(TacticBlockRule.Instance).Select(block => new ByExpression(block))),
        After("from"));

    public static bool IsLocalOpen(ParseContext context, Token token) =>
        token.Column > context.Margin && context.LineHas(token, "in");

    private static Parser<Token, Expression> Value => Choice(MatchGrammar.OwnEquations, After(":="));

    private static Parser<Token, LocalDefinition> RecursiveDefinition =>
        Anywhere(DeclarationGrammar.Helper(Anywhere(Definition(Optional(RequiredName(Category.NewName))))));

    private static Parser<Token, Expression> Function => Map(
        Expression (binders, arrow, body) =>
            arrow is null || binders.Length == 0 ? new ErrorExpression() : new FunctionExpression(binders, body),
        FunctionBinders,
        Expect("=>"),
        RequiredTerm);

    /// <summary>The body after a definition, from which a semicolon or a line break parts it.</summary>
    private static Parser<Token, Expression> Rest => Choice(
        Literal(";").Then(RequiredTerm),
        When((_, token) => token.StartsLine, RequiredTerm),
        After(";"));

    private static Parser<Token, IfExpression> If => Map(
        (hypothesis, condition, then, yes, no) =>
            new IfExpression(hypothesis, then is null ? Missing(condition.Span) : condition, yes, no),
        Hypothesis,
        RequiredTerm,
        Expect("then"),
        RequiredTerm,
        After("else"));

    private static Parser<Token, Expression> IfLet => Map(
        Expression (pattern, value, yes, no) => new MatchExpression(
            [new Discriminant(null, value) { Span = value.Span }],
            null,
            [
                new Arm([[pattern]], yes) { Span = pattern.Span.Cover(yes.Span) },
                new Arm([[new Placeholder { Span = no.Span with { End = no.Span.Start } }]], no) { Span = no.Span },
            ]),
        Anywhere(Literal("let")).Then(AsPattern(RequiredTerm)),
        After(":="),
        After("then"),
        After("else"));

    private static Parser<Token, Expression> Quantification(Quantifier quantifier) => Map(
        Expression (binders, comma, body) =>
            comma is null || binders.Length == 0 ? new ErrorExpression() : new Quantified(quantifier, binders, body),
        QuantifierBinders,
        Expect(","),
        RequiredTerm);

    private static Parser<Token, Expression> Before(Parser<Token, Expression> first, Func<Expression, Expression, Expression> join) =>
        Map(join, UnderKeyword(first), Rest);

    private static Parser<Token, InExpression> In<T>(Parser<Token, T> setting)
        where T : Command => Map(
            (command, body) => new InExpression(command, body),
            Located(setting).Before(Expect("in")),
            Anywhere(RequiredTerm));

    /// <summary>Whether binders and a comma follow, rather than the arguments of a function with this name.</summary>
    private static bool IsQuantifier(ParseContext context, Token word) =>
        !context.IsBoundByUser(word) && (context.LineHas(word, ",") || context.LineHas(word, ":"));

    private static bool IsBar(ParseContext context, Token token) => token.Key == "|";

    private static bool IsRecursive(ParseContext context, Token token) =>
        context.Previous.Key == "let" && (token.IsLast || context.After(token).Kind is TokenKind.Name or TokenKind.Cursor);

    private static bool IsPattern(ParseContext context, Token token) => token.Key switch
    {
        "⟨" or "." or "#[" or "#v[" => true,
        "[" => context.Beyond(token).Key == ":=" && !HoldsTypedNames(context, token),
        "(" or "{" => !HoldsTypedNames(context, token),
        _ => token.Kind == TokenKind.Name && context.After(token) is { IsAdjacent: true, Key: "." or "@" },
    };
}
