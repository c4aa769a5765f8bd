namespace TinyLean.Elaboration.Tests;

public sealed class RecordTests
{
    private const string Above = """
        universe u
        def Arrow := record { From : Type; To : Type; run : From → To }
        def Pair := record { x : Nat; y : Nat }
        def Pair.sum (p : Pair) := p.x + p.y
        def Nested := record { pair : Pair; first : Nat [= pair.x] }
        structure Magma where
          T : Type
          op : T → T → T
          square : T → T := fun a => op a a
        structure Unital extends Magma where
          unit : T
        def next : Arrow [From := Nat, To := Nat] := { run := (· + 1) }
        def ints : Unital [T := Int] := { op := (· * ·), unit := 1 }
        def half : Pair [x := 1] := { y := 5 }

        """;

    [Theory]
    [InlineData("example (p : Pair) : p = { y := p.y, x := p.x } := rfl")]
    [InlineData("example (a b : Pair [x := 1, y := 2]) : a = b := rfl")]
    [InlineData("example (p : record { y : Nat; x : Nat }) : Pair := p")]
    [InlineData("example (r : Arrow [To := From]) (a : r.From) : r.From := r.run (r.run a)")]
    [InlineData("example (r : Arrow [To := From] [From := Nat]) : Arrow [From := Nat, To := Nat] := r")]
    [InlineData("example (r : record { run : Nat → Bool }) : Arrow [To := Bool, From := Nat] := r")]
    [InlineData("def whole : Arrow := next\nexample : Arrow [From := Nat] := whole")]
    [InlineData("example (make : (A : Type) → Arrow [From := A]) : Type → Arrow := make")]
    [InlineData("example (use : Arrow → Nat) : Arrow [From := Nat] → Nat := use")]
    [InlineData("def n : Nested := { pair := half }\nexample : record { pair : Pair [x := 1]; first : Nat } := n")]
    [InlineData(
        "example : Unital := ints\nexample : Magma := ints.toMagma\n"
            + "example : Unital [T := Int] := { toMagma := ints.toMagma, unit := 0 }")]
    [InlineData("def Box (α : Type u) := record { a : α; b : α }\nexample : List (Box Type) := [{ a := Nat, b := Bool }]")]
    [InlineData("example : record { n : Nat; positive : n > 0 } [n := 1] := { positive := by decide }")]
    [InlineData("example (i : record { id : {A : Type} → A → A } [id := fun x => x]) : i.id 1 = 1 := rfl")]
    [InlineData("example (f : (Nat → Nat) [= Nat.succ]) (T : Type [= Nat]) (t : T) : f t = t + 1 := rfl")]
    [InlineData("example (s : Nat [= 2]) (b : Bool [= true]) : Option Int := if b then some s else none")]
    [InlineData("example (b : Bool) : Nat [= 1] := match b with | true => 1 | false => let one := 1; one")]
    [InlineData("example : Nat [= 3] := by exact 1 + 2\nexample : Nat [= 3] := _\nexample : (Nat [= 1]) [= 1] := 1")]
    [InlineData("example (s : Nat [= 7]) : s + 1 = 8 := by simp")]
    [InlineData("structure Next where\n  a : Nat\n  b : Nat [= a + 1]\nexample : ({ a := 1 } : Next).b = 2 := rfl")]
    [InlineData("example : (Nat × Nat) [fst := 1] := (1, 2)")]
    public void It_checks_with_no_lapse(string text) =>
        Assert.Empty(Source.Findings(Above + text, strict: true).Select(finding => finding.Message));

