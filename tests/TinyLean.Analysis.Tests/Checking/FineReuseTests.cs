namespace TinyLean.Analysis.Tests;

/// <summary>What an edit leaves alone among namesakes, and inside one proof.</summary>
public sealed class FineReuseTests
{
    private const string Proof = """
        def double (n : Nat) := n + n
        theorem long (n : Nat) (h : 3 < n) : 0 < double n := by
          have a : 2 < n := by omega
          have b : double n = n + n := by simp [double]
          have c : 1 < n := by omega
          omega
        """;

    [Fact]
    public void A_change_does_not_reach_the_users_of_a_namesake()
    {
        const string Text = "def A.f := 1\ndef B.f := 2\nopen B\n#eval f";
        using var project = new Project();
        project.Open(Text).Diagnostics();
        var edited = project.Replace(":= 1", ":= 3");
        Assert.Equal(("4:1 output: 2", 1), (Project.Describe(edited), edited.ElaboratedCount));
        Assert.Equal("4:1 output: 5", Project.Describe(project.Replace(":= 2", ":= 5")));
    }

    [Theory]
    [InlineData("\n  omega", "\n  skip\n  omega", 4, false)]
    [InlineData("1 < n", "0 < n", 2, false)]
    [InlineData("3 < n", "0 < n", 0, true)]
    [InlineData(":= n + n", ":= n * n", 0, true)]
    public async Task Automatic_steps_are_reused_while_their_goals_and_surroundings_stay(string old, string replacement, int reused, bool fails)
    {
        using var project = new Project();
        Assert.Equal("", Project.Describe(project.Open(Proof)));
        var edited = project.Replace(old, replacement);
        Assert.Equal((reused, fails), ((await edited.DeclarationAsync(1)).ReusedProofs, Project.Describe(edited) != ""));
    }

    [Fact]
    public void A_reused_step_still_depends_on_what_it_read()
    {
        const string Text = "def one := 1\n@[simp] theorem one_eq : one = 1 := rfl\ndef two := one + 1\nexample : one + 1 = 2 := by\n  simp";
        using var project = new Project();
        project.Open(Text).Diagnostics();
        Assert.Equal("", Project.Describe(project.Replace("by\n", "by\n  skip\n")));
        Assert.NotEqual("", Project.Describe(project.Replace("@[simp] ", "")));
    }
}
