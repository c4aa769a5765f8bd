namespace TinyLean.Analysis.Tests;

/// <summary>Asks for code actions at a <c>$0</c> cursor, and carries them out.</summary>
internal static class Offers
{
    public const string Vectors = """
        inductive Vec (α : Type) : Nat → Type where
          | nil : Vec α 0
          | cons {n : Nat} (head : α) (tail : Vec α n) : Vec α (n + 1)

        """;

    public static async Task<string[]> TitlesAsync(
        string marked, ActionKinds kinds = ActionKinds.All, params (string Name, string Text)[] closed)
    {
        using var cursor = new Cursor(marked, closed);
        return [.. (await CodeActions.AtAsync(cursor.Workspace, cursor.Snapshot, new Span(cursor.Offset, cursor.Offset),
            kinds)).Select(action => action.Title)];
    }

    /// <summary>The action with this title leaves the expected text, in which nothing is wrong but holes.</summary>
    /// <param name="above">Declarations that come first, and are left out of the comparison.</param>
    public static async Task Check(
        string title,
        string marked,
        string expected,
        string above = "",
        string name = Project.Main,
        params (string Name, string Text)[] closed)
    {
        using var cursor = new Cursor("", closed);
        var offset = above.Length + marked.IndexOf("$0", StringComparison.Ordinal);
        var snapshot = cursor.Project.Open(above + marked.Replace("$0", "", StringComparison.Ordinal), name);
        var actions = await CodeActions.AtAsync(cursor.Workspace, snapshot, new Span(offset, offset));
        var action = actions.Find(offered => offered.Title == title);
        Assert.True(action is not null, $"The actions are: {string.Join("; ", actions.Select(offered => offered.Title))}");
        var text = Applied(
            snapshot, action.Kind is ActionKinds.Fill ? await CodeActions.FillAsync(snapshot, offset) ?? [] : action.Edits);
        Assert.True(above + expected == text, $"The text is:\n{text[Math.Min(above.Length, text.Length)..]}");
        Assert.Equal("", Faults(cursor.Project.Open(text, name)));
    }

    public static string Applied(Snapshot snapshot, TextEdit[] edits) =>
        edits.OrderByDescending(edit => edit.Span.Start)
            .Aggregate(snapshot.Text, (text, edit) => text.Replace(edit.Span, edit.NewText)).Content;

    /// <summary>The errors and warnings that are not about a hole.</summary>
    public static string Faults(Snapshot snapshot) => Project.Describe(snapshot, snapshot.Diagnostics().Where(diagnostic =>
        diagnostic.Severity is Severity.Error or Severity.Warning
            && !(
                diagnostic.Code is "sorry" or "unsolved-placeholder"
                    && snapshot.Text[diagnostic.Span] is "_" or "sorry" or ['?', ..])));
}
