namespace TinyLean.Syntax.Tests;

public class IncrementalTests
{
    [Theory]
    [InlineData("def a := 1\n$0\ndef b := 2", "-- note\n\n", 0)]
    [InlineData("def a := 1$0\ndef b := 2", " /- note -/", 0)]
    [InlineData("$0def a := 1\ndef b := 2", "  ", 0)]
    [InlineData("def a := 1\ndef b := 2$0\ndef c := 3", " + 1", 1)]
    [InlineData("def a := 1\n$0def b := 2", "def a := 1\n", 1)]
    [InlineData("def a := f\n$0section", "  ", 1)]
    [InlineData("inductive A\n$0def b := 2", "open A\n", 1)]
    [InlineData("def a := 1\n$0def b := 2 -- -/\ndef c := 3", "/-", 0)]
    [InlineData("$0def a := let b := f\n          x\n  b", " ", 1)]
    public void An_edit_makes_new_objects_only_for_what_it_changes(string text, string inserted, int changed)
    {
        var (tree, cursor) = Source.WithCursor(text);
        var edited = tree.Edit(new Span(cursor, cursor), inserted);
        Assert.Equal(Source.Everything(SyntaxTree.Parse(edited.Text.Content)), Source.Everything(edited));
        Assert.Equal(changed, Objects(edited).Except(Objects(tree)).Count());
    }

    [Fact]
    public void Declarations_that_change_places_are_reused()
    {
        var tree = SyntaxTree.Parse("def a := 1\ndef b := 2");
        Assert.Equal(Objects(tree).Reverse(), Objects(tree.Edit(new Span(0, tree.Text.Length), "def b := 2\ndef a := 1")));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(500)]
    [InlineData(999)]
    public void Parsing_starts_near_the_edit_and_stops_soon_after(int line)
    {
        var tree = SyntaxTree.Parse(Source.Repeat("def a := (1)\n", 1000));
        var (edit, readers) = (tree.Text.LineSpan(line).End, new List<DeclarationReader>());
        var code = tree.Code.Insert(edit, " ");
        var list = DeclarationList.Read(
            tree.Code, SyntaxScope.Empty, (start, scope) => new DeclarationReader(CommandGrammar.Whole, tree.Code, tree.Code, start, scope));
        list.Update(new Span(edit, edit), 1, (start, scope) =>
        {
            Assert.InRange(start, edit - 40, edit);
            readers.Add(new DeclarationReader(CommandGrammar.Whole, code, code, start, scope));
            return readers[0];
        });
        Assert.InRange(readers.Single().Next.Span.Start, edit, edit + 40);
    }

    private static IEnumerable<ParsedDeclaration> Objects(SyntaxTree tree) =>
        tree.Declarations.Select(placed => placed.Declaration);
}
