namespace TinyLean.Tactics.Framework;

/// <summary>Moves hypotheses into, out of and within a goal. Each operation solves the goal by the one that it returns.</summary>
internal sealed class Hypotheses(Prover prover)
{
    public static bool DependsOn(Value value, ICollection<Value> variables) => value.Mentions(variables.Contains);

    public static bool IsProof(Local local) => local.IsHypothesis && Typing.IsProposition(local.Type);

    /// <summary>The hypothesis that a value is, if it is one.</summary>
    public static Local? Of(Scope scope, Value value) =>
        value.Force() is Variable variable
            ? scope.Locals.FirstOrDefault(local => local.IsHypothesis && local.Value == variable)
            : null;

    /// <summary>A scope with another local, or none, in the place of an old one.</summary>
    public static Scope Swap(Scope scope, Local? old, Local? replacement) =>
        scope.MapLocals(local => ReferenceEquals(local, old) ? replacement : local);

    /// <summary>Whether the goal or another hypothesis mentions this one.</summary>
    public static bool IsNeeded(Metavariable goal, Local local) =>
        local.IsHypothesis && (DependsOn(goal.Type, [local.Value]) || Dependents(goal.Scope, [local]).Count > 1);

    /// <summary>The proofs that nothing else mentions, which <c>at *</c> stands for.</summary>
    public static IEnumerable<Local> Rewritable(Metavariable goal) =>
        goal.Scope.Hypotheses.Where(local => IsProof(local) && !IsNeeded(goal, local));

    /// <summary>Some hypotheses and all that depend on them, in the order shown as far as their types allow.</summary>
    public static List<Local> Dependents(Scope scope, IReadOnlyList<Local> roots)
    {
        var variables = roots.Select(root => root.Value).ToHashSet();
        var first = roots.Select(root => root.Variable.Level).DefaultIfEmpty(int.MaxValue).Min();
        var later = scope.Hypotheses.Where(local => local.Variable.Level >= first).ToList();
        foreach (var local in later.OrderBy(local => local.Variable.Level))
        {
            if (DependsOn(local.Type, variables) || DependsOn(local.Value, variables))
            {
                variables.Add(local.Value);
            }
        }

        var waiting = later.Where(local => variables.Contains(local.Value)).ToDictionary(local => local.Value);
        var ordered = new List<Local>();
        later.ForEach(local => Visit(local.Value));
        return ordered;

        void Visit(Value head)
        {
            if (waiting.Remove(head, out var local))
            {
                local.Type.ForEachHead(Visit);
                ordered.Add(local);
            }
        }
    }

    /// <summary>Introduces the goal's first parameter. Without a name, it is inaccessible. Null if there is none.</summary>
    public Metavariable? Introduce(Metavariable goal, Word? name = null) =>
        goal.Type.WeakHead() is Value.Pi pi ? Enter(goal, pi, Bind(goal.Scope, pi.Binder, pi.Domain, name)) : null;

    /// <summary>Introduces parameters under the names that they had before they were reverted.</summary>
    public Metavariable Reintroduce(Metavariable goal, IEnumerable<Local> locals)
    {
        foreach (var local in locals)
        {
            var pi = (Value.Pi)goal.Type.WeakHead();
            goal = Enter(goal, pi, goal.Scope.Bind(pi.Binder, pi.Domain, local.Site, local.Kind));
        }

        return goal;
    }

    /// <summary>
    /// Moves hypotheses, which include all their dependents, into the goal. Local definitions are unfolded instead.
    /// </summary>
    public (Metavariable Goal, List<Local> Reverted) Revert(Metavariable goal, List<Local> locals)
    {
        var context = goal.Context;
        var transport = new Transport(prover.Elaborator, new Dictionary<Variable, Value>(), []);
        var reverted = locals.FindAll(local => local.Variable.Definition is null);
        foreach (var local in reverted)
        {
            var binder = local.Variable.Binder with { Name = local.Name, Kind = KindOf(local) };
            context = context.Bind(binder, transport.Move(context, local.Type));
            transport.Copies[local.Variable] = context.Variable;
        }

        var type = goal.Scope.Evaluate(context.Pis(goal.Context.Depth, transport.Quote(context, goal.Type)));
        var general = prover.NewGoal(goal, Without(goal.Scope, [.. locals.Select(local => local.Value)]), type);
        prover.Solve(goal, general.Value.Apply([.. reverted.Select(local => local.Value)]));
        return (general, reverted);

        static BinderKind KindOf(Local local) =>
            local.Variable.Binder.Kind is BinderKind.StrictImplicit ? BinderKind.Implicit : local.Variable.Binder.Kind;
    }

