namespace TinyLean.Kernel.Evaluation;

/// <summary>The binders of a function type, as variables that belong to no context, and what remains after them.</summary>
internal sealed record Telescope(Variable[] Variables, Value Result)
{
    public static Telescope Of(Value type)
    {
        var variables = new List<Variable>();
        for (type = type.WeakHead(); type is Value.Pi pi; type = pi.Instantiate(variables[^1]).WeakHead())
        {
            Budget.Spend();
            variables.Add(pi.Fresh());
        }

        return new([.. variables], type);
    }
}
