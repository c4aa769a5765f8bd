using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Grammar.NameGrammar;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>Universe levels.</summary>
internal static class LevelGrammar
{
    private static readonly Parser<Token, LevelSyntax> Level = Nested(() => Located(Map(
        (level, offsets) =>
            offsets.Length == 0 ? level : new LevelOffset(level, (int)Math.Min(offsets.Sum(ValueOf), int.MaxValue / 2)),
        Atom,
        Many(Literal("+").Then(Required(Number, gap => new Token(TokenKind.Number, "0", gap)))))));

    private static readonly Dispatch<LevelSyntax> Compound = new Dispatch<LevelSyntax>(Category.Level, "a level")
        .On("(", () => Enclosed(RequiredLevel))
        .On("max imax", () => Map(
            (keyword, operands) => new LevelMaximum(keyword.Key == "imax", operands),
            Previous,
            Sequence(Required(Nested(() => Atom), MissingLevel), Nested(() => Atom))));

    /// <summary>A level that can follow <c>Type</c>.</summary>
    public static Parser<Token, LevelSyntax> Atom => Choice(
        Compound,
        Located(Number.Select(LevelSyntax (number) => new LevelNumber(NumericLiterals.SmallValueOf(number.Text)))),
        Located(Name(Category.Level).Select(LevelSyntax (name) => new LevelName(name))));

    /// <summary><c>.{u, v + 1}</c></summary>
    public static Parser<Token, LevelSyntax[]> Arguments => InDottedBraces(Separated(RequiredLevel, ","));

    /// <summary><c>.{u, v}</c></summary>
    public static Parser<Token, Word[]> Parameters => InDottedBraces(Separated(RequiredName(Category.NewName), ","));

    public static Parser<Token, Token> Number =>
        Satisfying((_, token) => token.Kind == TokenKind.Number, Category.Number, "a number");

    private static Parser<Token, LevelSyntax> RequiredLevel => Required(Level, MissingLevel);

    private static long ValueOf(Token number) => NumericLiterals.SmallValueOf(number.Text);

    private static LevelSyntax MissingLevel(Span gap) => new LevelName(new Word("_") { Span = gap }) { Span = gap };

    private static Parser<Token, T[]> InDottedBraces<T>(Parser<Token, T[]> inner) => When(
        (context, token) => token is { Key: ".", IsAdjacent: true } && context.After(token) is { Key: "{", IsAdjacent: true },
        Literal(".").Then(Bracketed("{", inner)));
}
