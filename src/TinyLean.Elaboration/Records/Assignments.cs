namespace TinyLean.Elaboration.Records;

/// <summary>
/// The <c>label := value</c> of a literal, a patch or a pattern, which are written in any order and taken in the fields'.
/// </summary>
internal sealed class Assignments(Elaborator elaborator, Scope scope, FieldList list, FieldAssignment[] written)
{
    private readonly List<FieldAssignment> unused = [.. written.Where(assignment => !assignment.Name.IsMissing)];

    public IEnumerable<string> Labels =>
        written.Where(assignment => !assignment.Name.IsMissing).Select(assignment => assignment.Name.Text);

    /// <summary>Each label that is unknown or repeated, once every field has been asked for.</summary>
    public IEnumerable<(Span Span, Problem Problem)> Mistakes => unused.Select(assignment => assignment.Name).Select(name =>
        (name.Span, list.Has(name.Text) ? Problems.Repeated(name.Text) : RecordProblems.UnknownLabel(scope, list, name.Text)));

    public Expression? Take(Scope inner, Slot slot)
    {
        if (unused.FindIndex(assignment => assignment.Name.Text == slot.Label) is not (>= 0 and var index))
        {
            return null;
        }

        var given = unused[index];
        unused.RemoveAt(index);
        elaborator.Report.Name(given.Name.Span, inner, list.TargetOf(slot.Label, slot.Type));
        return SyntaxBuilder.Function(given.Binders, given.Value);
    }

    /// <summary>
    /// Reports the mistakes, and says whether there are any. Their values are read only for the facts that they leave.
    /// </summary>
    public bool RejectUnused()
    {
        var mark = elaborator.Report.Now;
        foreach (var assignment in unused)
        {
            elaborator.Terms.Check(scope, SyntaxBuilder.Function(assignment.Binders, assignment.Value), ErrorValue.Instance);
            elaborator.Report.Silence(mark);
        }

        foreach (var (span, problem) in Mistakes)
        {
            elaborator.Report.Add(span, problem);
        }

        return unused.Count > 0;
    }
}
