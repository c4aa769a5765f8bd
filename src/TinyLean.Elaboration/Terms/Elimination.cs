namespace TinyLean.Elaboration;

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
        if (expected is not null && expected.HeadMetavariable is null && result.HeadMetavariable == motive)
        {
            elaborator.Agenda.Settle(Pressure.None);
            InferMotive(((Neutral)result.Force()).Arguments(), expected);
        }

        foreach (var (standIn, argument) in delayed)
        {
            elaborator.Metavariables.Assign(standIn, elaborator.Terms.Check(standIn.Scope, argument, standIn.Type));
        }
    }

    private void InferMotive(Value[] targets, Value body)
    {
        var (context, _) = motive.Context.Enter(motive.Type, targets.Length);

        // Later targets go first, since earlier ones may occur in them.
        for (var (index, binder) = (targets.Length - 1, context); index >= 0; (index, binder) = (index - 1, binder.Parent))
        {
            var inner = context.Bind(Binder.Anonymous, binder.Variable.Type);
            body = Replacement.Abstract(elaborator, inner, body, targets[index]).Term.Evaluate(new Bindings(binder.Variable, context));
        }

        elaborator.TryUnify(motive.Scope, motive.Value, motive.Scope.Evaluate(context.Lambdas(motive.Context.Depth, context.Quote(body))));
    }
}
