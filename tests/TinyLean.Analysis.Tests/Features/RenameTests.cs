namespace TinyLean.Analysis.Tests;

public sealed class RenameTests
{
    private const string Box = "structure Box where\n  item : Nat\n";

    /// <summary>
    /// Each <c>@@</c> is a place that has to change, from <c>old</c> to <c>new</c>. Every other <c>old</c> has to stay.
    /// </summary>
    [Theory]
    [InlineData("def $0@@ (n : Nat) : Nat := match n with | 0 => 0 | k + 1 => @@ k\ndef f (old : Nat) := old\n#eval @@ 1 -- old")]
    [InlineData("namespace A\ndef @@ := 1\ndef b := @@\nend A\n#eval A.$0@@\nopen A (@@)\n#print axioms @@")]
    [InlineData("namespace $0@@\ndef a := 1\nend @@\n#eval @@.a\nopen @@\ndef @@.b := a")]
    [InlineData("inductive $0@@ where\n  | a (rest : @@)\n  | b\nopen @@\nnamespace @@\ndef c := @@.b\nend @@\n#check @@.rec")]
    [InlineData("namespace @@\ndef early := 1\nend @@\nstructure $0@@ where\n  a : Nat\n#eval @@.early")]
    [InlineData("inductive T where\n  | $0@@ (n : Nat)\ndef f : T → T\n  | .@@ n => T.@@ n\ndef g : T := .@@ 1")]
    [InlineData(
        "structure P where\n  $0@@ : Nat\n  next : Fin @@\ndef f (p : P) := p.@@ + P.@@ p + (p).@@\ndef g := P.mk (@@ := 1) 0")]
    [InlineData(
        "structure P where\n  @@ : Nat\ndef f (p : P) : P := { p with $0@@ := 1 }\ndef g : P → Nat\n  | { @@ := n } => n")]
    [InlineData("class C (A : Type) where\n  $0@@ : A\nopen C\ninstance : C Nat where\n  @@ := 1\ndef f := @@ Nat")]
    [InlineData("structure $0@@ where\n  a : Nat\nstructure Q extends @@ where\n  b : Nat\ndef f (q : Q) := q.to@@")]
    [InlineData("def f ($0@@ : Nat) := @@\n#eval f (@@ := 1)\ndef g (old : Nat) := f (@@ := old)")]
    [InlineData("inductive V (@@ : Nat) where\n  | nil ($0@@ := 0)\n#check V (@@ := 1)")]
    [InlineData("variable ($0@@ : Nat)\ndef f := @@\ndef g := f (@@ := @@)\ninclude @@")]
    [InlineData("variable ($0@@ : Nat)\nvariable {@@}\ndef f := @@")]
    [InlineData("def f : Sum Nat Nat → Nat\n  | .inl @@ | .inr $0@@ => @@")]
    [InlineData("def f := $0@@ 1 where\n  @@ (n : Nat) : Nat := n\n#eval f.@@ 1")]
    [InlineData("def f (old : Nat) := (fun $0@@ => @@ + 1) old")]
    [InlineData("def f (n : Nat) := match $0@@ : n with\n  | 0 => (fun (_ : n = 0) => 1) @@\n  | _ => 2")]
    [InlineData("def f (n : Nat) := if $0@@ : n < 3 then (⟨n, @@⟩ : Fin 3) else 0")]
    [InlineData("example := ∀ $0@@ > 0, @@ = 1")]
    [InlineData("def $0@@ := 1\ndef broken := (@@ + missing")]
    [InlineData("def $0@@ := 1\nexample (n : Nat) : n = 1 := by\n  exact missing\n  exact (@@.succ : Nat)")]
    [InlineData("example ($0@@ : True) : True := by\n  cases 1 2\n  exact @@")]
    [InlineData("example (n : Nat) ($0@@ : n = 0) : n + 0 = 0 := by\n  simp only [] at *\n  rw [@@]")]
    [InlineData("example (n : Nat) : n + 0 = 0 → 0 = n := by\n  intro $0@@\n  simp at @@\n  subst @@\n  rfl")]
    [InlineData(
        "example ($0@@ m : Nat) : @@ + m = @@ + m := by\n  induction m generalizing @@ with\n  | zero => exact Eq.refl @@\n"
            + "  | succ k _ => revert @@; intro old; rfl")]
    [InlineData("inductive T where\n  | $0@@\n  | b\nexample (t : T) : t = t := by\n  cases t with\n  | @@ => rfl\n  | b => rfl")]
    [InlineData(
        "inductive T where\n  | $0@@\n  | b\nexample (t : T) : t = t := by\n  cases t\n  case b => rfl\n  case @@ => rfl")]
    [InlineData(
        "def $0@@ := 1\nexample : @@ = 1 := by\n  unfold @@\n  rfl\nexample : @@ = 1 := by simp [@@]\n"
            + "example : @@ = 1 := by rw [@@]")]
    [InlineData("example (h : ∃ n : Nat, n > 0) : ∃ n : Nat, n > 0 := by\n  obtain ⟨$0@@, p⟩ := h\n  exact ⟨@@, p⟩")]
    [InlineData(
        "def R := record { $0@@ : Type; x : @@ }\ndef r : R [@@ := Nat] := { @@ := Nat, x := 1 }\ndef f (s : R) : s.@@ := s.x")]
    [InlineData("theorem $0@@ : True := trivial\nexample : True := by first | trivial | exact @@")]
    public async Task Renames(string template) =>
        Assert.Equal(template.Replace("$0", "").Replace("@@", "new"), await Rename(template.Replace("@@", "old"), "new"));

