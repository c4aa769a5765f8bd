using CsCheck;

namespace TinyLean.Analysis.Tests;

/// <summary>After any edits, everything that a user can see is what a fresh check shows, word for word.</summary>
public sealed class IncrementalLawTests
{
    private const string Library = "Library.lean";

    private static readonly string[] Pieces =
    [
        " ", "\n", "\n  ", "-- note\n", "/-", "-/", "(", ")", "\"", "_", "sorry", "Z", "0", "Nat", "Type",
        "private ", "end\n", "section\n", "namespace Shapes\n", "open Shapes\n", "def plus := 1\n", "def Nat := Bool\n",
        "instance : Size Nat := ⟨fun _ => 7⟩\n", "variable (n : Nat)\n", "set_option autoImplicit true\n",
        "attribute [-simp] plus_zero\n", "(forever 0)", "λ", "𝐱", "\r\n",
    ];

    /// <summary>An edit is drawn as bare numbers, and given its meaning against the text of the moment.</summary>
    private static readonly Gen<Edit> Edits = Gen.Select(
        Gen.Enum<EditKind>(),
        Gen.Int.Uniform.Select(Positive),
        Gen.Int.Uniform.Select(Positive),
        Gen.Bool,
        (kind, place, choice, waits) => new Edit(kind, place, choice, waits));

    private enum EditKind
    {
        Insert,
        DeleteToken,
        CopyToken,
        Reformat,
        DeleteDeclaration,
        MoveDeclaration,
        Restore,
    }

