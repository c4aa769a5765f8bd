using System.Runtime.CompilerServices;

namespace TinyLean.Elaboration.Generated;

/// <summary>
/// <c>T.c.inj</c>, <c>T.c.injEq</c> and <c>T.noConfusion</c>. Each is proved by a match, whose unification of indices already
/// knows that constructors are injective and disjoint. Like recursors, they are generated on first use.
/// </summary>
internal sealed class Injectivity(Globals globals, Inductive type)
{
    private static readonly ConditionalWeakTable<Constant, Dictionary<string, Definition?>> Generated = [];

    private readonly FieldEquations equations = new(globals);
    private readonly Level[] levels = type.Generic.Levels;

    public static Definition? Find(Globals globals, Constant owner, string name)
    {
        var type = (owner, name) switch
        {
            (Constructor constructor, "inj" or "injEq") => constructor.Inductive,
            (Inductive inductive, "noConfusion" or "noConfusionType") => inductive,
            _ => null,
        };
        if (type is not { IsAdmitted: true, Sort.IsNeverZero: true } || globals.Prelude(Known.Propext) is null)
        {
            return null;
        }

        var generated = Generated.GetOrCreateValue(owner);
        lock (generated)
        {
            return generated.TryGetValue(name, out var known)
                ? known
                : generated[name] =
                    Budget.Run(new Options().Fuel, () => Admit(new Injectivity(globals, type).Define(owner, name)), default);
        }
    }

    private static Definition? Admit(Definition? definition)
    {
        try
        {
            return definition is null ? null : Axioms.AdmitGenerated(definition)[0];
        }
        catch (Rejection)
        {
            // A type with errors in it has none of these.
            return null;
        }
    }

    /// <summary>Binds the parameters of a function type, as implicit ones unless told otherwise.</summary>
    private static Variable[] Bind(ref Context context, Value type, int count, BinderKind kind = BinderKind.Implicit)
    {
        var depth = context.Depth;
        for (; context.Depth < depth + count && type.WeakHead() is Value.Pi pi; type = pi.Instantiate(context.Variable))
        {
            context = context.Bind(new Binder(pi.Binder.Name == "_" ? "a" : pi.Binder.Name, kind), pi.Domain);
        }

        return context.Variables(depth);
    }

    /// <summary>A match on the last variables of a context, which may therefore all be refined.</summary>
    private static Term.Match MatchOn(Context context, int count, Value goal, CaseTree tree, params Term[] arms) => new(
        context.Pis(context.Depth - count, context.Quote(goal)).Shift(count),
        [.. context.Variables(context.Depth - count).Select(variable => context[variable])],
        tree,
        arms);

    private Definition? Define(Constant owner, string name)
    {
        var fresh = Enumerable.Range(0, 99).Select(number => number == 0 ? "u" : $"u_{number}")
            .First(level => !type.LevelParameters.Contains(level));
        var definition = owner is Constructor
            ? new Definition(type.Module, Names.Join(owner.Name, name), type.LevelParameters, DefinitionKind.Theorem)
            : new Definition(
                type.Module, Names.Join(owner.Name, name), [fresh, .. type.LevelParameters], DefinitionKind.Abbreviation);
        var parts = name switch
        {
            "noConfusionType" => ConfusionType(new Level.Parameter(fresh)),
            "noConfusion" => NoConfusion(new Level.Parameter(fresh)),
            _ => Injection((Constructor)owner, isEquation: name == "injEq"),
        };
        if (parts is not var (context, result, body))
        {
            return null;
        }

        (definition.Type, definition.Body) = (context.Pis(0, context.Quote(result)), context.Lambdas(0, body));
        return definition;
    }

    /// <summary>
    /// Fields that the constructor's type depends on are shared by the two sides, which would else have different types.
    /// </summary>
    private (Context, Value, Term)? Injection(Constructor constructor, bool isEquation)
    {
        var (context, kind) = (Context.Empty, isEquation ? BinderKind.Explicit : BinderKind.Implicit);
        var head = constructor.At(levels).Apply(Bind(ref context, constructor.At(levels).Type, type.ParameterCount));
        var fields = Bind(ref context, context.TypeOf(head), constructor.FieldCount, kind);
        var (left, right, depth, shared) = (head.Apply(fields), head, context.Depth, new HashSet<Variable>());
        foreach (var field in fields.Reverse())
        {
            shared.UnionWith(
                shared.Select(other => other.Type).Append(context.TypeOf(left)).Any(user => user.Mentions(part => part == field))
                    ? [field]
                    : []);
        }

        var claims = new List<Value>();
        foreach (var field in fields)
        {
            var other = shared.Contains(field) ? field : Bind(ref context, context.TypeOf(right), 1, kind)[0];
            claims.AddRange(other == field || Typing.IsProposition(field.Type) ? [] : [equations.Between(field, other)]);
            right = right.Apply(other);
        }

        if (claims.Count == 0)
        {
            return null;
        }

        var (whole, parts) = (equations.Between(left, right), equations.Conjunction(claims));
        var assumed = context.Bind(Binder.Anonymous, whole);
        var count = assumed.Depth - depth;
        var forward = MatchOn(
            assumed,
            count,
            parts,
            FieldEquations.Substitution(count - 1, whole, new CaseTree.Leaf(0, [])),
            assumed.Quote(equations.Reflexivity(parts)));
        if (!isEquation)
        {
            return (assumed, parts, forward);
        }

        var converse = context.Bind(Binder.Anonymous, parts);
        var backward = MatchOn(
            converse,
            count,
            whole,
            FieldEquations.Substitutions(count - 1, count, parts),
            converse.Quote(equations.Reflexivity(whole)));
        var equivalence = context.Quote(equations.Constant(Known.IffIntro).Apply([whole, parts]))
            .Apply(assumed.Lambdas(context.Depth, forward), converse.Lambdas(context.Depth, backward));
        return (context, equations.Between(whole, parts),
            context.Quote(equations.Constant(Known.Propext).Apply([whole, parts])).Apply(equivalence));
    }

