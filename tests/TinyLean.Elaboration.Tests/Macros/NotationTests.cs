namespace TinyLean.Elaboration.Tests;

public sealed class NotationTests
{
    private const string Types = """
        inductive Ty | nat | fn (a b : Ty)
        infixr:70 " ⇒ " => Ty.fn
        notation:max "ℕ" => Ty.nat
        def size : Ty → Nat
          | ℕ => 1
          | a ⇒ b => size a + size b
        notation "⟦" t "⟧" => size t
        def Has (_ : List Ty) (_ : Nat) (_ : Ty) : Prop := True
        notation:40 g " ⊢ " t " : " T:41 => Has g t T
        def update (m : Nat → Nat) (a b : Nat) := fun x => if x = a then b else m x

        """;

    [Theory]
    [InlineData("#eval ⟦ℕ ⇒ ℕ⟧ + Nat.succ ⟦ℕ⟧", "4")]
    [InlineData("#check ⟦(ℕ ⇒ ℕ) ⇒ ℕ⟧", "⟦(ℕ ⇒ ℕ) ⇒ ℕ⟧ : Nat")]
    [InlineData("#check ([ℕ] ⊢ 1 + 2 : ℕ ⇒ ℕ) ∧ True", "[ℕ] ⊢ 1 + 2 : ℕ ⇒ ℕ ∧ True : Prop")]
    [InlineData("notation a \" →ₜ \" b \" ; \" m => update m a b\n#eval (1 →ₜ 5 ; 2 →ₜ 6 ; id) 2", "6")]
    [InlineData("notation:max m \"[\" a \" ↦ \" b \"]\" => update m a b\n#eval id[1 ↦ 7] 1", "7")]
    [InlineData("notation \"∑\" x \" in \" xs \", \" b => List.sum (List.map (fun x => b) xs)\n#eval ∑ i in [1, 2, 3], i * i", "14")]
    [InlineData("notation \"‖\" x \"‖\" => x + x\n#eval ‖2‖ + ‖‖1‖‖", "8")]
    [InlineData("infixl:60 \" plus \" => Nat.add\n#eval 1 plus 2", "3")]
    [InlineData("postfix:max \"*\" => Nat.succ\n#eval Nat.mul 2 3*", "8")]
    [InlineData("notation \"⟦\" t \"⟧\" => String.length t\n#eval ⟦\"abc\"⟧ + ⟦ℕ⟧", "4")]
    [InlineData("notation \"∅\" => Ty.nat\n#eval ⟦∅⟧ + (∅ : List Nat).length", "1")]
    [InlineData("infixl:max+1 \" ⊚ \" => Nat.add\n#eval 2 * 1 ⊚ 2", "6")]
    [InlineData("prefix:max \"#\" => Nat.succ\ndef n := 1\n#eval #n + #1", "4")]
    [InlineData("prefix:max \"`\" => Nat.succ\nmacro \"two\" : term => `(`1)\n#eval two", "2")]
    [InlineData("notation \"_\" \" ↤ \" v => fun _ : Nat => v\n#eval (_ ↤ 5) (match 1 with | _ => 0)", "5")]
    [InlineData("notation:40 \"⊢ \" t \" : \" T:41 => Has [] t T\n#check (Has [] 1 ℕ, Has [ℕ] 1 ℕ)", "(⊢ 1 : ℕ, [ℕ] ⊢ 1 : ℕ) : Prop × Prop")]
    [InlineData("infixr:90 \"; \" => Ty.fn\nexample : ⟦ℕ; ℕ; ℕ⟧ = 3 := by have := ℕ; ℕ; rfl\n#eval size (ℕ; ℕ)", "2")]
    [InlineData("#eval ⟦ℕ ⇒ ℕ", "expected '⟧'")]
    public void A_notation_is_read_and_printed(string text, string expected) => Source.Says(Types + text, expected);

    [Fact]
    public void Local_and_scoped_notation_ends_with_its_section() => Source.HasMarkedErrors("""
        namespace Norm
        scoped notation "‖" x "‖" => x + x
        example := ‖2‖
        end Norm
        example := ‖2‖ -- error: syntax
        section
        open Norm
        local notation "two" => ‖1‖
        example : two = 2 := rfl
        end
        example := two -- error: undefined-variable
        """);

    [Fact]
    public void Macros_are_hygienic() => Source.HasMarkedErrors("""
        def base := 10
        macro "offset " e:term : term => `(let x := base; x + $e)
        infixl:65 " +++ " => fun (a b : Nat) => a + b + base
        example (x base : Nat) : (offset x + base) = 10 + (x + base) := rfl
        example (base : Nat) : 1 +++ 1 = 12 := rfl
        macro "assume" : tactic => `(tactic| intro h)
        example (p : Prop) : p → p := by
          assume
          exact h -- error: undefined-variable
        """);