    [Fact]
    public void The_sample_has_no_errors()
    {
        using var project = new Project();
        var snapshot = project.Open(Samples.EveryFeature);
        var errors = snapshot.Diagnostics().Where(diagnostic => diagnostic.Severity is Severity.Error);
        Assert.Equal("", Project.Describe(snapshot, errors));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task Edits_to_a_file_give_what_a_fresh_check_gives(uint seed) =>
        await Check(seed, (Project.Main, Samples.EveryFeature));

    [Fact]
    public async Task Edits_to_an_import_give_what_a_fresh_check_gives()
    {
        var cut = Samples.EveryFeature.IndexOf("@[simp]", StringComparison.Ordinal);
        await Check(3, (Library, Samples.EveryFeature[..cut]), (Project.Main, $"import Library\n{Samples.EveryFeature[cut..]}"));
    }

    [Theory]
    [InlineData(4, Library)]
    [InlineData(5, Project.Main)]
    public async Task Edits_among_notations_give_what_a_fresh_check_gives(uint seed, string edited) => await Check(
        seed, [.. new[] { (Name: Library, NotationSamples.Library), (Name: Project.Main, NotationSamples.Main) }.OrderBy(file => file.Name != edited)]);

    [Fact]
    public void A_match_on_a_type_with_a_broken_constructor_is_no_bug()
    {
        using var project = new Project();
        project.Open(Samples.EveryFeature);
        AssertNoBug(project.Replace("(v: Vec A m)", "(v: _ A m)"));
    }

    [Fact]
    public void No_input_makes_the_checker_throw()
    {
        var words = Samples.EveryFeature.Split(' ').Concat(SyntaxTree.Keywords).Concat(Pieces).ToArray();
        var anyWord = Gen.Int[0, words.Length - 1].Select(index => words[index]);
        var inputs = Gen.OneOf(anyWord.Array[0, 40].Select(parts => string.Join(' ', parts)), Gen.String);
        var random = new PCG(1, 4);
        for (var round = 0; round < 300; round++)
        {
            using var project = new Project();
            AssertNoBug(project.Open(inputs.Generate(random, null, out _)));
        }
    }

    /// <summary>
    /// Edits the first file. The seed fixes the whole run, which <c>Sample</c> would do for its first case only.
    /// </summary>
    private static async Task Check(uint seed, params (string Name, string Text)[] files)
    {
        var (random, (edited, original)) = (new PCG(1, seed), files[0]);
        using var project = new Project();
        Array.ForEach(files, file => project.Open(file.Text, file.Name));
        for (var round = 0; round < 20; round++)
        {
            foreach (var edit in Edits.Array[1, 3].Generate(random, null, out _))
            {
                Apply(project, edited, original, edit);
                if (edit.Waits)
                {
                    await project[Project.Main].DiagnosticsAsync();
                }
            }

            using var fresh = new Project();
            Array.ForEach(files, file => fresh.Open(project[file.Name].Text.Content, file.Name));
            AssertNoBug(fresh[edited]);
            var expected = await ObserveAsync(fresh[Project.Main], round);
            var actual = await ObserveAsync(project[Project.Main], round);
            Assert.True(
                expected.SequenceEqual(actual),
                $"afresh: {expected.Except(actual).FirstOrDefault()}\n"
                + $"edited: {actual.Except(expected).FirstOrDefault()}\n{project[edited].Text}");
        }
    }

    private static async Task<List<string>> ObserveAsync(Snapshot snapshot, int round)
    {
        var seen = (await snapshot.DiagnosticsAsync())
            .Select(found => $"{found.Span} {found.Severity} {found.Code} {found.Text} {found.Related?.Span}").ToList();
        seen.AddRange((await GoalQueries.HolesAsync(snapshot)).Select(hole => hole.ToString()));

        // Each round asks about another share of the tokens, which keeps the run short.
        var share = snapshot.Tree.Lexemes(new Span(0, snapshot.Text.Length)).Where((_, index) => (index + round) % 16 == 0);
        foreach (var offset in share.Select(token => token.Span.Start))
        {
            var hover = await Hovers.AtAsync(snapshot, offset);
            var places = (await Destinations.DefinitionAsync(snapshot, offset))
                .Select(place => $"{place.Snapshot.Path} {place.Span}");
            string?[] answers =
            [
                .. hover?.Code ?? [], .. hover?.Notes ?? [], hover?.Documentation, .. places,
                (await GoalQueries.OfTermAsync(snapshot, offset))?.Goal, .. await GoalQueries.OfTacticsAsync(snapshot, offset) ?? [],
            ];
            seen.Add($"{offset}: {string.Join(" | ", answers)}");
        }

        return seen;
    }

    private static void AssertNoBug(Snapshot snapshot)
    {
        var bugs = Project.Describe(snapshot, snapshot.Diagnostics().Where(diagnostic => diagnostic.Code == "internal"));
        Assert.True(bugs.Length == 0, $"{bugs}\n{snapshot.Text}");
    }

    private static void Apply(Project project, string name, string original, Edit edit)
    {
        var tree = project[name].Tree;
        var tokens = tree.Lexemes(new Span(0, tree.Text.Length)).Select(lexeme => lexeme.Span).DefaultIfEmpty().ToList();
        var declarations = tree.Declarations.Select(placed => placed.Span).DefaultIfEmpty().ToList();
        var (token, declaration) = (tokens[edit.Place % tokens.Count], declarations[edit.Place % declarations.Count]);
        _ = edit.Kind switch
        {
            EditKind.Insert => project.Replace(token with { End = token.Start }, Pieces[edit.Choice % Pieces.Length], name),
            EditKind.DeleteToken => project.Replace(token, "", name),
            EditKind.CopyToken => project.Replace(token, tree.Text[tokens[edit.Choice % tokens.Count]], name),
            EditKind.Reformat => project.Replace(token with { Start = token.End }, " ", name),
            EditKind.DeleteDeclaration => project.Replace(declaration, "", name),
            EditKind.MoveDeclaration => Move(declaration, declarations[edit.Choice % declarations.Count].Start),
            _ => project.Workspace.Edit(MemoryFiles.PathOf(name), 0, new TextChange(null, original)),
        };

        Snapshot Move(Span span, int target)
        {
            var copy = tree.Text[span] + "\n";
            project.Replace(new Span(target, target), copy, name);
            return project.Replace(target <= span.Start ? span.Shift(copy.Length) : span, "", name);
        }
    }

    private static int Positive(int number) => number & int.MaxValue;

    private sealed record Edit(EditKind Kind, int Place, int Choice, bool Waits);
}
