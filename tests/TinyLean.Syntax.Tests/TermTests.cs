namespace TinyLean.Syntax.Tests;

public class TermTests
{
    [Theory]
    [InlineData("x+1", "(Chain [x + 1])")]
    [InlineData("¬¬p ∧ -1=a", "(Chain [¬ ¬ p ∧ - 1 = a])")]
    [InlineData("a -> b <-> c /\\ d", "(Chain [a → b <-> c /\\ d])")]
    [InlineData("x::xs ×' y⁻¹", "(Chain [x :: xs ×' y ⁻¹])")]
    [InlineData("f x + g fun y => y", "(Chain [(Call f [x]) + (Call g [(Function [(BinderGroup [y])] y)])])")]
    [InlineData("xs |>.map f |>.length + 1", "(Chain [(PipeAccess (PipeAccess xs map [f]) length) + 1])")]
    public void Operators_stay_flat(string term, string expected) => Check(term, expected);

    [Theory]
    [InlineData("f h₁.symm a₁' get! «a b» 自然数 𝐱 _3", "(Call f [h₁.symm a₁' get! a b 自然数 𝐱 _3])")]
    [InlineData("x.1.2.fst", "(FieldAccess (FieldAccess (FieldAccess x 1) 2) fst)")]
    [InlineData("λx↦x", "(Function [(BinderGroup [x])] x)")]
    [InlineData("f Nat.rec max case at record theorem", "(Call f [Nat.rec max case at record theorem])")]
    [InlineData("Foo.open .fun", "(Call Foo.open [(DotIdentifier fun)])")]
    [InlineData("@f.{u}", "(Identifier f IsExplicit [(LevelName u)])")]
    [InlineData("e\u0301 =\u0338 \u1112\u1161\u11AB", "(Chain [\u00E9 ≠ 한])")]
    public void Names(string term, string expected) => Check(term, expected);

    [Theory]
    [InlineData("f 0xff 0b11 0o17 1_000", "(Call f [255 3 15 1000])")]
    [InlineData("0x10000000000000000", "18446744073709551616")]
    [InlineData("nat_lit 2", "(Numeral 2 IsRaw)")]
    [InlineData("\"a\\t\\x41\\u03B1\\\n   b\"", "(StringLiteral \"a\tAαb\")")]
    [InlineData("f '\\'' '𝐱'", "(Call f [(CharacterLiteral 39) (CharacterLiteral 119857)])")]
    [InlineData(
        "s!\"a{x}{f \"b\"}\\{\" y",
        "(Call (Interpolation [(StringLiteral \"a\") x (Call f [(StringLiteral \"b\")]) (StringLiteral \"{\")]) [y])")]
    public void Literals(string term, string expected) => Check(term, expected);

    [Theory]
    [InlineData("(x y : A) → B", "(Quantified ForAll [(BinderGroup [x y] A)] B)")]
    [InlineData("[C] → B", "(Quantified ForAll [(BinderGroup Instance C)] B)")]
    [InlineData(".(x : A) → B", "(Quantified ForAll [(BinderGroup Irrelevant [x] A)] B)")]
    [InlineData("{{x : A}} → B", "(Quantified ForAll [(BinderGroup StrictImplicit [x] A)] B)")]
    [InlineData("(x : A) × B → C", "(Chain [(Quantified Sigma [(BinderGroup [x] A)] B) → C])")]
    [InlineData("{x : A // p} → B", "(Chain [(Quantified Subtype [(BinderGroup [x] A)] p) → B])")]
    [InlineData("xs = [a] → p", "(Chain [xs = (List [a]) → p])")]
    [InlineData("f (x : A) → B", "(Chain [(Call f [(Ascription x A)]) → B])")]
    [InlineData("@fun α x => x", "(Function [(BinderGroup [α x])] x IsExplicit)")]
    [InlineData("∃ x ∈ s, p", "(Quantified Exists [(BoundedBinder x ∈ s)] p)")]
    [InlineData(
        "fun (a, b) (c) x y : T => a",
        "(Function [(PatternBinder (Tuple [a b])) (BinderGroup [c]) (BinderGroup [x y] T)] a)")]
    public void Binders(string term, string expected) => Check(term, expected);

    [Theory]
    [InlineData("Type u", "(Sort Type (LevelName u))")]
    [InlineData(
        "Sort (imax 1 (u+2))",
        "(Sort Sort (LevelMaximum IsImpredicative [(LevelNumber 1) (LevelOffset (LevelName u) 2)]))")]
    [InlineData("Eq Type A", "(Call Eq [(Sort Type) A])")]
    public void Only_a_sort_at_the_head_takes_a_level(string term, string expected) => Check(term, expected);

