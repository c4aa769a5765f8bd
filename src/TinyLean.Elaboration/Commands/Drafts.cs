namespace TinyLean.Elaboration;

/// <summary>The drafts of one declaration, and the variables that stand for them.</summary>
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
    public Scope BindVisible(Scope scope) => scope.In(
        all.Where(draft => draft.IsVisible).Aggregate(scope.Context, (context, draft) => Bind(context, draft, draft.Name)));

    public Draft? Of(Variable variable) => variables.GetValueOrDefault(variable);

    public Variable? VariableFor(Constant stub, Context context)
    {
        if (stub.IsAdmitted)
        {
            return null;
        }

        foreach (var (variable, draft) in variables)
        {
            if (draft.Symbol.Constant == stub && context.Contains(variable))
            {
                return variable;
            }
        }

        return null;
    }

    /// <summary>The innermost draft in whose body a context lies.</summary>
    public Draft? Enclosing(Context context) => all
        .Where(draft => (draft.Reference is null || draft.BodyScope != draft.Ambient) && context.Extends(draft.BodyScope.Context))
        .MaxBy(draft => draft.BodyScope.Context.Depth);
}
