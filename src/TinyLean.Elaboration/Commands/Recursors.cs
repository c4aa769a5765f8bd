using System.Runtime.CompilerServices;

namespace TinyLean.Elaboration;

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

    /// <summary>Each type that the recursion runs through, applied to its parameters: the block's, then those nested in it.</summary>
    private readonly List<Neutral> targets = [];

    private readonly bool isRecursive;

    private Recursors(Inductive inductive, bool isRecursive)
    {
        (block, this.isRecursive) = (isRecursive ? inductive.Block : [inductive], isRecursive);
        var name = Enumerable.Range(0, 99).Select(number => number == 0 ? "u" : $"u_{number}").First(name => !inductive.LevelParameters.Contains(name));
        (levels, sort) = inductive.EliminatesToData ? ([name, .. inductive.LevelParameters], new Level.Parameter(name)) : (inductive.LevelParameters, Level.Zero);
        for (var type = inductive.Type.Evaluate(parameters); parameters.Depth < inductive.ParameterCount && type.WeakHead() is Value.Pi pi; type = pi.Instantiate(parameters.Variable))
        {
            parameters = parameters.Bind(pi.Binder with { Kind = BinderKind.Implicit }, pi.Domain);
        }

        targets.AddRange(block.Select(member => (Neutral)member.Generic.Evaluate(parameters).Apply(parameters.Variables())));
        for (var index = 0; isRecursive && index < targets.Count; index++)
        {
            Array.ForEach(InductiveOf(index).Constructors, constructor => Array.ForEach(Fields(parameters, index, constructor).Context.Variables(parameters.Depth), Discover));
        }
    }

    public static Definition? Find(Constant owner, string name)
    {
        if (owner is not Inductive { IsAdmitted: true } inductive || name is not ("rec" or "recOn" or "casesOn"))
        {
            return null;
        }

        var (generated, fullName) = (Generated.GetOrCreateValue(inductive.Block[0]), Names.Join(inductive.Name, name));
        lock (generated)
        {
            if (!generated.ContainsKey(fullName))
            {
                foreach (var definition in Budget.Run(new Options().Fuel, () => new Recursors(inductive, name != "casesOn").Define(name), default))
                {
                    generated[definition.Name] = definition;
                }
            }

            return generated.GetValueOrDefault(fullName);
        }
    }

    private Inductive InductiveOf(int target) => (Inductive)targets[target].HeadConstant!;

    private void Discover(Variable field)
    {
        if (TargetOf(field.Type, out var family) < 0 && family?.Type.Mentions(head => block.Contains(head.HeadConstant)) == true)
        {
            var nested = (Neutral)family.Type.Head.Apply(family.Parameters);
            if (!nested.Mentions(head => head is Variable { Level: >= 0 } variable && !parameters.Contains(variable)))
            {
                targets.Add(nested);
            }
        }
    }

    /// <summary>Which target a field's type ends in, or -1.</summary>
    private int TargetOf(Value type, out Family? family)
    {
        var found = family = Family.Of(parameters.Enter(type).Result);
        return found is null || !isRecursive ? -1 : targets.FindIndex(target => new Conversion().Equal(target, found.Type.Head.Apply(found.Parameters)));
    }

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

    /// <summary>For each recursive field, what the function gives for it, closed over the field's own arguments.</summary>
    private IEnumerable<(Variable Field, Term Term)> Hypotheses(Context context, Variable[] fields, Func<int, Value[], Value> function, Func<Context, int, Term, Term> close) =>
        from field in fields
        let target = TargetOf(field.Type, out _)
        where target >= 0
        let entered = context.Enter(field.Type)
        let arguments = (Value[])[.. Family.Of(entered.Result)!.Indices, field.Apply(entered.Context.Variables(context.Depth))]
        select (field, close(entered.Context, context.Depth, entered.Context.Quote(function(target, arguments))));

    private Definition[] Define(string name)
    {
        var definitions = targets.Select((_, index) => new Definition(
            block[0].Module,
            index < block.Length ? Names.Join(block[index].Name, name) : Names.Join(block[0].Name, $"{name}_{index - block.Length + 1}"),
            levels,
            DefinitionKind.Regular) { Annotation = new Traits { IsEliminator = true } }).ToArray();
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
        var context = parameters;
        for (var index = 0; index < targets.Count; index++)
        {
            var type = Major(context, index, BinderKind.Explicit).Pis(context.Depth, new Term.Sort(sort));
            var kind = InductiveOf(index).Constructors.Length == 0 ? BinderKind.Explicit : BinderKind.Implicit;
            context = context.Bind(new Binder(targets.Count == 1 ? "motive" : $"motive_{index + 1}", kind), type.Evaluate(context));
        }

        var (prefix, motives) = (context.Variables(), context.Variables(parameters.Depth));
        var (major, minors) = (Array.Empty<Variable>(), new Dictionary<(int, Constructor), Variable>());
        BindMajor(when: isMajorFirst);
        foreach (var (index, constructor) in Enumerable.Range(0, targets.Count).SelectMany(index => InductiveOf(index).Constructors.Select(constructor => (index, constructor))))
        {
            var (inner, arguments) = Fields(context, index, constructor);
            var hypotheses = Hypotheses(inner, inner.Variables(context.Depth), (other, values) => motives[other].Apply(values), (scope, depth, body) => scope.Pis(depth, body));
            var complete = hypotheses.Aggregate(inner, (current, hypothesis) =>
                current.Bind(new Binder($"{(hypothesis.Field.Name == "_" ? "a" : hypothesis.Field.Name)}_ih"), hypothesis.Term.Evaluate(inner)));
            context = context.Bind(new Binder(Names.Last(constructor.Name)), complete.Pis(context.Depth, complete.Quote(motives[index].Apply(arguments))).Evaluate(context));
            minors[(index, constructor)] = context.Variable;
        }

        BindMajor(when: !isMajorFirst);
        var constructors = InductiveOf(target).Constructors;
        var generic = Major(context, target, BinderKind.Explicit);
        var tree = new CaseTree.Split(major.Length - 1, InductiveOf(target), [.. constructors.Select(constructor =>
            new CaseTree.Leaf(constructor.Index, [.. Enumerable.Range(major.Length, constructor.FieldCount)]))]);
        var motive = generic.Pis(context.Depth, generic.Quote(motives[target].Apply(generic.Variables(context.Depth))));
        definition.Type = context.Pis(0, context.Quote(motives[target].Apply(major)));
        definition.Body = context.Lambdas(0, new Term.Match(motive, [.. major.Select(context.Quote)], tree, Array.ConvertAll(constructors, Arm)));

        void BindMajor(bool when)
        {
            var depth = context.Depth;
            context = when ? Major(context, target, BinderKind.Implicit) : context;
            major = when ? context.Variables(depth) : major;
        }

        Value Recurse(int other, Value[] arguments) =>
            siblings[other].Generic.Evaluate(Context.Empty).Apply(isMajorFirst ? [.. prefix, .. arguments, .. minors.Values] : [.. prefix, .. minors.Values, .. arguments]);

        Term Arm(Constructor constructor)
        {
            var inner = Fields(context, target, constructor).Context;
            var fields = inner.Variables(context.Depth);
            var calls = Hypotheses(inner, fields, Recurse, (scope, depth, body) => scope.Lambdas(depth, body)).Select(call => call.Term);
            return inner.Lambdas(context.Depth, inner.Quote(minors[(target, constructor)].Apply(fields)).Apply([.. calls]));
        }
    }
}
