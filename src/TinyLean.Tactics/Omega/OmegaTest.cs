using System.Numerics;

namespace TinyLean.Tactics.Omega;

/// <summary>That a sum is not negative, with how that was derived.</summary>
internal abstract record Derived
{
    /// <summary>One of the facts that were given, or one side of a split.</summary>
    public sealed record Assumed(object Source) : Derived;

    public sealed record Combined(BigInteger LeftFactor, Derived Left, BigInteger RightFactor, Derived Right) : Derived;

    public sealed record Tightened(BigInteger Divisor, Derived Fact) : Derived;
}

internal abstract record Verdict
{
    public sealed record Satisfiable(Dictionary<int, BigInteger> Model) : Verdict;

    /// <summary>A negative constant has been derived.</summary>
    public sealed record Absurd(Derived Fact) : Verdict;

    /// <summary>A sum can be neither zero nor positive.</summary>
    public sealed record Split(Derived Fact, Derived Zero, Verdict IfZero, Derived Positive, Verdict IfPositive) : Verdict;
}

internal sealed record Inequality(LinearSum Sum, Derived Proof);

/// <summary>
/// Pugh's Omega test, which decides conjunctions of linear inequalities over the integers. It gives a model, or a refutation by
/// cutting planes. Equations are solved by unimodular changes of the unknowns, which keep common factors as they are, and so
/// need no place in the refutation.
/// </summary>
internal static class OmegaTest
{
    public static Verdict Solve(IEnumerable<Inequality> given)
    {
        var strongest = new Dictionary<string, Inequality>();
        foreach (var fact in given.Select(Tighten))
        {
            Budget.Spend(fact.Sum.Length * 4);
            if (fact.Sum is { IsConstant: true, Constant.Sign: < 0 })
            {
                return new Verdict.Absurd(fact.Proof);
            }

            if (!fact.Sum.IsConstant && !(strongest.GetValueOrDefault(fact.Sum.Direction)?.Sum.Constant <= fact.Sum.Constant))
            {
                strongest[fact.Sum.Direction] = fact;
            }
        }

        var facts = strongest.Values.ToList();
        var tight =
            from fact in facts
            let opposite = strongest.GetValueOrDefault((-1 * fact.Sum).Direction)
            where opposite is not null && fact.Sum.Constant + opposite.Sum.Constant <= 0
            orderby (fact.Sum.Constant + opposite.Sum.Constant).Sign, Smallest(fact.Sum).Size
            select (fact, opposite);
        return tight.FirstOrDefault() is ({ } equation, { } reverse) ? SolveEquation(facts, equation, reverse)
            : facts is [] ? new Verdict.Satisfiable([])
            : Eliminate(facts, facts.SelectMany(fact => fact.Sum.Unknowns).Distinct().MinBy(unknown => Cost(facts, unknown)));
    }

    private static Inequality Tighten(Inequality fact) =>
        fact.Sum.Unknowns.Aggregate(
            BigInteger.Zero, (divisor, place) => BigInteger.GreatestCommonDivisor(divisor, fact.Sum[place]))
            is var common && common > 1
            ? new(fact.Sum.Map(coefficient => LinearSum.FloorDivide(coefficient, common)),
                new Derived.Tightened(common, fact.Proof))
            : fact;

    private static Inequality Combine(BigInteger leftFactor, Inequality left, BigInteger rightFactor, Inequality right) =>
        new((leftFactor * left.Sum) + (rightFactor * right.Sum),
            new Derived.Combined(leftFactor, left.Proof, rightFactor, right.Proof));

    private static (BigInteger Size, int Place) Smallest(LinearSum sum) =>
        sum.Unknowns.Min(place => (BigInteger.Abs(sum[place]), place));

