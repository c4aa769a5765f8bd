using System.Collections.Immutable;

namespace TinyLean.Runtime.Native;

/// <summary>
/// What is known of all the values that a variable takes. The shapes form a lattice: nothing, then a few known constructors with
/// the shapes of their fields or else any machine word, then any value, then any value that may be an array which nothing else refers to.
/// </summary>
internal sealed class Shape
{
    /// <summary>Beyond this many parts, a value is not worth keeping in local variables.</summary>
    private const int Largest = 64;

    private Shape(ImmutableSortedDictionary<long, Shape[]>? constructors) =>
        (Constructors, Size) = (constructors, 1 + (constructors?.Values.Sum(SizeOf) ?? 0));

    public static Shape Nothing { get; } = new(ImmutableSortedDictionary<long, Shape[]>.Empty);

    public static Shape Word { get; } = new(null);

    public static Shape Any { get; } = new(null);

    public static Shape Ownable { get; } = new(null);

    /// <summary>The fields of each constructor, by its index. Null if any value is possible.</summary>
    public ImmutableSortedDictionary<long, Shape[]>? Constructors { get; }

    /// <summary>A constructor without fields is just its index.</summary>
    public bool IsWord => this == Word || Constructors?.Values.All(fields => fields.Length == 0) == true;

    private int Size { get; }

    public static Shape Of(long constructor, Shape[] fields) => Bounded(Nothing.Constructors!.Add(constructor, fields));

    public static Shape Of(Datum literal, int depth = 0) => literal.Reference switch
    {
        null => Of(literal.Number, []),
        Datum[] fields when depth < 8 && fields.Length < 8 => Of(literal.Number, Array.ConvertAll(fields, part => Of(part, depth + 1))),
        _ => Any,
    };

    public Shape Field(int constructor, int index) =>
        Constructors is null ? Any
        : !Constructors.TryGetValue(constructor, out var fields) ? Nothing
        : fields.ElementAtOrDefault(index) ?? Of(default(Datum));

    /// <summary>The least shape above both. It is this very object if the other adds nothing.</summary>
    public Shape Join(Shape other)
    {
        if (Constructors is null || other.Constructors is null)
        {
            return this == Ownable || other == Ownable ? Ownable : IsWord && other.IsWord ? Word : Any;
        }

        var joined = Constructors;
        foreach (var (constructor, theirs) in other.Constructors)
        {
            var ours = joined.GetValueOrDefault(constructor);
            if (ours is not null && ours.Length != theirs.Length)
            {
                return Any;
            }

            var fields = ours is null ? theirs : [.. ours.Zip(theirs, (first, second) => first.Join(second))];
            joined = ours?.SequenceEqual(fields) == true ? joined : joined.SetItem(constructor, fields);
        }

        return joined == Constructors ? this : Bounded(joined);
    }

    private static int SizeOf(Shape[] fields) => fields.Sum(field => field.Size);

    private static Shape Bounded(ImmutableSortedDictionary<long, Shape[]> constructors) =>
        new Shape(constructors) is var shape && shape.Size <= Largest ? shape : shape.IsWord ? Word : Any;
}
