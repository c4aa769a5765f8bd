namespace TinyLean.Analysis.Tests;

/// <summary>How many declarations an edit re-checks.</summary>
public sealed class ReuseTests
{
    private const string Source = """
        inductive N where
          | z
          | s (n : N)

        /-- One. -/
        def one : N := N.s N.z
        def two : N := N.s one
        def three : N := N.s two
        def leaf : N := N.z

        class Pick (α : Type) where
          pick : α
        instance : Pick N := ⟨N.z⟩
        def picked : N := Pick.pick

        theorem same (n : N) : n = n := rfl
        theorem again : one = one := same one
        def unknown : N := missing
        """;

    [Theory]
    [InlineData("def two", "\n\n-- a comment\n/- and another -/\ndef two", 0)]
    [InlineData("inductive N", "-- at the top\ninductive N", 0)]
    [InlineData("leaf : N := N.z", "leaf : N := N.s N.z", 1)]
    [InlineData("def leaf", "def fresh : N := N.z\ndef leaf", 1)]
    [InlineData("def leaf : N := N.z\n", "", 0)]
    [InlineData("def leaf", "def renamed", 1)]
    public void An_edit_that_nothing_depends_on_stays_where_it_is(string old, string replacement, int count) =>
        Check(old, replacement, count);

    [Theory]
    [InlineData("N.s N.z", "(N.s  N.z)")]
    [InlineData("One.", "The number one.")]
    [InlineData("  | z", "  -- nothing\n  | z")]
    [InlineData("  pick : α", "  pick : (α)")]
    [InlineData("n = n := rfl", "n = n := Eq.refl n")]
    [InlineData("n = n := rfl", "n = n := Eq.symm rfl")]
    [InlineData("n = n := rfl", "n = n := sorry")]
    [InlineData("n = n := rfl", "n = n := nonsense")]
    public void An_equivalent_result_stops_the_change(string old, string replacement) => Check(old, replacement, 1);

    [Theory]
    [InlineData("two : N := N.s one", "two : N := one", 2)]
    [InlineData("one : N := N.s N.z", "one : N := N.z", 4)]
    [InlineData("def two", "def deux", 2)]
    [InlineData("(n : N) : n = n", "(m : N) : m = m", 2)]
    [InlineData("def leaf", "def missing : N := N.z\ndef leaf", 2)]
    [InlineData("def picked", "instance other : Pick N := ⟨one⟩\ndef picked", 2)]
    [InlineData("instance : Pick N := ⟨N.z⟩\n", "", 1)]
    public void A_change_reaches_exactly_its_readers(string old, string replacement, int count) => Check(old, replacement, count);

    [Fact]
    public void A_proof_edit_refreshes_the_queries_about_it()
    {
        var project = Check("n = n := rfl", "n = n := sorry", 2, Source + "\n#print axioms again");
        Assert.Contains("sorryAx", project.Report());
    }

    [Fact]
    public void A_lapse_in_a_proof_reaches_the_proofs_that_use_it() => Check(
        "True := trivial", "True := (fun _ => trivial) (loop 0)", 2,
        "def loop (n : Nat) : Nat := loop n\ntheorem first : True := trivial\ntheorem second : True := first");

    [Fact]
    public void A_variable_command_that_is_checked_again_keeps_its_scope() => Check(
        "T := Nat", "T := Bool", 3, "def T := Nat\nvariable (x : T)\ndef a := x\nopen Nat\nuniverse u");

    [Fact]
    public void The_cost_of_an_edit_does_not_grow_with_the_file()
    {
        using var project = new Project();
        var definitions = Enumerable.Range(0, 500).Select(index => $"def f{index} (n : Nat) : Nat := n\n");
        project.Open(string.Concat(definitions)).Diagnostics();
        var edited = project.Replace("def f1 (n : Nat) : Nat := n", "def f1 (n : Nat) : Nat := f0 n");
        Assert.Empty(edited.Diagnostics());
        Assert.Equal((1, 1), (edited.ElaboratedCount, edited.RevalidatedCount));
    }

    [Fact]
    public void Declarations_can_be_inserted_at_one_place_without_end()
    {
        using var project = new Project();
        project.Open("def a0 := 0\ndef last := a0\n#eval last").Diagnostics();
        for (var index = 1; index < 80; index++)
        {
            var edited = project.Replace("def last", $"def a{index} := a{index - 1}\ndef last");
            Assert.Equal(($"{index + 3}:1 output: 0", 1), (Project.Describe(edited), edited.ElaboratedCount));
        }
    }

    [Fact]
    public void A_whole_new_text_is_as_cheap_as_the_edit_in_it()
    {
        using var project = new Project();
        project.Open(Source).Diagnostics();
        var change = new TextChange(null, Source.Replace("leaf", "lead"));
        var edited = project.Workspace.Edit(MemoryFiles.PathOf(Project.Main), 2, change)!;
        edited.Diagnostics();
        Assert.Equal(1, edited.ElaboratedCount);
    }

    private static Project Check(string old, string replacement, int count, string source = Source)
    {
        var project = new Project();
        project.Open(source).Diagnostics();
        var edited = project.Replace(old, replacement);
        Assert.Equal(Project.Describe(new Project().Open(edited.Text.Content)), Project.Describe(edited));
        Assert.Equal(count, edited.ElaboratedCount);
        return project;
    }
}
