namespace TinyLean.Analysis.Features.Completion;

/// <summary>Judges names against the expected type by the heads of their result types, which takes no unification.</summary>
internal sealed class ExpectedType
{
    private readonly Value? expected;
    private readonly List<Value> results = [];
    private readonly int arity;

    public ExpectedType(Value? expected)
    {
        if (expected is { IsError: false, HeadMetavariable: null })
        {
            var (parameters, result) = Facts.Split(expected);
            this.expected = expected;
            results = Facts.Unfoldings(result);
            arity = parameters.Count(parameter => parameter.Binder.IsExplicit);
        }
    }

    /// <summary>The constants that the expected type is headed by, as it unfolds.</summary>
    public IEnumerable<Constant> Heads => results.Select(result => result.HeadConstant).OfType<Constant>();

    /// <summary>Judges the type of a local or a label.</summary>
    public Fit Of(Value type)
    {
        if (expected is null || type.IsError)
        {
            return Fit.Local;
        }

        var result = Facts.Split(type).Result;
        var isExact = (type.Force(), expected.Force()) is (Value.Sort, Value.Sort)
            || Probe.Ask(() => new Conversion().Equal(type.Unmarked(), expected), false);
        if (isExact)
        {
            return Fit.Exact;
        }

        return results.Exists(other => HaveOneHead(result, other)) ? Fit.Likely : Fit.Local;
    }

    /// <summary>Null if its result has another head.</summary>
    public Fit? Of(Constant constant)
    {
        if (results.Count == 0)
        {
            return null;
        }

        var type = constant.Type;
        var explicitCount = 0;
        for (; type is Term.Pi pi; type = pi.Body)
        {
            explicitCount += pi.Binder.IsExplicit ? 1 : 0;
        }

        var isAlike = type.Spine().Head switch
        {
            Term.Global global => results.Exists(result => result.HeadConstant == global.Constant),
            Term.Sort => results[^1] is Value.Sort,
            _ => false,
        };
        if (!isAlike)
        {
            return null;
        }

        return explicitCount == arity && type is not Term.Application ? Fit.Exact : Fit.Likely;
    }

    private static bool HaveOneHead(Value left, Value right) => (left, right) switch
    {
        (Neutral one, Neutral other) =>
            one.Head == other.Head || (one.HeadConstant is { } constant && constant == other.HeadConstant),
        _ => left is Value.Sort && right is Value.Sort,
    };
}
