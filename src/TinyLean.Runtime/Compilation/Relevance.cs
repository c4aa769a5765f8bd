namespace TinyLean.Runtime.Compilation;

/// <summary>Tells the values that programs compute with from types and proofs.</summary>
internal static class Relevance
{
    private const int Fuel = 20_000;

    /// <summary>Whether the values of a type are erased. If that is too hard to tell they are kept, which is always safe.</summary>
    public static bool IsErased(Value? type) =>
        type is not null && Ask(() => Typing.IsProposition(type) || Telescope.Of(type).Result is Value.Sort);

    public static bool IsErased(Value.Pi parameter) => parameter.Binder.IsIrrelevant || IsErased(parameter.Domain);

    /// <summary>Answers a question about types with little fuel, since a program's types need not have normal forms.</summary>
    public static T? Ask<T>(Func<T> question)
    {
        try
        {
            return Budget.Run(Fuel, question, CancellationToken.None);
        }
        catch (LimitException)
        {
            return default;
        }
    }

    /// <summary>How many arguments a type takes in all, if it ends in a function type behind a name such as <c>StateM</c>. Else 0.</summary>
    public static int ArityOfAction(Value? type) => Ask(() =>
    {
        var (result, written) = (type, 0);
        for (; result is Value.Pi pi; written++)
        {
            result = pi.Instantiate(pi.Fresh());
        }

        return result is Applied && Telescope.Of(result).Variables.Length is > 0 and var hidden ? written + hidden : 0;
    });
}
