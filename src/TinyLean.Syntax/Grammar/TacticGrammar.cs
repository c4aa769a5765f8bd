using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Grammar.AtomGrammar;
using static TinyLean.Syntax.Grammar.NameGrammar;
using static TinyLean.Syntax.Grammar.TermGrammar;
using static TinyLean.Syntax.Parsing.Blocks;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>The shapes of single tactics, to which <see cref="TacticCatalog"/> gives keywords.</summary>
internal static class TacticGrammar
{
    /// <summary>A tactic, without any <c>&lt;;&gt;</c> after it.</summary>
    public static readonly Parser<Token, Tactic> Tactic = Nested(() => Custom(ParseTactic));

    public static Parser<Token, TacticBlock> Block => TacticBlockRule.Instance;

    /// <summary><c>at h ⊢</c> or <c>at *</c></summary>
    public static Parser<Token, Location?> Place => field ??= Optional(Choice(EmbeddedPlace, Located(Literal("at").Then(Choice(
        Literal("*").Select(_ => new Location([], IncludesGoal: true, IsEverywhere: true)),
        Required(AtLeastOne(Choice(Name(Category.Reference), Turnstile))).Select(words => new Location(
            [.. words.Where(word => word.Text != "⊢")], words.Any(word => word.Text == "⊢"), IsEverywhere: false)))))));

    private static Parser<Token, Location> EmbeddedPlace =>
        Custom((context, ref state) => context.Current.Embedded is Location ? (Location?)context.Take(ref state).Embedded : null);

    public static Parser<Token, Expression> Operand => When((context, token) => !context.IsStopWord(token), Atom);

    public static Parser<Token, Tactic> Lacking => Custom<Tactic>((context, ref _) =>
    {
        context.Mistakes.ReportUnsupported(context.SpanOf(context.Previous), $"the tactic '{context.Previous.Text}'");
        return new ErrorTactic();
    });

    /// <summary>A block as a term, or a hole in its place.</summary>
    public static Parser<Token, Expression> ArmBody =>
        Choice(When(IsHole, Atom), Block.Select(Expression (block) => new ByExpression(block) { Span = block.Span }));

    private static Parser<Token, Word> Turnstile =>
        AsWord(Choice(Literal("⊢"), Literal("|-", isQuiet: true))).Select(word => word with { Text = "⊢" });

    /// <summary>The rest of a <c>have</c> that is a tactic.</summary>
    private static Parser<Token, Expression> Hole =>
        Custom<Expression>((context, ref _) => new NamedHole(new Word("_") { Span = context.Gap }) { Span = context.Gap });

    /// <summary>Whether a token can start a tactic, one that we lack included.</summary>
    public static bool IsFirstWord(Token token) => TacticCatalog.All.Grammar.Has(token.Key);

    /// <summary><c>_</c> or <c>?_</c> in the place of a block.</summary>
    public static bool IsHole(ParseContext context, Token token) => token.Key is "_" or "?" && context.IsVisible;

    public static Parser<Token, PlainTactic> Plain() => Constant(new PlainTactic());

    public static Parser<Token, TermTactic> OneTerm() => One(RequiredTerm);

    public static Parser<Token, TermTactic> Terms() => Several(Many(Operand));

    public static Parser<Token, TermTactic> SomeTerms() => Several(Sequence(Required(Operand, Missing), Operand));

    public static Parser<Token, TermTactic> TermList() => Several(Separated(RequiredTerm, ","));

    public static Parser<Token, TermTactic> Using() => Several(OrEmpty(Literal("using").Then(Separated(RequiredTerm, ","))));

    public static Parser<Token, TermTactic> Patterns() => Several(AsPattern(Many(Operand)));

    public static Parser<Token, TermTactic> Intro() =>
        Choice(When(StartsEquations, One(MatchGrammar.Equations(ArmBody))), Patterns());

