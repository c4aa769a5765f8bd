namespace TinyLean.Syntax.Tree;

/// <summary>
/// A tactic. A node gives only the shape; <c>Keyword</c> says which tactic it is. That is its first token, whose span is empty if
/// it has none of its own.
/// </summary>
internal abstract record Tactic : Node
{
    public Word Keyword { get; init; } = new("");
}

/// <summary>Stands where a tactic is missing, broken or outside the language. The parser has reported it.</summary>
internal sealed record ErrorTactic : Tactic
{
    public override Node?[] Subnodes() => [];
}

/// <summary>Tactics in sequence, by indentation or <c>;</c>. In parentheses, it is a tactic itself.</summary>
internal sealed record TacticBlock(Tactic[] Tactics) : Tactic
{
    public override Node?[] Subnodes() => [.. Tactics];
}

/// <summary>A keyword alone, such as <c>rfl</c>.</summary>
internal sealed record PlainTactic : Tactic
{
    /// <summary>A tactic that nobody wrote, whose errors are placed at a span.</summary>
    public static PlainTactic Of(string keyword, Span span) =>
        new() { Keyword = new Word(keyword) { Span = span with { End = span.Start } }, Span = span };

    public override Node?[] Subnodes() => [];
}

/// <summary>
/// A keyword and terms. <c>calc</c>, <c>match</c> and <c>if</c> (whose branches are <c>by</c> terms), <c>nomatch</c> and
/// <c>nofun</c> hold the term that they start; <c>intro | p => …</c> holds its equations.
/// </summary>
internal sealed record TermTactic(Expression[] Arguments) : Tactic
{
    public override Node?[] Subnodes() => [.. Arguments];
}

/// <summary>A keyword and a block, such as <c>try t</c>. A <c>.</c> counts as <c>·</c>.</summary>
internal sealed record BlockTactic(TacticBlock Block) : Tactic
{
    public override Node?[] Subnodes() => [Block];
}

/// <summary><c>iterate n t</c></summary>
internal sealed record IterateTactic(Expression? Count, TacticBlock Block) : Tactic
{
    public override Node?[] Subnodes() => [Count, Block];
}

/// <summary><c>open N in t</c> or <c>set_option o v in t</c></summary>
internal sealed record ScopedTactic(Command Setting, TacticBlock Block) : Tactic
{
    public override Node?[] Subnodes() => [Setting, Block];
}

/// <summary><c>first &lt;;&gt; each</c></summary>
internal sealed record ThenAllTactic(Tactic First, Tactic Each) : Tactic
{
    public override Node?[] Subnodes() => [First, Each];
}

/// <summary><c>first | t | u</c> or <c>solve | t | u</c></summary>
internal sealed record FirstTactic(TacticBlock[] Choices) : Tactic
{
    public override Node?[] Subnodes() => [.. Choices];
}

/// <summary><c>case tag x y | other z => …</c>, or <c>next x y => …</c>, which has no tag.</summary>
internal sealed record CaseTactic(DottedName? Tag, Word[] Names, TacticBlock Block) : Tactic
{
    public CaseHead[] Others { get; init; } = [];

    public override Node?[] Subnodes() => [Tag, .. Names, .. Others, Block];
}

/// <summary><c>| tag x y</c></summary>
internal sealed record CaseHead(DottedName Tag, Word[] Names) : Node
{
    public override Node?[] Subnodes() => [Tag, .. Names];
}

/// <summary><c>have</c>, <c>let</c>, <c>let rec</c> and <c>suffices</c>, as the term whose rest is the hole <c>?_</c>.</summary>
internal sealed record BindingTactic(Expression Term) : Tactic
{
    public override Node?[] Subnodes() => [Term];
}

/// <summary><c>at h ⊢</c> or <c>at *</c></summary>
internal sealed record Location(Word[] Hypotheses, bool IncludesGoal, bool IsEverywhere) : Node
{
    public override Node?[] Subnodes() => [.. Hypotheses];
}

/// <summary><c>show T</c> or <c>change T at h</c>. In <c>change a with b</c>, the type is <c>a</c>.</summary>
internal sealed record ChangeTactic(Expression Type, Location? Location, Expression? With = null) : Tactic
{
    public override Node?[] Subnodes() => [Type, With, Location];
}

/// <summary><c>guard_target = T</c> or <c>guard_hyp h : T</c></summary>
internal sealed record GuardTactic(Word? Hypothesis, bool Unfolds, Expression Type) : Tactic
{
    public override Node?[] Subnodes() => [Hypothesis, Type];
}

/// <summary><c>h : e = x</c></summary>
internal sealed record Generalization(Word? Hypothesis, Expression Value, Word Name) : Node
{
    public override Node?[] Subnodes() => [Hypothesis, Value, Name];
}

internal sealed record GeneralizeTactic(Generalization[] Terms, Location? Location) : Tactic
{
    public override Node?[] Subnodes() => [.. Terms, Location];
}

/// <summary><c>rename T => h</c></summary>
internal sealed record RenameTactic(Expression Type, Word Name) : Tactic
{
    public override Node?[] Subnodes() => [Type, Name];
}

/// <summary><c>by_cases h : p</c></summary>
internal sealed record ByCasesTactic(Word? Hypothesis, Expression Proposition) : Tactic
{
    public override Node?[] Subnodes() => [Hypothesis, Proposition];
}

