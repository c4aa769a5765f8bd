namespace TinyLean.Elaboration.Patterns;

/// <summary>A term to match on, and the name of a hypothesis that equates it with each arm's pattern.</summary>
internal sealed record Scrutinee(Typed Typed, Span Span, Word? Hypothesis = null);

/// <summary>
/// A match with a variable, its root, in place of each discriminant. A discriminant that is a variable is its own root;
/// for any other a new one is bound, and the goal is abstracted over the discriminant.
/// </summary>
internal sealed class MatchProblem
{
    /// <param name="motive">A function type over the discriminants, if the user gave one.</param>
    public MatchProblem(
        Elaborator elaborator, Scope scope, Span span, Scrutinee[] discriminants, Value goal, Value? motive = null)
    {
        Scope = scope;
        Span = span;
        Discriminants = discriminants;
        Context = scope.Context;
        Goal = motive ?? goal;
        Refinements = new(variable => variable.Level >= 0 && variable != Kept && elaborator.Drafts.Of(variable) is null);
        Roots = new Variable[discriminants.Length];
        var types = Array.ConvertAll(discriminants, discriminant => discriminant.Typed.Type);
        for (var index = 0; index < discriminants.Length; index++)
        {
            var discriminant = discriminants[index];
            var value = scope.Evaluate(discriminant.Typed.Term).Force();
            if (motive is null && discriminant.Hypothesis is null && value is Variable { Definition: null } variable
                && !Roots.Contains(variable) && elaborator.Drafts.Of(variable) is null)
            {
                Roots[index] = variable;
                continue;
            }

            var pi = motive is null ? null : Goal.WeakHead() as Value.Pi;
            Roots[index] = Bind(new Binder("x"), pi?.Domain ?? types[index], discriminant.Typed.Term);
            Goal = pi?.Instantiate(Roots[index]) ?? Abstract(Goal);
            for (var later = index + 1; later < types.Length; later++)
            {
                types[later] = Abstract(types[later]);
            }

            if (discriminant.Hypothesis is { } name)
            {
                var level = Typing.SortOf(discriminant.Typed.Type) ?? Level.One;
                Value Equality(string constant) =>
                    elaborator.Globals.Prelude(constant)!.At(level).Apply([discriminant.Typed.Type, value]);

                var equation = Bind(new Binder(name.Text), Equality(Known.Eq).Apply(Roots[index]), scope.Quote(Equality(Known.EqRefl)));
                Equations[equation] = name;
            }

            Value Abstract(Value type) =>
                Replacement.Abstract(elaborator, Context, type, value) is (var body, true) ? body.Evaluate(Context) : type;
        }
    }

    public Scope Scope { get; }

    public Span Span { get; }

    public Scrutinee[] Discriminants { get; }

    public Variable[] Roots { get; }

    /// <summary>The scope's context and the variables bound here.</summary>
    public Context Context { get; private set; }

    public Value Goal { get; }

    /// <summary>What each variable bound here stands for, as a term of the scope.</summary>
    public Dictionary<Variable, Term> Arguments { get; } = [];

    /// <summary>The variables that come from <c>h : e</c>, with their names.</summary>
    public Dictionary<Variable, Word> Equations { get; } = [];

    public Refinements Refinements { get; }

    /// <summary>Whether the parser may have lost arms or patterns.</summary>
    public bool IsBroken { get; init; }

    /// <summary>Whether a row that cannot occur is dropped rather than reported, as for the <c>cases</c> tactic.</summary>
    public bool SkipsImpossible { get; init; }

    /// <summary>A variable that is not to be refined, so that an equation between it and another refines the other.</summary>
    public Variable? Kept { get; init; }

    private Variable Bind(Binder binder, Value type, Term argument)
    {
        Context = Context.Bind(binder, type);
        Arguments[Context.Variable] = argument;
        return Context.Variable;
    }
}
