using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Notations.SyntaxItem;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>The items that <c>syntax</c>, <c>macro</c> and <c>notation</c> describe a shape with.</summary>
internal static class SyntaxItemGrammar
{
    private static readonly Concatenation Nothing = new([]);
    private static readonly Concatenation PrintedSpace = new([]) { IsSpaced = true };

    private static readonly Parser<Token, Word> PlainLevel =
        Deferred(() => NameGrammar.AsWord(Choice(LevelGrammar.Number, Literal("max"), Literal("arg"), Literal("min"), Literal("lead"))));

    private static readonly Parser<Token, SyntaxItem> Item = Nested(() => Sequence(
        Custom(Suffixed), When((_, token) => !token.IsLast, Literal("<|>", isQuiet: true)).Then(Required(Custom(Suffixed), _ => Nothing)))
        .Select(choices => choices is [var only] ? only : new Alternation(choices)));

    /// <summary>Items of <c>syntax</c>, or of <c>macro</c>, where <c>x:</c> names one.</summary>
    public static Parser<Token, SyntaxItem[]> Items => Many(Choice(
        When(IsNamed, Map(
            (name, item) => item with { Variable = name.Text }, NameGrammar.Name(Category.None).Before(Literal(":")), Required(Item, _ => Nothing))),
        Item))
        .Select(WithoutHints);

    /// <summary>Items of <c>notation</c>, where every name is a term.</summary>
    public static Parser<Token, SyntaxItem[]> NotationItems => Many(Choice(
        Quoted.Select(SyntaxItem (terminal) => terminal),
        Map(
            SyntaxItem (name, precedence) => new Nonterminal(BuiltinItems.Term, ValueOf(precedence, 0)) { Variable = name.Text },
            NameGrammar.NewName,
            Precedence)));

    /// <summary><c>:65</c> or <c>:max</c></summary>
    public static Parser<Token, Word?> Precedence => Optional(When(IsPrecedence, Literal(":").Then(Level)));

    /// <summary>A precedence, with any offset added in, as in <c>max+1</c>.</summary>
    public static Parser<Token, Word> Level => Custom((context, ref state) =>
    {
        var level = PlainLevel.Run(ref state);
        if (level is null || context.Current.Key is not ("+" or "-") || context.Peek(1).Kind is not TokenKind.Number)
        {
            return level;
        }

        var sign = context.Take(ref state).Key == "+" ? 1 : -1;
        var offset = sign * NumericLiterals.SmallValueOf(context.Take(ref state).Text);
        return level with { Text = $"{Math.Max(ValueOf(level, 0) + offset, 0)}" };
    });

    private static Parser<Token, Terminal> Quoted => Custom((context, ref state) =>
    {
        if (context.Current.Kind is not TokenKind.String || !context.IsVisible)
        {
            return null;
        }

        var terminal = new Terminal(context.Take(ref state).Text);
        if (terminal.Text.Length == 0 || terminal.Text.Any(char.IsWhiteSpace))
        {
            context.Mistakes.Report(context.SpanOf(context.Previous), "a token cannot be empty or have a space inside it");
        }

        return terminal;
    });

    private static Parser<Token, SyntaxItem> Group => Deferred(() => Items).Select(items => items is [var only] ? only : new Concatenation(items));

    public static int ValueOf(Word? precedence, int otherwise) => precedence?.Text switch
    {
        null => otherwise,
        "max" => SyntaxRule.Maximum,
        "arg" => SyntaxRule.Argument,
        "lead" => SyntaxRule.Lead,
        "min" => 10,
        var number => NumericLiterals.SmallValueOf(number),
    };

    /// <summary>A hint to print a space passes to the item after it.</summary>
    private static SyntaxItem[] WithoutHints(SyntaxItem[] items)
    {
        var (kept, isSpaced) = (new List<SyntaxItem>(), false);
        foreach (var item in items)
        {
            kept.AddRange(item is Concatenation([]) ? [] : [isSpaced ? item with { IsSpaced = true } : item]);
            isSpaced = item is Concatenation([]) && (isSpaced || item.IsSpaced);
        }

        return [.. kept];
    }

