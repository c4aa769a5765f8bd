using System.Runtime.CompilerServices;

namespace TinyLean.Elaboration.Generated;

/// <summary>
/// <c>rec</c>, <c>recOn</c> and <c>casesOn</c>. They are ordinary definitions by match and recursion, which the kernel checks
/// like any other. Few types ever need theirs, so they are generated on first use.
/// </summary>
internal sealed class Recursors
{
    private static readonly ConditionalWeakTable<Inductive, Dictionary<string, Definition>> Generated = [];

    private readonly Inductive[] block;
    private readonly string[] levels;
    private readonly Level sort;
    private readonly Context parameters = Context.Empty;

    /// <summary>Each type that the recursion runs through, with its parameters: the block's, then those nested in it.</summary>
    private readonly List<Neutral> targets = [];

    private readonly bool isRecursive;

    private Recursors(Inductive inductive, bool isRecursive)
    {
        this.isRecursive = isRecursive;
        block = isRecursive ? inductive.Block : [inductive];
        var name = "u";
        for (var number = 1; inductive.LevelParameters.Contains(name); number++)
        {
            name = $"u_{number}";
        }

        levels = inductive.EliminatesToData ? [name, .. inductive.LevelParameters] : inductive.LevelParameters;
        sort = inductive.EliminatesToData ? new Level.Parameter(name) : Level.Zero;
        var type = inductive.Type.Evaluate(parameters);
        while (parameters.Depth < inductive.ParameterCount && type.WeakHead() is Value.Pi pi)
        {
            parameters = parameters.Bind(pi.Binder with { Kind = BinderKind.Implicit }, pi.Domain);
            type = pi.Instantiate(parameters.Variable);
        }

        targets.AddRange(block.Select(member => (Neutral)member.Generic.Evaluate(parameters).Apply(parameters.Variables())));
        for (var index = 0; isRecursive && index < targets.Count; index++)
        {
            foreach (var constructor in InductiveOf(index).Constructors)
            {
                Array.ForEach(Fields(parameters, index, constructor).Context.Variables(parameters.Depth), Discover);
            }
        }
    }

    public static Definition? Find(Constant owner, string name)
    {
        if (owner is not Inductive { IsAdmitted: true } inductive || name is not ("rec" or "recOn" or "casesOn"))
        {
            return null;
        }

        var generated = Generated.GetOrCreateValue(inductive.Block[0]);
        var fullName = Names.Join(inductive.Name, name);
        lock (generated)
        {
            if (!generated.ContainsKey(fullName))
            {
                Definition[] Generate() => new Recursors(inductive, isRecursive: name != "casesOn").Define(name);
                foreach (var definition in Budget.Run(new Options().Fuel, Generate, default))
                {
                    generated[definition.Name] = definition;
                }
            }

            return generated.GetValueOrDefault(fullName);
        }
    }

    /// <summary>The <c>rec</c> of each type of a block, and of each type that is nested in it.</summary>
    public static Definition[] Siblings(Inductive inductive)
    {
        Find(inductive, "rec");
        var generated = Generated.GetOrCreateValue(inductive.Block[0]);
        lock (generated)
        {
            return [.. generated.Values.Where(definition => Names.Last(definition.Name).Split('_')[0] == "rec")];
        }
    }

    private Inductive InductiveOf(int target) => (Inductive)targets[target].HeadConstant!;

    private void Discover(Variable field)
    {
        var family = FamilyOf(field);
        if (TargetOf(family) < 0 && family?.Type.Mentions(head => block.Contains(head.HeadConstant)) == true)
        {
            var nested = (Neutral)family.Type.Head.Apply(family.Parameters);
            if (!nested.Mentions(head => head is Variable { Level: >= 0 } variable && !parameters.Contains(variable)))
            {
                targets.Add(nested);
            }
        }
    }

    /// <summary>The inductive type that a field's type ends in.</summary>
    private Family? FamilyOf(Variable field) => Family.Of(parameters.Enter(field.Type).Result);

    /// <summary>Which target a type is, or -1.</summary>
    private int TargetOf(Family? family) => family is null || !isRecursive
        ? -1
        : targets.FindIndex(target => new Conversion().Equal(target, family.Type.Head.Apply(family.Parameters)));

    /// <summary>Binds a constructor's fields, and gives its result's indices and then the constructed value.</summary>
    private (Context Context, Value[] Arguments) Fields(Context context, int target, Constructor constructor)
    {
        var applied = constructor.At(((Reference)targets[target].Head).Levels).Apply(targets[target].Arguments());
        var (inner, result) = context.Enter(context.TypeOf(applied), constructor.FieldCount);
        return (inner, [.. (Family.Of(result)?.Indices.ToArray() ?? []), applied.Apply(inner.Variables(context.Depth))]);
    }

    /// <summary>Binds a target's indices, implicitly or not, and then a value of it.</summary>
    private Context Major(Context context, int target, BinderKind indices)
    {
        Value type = targets[target];
        while (context.TypeOf(type).WeakHead() is Value.Pi pi)
        {
            context = context.Bind(new Binder(pi.Binder.Name == "_" ? "a" : pi.Binder.Name, indices), pi.Domain);
            type = type.Apply(context.Variable);
        }

        return context.Bind(new Binder("t"), type);
    }

