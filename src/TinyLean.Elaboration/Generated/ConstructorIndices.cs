namespace TinyLean.Elaboration.Generated;

/// <summary><c>T.ctorIdx</c>, once <c>T.toCtorIdx</c>: the position of a value's constructor, counted from zero.</summary>
internal static class ConstructorIndices
{
    public static Definition? Find(Globals globals, Constant owner, string name) =>
        name is "ctorIdx" or "toCtorIdx" && owner is Inductive { Sort.IsNeverZero: true, IndexCount: 0 } type
            ? GeneratedMembers.Of(owner, name, () => Define(type, name, (Inductive)globals.Prelude(Known.Nat)!))
            : null;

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
