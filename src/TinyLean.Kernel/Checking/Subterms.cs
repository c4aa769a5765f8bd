namespace TinyLean.Kernel.Checking;

/// <summary>
/// The order in which recursion must descend. Data is measured by its own depth. All proofs of a proposition are equal, so a
/// proof is measured by the shallowest derivation of the proposition that it is used for.
/// </summary>
internal static class Subterms
{
    public static Size Compare(Context context, Value argument, Value whole) =>
        IsPart(argument, whole) ? Size.Smaller
        : AreSame(argument, whole) ? Size.Same
        : IsProvedSmaller(context, argument, whole) ? Size.Smaller
        : Size.Unknown;

    /// <summary>
    /// Whether a value still has its size when it is used at this type. A proof does not if it was cast: <c>propext</c> equates
    /// propositions whose derivations differ in depth.
    /// </summary>
    public static bool KeepsSize(Value value, Value type) =>
        Family.Of(type)?.Inductive.Sort.IsNeverZero == true
            || (Typing.TypeOf(value.WeakHead()) is { } own && new Conversion().Equal(own, type));

    /// <summary>
    /// Whether the argument is a field of the whole, at any depth, or such a field applied to something. In a proof only the
    /// premises count: impredicativity lets any other field, or a part of it, be applied to give back the whole.
    /// </summary>
    private static bool IsPart(Value argument, Value whole)
    {
        Budget.Spend();
        whole = whole.WeakHead();
        if (whole is Value.Literal literal)
        {
            return Arithmetic.NumberOf(argument) < literal.Number;
        }

        return whole.AsConstructor(out var fields) is { } constructor && fields.Index().Any(field =>
            (constructor.Inductive.Sort.IsNeverZero || IsPremise(constructor, field.Index))
            && (AreSame(argument, field.Item) || IsApplicationOf(argument, field.Item) || IsPart(argument, field.Item)));
    }

    /// <summary>Whether a field, as declared, concludes in a type of the constructor's own block.</summary>
    private static bool IsPremise(Constructor constructor, int field)
    {
        var owner = constructor.Inductive;
        var declared = Telescope.Of(constructor.Type.Evaluate(Context.Empty)).Variables[owner.ParameterCount + field];
        return Family.Of(Telescope.Of(declared.Type).Result) is { } conclusion && owner.Block.Contains(conclusion.Inductive);
    }

    private static bool IsApplicationOf(Value argument, Value field) =>
        argument.WeakHead() is Applied { Head: Variable function } && field.WeakHead() == function;

    /// <summary>Structural equality. Conversion would not do, since it identifies all proofs.</summary>
    private static bool AreSame(Value left, Value right)
    {
        Budget.Spend();
        (left, right) = (left.WeakHead(), right.WeakHead());
        return left == right || (left, right) switch
        {
            (Value.Literal literal, _) => Arithmetic.Compare(right, literal.Number) == true,
            (_, Value.Literal literal) => Arithmetic.Compare(left, literal.Number) == true,
            _ => left.AsConstructor(out var leftFields) is { } constructor
                && right.AsConstructor(out var rightFields) == constructor
                && leftFields.Zip(rightFields).All(pair => AreSame(pair.First, pair.Second))
                && Typing.TypeOf(right) is { } type && KeepsSize(left, type),
        };
    }

    /// <summary>Whether a hypothesis in scope says that one natural number is less than the other.</summary>
    private static bool IsProvedSmaller(Context context, Value argument, Value whole) => context.Variables().Any(hypothesis =>
        Family.Of(hypothesis.Type) is { Inductive.IsNaturalOrder: true, Parameters: [var lower], Indices: [var upper] }
        && AreSame(upper, whole) && Family.Of(Typing.TypeOf(argument)) is { Inductive.IsNatural: true }
        && lower.WeakHead().AsConstructor(out var fields) is not null && fields is [var smaller]
        && new Conversion().Equal(smaller, argument));
}
