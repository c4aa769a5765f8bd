using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Grammar.AtomGrammar;
using static TinyLean.Syntax.Grammar.NameGrammar;
using static TinyLean.Syntax.Grammar.TermGrammar;
using static TinyLean.Syntax.Parsing.Blocks;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>The statements of <c>do</c>. Their words are keywords unless the user has bound them.</summary>
internal static class DoGrammar
{
    public static readonly Parser<Token, DoStatement> AnyStatement = Nested(() => Choice(Custom(UserGrammar.Statement), Keyed!, AssignmentGrammar.TermOrReassignment));

    public static readonly Parser<Token, DoStatement> RequiredStatement =
        Required(AnyStatement, DoStatement (gap) => new ActionStatement(Missing(gap)) { Span = gap });

    private static readonly Parser<Token, TryStatement> TryClauses = Deferred(() => Map(
        (body, catches, last) => new TryStatement(body, catches, last),
        Block,
        Many(Located(Clause("catch").Then(Catch))),
        Optional(Clause("finally").Then(Block))));

    private static readonly Dispatch<DoStatement> Keyed = new Dispatch<DoStatement>(Category.Term, "a statement")
        .On("let", () => AssignmentGrammar.Let)
        .On("have", () => AssignmentGrammar.Definition)
        .On("if", () => If)
        .On("match", () => AsMatch(MatchGrammar.Match(ArmBody)))
        .On("do", () => Block.Select(block => new BlockStatement(block)))
        .On("unless", () => Map((test, body) => new IfStatement(null, test, Empty(test.Span), body), BeforeDo(RequiredTerm), Body), IsKeyword)
        .On("for", () => Map((all, body) => new LoopStatement(all, body), Separated(Iteration, ","), Body), IsKeyword)
        .On("while", () => While, IsKeyword)
        .On("repeat", () => Repeat, IsKeyword)
        .On("return", () => Return, IsKeyword)
        .On("break", () => Constant(new JumpStatement(JumpKind.Break)), IsKeyword)
        .On("continue", () => Constant(new JumpStatement(JumpKind.Continue)), IsKeyword)
        .On("try", () => Try, IsKeyword);

    /// <summary>Builds a conditional from its branches.</summary>
    private delegate DoStatement Conditional(DoExpression then, DoExpression otherwise);

    public static Parser<Token, DoExpression> Block => StatementBlockRule.Instance;

    /// <summary>A statement in the place of a term, which stands for a block of its own.</summary>
    public static Parser<Token, DoExpression> LoneStatement =>
        Within(context => context.Layout with { EndsTerm = StartsClause }, Keyed).Select(statement => new DoExpression([statement]));

    public static bool IsKeyword(ParseContext context, Token word) =>
        context.After(word) is not ({ Key: ":=" } or { Key: ".", IsAdjacent: true }) && !context.IsBoundByUser(word);

    /// <summary>Whether a word goes on with the <c>try</c> or <c>repeat</c> around the statement before it.</summary>
    public static bool StartsClause(ParseContext context, Token token) =>
        token.Key is "catch" or "finally" or "until" && IsKeyword(context, token);

    /// <summary>A block without statements, at the end of a span.</summary>
    public static DoExpression Empty(Span before) => new([]) { Span = before with { Start = before.End } };

    private static Parser<Token, Expression> ArmBody => Block.Select(Expression (block) => block);

    private static Parser<Token, DoExpression> Body => Expect("do").Then(Block);

    private static Parser<Token, DoStatement> If => Map(
        (conditional, then, otherwise) => conditional(then, otherwise ?? Empty(then.Span)),
        Condition,
        Expect("then").Then(Block),
        Optional(Clause("else").Then(Choice(When(IsChainedIf, Deferred(() => Keyed).Select(Alone)), Block))));

