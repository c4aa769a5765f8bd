namespace TinyLean.Elaboration.Terms;

/// <summary>
/// The defaults that a structure gives anew to fields that it inherits, while one value of it is built. A parent is built
/// before the fields after it, so a default that uses other fields has a stand-in until they are all known.
/// </summary>
internal sealed class InheritedDefaults(Solver solver, Scope scope, Span span)
{
    private readonly Dictionary<string, (Family Owner, Value Function)> defaults = [];
    private readonly List<(string Name, Metavariable StandIn)> waiting = [];

    /// <summary>Learns a structure's defaults. Those of a structure that extends it, which came first, win.</summary>
    public void Enter(Family structure)
    {
        foreach (var field in structure.Inductive.Traits.Overrides)
        {
            var function = ((Reference)structure.Type.Head).Evaluate(field.Default!).Apply(structure.Parameters);
            defaults.TryAdd(field.Name, (structure, function));
        }
    }

    public Term? Supply(string name, Value type)
    {
        if (!defaults.TryGetValue(name, out var known))
        {
            return null;
        }

        var (value, fields) = (known.Function, new HashSet<Neutral>());
        foreach (var _ in known.Owner.Inductive.Traits.Fields!)
        {
            var field = ((Value.Lambda)value).Fresh();
            fields.Add(field);
            value = value.Apply(field);
        }

        if (!value.Mentions(fields.Contains))
        {
            return scope.Quote(value);
        }

        waiting.Add((name, solver.Metavariables.Fresh(scope, type, span, MetavariableKind.Synthetic)));
        return waiting[^1].StandIn.Term;
    }

    /// <summary>Fills in a structure's defaults from its fields, and gives the names of those that depend on themselves.</summary>
    public List<string> Leave(Family structure, List<Value> fields)
    {
        var circular = new List<string>();
        foreach (var (name, standIn) in waiting.Where(entry => defaults[entry.Name].Owner.Inductive == structure.Inductive))
        {
            var term = new Selecting().Quote(scope.Context, defaults[name].Function.Apply([.. fields]));
            var isCircular = scope.Evaluate(term).Mentions(head => (head as Flexible)?.Metavariable == standIn);
            solver.Metavariables.Assign(standIn, isCircular ? ErrorValue.Term : term);
            if (isCircular)
            {
                circular.Add(name);
            }
        }

        return circular;
    }

    /// <summary>Reads back with the projections of constructors reduced, so that a field stands without its neighbours.</summary>
    private sealed class Selecting : Readback
    {
        public override Term Quote(Context context, Value value)
        {
            while (value is Neutral neutral && Selects(neutral) && neutral.Step() is { } next)
            {
                value = next;
            }

            return base.Quote(context, value);
        }

        private static bool Selects(Neutral neutral) => neutral.Head switch
        {
            Projected projected => IsBuilt(projected.Target),
            Reference { Constant.Traits.Projects.Structure.ParameterCount: var count } =>
                neutral.ArgumentCount > count && IsBuilt(neutral.Arguments()[count]),
            _ => false,
        };

        private static bool IsBuilt(Value value) => value.HeadConstant is Constructor || (value is Neutral neutral && Selects(neutral));
    }
}