    /// <summary>For each recursive field, what the function gives for it, under the field's own arguments.</summary>
    private IEnumerable<Hypothesis> Hypotheses(Context context, Variable[] fields, Func<int, Value[], Value> function) =>
        from field in fields
        let target = TargetOf(FamilyOf(field))
        where target >= 0
        let entered = context.Enter(field.Type)
        let arguments = (Value[])[.. Family.Of(entered.Result)!.Indices, field.Apply(entered.Context.Variables(context.Depth))]
        select new Hypothesis(field, entered.Context, entered.Context.Quote(function(target, arguments)));

    /// <summary>The type of a constructor's case: its fields, their induction hypotheses, and the motive at its value.</summary>
    private Value MinorPremise(Context context, Variable[] motives, int target, Constructor constructor)
    {
        var (inner, arguments) = Fields(context, target, constructor);
        var complete = inner;
        var hypotheses = Hypotheses(inner, inner.Variables(context.Depth), (other, values) => motives[other].Apply(values));
        foreach (var (field, under, body) in hypotheses)
        {
            var name = field.Name == "_" ? "a_ih" : $"{field.Name}_ih";
            complete = complete.Bind(new Binder(name), under.Pis(inner.Depth, body).Evaluate(inner));
        }

        return complete.Pis(context.Depth, complete.Quote(motives[target].Apply(arguments))).Evaluate(context);
    }

    private Context BindMotives()
    {
        var context = parameters;
        for (var index = 0; index < targets.Count; index++)
        {
            var type = Major(context, index, BinderKind.Explicit).Pis(context.Depth, new Term.Sort(sort));
            var kind = InductiveOf(index).Constructors.Length == 0 ? BinderKind.Explicit : BinderKind.Implicit;
            var name = targets.Count == 1 ? "motive" : $"motive_{index + 1}";
            context = context.Bind(new Binder(name, kind), type.Evaluate(context));
        }

        return context;
    }

    private Definition[] Define(string name)
    {
        string FullName(int target) => target < block.Length
            ? Names.Join(block[target].Name, name)
            : Names.Join(block[0].Name, $"{name}_{target - block.Length + 1}");

        var definitions = targets.Select((_, target) =>
            new Definition(block[0].Module, FullName(target), levels, DefinitionKind.Regular)
            {
                Annotation = new Traits { IsEliminator = true },
            }).ToArray();
        foreach (var (index, definition) in definitions.Index())
        {
            Fill(definition, index, definitions, isMajorFirst: name != "rec");
        }

        try
        {
            return Axioms.AdmitGenerated(definitions);
        }
        catch (Rejection)
        {
            // A type with errors in it has no recursors.
            return [];
        }
    }

    private void Fill(Definition definition, int target, Definition[] siblings, bool isMajorFirst)
    {
        var context = BindMotives();
        var prefix = context.Variables();
        var motives = context.Variables(parameters.Depth);
        var major = isMajorFirst ? BindMajor() : null;
        var minors = new Dictionary<(int, Constructor), Variable>();
        for (var index = 0; index < targets.Count; index++)
        {
            foreach (var constructor in InductiveOf(index).Constructors)
            {
                var premise = MinorPremise(context, motives, index, constructor);
                context = context.Bind(new Binder(Names.Last(constructor.Name)), premise);
                minors[(index, constructor)] = context.Variable;
            }
        }

        major ??= BindMajor();
        var constructors = InductiveOf(target).Constructors;
        var generic = Major(context, target, BinderKind.Explicit);
        var tree = new CaseTree.Split(major.Length - 1, InductiveOf(target), [.. constructors.Select(constructor =>
            new CaseTree.Leaf(constructor.Index, [.. Enumerable.Range(major.Length, constructor.FieldCount)]))]);
        var motive = generic.Pis(context.Depth, generic.Quote(motives[target].Apply(generic.Variables(context.Depth))));
        definition.Type = context.Pis(0, context.Quote(motives[target].Apply(major)));
        var match = new Term.Match(motive, [.. major.Select(context.Quote)], tree, Array.ConvertAll(constructors, Arm));
        definition.Body = context.Lambdas(0, match);

        Variable[] BindMajor()
        {
            var depth = context.Depth;
            context = Major(context, target, BinderKind.Implicit);
            return context.Variables(depth);
        }

        Value Recurse(int other, Value[] arguments) => siblings[other].Generic.Evaluate(Context.Empty).Apply(
            isMajorFirst ? [.. prefix, .. arguments, .. minors.Values] : [.. prefix, .. minors.Values, .. arguments]);

        Term Arm(Constructor constructor)
        {
            var inner = Fields(context, target, constructor).Context;
            var fields = inner.Variables(context.Depth);
            var calls = Hypotheses(inner, fields, Recurse).Select(call => call.Context.Lambdas(inner.Depth, call.Body));
            return inner.Lambdas(context.Depth, inner.Quote(minors[(target, constructor)].Apply(fields)).Apply([.. calls]));
        }
    }

    /// <summary>A term about a recursive field, in a context that also binds the field's own arguments.</summary>
    private sealed record Hypothesis(Variable Field, Context Context, Term Body);
}
