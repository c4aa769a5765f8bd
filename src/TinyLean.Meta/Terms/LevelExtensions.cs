namespace TinyLean.Meta.Terms;

internal static class LevelExtensions
{
    /// <summary>The level one below, if this is a successor whatever its variables are.</summary>
    public static Level? Predecessor(this Level level) => level switch
    {
        Level.Number { Value: > 0 } number => new Level.Number(number.Value - 1),
        Level.Offset offset => offset.Base.Plus(offset.Amount - 1),
        Level.Maximum(var left, var right) when left.Predecessor() is { } first && right.Predecessor() is { } second =>
            Level.Max(first, second),
        _ => null,
    };
}
