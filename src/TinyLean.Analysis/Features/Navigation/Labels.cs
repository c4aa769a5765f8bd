namespace TinyLean.Analysis;

/// <summary>A label belongs to no one declaration, so its definition is the likeliest record type that has it.</summary>
internal static class Labels
{
    /// <summary>Looks in the definitions that the record's type unfolds through, and then upwards from the cursor.</summary>
    public static Place? PlaceOf(CheckedDeclaration declaration, Mention mention, string name)
    {
        var snapshot = declaration.Snapshot;
        var subject = declaration.Result.Innermost<MemberFact>(fact => fact.Span.Contains(mention.Span))?.Subject;
        var origins = (subject is null ? [] : Facts.Unfoldings(subject))
            .Select(type => type.HeadConstant is { IsFromPrelude: false } constant ? declaration.OriginOf(constant) : null)
            .OfType<Origin>();
        return origins.SelectMany(origin => Fields(origin.Snapshot, origin.Index, name))
            .Concat(Enumerable.Range(0, declaration.Index + 1).Reverse().SelectMany(index => Fields(snapshot, index, name)))
            .FirstOrDefault();
    }

    private static IEnumerable<Place> Fields(Snapshot snapshot, int index, string name)
    {
        var (syntax, start) = snapshot.Tree.Declarations[index];
        return !syntax.Text.Contains("record", StringComparison.Ordinal) ? [] :
            from record in syntax.Command.DescendantsAndSelf().OfType<RecordType>()
            from word in record.Fields.SelectMany(field => field.Names)
            where word.Text == name
            select new Place(snapshot, word.Span.Shift(start));
    }
}
