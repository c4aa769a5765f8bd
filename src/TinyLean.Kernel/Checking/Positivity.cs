namespace TinyLean.Kernel;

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
                var isOwn = block.Contains(inductive);
                return (!isOwn || neutral.ArgumentCount >= parameters.Length) && neutral.Arguments().Index().All(argument =>
                    argument.Index >= inductive.ParameterCount ? IsAbsent(argument.Item)
                    : isOwn ? argument.Item.WeakHead() == parameters[argument.Index]
                    : inductive.PositiveParameters[argument.Index] ? Holds(argument.Item)
                    : IsAbsent(argument.Item));
            case Neutral neutral when isTarget(neutral.Head):
                return neutral.Arguments().All(IsAbsent);
            case var other:
                return IsAbsent(other);
        }
    }

    public bool IsAbsent(Value value) => !value.Mentions(isTarget) || !value.WeakHead().Mentions(isTarget);
}
