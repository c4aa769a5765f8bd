namespace TinyLean.Analysis.Tests;

public sealed class OutlineTests
{
    [Theory]
    [InlineData(
        "namespace A.B\nsection\ndef f := 1\nend\ntheorem t : True := trivial\nend A.B\nexample := 1",
        "A.B(section(f) t) example")]
    [InlineData("namespace A\nnamespace B\ndef f := 1\nend A.B\ndef g := 1", "A(B(f)) g")]
    [InlineData("namespace A\ndef f := go where\n  go := 1", "A(f(go))")]
    [InlineData(Cursor.Numbers + Cursor.Point, "N(Z S) Point(x y) Point.sum")]
    [InlineData(
        "mutual\ndef a := 1\ndef b := 2\nend\nopen Nat in\ninstance : Inhabited Nat := ⟨1⟩",
        "a b instance Inhabited Nat")]
    [InlineData("end\ndef f := (\ndef g := 1", "f g")]
    public void Nests_symbols(string text, string expected)
    {
        static string Show(IEnumerable<OutlineItem> items) =>
            string.Join(' ', items.Select(item => item.Children is [] ? item.Name : $"{item.Name}({Show(item.Children)})"));
        Assert.Equal(expected, Show(Outlines.Of(SyntaxTree.Parse(text))));
    }

    [Fact]
    public void Folds_parts_that_span_lines() => Assert.Equal(
        "0-1 Imports, 2-10 Code, 3-4 Comment, 5-9 Code, 6-9 Code, 8-9 Code",
        string.Join(", ", Folds.Of(SyntaxTree.Parse("""
            import A
            import B
            namespace C
            /-- Two
            lines. -/
            def f (n : Nat) :=
              match n with
              | 0 => 0
              | _ =>
                1
            end C
            """)).Select(fold => $"{fold.FirstLine}-{fold.LastLine} {fold.Kind}")));

    [Fact]
    public void A_selection_grows_through_the_syntax()
    {
        var tree = SyntaxTree.Parse("def f := g (p.x 1)\ndef h := 2");
        Assert.Equal(
            ["x", "p.x", "p.x 1", "(p.x 1)", "g (p.x 1)", "def f := g (p.x 1)", tree.Text.Content],
            Selections.At(tree, tree.Text.Content.IndexOf('x')).Select(span => tree.Text[span]));
    }

    [Fact]
    public void Workspace_symbols_end_with_those_of_the_prelude()
    {
        using var cursor = new Cursor("theorem add_comm : True := trivial");
        var found = WorkspaceSymbols.Find(cursor.Workspace, "add_comm");
        Assert.Same(cursor.Snapshot, found[0].Place.Snapshot);
        var (snapshot, span) = Assert.Single(found, symbol => symbol is { Container: "Nat", Name: "add_comm" }).Place;
        Assert.True(snapshot.IsPrelude && snapshot.Text[span].EndsWith("add_comm", StringComparison.Ordinal));
    }
}
