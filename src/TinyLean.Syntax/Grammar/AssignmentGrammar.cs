using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Grammar.TermGrammar;
using static TinyLean.Syntax.Parsing.Blocks;
using static TinyLean.Syntax.Parsing.Combinators;

namespace TinyLean.Syntax.Grammar;

/// <summary>The statements of <c>do</c> that bind or reassign variables.</summary>
internal static class AssignmentGrammar
{
    /// <summary>What follows <c>let</c>.</summary>
    public static Parser<Token, DoStatement> Let => Choice(
        When(IsDefinition, Definition),
        When(IsMutable, Literal("mut")).Then(Declaration(AssignmentKind.LetMutable)),
        Declaration(AssignmentKind.Let).Select(AsFunction));

    /// <summary>What follows <c>have</c> or <c>let</c>, if it reads as it does in a term.</summary>
    public static Parser<Token, DoStatement> Definition => Map(
        DoStatement (keyword, definition) => new DefinitionStatement(definition with { Span = keyword.Span.Cover(definition.Span) }),
        NameGrammar.AsWord(Previous),
        Located(ControlGrammar.Let(Custom<Expression>((context, ref _) => DoGrammar.Empty(context.Gap)))));

    /// <summary>What is assigned to reads as a term, so the token after it decides.</summary>
    public static Parser<Token, DoStatement> TermOrReassignment
    {
        get
        {
            var rest = Rest(AssignmentKind.Reassignment);
            return Located(Custom<DoStatement>((context, ref state) =>
            {
                var isTyped = NameThen(":")(context, context.Current) && AssignsAfterType(context);
                if (!context.IsVisible || Term.Run(ref state) is not { } term)
                {
                    return null;
                }

                return isTyped || (context.IsVisible && context.Current.Key is ":=" or "←")
                    ? rest.Run(ref state)! with { Pattern = term }
                    : new ActionStatement(term);
            }));
        }
    }

    private static Parser<Token, DoStatement> Declaration(AssignmentKind kind) => Map(
        DoStatement (pattern, rest, otherwise) => rest with { Pattern = pattern, Otherwise = otherwise },
        Choice(When(IsLoneName, NameGrammar.Dotted(Category.NewName).Select(Variable)), AsPattern(RequiredTerm)),
        Rest(kind),
        Optional(When(IsOwnBar, Literal("|", isQuiet: true)).Then(DoGrammar.Block)));

    private static Parser<Token, AssignmentStatement> Rest(AssignmentKind kind) => Map(
        (type, value) => new AssignmentStatement(kind, Missing(default), type, value),
        TypeAnnotation,
        Choice(
            Literal("←").Then(InAnyColumn(DoGrammar.RequiredStatement)).Select(Node (statement) => statement),
            After(":=").Select(Node (value) => value)));

    private static Expression Variable(DottedName name) =>
        name.Text == "_" ? new Placeholder { Span = name.Span } : new Identifier(name) { Span = name.Span };

    /// <summary>Without an alternative, <c>let f x := …</c> defines a function, and is no pattern.</summary>
    private static DoStatement AsFunction(DoStatement statement)
    {
        if (statement is not AssignmentStatement(_, Call call, var type, Expression value, null)
            || call.Function is not Identifier { Name.Segments: [var name] }
            || Array.ConvertAll(call.Arguments, argument => Parameter(argument.Value)) is var words && words.Contains(null))
        {
            return statement;
        }

        var binder = new BinderGroup(Bracket.Explicit, words!, null) { Span = words[0]!.Span.Cover(call.Span with { Start = call.Span.End }) };
        var span = name.Span.Cover(value.Span);
        return new DefinitionStatement(
            new LetExpression(IsHave: false, new(name, [binder], type, value) { Span = span }, DoGrammar.Empty(span)) { Span = span });
    }

    private static Word? Parameter(Expression argument) => argument switch
    {
        Identifier { Name.Segments: [var name] } => name,
        Placeholder => new Word("_") { Span = argument.Span },
        _ => null,
    };

    /// <summary>In <c>(do …; get : StateM Nat Nat)</c> the colon belongs to the parentheses.</summary>
    private static bool AssignsAfterType(ParseContext context)
    {
        var token = context.Current;
        for (var count = 0; count < ParseContext.LongestLook && token.Key is not (":=" or "←" or ")") && context.Sees(token); count++)
        {
            token = context.Beyond(token);
        }

        return token.Key != ")";
    }

    private static bool IsMutable(ParseContext context, Token token) => context.After(token).Key is not (":=" or ":" or "←");

    private static bool IsLoneName(ParseContext context, Token token) =>
        token.Kind == TokenKind.Name && context.After(token).Key is ":=" or ":" or "←";

    /// <summary>On a line of its own, a bar that is not indented past the <c>let</c> starts the next arm of a match.</summary>
    private static bool IsOwnBar(ParseContext context, Token token) =>
        token.StartsLine ? token.Column > context.Layout.Indent || !context.LineHas(token, "=>") : !context.LineHas(token, "=>");

    /// <summary>Whether <c>rec</c> follows, or a name and then a binder with a type, or equations.</summary>
    private static bool IsDefinition(ParseContext context, Token name)
    {
        if (name.Kind != TokenKind.Name || name.Key == "mut" || context.After(name).Key is "." or "@")
        {
            return name.Key == ":";
        }

        var (token, isInType) = (context.After(name), false);
        for (var count = 0; count < ParseContext.LongestLook && token.Key is not (":=" or "←") && context.Sees(token); count++)
        {
            isInType |= token.Key == ":";
            if (token.Key == "|" || (!isInType && (token.Key is "{" or "⦃" || (token.Key == "(" && BinderGrammar.HoldsTypedNames(context, token)))))
            {
                return true;
            }

            token = context.Beyond(token);
        }

        return token.Key == "|" || (name.Key == "rec" && context.After(name).Kind == TokenKind.Name);
    }
}
