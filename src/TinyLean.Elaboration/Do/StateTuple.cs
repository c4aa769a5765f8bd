namespace TinyLean.Elaboration.Do;

/// <summary>
/// The nested pairs in which a loop or a <c>try</c> passes on the variables that it reassigns, after any values of its own.
/// </summary>
internal sealed class StateTuple
{
    private readonly MonadicCode code;
    private readonly MutableVariable[] variables;
    private readonly Value[] types;

    /// <summary>The type of the components from each index on.</summary>
    private readonly Value[] tails;

    public StateTuple(MonadicCode code, Scope scope, Span span, Value[] leading, MutableVariable[] variables)
    {
        (this.code, this.variables) = (code, variables);
        types = [.. leading, .. variables.Select(variable => variable.In(scope).Type)];
        tails = [.. types];
        for (var index = types.Length - 2; index >= 0; index--)
        {
            tails[index] = code.Call(scope, Known.MProd, span).With(types[index], tails[index + 1]).Value;
        }
    }

    public Value Type => tails is [var all, ..] ? all : code.Unit;

    /// <summary>The given values, and those that the variables have in the scope.</summary>
    public Term Pack(Scope scope, params ReadOnlySpan<Term> leading)
    {
        Term[] parts = [.. leading, .. variables.Select(variable => scope.Quote(variable.In(scope).Value))];
        var tuple = parts is [.., var last] ? last : code.UnitValue;
        for (var index = parts.Length - 2; index >= 0; index--)
        {
            tuple = MonadicCode.Construct(scope, tails[index], 0, parts[index], tuple);
        }

        return tuple;
    }

    /// <summary>Binds the variables anew to their components, and builds a body that is given the leading ones.</summary>
    public Term Unpack(Scope scope, Value tuple, Func<Scope, Value[], Term> body)
    {
        var parts = new Value[types.Length];
        for (var index = 0; index < parts.Length; index++)
        {
            (parts[index], tuple) = index + 1 == parts.Length ? (tuple, tuple) : (Part(Known.MProdFst), Part(Known.MProdSnd));

            Value Part(string name) => code.Call(scope, name).With(types[index], tails[index + 1]).Value.Apply(tuple);
        }

        var leading = parts.Length - variables.Length;
        var inner = scope;
        foreach (var (index, variable) in variables.Index())
        {
            inner = inner.Define(variable.Name, types[leading + index], inner.Quote(parts[leading + index]), variable.Site);
        }

        return inner.Context.Lambdas(scope.Context.Depth, body(inner, parts[..leading]));
    }
}
