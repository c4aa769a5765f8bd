namespace TinyLean.Kernel.Evaluation;

/// <summary>An inductive type applied to all of its parameters and indices.</summary>
internal sealed class Family(Neutral type)
{
    private readonly Value[] arguments = type.Arguments();

    public Neutral Type { get; } = type;

    public Inductive Inductive => (Inductive)((Reference)Type.Head).Constant;

    public Level[] Levels => ((Reference)Type.Head).Levels;

    public Level Sort => Inductive.Sort.Instantiate(Inductive.LevelParameters, Levels).Resolve();

    public ReadOnlySpan<Value> Parameters => arguments.AsSpan(0, Inductive.ParameterCount);

    public ReadOnlySpan<Value> Indices => arguments.AsSpan(Inductive.ParameterCount);

    public static Family? Of(Value? type) =>
        type?.WeakHead() is Neutral { Head: Reference { Constant: Inductive inductive } } neutral
        && neutral.ArgumentCount == inductive.ParameterCount + inductive.IndexCount
            ? new Family(neutral)
            : null;

    /// <summary>A constructor applied to the parameters.</summary>
    public Value Construct(Constructor constructor) => constructor.At(Levels).Apply(Parameters);

    /// <summary>The type of <see cref="Construct"/>: a function from the fields.</summary>
    public Value FieldsOf(Constructor constructor) => Typing.Instantiate(constructor.At(Levels).Type, Parameters);

    public Value? FieldType(int field, Value target)
    {
        var type = Inductive.Constructors is [var only] ? FieldsOf(only) : null;
        for (var earlier = 0; earlier < field; earlier++)
        {
            type = (type?.WeakHead() as Value.Pi)?.Instantiate(new Projected(Inductive, earlier, target));
        }

        return (type?.WeakHead() as Value.Pi)?.Domain;
    }
}
