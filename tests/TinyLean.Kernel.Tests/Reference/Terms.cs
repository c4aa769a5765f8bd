using System.Numerics;

namespace TinyLean.Kernel.Tests;

/// <summary>A variable of the second checker, which is locally nameless. In a branch of a match it may have a value.</summary>
internal sealed class Free(Term type) : Term(0, false)
{
    public Term Type { get; } = type;

    public Term? Definition { get; set; }

    public override Value Evaluate(Bindings bindings) => throw new NotSupportedException("the second checker does not evaluate");
}

/// <summary>Substitution and the other plain operations on terms.</summary>
internal static class Terms
{
    public static Term Open(Term body, Term value, int depth = 0) =>
        body.Reach <= depth ? body
        : body is Term.Local local ? (local.Index == depth ? value : Term.Local.At(local.Index - 1))
        : body.MapChildren((child, inner) => Open(child, value, inner), depth);

    public static Term Close(Term term, Free variable, int depth = 0) =>
        term == variable ? Term.Local.At(depth)
        : term is Free { Definition: { } value } ? Close(value, variable, depth)
        : term.MapChildren((child, inner) => Close(child, variable, inner), depth);

    public static bool Mentions(Term term, Free variable) =>
        term == variable || (term is Free { Definition: { } value } && Mentions(value, variable))
        || term.HasChild((child, _) => Mentions(child, variable));

    public static Term AtLevels(Term term, string[] names, Level[] levels) => names.Length == 0 ? term : term switch
    {
        Term.Sort sort => new Term.Sort(sort.Level.Instantiate(names, levels)),
        Term.Global global => new Term.Global(global.Constant, [.. global.Levels.Select(level => level.Instantiate(names, levels))]),
        _ => term.MapChildren((child, _) => AtLevels(child, names, levels), 0),
    };

    public static bool AreIdentical(Term left, Term right) => left == right || (left, right) switch
    {
        (Term.Application first, Term.Application second) =>
            AreIdentical(first.Function, second.Function) && AreIdentical(first.Argument, second.Argument),
        (Term.Abstraction first, Term.Abstraction second) =>
            first.GetType() == second.GetType() && first.Binder.IsIrrelevant == second.Binder.IsIrrelevant
            && AreIdentical(first.Domain, second.Domain) && AreIdentical(first.Body, second.Body),
        (Term.Global first, Term.Global second) => first.Constant == second.Constant && first.Levels.Zip(second.Levels, AreEqual).All(same => same),
        (Term.Local first, Term.Local second) => first.Index == second.Index,
        (Term.Sort first, Term.Sort second) => AreEqual(first.Level, second.Level),
        (Term.Literal first, Term.Literal second) => first.Number == second.Number,
        (Term.Text first, Term.Text second) => first.Content == second.Content,
        _ => false,
    };

    /// <summary>Levels are compared by trying small and large numbers for their parameters.</summary>
    public static bool AreEqual(Level left, Level right) =>
        left == right || Assignments(left, right).All(values => ValueOf(left, values) == ValueOf(right, values));

    public static bool IsNeverZero(Level level) => Assignments(level, level).All(values => ValueOf(level, values) > 0);

    private static IEnumerable<Dictionary<Level, BigInteger>> Assignments(Level left, Level right)
    {
        var parameters = new HashSet<Level>();
        Array.ForEach([left, right], level => level.HasAtom(atom => parameters.Add(atom) && false));
        return parameters.Aggregate(
            (IEnumerable<Dictionary<Level, BigInteger>>)[[]],
            (all, parameter) => all.SelectMany(_ => (int[])[0, 1, 1000], (values, number) => new Dictionary<Level, BigInteger>(values) { [parameter] = number }));
    }

    private static BigInteger ValueOf(Level level, Dictionary<Level, BigInteger> values) => level switch
    {
        Level.Number(var number) => number,
        Level.Offset(var inner, var amount) => ValueOf(inner, values) + amount,
        Level.ImpredicativeMaximum(_, var right) when ValueOf(right, values).IsZero => 0,
        Level.ImpredicativeMaximum(var left, var right) => BigInteger.Max(ValueOf(left, values), ValueOf(right, values)),
        Level.Maximum(var left, var right) => BigInteger.Max(ValueOf(left, values), ValueOf(right, values)),
        _ => values[level],
    };
}
