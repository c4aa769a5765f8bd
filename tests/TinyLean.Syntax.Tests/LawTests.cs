using System.Collections;
using System.Text.RegularExpressions;
using CsCheck;

namespace TinyLean.Syntax.Tests;

public partial class LawTests
{
    private static readonly SyntaxTree Sample = SyntaxTree.Parse(Source.Sample);

    private static readonly Gen<string> Piece = Gen.Frequency(
        (5, Gen.OneOf(SyntaxTree.Literals())),
        (4, Gen.OneOf("a", "B.c", "1", ")", "]", "}", "⟩", "(", "|", ":=", ":", "by", "def a", ",")),
        (6, Gen.OneOf(" ", " ", " ", "\n", "\n  ", "\n    ", "\n\n", "\t", "\r\n", "\r")),
        (2, Gen.OneOf("\"", "s!\"", "'", "\\", "«", "»", "--", "/-", "/--", "-/")),
        (1, Gen.OneOf("：", "“", "\uD835", "𝐱", "\u0301", "\0", "?", "|>.")),
        (1, Gen.OneOf("1.5", "#[", "do", "omega", "macro", "#guard_msgs", "termination_by")),
        (1, Gen.OneOf("\n```lean\n", "\n```\n", "\n> ", "\n- ")));

    private static readonly Gen<string> Noise = Piece.Array[0, 30].Select(pieces => string.Concat(pieces));

    private static readonly Gen<(int Place, int Length, string Text)[]> Edits =
        Gen.Select(Gen.Int[0, 9999], Gen.Int[0, 8], Piece.Array[0, 3].Select(pieces => string.Concat(pieces))).Array[1, 6];

    /// <summary>A few declarations of the sample.</summary>
    private static readonly Gen<string> Program =
        Gen.OneOf(Sample.Declarations.Select(placed => placed.Declaration.Text).ToArray())
            .Array[1, 4].Select(texts => string.Join('\n', texts));

    private static readonly Gen<SyntaxTree> Trees =
        Gen.Select(Gen.OneOf(Noise, Program, Program), Gen.Int[0, 3]).Select((text, kind) =>
        SyntaxTree.Parse(kind == 0 ? $"a\n```lean\n{text}\n```\nb\n" : text, isMarkdown: kind == 0));

    private static readonly Gen<SyntaxTree> Damaged = Gen.Select(Trees, Edits, (tree, edits) => edits.Aggregate(tree, Apply));

    [Fact]
    public void The_tree_gives_back_its_text() => Check(Damaged, tree =>
    {
        var rebuilt = tree.Code.Select(character => Vocabulary.IsSpace(character) ? character : '\0').ToArray();
        foreach (var (kind, span) in tree.Lexemes(new Span(0, tree.Text.Length)))
        {
            Assert.True(
                kind is LexemeKind.Comment or LexemeKind.Documentation
                    || tree.Declarations[tree.IndexAt(span.Start)].Span.Contains(span));
            tree.Code.CopyTo(span.Start, rebuilt, span.Start, span.Length);
        }

        Assert.Equal(tree.Code, new string(rebuilt));
        Assert.All(tree.Declarations, placed => Assert.Equal(tree.Text[placed.Span], placed.Declaration.Text));
    });

    [Fact]
    public void Spans_nest_and_every_error_node_is_reported() => Check(Damaged, tree =>
    {
        foreach (var declaration in tree.Declarations.Select(placed => placed.Declaration))
        {
            var nodes = declaration.Command.DescendantsAndSelf().ToArray();
            Assert.Equal(new Span(0, declaration.Text.Length), declaration.Command.Span);
            Assert.All(declaration.Errors, error => Assert.True(declaration.Command.Span.Contains(error.Span)));
            Assert.All(nodes, node => Assert.All(node.Children(), child => Assert.True(node.Span.Contains(child.Span))));
            Assert.True(
                Source.Errors(tree).Length > 0 || !nodes.Any(node => node is ErrorExpression or ErrorTactic or ErrorCommand));
        }
    });

    [Fact]
    public void Every_offset_has_an_expectation() => Check(Damaged, tree =>
    {
        for (var offset = 0; offset <= tree.Text.Length; offset += 1 + (tree.Text.Length / 12))
        {
            Assert.Equal(offset, tree.ExpectedAt(offset).Word.End);
        }
    });

    [Fact]
    public void Editing_equals_parsing_afresh() => Seeded.Check(Gen.Select(Trees, Edits), 500, start =>
    {
        var tree = start.Item1;
        foreach (var edit in start.Item2)
        {
            var before = tree.Text.Content;
            tree = Apply(tree, edit);
            var fresh = SyntaxTree.Parse(tree.Text.Content, tree.IsMarkdown);
            Assert.True(Source.Everything(fresh) == Source.Everything(tree), $"from:\n{before}\nto:\n{tree.Text}");
        }
    });

    /// <summary>Comments pad the text to a length that is shared out, and put the cut at a random place in it.</summary>
    [Fact]
    public void Parsing_in_halves_equals_parsing_whole() => Seeded.Check(Gen.Select(Damaged, Gen.Int[0, 9999]), 500, input =>
    {
        var (damaged, cut) = (input.Item1.Text.Content, input.Item2 % (input.Item1.Text.Length + 1));
        var (above, below) = (new string('-', 20_000 - cut), new string('-', 20_000 - (damaged.Length - cut)));
        var text = $"```lean\nend\n{above}\n{damaged}\n{below}\nend\n";
        var helpers = 0;
        var shared = SyntaxTree.Parse(text, input.Item1.IsMarkdown, work =>
        {
            work();
            return ++helpers > 0;
        });
        var whole = SyntaxTree.Parse(text, input.Item1.IsMarkdown);
        var nearCut = new Span(20_010, 20_012);
        Assert.Equal(1, helpers);
        Assert.True(Source.Everything(whole) == Source.Everything(shared), damaged);
        Assert.True(Source.Everything(whole.Edit(nearCut, " ")) == Source.Everything(shared.Edit(nearCut, " ")), damaged);
    });