    /// <summary><c>h : c</c>, <c>let p := e</c> or <c>let p ← e</c></summary>
    private static Parser<Token, Conditional> Condition => Choice(
        Map(
            Conditional (pattern, value) => (then, otherwise) => IfLet(pattern, value, then, otherwise),
            Literal("let").Then(AsPattern(RequiredTerm)),
            Choice(When((_, token) => token.Key == "←", RequiredTerm), After(":="))),
        Map(
            Conditional (name, test) => (then, otherwise) => new IfStatement(name, test, then, otherwise),
            Hypothesis,
            RequiredTerm));

    private static Parser<Token, LoopStatement> While => Map(
        (keyword, conditional, body) =>
            new LoopStatement([], Alone(conditional(body, Break(body.Span)) with { Span = body.Span with { Start = keyword.Span.End } })),
        AsWord(Previous),
        BeforeDo(Condition),
        Body);

    private static Parser<Token, LoopStatement> Repeat => Map(
        (body, test) => new LoopStatement([], test is null ? body : Until(body, test)),
        Block,
        Optional(Clause("until").Then(RequiredTerm)));

    private static Parser<Token, Iteration> Iteration => Located(Map(
        (name, pattern, collection) => new Iteration(name, pattern, collection),
        Hypothesis,
        Within(context => context.Layout with { InPattern = true, EndsTerm = (_, token) => token.Key == "in" }, RequiredTerm),
        BeforeDo(After("in"))));

    /// <summary>The value starts on the line of the keyword, or is indented past it.</summary>
    private static Parser<Token, JumpStatement> Return =>
        Optional(When((context, token) => context.IsVisible && !context.IsStopWord(token), Term))
            .Select(value => new JumpStatement(JumpKind.Return, value));

    private static Parser<Token, TryStatement> Try => Custom<TryStatement>((context, ref state) =>
    {
        var statement = TryClauses.Run(ref state)!;
        if (statement is { Catches: [], Finally: null })
        {
            context.ReportMissing();
        }

        return statement;
    });

    private static Parser<Token, CatchClause> Catch => Choice(
        MatchGrammar.Equations(ArmBody).Select(arms => new CatchClause(null, null, arms)),
        Map(
            (name, type, body) => new CatchClause(name, type, body),
            RequiredName(Category.NewName),
            TypeAnnotation,
            Expect("=>").Then(Block)));

    /// <summary>A word that goes on with a statement. On a line of its own, it must not be left of that statement.</summary>
    private static Parser<Token, Token> Clause(string key) => When(
        (context, token) => !token.StartsLine || token.Column >= Math.Min(context.Layout.Indent, context.Layout.Start?.Indent ?? 0),
        Anywhere(Literal(key)));

    private static Parser<Token, T> BeforeDo<T>(Parser<Token, T> parser) where T : class =>
        Within(context => context.Layout with { EndsTerm = (_, token) => token.Key == "do" }, parser);

    private static Parser<Token, MatchStatement> AsMatch(Parser<Token, Expression> rest) =>
        Map((keyword, match) => new MatchStatement(match with { Span = keyword.Span.Cover(match.Span) }), AsWord(Previous), Located(rest));

    private static MatchStatement IfLet(Expression pattern, Expression value, DoExpression then, DoExpression otherwise)
    {
        var rest = new Placeholder { Span = otherwise.Span with { End = otherwise.Span.Start } };
        Arm[] arms =
        [
            new([[pattern]], then) { Span = pattern.Span.Cover(then.Span) },
            new([[rest]], otherwise) { Span = otherwise.Span },
        ];
        return new(new MatchExpression([new(null, value) { Span = value.Span }], null, arms) { Span = pattern.Span.Cover(otherwise.Span) });
    }

    private static DoExpression Until(DoExpression body, Expression test) =>
        new([.. body.Statements, new IfStatement(null, test, Break(test.Span), Empty(test.Span)) { Span = test.Span }])
        {
            Span = body.Span.Cover(test.Span),
        };

    private static DoExpression Break(Span before) => Alone(new JumpStatement(JumpKind.Break) { Span = before with { Start = before.End } });

    private static DoExpression Alone(DoStatement statement) => new([statement]) { Span = statement.Span };

    private static bool IsChainedIf(ParseContext context, Token token) => token is { Key: "if", StartsLine: false };
}