    public static Parser<Token, TermTactic> Leading() => One(ControlGrammar.Leading);

    public static Parser<Token, TermTactic> Atomic() => One(Atom);

    public static Parser<Token, TermTactic> Match() => One(Located(Literal("match").Then(MatchGrammar.Match(ArmBody))));

    public static Parser<Token, TermTactic> If() => One(Located(Map(
        Expression (name, condition, yes, no) => new IfExpression(name, condition, yes, no),
        Hypothesis,
        RequiredTerm,
        Expect("then").Then(ArmBody),
        Expect("else").Then(ArmBody))));

    public static Parser<Token, BindingTactic> Binding() =>
        Binding(Choice(Literal("have"), Literal("let")).Then(ControlGrammar.Let(Hole)));

    /// <summary>What follows a keyword that stands for <c>have</c> or <c>let</c>.</summary>
    public static Parser<Token, BindingTactic> Redefinition() => Binding(Map(
        (keyword, term) => term is LetExpression binding ? binding with { IsHave = keyword.Key != "letI" } : term,
        Previous,
        ControlGrammar.Let(Hole)));

    public static Parser<Token, BindingTactic> Suffices() => Binding(Literal("suffices").Then(ControlGrammar.Suffices(Hole)));

    public static Parser<Token, BlockTactic> Enclosing() => Block.Select(block => new BlockTactic(block));

    public static Parser<Token, BlockTactic> Braced() => Enclosed(Enclosing());

    public static Parser<Token, TacticBlock> Parenthesized() => Enclosed(Block);

    public static Parser<Token, FirstTactic> Choices() => Required(Arms(Block)).Select(choices => new FirstTactic(choices));

    public static Parser<Token, IterateTactic> Iterate() => Map(
        (count, block) => new IterateTactic(count, block), Optional(When((_, token) => token.Kind == TokenKind.Number, Atom)),
            Block);

    public static Parser<Token, ScopedTactic> Scoped<T>(Parser<Token, T> setting) where T : Command =>
        Map((command, block) => new ScopedTactic(command, block), Located(setting).Before(Expect("in")), Block);

    public static Parser<Token, CaseTactic> Case() => Case(Optional(RequiredDotted(Category.CaseName)));

    public static Parser<Token, CaseTactic> Next() => Case(Absent<DottedName>());

    public static Parser<Token, LocatedTactic> Placed() => Place.Select(place => new LocatedTactic(place));

    public static Parser<Token, ByCasesTactic> ByCases() =>
        Map((name, proposition) => new ByCasesTactic(name, proposition), Hypothesis, RequiredTerm);

    public static Parser<Token, RenameTactic> Rename() =>
        Map((type, name) => new RenameTactic(type, name), RequiredTerm.Before(Expect("=>")), RequiredName(Category.NewName));

    public static Parser<Token, ChangeTactic> Change() => Map(
        (type, with, place) => new ChangeTactic(type, place, with),
        RequiredTerm,
        Optional(Literal("with", isQuiet: true).Then(RequiredTerm)),
        Place);

    /// <summary><c>= T</c> or <c>h : T</c>. With <c>~</c> after the sign, the types need only compute to the same.</summary>
    public static Parser<Token, GuardTactic> Guard() => Map(
        (name, sign, loosely, type) => new GuardTactic(name, sign.Text.EndsWith('~') || loosely?.Text == "~", type),
        Optional(Name(Category.Reference)),
        Required(
            AsWord(Satisfying((_, token) => token.Text[..Math.Min(token.Text.Length, 1)] is "=" or ":", Category.None,
                "'=' or ':'")), MissingWord),
        Optional(Satisfying((_, token) => token.Text is "~" or "ₛ" or "ₐ", Category.None, "")),
        RequiredTerm);

