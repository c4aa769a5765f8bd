namespace TinyLean.Analysis.Features.Actions.Fixes;

/// <summary>Answers each diagnostic of a declaration that touches a span with the fixes that its data allows.</summary>
internal sealed class QuickFixes(Workspace workspace, CheckedDeclaration declaration, Span span, CancellationToken cancellation)
{
    private const int LongestEcho = 40;

    private readonly MissingParts missing = new(declaration);
    private readonly Span range = span.Shift(-declaration.Start);

    public IEnumerable<Proposal> All()
    {
        var replacements =
            from error in declaration.Syntax.Errors
            where error.Replacement is not null && Meets(error.Span)
            select Answer(error.Span, [Replace(new TextEdit(error.Span, error.Replacement!))]);
        var others = declaration.Snapshot.MessagesOf(declaration).Select(message => Answer(message.Span, For(message)));
        return replacements.Concat(others).SelectMany(fixes => fixes).DistinctBy(fix => (fix.Title, fix.Fixes));
    }

    private bool Meets(Span other) => other.Start <= range.End && range.Start <= other.End;

    /// <summary>At most one fix for a diagnostic is preferred. It is one that checks, and it comes first.</summary>
    private IEnumerable<Proposal> Answer(Span diagnostic, IEnumerable<Proposal> fixes) => fixes.OrderBy(fix => !fix.IsPreferred)
        .Select((fix, index) => fix with { Fixes = diagnostic.Shift(declaration.Start), IsPreferred = fix.IsPreferred && index == 0 });

    private IEnumerable<Proposal> For(Message message) => message.Detail switch
    {
        null when message.Code == "syntax" => missing.FirstArms(message.Span, Meets).Select(Judge),
        _ when !Meets(message.Span) => [],
        Detail.MissingCases cases => missing.Arms(cases).Select(Judge),
        Detail.MissingFields fields => missing.Fields(fields).Select(Judge),
        Detail.Meant(var text) => [Replace(new TextEdit(message.Span, text))],
        Detail.UnknownName or Detail.UnknownLabel => new NameFixes(workspace, declaration, message, cancellation).All(),
        Explained { Original: Detail.UnknownName(var name, _, _, _) } explained when TextOf(message.Span) == name =>
            Repair(explained).Concat(For(message with { Detail = explained.Original })),
        Explained explained => Repair(explained),
        var detail => TriedTactics.EditsOf(declaration.Snapshot.Tree, detail, declaration.Start).Select(edit =>
            Judge(new($"Try this: {Facts.OneLine(edit.NewText)}", ActionKinds.QuickFix, edit))),
    };

    private IEnumerable<Proposal> Repair(Explained explained)
    {
        var (cause, tree) = (explained.Cause, declaration.Snapshot.Tree);
        if (cause.Edits is not [var first, ..])
        {
            return [];
        }

        var ends =
            from next in tree.Declarations.Skip(declaration.Index + 1).Take(1)
            where cause.OwnsEnd && next.Declaration.Text == "end"
            select new TextEdit(new Span(new Margins(tree).PastComment(declaration.Span.End), next.Span.End), "");
        TextEdit[] edits = [.. cause.Edits.Select(edit => edit with { Span = edit.Span.Shift(declaration.Start) }), .. ends];
        return [new(cause.Title ?? TitleOf(first), ActionKinds.QuickFix, edits) { IsPreferred = explained.Checks }];
    }

    private Proposal Replace(TextEdit edit) =>
        Judge(new(TitleOf(edit), ActionKinds.QuickFix, edit with { Span = edit.Span.Shift(declaration.Start) }));

    private Proposal Judge(Proposal fix) => fix with { IsPreferred = new Trial(declaration, cancellation).Repairs(fix.Edits[0]) };

    private string TextOf(Span part) => declaration.Syntax.Text[part.Start..part.End];

    private string TitleOf(TextEdit edit)
    {
        var (old, text) = (TextOf(edit.Span), Facts.OneLine(edit.NewText, LongestEcho));
        var shown = old is [not ' ' and var only] && (char.IsWhiteSpace(only) || char.IsControl(only) || Characters.IsZeroWidth(only))
            ? $"U+{(int)only:X4}"
            : $"'{Facts.OneLine(old, LongestEcho)}'";
        return (shown, text) switch
        {
            ("''", "") => "Correct the indentation",
            ("''", _) => $"Add '{text}'",
            (_, "") when edit.NewText.Length == 0 => $"Remove {shown}",
            _ => $"Replace {shown} with '{(text == "" ? edit.NewText : text)}'",
        };
    }
}
