namespace TinyLean.Analysis.Tests;

/// <summary>Users' syntax reaches later declarations and importers through the parser, which must keep up with every edit.</summary>
public sealed class NotationLawTests
{
    private const string Library = """
        notation "⟦" x "⟧" => x + 1
        namespace Norm
        scoped notation:max "‖" x "‖" => x * x
        end Norm
        syntax "total[" term,* "]" : term
        macro_rules
          | `(total[]) => `(0)
          | `(total[$x, $xs,*]) => `($x + total[$xs,*])
        """;

    private const string Main = """
        import Library
        #eval ⟦1⟧ + total[1, ⟦2⟧]
        section
        open Norm
        local infixl:60 " plus " => Nat.add
        #eval ‖3‖ plus 1
        end
        def plus := 1
        def return (n : Nat) := n
        macro "close" : tactic => `(tactic| rfl)
        example : return plus = ⟦0⟧ := by close
        """;

    [Fact]
    public void Syntax_is_imported()
    {
        using var project = Open(Library, Main);
        Assert.Equal("2:1 output: 6\n6:1 output: 10", project.Report());
    }

    [Fact]
    public void Any_edits_give_what_a_fresh_check_gives()
    {
        var random = new Random(3);
        using var project = Open(Library, Main);
        for (var step = 0; step < 200; step++)
        {
            var (name, original) = random.Next(3) == 0 ? ("Library.lean", Library) : (Project.Main, Main);
            var (length, from) = (project[name].Text.Length, random.Next(original.Length - 12));
            var start = random.Next(length + 1);
            _ = step % 4 == 3
                ? project.Replace(new Span(0, length), original, name)
                : project.Replace(new Span(start, Math.Min(start + random.Next(4), length)), original.Substring(from, random.Next(12)), name);
            using var fresh = Open(project["Library.lean"].Text.Content, project[Project.Main].Text.Content);
            Assert.Equal(fresh.Report(), project.Report());
            Assert.DoesNotContain("internal", project.Codes().Concat(project.Codes("Library.lean")));
        }
    }

    private static Project Open(string library, string main)
    {
        var project = new Project();
        project.Open(library, "Library.lean");
        project.Open(main);
        return project;
    }
}
