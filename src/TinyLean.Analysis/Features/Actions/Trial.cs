namespace TinyLean.Analysis.Features.Actions;

/// <summary>Checks a declaration as an edit inside it would leave it.</summary>
internal sealed class Trial(CheckedDeclaration declaration, CancellationToken cancellation)
{
    public DeclarationResult Run(TextEdit edit, bool recordsFacts = false)
    {
        var edited = declaration.Snapshot.Tree.Edit(edit.Span, edit.NewText);
        return TacticEngine.Elaborate(Request(edited.Declarations[declaration.Index].Declaration, recordsFacts));
    }

    public ElaborationRequest Request(ParsedDeclaration syntax, bool recordsFacts) =>
        new(syntax, declaration.Scope, declaration.Environment, declaration.Snapshot.Path, recordsFacts, cancellation)
        {
            PostponesLongRuns = true,
        };

    /// <summary>Where the new text of an edit stands in the declaration.</summary>
    public Span Inserted(TextEdit edit) =>
        new Span(edit.Span.Start, edit.Span.Start + edit.NewText.Length).Shift(-declaration.Start);

    /// <summary>Whether each error that is left after the edit was there before, outside the edit.</summary>
    public bool Repairs(TextEdit edit)
    {
        var (replaced, growth) = (edit.Span.Shift(-declaration.Start), edit.NewText.Length - edit.Span.Length);
        var known = declaration.Result.Diagnostics.Where(old => !replaced.Touches(old.Span.Start))
            .Select(old => (old.Code, old.Span.Start + (old.Span.Start > replaced.End ? growth : 0)));
        return Run(edit).Diagnostics.All(left => left.Severity is not Severity.Error || known.Contains((left.Code, left.Span.Start)));
    }

    /// <summary>Whether nothing is wrong with the new text, and there are no more errors than before around it.</summary>
    public bool Improves(TextEdit edit)
    {
        var inserted = Inserted(edit);
        var after = Run(edit).Diagnostics;
        return !after.Any(message => message.Severity is Severity.Error or Severity.Warning && inserted.Contains(message.Span))
            && after.Count(IsError) <= declaration.Result.Diagnostics.Count(message =>
                IsError(message) && !edit.Span.Contains(message.Span.Shift(declaration.Start)));

        static bool IsError(Message message) => message.Severity is Severity.Error;
    }
}
