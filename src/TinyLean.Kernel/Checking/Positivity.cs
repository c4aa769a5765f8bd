namespace TinyLean.Kernel.Checking;

/// <summary>
/// Strict positivity of some heads in a field's type: they occur only as its result, or nested in a parameter of another
/// type that is itself strictly positive there. The heads are the types being declared, or one of their parameters.
/// </summary>
internal sealed class Positivity(Inductive[] block, Variable[] parameters, Func<Neutral, bool> isTarget)
{
    public bool Holds(Value type)
    {
        if (!type.Mentions(isTarget))
        {
            return true;
        }

        switch (type.WeakHead())
        {
            case Value.Closure closure:
                return IsAbsent(closure.Domain) && Holds(closure.Instantiate(closure.Fresh()));
            case Neutral { Head: Reference { Constant: Inductive inductive } } neutral:
                return HoldsInArguments(inductive, neutral.Arguments());
            case Neutral neutral when isTarget(neutral.Head):
                return neutral.Arguments().All(IsAbsent);
            case var other:
                return IsAbsent(other);
        }
    }

    public bool IsAbsent(Value value) => !value.Mentions(isTarget) || !value.WeakHead().Mentions(isTarget);

    /// <summary>A type of the block takes its parameters unchanged; another may nest a head only where it is positive.</summary>
    private bool HoldsInArguments(Inductive inductive, Value[] arguments)
    {
        var isOwn = block.Contains(inductive);
        return (!isOwn || arguments.Length >= parameters.Length) && Enumerable.Range(0, arguments.Length).All(HoldsAt);

        bool HoldsAt(int index) => arguments[index] switch
        {
            var argument when index >= inductive.ParameterCount => IsAbsent(argument),
            var argument when isOwn => argument.WeakHead() == parameters[index],
            var argument when inductive.PositiveParameters[index] => Holds(argument),
            var argument => IsAbsent(argument),
        };
    }
}
