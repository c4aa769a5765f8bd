namespace TinyLean.Analysis.Tests;

public sealed class NavigationTests
{
    [Theory]
    [InlineData("def k := Z\ndef f (k : N) := $0k", "def f («k» : N) := k")]
    [InlineData("def f (k : N) := match k with | S j => $0j | Z => Z", "def f (k : N) := match k with | S «j» => j | Z => Z")]
    [InlineData("def f : N := .$0Z", "| «Z»")]
    [InlineData("def f := $0N.Z", "inductive «N» where")]
    [InlineData("def f (p : Point) := p.$0y", "«y» : Nat")]
    [InlineData("def f : Point := { $0x := 1, y := 2 }", "«x» : Nat")]
    [InlineData("def f := S ($0n := Z)", "| S («n» : N)")]
    [InlineData("def g : (a : N) → N := S\ndef f := g ($0a := Z)", "def g : («a» : N) → N := S")]
    [InlineData("def f (g : (a : N) → N) := g ($0a := Z)", "def f (g : («a» : N) → N) := g (a := Z)")]
    [InlineData("variable (a : N)\ndef g := S a\ndef f := g ($0a := Z)", "variable («a» : N)")]
    [InlineData("variable (a : N)\ndef g := Z\ndef f := S $0a", "variable («a» : N)")]
    [InlineData("def both (a b : N) := a\ninfixl:65 \" +++ \" => both\ndef f := Z $0+++ Z", "def «both» (a b : N) := a")]
    [InlineData("def f := $0go Z where\n  go (k : N) := k", "«go» (k : N) := k")]
    [InlineData("#check N.$0rec", "inductive «N» where")]
    [InlineData("namespace A\ndef a := Z\nend A\n#check $0A.a", "namespace «A»")]
    [InlineData("def f := $0missing", "")]
    public async Task Finds_the_definition(string text, string expected)
    {
        using var cursor = new Cursor(Cursor.Numbers + Cursor.Point + text);
        Assert.Equal(expected, Show(await Destinations.DefinitionAsync(cursor.Snapshot, cursor.Offset)));
    }

    [Theory]
    [InlineData("import $0Library", "«»def one := 1")]
    [InlineData("import Library\ndef f := $0one", "def «one» := 1")]
    public async Task Finds_a_definition_in_an_import(string text, string expected)
    {
        using var cursor = new Cursor(text, ("Library.lean", "def one := 1"));
        Assert.Equal(expected, Show(await Destinations.DefinitionAsync(cursor.Snapshot, cursor.Offset)));
    }

    [Theory]
    [InlineData("def f ($0p : Point) := p", "structure «Point» where")]
    [InlineData("def f := $0S Z", "inductive «N» where")]
    [InlineData("def f (A : Type) (a : A) := $0a", "def f («A» : Type) (a : A) := a")]
    public async Task Finds_the_definition_of_a_type(string text, string expected)
    {
        using var cursor = new Cursor(Cursor.Numbers + Cursor.Point + text);
        Assert.Equal(expected, Show(await Destinations.TypeDefinitionAsync(cursor.Snapshot, cursor.Offset)));
    }

    [Theory]
    [InlineData("class $0Size (A : Type) where\n  size : Nat")]
    [InlineData("class Size (A : Type) where\n  $0size : Nat")]
    public async Task Finds_the_instances_of_a_class(string text)
    {
        using var cursor = new Cursor(
            text + "\ninstance : Size Bool := ⟨2⟩",
            ("User.lean", "import Main\ninstance small : Size Unit := ⟨1⟩"),
            ("Stranger.lean", "class Size (A : Type) where\n  size : Nat\ninstance : Size Nat := ⟨0⟩"));
        Assert.Equal(
            "«instance» : Size Bool := ⟨2⟩\ninstance «small» : Size Unit := ⟨1⟩",
            Show(await Destinations.ImplementationsAsync(cursor.Workspace, cursor.Snapshot, cursor.Offset)));
    }

    [Fact]
    public async Task Finds_references_in_closed_files_and_in_Markdown()
    {
        using var cursor = new Cursor(
            "def $0one := 1\ndef f (one : Nat) := one",
            ("notes.md", "one\n```lean\nimport User\n#eval one\n```"),
            ("Stranger.lean", "def one := 2\n#eval one"),
            ("User.lean", "import Main\ndef two := one + 1"));
        var usages = await References.ToAsync(cursor.Workspace, (await References.AtAsync(cursor.Snapshot, cursor.Offset))!);
        Assert.Equal(
            ["def «one» := 1", "def two := «one» + 1", "#eval «one»"],
            usages.Select(usage => Cursor.Show(usage.Snapshot, usage.Span)));
    }

    [Theory]
    [InlineData("pt", "Point Point.x Point.y Point.sum")]
    [InlineData("dee", "Outer.Inner.deep")]
    public void Finds_symbols_in_the_workspace(string query, string expected)
    {
        using var cursor = new Cursor(Cursor.Point, ("Other.lean", "namespace Outer\nsection Aside\ndef Inner.deep := 1"));
        var found = WorkspaceSymbols.Find(cursor.Workspace, query).Where(symbol => !symbol.Place.Snapshot.IsPrelude);
        Assert.Equal(expected, string.Join(' ', found.Select(symbol => Names.Join(symbol.Container, symbol.Name))));
    }

    private static string Show(List<Place> places) =>
        string.Join('\n', places.Select(place => Cursor.Show(place.Snapshot, place.Span)));
}
