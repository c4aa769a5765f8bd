namespace TinyLean.Runtime.Primitives;

internal static class ArrayPrimitives
{
    public static Primitive OfList { get; } = Primitive.Of(list => Datum.Of(PersistentArray.Of(list.ListItems())));

    public static Primitive ToList { get; } = Primitive.Of(array => Datum.List(array.Array.Items()));

    public static Dictionary<string, Primitive> All { get; } = new()
    {
        ["Array.size"] = new((arguments, _) => new(arguments[0].Array.Count)),
        ["Array.getInternal"] = new((arguments, _) => arguments[0].Array[Within(arguments[0], arguments[1])]),
        ["Array.set"] = new((arguments, _) => Datum.Of(arguments[0].Array.Set(Within(arguments[0], arguments[1]), arguments[2]))),
        ["Array.push"] = new((arguments, _) => Datum.Of(arguments[0].Array.Push(arguments[1]))),
        ["Array.pop"] = Primitive.Of(array => Datum.Of(array.Array.Pop())),
        ["Array.replicate"] = Primitive.Of((count, item) => Datum.Of(PersistentArray.Replicate(count.Index, item))),
        ["Array.append"] = Primitive.Of((left, right) =>
            Datum.Of(right.Array.Items().Aggregate(left.Array, (array, item) => array.Push(item)))),
        ["Array.extract"] = Primitive.Of((array, start, stop) => Datum.Of(PersistentArray.Of(array.Array.Items(start.Index, stop.Index)))),
    };

    /// <summary>The proof of the bound is erased, and may have been <c>sorry</c>.</summary>
    private static int Within(Datum array, Datum index) => index.Index < array.Array.Count
        ? index.Index
        : throw new EvaluationException("cannot evaluate: an index is out of bounds, so the proof of its bound is false");
}
