namespace TinyLean.Elaboration;

/// <summary>
/// A constant under construction: a definition, a <c>let rec</c> function or an inductive type. Until the declaration ends
/// nobody knows which outer variables and levels it will take, so within the declaration it is a local variable.
/// </summary>
/// <param name="ambient">The scope around it, whose variables it may capture.</param>
internal sealed class Draft(string module, string name, Span nameSpan, Scope ambient, Value type)
{
    public string Name { get; } = name;

    public Span NameSpan { get; } = nameSpan;

    public Scope Ambient { get; } = ambient;

    public Value Type { get; } = type;

    /// <summary>Lets name resolution treat the draft like any constant.</summary>
    public Symbol Symbol { get; } = new(name, new Axiom(module, name, []) { Type = Stray.Term });

    /// <summary>Whether its own declaration may use its full name.</summary>
    public bool IsVisible { get; init; }

    /// <summary>For a <c>let rec</c> function, the value of its variable: the finished constant applied to what it captures.</summary>
    public Metavariable? Reference { get; init; }

    /// <summary>The ambient context and the parameters.</summary>
    public Context Parameters { get; private set; } = ambient.Context;

    /// <summary>The parameters, and variables for the drafts that the body may call.</summary>
    public Scope BodyScope { get; private set; } = ambient;

    public Term? Body { get; set; }

    /// <summary>The ambient variables that it takes, outermost first.</summary>
    public Variable[] Captured { get; set; } = [];

    public Constant? Finished { get; set; }

    public void Begin(Context parameters, Scope bodyScope) => (Parameters, BodyScope) = (parameters, bodyScope);
}

internal sealed class Drafts
{
    private readonly List<Draft> all = [];
    private readonly Dictionary<Variable, Draft> variables = [];

    public IReadOnlyList<Draft> All => all;

    public IEnumerable<Symbol> Symbols => all.Where(draft => draft.IsVisible).Select(draft => draft.Symbol);

    public Draft Add(Draft draft)
    {
        all.Add(draft);
        return draft;
    }

    public void Truncate(int count) => all.RemoveRange(count, all.Count - count);

    public Context Bind(Context context, Draft draft, string name)
    {
        context = context.Bind(new Binder(name), draft.Type);
        variables[context.Variable] = draft;
        return context;
    }

    /// <summary>Binds a variable for each visible draft.</summary>
    public Scope BindVisible(Scope scope) =>
        scope.In(all.Where(draft => draft.IsVisible).Aggregate(scope.Context, (context, draft) => Bind(context, draft, draft.Name)));

    public Draft? Of(Variable variable) => variables.GetValueOrDefault(variable);

    public Variable? VariableFor(Constant stub, Context context) =>
        stub.IsAdmitted ? null : variables.FirstOrDefault(entry => entry.Value.Symbol.Constant == stub && context.Contains(entry.Key)).Key;

    /// <summary>The innermost draft in whose body a context lies.</summary>
    public Draft? Enclosing(Context context) =>
        all.Where(draft => (draft.Reference is null || draft.BodyScope != draft.Ambient) && context.Extends(draft.BodyScope.Context)).MaxBy(draft => draft.BodyScope.Context.Depth);
}