    /// <summary><c>show T from e</c> is short for <c>exact show T from e</c>.</summary>
    public static Parser<Token, Tactic> Show() => Map(
        Tactic (keyword, type, value) => value is null
            ? new ChangeTactic(type, null)
            : new TermTactic([new ShowExpression(type, value) { Span = keyword.Span.Cover(value.Span) }])
            {
                Keyword = keyword with { Text = "exact" },
            },
        AsWord(Previous),
        Statement,
        Optional(When((_, token) => token.Key is "from" or "by", ControlGrammar.Reason)));

    public static Parser<Token, Tactic> Generalize() => Map(
        Tactic (terms, place) =>
            Array.Exists(terms, term => term.Name.IsMissing) ? new ErrorTactic() : new GeneralizeTactic(terms, place),
        Separated(Located(Map((name, term) => term with { Hypothesis = name }, Hypothesis, Custom(Equation))), ","),
        Place);

    private static Parser<Token, TermTactic> One(Parser<Token, Expression> term) =>
        term.Select(argument => new TermTactic([argument]));

    private static Parser<Token, TermTactic> Several(Parser<Token, Expression[]> terms) =>
        terms.Select(arguments => new TermTactic(arguments));

    private static Parser<Token, BindingTactic> Binding(Parser<Token, Expression> term) =>
        Located(term).Select(whole => new BindingTactic(whole));

    private static Parser<Token, CaseTactic> Case(Parser<Token, DottedName?> tag) => Map(
        (name, names, others, block) => new CaseTactic(name is { Text: "_" } ? null : name, names, block) { Others = others },
        tag,
        Many(NewName),
        Many(When(
            (context, bar) => !bar.StartsLine,
            Located(Map(
                (other, names) => new CaseHead(other, names),
                Literal("|", isQuiet: true).Then(RequiredDotted(Category.CaseName)),
                Many(NewName))))).Before(Expect("=>")),
        Block);

    private static Tactic? ParseTactic(ParseContext context, ref ParseState<Token> state)
    {
        var start = context.Current;
        if (UserGrammar.Leading(context, BuiltinItems.Tactic, IsFirstWord(start), ref state) is { } node)
        {
            var span = context.SpanFrom(start);
            return node is ErrorExpression ? new ErrorTactic { Span = span }
                : node as Tactic ?? new UserTactic(node) { Keyword = context.WordOf(start), Span = span };
        }

        if (TacticCatalog.All.Grammar.Run(ref state) is { } tactic)
        {
            return tactic.Keyword.IsMissing
                ? tactic with { Keyword = new Word(start.Key == "." ? "·" : start.Text) { Span = context.SpanOf(start) } }
                : tactic;
        }

        if (start.Kind != TokenKind.Name || !context.IsVisible || context.IsStopWord(start))
        {
            return null;
        }

        context.Mistakes.Report(context.SpanOf(start), $"expected a tactic, but '{start.Text}' is not one");
        context.Pass(ref state);
        return new ErrorTactic { Keyword = context.WordOf(start), Span = context.SpanOf(start) };
    }

    /// <summary><c>term = name</c>, which is parsed as one term and then taken apart.</summary>
    private static Generalization Equation(ParseContext context, ref ParseState<Token> state)
    {
        var term = RequiredTerm.Run(ref state)!;
        if (term is OperatorChain
            {
                Items: [_, .., OperatorSymbol { Text: "=" },
            Identifier { Name.Segments: [var name] }] items
            })
        {
            var value = items is [Expression only, _, _]
                ? only
                : new OperatorChain(items[..^2]) { Span = items[0].Span.Cover(items[^3].Span) };
            return new(null, value, name);
        }

        context.Mistakes.Report(context.Gap, "expected '=' and a name for the term");
        return new(null, term, MissingWord with { Span = context.Gap });
    }

    private static bool StartsEquations(ParseContext context, Token bar) =>
        bar.Key == "|"
        && (context.Layout.Arm is not { } arm || (bar.StartsLine ? bar.Column > arm.Column : context.LineHas(bar, "=>")));
}