    [Fact]
    public void Deleting_any_token_leaves_the_other_declarations_parsed()
    {
        foreach (var (kind, span) in Sample.Lexemes(new Span(0, Sample.Text.Length)))
        {
            // A space left at the start of a line would make the line go on with the declaration above.
            var leavesSpace = Sample.Text.PositionOf(span.Start).Column == 0 && Sample.Code[span.End] == ' ';
            var edited = Sample.Edit(leavesSpace ? span with { End = span.End + 1 } : span, "");
            // What comes below a change to the syntax is parsed again, with reason.
            var owner = Sample.Declarations.FirstOrDefault(placed => placed.Span.Contains(span));
            var others = Sample.Declarations.Where(placed => placed != owner)
                .Where(placed => owner.Declaration?.Command is not (SyntaxCommand or OperatorCommand) || placed.Span.Start < span.Start)
                .Select(placed => placed.Declaration);
            var lost = others.Except(edited.Declarations.Select(placed => placed.Declaration)).FirstOrDefault();
            Assert.True(lost is null, $"without the {kind} at {Sample.Text.PositionOf(span.Start)}, lost: {lost?.Text}");
        }
    }

    [Fact]
    public void Formatting_is_idempotent_and_keeps_the_tree() => Check(Damaged, CheckFormatting);

    [Fact]
    public void The_repository_parses_and_formats() => Assert.All(Source.LeanFiles(), file =>
    {
        var tree = SyntaxTree.Parse(File.ReadAllText(file));
        Assert.Empty(Source.Errors(tree));
        CheckFormatting(tree);
    });

    [Fact]
    public void The_walker_reaches_every_node() => Assert.All(
        Sample.Declarations.SelectMany(placed => placed.Declaration.Command.DescendantsAndSelf()),
        node => Assert.Equal(NodesIn(node).Count(), node.Children().Count()));

    [Fact]
    public void The_sample_has_every_kind_of_node()
    {
        var used = Sample.Declarations.SelectMany(placed => placed.Declaration.Command.Shape()).Select(part => part.Kind);
        var all = typeof(Node).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(Node)) && !type.IsAbstract);

        // Antiquotations and splices stand only in the patterns of macros, which the elaborator parses.
        Assert.Equal(
            "Antiquotation ErrorCommand ErrorExpression ErrorTactic ExitCommand Splice",
            string.Join(' ', all.Except(used).Select(type => type.Name).Order()));
    }

    [Fact]
    public void The_written_grammar_has_the_literals_of_the_parser()
    {
        var grammar = GrammarComment().Replace(File.ReadAllText(Path.Combine(Source.Root, "grammars/tinylean.ebnf")), "");
        var written = grammar.Split('"').Where((_, index) => index % 2 == 1).Where(literal => !Vocabulary.IsCloser(literal));

        // These are never offered by completion, so the parser does not list them.
        var literals = SyntaxTree.Literals().Union(["?", "s!", "|>.", "#[", "`", "$", "&", "type_of"]).ToList();
        Assert.Empty(literals.Except(written).Select(literal => $"not written: {literal}")
            .Concat(written.Except(literals).Select(literal => $"not parsed: {literal}")).Chunk(100).Select(faults => string.Join(' ', faults)));
    }

    [GeneratedRegex(@"\(\*.*?\*\)", RegexOptions.Singleline)]
    private static partial Regex GrammarComment();

    private static IEnumerable<Node> NodesIn(object holder)
    {
        var parts = holder is IList items
            ? items.Cast<object?>()
            : holder.GetType().GetProperties().Where(property => property is { CanWrite: true, Name: not (nameof(Tactic.Keyword) or nameof(UserSyntax.Token)) })
                .Select(property => property.GetValue(holder));
        return parts.SelectMany(part => part is Node node ? [node] : part is IList or Modifiers ? NodesIn(part) : []);
    }

    private static void CheckFormatting(SyntaxTree tree)
    {
        var formatted = SyntaxTree.Parse(Formatter.Format(tree), tree.IsMarkdown);
        Assert.Equal(Source.Commands(tree), Source.Commands(formatted));
        Assert.Equal(Ink(tree), Ink(formatted));
        Assert.Equal(formatted.Text.Content, Formatter.Format(formatted));
    }

    private static string Ink(SyntaxTree tree) =>
        string.Concat(tree.Text.Content.TrimEnd().Where(character => character is not (' ' or '\t' or '\u00A0')));

    private static SyntaxTree Apply(SyntaxTree tree, (int Place, int Length, string Text) edit) =>
        tree.Edit(new Span(0, edit.Length).Shift(edit.Place % (tree.Text.Length + 1)), edit.Text);

    private static void Check(Gen<SyntaxTree> trees, Action<SyntaxTree> law) =>
        Seeded.Check(
            trees.Select(tree => (tree.Text.Content, tree.IsMarkdown)),
            500,
            text => law(SyntaxTree.Parse(text.Content, text.IsMarkdown)));
}
