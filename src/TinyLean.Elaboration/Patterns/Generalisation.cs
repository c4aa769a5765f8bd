namespace TinyLean.Elaboration.Patterns;

/// <summary>The scope and goal in which an arm's body is elaborated.</summary>
/// <param name="Parameters">The row's variables that the arm takes, in the order in which the scope binds their copies.</param>
/// <param name="Transport">Moves other values from the match's scope into the arm's.</param>
internal sealed record ArmScope(Scope Scope, Value Goal, IReadOnlyList<Variable> Parameters, Transport Transport);

/// <summary>
/// What makes a match dependent. The variables that it refines, and the hypotheses that depend on them, all become
/// discriminants; each arm then takes copies of them, with their types refined, which hide the originals.
/// </summary>
internal sealed class Generalisation
{
    private readonly Elaborator elaborator;
    private readonly MatchProblem problem;
    private readonly Scope scope;

    public Generalisation(Elaborator elaborator, MatchProblem problem, IEnumerable<Variable> refined)
    {
        this.elaborator = elaborator;
        this.problem = problem;
        scope = problem.Scope;
        var needed = new HashSet<Variable>(refined);
        needed.RemoveWhere(variable => !problem.Context.Contains(variable));
        needed.UnionWith(problem.Roots);
        needed.UnionWith(problem.Arguments.Keys);
        var dependent = new HashSet<Variable>(needed);
        var candidates = problem.Context.Variables().SkipWhile(variable => !needed.Contains(variable)).ToArray();
        var abstractable = candidates.Where(variable => variable.Definition is null && elaborator.Drafts.Of(variable) is null);
        foreach (var variable in abstractable)
        {
            if (variable.Type.Mentions(head => head is Variable other && dependent.Contains(other)))
            {
                dependent.Add(variable);
            }
        }

        // A dependent variable that has been hidden matters only if something in sight still mentions it.
        needed.UnionWith(scope.Locals.Where(local => local.IsHypothesis).Select(local => local.Variable));
        Need(problem.Goal);
        var kept = new Stack<Variable>();
        foreach (var variable in candidates.Reverse())
        {
            if (dependent.Contains(variable) && needed.Contains(variable))
            {
                Need(variable.Type);
                kept.Push(variable);
            }
        }

        Variables = [.. kept];

        void Need(Value value) => value.ForEachHead(head =>
        {
            if (head is Variable variable)
            {
                needed.Add(variable);
            }
        });
    }

    /// <summary>The discriminants of the kernel's match, in order.</summary>
    public Variable[] Variables { get; }

    public Term[] Arguments() =>
        Array.ConvertAll(Variables, variable => problem.Arguments.GetValueOrDefault(variable) ?? scope.Context[variable]);

    public Term Motive()
    {
        var context = scope.Context;
        var transport = new Transport(elaborator, new Dictionary<Variable, Value>(), []);
        foreach (var variable in Variables)
        {
            context = context.Bind(BinderFor(variable, variable.Name), transport.Move(context, variable.Type));
            transport.Copies[variable] = context.Variable;
        }

        return context.Pis(scope.Context.Depth, transport.Quote(context, problem.Goal));
    }

    public ArmScope Enter(Row row)
    {
        var transport = new Transport(elaborator, row.Refined, row.Numerals);
        var parameters = InDependencyOrder(row);
        var names = row.Names.ConvertAll(entry =>
            entry with { Value = transport.Follow(entry.Value) as Variable ?? entry.Value });
        foreach (var (equation, name) in problem.Equations)
        {
            names.Add(new(name, equation));
        }

        var written = names.ConvertAll(entry => entry.Name.Text);
        var context = scope.Context;
        var added = new List<Local>();
        var moved = new HashSet<Local>(ReferenceEqualityComparer.Instance);
        foreach (var parameter in parameters)
        {
            var index = names.FindIndex(entry => entry.Value == parameter);
            var name = index >= 0 ? names[index].Name : null;
            var old = name is null ? scope.Locals.FirstOrDefault(local => local.IsHypothesis && local.Value == parameter) : null;
            var binder = BinderFor(parameter, name?.Text ?? old?.Name ?? FieldName(parameter));
            context = context.Bind(binder, transport.Move(context, parameter.Type));
            var copy = transport.Copies[parameter] = context.Variable;
            if (name is not null)
            {
                added.Add(new(copy.Name, copy, copy.Type, elaborator.SiteOf(name.Span), LocalKind.Ordinary));
                names.RemoveAll(entry => ReferenceEquals(entry.Name, name));
            }
            else if (old is not null)
            {
                var isVisible = !IsShadowed(old) && !written.Contains(old.Name);
                added.Add(new(copy.Name, copy, copy.Type, old.Site, isVisible ? LocalKind.Ordinary : LocalKind.Inaccessible));
                moved.Add(old);
            }
            else if (parameter.Level >= scope.Context.Depth)
            {
                added.Add(new(copy.Name, copy, copy.Type, null, LocalKind.Inaccessible));
            }
        }

        var inner = scope.In(context).MapLocals(local => moved.Contains(local) ? null : Carry(local, context, transport));
        foreach (var (name, original) in names)
        {
            var value = transport.Move(context, original);
            added.Add(new(name.Text, value, context.TypeOf(value), elaborator.SiteOf(name.Span), LocalKind.Alias));
        }

        return new(Declare(inner, added), transport.Move(context, problem.Goal), parameters, transport);
    }

    /// <summary>What becomes, in an arm, of a local that is no parameter of it: it stays, goes, or is made an alias.</summary>
    private Local? Carry(Local local, Context context, Transport transport)
    {
        if (local.Kind is LocalKind.Recursive || !transport.Affects(local.Value))
        {
            return local;
        }

        if (local.Kind is LocalKind.Inaccessible || IsShadowed(local))
        {
            return null;
        }

        return local with
        {
            Value = transport.Move(context, local.Value),
            Type = transport.Move(context, local.Type),
            Kind = LocalKind.Alias,
        };
    }

    private bool IsShadowed(Local local) => !ReferenceEquals(scope.Find(local.Name), local);

    /// <summary>Brings locals into scope, and notes as declarations those that the patterns introduce.</summary>
    private Scope Declare(Scope inner, List<Local> added)
    {
        foreach (var local in added)
        {
            inner = inner.With(local);
            if (local.Site is { } site && !scope.Locals.Any(old => old.Site == site))
            {
                elaborator.Terms.Binders.Declare(inner);
            }
        }

        return inner;
    }

    private static Binder BinderFor(Variable original, string name) =>
        new(name, original.Binder.IsIrrelevant ? BinderKind.Irrelevant : BinderKind.Explicit);

    private static string FieldName(Variable field) => field.Name == "_" ? "a" : field.Name;

    /// <summary>The variables that a row leaves unrefined: its patterns' first, and each after those in its type.</summary>
    private List<Variable> InDependencyOrder(Row row)
    {
        var all = row.Shapes.SelectMany(shape => shape.Slots()).Union(Variables).ToList();
        var unvisited = all.ToHashSet();
        var ordered = new List<Variable>();
        all.FindAll(variable => !row.Refined.ContainsKey(variable)).ForEach(Visit);
        return ordered;

        void Visit(Neutral head)
        {
            if (head is not Variable variable || !unvisited.Remove(variable))
            {
                return;
            }

            if (row.Refined.TryGetValue(variable, out var value))
            {
                value.ForEachHead(Visit);
            }
            else
            {
                variable.Type.ForEachHead(Visit);
                ordered.Add(variable);
            }
        }
    }
}
