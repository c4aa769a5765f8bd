using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Grammar.NameGrammar;
using static TinyLean.Syntax.Grammar.TermGrammar;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>Binders, in signatures and after <c>fun</c> and the quantifiers.</summary>
internal static class BinderGrammar
{
    /// <summary>A binder in any kind of brackets.</summary>
    public static readonly Parser<Token, BinderSyntax> InBrackets = Deferred(() => Called("a binder", Located(Choice(
        Bracketed("(", Group(Bracket.Explicit)),
        When(IsDoubleBrace, Bracketed("{", Bracketed("{", Group(Bracket.StrictImplicit)))),
        Bracketed("{", Group(Bracket.Implicit)),
        Bracketed("[", Instance),
        Bracketed("⦃", Group(Bracket.StrictImplicit)),
        When(IsIrrelevant, Literal(".").Then(Bracketed("(", Group(Bracket.Irrelevant))))))));

    /// <summary>A binder of a signature.</summary>
    public static readonly Parser<Token, BinderSyntax> Binder =
        Deferred(() => Choice(InBrackets, BareNames, When(IsUnindentedBinder, Anywhere(InBrackets))));

    /// <summary>A binder that may be a pattern.</summary>
    public static Parser<Token, BinderSyntax> FunctionBinder => Choice(
        When(IsPattern, Located(AsPattern(AtomGrammar.Atom).Select(BinderSyntax (pattern) => new PatternBinder(pattern)))),
        Binder);

    /// <summary>What stands between <c>fun</c> and its arrow.</summary>
    public static Parser<Token, BinderSyntax[]> FunctionBinders => WithSharedType(FunctionBinder);

    /// <summary>What stands between a quantifier and its comma.</summary>
    public static Parser<Token, BinderSyntax[]> QuantifierBinders => Choice(
        When(IsBounded, Located(Map(
            BinderSyntax (name, relation, bound) => new BoundedBinder(name, relation, bound),
            NewName,
            OperatorChainRule.Symbol,
            RequiredTerm)))
            .Select(BinderSyntax[] (binder) => [binder]),
        WithSharedType(Binder));

    /// <summary>Whether a bracket holds names and then a colon.</summary>
    public static bool HoldsTypedNames(ParseContext context, Token opener)
    {
        var token = context.After(opener);
        while (token.Kind == TokenKind.Name)
        {
            token = context.After(token);
        }

        return token.Key == ":" && token.Index > opener.Index + 1;
    }

    /// <summary>The token after the binder in brackets that starts here, if one with a type may.</summary>
    public static Token? AfterTypedBinder(ParseContext context, Token start)
    {
        var opener = IsIrrelevant(context, start) ? context.After(start) : start;
        var isBinder = opener.Key is "(" or "{" or "⦃"
            ? HoldsTypedNames(context, IsDoubleBrace(context, opener) ? context.After(opener) : opener)
            : opener.Key == "[" && context.After(opener).Key != "]";
        return isBinder && context.CloserOf(opener) is { } closer
            && !(opener.Key == "{" && RecordGrammar.Holds(context, opener, "//"))
            ? context.After(closer)
            : null;
    }

    private static Parser<Token, BinderSyntax> BareNames =>
        Located(AtLeastOne(Called("a binder", NewName))
            .Select(BinderSyntax (names) => new BinderGroup(Bracket.Explicit, names, null)));

    private static Parser<Token, BinderSyntax> Instance => Map(
        BinderSyntax (name, type) => new BinderGroup(Bracket.Instance, name is null ? [] : [name], type),
        Hypothesis,
        RequiredTerm);

    private static Parser<Token, BinderSyntax> Group(Bracket bracket) => Map(
        BinderSyntax (names, type, value) => new BinderGroup(bracket, names, type, value),
        Sequence(RequiredName(Category.NewName), NewName),
        Optional(Literal(":").Then(RequiredTerm)),
        Optional(Literal(":=", isQuiet: true).Then(RequiredTerm)));

    /// <summary>Binders, of which the last names may share a type that is in no brackets.</summary>
    private static Parser<Token, BinderSyntax[]> WithSharedType(Parser<Token, BinderSyntax> binder)
    {
        var binders = Required(AtLeastOne(binder));
        var type = Literal(":").Then(RequiredTerm);
        return Custom((context, ref state) =>
        {
            var all = binders.Run(ref state)!;
            if (all is [.., BinderGroup { Type: null } last] && context.Previous.Kind == TokenKind.Name
                && type.Run(ref state) is { } shared)
            {
                all[^1] = last with { Type = shared, Span = last.Span.Cover(shared.Span) };
            }

            return all;
        });
    }

    /// <summary>Whether brackets on a line that is not indented can only be one more binder.</summary>
    public static bool IsUnindentedBinder(ParseContext context, Token token) =>
        token is { LineBreaks: 1, FollowsFence: false } && AfterTypedBinder(context, token) is not null;

    private static bool IsDoubleBrace(ParseContext context, Token token) => token.Key == "{" && context.After(token).Key == "{";

    private static bool IsIrrelevant(ParseContext context, Token token) =>
        token.Key == "." && context.After(token) is { Key: "(", IsAdjacent: true };

    private static bool IsBounded(ParseContext context, Token token) =>
        token.Kind == TokenKind.Name && context.After(token).Kind == TokenKind.Operator && context.After(token).Key != "→";

    private static bool IsPattern(ParseContext context, Token token) => token.Key switch
    {
        "⟨" => true,
        "." => context.After(token) is { Kind: TokenKind.Name, IsAdjacent: true },
        "(" => !HoldsTypedNames(context, token) && !context.Peek(1).IsLast
            && !(context.Peek(1).Kind == TokenKind.Name && (context.Peek(2).Key == ")" || context.Peek(2).IsLast)),
        "{" => context.Peek(2).Key is "," or ":=",
        _ => false,
    };
}
