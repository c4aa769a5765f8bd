namespace TinyLean.Runtime.Primitives;

/// <summary>Ties names of the prelude to primitives. Each family is built only when a name asks for it.</summary>
internal static class PrimitiveTable
{
    public static IEnumerable<string> AllNames =>
        new[] { NumberPrimitives.All, WordPrimitives.All, FloatPrimitives.All, TextPrimitives.All, ArrayPrimitives.All, EffectPrimitives.All, QuotationPrimitives.All }
            .SelectMany(family => family.Keys);

    public static Primitive? Find(string name) => (name.Split('.')[0] switch
    {
        "Nat" or "Int" => NumberPrimitives.All,
        "UInt32" or "UInt64" or "USize" or "mixHash" => WordPrimitives.All,
        "Float" => FloatPrimitives.All,
        "String" => TextPrimitives.All,
        "Array" => ArrayPrimitives.All,
        "Lean" => QuotationPrimitives.All,
        "Host" => EffectPrimitives.All,
        _ => null,
    })?.GetValueOrDefault(name);
}
