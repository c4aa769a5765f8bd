using System.Runtime.CompilerServices;

namespace TinyLean.Elaboration.Generated;

/// <summary><c>f.eq_def</c>, which says that a function equals its body. It holds by computation, and is generated on first use.</summary>
internal static class DefiningEquation
{
    private static readonly ConditionalWeakTable<Constant, Definition> Generated = [];

    public static Definition? Find(Globals globals, Constant owner, string name) =>
        name == "eq_def" && owner is Definition { Unfolds: true, Basis: not { IsUnchecked: true } } function
            ? Generated.GetValue(owner, _ => Define(new(globals), function))
            : null;

    private static Definition Define(FieldEquations equations, Definition function)
    {
        var context = Context.Empty;
        for (var body = function.Body; body is Term.Lambda lambda; body = lambda.Body)
        {
            context = context.Bind(lambda.Binder, lambda.Domain.Evaluate(context));
        }

        var call = (Neutral)function.Generic.Evaluate(context).Apply(context.Variables());
        var type = context.TypeOf(call);
        var claim = equations.Constant(Known.Eq, Typing.SortOf(type)!).Apply([type, call, call.UnfoldStuck()!]);
        return Axioms.AdmitGenerated(new Definition(function.Module, Names.Join(function.Name, "eq_def"), function.LevelParameters, DefinitionKind.Theorem)
        {
            Type = context.Pis(0, context.Quote(claim)),
            Body = context.Lambdas(0, context.Quote(equations.Reflexivity(claim))),
        })[0];
    }
}