    [Theory]
    [InlineData("#check Arrow [To := List From, From := Nat]", "Arrow [To := List From, From := Nat] : Type")]
    [InlineData("#check List (Arrow [From := Nat] [To := From])", "List (Arrow [From := Nat] [To := From]) : Type")]
    [InlineData("#check record { T : Type; x : T }", "record { T : Type; x : T } : Type 1")]
    [InlineData("#check next.From", "next.From : Type [= Nat]")]
    [InlineData("#check next.run", "next.run : Nat → Nat")]
    [InlineData("#reduce half", "{ x := 1, y := 5 }")]
    [InlineData("#eval [({ pair := half } : Nested)]", "[{ pair := { x := 1, y := 5 }, first := 1 }]")]
    [InlineData("#eval next", "{ From := _, To := _, run := <function> }")]
    [InlineData("#eval (half.sum, half.x.succ, half.2, ints.square 3, s!\"{half.x}\")", "(6, 2, 5, 9, \"1\")")]
    [InlineData("def flip' : Pair → Pair | { x := a, y := b } => ⟨b, a⟩\n#eval { flip' half with x := 0 }", "{ x := 0, y := 1 }")]
    public void It_is_shown_as_it_is_written(string query, string expected) => Source.Says(Above + query, expected);

    [Theory]
    [InlineData("example : Nat [= 7] := 8", "type mismatch:\nwant:\n  Nat [= 7]\n\ngot:\n  Nat [= 8]")]
    [InlineData("example : Arrow [From := Bool] := next",
        "type mismatch:\nwant:\n  Arrow [From := Bool]\n\ngot:\n  Arrow [From := Nat, To := Nat]\n\nthe field 'From' is\n  Nat\n"
            + "but must be\n  Bool")]
    [InlineData("example (n : Nested) : Nested [pair := half] := n",
        "type mismatch:\nwant:\n  Nested [pair := half]\n\ngot:\n  Nested\n\nthe field 'pair' is\n  n.pair\nbut must be\n  half")]
    [InlineData("example : record { x : Nat } := half",
        "type mismatch:\nwant:\n  record { x : Nat }\n\ngot:\n  Pair [x := 1]\n\n"
            + "the field 'y' is not wanted, and a conversion never drops a field")]
    [InlineData("#check half.value", "'value' is not a field of\n  Pair")]
    [InlineData("def f : Pair → Nat | { y := 0 } => 1", "missing case:\n  { y := (_ + 1) }")]
    public void A_mistake_is_explained(string text, string expected) => Source.Says(Above + text, expected);

    [Fact]
    public void A_tower_of_functors_does_not_grow_exponentially() => Source.Says(
        $$"""
        {{Above}}def same (r : Arrow) : Arrow [From := r.From, To := r.To] := { run := r.run }
        def square (m : Magma) : Magma [T := m.T] := { op := m.op }
        #eval ({{string.Concat(Enumerable.Repeat("same (", 30))}}next{{new string(')', 30)}}).run 1
        #eval ({{string.Concat(Enumerable.Repeat("square (", 30))}}ints.toMagma{{new string(')', 30)}}).op 2 3
        """,
        "2\n6");

    [Fact]
    public void Each_mistake_has_one_error() => Source.HasMarkedErrors(Above + """
        def A := record { a : Nat; a : Bool } -- error: duplicate-variable
        def B := record { a : Nat := 1 } -- error: unsupported
        def C := Pair [z := x] -- error: unknown-field
        def D := Pair [x := 1, x := 1] -- error: duplicate-variable
        def E := Pair [x := 1] [x := 2] -- error: type-mismatch
        def F := Pair [x := y] -- error: undefined-variable
        def G := Bool [x := 1] -- error: type-mismatch
        example (c : C) : Pair := c
        example : Pair [x := 1] := { x := 2, y := 0 } -- error: type-mismatch
        example : Pair [x := 1] := { } -- error: missing-field
        example : Pair := ⟨1⟩ -- error: type-mismatch
        example (p : Pair) : Pair [x := 1] := p -- error: type-mismatch
        example (m : Unital) : Magma := m -- error: type-mismatch
        example (m : Magma) : Magma [T := Nat] := m -- error: type-mismatch
        example : Pair := ({ x := 1 } : record { x : Nat }) -- error: type-mismatch
        """);
}
