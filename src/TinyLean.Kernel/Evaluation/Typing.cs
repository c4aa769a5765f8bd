namespace TinyLean.Kernel.Evaluation;

/// <summary>Recovers the types of values that are already known to be well typed. Null means that there is no telling.</summary>
internal static class Typing
{
    /// <summary>The type of any value but a lambda, which callers eta-expand first.</summary>
    public static Value? TypeOf(Value value)
    {
        Budget.Spend();
        return value switch
        {
            Variable variable => variable.Type,
            Reference reference => reference.Type,
            Applied applied => (TypeOf(applied.Function)?.WeakHead() as Value.Pi)?.Instantiate(applied.Argument),
            Projected projected => Family.Of(TypeOf(projected.Target))?.FieldType(projected.Field, projected.Target),
            Selection selection => Instantiate(selection.Motive, selection.Discriminants),
            Unknown unknown => unknown.Type,
            Value.Literal literal => literal.Type.At(),
            Text text => text.Type.At(),
            Value.Sort sort => new Value.Sort(sort.Level.Plus(1)),
            Value.Pi pi when SortOf(pi.Domain) is { } domain && SortOf(pi.Instantiate(pi.Fresh())) is { } codomain =>
                new Value.Sort(Level.ImpredicativeMax(domain, codomain)),
            _ => null,
        };
    }

    public static Level? SortOf(Value? type) => type is null ? null : (TypeOf(type)?.WeakHead() as Value.Sort)?.Level.Resolve();

    public static bool IsProposition(Value? type)
    {
        while (type is Value.Pi pi)
        {
            type = pi.Instantiate(pi.Fresh());
        }

        return SortOf(type)?.IsZero == true;
    }

    /// <summary>Whether all values of a type are equal: it is a proposition, or a structure of such types.</summary>
    public static bool HasOneValueAtMost(Value? type)
    {
        if (type is null)
        {
            return false;
        }

        if (IsProposition(type))
        {
            return true;
        }

        if (type.WeakHead() is Value.Pi pi)
        {
            return HasOneValueAtMost(pi.Instantiate(pi.Fresh()));
        }

        var value = new Variable(Binder.Anonymous, type, -1);
        return Family.Of(type) is { Inductive: { HasEta: true, Constructors: [var only] } } family
            && Enumerable.Range(0, only.FieldCount).All(field => HasOneValueAtMost(family.FieldType(field, value)));
    }

    /// <summary>Whether the last argument of an application is ignored when terms are compared.</summary>
    public static bool IgnoresArgument(Applied applied) =>
        TypeOf(applied.Function)?.WeakHead() is Value.Pi { Binder.IsIrrelevant: true };

    /// <summary>The type of the result of a function of this type, given these arguments.</summary>
    public static Value Instantiate(Value type, ReadOnlySpan<Value> arguments)
    {
        foreach (var argument in arguments)
        {
            type = (type.WeakHead() as Value.Pi)?.Instantiate(argument) ?? ErrorValue.Instance;
        }

        return type;
    }
}