    /// <summary>Adds a hypothesis that has this proof.</summary>
    public Metavariable Assert(Metavariable goal, Word? name, Typed proof, string stem = "h") =>
        Have(goal, Bind(goal.Scope, new Binder(stem), proof.Type, name), proof.Term);

    /// <summary>Gives a hypothesis a new type and proof. The old one stays, hidden, only if something mentions it.</summary>
    public Metavariable Replace(Metavariable goal, Local old, Typed proof, bool keepsPlace = true)
    {
        var bound = goal.Scope.Bind(new Binder(old.Name), proof.Type, old.Site, old.IsHypothesis ? old.Kind : LocalKind.Ordinary);
        if (IsNeeded(goal, old))
        {
            return Have(goal, bound, proof.Term);
        }

        var staysPut = keepsPlace && old.IsHypothesis && !MentionsLater(goal.Scope, old, proof.Type);
        var scope = staysPut ? Swap(goal.Scope.In(bound.Context), old, bound.Innermost) : Swap(bound, old, null);
        return Have(goal, scope, proof.Term);
    }

    /// <summary>Gives a hypothesis a type that computes to the one that it has.</summary>
    public Metavariable Retype(Metavariable goal, Local old, Value type) =>
        IsNeeded(goal, old) || old.Value is Variable { Definition: not null }
            ? prover.Restate(goal, scope: Swap(goal.Scope, old, old with { Type = type }))
            : Replace(goal, old, new(goal.Scope.Quote(old.Value), type));

    /// <summary>Rewrites the type of a hypothesis, or the goal if there is none.</summary>
    public Metavariable Rewrite(Metavariable goal, Local? local, Rewritten result, bool keepsPlace = true)
    {
        if (local is not null)
        {
            if (result.Proof is null)
            {
                return Retype(goal, local, result.Value);
            }

            var proof = prover.Proofs.Forward(local.Type, result, local.Value);
            return Replace(goal, local, new(goal.Scope.Quote(proof), result.Value), keepsPlace);
        }

        var rest = prover.NewGoal(goal, goal.Scope, result.Value);
        prover.Solve(goal, prover.Proofs.Backward(goal.Type, result, rest.Value));
        return rest;
    }

    /// <summary>Removes a hypothesis, unless something mentions it.</summary>
    public Metavariable TryClear(Metavariable goal, Local local) =>
        IsNeeded(goal, local) ? goal : prover.Restate(goal, scope: Swap(goal.Scope, local, null));

    /// <summary>Names values. One that is no inaccessible hypothesis gets the name as an alias.</summary>
    public Metavariable Rename(Metavariable goal, IEnumerable<(Value Value, Word Name)> names)
    {
        var scope = goal.Scope;
        foreach (var (value, name) in names.Where(entry => IsName(entry.Name)))
        {
            var old = Of(scope, value);
            var site = prover.Elaborator.SiteOf(name.Span);
            var named = old is { Kind: LocalKind.Inaccessible }
                ? old with { Name = name.Text, Site = site, Kind = LocalKind.Ordinary }
                : new Local(name.Text, value, goal.Context.TypeOf(value), site, LocalKind.Alias);
            scope = named.Kind is LocalKind.Alias ? scope.With(named) : Reveal(scope, old, named);
            prover.Report.Name(name.Span, scope, new Target.Bound(named), isDeclaration: true);
        }

        return scope == goal.Scope ? goal : prover.Restate(goal, scope: scope);
    }

