namespace TinyLean.Tactics.Framework;

/// <summary>Reads a value back with the solutions of its metavariables and levels put in.</summary>
internal class Instantiation : Readback
{
    private static readonly Instantiation Plain = new();

    public static Value Of(Context context, Value value) => Plain.Quote(context, value).Evaluate(context);

    public override Term Quote(Context context, Value value) => base.Quote(context, value.Force());

    protected override Term QuoteHead(Context context, Neutral head) => head switch
    {
        Reference reference when reference.Term.HasUnknowns =>
            new Term.Global(reference.Constant, Array.ConvertAll(reference.Levels, level => level.Resolve())),
        _ => base.QuoteHead(context, head),
    };
}