    [Theory]
    [InlineData("(. + .)", "(Parenthesized (Chain [(CenterDot 1) + (CenterDot 3)]))")]
    [InlineData(
        "{ r with a := 1, b, .. : T }",
        "(StructureLiteral [r] [(FieldAssignment a 1) (FieldAssignment b b)] T HasEllipsis)")]
    [InlineData("{ a := f\n  b := 2 }", "(StructureLiteral [(FieldAssignment a f) (FieldAssignment b 2)])")]
    [InlineData("R x [T := A] [= a]", "(SingletonType (PatchedType (Call R [x]) [(FieldAssignment T A)]) a)")]
    [InlineData("f (x := 1) [a,] ..", "(Call f [(Argument x 1) (List [a])] HasEllipsis)")]
    public void Brackets(string term, string expected) => Check(term, expected);

    [Theory]
    [InlineData("have := a; b", "(Let IsHave (LocalDefinition a) b)")]
    [InlineData("let ⟨a⟩ := f\n  x\nb", "(LetPattern (AnonymousConstructor [a]) (Call f [x]) b)")]
    [InlineData("show p x by rfl", "(Show (Call p [x]) (By {(rfl)}))")]
    [InlineData("if let some x := a then b else c", "(Match [a] [(Arm [[(Call some [x])]] b) (Arm [[_]] c)])")]
    [InlineData("match a with | n+1=>b | 0 | 1 => c", "(Match [a] [(Arm [[(Chain [n + 1])]] b) (Arm [[0] [1]] c)])")]
    [InlineData(
        "match a with\n| A => match b with\n  | B => 1\n| C => 2",
        "(Match [a] [(Arm [[A]] (Match [b] [(Arm [[B]] 1)])) (Arm [[C]] 2)])")]
    [InlineData(
        "match a with\n| A => match b with\n| B => 1\n| C => 2",
        "(Match [a] [(Arm [[A]] (Match [b] [(Arm [[B]] 1) (Arm [[C]] 2)]))])")]
    public void Keywords(string term, string expected) => Check(term, expected);

    [Theory]
    [InlineData("calc a = b := g\n     _ = c := h")]
    [InlineData("calc a = b := g\n  _ = c :=\n    h")]
    [InlineData("calc a = b := g\n_ = c := h")]
    [InlineData("calc\n  a = b := g\n  _ = c := h")]
    [InlineData("calc\n  a\n    = b := g\n  _\n    = c := h")]
    public void Calc_in_every_layout(string term) =>
        Check(term, "(Calc [(CalcStep (Chain [a = b]) g) (CalcStep (Chain [_ = c]) h)])");

    [Theory]
    [InlineData("by intro h; exact h;", "{(intro [h]); (exact [h])}")]
    [InlineData("by intro h\n   exact f\n     h", "{(intro [h]); (exact [(Call f [h])])}")]
    [InlineData("by\n  . left\n    rfl\n  done", "{(· {(left); (rfl)}); (done)}")]
    [InlineData("by\n\t· intro h\n\t\texact h", "{(· {(intro [h]); (exact [h])})}")]
    [InlineData("by try left; rfl", "{(try {(left); (rfl)})}")]
    [InlineData("by left <;> right <;>\n  rfl", "{(<;> (<;> (left) (right)) (rfl))}")]
    [InlineData("by first | intro | rfl", "{(first [{(intro)} {(rfl)}])}")]
    [InlineData("by simp [←h,*] at*", "{(simp [(RewriteRule h IsReversed) (RewriteRule)] (Location IncludesGoal IsEverywhere))}")]
    [InlineData("by simp (config := { decide := true, zeta := false })", "{(simp [(TacticOption decide IsOn true) (TacticOption zeta false)])}")]
    [InlineData(
        "by cases h with\n  | a | b x => _",
        "{(cases [h] [(Alternative [(AlternativeHead a) (AlternativeHead b [x])] {(skip)} LeavesGoal)])}")]
    [InlineData("by\n  match h with\n  | a =>\n  rfl", "{(match [(Match [h] [(Arm [[a]] (By {(rfl)}))])])}")]
    [InlineData("by\n  case a =>\n  rfl", "{(case a {(rfl)})}")]
    [InlineData(
        "by\n  have : p := by\n    rfl\n  done",
        "{(have (Let IsHave (LocalDefinition p (By {(rfl)})) (NamedHole _))); (done)}")]
    [InlineData("by generalize f x + 1 = y at h", "{(generalize [(Generalization (Chain [(Call f [x]) + 1]) y)] (Location [h]))}")]
    [InlineData(
        "by\n  calc a\n  _ = b := by rfl\n  done",
        "{(calc [(Calc [(CalcStep a) (CalcStep (Chain [_ = b]) (By {(rfl)}))])]); (done)}")]
    public void Tactics(string term, string expected) => Check(term, $"(By {expected})");

    private static void Check(string term, string expected)
    {
        var tree = SyntaxTree.ParseTerm(term, QueryKeyword.Check);
        Assert.Empty(Source.Errors(tree));
        Assert.Equal($"(Query Check {expected})", Source.Commands(tree));
    }
}
