namespace TinyLean.Analysis.Tests;

/// <summary>The editor's features on the labels of records.</summary>
public sealed class LabelTests
{
    private const string Above = """
        def Pointed := record { T : Type; point : T; other : T }
        def Unrelated := record { point : Nat }
        structure Sized where
          Item : Type
          size : Nat
        def Sized.twice (s : Sized) := 2 * s.size

        """;

    [Theory]
    [InlineData("def f (r : Pointed) := r.$0", "T other point")]
    [InlineData("def f (r : Sized [size := 1]) := r.$0", "Item size twice")]
    [InlineData("def f : Pointed := { T := Nat, $0 }", "other point")]
    [InlineData("def F := Pointed [T := Nat, $0]", "other point")]
    [InlineData("def F := Pointed [po$0 := 1]", "point")]
    [InlineData("def F := Pointed [$0]", "T other point")]
    [InlineData("def F := Pointed [ot$0", "other")]
    [InlineData("def F := Sized [size := 1, $0]", "Item")]
    public async Task Completion_offers_labels(string marked, string expected)
    {
        using var cursor = new Cursor(Above + marked);
        var offered = await Completions.AtAsync(cursor.Workspace, cursor.Snapshot, cursor.Offset);
        Assert.Equal(
            expected,
            string.Join(
                ' ',
                offered.Items.Where(item => item.Kind is not NameKind.Keyword).Select(item => item.Label)
                    .Order(StringComparer.Ordinal)));
    }

    [Theory]
    [InlineData("def f (r : Pointed [T := Nat]) := r.$0point", "def Pointed := record { T : Type; «point» : T; other : T }")]
    [InlineData("def F := Pointed [T := Nat, $0point := 1]", "def Pointed := record { T : Type; «point» : T; other : T }")]
    [InlineData("def F := Pointed [other := $0point]", "def Pointed := record { T : Type; «point» : T; other : T }")]
    [InlineData("def f : Unrelated := { $0point := 1 }", "def Unrelated := record { «point» : Nat }")]
    [InlineData("def F := record { T : Type; x : $0T }", "def F := record { «T» : Type; x : T }")]
    [InlineData("def F := Sized [$0size := 1]", "«size» : Nat")]
    public async Task A_label_leads_to_its_declaration(string marked, string expected)
    {
        using var cursor = new Cursor(Above + marked);
        var place = Assert.Single(await Destinations.DefinitionAsync(cursor.Snapshot, cursor.Offset));
        Assert.Equal(expected, Cursor.Show(place.Snapshot, place.Span));
    }

    [Theory]
    [InlineData(
        "def R := record { $0T : Type; x : T }\ndef r : R [T := Nat] := { T := Nat, x := 1 }\n"
            + "def f (T : Nat) : R → Type | { T := A } => A\n#check r.T",
        "def R := record { New : Type; x : New }\ndef r : R [New := Nat] := { New := Nat, x := 1 }\n"
            + "def f (T : Nat) : R → Type | { New := A } => A\n#check r.New")]
    [InlineData(
        "structure S where\n  a : Nat\n  b : Nat\ndef f (s : S [a := 1, b := $0a]) := s.a",
        "structure S where\n  New : Nat\n  b : Nat\ndef f (s : S [New := 1, b := New]) := s.New")]
    public async Task Rename_changes_every_use_of_a_label(string marked, string expected)
    {
        using var cursor = new Cursor(marked);
        var (files, refusal) =
            await Renamer.RenameAsync(cursor.Workspace, cursor.Snapshot, cursor.Offset, "New", CancellationToken.None);
        Assert.Null(refusal);
        Assert.Equal(expected, Offers.Applied(cursor.Snapshot, [.. Assert.Single(files).Edits]));
    }

    [Theory]
    [InlineData("def f (r : Pointed [point := other', T := Nat]) := $0r", "r : Pointed [point := other', T := Nat]")]
    [InlineData("def f (r : Pointed [T := Nat]) := r.$0point", "point : Nat")]
    public async Task Hover_shows_a_patched_type_as_it_was_written(string marked, string expected)
    {
        using var cursor = new Cursor($"{Above}def other' := 1\n{marked}");
        Assert.Equal(expected, (await Hovers.AtAsync(cursor.Snapshot, cursor.Offset))!.Code[0]);
    }
}
