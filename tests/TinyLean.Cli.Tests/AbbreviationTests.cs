namespace TinyLean.Cli.Tests;

public sealed class AbbreviationTests
{
    [Theory]
    [InlineData(@"Nat \to Nat", "Nat → Nat")]
    [InlineData(@"\all x, \<h\1, \a\>", "∀ x, ⟨h₁, α⟩")]
    [InlineData(@"(\lambda x)", "(λ x)")]
    [InlineData(@"""a\to\""\n"" \x '\n' '\'' h' \t", @"""a\to\""\n"" × '\n' '\'' h' ▸")]
    [InlineData(@"a \ b \?", @"a \ b \?")]
    public void Names_become_symbols_outside_literals(string typed, string expected) =>
        Assert.Equal(expected, Abbreviations.Expand(typed));

    [Theory]
    [InlineData(@"\to", @"\to")]
    [InlineData(@"\to ", "→ ")]
    [InlineData(@"\top", "⊤")]
    [InlineData(@"'\n", @"'\n")]
    public void A_name_waits_while_it_could_grow(string typed, string expected) =>
        Assert.Equal(expected, Abbreviations.Expand(typed, isFinished: false));
}