    private static Verdict SolveEquation(List<Inequality> facts, Inequality equation, Inequality reverse)
    {
        if (!(equation.Sum + reverse.Sum).Constant.IsZero)
        {
            return new Verdict.Absurd(Combine(1, equation, 1, reverse).Proof);
        }

        var (size, unknown) = Smallest(equation.Sum);
        var (rising, falling) = equation.Sum[unknown].Sign > 0 ? (equation, reverse) : (reverse, equation);
        if (size.IsOne)
        {
            var rest = facts.Select(fact => fact.Sum[unknown] is { IsZero: false } factor
                ? Combine(1, fact, BigInteger.Abs(factor), factor.Sign > 0 ? falling : rising)
                : fact);
            return Extend(Solve(rest), unknown, model => falling.Sum.ValueIn(model));
        }

        // A step of Euclid's algorithm: the unknown is shifted so that the other coefficients become remainders.
        var shift = rising.Sum.Map(coefficient => LinearSum.FloorDivide(coefficient, size)) - LinearSum.Unknown(unknown);
        shift -= new LinearSum(shift.Constant);
        var verdict = Solve(facts.Select(fact => fact with { Sum = fact.Sum - (fact.Sum[unknown] * shift) }));
        return Extend(verdict, unknown, model => model.GetValueOrDefault(unknown) - shift.ValueIn(model));
    }

    private static (bool IsInexact, int Growth) Cost(List<Inequality> facts, int unknown) => (
        facts.Exists(fact => fact.Sum[unknown] > 1) && facts.Exists(fact => fact.Sum[unknown] < -1),
        facts.Count(fact => fact.Sum[unknown].Sign > 0) * facts.Count(fact => fact.Sum[unknown].Sign < 0));

    /// <summary>Fourier–Motzkin elimination. Where the real shadow has a point with no integer above it, it splinters.</summary>
    private static Verdict Eliminate(List<Inequality> facts, int unknown)
    {
        var (lower, upper) =
            (facts.FindAll(fact => fact.Sum[unknown].Sign > 0), facts.FindAll(fact => fact.Sum[unknown].Sign < 0));
        var shadow =
            lower.SelectMany(_ => upper, (below, above) => Combine(-above.Sum[unknown], below, below.Sum[unknown], above));
        var verdict = Extend(Solve(facts.Where(fact => fact.Sum[unknown].IsZero).Concat(shadow)), unknown, model => lower is []
            ? upper.Min(fact => LinearSum.FloorDivide(fact.Sum.ValueIn(model), -fact.Sum[unknown]))
            : lower.Max(fact => -LinearSum.FloorDivide(fact.Sum.ValueIn(model), fact.Sum[unknown])));
        if (verdict is not Verdict.Satisfiable(var found) || upper.TrueForAll(fact => fact.Sum.ValueIn(found).Sign >= 0))
        {
            return verdict;
        }

        var largest = upper.Max(fact => -fact.Sum[unknown]);
        return Splinter([.. facts.Except(lower)], lower, unknown, 0, largest);
    }

    /// <summary>
    /// Tries each value close above a lower bound. Beyond those, the real shadow is within Pugh's dark shadow, and so exact.
    /// </summary>
    private static Verdict Splinter(
        List<Inequality> others, List<Inequality> lower, int unknown, BigInteger raised, BigInteger largest)
    {
        if (lower is not [var bound, .. var rest])
        {
            return Eliminate(others, unknown);
        }

        if (raised * largest >= (largest - 1) * (bound.Sum[unknown] - 1))
        {
            return Splinter([.. others, bound], rest, unknown, 0, largest);
        }

        var (zero, positive) = (new Derived.Assumed(new()), new Derived.Assumed(new()));
        var ifZero = Solve([.. others, .. lower, new(-1 * bound.Sum, zero)]);
        var ifPositive = ifZero is Verdict.Satisfiable
            ? ifZero
            : Splinter(others, [new(bound.Sum - new LinearSum(1), positive), .. rest], unknown, raised + 1, largest);
        return ifPositive is Verdict.Satisfiable
            ? ifPositive
            : new Verdict.Split(bound.Proof, zero, ifZero, positive, ifPositive);
    }

    private static Verdict Extend(Verdict verdict, int unknown, Func<Dictionary<int, BigInteger>, BigInteger> value)
    {
        if (verdict is Verdict.Satisfiable(var model))
        {
            model[unknown] = value(model);
        }

        return verdict;
    }
}
