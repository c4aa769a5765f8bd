namespace TinyLean.Elaboration.Tests;

public sealed class BuiltinSyntaxTests
{
    [Fact]
    public void A_built_in_tactic_is_extended_and_keeps_its_own_meaning() => Source.HasMarkedErrors("""
        example (a b : Nat) (h : a < b) : a + 1 ≤ b + 3 := by trivial -- error: tactic-failed
        macro_rules | `(tactic| trivial) => `(tactic| omega)
        example (a b : Nat) (h : a < b) : a + 1 ≤ b + 3 := by trivial
        example : True := by trivial
        """);

    [Fact]
    public void The_tactics_that_run_unasked_are_extended() => Source.HasMarkedErrors("""
        opaque shrink : Nat → Nat
        axiom shrinks (n : Nat) : n ≠ 0 → shrink n < n
        axiom small (xs : Array Nat) : shrink 0 < xs.size
        example (xs : Array Nat) := xs[shrink 0] -- error: tactic-failed
        macro_rules | `(tactic| get_elem_tactic_trivial) => `(tactic| apply small)
        example (xs : Array Nat) := xs[shrink 0]
        macro_rules | `(tactic| decreasing_trivial) => `(tactic| apply shrinks; assumption)
        def steps (n : Nat) : Nat := if h : n ≠ 0 then steps (shrink n) + 1 else 0
        termination_by n
        theorem ends : steps 0 = steps 0 := rfl
        """);

    [Fact]
    public void A_macro_gives_built_in_syntax_another_meaning() => Source.Says(
        """
        infixl:65 " ⊞ " => Nat.add
        macro_rules | `($x ⊞ $y) => `(binop% Nat.mul $x $y)
        section
        local macro_rules | `([$x, $y]) => `(($x, $y))
        #eval ([2 ⊞ 3, "a"], [1])
        end
        #eval [1, 2]
        """,
        "((6, \"a\"), [1])\n[1, 2]");

    [Fact]
    public void A_statement_may_assign_and_jump() => Source.Says(
        """
        macro "bump " x:ident : doElem => `(doElem| $x:ident := $x + 1)
        macro "leave " "if " test:term : doElem => `(doElem| if $test then break)
        macro "forever " body:doSeq : doElem => `(doElem| repeat $body)
        #eval Id.run do
          let mut n := 0
          for _ in [0:4] do
            bump n
          forever
            bump n
            leave if n > 10
          return n
        """,
        "11");

    [Fact]
    public void A_signature_and_a_value_keep_their_places() => Source.HasMarkedErrors("""
        macro "lemma " name:declId signature:declSig value:declVal : command => `(theorem $name $signature $value)
        def double (n : Nat) := n + n
        notation "⟦" n "⟧" => double n
        macro "finish" : tactic => `(tactic| omega)
        @[simp] lemma double_eq (n : Nat) :
            ⟦n⟧ = 2 * n := by
          unfold double
          finish
        example : double k = 2 * k := by simp
        lemma wrong (n : Nat) : n = n := by
          skip
          exact n -- error: type-mismatch
        """);

    [Fact]
    public void Binders_and_rules_pass_through_a_macro() => Source.HasMarkedErrors("""
        macro "fn " xs:Lean.Parser.Term.funBinder+ " => " body:term : term => xs.foldrM (fun x rest => `(fun $x => $rest)) body
        example : (fn (x : Nat) y ⟨a, _⟩ => x + y + a) 1 2 (3, 4) = 6 := rfl
        macro "some! " xs:explicitBinders ", " body:term : term => `(∃ $xs, $body)
        example : some! x y : Nat, x < y := ⟨0, 1, by decide⟩
        macro "any! " xs:explicitBinders ", " body:term : term => Lean.expandExplicitBinders ``Exists xs body
        example : (any! (x y : Nat) (b : Bool), x < y ∧ b) = ∃ (x y : Nat) (b : Bool), x < y ∧ b := rfl
        macro "tidy" "[" rules:Lean.Parser.Tactic.simpLemma,* "]" : tactic => `(tactic| simp only [$rules,*])
        example (a b : Nat) (h : b = a) : a + 0 = b := by tidy [← h, Nat.add_zero]
        """);

    [Fact]
    public void Brackets_are_an_argument_where_a_rule_does_not_fit() => Source.Says(
        """
        syntax term "(" term,* ")" : term
        def early := Nat.succ (1)
        macro_rules | `($f($args,*)) => `(List.sum <| List.map $f [$args,*])
        #eval (early, Nat.add (1) (2), Nat.add 1 (2), Nat.succ(1, 2))
        """,
        "(2, 3, 3, 5)");

    [Fact]
    public void A_token_may_be_named() => Source.HasMarkedErrors("""
        macro word:"later" : term => Lean.Macro.throwErrorAt word "not yet"
        example := later -- error: macro
        syntax "finish " term : tactic
        macro_rules | `(tactic| finish%$word $proof) => `(tactic| exact%$word $proof)
        example : True := by finish .intro
        """);

    [Fact]
    public void A_dot_may_be_a_token() => Source.Says(
        """
        syntax "lam " ident+ ". " term : term
        macro_rules
          | `(lam $x. $body) => `(fun $x => $body)
          | `(lam $x $xs*. $body) => `(fun $x => lam $xs*. $body)
        #eval (lam x y. x.succ + y) 1 2
        """,
        "4");

    [Fact]
    public void Aligned_elements_need_no_separator() => Source.Says(
        """
        syntax "items" sepBy1Indent(term, "; ") : term
        macro_rules | `(items $xs;*) => `([$xs,*])
        #eval items
          Nat.succ 1; 3
          Nat.add 2
            2
        """,
        "[2, 3, 4]");

    [Fact]
    public void A_rule_may_start_with_a_literal() => Source.Says(
        "macro:max n:num noWs \"k\" : term => `($n * 1000)\n#eval 2k + Nat.succ 3k + 1", "5002");
}
