namespace TinyLean.Syntax.Tree;

/// <summary>A tactic. <c>Keyword</c> is its first token, and its span is empty if it has none of its own.</summary>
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

/// <summary>
/// A keyword alone: <c>skip done sorry admit assumption rfl constructor left right exfalso contradiction trivial decide
/// infer_instance subst_vars ac_rfl</c>.
/// </summary>
internal sealed record PlainTactic : Tactic
{
    public override Node?[] Subnodes() => [];
}

/// <summary>
/// A keyword and terms: one for <c>exact apply refine specialize</c>, any number for <c>intro intros funext subst revert
/// clear rename_i congr</c>, and a list with commas for <c>exists</c>. <c>calc</c>, <c>match</c> (whose arms are <c>by</c>
/// terms), <c>nomatch</c> and <c>nofun</c> hold the term that they start; <c>intro | p => …</c> holds its equations.
/// </summary>
internal sealed record TermTactic(Expression[] Arguments) : Tactic
{
    public override Node?[] Subnodes() => [.. Arguments];
}

/// <summary>
/// A keyword and a block: <c>· { try repeat repeat' all_goals any_goals focus unhygienic</c>. A <c>.</c> counts as
/// <c>·</c>.
/// </summary>
internal sealed record BlockTactic(TacticBlock Block) : Tactic
{
    public override Node?[] Subnodes() => [Block];
}

/// <summary><c>first &lt;;&gt; each</c></summary>
internal sealed record ThenAllTactic(Tactic First, Tactic Each) : Tactic
{
    public override Node?[] Subnodes() => [First, Each];
}

internal sealed record FirstTactic(TacticBlock[] Choices) : Tactic
{
    public override Node?[] Subnodes() => [.. Choices];
}

/// <summary><c>case tag x y => …</c>, or <c>next x y => …</c>, which has no tag.</summary>
internal sealed record CaseTactic(DottedName? Tag, Word[] Names, TacticBlock Block) : Tactic
{
    public override Node?[] Subnodes() => [Tag, .. Names, Block];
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

/// <summary><c>show T</c> or <c>change T at h</c></summary>
internal sealed record ChangeTactic(Expression Type, Location? Location) : Tactic
{
    public override Node?[] Subnodes() => [Type, Location];
}

/// <summary><c>generalize h : e = x at location</c></summary>
internal sealed record GeneralizeTactic(Word? Hypothesis, Expression Value, Word Name, Location? Location) : Tactic
{
    public override Node?[] Subnodes() => [Hypothesis, Value, Name, Location];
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

internal sealed record CasesTuple(CasesPattern[] Items) : CasesPattern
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

/// <summary><c>obtain pattern : type := value</c> or <c>rcases value with pattern</c></summary>
internal sealed record ObtainTactic(CasesPattern? Pattern, Expression? Type, Discriminant? Target) : Tactic
{
    public override Node?[] Subnodes() => [Pattern, Type, Target];
}

/// <summary><c>rintro patterns</c></summary>
internal sealed record IntroducePatternsTactic(CasesPattern[] Patterns) : Tactic
{
    public override Node?[] Subnodes() => [.. Patterns];
}

/// <summary><c>injection h with a b</c></summary>
internal sealed record InjectionTactic(Expression Equation, Word[] Names) : Tactic
{
    public override Node?[] Subnodes() => [Equation, .. Names];
}

/// <summary>A keyword and a place: <c>split</c> and <c>symm</c>.</summary>
internal sealed record LocatedTactic(Location? Location) : Tactic
{
    public override Node?[] Subnodes() => [Location];
}

/// <summary><c>e</c>, <c>← e</c>, and for simp also <c>-e</c> and <c>*</c>, which has no term.</summary>
internal sealed record RewriteRule(Expression? Term, bool IsReversed, bool IsRemoval = false) : Node
{
    public override Node?[] Subnodes() => [Term];
}

/// <summary><c>rw</c>, <c>rewrite</c> and <c>rwa</c></summary>
internal sealed record RewriteTactic(RewriteRule[] Rules, Location? Location) : Tactic
{
    public override Node?[] Subnodes() => [.. Rules, Location];
}

internal sealed record UnfoldTactic(Identifier[] Names, Location? Location) : Tactic
{
    public override Node?[] Subnodes() => [.. Names, Location];
}

/// <summary>
/// <c>simp</c>, <c>simp_all</c>, <c>dsimp</c> and <c>simpa … using e</c>. Flags are set by <c>+flag</c> or <c>(config
/// := …)</c>.
/// </summary>
internal sealed record SimpTactic(Word[] Flags, bool IsOnly, RewriteRule[] Rules, Location? Location, Expression? Using) : Tactic
{
    public override Node?[] Subnodes() => [.. Flags, .. Rules, Location, Using];
}
