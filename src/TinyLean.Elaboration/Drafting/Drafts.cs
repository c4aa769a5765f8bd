namespace TinyLean.Elaboration.Drafting;

/// <summary>The drafts of one declaration, and the variables that stand for them.</summary>
internal sealed class Drafts
{
    private readonly List<Draft> all = [];
    private readonly Dictionary<Variable, Draft> variables = [];

    public IReadOnlyList<Draft> All => all;

    /// <summary>The symbols of the drafts that their own declaration may name.</summary>
    public List<Symbol> Symbols { get; } = [];

    public Draft Add(Draft draft)
    {
        all.Add(draft);
        if (draft.IsVisible)
        {
            Symbols.Add(draft.Symbol);
        }

        return draft;
    }

    public void Clear()
    {
        all.Clear();
        Symbols.Clear();
    }

    /// <summary>Drops the local functions that were begun since a mark.</summary>
    public void Undo(Metavariables.Mark mark)
    {
        while (all is [.., { Reference: { } last }] && last.Number >= mark.Count)
        {
            all.RemoveAt(all.Count - 1);
        }
    }

    /// <summary>The finished constant for what a draft's name referred to, or else the same constant.</summary>
    public Constant Finished(Constant constant) =>
        constant.IsAdmitted ? constant : all.Find(draft => draft.Symbol.Constant == constant)?.Finished ?? constant;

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

    public bool IsProtected(Symbol symbol) => all.Exists(draft => draft.IsProtected && draft.Symbol == symbol);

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
