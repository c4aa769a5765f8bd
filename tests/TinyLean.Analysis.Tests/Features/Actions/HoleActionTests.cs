using static TinyLean.Analysis.Tests.Offers;

namespace TinyLean.Analysis.Tests;

public sealed class HoleActionTests
{
    private const string Samples = Vectors + """
        structure Point where
          x : Nat
          y : Nat := 0
        def Pair := record { T : Type; a : T }
        def double (n : Nat) := n + n
        def zip {α β : Type} {n : Nat} (xs : Vec α n) (ys : Vec β n) : Vec (α × β) n := _
        def inside (p : Point) (o : Option Nat) : Nat := double _ + sorry
        def arms (b : Bool) (xs : List Nat) : Nat → Nat := match b with | true => _ | false => ?other
        def literal (r : Pair) (k : Nat) : Pair [T := Nat] × Point := (_, { x := _ })
        def bound (u : Unit) (i : Fin 2) : Nat :=
          let a : Nat := _ -- a comment
          let f (k : Int) : Bool :=
            sorry
          if f 1 then _ else a
        theorem logic (p q : Prop) (h : p ∨ q) (e : ∃ n : Nat, n = n) (no : ¬q) : ¬¬p ∧ True := ⟨sorry, _⟩
        instance : Inhabited Point where
          default := _
        def local (n : Nat) : Nat := go n
        where go (k : Nat) : Nat := _
        example (a b : Nat) (h : a = b) : b + 0 = a :=
          calc b + 0 = b := _
            _ = a := sorry
        example (p q : Prop) (n : Nat) (h : p ∨ q) : (q → p) ∧ (p → q) := by
          refine ⟨?_, sorry⟩
          cases h with
          | inl a => sorry
          | inr b => skip; cases n <;> sorry
        """;

    public static TheoryData<string> Files => [.. CorpusTests.Examples.Cast<object[]>().Select(row => (string)row[0]), "samples"];

    [Theory]
    [InlineData(
        "Introduce f a",
        "def c {α β : Type} : (α → β) → α → β := $0_",
        "def c {α β : Type} : (α → β) → α → β := fun f a => _")]
    [InlineData(
        "Introduce α x",
        "def c : {α : Type} → (x : α) → α := sorry$0",
        "def c : {α : Type} → (x : α) → α := fun {α} x => sorry")]
    [InlineData("Introduce hp h", "example (p : Prop) : p → ¬¬p := ?go$0al", "example (p : Prop) : p → ¬¬p := fun hp h => ?_")]
    [InlineData(
        "Introduce m",
        "def c (n : Nat) := List.map ($0_ : Nat → Nat) [n]",
        "def c (n : Nat) := List.map (fun m => _ : Nat → Nat) [n]")]
    [InlineData(
        "Introduce n",
        "def c (f : (Nat → Nat) → Nat → Nat) := f $0_ 1",
        "def c (f : (Nat → Nat) → Nat → Nat) := f (fun n => _) 1")]
    public Task Binders_are_introduced_under_fresh_names(string title, string marked, string expected) =>
        Check(title, marked, expected);

    [Theory]
    [InlineData("n", "def f (n : Nat) : Nat := $0_", "def f (n : Nat) : Nat :=\n  match n with\n  | 0 => _\n  | n₁ + 1 => _")]
    [InlineData(
        "v",
        "def f (n : Nat) (v : Vec Nat (n + 1)) : Nat :=\n    $0_",
        "def f (n : Nat) (v : Vec Nat (n + 1)) : Nat :=\n    match v with\n    | .cons head tail => _")]
    [InlineData("h", "example (h : 0 = 1) : False := $0_", "example (h : 0 = 1) : False := nomatch h")]
    [InlineData(
        "h",
        "example (p q : Prop) (h : p ∧ q) : q := $0sorry",
        "example (p q : Prop) (h : p ∧ q) : q :=\n  match h with\n  | ⟨left, right⟩ => sorry")]
    [InlineData(
        "b",
        "def f (b : Bool) : Nat → Nat\n  | 0 => $0_\n  | _ => 1",
        "def f (b : Bool) : Nat → Nat\n  | 0 =>\n    match b with\n    | false => _\n    | true => _\n  | _ => 1")]
    [InlineData(
        "b",
        "def f (b : Bool) : Nat := Nat.add $0_ 1",
        "def f (b : Bool) : Nat := Nat.add (match b with\n  | false => _\n  | true => _) 1")]
    [InlineData(
        "b",
        "def f (b : Bool) : Nat := $0_\r\n",
        "def f (b : Bool) : Nat :=\r\n  match b with\r\n  | false => _\r\n  | true => _\r\n")]
    public Task A_split_has_only_the_possible_arms(string variable, string marked, string expected) =>
        Check($"Split on {variable}", marked, expected, Vectors);

