namespace TinyLean.Syntax.Tests;

public class ExpectationTests
{
    [Theory]
    [InlineData("def f (n: N) $0", "NewName", "( { [ ⦃ : := | where")]
    [InlineData("def f (n: N) $0: N := n", "NewName", "( { [ ⦃ : := | where")]
    [InlineData("def $0", "NewName", "")]
    [InlineData("def f := fun x $0", "NewName", "( { [ ⦃ : =>")]
    [InlineData("def f := xs.ma$0", "Member", "")]
    [InlineData("def f := (g x).$0", "Member", "")]
    [InlineData("def f := g .$0", "Member", "")]
    [InlineData("import A.$0", "ModuleName", "")]
    [InlineData("open $0", "NamespaceName", "scoped")]
    [InlineData("#print ax$0", "Reference", "axioms")]
    [InlineData("instance : C where\n  $0", "FieldName", "")]
    [InlineData("def f := { a := 1, b$0 }", "FieldName", ".. : }")]
    [InlineData("def f := match n with\n  | $0", "Pattern", "( [ ⟨ ‹ { _")]
    [InlineData("example := by\n  cases h with\n  | $0", "CaseName", "@")]
    [InlineData("example := by rw [h] at $0", "Reference", "* ⊢ |-")]
    [InlineData("def f := 1 -- a$0", "None", "")]
    [InlineData("def f := \"a$0\"", "None", "")]
    [InlineData("def f := 12$0", "None", "")]
    public void Offers_exactly(string text, string categories, string tokens)
    {
        var expectation = At(text);
        Assert.Equal((categories, tokens), (expectation.Categories.ToString(), string.Join(' ', expectation.Tokens)));
    }

    [Theory]
    [InlineData("$0", "Command", "def private #check", "fun")]
    [InlineData("def f := 1\nth$0", "Command", "theorem where", "fun")]
    [InlineData("namespace A\n  #ch$0", "Command", "#check", "fun")]
    [InlineData("private $0", "Command", "def", "fun")]
    [InlineData("def f := S (S ($0\n\ndef g := Z", "Term, ArgumentName", "match fun (", "def with then")]
    [InlineData("def f := match n $0", "Term, Operator", "with", "def |")]
    [InlineData("def f := if a then b $0", "Term, Operator", "else", "then where")]
    [InlineData("def f := a ; b $0", "Term", "", "def")]
    [InlineData("example := by\n  $0", "Tactic", "intro simp", "def ring fun")]
    [InlineData("example := by\n  intro h\n  ex$0\n  rfl", "Tactic", "exact", "def fun")]
    [InlineData("example := by simp $0", "None", "only at [", "exact")]
    public void Offers_among_others(string text, string categories, string offered, string withheld)
    {
        var expectation = At(text);
        Assert.Equal(categories, expectation.Categories.ToString());
        Assert.Empty(offered.Split(' ', StringSplitOptions.RemoveEmptyEntries).Except(expectation.Tokens));
        Assert.Empty(withheld.Split(' ').Intersect(expectation.Tokens));
    }

    [Theory]
    [InlineData("def f := List.ma$0", "ma")]
    [InlineData("def f := !h₁'$0", "h₁'")]
    [InlineData("#ev$0", "#ev")]
    [InlineData("def f := g $0x", "")]
    public void The_word_is_what_has_been_typed_of_the_last_segment(string text, string word) =>
        Assert.Equal(word, Source.WithCursor(text).Tree.Text[At(text).Word]);

    [Theory]
    [InlineData("def f := $0/- a -/ 1", "Code")]
    [InlineData("def f := /- a$0 -/ 1", "Comment")]
    [InlineData("def f := /- a -/$0 1", "Code")]
    [InlineData("def f := 1 -- a$0\n", "Comment")]
    [InlineData("/- a\n$0", "Comment")]
    [InlineData("def f := \"$0", "String")]
    [InlineData("def f := \"a\"$0", "Code")]
    [InlineData("def f := s!\"a{x$0}\"", "Code")]
    [InlineData("def f := s!\"a{x}b$0\"", "String")]
    public void Regions(string text, string region)
    {
        var (tree, cursor) = Source.WithCursor(text);
        Assert.Equal(region, tree.RegionAt(cursor).ToString());
    }

    [Fact]
    public void A_word_is_a_keyword_only_where_the_parser_took_it_as_one()
    {
        var tree = SyntaxTree.Parse("theorem left := by left -- c\n  exact A.left + 1");
        Assert.Equal(
            "Keyword Name Punctuation Keyword Keyword Comment Keyword Name Operator Number",
            string.Join(' ', tree.Lexemes(new Span(0, tree.Text.Length)).Select(lexeme => lexeme.Kind)));
    }

    private static Expectation At(string text)
    {
        var (tree, cursor) = Source.WithCursor(text);
        return tree.ExpectedAt(cursor);
    }

    [Fact]
    public void An_open_quotation_ends_at_the_cursor()
    {
        const string Text = "macro \"t\" : tactic => `(tactic| ";
        Assert.Equal(Text.Length, SyntaxTree.Parse(Text).ExpectedAt(Text.Length).Word.End);
    }
}
