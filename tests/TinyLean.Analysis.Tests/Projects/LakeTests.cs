namespace TinyLean.Analysis.Tests;

public sealed class LakeTests : IDisposable
{
    private const string LongName = "def f (xs : List Elem) := xs";
    private const string Letter = "def f (xs : List α) := xs";

    private readonly Project project = new();

    public void Dispose() => project.Dispose();

    [Theory]
    [InlineData(null, null, true, false)]
    [InlineData("toml", "name = 'p'", true, true)]
    [InlineData("toml", "[leanOptions]\nautoImplicit = false", false, false)]
    [InlineData("toml", "leanOptions = { relaxedAutoImplicit = false, autoImplicit = true, pp.unicode.fun = true }", true, false)]
    [InlineData("toml", "leanOptions = [{ name = 'weak.autoImplicit', value = false }]", false, false)]
    [InlineData("toml", "moreLeanArgs = ['-DwarningAsError=true', '-D', 'autoImplicit=false']", false, false)]
    [InlineData("toml", "[[lean_lib]]\nname = 'Lib'\nleanOptions.autoImplicit = false", false, false)]
    [InlineData("toml", "[[lean_lib]]\nname = 'Other'\nleanOptions.autoImplicit = false", true, true)]
    [InlineData("lean", "import Lake\nopen Lake DSL\npackage p -- leanOptions := #[⟨`autoImplicit, false⟩]", true, true)]
    [InlineData("lean", "package «p» where\n  leanOptions := #[⟨`pp.all, true⟩, ⟨`relaxedAutoImplicit, false⟩]", true, false)]
    [InlineData("lean", "def flags := #[\"-DautoImplicit=false\"] ++ flags\npackage p { moreLeanArgs := flags }", false, false)]
    [InlineData("lean", "abbrev o := #[⟨`autoImplicit, .ofBool false⟩]\n@[default_target] lean_lib Lib where leanOptions := o", false, false)]
    public void The_lakefile_decides_which_names_are_bound(string? kind, string? lakefile, bool bindsLetters, bool bindsWords)
    {
        project.Files[$"lakefile.{kind}"] = lakefile;
        Assert.Equal((bindsLetters, bindsWords), (IsClean(Letter), IsClean(LongName)));
    }

    [Fact]
    public void What_the_user_gave_wins_over_the_lakefile()
    {
        project.Files["lakefile.toml"] = "leanOptions.autoImplicit = false";
        Assert.True(IsClean($"set_option autoImplicit true\n{LongName}"));
        project.Workspace.Configure(WorkspaceSettings.Default with { Definitions = [new("autoImplicit", "true")] });
        Assert.True(IsClean(LongName));
        project.Workspace.Configure(WorkspaceSettings.Default with { AutoImplicit = true });
        Assert.True(IsClean(LongName));
        project.Save("lakefile.toml", "");
        project.Workspace.Configure(WorkspaceSettings.Default with { AutoImplicit = false });
        Assert.False(IsClean(Letter));
    }

    [Theory]
    [InlineData("toml", "srcDir = 'src'\n[[lean_lib]]\nname = 'tools'\nsrcDir = '../vendor/x'\nroots = ['Tool']")]
    [InlineData("lean", "package p where srcDir := \"src\"\nlean_lib t {\n  srcDir := \"..\" / \"vendor/x\", roots := #[`Tool] }")]
    public void Modules_are_found_in_the_source_folders_before_the_folder_of_the_file(string kind, string lakefile)
    {
        project.Files[$"lakefile.{kind}"] = lakefile;
        (project.Files["vendor/x/Tool/A.lean"], project.Files["src/B.lean"]) = ("def a := 1", "def b := 2");
        project.Files["test/B.lean"] = "def b := 20";
        Assert.Equal("3:1 output: 3", Project.Describe(project.Open("import Tool.A\nimport B\n#eval a + b", "test/T.lean")));
    }

    [Fact]
    public void Creating_changing_and_deleting_a_lakefile_checks_its_project_again()
    {
        project.Open(LongName);
        var outside = project.Open("", "../Outside.lean");
        project.Save("lakefile.toml", "name = 'p'");
        Assert.Empty(project.Codes());
        project.Save("lakefile.toml", "leanOptions.autoImplicit = false");
        Assert.Equal(["undefined-variable"], project.Codes());
        project.Save("lakefile.lean", "package p");
        Assert.Empty(project.Codes());
        project.Save("lakefile.lean", null);
        Assert.Equal(["undefined-variable"], project.Codes());
        Assert.False(outside.IsSuperseded);
    }

    [Theory]
    [InlineData("name = 'p'\n[[lean_lib", "lakefile.toml:2 cannot be read")]
    [InlineData("srcDir = 3", "'srcDir' must be given a string")]
    public void A_broken_lakefile_gives_one_warning(string lakefile, string expected)
    {
        project.Files["lakefile.toml"] = lakefile;
        var warning = Assert.Single(project.Open(LongName).Diagnostics());
        Assert.Equal((Severity.Warning, "project"), (warning.Severity, warning.Code));
        Assert.Contains(expected, warning.Text, StringComparison.Ordinal);
    }

    [Fact]
    public void A_lakefile_in_Lean_is_not_checked() =>
        Assert.Empty(project.Open("import Lake\nopen Lake DSL\npackage p\n#eval 1", "lakefile.lean").Diagnostics());

    [Fact]
    public void A_module_that_is_not_the_projects_own_comes_from_a_required_package()
    {
        project.Files["lakefile.toml"] = "[[require]]\nname = 'parser'\n[[lean_lib]]\nname = 'Lib'";
        project.Open("import Parser.Char\nimport Lib.Typo\ndef p := Parser.digit");
        Assert.Equal(["unsupported", "import"], project.Codes());
    }

    private bool IsClean(string text) => Project.Describe(project.Open(text, "Lib/A.lean")) == "";
}
