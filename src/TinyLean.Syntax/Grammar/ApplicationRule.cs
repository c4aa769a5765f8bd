using Pidgin;
using static TinyLean.Syntax.Grammar.AtomGrammar;
using static TinyLean.Syntax.Grammar.NameGrammar;
using static TinyLean.Syntax.Grammar.TermGrammar;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>An atom and its arguments. A patch or a singleton applies to the whole application on its left.</summary>
internal sealed class ApplicationRule : Rule<Expression>
{
    private static readonly Expected ArgumentName = new([], Category.ArgumentName, "");
    private static readonly Expected PatchedField = new([], Category.FieldName, "");

    private static readonly Parser<Token, Expression> Head = Deferred(() => Choice(
        When((_, token) => token.Key is "Type" or "Sort", SortWithLevel), Atom));

    /// <summary><c>(name := value)</c></summary>
    public static readonly Parser<Token, Argument> Named = Deferred(() => When(
        (context, token) => token.Key == "(" && context.Peek(1).Kind == TokenKind.Name && context.Peek(2).Key == ":=",
        Located(Bracketed(
            "(", Parser.Map((name, value) => new Argument(name, value), RequiredName(Category.ArgumentName), After(":="))))));

    private static readonly Parser<Token, Expression> Refinement = Deferred(() => Bracketed("[", Choice(
        Literal("=").Then(RequiredTerm).Select(Expression (value) => new SingletonType(value, value)),
        RecordGrammar.Assignments.Select(Expression (patches) => new PatchedType(Missing(default), patches)))));

    /// <summary>The arms of a function that starts a line end at a <c>fun</c> below it, which is the next argument.</summary>
    private static readonly Parser<Token, Expression> AlignedFunction = Deferred(() => Within(
        context =>
        {
            var (column, outer) = (context.Current.Column, context.Layout.EndsTerm);
            return context.Layout with
            {
                EndsTerm = (inner, token) => (token is { Key: "fun", StartsLine: true } && token.Column <= column) || outer?.Invoke(inner, token) == true,
            };
        },
        ControlGrammar.Leading));

    public static Parser<Token, Argument[]> Arguments { get; } = Combinators.Many(Custom(ParseArgument));

    /// <summary>Only at the head of an application does a sort take a level: <c>Eq Type A B</c> has three arguments.</summary>
    private static Parser<Token, Expression> SortWithLevel => AsTerm(Parser.Map(
        (keyword, level) => new SortExpression(keyword.Key == "Type" ? SortKeyword.Type : SortKeyword.Sort, level),
        Choice(Literal("Type"), Literal("Sort")),
        Combinators.Optional(LevelGrammar.Atom)));

    protected override Expression? Parse(ParseContext context, ref ParseState<Token> state)
    {
        var result = Head.Run(ref state);
        while (result is not null)
        {
            var arguments = UserGrammar.EndsArguments(context, isFirst: true, ref state) ? [] : Arguments.Run(ref state)!;
            var hasEllipsis = context.Current.Key == ".." && context.IsVisible;
            if (hasEllipsis)
            {
                context.Take(ref state);
            }

            if (arguments.Length > 0 || hasEllipsis)
            {
                result = new Call(result, arguments, hasEllipsis) { Span = result.Span.Cover(context.Gap) };
            }

            if (!AtRefinement(context) || !context.Descend(ref state))
            {
                break;
            }

            result = Refinement.Run(ref state) switch
            {
                SingletonType singleton => singleton with { Type = result, Span = result.Span.Cover(context.Gap) },
                PatchedType patched => patched with { Type = result, Span = result.Span.Cover(context.Gap) },
                _ => result,
            };
        }

        return result;
    }

    private static Argument? ParseArgument(ParseContext context, ref ParseState<Token> state)
    {
        var token = context.Current;
        if (token.Kind is TokenKind.End || context.IsStopWord(token) || AtRefinement(context)
            || UserGrammar.EndsArguments(context, isFirst: false, ref state)
            || (token.Kind is TokenKind.Operator && !UserGrammar.AtAtom(context, ref state)))
        {
            return null;
        }

        if (token.Key is "(" or "[" && context.Peek(1).Kind == TokenKind.Cursor && !context.Layout.InPattern)
        {
            context.Expected.Offer(token.Key == "(" ? ArgumentName : PatchedField, inPattern: false);
        }

        if (token.Key == "(" && Named.Run(ref state) is { } named)
        {
            return named;
        }

        var isTrailing = token.Key is "fun" or "do" || (token.Key == "by" && !context.Layout.InStatement);
        var value = (!isTrailing ? Atom : token is { Key: "fun", StartsLine: true } && context.Peek(1).Key == "|" ? AlignedFunction : ControlGrammar.Leading)
            .Run(ref state);
        if (value is null && token.Kind == TokenKind.Cursor)
        {
            context.Miss(new Expected(["fun", "by"], Category.Term), context.IsVisible);
        }

        return value is null ? null : new Argument(null, value) { Span = value.Span };
    }

    public static bool AtRefinement(ParseContext context) =>
        context.Current.Key == "[" && context.IsVisible && !context.Table.StartsTermRule("[")
        && (context.Peek(1).Key == "=" || (context.Peek(1).Kind == TokenKind.Name && context.Peek(2).Key == ":="));
}
