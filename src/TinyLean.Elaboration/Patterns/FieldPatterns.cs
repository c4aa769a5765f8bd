namespace TinyLean.Elaboration.Patterns;

/// <summary>The patterns written after a constructor, by name or by position.</summary>
/// <param name="IsExplicit">Whether the constructor is written with <c>@</c>, so that its parameters take patterns too.</param>
internal sealed record FieldPatterns(Argument[] Arguments, bool HasEllipsis = false, bool IsExplicit = false)
{
    /// <summary>
    /// The pattern for each binder of a constructor, or null after an error. Patterns are given for the explicit fields or for
    /// all fields, and their count decides which.
    /// </summary>
    public Expression?[]? Arrange(Report report, MatchProblem problem, Span span, Constructor constructor)
    {
        var written = Constructions.WrittenFields(constructor);
        var patterns = new Expression?[constructor.Arity];
        var open = Enumerable.Range(patterns.Length - written.Length, written.Length).ToList();
        Binder BinderAt(int position) => written[position - (patterns.Length - written.Length)];

        foreach (var argument in Array.FindAll(Arguments, argument => argument.Name is not null))
        {
            var name = argument.Name!;
            var index = open.FindIndex(position => BinderAt(position).Name == name.Text);
            if (index < 0)
            {
                report.Add(name.Span, Problems.UnknownField(problem.Scope, name.Text, constructor));
                return null;
            }

            report.Name(name.Span, problem.Scope, TargetOf(constructor, name.Text));
            patterns[open[index]] = argument.Value;
            open.RemoveAt(index);
        }

        var given = Array.FindAll(Arguments, argument => argument.Name is null);
        var explicitOnes = open.FindAll(position => BinderAt(position).IsExplicit);
        var fields = given.Length <= explicitOnes.Count ? explicitOnes : open;
        var positions = IsExplicit ? [.. Enumerable.Range(0, patterns.Length)] : fields;
        if (given.Length > positions.Count || (given.Length < positions.Count && !HasEllipsis))
        {
            if (!problem.IsBroken && !constructor.Type.HasUnknowns)
            {
                report.Add(span, Problems.FieldCount(constructor, explicitOnes.Count, open.Count, given.Length));
            }

            return null;
        }

        for (var index = 0; index < given.Length; index++)
        {
            patterns[positions[index]] = given[index].Value;
        }

        return patterns;
    }

    private static Target TargetOf(Constructor constructor, string field) =>
        Constructions.FindField(constructor.Inductive, field)?.Projection is { } projection
            ? new Target.Global(projection)
            : new Target.Parameter(constructor, field, ErrorValue.Instance);
}
