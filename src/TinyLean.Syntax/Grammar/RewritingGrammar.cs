using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Grammar.NameGrammar;
using static TinyLean.Syntax.Grammar.TacticGrammar;
using static TinyLean.Syntax.Grammar.TermGrammar;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>The tactics that rewrite, or take options or lemmas. Each parser is for what follows the keyword.</summary>
internal static class RewritingGrammar
{
    private static Parser<Token, RewriteRule> Rule => Located(Choice(
        Literal("←").Then(RequiredTerm).Select(term => new RewriteRule(term, IsReversed: true)),
        Term.Select(term => new RewriteRule(term, IsReversed: false))));

    private static Parser<Token, RewriteRule> SimpRule => Located(Choice(
        Literal("*").Select(_ => new RewriteRule(null, IsReversed: false)),
        Literal("-").Then(RequiredTerm).Select(term => new RewriteRule(term, IsReversed: false, IsRemoval: true)),
        Choice(Literal("=", isQuiet: true), Literal("→", isQuiet: true)).Then(Required(Rule, MissingRule)),
        Literal("↓", isQuiet: true).Then(Required(Rule, MissingRule)).Select(rule => rule with { IsEarly = true }),
        Rule));

    /// <summary>Options, with the fields of <c>(config := { … })</c> as options of their own.</summary>
    private static Parser<Token, TacticOption[]> Options => Many(Located(Choice(
        Literal("+").Then(RequiredName(Category.OptionName)).Select(name => new TacticOption(name, IsOn: true)),
        Literal("-").Then(RequiredName(Category.OptionName)).Select(name => new TacticOption(name, IsOn: false)),
        Bracketed("(", Choice(
            When(IsDischarger, Map(Option, RequiredName(Category.OptionName), Expect(":=").Then(ArmBody))),
            Map(Option, RequiredName(Category.OptionName), After(":=")))))))
        .Select(TacticOption[] (options) => [.. options.SelectMany(Fields)]);

    public static Parser<Token, ConfiguredTactic> Configured() => Options.Select(options => new ConfiguredTactic(options));

    public static Parser<Token, Tactic> Rewrite() => Map(
        (options, rest) => rest is RewriteTactic rewrite ? rewrite with { Options = options } : rest,
        Options,
        Required<Tactic>(
            Map(Tactic (rules, place) => new RewriteTactic([], rules, place), Bracketed("[", CommaList(Rule)), Place),
            new ErrorTactic()));

    public static Parser<Token, ConversionTactic> Conversion() => Map(
        (place, pattern, block) => new ConversionTactic(place, pattern, block),
        Optional(
            Within(context => context.Layout with { EndsTerm = (_, token) => token.Key == "in" },
                Custom((_, ref state) => Place.Run(ref state)))),
        Optional(Literal("in").Then(Located(Focus()))),
        AfterArrow());

    public static Parser<Token, FocusStep> Focus() => Map(
        (occurrences, pattern) => new FocusStep(occurrences, pattern),
        OrEmpty(When(
            (context, bracket) => bracket.Key == "(" && context.After(bracket).Key == "occs",
            Bracketed(
                "(", RequiredName(Category.OptionName).Then(Expect(":=")).Then(Optional(Literal("*"))).Then(Many(Operand))))),
        RequiredTerm);

    public static Parser<Token, EqualsStep> Equated() =>
        Map((value, block) => new EqualsStep(value, block), RequiredTerm, AfterArrow());

    public static Parser<Token, TermTactic> Path() =>
        Required(Bracketed("[", CommaList(Term))).Select(steps => new TermTactic(steps));

    public static Parser<Token, TacticBlock> AfterArrow() => Expect("=>").Then(Block);

    public static Parser<Token, UnfoldTactic> Unfold() => Map(
        (names, place) => new UnfoldTactic([.. names.Select(name => new Identifier(name) { Span = name.Span })], place),
        Required(AtLeastOne(Dotted(Category.Reference))),
        Place);

    /// <summary><c>options only [rules] at location using e</c>, of which every part is optional.</summary>
    public static Parser<Token, SimpTactic> Lemmas() => Map(
        (options, only, rules, place, closer) => new SimpTactic(options, only is not null, rules, place, closer),
        Options,
        Optional(Literal("only")),
        OrEmpty(Bracketed("[", CommaList(SimpRule))),
        Place,
        Optional(Literal("using").Then(RequiredTerm)));

    private static RewriteRule MissingRule(Span gap) => new(Missing(gap), IsReversed: false) { Span = gap };

    private static bool IsDischarger(ParseContext context, Token token) => token.Key is "disch" or "discharger";

    private static TacticOption Option(Word name, Expression value) =>
        new(name, value is not Identifier { Name.Text: "false" }, value);

    private static IEnumerable<TacticOption> Fields(TacticOption option) =>
        option is { Name.Text: "config", Value: StructureLiteral literal }
        ? literal.Fields.Select(field => Option(field.Name, field.Value) with { Span = field.Span })
        : [option];
}
