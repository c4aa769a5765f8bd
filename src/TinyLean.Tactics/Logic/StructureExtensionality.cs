namespace TinyLean.Tactics.Logic;

/// <summary>
/// Declares <c>S.ext</c> and <c>S.ext_iff</c>, which say that two values of a structure are equal if their fields are.
/// </summary>
internal sealed class StructureExtensionality(Elaborator elaborator, Inductive structure)
{
    private readonly Proofs proofs = new(elaborator);

    public void Declare(Span span)
    {
        var context = Context.Empty;
        for (var rest = structure.Type.Evaluate(context);
            context.Depth < structure.ParameterCount && rest.WeakHead() is Value.Pi pi; rest = pi.Instantiate(context.Variable))
        {
            context = context.Bind(
                pi.Binder.Kind is BinderKind.Instance ? pi.Binder : pi.Binder with { Kind = BinderKind.Implicit }, pi.Domain);
        }

        var type = structure.Generic.Evaluate(context).Apply(context.Variables());
        context = context.Bind(new("x", BinderKind.Implicit), type).Bind(new("y", BinderKind.Implicit), type);
        var (left, right) = (context.Parent.Variable, context.Variable);
        if (elaborator.Report.IsTainted || Unfolding.Expand(left, out var lefts) is not { } constructor
            || Unfolding.Expand(right, out var rights) is null
            || new Constructors(proofs).Inject(context, type, constructor, lefts, rights) is not var (equations, conjunction))
        {
            return;
        }

        var whole = proofs.Equation(type, left, right);
        var assumed = equations.Aggregate(context, (inner, equation) => inner.Bind(new("h"), equation));
        Publish("ext", assumed, whole, proofs.Backward(whole, conjunction, Conjoin(assumed.Variables(context.Depth))), span);
        Publish("ext_iff", context, proofs.Apply(Known.Iff, whole, conjunction.Value),
            proofs.Apply(Known.IffOfEq, whole, conjunction.Value, conjunction.Proof!), span);
    }

    private Value Conjoin(Variable[] parts) => parts switch
    {
        [] => proofs.Apply(Known.TrueIntro),
        [var only] => only,
        _ => Both(parts[0], Conjoin(parts[1..])),
    };

    private Value Both(Variable first, Value second) =>
        proofs.Apply(Known.AndIntro, first.Type, Typing.TypeOf(second)!, first, second);

    private void Publish(string name, Context context, Value statement, Value proof, Span span)
    {
        var theorem = new Definition(
            elaborator.Request.Module, Names.Join(structure.Name, name), structure.LevelParameters, DefinitionKind.Theorem)
        {
            Type = context.Pis(0, context.Quote(statement)),
            Body = context.Lambdas(0, context.Quote(proof)),
        };
        if (elaborator.Globals.Exactly(theorem.Name).TrueForAll(symbol => symbol.Constant.IsFromPrelude != theorem.IsFromPrelude))
        {
            var publisher = new Publisher(elaborator);
            var modifiers = Modifiers.None with { Keywords = ModifierKeywords.Protected };
            publisher.Publish(theorem, publisher.Admit([theorem], span), new Provenance(span, modifiers) { IsWritten = false });
        }
    }
}