    /// <summary><c>(equations → P) → P</c> for two values with one constructor, and <c>P</c> for any others.</summary>
    private (Context, Value, Term)? ConfusionType(Level level)
    {
        var (context, family, goal) = Header(level, BinderKind.Explicit);
        var arguments = context.Variables(type.ParameterCount + 1);
        var (indices, side) = (arguments[..^2], type.IndexCount + 1);

        // Each side gets indices of its own, so that neither split can be stuck on what the other has found.
        var motive = Enumerable.Range(0, 2).Aggregate(context, (outer, _) => BindValue(outer, family));
        var tree = new CaseTree.Split(
            side - 1,
            type,
            [.. type.Constructors.Select(first => new CaseTree.Split((2 * side) - 1, type, [.. type.Constructors.Select(second =>
            first == second
                ? new CaseTree.Leaf(first.Index, [.. Enumerable.Range(2 * side, 2 * first.FieldCount)])
                : new CaseTree.Leaf(type.Constructors.Length, []))]))]);
        Term[] arms = [.. type.Constructors.Select(Arm), .. type.Constructors.Length > 1 ? [context[goal]] : Array.Empty<Term>()];
        Variable[] discriminants = [.. indices, arguments[^2], .. indices, arguments[^1]];
        return (context, goal.Type,
            new Term.Match(
                motive.Pis(context.Depth, new Term.Sort(level)), Array.ConvertAll(discriminants, context.Quote), tree, arms));

        Term Arm(Constructor constructor)
        {
            var (inner, fields) = (context, context.TypeOf(constructor.At(levels).Apply(family.Arguments())));
            var pairs = Bind(ref inner, fields, constructor.FieldCount, BinderKind.Explicit)
                .Zip(Bind(ref inner, fields, constructor.FieldCount, BinderKind.Explicit));
            var given = pairs.Where(pair => !Typing.IsProposition(pair.First.Type))
                .Aggregate(inner, (outer, pair) => outer.Bind(Binder.Anonymous, equations.Between(pair.First, pair.Second)));
            var continued = inner.Bind(Binder.Anonymous, given.Pis(inner.Depth, given[goal]).Evaluate(inner));
            return inner.Lambdas(context.Depth, continued.Pis(inner.Depth, continued[goal]));
        }
    }

    private (Context, Value, Term)? NoConfusion(Level level)
    {
        if (Find(globals, type, "noConfusionType") is not { } confusion)
        {
            return null;
        }

        var (context, family, _) = Header(level, BinderKind.Implicit);
        var (arguments, count) = (context.Variables(), type.IndexCount + 3);
        var (result, same) = (confusion.At([level, .. levels]).Apply(arguments), equations.Between(arguments[^2], arguments[^1]));
        context = context.Bind(new Binder("h"), same);
        var cases = new CaseTree.Split(
            count - 3,
            type,
            [.. type.Constructors.Select(constructor =>
                new CaseTree.Leaf(constructor.Index, [.. Enumerable.Range(count, constructor.FieldCount)]))]);
        return (context, result, MatchOn(context, count, result, FieldEquations.Substitution(count - 1, same, cases),
            Array.ConvertAll(type.Constructors, Arm)));

        Term Arm(Constructor constructor)
        {
            var (inner, head) = (context, constructor.At(levels).Apply(family.Arguments()));
            var value = head.Apply(Bind(ref inner, context.TypeOf(head), constructor.FieldCount, BinderKind.Explicit));
            var goal = confusion.At([level, .. levels])
                .Apply([.. arguments[..(type.ParameterCount + 1)], .. Family.Of(inner.TypeOf(value))!.Indices, value, value]);
            var continuation = Bind(ref inner, goal, 1, BinderKind.Explicit)[0];
            Value proof = continuation;
            foreach (var field in ((Neutral)value).Arguments()[type.ParameterCount..]
                .Where(field => !Typing.IsProposition(inner.TypeOf(field))))
            {
                proof = proof.Apply(equations.Reflexivity(((Value.Pi)inner.TypeOf(proof).WeakHead()).Domain));
            }

            return inner.Lambdas(context.Depth, inner.Quote(proof));
        }
    }

    /// <summary><c>{parameters} (P : Sort level) {indices} (x y : T)</c></summary>
    private (Context Context, Neutral Family, Variable Goal) Header(Level level, BinderKind kind)
    {
        var context = Context.Empty;
        var family = (Neutral)type.At(levels).Apply(Bind(ref context, type.At(levels).Type, type.ParameterCount));
        var goal = (context = context.Bind(new Binder("P", kind), new Value.Sort(level))).Variable;
        var whole = family.Apply(Bind(ref context, context.TypeOf(family), type.IndexCount));
        return (context.Bind(new Binder("x", kind), whole).Bind(new Binder("y", kind), whole), family, goal);
    }

    private Context BindValue(Context context, Value family)
    {
        var whole = family.Apply(Bind(ref context, context.TypeOf(family), type.IndexCount, BinderKind.Explicit));
        return context.Bind(Binder.Anonymous, whole);
    }
}
