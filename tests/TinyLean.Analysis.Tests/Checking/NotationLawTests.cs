namespace TinyLean.Analysis.Tests;

/// <summary>Users' syntax reaches later declarations and importers through the parser, which must keep up with every edit.</summary>
public sealed class NotationLawTests
{
    private const string Library = NotationSamples.Library;
    private const string Main = NotationSamples.Main;

    [Fact]
    public void Syntax_is_imported()
    {
        using var project = Open(Library, Main);
        Assert.Equal("2:1 output: 6\n6:1 output: 10\n16:1 output: [steps| up 2 down 1] : List Int\n18:1 output: 3", project.Report());
    }

    [Fact]
    public void Any_edits_give_what_a_fresh_check_gives()
    {
        var random = new Random(3);
        using var project = Open(Library, Main);
        for (var step = 0; step < 80; step++)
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

    [Theory]
    [InlineData("Library.lean", "notation \"⟦\" x", "notation:max \"⟦\" x:10", 2)]
    [InlineData("Library.lean", "=> x + 1", "=> x + 2", 0)]
    [InlineData("Library.lean", "\"‖\" x \"‖\"", "\"‖\" x:1 \"‖\"", 1)]
    [InlineData(Project.Main, "section\n", "notation \"⌊\" x \", \" y \"⌋\" => x + y\nsection\n", 1)]
    [InlineData(Project.Main, "open Norm\n", "", 1)]
    public void A_change_of_syntax_keeps_the_declarations_that_do_not_mention_it(string file, string old, string replacement, int changed)
    {
        using var project = Open(Library, Main);
        var before = Declarations();
        project.Replace(old, replacement, file);
        Assert.Equal(changed, Declarations().Except(before).Count());

        List<ParsedDeclaration> Declarations() => [.. project[Project.Main].Tree.Declarations.Select(placed => placed.Declaration)];
    }

    private static Project Open(string library, string main)
    {
        var project = new Project();
        project.Open(library, "Library.lean");
        project.Open(main);
        return project;
    }
}
