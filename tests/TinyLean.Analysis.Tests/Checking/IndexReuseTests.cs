namespace TinyLean.Analysis.Tests;

/// <summary>A proof that consults the discrimination tree is checked again just when the lemmas under its heads change.</summary>
public sealed class IndexReuseTests
{
    private const string Source = """
        opaque P : Nat → Prop
        opaque Q : Nat → Prop
        @[simp] axiom p_zero : P 0
        @[simp] axiom q_zero : Q 0
        -- more
        example : P 0 := by simp
        example : P 1 := by simp
        example : Q 0 := by simp
        example : P 2 := by exact?
        """;

    [Theory]
    [InlineData("-- more", "@[simp] axiom p_one : P 1", 4)]
    [InlineData("-- more", "axiom p_two : P 2", 2)]
    [InlineData("-- more", "axiom q_two : Q 2", 1)]
    [InlineData("-- more", "attribute [-simp] q_zero", 2)]
    [InlineData("@[simp] axiom q_zero : Q 0\n", "", 1)]
    public void An_edit_to_lemmas_reaches_those_who_looked_under_their_heads(string old, string replacement, int count)
    {
        using var project = new Project();
        using var fresh = new Project();
        project.Open(Source).Diagnostics();
        var edited = project.Replace(old, replacement);
        Assert.Equal(Project.Describe(fresh.Open(edited.Text.Content)), Project.Describe(edited));
        Assert.Equal(count, edited.ElaboratedCount);
    }
}