    /// <summary>Names the last hypotheses that cannot be named, as <c>rename_i</c> does. Null if there are too few.</summary>
    public Metavariable? RenameLast(Metavariable goal, Word[] names)
    {
        var hidden = goal.Scope.Locals
            .Where(local => local.IsHypothesis && !ReferenceEquals(goal.Scope.Find(local.Name), local))
            .Take(names.Length)
            .Reverse()
            .ToList();
        if (hidden.Count < names.Length || names.Length == 0)
        {
            return names.Length == 0 ? goal : null;
        }

        var scope = goal.Scope.MapLocals(local => hidden.Contains(local) ? local with { Kind = LocalKind.Inaccessible } : local);
        return Rename(prover.Restate(goal, scope: scope), hidden.Select(local => local.Value).Zip(names));
    }

    /// <summary>The places that a location names, each as a hypothesis or as null for the goal. Null after an error.</summary>
    public List<Local?>? Places(Metavariable goal, Location? location)
    {
        var named = location is { IsEverywhere: true }
            ? Rewritable(goal).ToList<Local?>()
            : [.. (location?.Hypotheses ?? []).Select(name => prover.Find(goal, name)).Distinct()];
        return named.Contains(null) ? null : location is { IncludesGoal: false } ? named : [.. named, null];
    }

    /// <summary>A name for a variable that the user did not name, which is accessible only within <c>unhygienic</c>.</summary>
    public Local MadeUp(Scope scope, Local local) =>
        prover.IsHygienic ? local with { Kind = LocalKind.Inaccessible } : Exposed(scope, local);

    /// <summary>A local under an accessible name that is new to the scope.</summary>
    public static Local Exposed(Scope scope, Local local)
    {
        var stem = local.Name == "_" ? "a" : local.Name;
        var name = stem;
        for (var number = 1; scope.Find(name) is not null; number++)
        {
            name = $"{stem}_{number}";
        }

        return local with { Name = name, Kind = LocalKind.Ordinary };
    }

    private static bool IsName(Word? name) => name is { IsMissing: false, Text: not "_" };

    /// <summary>Renames a local, and takes the new name from any other local that could hide it.</summary>
    private static Scope Reveal(Scope scope, Local? old, Local named) => scope.MapLocals(local => local switch
    {
        _ when ReferenceEquals(local, old) => named,
        _ when local.Name != named.Name => local,
        { IsHypothesis: true } => local with { Kind = LocalKind.Inaccessible },
        _ => null,
    });

    private static bool MentionsLater(Scope scope, Local local, Value type)
    {
        var later = scope.Locals.TakeWhile(other => !ReferenceEquals(other, local));
        return DependsOn(type, later.Select(other => other.Value).ToHashSet());
    }

    private static Scope Without(Scope scope, HashSet<Value> variables) =>
        scope.MapLocals(local => local.Kind is not LocalKind.Recursive && DependsOn(local.Value, variables) ? null : local);

    private Scope Bind(Scope scope, Binder binder, Value type, Word? name)
    {
        if (IsName(name))
        {
            var site = prover.Elaborator.SiteOf(name!.Span);
            return prover.Elaborator.Terms.Binders.Declare(scope.Bind(binder with { Name = name.Text }, type, site));
        }

        var bound = scope.Bind(binder, type);
        return scope.In(bound.Context).With(MadeUp(scope, bound.Innermost));
    }

    private Metavariable Enter(Metavariable goal, Value.Pi pi, Scope inner)
    {
        var body = prover.NewGoal(goal, inner, pi.Instantiate(inner.Variable));
        prover.Solve(goal, inner.Context.Lambdas(goal.Context.Depth, body.Term));
        return body;
    }

    private Metavariable Have(Metavariable goal, Scope inner, Term proof)
    {
        var body = prover.NewGoal(goal, inner, goal.Type);
        var type = goal.Scope.Quote(inner.Variable.Type);
        prover.Solve(goal, new Term.Let(inner.Variable.Name, type, proof, body.Term, isHave: true));
        return body;
    }
}
