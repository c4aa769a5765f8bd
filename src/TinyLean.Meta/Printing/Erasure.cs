namespace TinyLean.Meta.Printing;

/// <summary>Tells the values that carry no data, proofs and types, from the rest.</summary>
internal static class Erasure
{
    public static bool IsProof(Value value) => Typing.IsProposition(ResultType(value));

    /// <summary>Whether the value is a type, or a function that gives types.</summary>
    public static bool IsType(Value value) => IsKind(ResultType(value));

    /// <summary>Whether the values of this type are types, or functions that give types.</summary>
    public static bool IsKind(Value? type) => type is not null && Telescope.Of(type).Result is Value.Sort;

    private static Value? ResultType(Value value)
    {
        while (value is Value.Lambda lambda)
        {
            value = lambda.Instantiate(lambda.Fresh());
        }

        return Typing.TypeOf(value);
    }
}
