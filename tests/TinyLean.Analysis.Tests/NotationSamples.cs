namespace TinyLean.Analysis.Tests;

/// <summary>Two files with no errors, of which the second uses the notations, scopes, macros and unexpanders of the first.</summary>
internal static class NotationSamples
{
    public const string Library = """
        notation "⟦" x "⟧" => x + 1
        namespace Norm
        scoped notation:max "‖" x "‖" => x * x
        end Norm
        syntax "total[" term,* "]" : term
        macro_rules
          | `(total[]) => `(0)
          | `(total[$x, $xs,*]) => `($x + total[$xs,*])
        declare_syntax_cat step
        syntax "up " num : step
        syntax "down " num : step
        syntax "[steps| " step* "]" : term
        def walk (a b : Nat) : List Int := [a, -b]
        def amount : Lean.TSyntax `step → Nat
          | `(step| up $n) | `(step| down $n) => n.getNat
          | _ => 0
        macro_rules | `([steps| $a $b]) => `(walk $(Lean.quote (amount a)) $(Lean.quote (amount b)))
        @[app_unexpander walk] def showWalk : Lean.PrettyPrinter.Unexpander
          | `($_ $a:num $b:num) => `([steps| up $a down $b])
          | _ => throw ()
        macro "fact " name:declId signature:declSig value:declVal : command => `(theorem $name $signature $value)
        """;

    public const string Main = """
        import Library
        #eval ⟦1⟧ + total[1, ⟦2⟧]
        section
        open Norm
        local infixl:60 " plus " => Nat.add
        #eval ‖3‖ plus 1
        end
        def plus := 1
        def return (n : Nat) := n
        macro "close" : tactic => `(tactic| rfl)
        example : return plus = ⟦0⟧ := by close
        macro_rules | `(tactic| trivial) => `(tactic| omega)
        fact grows (n : Nat) : n < total[n, 1] := by
          trivial
        macro "bump " x:ident : doElem => `(doElem| $x:ident := $x + 1)
        #check [steps| down 2 up 1]
        def count : Nat := Id.run do let mut n := 2; bump n; pure n
        #eval count
        """;
}
