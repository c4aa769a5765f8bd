namespace TinyLean.Kernel.Tests;

/// <summary>
/// Makes a random type in a given sort, and a random recursive function from two of its values and an equation between such values
/// to <c>False</c>. The function may assume that all values of the type are equal. A seed gives the same shapes in every sort.
/// </summary>
internal sealed class RecursionGenerator
{
    private readonly Random random;
    private readonly Level sort;
    private readonly Inductive type;
    private readonly Func<Core[], Core> left;
    private readonly Func<Core[], Core> right;

    public RecursionGenerator(int seed, Level sort)
    {
        (random, this.sort) = (new(seed), sort);
        int[] fields = [.. Enumerable.Range(0, random.Next(1, 3)).Select(_ => random.Next(3))];
        type = Data(Sort(sort), 0, self => [.. fields.Select(count => Arrow([.. Enumerable.Repeat(self, count + 1)]))]).Constant;
        (left, right) = (Value(2, 1), Value(2, 1));
    }

    /// <summary>Whether the type has a closed value.</summary>
    public bool IsInhabited => type.Constructors.Any(constructor => constructor.FieldCount == 0);

    private Core Self => Instance(type);

    private Core Signature => Pi(Self, a => Pi(Self, b => Arrow(Equal(left([a, b]), right([a, b])), False)));

    public Certificate Declare()
    {
        var arms = new List<Func<Core, Core, Core>>();
        var tree = Tree([0, 1], 3, arms, depth: 2);
        var same = Pi(Self, a => Pi(Self, b => Equal(a, b)));
        return Recurse(Arrow(same, Signature), self => Fun(same, equate => Fun(Self, a => Fun(Self, b =>
            Fun(Equal(left([a, b]), right([a, b])), h => Match(Signature, [a, b, h], tree, [.. arms.Select(arm => arm(self, equate))]))))));
    }

    private static Core Bind(Core domain, int count, Func<Core[], Core> body) =>
        count == 0 ? body([]) : Fun(domain, first => Bind(domain, count - 1, rest => body([first, .. rest])));

    private Core Instance(Constant constant) => new Term.Global(constant, constant.LevelParameters is [] ? [] : [U]);

    private Core Equal(Core first, Core second) => ((Core)new Term.Global(Equality, sort))[Self, first, second];

    /// <summary>A value built from some variables.</summary>
    private Func<Core[], Core> Value(int variables, int depth)
    {
        var (index, constructor) = (random.Next(variables), type.Constructors[random.Next(type.Constructors.Length)]);
        var fields = depth > 0 && random.Next(3) == 0 ? Enumerable.Range(0, constructor.FieldCount).Select(_ => Value(variables, depth - 1)).ToArray() : null;
        return scope => fields is null ? scope[index] : Instance(constructor)[[.. fields.Select(field => field(scope))]];
    }

    /// <param name="values">The slots that hold values of the type. The equation is in slot 2.</param>
    private CaseTree Tree(int[] values, int slots, List<Func<Core, Core, Core>> arms, int depth)
    {
        switch (depth > 0 ? random.Next(4) : 0)
        {
            case 0:
                var (first, second) = (Value(values.Length, 1), Value(values.Length, 1));
                arms.Add((self, equate) => Bind(Self, values.Length, scope => (Core[])[first(scope), second(scope)] is var next
                    ? self[equate, next[0], next[1], equate[left(next), right(next)]]
                    : self));
                return Leaf(arms.Count - 1, values);
            case 1:
                return Split(values[random.Next(values.Length)], type, [.. type.Constructors.Select(constructor => random.Next(8) == 0
                    ? null
                    : Tree([.. values, .. Enumerable.Range(slots, constructor.FieldCount)], slots + constructor.FieldCount, arms, depth - 1))]);
            default:
                return Split(2, Equality, random.Next(4) == 0 ? null : Tree(values, slots, arms, depth - 1));
        }
    }
}
