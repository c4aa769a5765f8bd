namespace TinyLean.Elaboration.Commands;

/// <summary>The drafts of one declaration, and the variables that stand for them.</summary>
internal sealed class Drafts
{
    private readonly List<Draft> all = [];
    private readonly Dictionary<Variable, Draft> variables = [];

    public IReadOnlyList<Draft> All => all;

    public IEnumerable<Symbol> Symbols => all.Where(draft => draft.IsVisible).Select(draft => draft.Symbol);

    /// <summary>Adds the symbols that a name as written may mean.</summary>
    public void AddSymbols(string name, List<Symbol> symbols)
    {
        foreach (var draft in all)
        {
            if (draft.IsVisible && Names.EndsWith(draft.Name, name))
            {
                symbols.Add(draft.Symbol);
            }
        }
    }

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
    public Scope BindVisible(Scope scope)
    {
        foreach (var draft in all)
        {
            scope = draft.IsVisible ? scope.In(Bind(scope.Context, draft, draft.Name)) : scope;
        }

        return scope;
    }

    public Draft? Of(Variable variable) => variables.TryGetValue(variable, out var draft) ? draft : null;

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
