namespace TinyLean.Meta.Instances;

/// <summary>Reads a goal back with solutions put in, and with the search's own metavariables all alike.</summary>
internal sealed class GoalKey(int frozenBelow) : Readback
{
    /// <summary>Whether it has met one of the search's own metavariables.</summary>
    public bool IsOpen { get; private set; }

    public override Term Quote(Context context, Value value) =>
        value is Neutral { Head: Flexible { Metavariable.Number: >= 0 } } neutral && neutral.Step() is { } solution
            ? Quote(context, solution)
            : base.Quote(context, value);

    protected override Term QuoteHead(Context context, Neutral head)
    {
        switch (head)
        {
            case Flexible flexible when flexible.Metavariable.Number >= frozenBelow:
                IsOpen = true;
                return ErrorValue.Term;
            case Reference reference:
                return new Term.Global(reference.Constant, Array.ConvertAll(reference.Levels, level => level.Resolve()));
            default:
                return base.QuoteHead(context, head);
        }
    }
}
