using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Grammar.NameGrammar;
using static TinyLean.Syntax.Grammar.TacticGrammar;
using static TinyLean.Syntax.Grammar.TermGrammar;
using static TinyLean.Syntax.Parsing.Blocks;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>The tactics that take data apart. Each parser is for what follows the keyword.</summary>
internal static class CasesGrammar
{
    private static readonly Parser<Token, CasesPattern> Simple = Nested(() => Located(Choice(
        Choice(NewName, AsWord(Literal("-"))).Select(CasesPattern (name) => new CasesName(name)),
        Bracketed("⟨", CommaList(Typed)).Select(CasesPattern (items) => new CasesTuple(items)),
        Literal("@", isQuiet: true).Then(Required(
            Bracketed("⟨", CommaList(Typed)).Select(CasesPattern (items) => new CasesTuple(items, IsExplicit: true)),
                MissingPattern)),
        Bracketed("(", Required(Typed, MissingPattern)))));

    public static Parser<Token, EliminationTactic> Elimination() => Map(
        (targets, recursor, generalizing, rest) => (rest ?? new([], null, [], null, null)) with
        {
            Targets = targets,
            Using = recursor,
            Generalizing = generalizing,
        },
        Separated(MatchGrammar.Discriminant, ","),
        Optional(Literal("using").Then(RequiredTerm)),
        OrEmpty(Literal("generalizing").Then(Required(AtLeastOne(Name(Category.Reference))))),
        Optional(Literal("with").Then(Map(
            (first, alternatives) => new EliminationTactic([], null, [], first, alternatives),
            Optional(When((_, token) => !token.StartsLine, TacticGrammar.Tactic)),
            OrEmpty(Arms(Alternative))))));

    public static Parser<Token, ObtainTactic> Obtain() => Map(
        (pattern, type, targets) => new ObtainTactic(pattern, type, targets),
        Optional(Choices),
        TypeAnnotation,
        OrEmpty(Literal(":=").Then(Separated(MatchGrammar.Discriminant, ","))));

    public static Parser<Token, ObtainTactic> Destructure() => Map(
        (targets, pattern) => new ObtainTactic(pattern, null, targets),
        Separated(MatchGrammar.Discriminant, ","),
        Optional(Literal("with").Then(Required(Typed, MissingPattern))));

    public static Parser<Token, IntroducePatternsTactic> Introduce() =>
        Required(AtLeastOne(Choice(When(StartsGroup, Group), Simple.Select(CasesPattern[] (pattern) => [pattern]))))
            .Select(groups => new IntroducePatternsTactic([.. groups.SelectMany(patterns => patterns)]));

    public static Parser<Token, IntroducePatternsTactic> Extend() => Map(
        (patterns, depth) => new IntroducePatternsTactic(patterns, depth),
        Many(Simple),
        Optional(Literal(":", isQuiet: true).Then(Required(Operand, Missing))));

    public static Parser<Token, InjectionTactic> Injection() => Map(
        (equation, names) => new InjectionTactic(equation, names), RequiredTerm, OrEmpty(Literal("with").Then(Many(NewName))));

    /// <summary><c>(a b : T)</c></summary>
    private static Parser<Token, CasesPattern[]> Group => Bracketed("(", Map(
        CasesPattern[] (patterns, type) =>
            type is null ? patterns : [.. patterns.Select(pattern => new CasesTyped(pattern, type) { Span = pattern.Span })],
        Many(Simple),
        TypeAnnotation));

    private static Parser<Token, CasesPattern> Choices => Located(
        Sequence(Simple, When((context, bar) => context.IsVisible, Literal("|")).Then(Required(Simple, MissingPattern)))
            .Select(choices => choices is [var only] ? only : new CasesChoice(choices)));

    private static Parser<Token, CasesPattern> Typed =>
        Located(Map((pattern, type) => type is null ? pattern : new CasesTyped(pattern, type), Choices, TypeAnnotation));

    private static Parser<Token, Alternative> Alternative => Map(
        (heads, body) => body with { Heads = heads },
        Sequence(Head, When(MatchGrammar.IsAlternative, Literal("|", isQuiet: true)).Then(Head)).Before(Expect("=>")),
        Choice(When(IsHole, AtomGrammar.Atom).Select(LeftOpen), Block.Select(block => new Alternative([], block))));

    private static Parser<Token, AlternativeHead> Head => Located(Map(
        (isExplicit, constructor, names) => new AlternativeHead(constructor.Segments[^1], isExplicit is not null, names),
        Optional(Literal("@", isQuiet: true)),
        Optional(When((_, token) => !token.IsLast, Literal("."))).Then(RequiredDotted(Category.CaseName)),
        Many(NewName)));

    private static bool StartsGroup(ParseContext context, Token bracket) =>
        bracket.Key == "(" && context.After(bracket) is { Kind: TokenKind.Name } first
            && context.After(first) is { Kind: TokenKind.Name };

    private static Alternative LeftOpen(Expression hole) =>
        new([], new TacticBlock([PlainTactic.Of("skip", hole.Span)]) { Span = hole.Span }, LeavesGoal: true);

    private static CasesPattern MissingPattern(Span gap) => new CasesName(MissingWord with { Span = gap }) { Span = gap };
}
