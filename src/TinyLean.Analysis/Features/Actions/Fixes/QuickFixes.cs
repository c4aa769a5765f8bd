namespace TinyLean.Analysis.Features.Actions.Fixes;

/// <summary>Answers each diagnostic of a declaration that touches a span with the fixes that its data allows.</summary>
internal static class QuickFixes
{
    public static IEnumerable<Proposal> In(
        Workspace workspace, CheckedDeclaration declaration, Span span, CancellationToken cancellation)
    {
        var (missing, range) = (new MissingParts(declaration), span.Shift(-declaration.Start));
        var replacements =
            from error in declaration.Syntax.Errors
            where error.Replacement is not null && Meets(error.Span)
            select (error.Span, Fix: Replace(declaration, error.Span, error.Replacement!));
        var others =
            from message in declaration.Result.Diagnostics
            from fix in message.Detail switch
            {
                Detail.MissingCases cases when Meets(message.Span) => missing.Arms(cases),
                Detail.MissingFields fields when Meets(message.Span) => missing.Fields(fields),
                Detail.UnknownName or Detail.UnknownLabel when Meets(message.Span) =>
                    new NameFixes(workspace, declaration, message, cancellation).All(),
                null when message.Code == "syntax" => missing.FirstArms(message.Span, Meets),
                _ => [],
            }
            select (message.Span, Fix: fix);
        return replacements.Concat(others).Select(entry => entry.Fix with { Fixes = entry.Span.Shift(declaration.Start) });

        bool Meets(Span other) => other.Start <= range.End && range.Start <= other.End;
    }

    private static Proposal Replace(CheckedDeclaration declaration, Span span, string text)
    {
        var old = declaration.Syntax.Text[span.Start..span.End];
        var shown = old is [var only] && (char.IsWhiteSpace(only) || char.IsControl(only) || Vocabulary.IsZeroWidth(only))
            ? $"U+{(int)only:X4}"
            : $"'{old}'";
        return new(
            text.Length == 0 ? $"Remove {shown}" : $"Replace {shown} with '{text}'",
            ActionKinds.QuickFix,
            new TextEdit(span.Shift(declaration.Start), text))
        { IsPreferred = true };
    }
}