    private static SyntaxItem? Suffixed(ParseContext context, ref ParseState<Token> state)
    {
        var item = context.IsVisible ? Primary(context, ref state) : null;
        while (item is not null && context.Current.IsAdjacent)
        {
            var separator = context.Current.Key == "," && context.Peek(1) is { IsAdjacent: true, Key: "*" or "+" or "?" }
                ? new Terminal($"{context.Take(ref state).Text} ")
                : null;
            if (context.Current.Key is not ("*" or "+" or "?"))
            {
                break;
            }

            // A separator may always trail, so the ",?" that allows it adds nothing.
            item = (context.Take(ref state).Key, separator) switch
            {
                ("?", null) => new Repeated(item, 0, 1),
                ("?", _) => item,
                (var mark, _) => new Repeated(item, mark == "+" ? 1 : 0, Separator: separator),
            };
        }

        return item;
    }

    private static SyntaxItem? Primary(ParseContext context, ref ParseState<Token> state)
    {
        switch (context.Current)
        {
            case { Key: "&" }:
                context.Take(ref state);
                return Quoted.Run(ref state) is { } word ? word with { IsReserved = false } : Nothing;
            case { Key: "(" }:
                context.Take(ref state);
                return Parenthesized.Run(ref state);
            case { Kind: TokenKind.Name } start when !context.Interrupts(start):
                var name = NameGrammar.Segments(context.WordOf(context.Take(ref state)), context, ref state).Segments[^1];
                var item = Named(name with { Text = BuiltinItems.Canonical(name.Text.TrimEnd('?')) }, context, ref state);
                return name.Text.EndsWith('?') ? new Repeated(item, 0, 1) : item;
            default:
                return Quoted.Run(ref state);
        }
    }

    private static Parser<Token, SyntaxItem> Parenthesized => field ??= Enclosed(Group);

    private static Parser<Token, SyntaxItem[]> Arguments => field ??= Bracketed("(", Separated(Group, ","));

    private static SyntaxItem Named(Word name, ParseContext context, ref ParseState<Token> state)
    {
        var isKnown = (BuiltinItems.Has(name.Text) && name.Text != BuiltinItems.Interpolated) || context.Table.HasCategory(name.Text);
        var arguments = !isKnown && context.Current is { Key: "(", IsAdjacent: true } ? Arguments.Run(ref state)! : [];
        var (least, isAligned) = (name.Text.Contains('1') ? 1 : 0, name.Text.EndsWith("Indent", StringComparison.Ordinal));
        SyntaxItem? item = (name.Text, arguments) switch
        {
            _ when isKnown => new Nonterminal(name.Text, ValueOf(Precedence.Run(ref state), 0)),
            ("ppSpace" or "ppHardSpace" or "ppLine", []) => PrintedSpace,
            (var hint, []) when BuiltinItems.IsHint(hint) || hint == "allowTrailingSep" => Nothing,
            (BuiltinItems.Interpolated, [Nonterminal { Name: BuiltinItems.Term }]) => new Nonterminal(name.Text),
            ("optional", [var inner]) => new Repeated(inner, 0, 1),
            ("many" or "many1" or "manyIndent" or "many1Indent", [var inner]) => new Repeated(inner, least) { IsAligned = isAligned },
            ("sepByIndentSemicolon" or "sepBy1IndentSemicolon", [var inner]) => new Repeated(inner, least, Separator: new("; ")) { IsAligned = true },
            ("notFollowedBy" or "lookahead", [_]) => Nothing,
            ("unicode", [Terminal first, Terminal second, ..]) => first.Key == second.Key ? first : new Alternation([first, second]),
            ("sepBy" or "sepBy1" or "sepByIndent" or "sepBy1Indent", [var inner, Terminal separator, ..]) =>
                new Repeated(inner, least, Separator: separator) { IsAligned = isAligned },
            ("group" or "atomic" or "withPosition" or "withoutPosition" or "withoutForbidden" or "patternIgnore", [var inner]) => inner,
            ("ppDedent" or "ppIndent" or "ppGroup" or "ppRealGroup" or "ppRealFill", [var inner]) => inner,
            _ => null,
        };
        if (item is null)
        {
            context.Mistakes.ReportUnsupported(name.Span, $"'{name.Text}', which is no category that has been declared,");
        }

        return item ?? new Nonterminal(name.Text);
    }

    private static bool IsPrecedence(ParseContext context, Token colon) =>
        colon.Key == ":" && context.After(colon) is { Kind: TokenKind.Number } or { Key: "max" or "arg" or "min" or "lead" };

    /// <summary>In <c>ident:term</c> at the end of a command, the colon starts the category.</summary>
    private static bool IsNamed(ParseContext context, Token name) =>
        name.Kind is TokenKind.Name && context.After(name) is { Key: ":", IsAdjacent: true } colon && !IsPrecedence(context, colon)
        && context.After(colon) is { IsAdjacent: true } item && !context.Interrupts(context.After(item));
}
