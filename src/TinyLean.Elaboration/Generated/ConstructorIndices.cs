namespace TinyLean.Elaboration.Generated;

/// <summary>
/// <c>T.ctorIdx</c>, once <c>T.toCtorIdx</c>: the position of a value's constructor, counted from zero. For an enumeration,
/// <c>T.ofNat</c> goes the other way.
/// </summary>
internal static class ConstructorIndices
{
    public static Definition? Find(Globals globals, Constant owner, string name) => (name, owner) switch
    {
        ("ctorIdx" or "toCtorIdx", Inductive { Sort.IsNeverZero: true, IndexCount: 0 } type) =>
            GeneratedMembers.Of(owner, name, () => Define(type, name, (Inductive)globals.Prelude(Known.Nat)!)),
        ("ofNat", Inductive { Sort.IsNeverZero: true, Constructors: [_, ..], IsFromPrelude: false } type)
            when Array.TrueForAll(type.Constructors, constructor => constructor.Type is Term.Global) =>
            GeneratedMembers.Of(owner, name, () => DefineInverse(type, name, (Inductive)globals.Prelude(Known.Nat)!)),
        _ => null,
    };

    /// <summary>A number that is too large gives the last constructor.</summary>
    private static Definition DefineInverse(Inductive type, string name, Inductive natural)
    {
        var tree = type.Constructors[..^1].Reverse().Aggregate(
            (CaseTree)new CaseTree.Leaf(type.Constructors.Length - 1, []),
            (otherwise, constructor) => new CaseTree.Test(0, constructor.Index, new CaseTree.Leaf(constructor.Index, []), otherwise));
        var signature = new Term.Pi(new("n"), natural.Generic, type.Generic);
        var match = new Term.Match(signature, [Term.Local.At(0)], tree, [.. type.Constructors.Select(constructor => constructor.Generic)]);
        return new(type.Module, Names.Join(type.Name, name), type.LevelParameters, DefinitionKind.Regular)
        {
            Type = signature,
            Body = new Term.Lambda(signature.Binder, natural.Generic, match),
        };
    }

    private static Definition Define(Inductive type, string name, Inductive natural)
    {
        var context = Context.Empty;
        for (var rest = type.Type; context.Depth < type.ParameterCount && rest is Term.Pi pi; rest = pi.Body)
        {
            context = context.Bind(new Binder(pi.Binder.Name, BinderKind.Implicit), pi.Domain.Evaluate(context));
        }

        context = context.Bind(new Binder("x"), type.Generic.Evaluate(context).Apply(context.Variables()));
        var tree = new CaseTree.Split(0, type, [.. type.Constructors.Select(constructor => new CaseTree.Leaf(constructor.Index, []))]);
        var motive = new Term.Pi(Binder.Anonymous, context.Quote(context.Variable.Type), natural.Generic);
        Term[] arms = [.. type.Constructors.Select(constructor => new Term.Literal(natural, constructor.Index))];
        return new(type.Module, Names.Join(type.Name, name), type.LevelParameters, DefinitionKind.Regular)
        {
            Type = context.Pis(0, natural.Generic),
            Body = context.Lambdas(0, new Term.Match(motive, [Term.Local.At(0)], tree, arms)),
        };
    }
}
