namespace TinyLean.Elaboration.Queries;

/// <summary>Runs closed terms: it decides propositions, carries out actions, and shows results.</summary>
internal sealed class Evaluator(Elaborator elaborator, Span span, CheckingHost host)
{
    private readonly ProgramRunner runner = host.Runner();

    /// <summary>The types of the error and the result, if this is the type of an action such as one of <c>IO</c>.</summary>
    public static (Value Error, Value Result)? AsAction(Value type) =>
        type.WeakHead() is Value.Pi pi && pi.Domain.WeakHead().HeadConstant?.Is(Known.ActionState) == true
        && pi.Instantiate(pi.Fresh()).WeakHead().AsApplicationOf(Known.ActionResult, 3) is [var error, _, var result]
            ? (error, result)
            : null;

    /// <summary>The text of a term's value, which is null for an action that gives nothing.</summary>
    /// <exception cref="EvaluationException">It has no value that can be shown.</exception>
    public string? Evaluate(Term term, Value type)
    {
        if (type.WeakHead() is Value.Sort { Level.IsZero: true })
        {
            return Holds(term, type) ? "true" : "false";
        }

        var display = new ValueDisplay(elaborator.Globals, runner, FindInstance);
        if (AsAction(type) is var (error, result))
        {
            var outcome = runner.Run(term, default(Datum));
            return outcome.Number != 0 ? throw new EvaluationException(display.AsMessage(outcome[0], error))
                : result.WeakHead().HeadConstant?.Is(Known.PUnit) == true ? null
                : display.Show(outcome[0], result, null);
        }

        var kind = type switch
        {
            _ when Typing.IsProposition(type) => "a proof",
            _ when Erasure.IsKind(type) => "a type",
            _ when type.WeakHead() is Value.Pi => "a function",
            _ => null,
        };
        return kind is null
            ? display.Show(runner.Run(term), type, term.Evaluate(Context.Empty))
            : throw new EvaluationException($"cannot evaluate: the term is {kind}, which has no value to show; try #reduce");
    }

    /// <summary>Runs a <c>Bool</c>, or the decision of a proposition.</summary>
    public bool Holds(Term term, Value type)
    {
        var test = type.WeakHead() is Value.Sort
            ? FindInstance(elaborator.Globals.Prelude(Known.Decidable)!.At().Apply(term.Evaluate(Context.Empty)))
            : term;
        return runner.Run(test ?? throw new EvaluationException("cannot evaluate: the proposition has no 'Decidable' instance")).Number != 0;
    }

    private Term? FindInstance(Value goal) => InstanceSearch.Find(elaborator, Scope.Empty, span, goal).Instance is { } instance
        ? new Finisher(elaborator.Metavariables, () => Level.Zero).Finish(instance)
        : null;
}
