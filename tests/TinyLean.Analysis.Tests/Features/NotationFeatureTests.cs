namespace TinyLean.Analysis.Tests;

public sealed class NotationFeatureTests
{
    private const string Library = """
        def twice (n : Nat) := n + n
        /-- Doubles. -/
        notation "⟦" x "⟧" => twice x
        notation:65 a " ⊹ " b:66 => twice a + b
        notation:50 a " ≡ " b " [mod " n "]" => a % n = b % n
        declare_syntax_cat stmt
        syntax "put " term : stmt
        syntax "pause" : stmt
        syntax "prog{" stmt,* "}" : term
        macro_rules
          | `(prog{}) => `(0)
          | `(prog{pause, $rest,*}) => `(prog{$rest,*})
          | `(prog{put $value, $rest,*}) => do `(($value : Nat) + prog{$rest,*})
        macro "both " steps:tacticSeq : tactic => `(tactic| constructor <;> ($steps))

        """;

    [Theory]
    [InlineData("#eval ⟦1$0⟧", "notation «\"⟦\"» x \"⟧\" => twice x")]
    [InlineData("#eval 1 $0⊹ 2", "notation:65 a «\" ⊹ \"» b:66 => twice a + b")]
    [InlineData("#check 1 ≡ 2 [m$0od 3]", "notation:50 a «\" ≡ \"» b \" [mod \" n \"]\" => a % n = b % n")]
    [InlineData("#eval prog{put 1, pa$0use}", "syntax «\"pause\"» : stmt")]
    [InlineData("#eval prog{put $0twice 1}", "def «twice» (n : Nat) := n + n")]
    [InlineData("example : True ∧ True := by bo$0th trivial", "macro «\"both \"» steps:tacticSeq : tactic => `(tactic| constructor <;> ($steps))")]
    [InlineData("macro \"four\" : term => `(tw$0ice 2)", "def «twice» (n : Nat) := n + n")]
    public async Task A_token_leads_to_its_rule_and_a_name_to_its_own_declaration(string text, string expected)
    {
        using var cursor = new Cursor($"import Library\n{text}", ("Library.lean", Library));
        var place = Assert.Single(await Destinations.DefinitionAsync(cursor.Snapshot, cursor.Offset));
        Assert.Equal(expected, Cursor.Show(place.Snapshot, place.Span));
    }

    [Theory]
    [InlineData("#eval $0⟦1⟧", "⟦1⟧ : Nat | notation \"⟦\" x \"⟧\" => twice x | Doubles.")]
    [InlineData("def f (k : Nat) := prog{pause, put $0k}", "k : Nat")]
    public async Task Hover_shows_a_rule_or_the_term_inside(string text, string expected)
    {
        using var cursor = new Cursor(Library + text);
        var found = await Hovers.AtAsync(cursor.Snapshot, cursor.Offset);
        Assert.Equal(expected, string.Join(" | ", found!.Code.Append(found.Documentation).OfType<string>()));
    }

    [Theory]
    [InlineData("def f ($0k : Nat) := prog{put ⟦k⟧, put k ⊹ k}", "def f (j : Nat) := prog{put ⟦j⟧, put j ⊹ j}")]
    [InlineData("def $0k := 1\nnotation \"one\" => k\nmacro \"two\" : term => `(k + k)", "def j := 1\nnotation \"one\" => j\nmacro \"two\" : term => `(j + j)")]
    public async Task Rename_reaches_into_uses_and_quotations(string text, string expected)
    {
        using var cursor = new Cursor(Library + text);
        var (files, refusal) = await Renamer.RenameAsync(cursor.Workspace, cursor.Snapshot, cursor.Offset, "j");
        Assert.Equal(expected, refusal ?? Formatter.Apply(cursor.Snapshot.Text.Content, Assert.Single(files).Edits)[Library.Length..]);
    }

    [Theory]
    [InlineData("#eval prog{put 1, $0", "pause")]
    [InlineData("example : True ∧ True := by\n  bo$0", "both")]
    [InlineData("def f (count : Nat) := prog{put cou$0}", "count")]
    [InlineData("def f (count : Nat) := ⟦count.su$0⟧", "succ")]
    public async Task Completion_offers_tokens_and_names_inside_a_use(string text, string label)
    {
        using var cursor = new Cursor(Library + text);
        var suggestions = await Completions.AtAsync(cursor.Workspace, cursor.Snapshot, cursor.Offset);
        Assert.Contains(label, suggestions.Items.Select(item => item.Label));
    }

    [Fact]
    public async Task Goals_are_shown_inside_an_argument()
    {
        using var cursor = new Cursor(Library + "example : (1 = 1 → 2 = 2) ∧ (1 = 1 → 2 = 2) := by both intro h; $0rfl");
        Assert.Contains("h : 1 = 1\n⊢ 2 = 2", (await GoalQueries.OfTacticsAsync(cursor.Snapshot, cursor.Offset))![0]);
    }

    [Theory]
    [InlineData("def f (b : Bool) := prog{put 1, put b}", "b")]
    [InlineData("def f := prog{put missing, pause, put ⟦true⟧}", "missing true")]
    [InlineData("def f := prog{put (1 +), put nothing}", " nothing")]
    [InlineData("def f := prog{put 1, stop, put 2} + nothing\ndef g := ⟦true⟧", " nothing true")]
    public void Errors_sit_on_the_text_at_fault(string text, string expected)
    {
        using var cursor = new Cursor(Library + text);
        Assert.Equal(expected, string.Join(' ', cursor.Snapshot.Diagnostics().Where(found => found.Severity is Severity.Error).Select(found => cursor.Snapshot.Text[found.Span])));
    }
}
