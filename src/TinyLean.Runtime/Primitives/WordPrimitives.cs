using System.Runtime.CompilerServices;

namespace TinyLean.Runtime.Primitives;

/// <summary>A <c>UInt64</c> or a <c>USize</c> is a machine word. The narrower types are the numbers that they stand for.</summary>
internal static class WordPrimitives
{
    public static Primitive OfNatural { get; } = Primitive.Of(
        [MethodImpl(MethodImplOptions.AggressiveInlining)] (number) => number.IsSmall ? number : LowestBits(number), folds: true);

    public static Primitive ToNatural { get; } =
        Primitive.Of(
        [MethodImpl(MethodImplOptions.AggressiveInlining)] (word) => word.Number >= 0 ? word : Unsigned(word), folds: true);

    public static Dictionary<string, Primitive> All => field ??= Build();

    private static Dictionary<string, Primitive> Build()
    {
        var all = new Dictionary<string, Primitive>
        {
            ["mixHash"] = Binary((left, right) => new((long)Murmur.Mix((ulong)left.Number, (ulong)right.Number))),
            ["UInt32.mul"] = Binary((left, right) => new((uint)(left.Number * right.Number))),
        };
        foreach (var type in (string[])["UInt64", "USize"])
        {
            all[$"{type}.ofNat"] = OfNatural;
            all[$"{type}.add"] = Binary((left, right) => new(left.Number + right.Number));
            all[$"{type}.sub"] = Binary((left, right) => new(left.Number - right.Number));
            all[$"{type}.mul"] = Binary((left, right) => new(left.Number * right.Number));
            all[$"{type}.div"] = Binary(Divide);
            all[$"{type}.mod"] = Binary(Modulo);
            all[$"{type}.land"] = Binary((left, right) => new(left.Number & right.Number));
            all[$"{type}.lor"] = Binary((left, right) => new(left.Number | right.Number));
            all[$"{type}.xor"] = Binary((left, right) => new(left.Number ^ right.Number));
            all[$"{type}.shiftLeft"] = Binary((left, right) => new(left.Number << (int)right.Number));
            all[$"{type}.shiftRight"] = Binary((left, right) => new(left.Number >>> (int)right.Number));
            all[$"{type}.neg"] = Primitive.Of(word => new(-word.Number), folds: true);
            all[$"{type}.complement"] = Primitive.Of(word => new(~word.Number), folds: true);
            all[$"{type}.decEq"] = Binary((left, right) => Datum.Of(left.Number == right.Number));
            all[$"{type}.decLt"] = Binary((left, right) => Datum.Of((ulong)left.Number < (ulong)right.Number));
            all[$"{type}.decLe"] = Binary((left, right) => Datum.Of((ulong)left.Number <= (ulong)right.Number));
        }

        return all;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Datum Divide(Datum left, Datum right) => right.Number == 0 ? right : new((long)((ulong)left.Number / (ulong)right.Number));

    /// <summary>Hash tables have a power of two of buckets, which needs no division.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Datum Modulo(Datum left, Datum right) =>
        new((right.Number & (right.Number - 1)) == 0 ? left.Number & (right.Number - 1) : (long)((ulong)left.Number % (ulong)right.Number));

    private static Datum LowestBits(Datum number) => new((long)(ulong)(number.Integer & ulong.MaxValue));

    private static Datum Unsigned(Datum word) => Datum.Of((ulong)word.Number);

    private static Primitive Binary(Func<Datum, Datum, Datum> run) => Primitive.Of(run, folds: true);
}
