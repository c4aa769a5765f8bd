using System.Runtime.CompilerServices;

namespace TinyLean.Runtime.Primitives;

internal static class ArrayPrimitives
{
    public static Primitive OfList { get; } =
        Primitive.Of(list => Fresh(PersistentArray.Of(list.ListItems()))) with { ArrayUse = ArrayUse.Creates };

    public static Primitive ToList { get; } = Primitive.Of(array => Datum.List(array.Array.Items())) with { ArrayUse = ArrayUse.Reads };

    public static Dictionary<string, Primitive> All { get; } = new()
    {
        ["Array.size"] = Primitive.Of(Size) with { ArrayUse = ArrayUse.Reads },
        ["Array.getInternal"] = Primitive.Of(Get) with { ArrayUse = ArrayUse.Reads },
        ["Array.set"] = Updating((arguments, _) => Set(arguments[0], arguments[1], arguments[2], isOwned: false), Set),
        ["Array.push"] = Updating((arguments, _) => Push(arguments[0], arguments[1], isOwned: false), Push),
        ["Array.pop"] = Updating((arguments, _) => Pop(arguments[0], isOwned: false), Pop),
        ["Array.replicate"] =
            Primitive.Of((count, item) => Fresh(PersistentArray.Replicate(count.Index, item))) with { ArrayUse = ArrayUse.Creates },
        ["Array.append"] = Primitive.Of((left, right) =>
            Datum.Of(right.Array.Items().Aggregate(left.Array, (array, item) => array.Push(item)))),
        ["Array.extract"] = Primitive.Of((array, start, stop) => Datum.Of(PersistentArray.Of(array.Array.Items(start.Index, stop.Index))))
            with
        { ArrayUse = ArrayUse.Reads },
    };

    private static Primitive Updating(PrimitiveBody run, Delegate direct) => new(run) { Direct = direct, ArrayUse = ArrayUse.Updates };

    private static Datum Fresh(PersistentArray array) => new(1, array);

    private static Datum Successor(PersistentArray array, PersistentArray next) => new(next.SharesWith(array) ? 0 : 1, next);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Datum Size(Datum array) => new(array.Array.Count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Datum Get(Datum array, Datum index) => array.Array[Within(array.Array, index)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Datum Set(Datum array, Datum index, Datum item, bool isOwned) => isOwned
        ? Fresh(array.Array.Overwrite(Within(array.Array, index), item))
        : Successor(array.Array, array.Array.Set(Within(array.Array, index), item));

    private static Datum Push(Datum array, Datum item, bool isOwned) =>
        isOwned ? Fresh(array.Array.Extend(item)) : Successor(array.Array, array.Array.Push(item));

    private static Datum Pop(Datum array, bool isOwned) => new(isOwned ? 1 : 0, array.Array.Pop());

    /// <summary>The proof of the bound is erased, and may have been <c>sorry</c>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Within(PersistentArray array, Datum index) =>
        index.IsSmall && (ulong)index.Number < (ulong)array.Count ? (int)index.Number : throw OutOfBounds();

    private static EvaluationException OutOfBounds() =>
        new("cannot evaluate: an index is out of bounds, so the proof of its bound is false");
}
