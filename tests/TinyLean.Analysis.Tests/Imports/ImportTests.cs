namespace TinyLean.Analysis.Tests;

public sealed class ImportTests : IDisposable
{
    private readonly Project project = new();

    public void Dispose() => project.Dispose();

    [Fact]
    public void Imports_are_transitive_and_a_diamond_is_read_once()
    {
        Check(
            "import Left\nimport Lib.Right\n#eval left + right + base",
            "3:1 output: 3",
            ("Base.lean", "def base := 1"),
            ("Left.lean", "import Base\ndef left := base"),
            ("Lib/Right.lean", "import Base\ndef right := base"));
        Assert.Single(project.Files.Reads, MemoryFiles.PathOf("Base.lean"));
    }

    [Fact]
    public void The_nearest_folder_wins_and_the_roots_come_last()
    {
        project.Files["a/M.lean"] = "def m := 1";
        project.Files["M.lean"] = "def m := 2";
        project.Files["other/R.lean"] = "def r := 10";
        project.Workspace.Configure(new WorkspaceSettings(new Options(), [MemoryFiles.PathOf("other")]));
        Assert.Equal("3:1 output: 11", Project.Describe(project.Open("import M\nimport R\n#eval m + r", "a/b/Main.lean")));
    }

    [Fact]
    public void What_ends_with_a_file_is_not_exported()
    {
        project.Files["A.lean"] = "private def secret := 1\nnamespace N\ndef inner := secret\nend N\nopen N";
        project.Open("import A\n#eval N.inner\n#eval secret\n#eval inner");
        Assert.Equal(["output", "undefined-variable", "undefined-variable"], project.Codes());
    }

    [Fact]
    public void A_missing_module_says_where_it_was_looked_for() => Check(
        "import No.Such",
        "1:8 import: module 'No.Such' not found: "
        + "there is no No/Such.lean in this file's folder, a folder above it or the workspace folder");

    [Theory]
    [InlineData("Init.Data.List")]
    [InlineData("Std.Data.HashMap")]
    [InlineData("Lean")]
    public void The_libraries_of_Lean_are_the_prelude(string module) => Check($"import {module}\n#eval 1", "2:1 output: 1");

    [Fact]
    public void A_package_is_reported_once_with_nothing_that_may_stem_from_it()
    {
        project.Files["A.lean"] = "import Mathlib.Tactic\nimport Mathlib.Data.Real.Basic";
        project.Open("import A\ndef f (x : ℝ) : Nat := x\nexample : 1 < 2 := by linarith\ndef g : Nat := true\n#eval 1");
        Assert.Equal(["unsupported"], project.Codes("A.lean"));
        Assert.Equal(["import", "type-mismatch", "output"], project.Codes());
    }

    [Theory]
    [InlineData("Caf\u00E9.lean")]
    [InlineData("Cafe\u0301.lean")]
    [InlineData("Caf\u00E9.LEAN")]
    public void A_file_is_found_as_it_was_saved(string name)
    {
        Check("import Cafe\u0301\n#eval a", "2:1 output: 1", (name, "def a := 1"));
        Check("import Caf\u00E9\n#eval a", "2:1 output: 1");
    }

    [Fact]
    public void A_name_cannot_lead_out_of_its_folder()
    {
        project.Files["../Outside.lean"] = "";
        project.Open("import «../Outside»");
        Assert.Equal(["import"], project.Codes());
    }

    [Fact]
    public void An_import_after_another_command_is_not_loaded() => Check(
        "def a := 1\nimport A",
        "2:1 import: an import must come before all other commands: move it to the top of the file",
        ("A.lean", "oops"));

    [Fact]
    public void Errors_in_an_import_are_traced_to_their_source_and_the_rest_is_usable() => Check(
        "import A\n#eval good",
        "1:8 import: module 'A' has errors, the first at B.lean:2:12\n2:1 output: 1",
        ("A.lean", "import B"),
        ("B.lean", "def good := 1\ndef bad := nothing"));

    [Fact]
    public void Two_modules_may_not_declare_the_same_name() => Check(
        "import A\nimport B",
        "2:8 import: 'x' is declared both in A.lean and in B.lean",
        ("A.lean", "def x := 1"),
        ("B.lean", "def x := 2"));

    [Fact]
    public void A_file_may_not_import_itself() => Check("import Main", "1:8 import: import cycle: Main → Main");

    [Theory]
    [InlineData("A.lean")]
    [InlineData("C.lean")]
    public void Each_file_of_a_cycle_reports_it_whichever_is_checked_first(string first)
    {
        (project.Files["A.lean"], project.Files["B.lean"], project.Files["C.lean"]) = ("import B", "import C", "import A");
        project.Report(first);
        Assert.Equal("1:8 import: import cycle: A → B → C → A", project.Report("A.lean"));
        Assert.Equal("1:8 import: import cycle: C → A → B → C", project.Report("C.lean"));

        project.Save("B.lean", "");
        Assert.Equal(("", ""), (project.Report("A.lean"), project.Report("C.lean")));
    }

    [Fact]
    public void A_buffer_wins_over_its_file_until_it_is_closed()
    {
        Check("import A\n#eval b", "2:1 output: 1", ("A.lean", "import B"), ("B.lean", "def b := 1"));
        project.Open("def b := 2", "B.lean");
        project.Save("B.lean", "def b := 3");
        Assert.Equal("2:1 output: 2", project.Report());
        project.Replace("2", "4", "B.lean");
        Assert.Equal("2:1 output: 4", project.Report());
        project.Workspace.Close(MemoryFiles.PathOf("B.lean"));
        Assert.Equal("2:1 output: 3", project.Report());
    }

    [Fact]
    public void Creating_changing_and_deleting_a_file_refresh_its_dependents()
    {
        project.Open("import A\n#eval a");
        project.Save("A.lean", "def a := 1");
        Assert.Equal("2:1 output: 1", project.Report());
        project.Save("A.lean", "def a := 2");
        Assert.Equal("2:1 output: 2", project.Report());
        project.Save("A.lean", null);
        Assert.Equal(["import", "undefined-variable"], project.Codes());
    }

    [Theory]
    [InlineData("trivial", "True.intro", 0)]
    [InlineData("a := 1", "a := 2", 1)]
    public void An_edit_in_an_import_re_checks_only_its_readers(string old, string replacement, int count)
    {
        project.Open("def a := 1\ntheorem t : True := trivial", "A.lean");
        project.Open("import A\ndef b := a\ndef c := 3\ntheorem u : True := t").Diagnostics();
        project.Replace(old, replacement, "A.lean");
        Assert.Equal(("", count), (project.Report(), project[Project.Main].ElaboratedCount));
    }

    [Fact]
    public void A_chain_of_a_thousand_modules_is_checked()
    {
        var chain = Enumerable.Range(1, 1000)
            .Select(index => ($"M{index}.lean", $"import M0\nimport M{index - 1}\ndef d{index} := d0"));
        Check("import M1000\n#eval d500", "2:1 output: 7", [("M0.lean", "def d0 := 7"), .. chain]);
    }

    private void Check(string main, string expected, params (string Name, string Text)[] files)
    {
        foreach (var (name, text) in files)
        {
            project.Files[name] = text;
        }

        Assert.Equal(expected, Project.Describe(project.Open(main)));
    }
}
