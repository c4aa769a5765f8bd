using System.Runtime.CompilerServices;

namespace TinyLean.Meta.Instances;

/// <summary>
/// The inductive types at the top of a type. No unfolding can change those, so an instance whose skeleton differs from the goal's
/// need not be tried.
/// </summary>
/// <param name="Arguments">Null where there is no inductive type.</param>
internal sealed record Skeleton(Constant Head, Skeleton?[] Arguments)
{
    /// <summary>Enough to reach the <c>Nat</c> in <c>Decidable (@Eq Nat a b)</c>.</summary>
    private const int Depth = 3;

    private static readonly ConditionalWeakTable<Constant, StrongBox<Skeleton?>> Conclusions = [];

    public static Skeleton? Of(Value type, int depth = Depth) =>
        depth > 0 && type.Force() is Neutral written && Unabbreviated(written) is Neutral { HeadConstant: Inductive head } family
            ? new(head, Array.ConvertAll(family.Arguments(), argument => Of(argument, depth - 1)))
            : null;

    public static Skeleton? OfInstance(Constant instance) => Conclusions.GetValue(instance, static constant =>
    {
        var type = constant.Type.Evaluate(Context.Empty);
        while (type.ReducibleHead() is Value.Pi pi)
        {
            type = pi.Instantiate(pi.Fresh());
        }

        return new(Of(type.ReducibleHead()));
    }).Value;

    public static bool Clash(Skeleton? first, Skeleton? second) =>
        first is not null && second is not null
        && (first.Head != second.Head || first.Arguments.Zip(second.Arguments).Any(pair => Clash(pair.First, pair.Second)));

    /// <summary>Only an abbreviation without arguments is unfolded, since any other could start a long computation.</summary>
    private static Value Unabbreviated(Neutral type) => type is Reference ? type.ReducibleHead() : type;
}
