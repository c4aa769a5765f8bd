namespace TinyLean.Elaboration.Terms;

/// <summary>
/// Infers the motive of a recursor, which unification cannot find. Arguments whose types mention the motive wait until the
/// others have fixed the targets; the motive is then the expected type, abstracted over those targets.
/// </summary>
internal sealed class Elimination(Elaborator elaborator, Metavariable motive)
{
    private readonly List<(Metavariable StandIn, Expression Argument)> delayed = [];

    public Term? Delay(Scope scope, Expression argument, Value type)
    {
        if (!type.Mentions(head => head is Flexible flexible && flexible.Metavariable == motive))
        {
            return null;
        }

        delayed.Add((elaborator.Metavariables.Fresh(scope, type, argument.Span, MetavariableKind.Synthetic), argument));
        return delayed[^1].StandIn.Term;
    }

    public void Finish(Value result, Value? expected)
    {
        // Targets that are left out, as in `Nat.rec zero step`, are the variables of the expected function type.
        var context = motive.Context;
        while (result.Force() is Value.Pi pi && expected?.WeakHead() is Value.Pi wanted)
        {
            elaborator.TryUnify(motive.Scope.In(context), wanted.Domain, pi.Domain);
            context = context.Bind(wanted.Binder, wanted.Domain);
            (result, expected) = (pi.Instantiate(context.Variable), wanted.Instantiate(context.Variable));
        }

        if (expected is not null && expected.HeadMetavariable is null && result.HeadMetavariable == motive)
        {
            elaborator.Agenda.Settle(Pressure.None);
            InferMotive(context, ((Neutral)result.Force()).Arguments(), expected);
        }

        foreach (var (standIn, argument) in delayed)
        {
            elaborator.Metavariables.Assign(standIn, elaborator.Terms.Check(standIn.Scope, argument, standIn.Type));
        }
    }

    private void InferMotive(Context outer, Value[] targets, Value body)
    {
        var (context, _) = outer.Enter(motive.Type, targets.Length);

        // Later targets go first, since earlier ones may occur in them.
        var binder = context;
        for (var index = targets.Length - 1; index >= 0; index--)
        {
            var inner = context.Bind(Binder.Anonymous, binder.Variable.Type);
            var abstracted = Replacement.Abstract(elaborator, inner, body, targets[index]).Term;
            body = abstracted.Evaluate(new Bindings(binder.Variable, context));
            binder = binder.Parent;
        }

        var function = context.Lambdas(outer.Depth, context.Quote(body));
        elaborator.TryUnify(motive.Scope.In(outer), motive.Value, function.Evaluate(outer));
    }
}
