using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Grammar.NameGrammar;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>Doc comments, attributes and the words before a declaration's keyword.</summary>
internal static class ModifierGrammar
{
    private static readonly Parser<Token, AttributeSyntax[]> AttributeList = Deferred(() => Enclosed(Attributes));

    /// <summary>The modifiers of a command. It cannot fail.</summary>
    public static Parser<Token, Modifiers> OfCommand { get; } =
        Custom((context, ref state) => Parse(context, isMember: false, ref state));

    /// <summary>The modifiers of a field, constructor or local definition, which a name must follow. It cannot fail.</summary>
    public static Parser<Token, Modifiers> OfMember { get; } =
        Custom((context, ref state) => Parse(context, isMember: true, ref state));

    public static Expected Words { get; } =
        new(["@[", "private", "protected", "partial", "noncomputable", "local", "scoped", "unsafe", "nonrec"], Label: "");

    public static Parser<Token, AttributeSyntax[]> Attributes => Separated(Attribute, ",");

    public static bool IsModifier(string key) => KeywordOf(key) != ModifierKeywords.None || key is "@[";

    private static Parser<Token, AttributeSyntax> Attribute => Located(Map(
        (prefix, name, parts) => new AttributeSyntax(
            name,
            prefix?.Key switch { "local" => Reach.Local, "scoped" => Reach.Scoped, _ => Reach.Global },
            [.. parts.OfType<Argument>()],
            prefix?.Key == "-")
        {
            Marks = [.. parts.OfType<Word>()],
        },
        Optional(Choice(Literal("local", isQuiet: true), Literal("scoped", isQuiet: true), Literal("-", isQuiet: true))),
        Required(
            Choice(
                Name(Category.AttributeName),
                AsWord(Choice(Literal("instance", isQuiet: true), Literal("class", isQuiet: true)))),
            MissingWord),
        Many(When((_, token) => !token.IsLast && token.Key != "]", AttributePart))));

    private static Parser<Token, Node> AttributePart => Choice(
        AsWord(Satisfying((_, token) => token.Kind == TokenKind.Operator || token.Key is "←" or "→" or "=>" or "?" or ".", Category.None, ""))
            .Select(Node (mark) => mark),
        ApplicationRule.Named.Select(Node (argument) => argument),
        AtomGrammar.Atom.Select(Node (value) => new Argument(null, value) { Span = value.Span }));

    private static Modifiers Parse(ParseContext context, bool isMember, ref ParseState<Token> state)
    {
        var documentation = isMember && context.Previous.Key == "|" ? context.Previous.Documentation : default;
        AttributeSyntax[] attributes = [];
        var keywords = ModifierKeywords.None;
        while (true)
        {
            var token = context.Current;
            documentation = token.Documentation.Length > 0 ? token.Documentation : documentation;
            if (!IsModifier(token.Key) || (isMember && !IsBeforeMember(context, token)))
            {
                break;
            }

            context.Take(ref state).IsUsedAsKeyword = true;
            keywords |= KeywordOf(token.Key);
            if (token.Key == "@[")
            {
                attributes = [.. attributes, .. AttributeList.Run(ref state)!];
            }

            context.Admit();
        }

        var text = documentation.Length > 0
            ? Comments.DocumentationText(context.Code[documentation.Start..documentation.End])
            : null;
        return text is null && attributes.Length == 0 && keywords == ModifierKeywords.None
            ? Modifiers.None
            : new(text, attributes, keywords);
    }

    private static bool IsBeforeMember(ParseContext context, Token modifier) =>
        context.IsVisible && context.Beyond(modifier) is { Kind: TokenKind.Name } name
        && (!CommandGrammar.IsFirstWord(name) || (IsModifier(name.Key) && IsBeforeMember(context, name)));

    private static ModifierKeywords KeywordOf(string key) => key switch
    {
        "private" => ModifierKeywords.Private,
        "protected" => ModifierKeywords.Protected,
        "partial" => ModifierKeywords.Partial,
        "noncomputable" => ModifierKeywords.Noncomputable,
        "local" => ModifierKeywords.Local,
        "scoped" => ModifierKeywords.Scoped,
        "unsafe" => ModifierKeywords.Unsafe,
        "nonrec" => ModifierKeywords.NonRecursive,
        "public" => ModifierKeywords.Public,
        "meta" => ModifierKeywords.Meta,
        _ => ModifierKeywords.None,
    };
}
