using CsCheck;

namespace TinyLean.Analysis.Tests;

/// <summary>Features tried all over the examples and the prelude.</summary>
public sealed class CorpusTests
{
    private static readonly string Folder = Path.Join(AppContext.BaseDirectory, "examples");

    public static TheoryData<string> Examples =>
        [.. Directory.GetFiles(Folder).Select(path => Path.GetFileName(path)).Order(StringComparer.Ordinal)];

    public static TheoryData<string> Modules => [.. PreludeModules.Modules.Take(4)];

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_has_no_errors(string name)
    {
        using var project = new Project();
        var snapshot = Open(project, name);
        var problems = snapshot.Diagnostics().Where(found => found.Severity is Severity.Error or Severity.Warning);
        Assert.Equal("", Project.Describe(snapshot, problems.Where(found => found.Code != "sorry")));
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task Every_name_in_an_example_has_a_hover_and_a_definition(string name)
    {
        using var project = new Project();
        await CheckNames(Open(project, name));
    }

    [Theory]
    [MemberData(nameof(Modules))]
    public async Task Every_name_in_the_first_modules_of_the_prelude_has_a_hover_and_a_definition(string module)
    {
        using var project = new Project();
        await CheckNames(project.Workspace.Find(module)!);
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task No_feature_throws_in_a_damaged_example(string name)
    {
        using var project = new Project();
        var (random, original) = (new PCG(1, 7), Open(project, name).Text.Content);
        string[] pieces = ["", "", "", " ", "\n", "(", ")", ".", "|", "{", "_", "by ", "\"", "/-", "𝐱", "=>"];
        for (var round = 0; round < 6; round++)
        {
            var start = (int)random.Next((uint)original.Length - 30);
            var damaged = original.Remove(start, (int)random.Next(30)).Insert(start, pieces[random.Next((uint)pieces.Length)]);
            var snapshot = project.Open(damaged, name);
            for (var offset = Math.Max(start - 6, 0); offset < Math.Min(start + 6, snapshot.Text.Length); offset++)
            {
                await Everything.AtAsync(project.Workspace, snapshot, offset);
            }

            await Everything.InAsync(snapshot);
        }
    }

    [Fact]
    public async Task No_feature_throws_at_any_offset_of_a_file_being_typed()
    {
        const string Text = """
            namespace A
            structure P (α : Type) where x : α := sorry
            def P.f (p : P Nat) : Nat → P Nat
              | 0 => { x := p.x + 1 }
              | n + 1 => .mk (x := let k := n; k)
            theorem t (n : Nat) : n = n := by
              cases n with
              | zero => rfl
              | succ k => simp at *
            """;
        using var project = new Project();
        for (var length = 0; length <= Text.Length; length++)
        {
            var snapshot = project.Open(Text[..length]);
            await Everything.AtAsync(project.Workspace, snapshot, length);
            await Everything.InAsync(snapshot);
        }
    }

    private static Snapshot Open(Project project, string name) => project.Open(File.ReadAllText(Path.Join(Folder, name)), name);

    private static async Task CheckNames(Snapshot snapshot)
    {
        var failures = new List<string>();
        foreach (var (syntax, start) in snapshot.Tree.Declarations)
        {
            foreach (var span in NamesIn(syntax.Command).Select(word => word.Span.Shift(start)))
            {
                var hover = await Hovers.AtAsync(snapshot, span.Start);
                var places = await Destinations.DefinitionAsync(snapshot, span.Start);
                if (hover?.Span != span || (places is [] && !hover.Code[0].StartsWith("namespace ", StringComparison.Ordinal)))
                {
                    failures.Add(Cursor.Show(snapshot, span));
                }
            }
        }

        Assert.True(failures.Count == 0, string.Join('\n', failures.Take(12)));
    }

    /// <summary>
    /// Every word but those that name no declaration: levels, attributes, priorities, options, sections, goals and positions.
    /// </summary>
    private static IEnumerable<Word> NamesIn(Node node) => node switch
    {
        Word word => word.Span.Length == 0 || word.Text is "_" or "-" or "" || char.IsAsciiDigit(word.Text[0]) ? [] : [word],
        LevelSyntax or UniverseCommand or AttributeSyntax or SetOptionCommand or SectionCommand or EndCommand => [],
        ImportCommand or NamedHole or CasesName { Name.Text: "rfl" } => [],
        DefinitionCommand { Priority: { } priority } => node.Children().Except([priority]).SelectMany(NamesIn),
        Signature signature => node.Children().Except(signature.Universes).SelectMany(NamesIn),
        CaseTactic { Tag: { } tag } => node.Children().Except([tag]).SelectMany(NamesIn),
        _ => node.Children().SelectMany(NamesIn),
    };
}
