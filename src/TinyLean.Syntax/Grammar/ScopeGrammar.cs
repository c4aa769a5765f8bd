using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Grammar.NameGrammar;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>The commands that change what is in scope. Each parser is for what follows the keyword.</summary>
internal static class ScopeGrammar
{
    public static Parser<Token, VariableCommand> Variable =>
        Required(AtLeastOne(BinderGrammar.InBrackets)).Select(binders => new VariableCommand(binders));

    public static Parser<Token, IncludeCommand> Include =>
        Map((keyword, names) => new IncludeCommand(names, keyword.Key == "omit"), Previous, List(Name(Category.Reference)));

    public static Parser<Token, UniverseCommand> Universe => List(NewName).Select(names => new UniverseCommand(names));

    public static Parser<Token, OpenCommand> Open => Map(
        (reach, namespaces, only, hiding, renamings) => new OpenCommand(namespaces, only, hiding, renamings, reach is not null),
        Optional(Literal("scoped", isQuiet: true)),
        List(Dotted(Category.NamespaceName)),
        Optional(Selection),
        OrEmpty(Literal("hiding").Then(List(Name(Category.Reference)))),
        OrEmpty(Literal("renaming").Then(Separated(Renaming, ","))));

    public static Parser<Token, ExportCommand> Export =>
        Map((name, names) => new ExportCommand(name, names), RequiredDotted(Category.NamespaceName), Required(Selection));

    public static Parser<Token, SetOptionCommand> SetOption => Map(
        (name, value) => new SetOptionCommand(name, value),
        RequiredDotted(Category.OptionName),
        Required(
            AsWord(Choice(Literal("true"), Literal("false"), Satisfying(IsValue, Category.Number, "a number"))), MissingWord));

    public static Parser<Token, AttributeCommand> Attribute => Map(
        (attributes, targets) => new AttributeCommand(attributes, targets),
        Required(Bracketed("[", ModifierGrammar.Attributes)),
        List(Dotted(Category.Reference)));

    private static Parser<Token, Word[]> Selection => Bracketed("(", List(Name(Category.Reference)));

    private static Parser<Token, Renaming> Renaming => Located(Map(
        (from, to) => new Renaming(from, to),
        RequiredName(Category.Reference),
        Expect("→").Then(RequiredName(Category.NewName))));

    /// <summary>One or more names, up to a word that starts the next clause.</summary>
    private static Parser<Token, T[]> List<T>(Parser<Token, T> name)
        where T : Node => Required(AtLeastOne(When((_, token) => token.Key is not ("in" or "hiding" or "renaming"), name)));

    private static bool IsValue(ParseContext context, Token token) =>
        token.Kind is TokenKind.Number or TokenKind.String or TokenKind.Name && token.Key != "in";
}
