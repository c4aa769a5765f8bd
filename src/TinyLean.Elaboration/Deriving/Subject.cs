namespace TinyLean.Elaboration.Deriving;

/// <summary>A type to derive an instance for, as a deriver needs to see it.</summary>
internal sealed class Subject
{
    public Subject(Inductive type, Level[] levels)
    {
        Type = type;
        Head = type.At(levels);
        Context = Context.Empty.Enter(Head.Type).Context;
        Variants = Array.ConvertAll(type.Constructors, constructor => Variant.Of(constructor, levels));
    }

    public Inductive Type { get; }

    public Reference Head { get; }

    /// <summary>The parameters and indices.</summary>
    public Context Context { get; }

    public Variant[] Variants { get; }

    public bool IsEnumeration =>
        Context.Depth == 0 && Variants.Length > 1 && Array.TrueForAll(Variants, variant => variant.Parts.Length == 0);

    /// <summary>
    /// The arguments that are types or families of types, and that no constructor fixes. They need instances too.
    /// </summary>
    public IEnumerable<Variable> TypeArguments => Context.Variables().Where(argument =>
        Telescope.Of(argument.Type).Result is Value.Sort { Level.IsZero: false }
        && Array.TrueForAll(Variants, variant => variant.Result.ElementAtOrDefault(argument.Level) is Variable));
}

/// <summary>A constructor, with its fields and the arguments of the type that it builds.</summary>
internal sealed record Variant(Constructor Constructor, Part[] Parts, Value[] Result)
{
    public static Variant Of(Constructor constructor, Level[] levels)
    {
        var (context, result) = Context.Empty.Enter(constructor.At(levels).Type, constructor.Arity);
        var (fields, arguments) =
            (context.Variables(Math.Min(constructor.Inductive.ParameterCount, context.Depth)),
                (result.WeakHead() as Neutral)?.Arguments() ?? []);
        var parts = fields.Select((field, index) => new Part(field, index)
        {
            IsForced = Array.Exists(arguments, argument => Forces(argument, field)),
            IsProof = Typing.IsProposition(field.Type),
            Recursion = Family.Of(field.Type)?.Inductive is { } type && constructor.Inductive.Block.Contains(type) ? type : null,
            Mentions = constructor.RecursiveFields[index]
                ? Array.FindAll(constructor.Inductive.Block, member => field.Type.Mentions(head => head.HeadConstant == member))
                : [],
        });
        return new(constructor, [.. parts], arguments);
    }

    private static bool Forces(Value index, Variable field) =>
        index.WeakHead() is var head
            && (head == field || (head is not Value.Literal && head.AsConstructor(out var parts) is not null
                && Array.Exists(parts, part => Forces(part, field))));
}

/// <summary>A field of a constructor.</summary>
internal sealed record Part(Variable Variable, int Position)
{
    /// <summary>Whether the indices determine it, so that two values of one type cannot differ in it.</summary>
    public bool IsForced { get; init; }

    public bool IsProof { get; init; }

    /// <summary>Its type, if that is one of the block's.</summary>
    public Inductive? Recursion { get; init; }

    /// <summary>The block's types that occur anywhere in its type.</summary>
    public Inductive[] Mentions { get; init; } = [];

    public bool IsNested => Recursion is null && Mentions.Length > 0 && !IsProof;

    public bool IsType => Telescope.Of(Variable.Type).Result is Value.Sort;
}
