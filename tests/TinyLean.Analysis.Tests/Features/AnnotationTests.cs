namespace TinyLean.Analysis.Tests;

public sealed class AnnotationTests
{
    private const string Pick = "def pick {A : Type} (first : A) (second : A) : A := first\n";

    [Theory]
    [InlineData("def f := pick $0", "pick {A : Type} «(first : A)» (second : A) : A")]
    [InlineData("def f := pick Z $0", "pick {A : Type} (first : A) «(second : A)» : A")]
    [InlineData("def f := pick Z$0 Z", "pick {A : Type} «(first : A)» (second : A) : A")]
    [InlineData("def f := pick (A := $0", "pick «{A : Type}» (first : A) (second : A) : A")]
    [InlineData("def f := pick (first := Z) $0", "pick {A : Type} (first : A) «(second : A)» : A")]
    [InlineData("def f := pick (S $0", "N.S «(n : N)» : N")]
    [InlineData("def f := pick (1 + $0)", "pick {A : Type} «(first : A)» (second : A) : A")]
    [InlineData("def N.plus (a b : N) := a\ndef f (k : N) := k.plus $0", "N.plus (a : N) «(b : N)» : N")]
    [InlineData("def f (g : (size : N) → Bool) := g $0", "g «(size : N)» : Bool")]
    [InlineData("def f : Point := ⟨1, $0⟩", "Point.mk (x : Nat) «(y : Nat)» : Point")]
    [InlineData("def f := $0", null)]
    [InlineData("def f := pick -- $0", null)]
    public async Task Helps_with_a_signature(string text, string? expected)
    {
        using var cursor = new Cursor(Cursor.Numbers + Cursor.Point + Pick + text);
        var help = await CallSignatures.AtAsync(cursor.Snapshot, cursor.Offset);
        var active = help?.Parameters[help.Active] ?? default;
        Assert.Equal(expected, help?.Label.Insert(active.End, "»").Insert(active.Start, "«"));
    }

    [Theory]
    [InlineData("def f (k : N)«: N» := S k")]
    [InlineData("def f«: N» := let j«: N» := Z; j")]
    [InlineData("def f : N → N := fun k«: N» => k")]
    [InlineData("def f : List _«:= N» := [Z]")]
    [InlineData("def f : N := pick«(A := N)» Z Z")]
    [InlineData("def f : Nat → Nat := (· + 1)")]
    [InlineData("def f := _")]
    [InlineData("def f := missing")]
    public async Task Hints(string expected)
    {
        var text = Cursor.Numbers + Pick + string.Concat(expected.Split('«', '»').Where((_, index) => index % 2 == 0));
        using var cursor = new Cursor(text);
        var kinds = InlayKinds.InferredTypes | InlayKinds.Placeholders | InlayKinds.ImplicitArguments;
        var inlays = await Inlays.InAsync(cursor.Snapshot, cursor.All, kinds);
        var insertions = inlays.Select(inlay => new TextEdit(new Span(inlay.Offset, inlay.Offset), $"«{inlay.Text}»"));
        Assert.Equal(Cursor.Numbers + Pick + expected, Formatter.Apply(text, insertions));
    }

    [Theory]
    [InlineData("def f (a b : Nat) := a", "b")]
    [InlineData("def f : Nat → Nat := fun a => let b := 1; 2", "a b")]
    [InlineData("def f : Option Nat → Nat\n  | some a => 1\n  | none => 0", "a")]
    [InlineData("def f (_a : Nat) [inst : Inhabited Nat] := 1", "")]
    [InlineData("def f (A : Type) (a : A) := a", "")]
    [InlineData("def f : (A : Type) → A → A := fun A a => a", "")]
    [InlineData("example (p : Prop) (h : p) : p := by assumption", "")]
    [InlineData("def f (n : Nat) (small : n < 3) : Fin 3 := ⟨n, ‹n < 3›⟩", "")]
    [InlineData("example : ∀ n : Nat, n = n := fun n => rfl", "")]
    [InlineData("def F := (n : Nat) → Nat\naxiom a (n : Nat) : Nat\ninductive T (n : Nat) where\n  | c (m : Nat)", "")]
    [InlineData("def f (a : Nat) : Nat := sorry\ndef g (a : Nat) : Nat := _", "")]
    [InlineData("set_option linter.unusedVariables false in\ndef f (a : Nat) := 1\ndef g (b : Nat) := 1", "b")]
    [InlineData("set_option linter.unusedVariables false\ndef f (a : Nat) := 1", "")]
    public async Task Marks_unused_variables_for_editors_only(string text, string expected)
    {
        using var project = new Project();
        IReadOnlyList<Diagnostic> published = [];
        project.Workspace.DiagnosticsChanged += (_, diagnostics) => published = diagnostics;
        var snapshot = project.Open(text);
        Assert.DoesNotContain(await snapshot.DiagnosticsAsync(), found => found.Code == UnusedVariables.Code);
        var unused = published.Where(found => found.Code == UnusedVariables.Code);
        Assert.Equal(expected, string.Join(' ', unused.Select(found => snapshot.Text[found.Span])));
    }

    [Fact]
    public async Task Classifies_each_segment()
    {
        using var cursor = new Cursor(Cursor.Point + "$0def theorem (p : Point) := let q := p; q.x + Nat.zero /- a\nb -/");
        var highlights = await Highlighter.SemanticAsync(cursor.Snapshot, cursor.All with { Start = cursor.Offset });
        Assert.Equal(
            "def:Keyword theorem:Function p:Parameter Point:Structure let:Keyword q:Variable p:Parameter q:Variable x:Field "
            + "+:Operator Nat:Type zero:Constructor /- a:Comment b -/:Comment",
            string.Join(' ', highlights.Select(highlight => $"{cursor.Snapshot.Text[highlight.Span]}:{highlight.Kind}")));
    }
}
