namespace TinyLean.Kernel.Core;

internal sealed record LevelTerm(Level? Atom, int Offset);

/// <summary>
/// Decides the order of levels for all values of their parameters. Splitting on whether each parameter that guards an
/// <c>imax</c> is zero leaves plain maxima of offsets, which compare term by term.
/// </summary>
internal static class LevelOrder
{
    public static bool AreEqual(Level left, Level right) => left == right || (IsAtMost(left, right) && IsAtMost(right, left));

    public static bool IsAtMost(Level small, Level large)
    {
        Budget.Spend();
        (small, large) = (small.Resolve(), large.Resolve());
        return (small, large) is (Level.Number first, Level.Number second)
            ? first.Value <= second.Value
            : IsBounded(small, large);
    }

    private static bool IsBounded(Level small, Level large)
    {
        if ((FindGuard(small) ?? FindGuard(large)) is { } guard)
        {
            return HoldsWith(Level.Zero) && HoldsWith(guard.Plus(1));

            bool HoldsWith(Level value) => IsAtMost(
                small.MapAtoms(atom => atom == guard ? value : atom),
                large.MapAtoms(atom => atom == guard ? value : atom));
        }

        var bounds = Terms(large);
        return Array.TrueForAll(Terms(small), term =>
            Array.Exists(bounds, bound => term.Offset <= bound.Offset && (term.Atom is null || term.Atom == bound.Atom)));
    }

    /// <summary>The operands of a level read as a maximum. A number has no atom, and an <c>imax</c> counts as one.</summary>
    public static LevelTerm[] Terms(Level level, int offset = 0) => level switch
    {
        Level.Number number => [new(null, Level.Sum(number.Value, offset))],
        Level.Offset shifted => Terms(shifted.Base, Level.Sum(offset, shifted.Amount)),
        Level.Maximum(var left, var right) => [.. Terms(left, offset), .. Terms(right, offset)],
        _ => [new(level, offset)],
    };

    private static Level? FindGuard(Level level) => level switch
    {
        Level.Offset offset => FindGuard(offset.Base),
        Level.Maximum(var left, var right) => FindGuard(left) ?? FindGuard(right),
        Level.ImpredicativeMaximum(_, var right) => FindGuard(right) ?? Terms(right).First(term => term.Atom is not null).Atom,
        _ => null,
    };
}
