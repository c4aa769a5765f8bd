using static TinyLean.Analysis.Tests.Offers;

namespace TinyLean.Analysis.Tests;

public sealed class QuickFixTests
{
    private const string Colours = "inductive Colour | red | green | blue (shade : Nat)\n";

    [Theory]
    [InlineData(
        "arms",
        "def f (c : Colour) : Nat :=\n  $0match c with\n  | .red => 1 -- one\n",
        "def f (c : Colour) : Nat :=\n  match c with\n  | .red => 1 -- one\n  | Colour.green => _\n  | Colour.blue _ => _\n")]
    [InlineData(
        "arm",
        "def f (b : Bool) : Nat := $0match b with | true => 1",
        "def f (b : Bool) : Nat := match b with | true => 1 | false => _")]
    [InlineData(
        "arm",
        "def f : List Nat → Nat\r\n  $0| [] => 1\r\n",
        "def f : List Nat → Nat\r\n  | [] => 1\r\n  | _ :: _ => _\r\n")]
    [InlineData(
        "arms",
        "def f (b : Bool) : Nat := $0nomatch b",
        "def f (b : Bool) : Nat := (match b with | false => _ | true => _)")]
    [InlineData(
        "arms",
        "def f (c : Colour) : Nat :=\n  match c with$0\n",
        "def f (c : Colour) : Nat :=\n  match c with\n  | .red => _\n  | .green => _\n  | .blue shade => _\n")]
    [InlineData(
        "arm",
        "example (n : Nat) : n = n := by\n  $0induction n with\n  | zero => rfl",
        "example (n : Nat) : n = n := by\n  induction n with\n  | zero => rfl\n  | succ n ih => sorry")]
    public Task Missing_arms_are_added(string noun, string marked, string expected) =>
        Check($"Add missing {noun}", marked, expected, Colours);

    [Theory]
    [InlineData("field", "def p : Point := $0{ x := 1 }", "def p : Point := { x := 1, y := _ }")]
    [InlineData("fields", "def p : Point := {$0}", "def p : Point := { x := _, y := _ }")]
    [InlineData("field", "def p : Point := {$0\n  x := 1\n}", "def p : Point := {\n  x := 1,\n  y := _\n}")]
    [InlineData("field", "def p : $0Point where\n  x := 1 -- one\n", "def p : Point where\n  x := 1 -- one\n  y := _\n")]
    [InlineData("field", "instance : $0Add Point where\n", "instance : Add Point where\n  add := _\n")]
    [InlineData("field", "def p : Point [x := 1] := $0{ }", "def p : Point [x := 1] := { y := _ }")]
    [InlineData(
        "field",
        "def p : record { a : Nat [= 1]; b : Nat } := $0{ }",
        "def p : record { a : Nat [= 1]; b : Nat } := { b := _ }")]
    public Task Missing_fields_are_added(string noun, string marked, string expected) =>
        Check($"Add missing {noun}", marked, expected, Cursor.Point);

