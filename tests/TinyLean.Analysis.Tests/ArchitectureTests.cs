using System.Reflection;
using System.Text.RegularExpressions;

namespace TinyLean.Analysis.Tests;

public sealed partial class ArchitectureTests
{
    private static readonly string Root = typeof(ArchitectureTests).Assembly
        .GetCustomAttributes<AssemblyMetadataAttribute>().Single(item => item.Key == "Repository").Value!;

    [Fact]
    public void The_diagram_of_the_layers_is_what_the_project_files_say()
    {
        var references =
            from project in Directory.GetFiles(Path.Join(Root, "src"), "TinyLean.*.csproj", SearchOption.AllDirectories)
            from reference in Reference().Matches(File.ReadAllText(project))
            select $"{Path.GetFileNameWithoutExtension(project).Split('.')[1]} --> {reference.Groups[1].Value}";
        var drawn = Arrow().Matches(File.ReadAllText(Path.Join(Root, "docs/architecture.md"))).Select(arrow => arrow.Value);
        Assert.Equal(references.Order(), drawn.Order());
    }

    [GeneratedRegex(@"<ProjectReference Include=""[^""]*TinyLean\.(\w+)\.csproj")]
    private static partial Regex Reference();

    [GeneratedRegex(@"\w+ --> \w+")]
    private static partial Regex Arrow();
}