/// <summary><c>| ctor x y</c>, <c>| @ctor x y</c> or <c>| _</c></summary>
internal sealed record AlternativeHead(Word Constructor, bool IsExplicit, Word[] Names) : Node
{
    public override Node?[] Subnodes() => [Constructor, .. Names];
}

/// <summary>
/// Heads that share a block. A body of <c>_</c> or <c>?_</c> is a block of <c>skip</c> that leaves its goal open.
/// </summary>
internal sealed record Alternative(AlternativeHead[] Heads, TacticBlock Block, bool LeavesGoal = false) : Node
{
    public override Node?[] Subnodes() => [.. Heads, Block];
}

/// <summary><c>cases</c> or <c>induction</c>: <c>targets using r generalizing x with first | alternatives</c></summary>
internal sealed record EliminationTactic(
    Discriminant[] Targets, Expression? Using, Word[] Generalizing, Tactic? First, Alternative[]? Alternatives) : Tactic
{
    public override Node?[] Subnodes() => [.. Targets, Using, .. Generalizing, First, .. Alternatives ?? []];
}

internal abstract record CasesPattern : Node;

/// <summary>A name, <c>_</c>, <c>rfl</c> or <c>-</c>.</summary>
internal sealed record CasesName(Word Name) : CasesPattern
{
    public override Node?[] Subnodes() => [Name];
}

/// <summary><c>⟨p, q⟩</c>, or <c>@⟨p, q⟩</c>, which has patterns for the implicit fields too.</summary>
internal sealed record CasesTuple(CasesPattern[] Items, bool IsExplicit = false) : CasesPattern
{
    public override Node?[] Subnodes() => [.. Items];
}

internal sealed record CasesChoice(CasesPattern[] Choices) : CasesPattern
{
    public override Node?[] Subnodes() => [.. Choices];
}

internal sealed record CasesTyped(CasesPattern Pattern, Expression Type) : CasesPattern
{
    public override Node?[] Subnodes() => [Pattern, Type];
}

/// <summary><c>obtain pattern : type := values</c> or <c>rcases values with pattern</c></summary>
internal sealed record ObtainTactic(CasesPattern? Pattern, Expression? Type, Discriminant[] Targets) : Tactic
{
    public override Node?[] Subnodes() => [Pattern, Type, .. Targets];
}

/// <summary><c>rintro patterns</c> or <c>ext patterns : depth</c></summary>
internal sealed record IntroducePatternsTactic(CasesPattern[] Patterns, Expression? Depth = null) : Tactic
{
    public override Node?[] Subnodes() => [.. Patterns, Depth];
}

/// <summary><c>injection h with a b</c></summary>
internal sealed record InjectionTactic(Expression Equation, Word[] Names) : Tactic
{
    public override Node?[] Subnodes() => [Equation, .. Names];
}

/// <summary>A keyword and a place, such as <c>split at h</c>.</summary>
internal sealed record LocatedTactic(Location? Location) : Tactic
{
    public override Node?[] Subnodes() => [Location];
}

/// <summary><c>+name</c>, <c>-name</c> or <c>(name := value)</c>. The value of <c>disch</c> is a <c>by</c> term.</summary>
internal sealed record TacticOption(Word Name, bool IsOn, Expression? Value = null) : Node
{
    public override Node?[] Subnodes() => [Name, Value];
}

/// <summary>A keyword and options, such as <c>decide +native</c>.</summary>
internal sealed record ConfiguredTactic(TacticOption[] Options) : Tactic
{
    public override Node?[] Subnodes() => [.. Options];
}

/// <summary><c>e</c>, <c>← e</c>, and for simp also <c>↓ e</c>, <c>-e</c> and <c>*</c>, which has no term.</summary>
internal sealed record RewriteRule(Expression? Term, bool IsReversed, bool IsRemoval = false, bool IsEarly = false) : Node
{
    public override Node?[] Subnodes() => [Term];
}

/// <summary><c>rw options [rules] at location</c>, and its relatives.</summary>
internal sealed record RewriteTactic(TacticOption[] Options, RewriteRule[] Rules, Location? Location) : Tactic
{
    public override Node?[] Subnodes() => [.. Options, .. Rules, Location];
}

internal sealed record UnfoldTactic(Identifier[] Names, Location? Location) : Tactic
{
    public override Node?[] Subnodes() => [.. Names, Location];
}

/// <summary><c>simp options only [rules] at location using e</c>, and the other tactics that take a list of lemmas.</summary>
internal sealed record SimpTactic(TacticOption[] Options, bool IsOnly, RewriteRule[] Rules, Location? Location, Expression? Using)
    : Tactic
{
    public override Node?[] Subnodes() => [.. Options, .. Rules, Location, Using];
}

/// <summary><c>conv at h in pattern => steps</c></summary>
internal sealed record ConversionTactic(Location? Location, FocusStep? Pattern, TacticBlock Block) : Tactic
{
    public override Node?[] Subnodes() => [Location, Pattern, Block];
}

/// <summary>The step <c>equals e => t</c> of a conversion.</summary>
internal sealed record EqualsStep(Expression Value, TacticBlock Block) : Tactic
{
    public override Node?[] Subnodes() => [Value, Block];
}

/// <summary>The step <c>pattern (occs := 1 2) p</c> of a conversion.</summary>
internal sealed record FocusStep(Expression[] Occurrences, Expression Pattern) : Tactic
{
    public override Node?[] Subnodes() => [.. Occurrences, Pattern];
}
