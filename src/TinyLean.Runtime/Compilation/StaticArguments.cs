namespace TinyLean.Runtime.Compilation;

/// <summary>
/// The static argument transformation. A recursive function that passes a function or an instance on unchanged becomes a local
/// loop over its other parameters. Inlining it then specialises the loop.
/// </summary>
internal sealed class StaticArguments(Constant function, bool[] isStatic)
{
    public Constant Function { get; } = function;

    /// <summary>The local loop.</summary>
    public Temporary Self { get; } = new();

    /// <summary>Null if nothing would be gained.</summary>
    /// <param name="body">The function's body, beneath the parameters that the context binds.</param>
    public static StaticArguments? Find(Constant function, Context parameters, Term body)
    {
        var isStatic = Enumerable.Repeat(true, parameters.Depth).ToArray();
        Visit(body, 0);
        var isWorthwhile = isStatic.Contains(false) && parameters.Variables().Any(parameter =>
            isStatic[parameter.Level] && (parameter.Binder.Kind is BinderKind.Instance || parameter.Type is Value.Pi)
            && !Relevance.IsErased(parameter.Type));
        return isWorthwhile ? new(function, isStatic) : null;

        Term Visit(Term term, int depth)
        {
            Budget.Spend();
            var (head, arguments) = term.Spine();
            for (var index = 0; (head as Term.Global)?.Constant == function && index < isStatic.Length; index++)
            {
                isStatic[index] &= (arguments.ElementAtOrDefault(index) as Term.Local)?.Index == depth + isStatic.Length - index - 1;
            }

            head.MapChildren(Visit, depth);
            Array.ForEach(arguments, argument => Visit(argument, depth));
            return term;
        }
    }

    public bool IsStatic(int position) => position < isStatic.Length && isStatic[position];

    public T[] Varying<T>(IEnumerable<T> arguments) => [.. arguments.Where((_, position) => !IsStatic(position))];
}
