namespace TinyLean.Analysis.Features.Actions.Holes;

/// <summary>Chooses names for new variables that hide nothing and that no pattern would take for a constructor.</summary>
internal sealed class Namer(Globals globals, Scope scope)
{
    private readonly HashSet<string> taken =
        [.. scope.Locals.Where(local => local.Kind is not LocalKind.Inaccessible).Select(local => local.Name)];

    /// <summary>The name of a case and a name for each thing that it binds: <c>succ n ih</c>.</summary>
    public static string Heading(Globals globals, MissingAlternativeFact alternative)
    {
        var namer = new Namer(globals, alternative.Scope);
        var locals = alternative.Fields
            .Select(field => alternative.Scope.Locals.FirstOrDefault(local => local.IsHypothesis && local.Value == field))
            .ToList();
        return string.Join(
            ' ', [alternative.Name, .. locals.Select(local => local is null ? "_" : namer.For(Stem(local), local.Type))]);

        // A recursor marks its induction hypotheses. Another principle leaves them without a name, which shows as `a`.
        static bool IsMarked(Local? local) => local?.Name.EndsWith("_ih", StringComparison.Ordinal) == true;

        string Stem(Local local) => IsMarked(local) ? "ih"
            : local.Name is not ("a" or "_") ? local.Name
            : alternative.IsInduction && !locals.Exists(IsMarked) && Typing.IsProposition(local.Type) && local == locals[^1] ? "ih"
            : "_";
    }

    public string For(Variable variable) => For(variable.Name, variable.Type);

    /// <param name="given">The name that it has, or <c>_</c>.</param>
    public string For(string given, Value type)
    {
        var stems = given == "_" ? StemsFor(type) : [given];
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
