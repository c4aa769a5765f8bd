using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>Names outside terms. The category says to completion what the name is for.</summary>
internal static class NameGrammar
{
    public static Word MissingWord { get; } = new("");

    public static Parser<Token, Word> NewName => Name(Category.NewName);

    /// <summary><c>h :</c> before a term.</summary>
    public static Parser<Token, Word?> Hypothesis => Optional(When(Blocks.NameThen(":"), NewName.Before(Literal(":"))));

    public static Parser<Token, Word> Name(Category category)
    {
        var name = Satisfying(IsName, category, "a name");
        return category is Category.NewName or Category.Reference
            ? Custom((context, ref state) => name.Run(ref state) is { } token ? context.VariableOf(token) : null)
            : AsWord(name);
    }

    public static Parser<Token, Word> RequiredName(Category category) => Required(Name(category), MissingWord);

    public static Parser<Token, DottedName> Dotted(Category category) => Dotted(Name(category));

    public static Parser<Token, DottedName> RequiredDotted(Category category) => Required(Dotted(category), MissingName);

    public static DottedName MissingName(Span gap) => new([MissingWord with { Span = gap }]) { Span = gap };

    public static Parser<Token, Word> AsWord(Parser<Token, Token> parser) =>
        Custom((context, ref state) => parser.Run(ref state) is { } token ? context.WordOf(token) : null);

    /// <summary>A first segment, and those that dots join to it. A dot before a number or a brace is left.</summary>
    public static Parser<Token, DottedName> Dotted(Parser<Token, Word> first) =>
        Custom((context, ref state) => first.Run(ref state) is { } word ? Segments(word, context, ref state) : null);

    public static DottedName Segments(Word first, ParseContext context, ref ParseState<Token> state)
    {
        var words = context.Previous.Embedded is Identifier { Name.Segments: [_, _, ..] whole } ? whole.ToList() : null;
        while (context.Current is { Key: ".", IsAdjacent: true } && !UserGrammar.AtDot(context)
            && context.Peek(1) is not { IsAdjacent: true, Kind: TokenKind.Number } and not { IsAdjacent: true, Key: "{" })
        {
            context.Take(ref state);
            (words ??= [first]).Add(Member(context, ref state));
        }

        return new DottedName(words is null ? [first] : [.. words]) { Span = first.Span.Cover(words?[^1].Span ?? first.Span) };
    }

    /// <summary>Takes a name, and the names that dots join to it. Any other dot is left.</summary>
    public static List<Word> Joined(ParseContext context, ref ParseState<Token> state)
    {
        List<Word> segments = [context.VariableOf(context.Take(ref state))];
        while (context.Current is { Key: ".", IsAdjacent: true } && context.Peek(1) is { Kind: TokenKind.Name, IsAdjacent: true })
        {
            context.Take(ref state);
            segments.Add(context.WordOf(context.Take(ref state)));
        }

        return segments;
    }

    /// <summary>The name or number that must directly follow the dot just taken.</summary>
    public static Word Member(ParseContext context, ref ParseState<Token> state)
    {
        if (context.Current is { IsAdjacent: true, Kind: TokenKind.Name or TokenKind.Number })
        {
            return context.WordOf(context.Take(ref state));
        }

        context.Mistakes.Report(context.Gap, "expected a name after '.'");
        return MissingWord with { Span = context.Gap };
    }

    private static bool IsName(ParseContext context, Token token) =>
        token.Kind == TokenKind.Name && !context.Interrupts(token)
        && (!context.IsStopWord(token) || context.Previous.Key == "def" || context.After(token).Key is ":" or ":=");
}