    [Theory]
    [InlineData(
        "- item\n\n  ```lean\n  def f (b : Bool) : Nat := $0_\n  ```\n",
        "- item\n\n  ```lean\n  def f (b : Bool) : Nat :=\n    match b with\n    | false => _\n    | true => _\n  ```\n")]
    [InlineData(
        "> ```lean\n> def f (b : Bool) : Nat := $0_\n> ```\n",
        "> ```lean\n> def f (b : Bool) : Nat :=\n>   match b with\n>   | false => _\n>   | true => _\n> ```\n")]
    public Task New_lines_stay_inside_their_Markdown_block(string marked, string expected) =>
        Check("Split on b", marked, expected, name: "notes.md");

    [Fact]
    public async Task A_proof_is_not_split_to_build_data() =>
        Assert.Equal(
            ["Split on b"],
            await TitlesAsync("def f (p q : Prop) (h : p ∨ q) (b : Bool) (s : String) : Nat := $0_", ActionKinds.Split));

    [Theory]
    [InlineData("And.intro", "example (p q : Prop) : p ∧ q := $0_", "example (p q : Prop) : p ∧ q := ⟨_, _⟩")]
    [InlineData("Or.inr", "example (p q : Prop) : p ∨ q := $0sorry", "example (p q : Prop) : p ∨ q := Or.inr sorry")]
    [InlineData(
        "h",
        "example (p : Nat → Prop) (q : Prop) (h : ∀ n, q → p n) : p 1 := $0sorry",
        "example (p : Nat → Prop) (q : Prop) (h : ∀ n, q → p n) : p 1 := h _ sorry")]
    [InlineData("Point.sum", "def f : Nat := Nat.succ $0_", "def f : Nat := Nat.succ (Point.sum _)")]
    [InlineData("Point.mk", "def f : Point := $0_", "def f : Point := { x := _, y := _ }")]
    [InlineData("Point.mk", "def f : Point [x := 1] := $0_", "def f : Point [x := 1] := { y := _ }")]
    public Task Applying_leaves_a_hole_for_each_argument(string name, string marked, string expected) =>
        Check($"Apply {name}", marked, expected, Cursor.Point);

    [Theory]
    [InlineData(
        "Introduce hp",
        "example (p : Prop) : p → p := by $0sorry",
        "example (p : Prop) : p → p := by\n  intro hp\n  sorry")]
    [InlineData("Split on n", "example (n : Nat) : n = n ∧ True := by\n  constructor\n  · $0sorry\n  · trivial",
        "example (n : Nat) : n = n ∧ True := by\n  constructor\n  · cases n with\n    | zero => sorry\n    | succ n₁ => sorry\n"
            + "  · trivial")]
    [InlineData(
        "Apply Or.inl",
        "example (p : Prop) : p ∨ p := by\n  $0sorry",
        "example (p : Prop) : p ∨ p := by\n  exact Or.inl sorry")]
    [InlineData(
        "Fill the hole",
        "example (p : Prop) : p → p ∧ p := by\n  intro h\n  $0sorry",
        "example (p : Prop) : p → p ∧ p := by\n  intro h\n  exact ⟨h, h⟩")]
    public Task In_a_tactic_proof_the_steps_are_tactics(string title, string marked, string expected) =>
        Check(title, marked, expected);

    [Fact]
    public async Task Only_what_fits_the_goal_is_offered() => Assert.Equal(
        ["Apply Vec.nil", "Apply v"],
        await TitlesAsync(Vectors + "def f (v : Vec Nat 0) (w : Vec Nat 1) : Vec Nat 0 := $0_", ActionKinds.Apply));

    [Theory]
    [InlineData("def f : Nat → Nat | $0_ => 1")]
    [InlineData("def f : Nat := 1 -- $0_")]
    [InlineData("def f : Nat := $01")]
    public async Task Nothing_is_offered_away_from_a_hole(string marked) => Assert.Empty(await TitlesAsync(marked));

    [Theory]
    [MemberData(nameof(Files))]
    public async Task Every_action_on_every_hole_checks_but_for_its_new_holes(string name)
    {
        using var project = new Project();
        var text = name == "samples"
            ? Samples
            : await File.ReadAllTextAsync(Path.Join(AppContext.BaseDirectory, "examples", name));
        var snapshot = project.Open(text, name);
        Assert.Equal("", Faults(snapshot));
        var declarations = await snapshot.DeclarationsAsync();
        var holes = Enumerable.Range(0, text.Length).Select(offset => Hole.At(snapshot.Tree, offset)).OfType<Hole>()
            .DistinctBy(hole => hole.Span)
            .Where(hole => hole.GoalIn(declarations[snapshot.Tree.IndexAt(hole.Span.Start)].Result.Facts) is not null).ToList();
        Assert.True(name != "samples" || holes.Count == 20, $"There are {holes.Count} holes.");
        foreach (var hole in holes)
        {
            var actions = await CodeActions.AtAsync(project.Workspace, snapshot, hole.Span);
            Assert.NotEmpty(actions);
            foreach (var action in actions)
            {
                var edited = Applied(
                    snapshot,
                    action.Kind is ActionKinds.Fill
                        ? await CodeActions.FillAsync(snapshot, hole.Span.Start) ?? []
                        : action.Edits);
                var faults = Faults(project.Open(edited, $"edited-{name}"));
                Assert.True(faults == "", $"{action.Title} at {Cursor.Show(snapshot, hole.Span)}\n{faults}");
            }
        }
    }
}