    [Theory]
    [InlineData("structure Box where\n  $0item : Nat\ndef f (item : Nat) : Box := { item }", "{ new := item }")]
    [InlineData(Box + "def f ($0item : Nat) : Box := { item }", "{ item := new }")]
    [InlineData(Box + "def f : Box → Nat\n  | { item } => $0item", "{ item := new } => new")]
    public async Task Spells_out_an_abbreviated_field(string text, string ending) =>
        Assert.EndsWith(ending, await Rename(text, "new"), StringComparison.Ordinal);

    [Theory]
    [InlineData("def f := $0Nat.succ 1", "new", "belongs to the prelude")]
    [InlineData("def f := 1 $0+ 1", "new", "An operator")]
    [InlineData(Box + "def f := Box.$0mk 1", "new", "is generated")]
    [InlineData("de$0f f := 1", "new", "no name here")]
    [InlineData("def $0f := 1", "fun", "not a valid name")]
    [InlineData("def $0f := 1", "two words", "not a valid name")]
    [InlineData("def $0f := 1", "a.b", "not a valid name")]
    [InlineData("def $0f := 1", "1st", "not a valid name")]
    [InlineData("def $0f := 1", "_", "not a valid name")]
    [InlineData("def $0f := 1", "", "not a valid name")]
    [InlineData("def $0f := 1\ndef g := 2", "g", "cause an error on line 2")]
    [InlineData("def f ($0a b : Nat) := a + b", "b", "capture")]
    [InlineData("def g := 1\ndef f ($0a : Nat) := g", "g", "capture")]
    [InlineData("def $0g := 1\ndef f (a : Nat) := g", "a", "capture")]
    [InlineData("def $0g (n : Nat) := n\ndef f := id 1", "id", "capture")]
    [InlineData("def f : Option Nat → Nat\n  | some _ => 1\n  | $0other => 2", "none", "capture")]
    [InlineData("def $0g := 1\nnamespace A\ndef h := 2\ndef f := g\nend A", "h", "capture")]
    public async Task Refuses(string text, string name, string reason)
    {
        using var cursor = new Cursor(text);
        var plan = await Renamer.RenameAsync(cursor.Workspace, cursor.Snapshot, cursor.Offset, name);
        Assert.Contains(reason, plan.Refusal, StringComparison.Ordinal);
        Assert.Empty(plan.Files);
    }

    [Fact]
    public async Task Reaches_closed_files_and_Markdown() => Assert.Equal(
        "def new := 1|import Library\n#eval new|old\n```lean\nimport Main\n#eval new\n```",
        await Rename(
            "import Library\n#eval $0old",
            "new",
            ("Library.lean", "def old := 1"),
            ("Stranger.lean", "def old := 2"),
            ("notes.md", "old\n```lean\nimport Main\n#eval old\n```")));

    [Theory]
    [InlineData("import Main\ndef f (new : Nat) := old")]
    [InlineData("import Main\nimport Rival")]
    public async Task Refuses_harm_to_a_closed_file(string user)
    {
        var refusal = await Rename("def $0old := 1", "new", ("User.lean", user), ("Rival.lean", "def new := 2"));
        Assert.Contains("User.lean", refusal, StringComparison.Ordinal);
    }

    private static async Task<string> Rename(string text, string name, params (string, string)[] closed)
    {
        using var cursor = new Cursor(text, closed);
        var (files, refusal) = await Renamer.RenameAsync(cursor.Workspace, cursor.Snapshot, cursor.Offset, name);
        var texts = files.OrderBy(file => file.Snapshot.Path, StringComparer.Ordinal)
            .Select(file => Formatter.Apply(file.Snapshot.Text.Content, file.Edits));
        return refusal ?? string.Join('|', texts);
    }
}
