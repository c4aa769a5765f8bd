namespace TinyLean.Analysis.Features.Actions.Holes;

/// <summary>Chooses names for new variables that hide nothing and that no pattern would take for a constructor.</summary>
internal sealed class Namer(Globals globals, Scope scope)
{
    private readonly HashSet<string> taken =
        [.. scope.Locals.Where(local => local.Kind is not LocalKind.Inaccessible).Select(local => local.Name)];

    public string For(Variable variable)
    {
        var stems = variable.Name == "_" ? StemsFor(variable.Type) : [variable.Name];
        var stem = stems[0].TrimEnd("₀₁₂₃₄₅₆₇₈₉".ToCharArray());
        var numbered = Enumerable.Range(1, int.MaxValue - 1).Select(number => stem + Subscript(number));
        var name = stems.Concat(numbered).First(IsFree);
        taken.Add(name);
        return Identifiers.Quote(name);
    }

    private bool IsFree(string name) => !taken.Contains(name)
        && !globals.Resolve(name).Exists(symbol => symbol.Constant is Constructor || !symbol.Constant.IsFromPrelude);

    private static string[] StemsFor(Value type) => (type.Force(), type.WeakHead()) switch
    {
        (Variable { Name: [var letter] }, _) when Typing.IsProposition(type) && char.IsAsciiLetter(letter) => [$"h{letter}"],
        _ when Typing.IsProposition(type) => ["h"],
        (_, Value.Sort { Level.IsZero: true }) => ["p", "q", "r"],
        (_, Value.Sort) => ["α", "β", "γ"],
        (_, Value.Pi) => ["f", "g"],
        (Variable { Name: "α" or "A" }, _) => ["a", "x", "y"],
        (Variable { Name: "β" or "B" }, _) => ["b", "x", "y"],
        (_, { HeadConstant: Inductive { IsNatural: true } }) => ["n", "m", "k"],
        (_, { HeadConstant: Inductive { IsRecursive: true, Name: Known.List or "Vec" or "Vector" } }) => ["xs", "ys", "zs"],
        _ => ["x", "y", "z"],
    };

    private static string Subscript(int number) => (number >= 10 ? Subscript(number / 10) : "") + (char)('₀' + (number % 10));
}
