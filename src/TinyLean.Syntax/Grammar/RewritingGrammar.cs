using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Grammar.NameGrammar;
using static TinyLean.Syntax.Grammar.TacticGrammar;
using static TinyLean.Syntax.Grammar.TermGrammar;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>The tactics that rewrite. Each parser is for what follows the keyword.</summary>
internal static class RewritingGrammar
{
    public static Parser<Token, Tactic> Rewrite => Choice(
        When((_, token) => token.Key == "(", Unsupported<Tactic>(new ErrorTactic(), "a configuration for 'rw'")),
        Required<Tactic>(
            Map(Tactic (rules, place) => new RewriteTactic(rules, place), Bracketed("[", CommaList(Rule)), Place),
            new ErrorTactic()));

    public static Parser<Token, UnfoldTactic> Unfold => Map(
        (names, place) => new UnfoldTactic([.. names.Select(name => new Identifier(name) { Span = name.Span })], place),
        Required(AtLeastOne(Dotted(Category.Reference))),
        Place);

    public static Parser<Token, SimpTactic> Simplify => Map(
        (flags, only, rules, place, closer) =>
            new SimpTactic([.. flags.SelectMany(words => words)], only is not null, rules, place, closer),
        Many(Flags),
        Optional(Literal("only")),
        OrEmpty(Bracketed("[", CommaList(Choice(Everything, Removal, Rule)))),
        Place,
        Optional(Literal("using").Then(RequiredTerm)));

    private static Parser<Token, RewriteRule> Rule => Located(Choice(
        Literal("←").Then(RequiredTerm).Select(term => new RewriteRule(term, IsReversed: true)),
        Term.Select(term => new RewriteRule(term, IsReversed: false))));

    private static Parser<Token, RewriteRule> Everything =>
        Located(Literal("*").Select(_ => new RewriteRule(null, IsReversed: false)));

    private static Parser<Token, RewriteRule> Removal =>
        Located(Literal("-").Then(RequiredTerm).Select(term => new RewriteRule(term, IsReversed: false, IsRemoval: true)));

    /// <summary>The flags that <c>+flag</c>, <c>-flag</c>, <c>(flag := true)</c> or <c>(config := { … })</c> turns on.</summary>
    private static Parser<Token, Word[]> Flags => Choice(
        Literal("+").Then(RequiredName(Category.OptionName)).Select(Word[] (flag) => [flag]),
        Literal("-").Then(RequiredName(Category.OptionName)).Select(Word[] (_) => []),
        Bracketed("(", Map(TurnedOn, RequiredName(Category.OptionName), After(":="))));

    private static Word[] TurnedOn(Word name, Expression value) => value switch
    {
        Identifier { Name.Text: "true" } => [name],
        StructureLiteral literal =>
            [.. literal.Fields.Where(field => field.Value is Identifier { Name.Text: "true" }).Select(field => field.Name)],
        _ => [],
    };
}
