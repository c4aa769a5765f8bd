using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Grammar.AtomGrammar;
using static TinyLean.Syntax.Grammar.NameGrammar;
using static TinyLean.Syntax.Grammar.TermGrammar;
using static TinyLean.Syntax.Parsing.Blocks;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>Single tactics. Their names are keywords only where a tactic starts.</summary>
internal static class TacticGrammar
{
    /// <summary>A tactic, without any <c>&lt;;&gt;</c> after it.</summary>
    public static readonly Parser<Token, Tactic> Tactic = Nested(() => Custom(ParseTactic));

    private static readonly Dispatch<Tactic> Keyed = new Dispatch<Tactic>(Category.Tactic, "a tactic")
        .On("skip done sorry admit assumption rfl constructor left right exfalso", () => Constant(new PlainTactic()))
        .On("contradiction trivial decide infer_instance subst_vars ac_rfl", () => Constant(new PlainTactic()))
        .On("exact apply refine specialize", () => One(RequiredTerm))
        .On("intro", () => One(MatchGrammar.Equations(ArmBody)), StartsEquations)
        .On("intro intros funext rename_i", () => Several(AsPattern(Operands)))
        .On("subst revert clear", () => Several(Sequence(Required(Operand, Missing), Operand)))
        .On("congr", () => Several(Operands))
        .On("exists", () => Several(Separated(RequiredTerm, ",")))
        .At("calc nomatch", () => One(ControlGrammar.Leading))
        .At("nofun", () => One(Atom))
        .At("match", () => One(Located(Literal("match").Then(MatchGrammar.Match(ArmBody)))))
        .At("have let", () => Binding(Choice(Literal("have"), Literal("let")).Then(ControlGrammar.Let(Hole))))
        .At("suffices", () => Binding(Literal("suffices").Then(ControlGrammar.Suffices(Hole))))
        .On("show", () => Show)
        .On("change", () => Map((type, place) => new ChangeTactic(type, place), RequiredTerm, Place))
        .On("· try repeat repeat' all_goals any_goals focus unhygienic", () => Block.Select(block => new BlockTactic(block)))
        .OnHidden(".", () => Block.Select(block => new BlockTactic(block)))
        .On("{", () => Enclosed(Block).Select(block => new BlockTactic(block)))
        .On("(", () => Enclosed(Block))
        .On("first", () => Required(Arms(Block)).Select(choices => new FirstTactic(choices)))
        .On("case", () => Case(Optional(RequiredDotted(Category.CaseName))))
        .On("next", () => Case(Absent<DottedName>()))
        .On("generalize", () => Generalize)
        .On("by_cases", () => Map((name, proposition) => new ByCasesTactic(name, proposition), Hypothesis, RequiredTerm))
        .On("cases induction", () => CasesGrammar.Elimination)
        .On("obtain", () => CasesGrammar.Obtain)
        .On("rcases", () => CasesGrammar.Destructure)
        .On("rintro", () => CasesGrammar.Introduce)
        .On("injection", () => CasesGrammar.Injection)
        .On("split symm", () => Place.Select(place => new LocatedTactic(place)))
        .On("rw rewrite rwa", () => RewritingGrammar.Rewrite)
        .On("unfold", () => RewritingGrammar.Unfold)
        .On("simp simp_all dsimp simpa", () => RewritingGrammar.Simplify)
        .OnHidden("conv omega grind native_decide bv_decide simp_arith simp? simp! simp_all?", () => Lacking)
        .OnHidden("exact? apply? rw? erw delta fun_induction fun_cases injections subst_eqs ext ext1", () => Lacking)
        .OnHidden("case' refine' cases' induction' rename replace rotate_left rotate_right stop iterate", () => Lacking)
        .OnHidden("solve solve_by_elim apply_assumption apply_rules and_intros if open set_option classical", () => Lacking)
        .OnHidden("norm_cast push_cast exact_mod_cast trace trace_state fail fail_if_success", () => Lacking)
        .OnHidden("decreasing_tactic simp_wf ac_nf haveI letI", () => Lacking)
        .OnHidden("ring ring_nf linarith nlinarith norm_num positivity field_simp aesop tauto", () => Lacking)
        .OnHidden("push_neg by_contra use contrapose nth_rewrite nth_rw gcongr convert trans", () => Lacking);

    public static Parser<Token, TacticBlock> Block => TacticBlockRule.Instance;

