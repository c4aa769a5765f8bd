namespace TinyLean.Elaboration;

/// <summary>The scope and goal in which an arm's body is elaborated.</summary>
/// <param name="Parameters">The variables of the row that the arm takes, in the order in which the scope binds their copies.</param>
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
        (this.elaborator, this.problem, scope) = (elaborator, problem, problem.Scope);
        var needed = refined.Concat(problem.Roots).Where(problem.Context.Contains).Concat(problem.Arguments.Keys).ToHashSet();
        var dependent = new HashSet<Variable>(needed);
        var candidates = problem.Context.Variables(needed.Select(variable => variable.Level).DefaultIfEmpty(scope.Context.Depth).Min());
        foreach (var variable in candidates.Where(variable => variable.Definition is null && elaborator.Drafts.Of(variable) is null))
        {
            if (variable.Type.Mentions(head => head is Variable other && dependent.Contains(other)))
            {
                dependent.Add(variable);
            }
        }

        // A dependent variable that has been hidden matters only if something in sight still mentions it.
        needed.UnionWith(scope.Locals.Where(local => local.IsHypothesis).Select(local => local.Variable));
        Need(problem.Goal);
        Variables = [.. candidates.Reverse().Where(variable => dependent.Contains(variable) && needed.Contains(variable) && !Need(variable.Type)).Reverse()];

        bool Need(Value value) => value.Mentions(head =>
        {
            if (head is Variable variable)
            {
                needed.Add(variable);
            }

            return false;
        });
    }

    /// <summary>The discriminants of the kernel's match, in order.</summary>
    public Variable[] Variables { get; }

    public Term[] Arguments() => Array.ConvertAll(Variables, variable => problem.Arguments.GetValueOrDefault(variable) ?? scope.Context[variable]);

    public Term Motive()
    {
        var (context, transport) = (scope.Context, new Transport(elaborator, new Dictionary<Variable, Value>(), []));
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
        var names = row.Names.Select(entry => (entry.Name, Value: transport.Follow(entry.Value) as Variable ?? entry.Value))
            .Concat(problem.Equations.Select(equation => (Name: equation.Value, Value: (Value)equation.Key))).ToList();
        var written = names.ConvertAll(entry => entry.Name.Text);
        var (context, added, moved) = (scope.Context, new List<Local>(), new HashSet<Local>(ReferenceEqualityComparer.Instance));
        foreach (var parameter in parameters)
        {
            var name = names.FindIndex(entry => entry.Value == parameter) is >= 0 and var index ? names[index].Name : null;
            var old = name is null ? scope.Locals.FirstOrDefault(local => local.IsHypothesis && local.Value == parameter) : null;
            context = context.Bind(BinderFor(parameter, name?.Text ?? old?.Name ?? FieldName(parameter)), transport.Move(context, parameter.Type));
            var copy = transport.Copies[parameter] = context.Variable;
            var isVisible = old is not null && ReferenceEquals(scope.Find(old.Name), old) && !written.Contains(old.Name);
            var site = name is null ? old?.Site : elaborator.SiteOf(name.Span);
            if (name is not null || old is not null || parameter.Level >= scope.Context.Depth)
            {
                added.Add(new(copy.Name, copy, copy.Type, site, name is not null || isVisible ? LocalKind.Ordinary : LocalKind.Inaccessible));
            }

            names.RemoveAll(entry => ReferenceEquals(entry.Name, name));
            moved.UnionWith(old is null ? [] : [old]);
        }

        var inner = scope.In(context).MapLocals(local =>
            moved.Contains(local) ? null
            : local.Kind is LocalKind.Recursive || !transport.Affects(local.Value) ? local
            : local.Kind is LocalKind.Inaccessible || !ReferenceEquals(scope.Find(local.Name), local) ? null
            : local with { Value = transport.Move(context, local.Value), Type = transport.Move(context, local.Type), Kind = LocalKind.Alias });
        added.AddRange(
            from entry in names
            let value = transport.Move(context, entry.Value)
            select new Local(entry.Name.Text, value, context.TypeOf(value), elaborator.SiteOf(entry.Name.Span), LocalKind.Alias));
        foreach (var local in added)
        {
            inner = inner.With(local);
            if (local.Site is { } site && !scope.Locals.Any(old => old.Site == site))
            {
                elaborator.Terms.Binders.Declare(inner);
            }
        }

        return new(inner, transport.Move(context, problem.Goal), parameters, transport);
    }

    private static Binder BinderFor(Variable original, string name) => new(name, original.Binder.IsIrrelevant ? BinderKind.Irrelevant : BinderKind.Explicit);

    private static string FieldName(Variable field) => field.Name == "_" ? "a" : field.Name;

    /// <summary>The variables that a row leaves unrefined: those of its patterns first, and each after those that its type mentions.</summary>
    private List<Variable> InDependencyOrder(Row row)
    {
        var all = row.Shapes.SelectMany(shape => shape.Slots()).Union(Variables).ToList();
        var (unvisited, ordered) = (all.ToHashSet(), new List<Variable>());
        all.FindAll(variable => !row.Refined.ContainsKey(variable)).ForEach(variable => Visit(variable));
        return ordered;

        bool Visit(Neutral head)
        {
            if (head is Variable variable && unvisited.Remove(variable))
            {
                var isRefined = row.Refined.TryGetValue(variable, out var value);
                (value ?? variable.Type).Mentions(Visit);
                ordered.AddRange(isRefined ? [] : [variable]);
            }

            return false;
        }
    }
}
