namespace TinyLean.Analysis.Tests;

public sealed class CompletionTests
{
    [Theory]
    [InlineData("def f (k : N) (b : Bool) : N := $0", "k Z")]
    [InlineData("def f (far : N) (near : N) : N := S $0", "near far Z")]
    [InlineData("def f (b : Bool) (k : N) : Bool := $0", "b")]
    [InlineData("example (a b : N) (h : a = b) (other : b = a) : a = b := $0", "h Eq.symm")]
    [InlineData("def early := Z\ndef late := Z\nexample : N := $0", "late early Z")]
    [InlineData("example (k : N) : N := match k with\n  | Z => Z\n  | S j => S ($0", "j k")]
    [InlineData("example : N :=\n  let j := Z\n  $0", "j")]
    [InlineData("example : Option N := .$0", "none some")]
    [InlineData("example : N := N.$0", "Z S")]
    [InlineData("example (p : Point) : Nat := p.$0", "x y sum")]
    [InlineData("example (p : Point) : Nat := (p).s$0", "sum")]
    [InlineData("structure Space extends Point where\n  z : Bool\nexample (p : Space) : Nat := p.$0", "x y sum")]
    [InlineData("namespace A.B\ndef c := Z\nend A.B\nopen A.$0", "B")]
    [InlineData("def Point.twice (p : Point) : Nat := su$0", "sum")]
    [InlineData("open Point in\nexample : Point → Nat := su$0", "sum")]
    [InlineData("example (n : Nat) (h : n = 0) : 0 = n := by\n  have k := h.symm\n  exact $0", "k")]
    [InlineData("example : True := by\n  exa$0", "exact")]
    [InlineData("universe level\ndef f (A : Type l$0)", "level")]
    [InlineData("set_option auto$0", "autoImplicit")]
    public async Task Starts_with(string text, string expected)
    {
        var first = (await Complete(text)).Items.Take(expected.Split(' ').Length);
        Assert.Equal(expected, string.Join(' ', first.Select(item => item.Label)));
    }

    [Theory]
    [InlineData("def f (k : N) : N := match k with\n  | $0", "Z S")]
    [InlineData("def f (k : N) : N := match k with\n  | Z => Z\n  | $0", "S")]
    [InlineData("def f (k : N) : N := match k with\n  | $0\n  | S j => Z", "Z")]
    [InlineData("def f (k : N) : N := match k with\n  | S Z => Z\n  | $0", "Z S")]
    [InlineData("def f : Option N → N\n  | none => Z\n  | .$0", "some")]
    [InlineData("def f : List N → N\n  | [] => Z\n  | $0", ".cons")]
    [InlineData("def f : Point := { x := 1, $0 }", "y")]
    [InlineData("def f : Point where\n  y := 1\n  $0", "x")]
    [InlineData("example (k : N) : k = k := by\n  cases k with\n  | Z => rfl\n  | $0", "S")]
    [InlineData("example (k : N) : k = k := by\n  cases k\n  case $0", "Z S")]
    [InlineData("example (h : True) : True := by\n  simp at $0", "h")]
    [InlineData("example : N → True := by\n  intro $0", "")]
    [InlineData("example (k : Nat) : k = k := by\n  induction k using Nat.strongRecOn with\n  | $0", "ind")]
    [InlineData("def f (k : N) (b : Bool) : N := match b, k with\n  | true, Z => Z\n  | $0", "false true")]
    [InlineData("def f : N → Bool → N\n  | Z, true => Z\n  | $0", "Z S")]
    [InlineData("namespace A.B\nend $0", "B A.B")]
    [InlineData("inductive T where\n  | a\n  deriving $0", "BEq Ord Repr Hashable Nonempty Inhabited DecidableEq")]
    [InlineData("def R := record { T : Type; x : T }\ndef f (r : R) := r.$0", "T x")]
    [InlineData("def R := record { T : Type; x : T }\ndef r : R := { T := N, $0 }", "x")]
    [InlineData("def R := record { T : Type; x : T }\ndef Q := R [$0]", "T x")]
    [InlineData("def $0", "")]
    [InlineData("def f (k : N) ($0", "")]
    [InlineData("def f := fun $0", "")]
    [InlineData("def f := let $0", "")]
    [InlineData("def f (k : N) $0", "")]
    [InlineData("inductive T where\n  | $0", "")]
    public async Task Offers_only_these_names(string text, string expected)
    {
        var names = (await Complete(text)).Items.Where(item => item.Kind is not NameKind.Keyword);
        Assert.Equal(expected, string.Join(' ', names.Select(item => item.Label)));
    }

    [Theory]
    [InlineData("def f := Z -- $0")]
    [InlineData("def f := /- S$0 -/ Z")]
    [InlineData("def f := \"S$0\"")]
    [InlineData("def f := 1$0")]
    public async Task Offers_nothing(string text) => Assert.Empty((await Complete(text)).Items);

    [Theory]
    [InlineData("def f := $0\ndef later := Z", "later")]
    [InlineData("def f := (fun inner => Z) $0", "inner")]
    [InlineData("section\nvariable (gone : N)\nend\ndef f := g$0", "gone")]
    [InlineData("def g (a b : N) := a\ndef f := g (a := Z) ($0)", "a :=")]
    public async Task Leaves_out(string text, string label) =>
        Assert.DoesNotContain(label, (await Complete(text)).Items.Select(item => item.Label));

    [Theory]
    [InlineData("def f (count : N) := cou$0", "count", "N")]
    [InlineData("variable (outer : Bool)\ndef f := o$0", "outer", "Bool")]
    [InlineData("def f := su$0", "Point.sum", "Point → Nat")]
    [InlineData("def again (k : N) : N := ag$0", "again", "N → N")]
    [InlineData("def g (a : N) (b : Bool) := a\ndef f := g ($0)", "b :=", "Bool")]
    public async Task Gives_types(string text, string label, string type) =>
        Assert.Equal(type, Assert.Single((await Complete(text)).Items, item => item.Label == label).Detail);

    [Fact]
    public async Task Offers_modules()
    {
        using var cursor = new Cursor("import Data.$0", ("Data/Tree.lean", ""), ("Data/notes.md", ""), ("Other.lean", ""));
        var suggestions = await Completions.AtAsync(cursor.Workspace, cursor.Snapshot, cursor.Offset);
        Assert.Equal(["Tree"], suggestions.Items.Select(item => item.Label));
    }

    [Fact]
    public async Task Offers_a_module_as_it_must_be_written()
    {
        using var cursor = new Cursor("import my$0", ("my-data/Tree.lean", ""));
        var suggestions = await Completions.AtAsync(cursor.Workspace, cursor.Snapshot, cursor.Offset);
        Assert.Equal(["«my-data».Tree"], suggestions.Items.Select(item => item.Label));
    }

    [Fact]
    public async Task A_long_list_is_cut_short_but_any_name_can_be_reached()
    {
        var many = string.Concat(Enumerable.Range(0, 600).Select(number => $"def item{number}x := Z\n"));
        var all = await Complete(many + "def f := item$0");
        Assert.True(all.IsIncomplete);
        Assert.Equal("item599x", all.Items[0].Label);
        Assert.InRange(all.Items.Count, 1, 300);
        Assert.Equal("item0x", (await Complete(many + "def f := item0$0")).Items[0].Label);
    }

    private static async Task<Suggestions> Complete(string text)
    {
        using var cursor = new Cursor(Cursor.Numbers + Cursor.Point + text);
        return await Completions.AtAsync(cursor.Workspace, cursor.Snapshot, cursor.Offset);
    }
}