    /// <summary><c>at h ⊢</c> or <c>at *</c></summary>
    public static Parser<Token, Location?> Place => Optional(Located(Literal("at").Then(Choice(
        Literal("*").Select(_ => new Location([], IncludesGoal: true, IsEverywhere: true)),
        Required(AtLeastOne(Choice(Name(Category.Reference), AsWord(Literal("⊢"))))).Select(words =>
            new Location(
                [.. words.Where(word => word.Text != "⊢")], words.Any(word => word.Text == "⊢"), IsEverywhere: false))))));

    /// <summary>Whether a token can start a tactic, one that we lack included.</summary>
    public static bool IsFirstWord(Token token) => Keyed.Has(token.Key);

    /// <summary><c>_</c> or <c>?_</c> in the place of a block.</summary>
    public static bool IsHole(ParseContext context, Token token) => token.Key is "_" or "?" && context.IsVisible;

    private static Parser<Token, Expression> Operand => When((context, token) => !context.IsStopWord(token), Atom);

    private static Parser<Token, Expression[]> Operands => Many(Operand);

    private static Parser<Token, Expression> ArmBody =>
        Choice(When(IsHole, Atom), Block.Select(Expression (block) => new ByExpression(block) { Span = block.Span }));

    /// <summary>The rest of a <c>have</c> that is a tactic.</summary>
    private static Parser<Token, Expression> Hole =>
        Custom<Expression>((context, ref _) => new NamedHole(new Word("_") { Span = context.Gap }) { Span = context.Gap });

    /// <summary><c>show T from e</c> is short for <c>exact show T from e</c>.</summary>
    private static Parser<Token, Tactic> Show => Map(
        Tactic (keyword, type, value) => value is null
            ? new ChangeTactic(type, null)
            : new TermTactic([new ShowExpression(type, value) { Span = keyword.Span.Cover(value.Span) }])
            {
                Keyword = keyword with { Text = "exact" },
            },
        AsWord(Previous),
        Statement,
        Optional(When((_, token) => token.Key is "from" or "by", ControlGrammar.Reason)));

    private static Parser<Token, Tactic> Generalize => Map(
        Tactic (name, equation, place) => Sides(equation) is var (value, variable)
            ? new GeneralizeTactic(name, value, variable, place)
            : new ErrorTactic(),
        Hypothesis,
        Custom(Equation),
        Place);

    private static Parser<Token, Tactic> Lacking => Custom<Tactic>((context, ref _) =>
    {
        context.Mistakes.ReportUnsupported(context.SpanOf(context.Previous), $"the tactic '{context.Previous.Text}'");
        return new ErrorTactic();
    });

    private static Parser<Token, TermTactic> One(Parser<Token, Expression> term) =>
        term.Select(argument => new TermTactic([argument]));

    private static Parser<Token, TermTactic> Several(Parser<Token, Expression[]> terms) =>
        terms.Select(arguments => new TermTactic(arguments));

    private static Parser<Token, BindingTactic> Binding(Parser<Token, Expression> term) =>
        Located(term).Select(whole => new BindingTactic(whole));

    private static Parser<Token, CaseTactic> Case(Parser<Token, DottedName?> tag) => Map(
        (name, names, block) => new CaseTactic(name is { Text: "_" } ? null : name, names, block),
        tag,
        Many(NewName).Before(Expect("=>")),
        Block);

    private static Tactic? ParseTactic(ParseContext context, ref ParseState<Token> state)
    {
        var start = context.Current;
        if (Keyed.Run(ref state) is { } tactic)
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

    private static Expression Equation(ParseContext context, ref ParseState<Token> state)
    {
        var term = RequiredTerm.Run(ref state)!;
        if (Sides(term) is null)
        {
            context.Mistakes.Report(context.Gap, "expected '=' and a name for the term");
        }

        return term;
    }

    /// <summary>The term and the name in <c>term = name</c>.</summary>
    private static (Expression Value, Word Name)? Sides(Expression equation) => (equation as OperatorChain)?.Items switch
    {
        [Expression value, OperatorSymbol { Text: "=" }, Identifier { Name.Segments: [var name] }] => (value, name),
        [_, .., OperatorSymbol { Text: "=" }, Identifier { Name.Segments: [var name] }] items =>
            (new OperatorChain(items[..^2]) { Span = items[0].Span.Cover(items[^3].Span) }, name),
        _ => null,
    };

    private static bool StartsEquations(ParseContext context, Token keyword) =>
        context.After(keyword) is { Key: "|" } bar
        && (context.Layout.Arm is not { } arm || (bar.StartsLine ? bar.Column > arm.Column : context.LineHas(bar, "=>")));
}
