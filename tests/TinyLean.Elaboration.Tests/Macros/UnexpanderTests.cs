namespace TinyLean.Elaboration.Tests;

public sealed class UnexpanderTests
{
    private const string Sums = """
        open Lean PrettyPrinter
        inductive Sum' | num (n : Nat) | var (name : String) | add (a b : Sum') | neg (a : Sum')
        declare_syntax_cat sum
        syntax num : sum
        syntax ident : sum
        syntax:65 sum:65 " + " sum:66 : sum
        syntax:75 "-" sum:75 : sum
        syntax "~" term:max : sum
        syntax "[sum| " sum "]" : term
        @[app_unexpander Sum'.num] def showNum : Unexpander
          | `($_ $n:num) => `([sum| $n:num])
          | _ => throw ()
        @[app_unexpander Sum'.var] def showVar : Unexpander
          | `($_ $name:str) => `([sum| $(mkIdent (.mkSimple name.getString)):ident])
          | _ => throw ()
        def asSum : Term → UnexpandM (TSyntax `sum)
          | `([sum| $e]) => pure e
          | other => `(sum| ~$other)
        @[app_unexpander Sum'.add] def showAdd : Unexpander
          | `($_ $a $b) => do `([sum| $(← asSum a) + $(← asSum b)])
          | _ => throw ()
        @[app_unexpander Sum'.neg] def showNeg : Unexpander
          | `($_ [sum| $a]) => `([sum| -$a])
          | _ => throw ()

        """;

    [Theory]
    [InlineData("#check Sum'.add (.var \"x\") (.neg (.num 2))", "[sum| x + -2] : Sum'")]
    [InlineData("#check fun e => Sum'.add e (id e)", "fun e => [sum| ~e + ~(id e)] : Sum' → Sum'")]
    [InlineData("#check fun n => Sum'.neg (.num n)", "fun n => (Sum'.num n).neg : Nat → Sum'")]
    [InlineData("example : ∀ e, Sum'.add (.add e (.num 1)) e = e := by intro", "unsolved goals\ne✝ : Sum'\n⊢ [sum| ~e✝ + 1 + ~e✝] = e✝")]
    [InlineData("set_option pp.notation false in #check Sum'.num 1", "Sum'.num 1 : Sum'")]
    public void Calls_are_printed_as_unexpanders_say(string text, string expected) => Source.Says(Sums + text, expected);

    [Fact]
    public void Declining_at_every_level_prints_each_argument_once() => Source.Says(
        Sums + $"variable (e : Sum')\n#check {string.Concat(Enumerable.Repeat("Sum'.neg <| ", 20))}e",
        $"e{string.Concat(Enumerable.Repeat(".neg", 20))} : Sum'");

    [Fact]
    public void An_unexpander_looks_under_a_function_and_leaves_further_arguments() => Source.Says(
        """
        def those (p : Nat → Prop) := p
        syntax "those " ident " where " term " end" : term
        @[app_unexpander _root_.those] def showThose : Lean.PrettyPrinter.Unexpander
          | `($_ fun $x:ident => $p) => `(those $x where $p end)
          | _ => throw ()
        #check _root_.those (fun n => n > 3) 4
        """,
        "those n where n > 3 end 4 : Prop");

    [Fact]
    public void A_notation_for_particular_arguments_is_printed_for_just_those() => Source.Says(
        """
        inductive Tm | zero | lit (n : Nat) | pair (a b : Tm)
        notation "𝟙" => Tm.lit 1
        notation:max "⌊" a "⌋" => Tm.pair a .zero
        #check [Tm.lit 1, .lit 2, .pair (.lit 1) .zero, .pair .zero (.lit 1)]
        """,
        "[𝟙, Tm.lit 2, ⌊𝟙⌋, Tm.zero.pair 𝟙] : List Tm");

    [Fact]
    public void An_unexpander_must_have_its_type() => Source.HasMarkedErrors(
        "@[app_unexpander Nat.succ] def wrong : Nat := 1 -- error: type-mismatch");
}
