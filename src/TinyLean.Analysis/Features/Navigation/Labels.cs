namespace TinyLean.Analysis.Features.Navigation;

/// <summary>A label belongs to no one declaration, so its definition is the likeliest record type that has it.</summary>
internal static class Labels
{
    /// <summary>
    /// Looks in the definition that the record's type came from, or the record types around the cursor, and then upwards from the
    /// cursor.
    /// </summary>
    public static Place? PlaceOf(CheckedDeclaration declaration, Mention mention, Target.Label label)
    {
        var snapshot = declaration.Snapshot;
        var (name, cursor) = (label.Name, mention.Span.Start + declaration.Start);
        var enclosing = declaration.Syntax.Command.PathTo(mention.Span.Start).OfType<RecordType>().Reverse()
            .SelectMany(record => Fields(snapshot, declaration.Start, record, name)).Where(place => place.Span.End < cursor);
        var likeliest = label.Owner is { } owner && declaration.OriginOf(owner) is { } origin
            ? Fields(origin.Snapshot, origin.Index, name)
            : enclosing;
        return likeliest
            .Concat(Enumerable.Range(0, declaration.Index + 1).Reverse().SelectMany(index => Fields(snapshot, index, name)))
            .FirstOrDefault();
    }

    private static IEnumerable<Place> Fields(Snapshot snapshot, int index, string name)
    {
        var (syntax, start) = snapshot.Tree.Declarations[index];
        return syntax.Text.Contains("record", StringComparison.Ordinal)
            ? syntax.Command.DescendantsAndSelf().OfType<RecordType>().SelectMany(record => Fields(snapshot, start, record, name))
            : [];
    }

    private static IEnumerable<Place> Fields(Snapshot snapshot, int start, RecordType record, string name) =>
        record.Fields.SelectMany(field => field.Names)
            .Where(word => word.Text == name)
            .Select(word => new Place(snapshot, word.Span.Shift(start)));
}
