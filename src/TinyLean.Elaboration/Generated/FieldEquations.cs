namespace TinyLean.Elaboration.Generated;

/// <summary>Equations between the fields of two values, and how to prove and use them.</summary>
internal sealed class FieldEquations(Globals globals)
{
    public Value Constant(string name, params Level[] levels) => globals.Prelude(name)!.At(levels);

    /// <summary><c>=</c>, or <c>≍</c> where the types differ.</summary>
    public Value Between(Value left, Value right)
    {
        var (first, second) = (Typing.TypeOf(left) ?? ErrorValue.Instance, Typing.TypeOf(right) ?? ErrorValue.Instance);
        var level = Typing.SortOf(first) ?? Level.One;
        return new Conversion().Equal(first, second)
            ? Constant(Known.Eq, level).Apply([first, left, right])
            : Constant(Known.HEq, level).Apply([first, left, second, right]);
    }

    public Value Conjunction(IEnumerable<Value> claims) =>
        claims.Reverse().Aggregate((rest, claim) => Constant(Known.And).Apply([claim, rest]));

    /// <summary>Proves a conjunction of equations, once each right side is known to be its left side.</summary>
    public Value Reflexivity(Value claim) => claim.AsApplicationOf(Known.And, 2) is [var first, var rest]
        ? Constant(Known.AndIntro).Apply([Reflexive(first), Reflexive(rest), Reflexivity(first), Reflexivity(rest)])
        : Family.Of(claim) is { } equation ? equation.Construct(equation.Inductive.Constructors[0]) : ErrorValue.Instance;

    /// <summary>The split that substitutes along the equation in a slot.</summary>
    public static CaseTree Substitution(int slot, Value equation, CaseTree rest) =>
        new CaseTree.Split(slot, (Inductive)equation.HeadConstant!, [rest]);

    /// <summary>The splits that substitute along each equation of a conjunction, and then choose the only arm.</summary>
    /// <param name="slots">The number of slots in use.</param>
    public static CaseTree Substitutions(int slot, int slots, Value claim) =>
        Substitution(slot, claim, claim.AsApplicationOf(Known.And, 2) is [var first, var rest]
        ? Substitution(slots, first, Substitutions(slot: slots + 1, slots + 2, rest))
        : new CaseTree.Leaf(0, []));

    private Value Reflexive(Value claim) => Typing.TypeOf(Reflexivity(claim)) ?? ErrorValue.Instance;
}
