namespace TinyLean.Elaboration.Tests;

public sealed class MacroProgramTests
{
    private const string Opening = "open Lean Elab PrettyPrinter\n";

    [Theory]
    [InlineData("#eval `a.b ++ `c", "`a.b.c")]
    [InlineData("#check `a.b", "`a.b : Name")]
    [InlineData("open Nat in #eval ``succ", "`Nat.succ")]
    [InlineData("#eval match `a with | `b => 1 | `a => 2 | _ => 3", "2")]
    [InlineData("#eval toString (Unhygienic.run `(f 1 \"s\"))", "\"(Lean.Parser.Term.app `f [(num \\\"1\\\") (str \\\"\\\\\\\"s\\\\\\\"\\\")])\"")]
    [InlineData("macro \"table\" : term => return quote [(1, some \"a\"), (2, none)]\n#eval table", "[(1, some \"a\"), (2, none)]")]
    [InlineData("macro \"has \" n:ident : term => do return quote (← Macro.hasDecl n.getId)\n#eval (has Nat.add, has nothing)", "(true, false)")]
    [InlineData("macro \"shown \" e:term : term => `(($(quote (e.raw.reprint.getD \"\")), $e))\n#eval shown 1 +  2", "(\"1 +  2\", 3)")]
    [InlineData("macro \"say \" s:interpolatedStr(term) : term => `(s!$s ++ \"!\")\n#eval say \"a{1 + 1}b\"", "\"a2b!\"")]
    [InlineData("syntax \"loud\" (\"!\")? : term\nmacro_rules | `(loud $[!%$mark]?) => return quote mark.isSome\n#eval (loud !, loud)", "(true, false)")]
    [InlineData("macro \"within \" n:ident c:command : command => `(namespace $n $c:command end $n)\nwithin A def a := 1\n#eval A.a", "1")]
    public void Names_and_syntax_are_values(string text, string expected) => Source.Says(Opening + text, expected);

    [Fact]
    public void A_right_hand_side_may_loop_over_what_it_matched() => Source.Says(
        Opening + """
        syntax "sum![" term,* "]" : term
        macro_rules
          | `(sum![$xs,*]) => do
            let mut total ← `(0)
            for x in xs.getElems do
              total ← `($total + $x)
            return total
        #eval sum![1, 2, 3]
        """,
        "6");

    [Fact]
    public void A_helper_function_matches_on_syntax() => Source.Says(
        Opening + """
        declare_syntax_cat move
        syntax (name := upward) "up " num : move
        syntax "down " num (" times " num)? : move
        partial def height : TSyntax `move → MacroM Int
          | `(upward| up $n) => pure n.getNat
          | `(move| down $n $[times $k]?) => pure (-(n.getNat * (k.map (·.getNat)).getD 1 : Nat))
          | _ => Macro.throwUnsupported
        macro "climb " moves:move,* : term => do
          let total := (← moves.getElems.mapM height).foldl (· + ·) 0
          return Syntax.mkStrLit (toString total)
        #eval climb up 10, down 2 times 3, down 1
        """,
        "\"3\"");

    [Theory]
    [InlineData("[1, 2, 3]", "\"list of 3\"")]
    [InlineData("f a b", "\"f of 2\"")]
    [InlineData("1 + 2 * 3", "\"sum\"")]
    [InlineData("fun x y => x", "\"binds y\"")]
    [InlineData("if c then 1 else 2", "\"choice\"")]
    [InlineData("1 * 2", "\"other\"")]
    public void Built_in_forms_are_matched(string term, string expected) => Source.Says(
        Opening + """
        def describe : Term → String
          | `([$xs,*]) => s!"list of {xs.getElems.size}"
          | `($f:ident $args*) => s!"{f.getId} of {args.size}"
          | `($_ + $_) => "sum"
          | `(fun $_ $y:ident => $_) => s!"binds {y.getId}"
          | `(if $_ then $_ else $_) => "choice"
          | _ => "other"
        macro "kind " t:term : term => return quote (describe t)
        #eval kind
        """ + $" {term}",
        expected);

    [Fact]
    public void A_macro_that_gives_up_leaves_the_syntax_to_an_older_one() => Source.Says(
        Opening + """
        syntax "half " num : term
        macro_rules | `(half $_) => `("odd")
        macro_rules | `(half $n) => if n.getNat % 2 = 0 then pure (quote (n.getNat / 2)) else Macro.throwUnsupported
        #eval (half 6, half 7)
        """,
        "(3, \"odd\")");

    [Fact]
    public void An_error_is_placed_where_the_macro_says()
    {
        var finding = Assert.Single(Source.Findings(Opening + """
            macro "byte " n:num : term => if n.getNat < 256 then pure n else Macro.throwErrorAt n "too large"
            def b := byte 300
            """));
        Assert.Equal((3, 15, "macro", "too large"), (finding.Line, finding.Column, finding.Code, finding.Message));
    }

    [Fact]
    public void Programs_are_hygienic() => Source.HasMarkedErrors(Opening + """
        def base := 10
        def wrap (body : Term) : MacroM Term := withFreshMacroScope `(let x := base; x + $body)
        macro "twice " e:term : term => do wrap (← wrap e)
        example (x base : Nat) : (twice x + base) = 10 + (10 + (x + base)) := rfl
        macro "with_it " e:term : term => `(let $(mkIdent `it) := 1; $e)
        example : (with_it it + it) = 2 := rfl
        macro "hidden " e:term : term => do let bound ← `(let it := 1; $e); pure bound
        example := hidden it -- error: undefined-variable
        """);

    [Fact]
    public void A_faulty_program_is_one_error() => Source.HasMarkedErrors(Opening + """
        macro "ill" : term => pure 1 -- error: no-instance
        def quiet : Nat := ill
        def incomplete : Syntax → Nat | `($_ + $_) => 1 -- error: missing-case
        macro "nothing" : term => pure ⟨.missing⟩
        example := nothing -- error: macro
        macro "misplaced" : term => `(tactic| rfl)
        example := misplaced -- error: syntax
        macro "spin" : term => do
          while true do pure ()
          `(1)
        set_option maxHeartbeats 100 in example := spin -- error: limit
        syntax (name := trick) "magic" : term
        @[term_elab trick] def elabMagic : Term.TermElab := fun _ _ => pure (mkNatLit 1) -- error: unsupported
        def conjured : Nat := magic
        """);

    [Fact]
    public void An_attribute_makes_a_function_a_macro() => Source.Says(
        Opening + """
        syntax (name := doubling) "double " term : term
        @[macro doubling] def expandDouble : Macro := fun stx => `($(⟨stx[1]⟩) * 2)
        #eval double 4
        """,
        "8");

    [Fact]
    public void A_command_declares_names_that_it_computes() => Source.Says(
        Opening + """
        macro "constants " space:ident " := " names:ident,* : command => do
          let commands ← names.getElems.mapIdxM fun index name => `(def $(mkIdent (space.getId ++ name.getId)) : Nat := $(quote index))
          return ⟨mkNullNode commands⟩
        constants Suit := clubs, hearts
        #eval Suit.hearts
        """,
        "1");
}
