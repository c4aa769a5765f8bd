namespace TinyLean.Elaboration.Patterns;

/// <summary>Reads values back into an arm: a refined variable gives way to its value, a generalised one to its copy.</summary>
internal sealed class Transport(Solver solver, IReadOnlyDictionary<Variable, Value> refined, HashSet<Variable> numerals)
    : Readback
{
    public Dictionary<Variable, Variable> Copies { get; } = [];

    public Value Move(Context context, Value value) => Quote(context, value).Evaluate(context);

    public bool Affects(Value value) =>
        value.Mentions(head => head is Variable variable && (refined.ContainsKey(variable) || Copies.ContainsKey(variable)));

    /// <summary>What a value comes to once the refined variables at its head are replaced.</summary>
    public Value Follow(Value value)
    {
        while ((value = value.Force()) is Variable variable && refined.TryGetValue(variable, out var next))
        {
            value = next;
        }

        return value;
    }

    public override Term Quote(Context context, Value value) => base.Quote(context, value.Force());

    protected override Term QuoteHead(Context context, Neutral head) => head switch
    {
        Variable variable when Copies.TryGetValue(variable, out var copy) => context[copy],
        Variable variable when refined.TryGetValue(variable, out var value) =>
            Quote(context, numerals.Contains(variable) ? AsNumeral(value) : value),
        Variable { Definition: { } definition } when Affects(definition) => Quote(context, definition),

        // An unsolved metavariable is taken not to depend on what the match refines.
        Flexible => context.Quote(head),
        _ => base.QuoteHead(context, head),
    };

    private Value AsNumeral(Value value)
    {
        var (rest, total) = Naturals.View(value);
        while (rest is Variable variable && refined.TryGetValue(variable, out var next))
        {
            (rest, var offset) = Naturals.View(next);
            total += offset;
        }

        return solver.Naturals.Plus(rest, total);
    }
}
