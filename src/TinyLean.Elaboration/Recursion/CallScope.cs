namespace TinyLean.Elaboration.Recursion;

/// <summary>
/// A recursive call as tactics should see it. The kernel refines variables in place; here each is replaced by its value, and the
/// others are copied into an ordinary scope. What mentions the functions being defined is left out.
/// </summary>
internal sealed class CallScope : Readback
{
    private readonly Elaborator elaborator;
    private readonly Context original;
    private readonly Dictionary<Variable, Variable?> copies = [];
    private readonly List<Term> arguments = [];

    /// <param name="named">The values that the user's names stand for.</param>
    public CallScope(Elaborator elaborator, Context context, Dictionary<Variable, Value> named)
    {
        (this.elaborator, original) = (elaborator, context);
        var aliases = context.Variables().Where(variable => named.GetValueOrDefault(variable, variable) != variable).ToList();
        aliases.RemoveAll(alias => Typing.IsProposition(alias.Type));
        foreach (var variable in context.Variables().Except(aliases))
        {
            Copy(variable, aliases.FindLast(alias => named[alias] == variable)?.Binder);
        }

        foreach (var alias in aliases.Where(alias => named[alias] is not Variable { Refinement: null }))
        {
            Scope = Move(named[alias]) is { } value && Move(alias.Type) is { } type
                ? Scope.With(new(alias.Name, value, type, Kind: LocalKind.Alias))
                : Scope;
        }

        void Copy(Variable variable, Binder? binder)
        {
            if (variable.Refinement is not null || !context.Contains(variable) || !copies.TryAdd(variable, null))
            {
                return;
            }

            variable.Type.ForEachHead(head =>
            {
                if (head is Variable other)
                {
                    Copy(other, aliases.FindLast(alias => named[alias] == other)?.Binder);
                }
            });
            if (!variable.Binder.IsIrrelevant && Move(variable.Type) is { } type)
            {
                Scope = Scope.Bind(new Binder((binder ?? variable.Binder).Name), type);
                copies[variable] = Scope.Variable;
                arguments.Add(context[variable]);
            }
        }
    }

    public Scope Scope { get; private set; } = Scope.Empty;

    /// <summary>A value of the call's context, in the scope. Null if it mentions something that is left out.</summary>
    public Value? Move(Value value) =>
        Quote(Scope.Context, value) is { HasUnknowns: false } term && !term.HasGlobal(global => !global.Constant.IsAdmitted)
            ? Scope.Evaluate(term)
            : null;

    /// <summary>Takes a term of the scope back to the call's context.</summary>
    public Term Return(Term term) => Scope.Context.Lambdas(0, term).Apply([.. arguments]);

    public override Term Quote(Context context, Value value) =>
        value is Applied { Function: Reference { Constant: Constructor { Inductive.IsNatural: true } } } successor
            ? Quote(context, elaborator.Naturals.Plus(successor.Argument, 1))
            : base.Quote(context, value);

    protected override Term QuoteHead(Context context, Neutral head) => head switch
    {
        Variable { Refinement: { } value } => Quote(context, value),
        Variable variable when original.Contains(variable) => copies.GetValueOrDefault(variable) is { } copy ? context[copy] : ErrorValue.Term,
        _ => base.QuoteHead(context, head),
    };
}
