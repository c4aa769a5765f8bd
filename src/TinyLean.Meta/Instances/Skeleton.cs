using System.Runtime.CompilerServices;

namespace TinyLean.Meta.Instances;

/// <summary>
/// The inductive types at the top of a type. No unfolding can change those, so an instance whose skeleton differs from the goal's
/// need not be tried.
/// </summary>
/// <param name="Head">Null for a function type.</param>
/// <param name="Arguments">Null where there is no inductive type.</param>
internal sealed record Skeleton(Constant? Head, Skeleton?[] Arguments)
{
    /// <summary>Enough to reach the <c>Nat</c> in <c>Decidable (@Eq Nat a b)</c>.</summary>
    private const int Depth = 3;

    private static readonly ConditionalWeakTable<Constant, StrongBox<Skeleton?>> Conclusions = [];

    /// <summary>Of a goal, only an abbreviation without arguments is unfolded, since any other could start a long computation.</summary>
    public static Skeleton? OfGoal(Value goal) => Of(goal, Depth, static type => type is Reference ? type.ReducibleHead() : type);

    public static Skeleton? OfInstance(Constant instance) => Conclusions.GetValue(instance, static constant =>
    {
        var type = constant.Type.Evaluate(Context.Empty);
        while (type.ReducibleHead() is Value.Pi pi)
        {
            type = pi.Instantiate(pi.Fresh());
        }

        return new(Of(type.ReducibleHead(), Depth, static part => Typing.SortOf(part) is { IsZero: true } ? part.WeakHead() : part.ReducibleHead()));
    }).Value;

    public static bool Clash(Skeleton? first, Skeleton? second) =>
        first is not null && second is not null
        && (first.Head != second.Head || first.Arguments.Zip(second.Arguments).Any(pair => Clash(pair.First, pair.Second)));

    private static Skeleton? Of(Value type, int depth, Func<Value, Value> unfold) => (depth > 0 ? unfold(type.Force()) : null) switch
    {
        Neutral { HeadConstant: Inductive head } family => new(head, Array.ConvertAll(family.Arguments(), argument => Of(argument, depth - 1, unfold))),
        Value.Pi => new(null, []),
        _ => null,
    };
}
