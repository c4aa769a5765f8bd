namespace TinyLean.Syntax.Tests;

public class MarkdownTests
{
    [Theory]
    [InlineData("# T\n\n```lean\ndef a := 1\n```\n\n~~~~ tinylean x\ndef b := 2\n~~~~", "def a := 1", "def b := 2")]
    [InlineData("```lean4\ndef a := 1\n```\n```\ndef b := 2\n```\n\n    ```lean\n    def c := 3")]
    [InlineData("````md\n```lean\ndef a := 1\n```\n````")]
    [InlineData("```lean\r\ndef a := 1\r\n\r\ndef b := 2", "def a := 1", "def b := 2")]
    [InlineData("```lean\ndef a := f\n```\n\n1. item\n\n   ```lean\n   section\n   ```", "def a := f", "section")]
    [InlineData("```lean\ndef a := f\n```\n```lean\n  section\n```", "def a := f", "section")]
    [InlineData("> ```lean\n> def a :=\n>   f x\n>\n> section\n> ```", "def a :=\n>   f x", "section")]
    [InlineData("- ```lean\n\tdef a := 1\n\t```", "def a := 1")]
    public void Only_blocks_of_lean_are_code(string text, params string[] declarations)
    {
        var tree = SyntaxTree.Parse(text, isMarkdown: true);
        Assert.Empty(Source.Errors(tree));
        Assert.Equal(declarations, tree.Declarations.Select(placed => tree.Text[placed.Span]));
    }

    [Theory]
    [InlineData("a$0\n```lean\ndef\n```", "Prose")]
    [InlineData("```lean$0\ndef\n```", "Prose")]
    [InlineData("```lean\n$0\n```", "Code")]
    [InlineData("```lean\ndef\n```\n$0", "Prose")]
    public void Regions(string text, string region)
    {
        var (tree, cursor) = Source.WithCursor(text, isMarkdown: true);
        Assert.Equal(region, tree.RegionAt(cursor).ToString());
    }

    [Fact]
    public void A_quote_that_would_swallow_indentation_is_not_formatted() =>
        Assert.Empty(Formatter.Edits(SyntaxTree.Parse(">```lean\n>def a :=\n>b\n>```", isMarkdown: true)));

    [Fact]
    public void Formatting_leaves_the_prose_alone() => Assert.Equal(
        "a:=b  \n\n> ```lean\n> def a :=\n>   f x\n> ```  ",
        Formatter.Format(SyntaxTree.Parse("a:=b  \n\n> ```lean\n> def a:=  \n>      f  x\n> ```  ", isMarkdown: true)));
}
