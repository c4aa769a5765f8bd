using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Grammar.NameGrammar;
using static TinyLean.Syntax.Grammar.TermGrammar;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>Terms that can be arguments: names, literals and whatever is in brackets, with any projections.</summary>
internal static class AtomGrammar
{
    public static readonly Parser<Token, Expression> Atom = Custom(ParseAtom);

    private static readonly Parser<Token, LevelSyntax[]> Levels = Deferred(() => LevelGrammar.Arguments);
    public static readonly Parser<Token, Expression> RequiredAtom = Nested(() => Required(Atom, Missing));

    private static readonly Dispatch<Expression> Keyed = new Dispatch<Expression>(Category.Term, "a term")
        .On("(", () => Enclosed(InParentheses))
        .OnHidden("[", () => RangeGrammar.Range, RangeGrammar.IsRange)
        .On("[", () => Enclosed(CommaList(Term)).Select(items => new ListExpression(items)))
        .On("⟨", () => Enclosed(CommaList(Term)).Select(items => new AnonymousConstructor(items)))
        .On("‹", () => Enclosed(RequiredTerm).Select(type => new AssumptionExpression(type)))
        .On("{", () => RecordGrammar.InBraces)
        .On("record", () => RecordGrammar.RecordType, (context, token) => context.After(token).Key == "{")
        .On("_", () => Constant(new Placeholder()))
        .On("sorry", () => Constant(new SorryExpression()))
        .On("nofun", () => Constant(new Equations([])))
        .On("Prop", () => Constant(new SortExpression(SortKeyword.Prop, null)))
        .On("Type", () => Constant(new SortExpression(SortKeyword.Type, null)))
        .On("Sort", () => Constant(new SortExpression(SortKeyword.Sort, null)))
        .On("·", () => Dot)
        .On("@", () => Choice(When(IsFunction, ControlGrammar.Leading), RequiredAtom).Select(Explicit))
        .On("nat_lit", () => RequiredAtom.Select(Raw), (context, token) => context.After(token).Kind == TokenKind.Number)
        .OnHidden("?", () => RequiredName(Category.NewName).Select(name => new NamedHole(name)))
        .OnHidden(".", () => Bracketed("(", RequiredTerm).Select(value => new InaccessiblePattern(value)), IsBeforeParenthesis)
        .OnHidden(".", () => Dot, IsLoneDot)
        .OnHidden(".", () => Custom(Member).Select(name => new DotIdentifier(name)))
        .OnHidden("s! m!", () => Interpolation(isFormat: false), IsKeyword)
        .OnHidden("s!", () => RequiredAtom, (context, token) => context.After(token).Embedded is Tree.Interpolation)
        .OnHidden("f!", () => Interpolation(isFormat: true), IsKeyword)
        .OnHidden("#[", () => Enclosed(CommaList(Term)).Select(items => new ArrayExpression(items)))
        .OnHidden("#v[", () => Enclosed(CommaList(Term)).Select(items => new ArrayExpression(items, IsVector: true)))
        .OnHidden("∅", () => Constant(new CollectionLiteral([])))
        .OnHidden("unreachable!", () => Constant(new PanicExpression(null)), IsUnbound)
        .OnHidden("type_of", () => Literal("%").Then(RequiredAtom).Select(value => new TypeOfExpression(value)), IsBeforePercent)
        .OnHidden("binop unop binrel binrel_no_prop leftact rightact", () => Literal("%").Then(RequiredAtom), IsBeforePercent)
        .OnHidden("`", () => QuotationGrammar.Quoted)
        .OnHidden(Template.SpliceStart, () => QuotationGrammar.Spliced);

    private static readonly Parser<Token, Expression> Builtin =
        Custom((context, ref state) => Keyed.Run(ref state) ?? (context.IsVisible ? Unkeyed(context, ref state) : null));

    /// <summary>A name or a literal, with nothing after it.</summary>
    public static Parser<Token, Expression> Leaf => Custom(Unkeyed);

    private static Parser<Token, CenterDot> Dot => Previous.Select(dot => new CenterDot(dot.Index));

    /// <summary>A string, or a fragment of an interpolated one.</summary>
    public static Parser<Token, Expression> Text(TokenKind kind) => AsTerm(
        Satisfying((_, token) => token.Kind == kind, kind == TokenKind.String ? Category.String : Category.None, "a string")
            .Select(token => new StringLiteral(token.Text)));

    private static Parser<Token, Expression> InParentheses => Map(
        Expression (items, type) => items switch
        {
            [var value] when type is not null => new Ascription(value, type),
            [var inner] => new Parenthesized(inner),
            [var first, .., var last] when type is not null =>
                new Ascription(new TupleExpression(items) { Span = first.Span.Cover(last.Span) }, type),
            _ => new TupleExpression(items),
        },
        OrEmpty(Sequence(Term, Literal(",").Then(RequiredTerm))),
        Optional(When(
            (context, _) => context.Previous.Key != "(",
            Literal(":").Then(Within(context => context.Layout with { InPattern = false }, Choice(NoType, RequiredTerm))))));

    /// <summary>In <c>(e :)</c> the term is elaborated with no expected type.</summary>
    private static Parser<Token, Expression> NoType =>
        Custom<Expression>((context, ref _) => context.Current is { Key: ")", IsAdjacent: true } ? new Placeholder { Span = context.Gap } : null);