    [Theory]
    [InlineData("def f (count : Nat) := $0cuont", "count", "def f (count : Nat) := count")]
    [InlineData("def f : $0uNit := ()", "Unit", "def f : Unit := ()")]
    [InlineData("def f := $0List.lenght [1]", "List.length", "def f := List.length [1]")]
    [InlineData("def f (items : List Nat) := $0itmes.length", "items", "def f (items : List Nat) := items.length")]
    [InlineData("def f (xs : List Nat) := xs.$0revrse", "reverse", "def f (xs : List Nat) := xs.reverse")]
    [InlineData("def f : Colour := .$0gren", "green", "def f : Colour := .green")]
    [InlineData("def f : Colour → Nat | .$0blu _ => 1 | _ => 2", "blue", "def f : Colour → Nat | .blue _ => 1 | _ => 2")]
    [InlineData(
        "def f : record { width : Nat } := { $0widht := 1 }",
        "width",
        "def f : record { width : Nat } := { width := 1 }")]
    [InlineData(
        "def triangle : Nat → Nat | 0 => 0 | n + 1 => $0trinagel n",
        "triangle",
        "def triangle : Nat → Nat | 0 => 0 | n + 1 => triangle n")]
    public async Task The_nearest_name_is_offered_and_suggested(string marked, string name, string expected)
    {
        await Check($"Change to '{name}'", marked, expected, Colours);
        using var cursor = new Cursor(Colours + marked);
        Assert.EndsWith(
            $"did you mean '{name}'?",
            Assert.Single(cursor.Snapshot.Diagnostics(), found => found.Severity is Severity.Error).Text,
            StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("def f (x : Nat) := $0y")]
    [InlineData("def f := $0zzzzzz")]
    public async Task A_name_that_is_like_no_other_has_no_fix(string marked) => Assert.Empty(await TitlesAsync(marked));

    [Fact]
    public void A_suggestion_follows_an_edit_that_its_declaration_never_read()
    {
        using var project = new Project();
        project.Open("def colour := 1\ndef x := color");
        Assert.Equal("2:10 undefined-variable: undefined variable 'color'; did you mean 'colour'?", project.Report());
        project.Replace("colour", "other");
        Assert.Equal("2:10 undefined-variable: undefined variable 'color'", project.Report());
    }

    [Theory]
    [InlineData(
        "Add 'open Colour'",
        "def a := 1\n  /-- A. -/\n  def c := $0green",
        "def a := 1\n  open Colour\n  /-- A. -/\n  def c := green")]
    [InlineData("Change to 'Colour.green'", "def c := $0green", "def c := Colour.green")]
    public Task A_name_in_a_namespace_is_opened_or_qualified(string title, string marked, string expected) =>
        Check(title, marked, expected, Colours);

    [Theory]
    [InlineData("Add 'import Data.Sizes'", "-- Mine.\ndef a := $0small", "-- Mine.\nimport Data.Sizes\ndef a := small")]
    [InlineData(
        "Add 'import Data.Sizes' and change to 'Big.huge'",
        "import Other -- first\n\ndef a := $0huge",
        "import Other -- first\nimport Data.Sizes\n\ndef a := Big.huge")]
    public Task A_name_in_another_file_is_imported(string title, string marked, string expected) =>
        Check(
            title,
            marked,
            expected,
            closed: [("Data/Sizes.lean", "def small := 1\nnamespace Big\ndef huge := 9\nend Big"), ("Other.lean", "")]);

    [Fact]
    public async Task No_import_is_offered_that_would_make_a_cycle() =>
        Assert.Empty(await TitlesAsync("def a := $0small", ActionKinds.All, ("Sizes.lean", "import Main\ndef small := 1")));

    [Theory]
    [InlineData("α", "def f (k : Nat) (xs : List $0α) := k", "def f (k : Nat) {α : Type} (xs : List α) := k")]
    [InlineData(
        "n",
        "def f (α : Type) : Vec α $0n → Nat := fun _ => 0",
        "def f (α : Type) {n : Nat} : Vec α n → Nat := fun _ => 0")]
    [InlineData("p", "theorem t: $0p → p := id", "theorem t {p : Prop} : p → p := id")]
    [InlineData(
        "n",
        "inductive Even : Nat → Prop\n  | next : Even $0n → Even (n + 2)",
        "inductive Even : Nat → Prop\n  | next {n : Nat} : Even n → Even (n + 2)")]
    public Task An_unknown_name_in_a_signature_is_bound(string name, string marked, string expected) =>
        Check($"Bind '{name}' as an implicit parameter", marked, expected, $"{Vectors}set_option autoImplicit false\n");

    [Theory]
    [InlineData("Replace '−' with '-'", "def a := 2 $0− 1", "def a := 2 - 1")]
    [InlineData("Replace 'lemma' with 'theorem'", "$0lemma t : True := trivial", "theorem t : True := trivial")]
    public Task A_look_alike_is_replaced(string title, string marked, string expected) => Check(title, marked, expected);
}