    [Fact]
    public void The_names_that_a_macro_binds_are_shown_as_Lean_shows_them() => Source.Says(
        "macro \"assume\" : tactic => `(tactic| intro h)\nmacro \"all\" : term => `(∀ n : Nat, n = n)\nexample : True → 1 = 1 → all := by assume; assume",
        "unsolved goals\nh✝¹ : True\nh✝ : 1 = 1\n⊢ ∀ (n : Nat), n = n");

    [Fact]
    public void A_name_in_a_notation_must_exist_unless_hygiene_is_off() => Source.HasMarkedErrors("""
        notation "⟦" x "⟧" => Nat.suc x -- error: undefined-variable
        def quiet := ⟦1⟧
        set_option hygiene false in
        infixl:40 " ⟶ " => Step
        set_option hygiene false in
        notation:40 a " ⟶* " b => Steps a b
        inductive Step : Nat → Nat → Prop | down : n + 1 ⟶ n
        inductive Steps : Nat → Nat → Prop | one : a ⟶ b → a ⟶* b
        example : 1 ⟶* 0 := .one .down
        """);

    [Fact]
    public void A_notation_for_something_broken_adds_no_error() => Source.HasMarkedErrors("""
        def broken : Missing := 1 -- error: undefined-variable
        notation "it" => broken
        def user := it
        """);

    [Fact]
    public void A_category_makes_a_small_language() => Source.Says(
        """
        declare_syntax_cat sum
        syntax num : sum
        syntax ident : sum
        syntax:65 sum:65 " - " sum:66 : sum
        syntax:70 sum:70 " * " sum:71 : sum
        syntax "(" sum ")" : sum
        syntax "sum{" sum "}" : term
        macro_rules
          | `(sum{$n:num}) => `($n)
          | `(sum{$x:ident}) => `(String.length $(Lean.quote x.getId.toString))
          | `(sum{$a - $b}) => `(sum{$a} - sum{$b})
          | `(sum{$a * $b}) => `(sum{$a} * sum{$b})
          | `(sum{($a)}) => `(sum{$a})
        #eval sum{20 - four * (3 - 1) - 2}
        """,
        "10");

    [Fact]
    public void Splices_repeat_what_they_matched() => Source.Says(
        """
        syntax "pairs[" (term " to " term),* "]" : term
        macro_rules | `(pairs[$[$keys to $values],*]) => `([$[($values, $keys)],*])
        syntax "total[" term,* "]" : term
        macro_rules
          | `(total[]) => `(0)
          | `(total[$x, $xs,*]) => `($x + total[$xs,*])
        #eval (pairs[1 to 2, 3 to 4], total[1, 2, 3])
        """,
        "([(2, 1), (4, 3)], 6)");

    [Fact]
    public void The_rules_of_a_tactic_are_tried_newest_first() => Source.HasMarkedErrors("""
        syntax "easy" : tactic
        macro_rules | `(tactic| easy) => `(tactic| assumption)
        macro_rules | `(tactic| easy) => `(tactic| rfl)
        macro_rules | `(tactic| easy) => `(tactic| apply And.intro <;> easy)
        example (p : Prop) (h : p) : 1 = 1 ∧ p := by easy
        example (p : Prop) : p := by easy -- error: tactic-failed
        macro "tidy" "[" rules:term,* "]" place:(location)? : tactic => `(tactic| simp only [$rules,*] $(place)?)
        example (a b : Nat) (h : a + 0 = 0 + b) : a = b := by
          tidy [Nat.add_zero, Nat.zero_add] at h
          exact h
        """);

    [Fact]
    public void A_command_declares_the_name_that_it_is_given() =>
        Source.Says("macro \"one \" name:ident : command => `(def $name := 1)\none unit\n#eval unit", "1");

    [Fact]
    public void What_cannot_be_expanded_is_one_error() => Source.HasMarkedErrors("""
        syntax "again" : term
        macro_rules | `(again) => `(again + 1)
        def stuck : Nat := again -- error: limit
        syntax "grow" num* : term
        macro_rules | `(grow $ns*) => `(grow $ns* $ns*)
        set_option maxHeartbeats 1000 in example := grow 1 -- error: limit
        elab "magic" : tactic => pure () -- error: unsupported
        theorem conjured : False := by magic
        syntax "bare" : term
        example := bare -- error: syntax
        macro "wrong" : term => `($missing) -- error: undefined-variable
        """);

    [Fact]
    public void A_theorem_that_uses_an_unsupported_tactic_is_not_proved() => Assert.Contains(
        Source.Findings("elab \"magic\" : tactic => pure ()\ntheorem t : False := by magic\n#print axioms t"),
        finding => finding.Message == "'t' depends on axioms: [sorryAx]");

    [Fact]
    public void Rules_with_a_common_start_do_not_multiply() => Source.Says(
        $$"""
        notation "⟪" a "⟫" => a
        notation "⟪" a ", " b "⟫" => a + b
        notation "⟪" a "; " b "⟫" => a * b
        #eval {{string.Concat(Enumerable.Repeat("⟪", 8))}}1{{string.Concat(Enumerable.Repeat(", 1⟫", 8))}}
        """,
        "9");
}