    public static Parser<Token, Interpolation> Interpolation(bool isFormat) => Many(Choice(
        Text(TokenKind.Fragment),
        When((_, token) => token is { IsInterpolated: true, IsAdjacent: true }, Bracketed("{", RequiredTerm))))
        .Select(parts => new Interpolation([.. parts.Where(part => part is not StringLiteral { Value: "" })], isFormat));

    /// <summary>Whether a word is a keyword here, which it is unless the user has bound it as a name.</summary>
    public static bool IsUnbound(ParseContext context, Token word) => !context.IsBoundByUser(word);

    public static Parser<Token, T> Constant<T>(T node)
        where T : Node => Custom((_, ref _) => node);

    private static Expression? ParseAtom(ParseContext context, ref ParseState<Token> state)
    {
        var depth = context.Depth;
        var result = UserGrammar.Atom(context, Builtin, ref state) ?? Builtin.Run(ref state);
        while (result is not null && context.Current is { IsAdjacent: true, Key: "." or "[" or "@" }
            && !UserGrammar.AtTrailing(context, ref state) && !UserGrammar.AtDot(context))
        {
            if (context.Current.Key == "." && context.Descend(ref state))
            {
                context.Take(ref state);
                var field = Member(context, ref state);
                result = new FieldAccess(result, field) { Span = result.Span.Cover(field.Span) };
            }
            else if (context.Current.Key == "[" && !ApplicationRule.AtRefinement(context))
            {
                result = context.Descend(ref state) ? IndexGrammar.Parse(result, context, ref state) : result;
            }
            else if (context.Current.Key == "@" && result is Identifier { Name.Segments: [var name] })
            {
                context.Take(ref state);
                result = new NamedPattern(name, RequiredAtom.Run(ref state)!) { Span = result.Span.Cover(context.Gap) };
            }
            else
            {
                break;
            }
        }

        context.Depth = depth;
        return result;
    }

    /// <summary>The atoms that are known by the kind of their token.</summary>
    private static Expression? Unkeyed(ParseContext context, ref ParseState<Token> state)
    {
        var span = context.SpanOf(context.Current);
        switch (context.Current.Kind)
        {
            case TokenKind.Embedded or TokenKind.Name when UserGrammar.EmbeddedTerm(context) is { } tree:
                context.Take(ref state);
                return tree is Call ? new Parenthesized(tree) { Span = span } : tree;
            case TokenKind.Name:
                var name = Segments(context.VariableOf(context.Take(ref state)), context, ref state);
                var levels = context.Current.Key == "." ? Levels.Run(ref state) : null;
                return new Identifier(name, Levels: levels) { Span = span.Cover(context.Gap) };
            case TokenKind.Number:
                var numeral = new Numeral(NumericLiterals.ValueOf(context.Take(ref state).Text)) { Span = span };
                if (context.Current.Key != "#")
                {
                    return numeral;
                }

                context.Take(ref state);
                return new BitVectorLiteral(numeral, RequiredAtom.Run(ref state)!) { Span = span.Cover(context.Gap) };
            case TokenKind.String or TokenKind.Character when context.Current.Error is { Replacement: null }:
                context.Take(ref state);
                return Missing(span);
            case TokenKind.String:
                return new StringLiteral(context.Take(ref state).Text) { Span = span };
            case TokenKind.Character:
                return new CharacterLiteral(context.Take(ref state).Text.EnumerateRunes().First().Value) { Span = span };
            case TokenKind.Float:
                return Scientific(context.Take(ref state).Text) with { Span = span };
            default:
                return null;
        }
    }

    /// <summary>Before anything but a name or a function, <c>@</c> changes nothing.</summary>
    private static Expression Explicit(Expression term) => term switch
    {
        Identifier identifier => identifier with { IsExplicit = true },
        FunctionExpression function => function with { IsExplicit = true },
        _ => term,
    };

    private static ScientificLiteral Scientific(string text)
    {
        var parts = text.Replace("_", "").Split('e', 'E');
        var decimals = parts[0].Contains('.') ? parts[0].Length - parts[0].IndexOf('.') - 1 : 0;
        var digits = parts is [_, var exponent] ? exponent : "0";
        var power = NumericLiterals.ValueOf(digits.TrimStart('+', '-')) * (digits.StartsWith('-') ? -1 : 1);
        return new(NumericLiterals.ValueOf(parts[0].Replace(".", "")), power - decimals);
    }

    private static bool IsKeyword(ParseContext context, Token token) => token.Kind == TokenKind.Keyword;

    private static bool IsBeforePercent(ParseContext context, Token token) =>
        context.After(token) is { Key: "%", IsAdjacent: true } percent && !context.After(percent).IsAdjacent;

    private static Expression Raw(Expression atom) => atom is Numeral numeral ? numeral with { IsRaw = true } : atom;

    private static bool IsFunction(ParseContext context, Token token) => token.Key == "fun";

    private static bool IsBeforeParenthesis(ParseContext context, Token dot) =>
        context.After(dot) is { Key: "(", IsAdjacent: true };

    private static bool IsLoneDot(ParseContext context, Token dot) =>
        context.Layout.InBrackets && context.After(dot) is not { Kind: TokenKind.Name, IsAdjacent: true };
}
