namespace TinyLean.Meta.Printing;

internal static class LevelPrinter
{
    public static Phrase Sort(Level level) => level.Resolve() switch
    {
        Level.Number { Value: 0 } => new("Prop"),
        Level.Number { Value: 1 } => new("Type"),
        var resolved when Predecessor(resolved) is { } lower => new($"Type {Operand(lower)}", Phrase.Application),
        var resolved => new($"Sort {Operand(resolved)}", Phrase.Application),
    };

    /// <summary><c>.{u, v}</c>, or nothing if there are no levels.</summary>
    public static string Suffix(Level[] levels) =>
        levels.Length == 0 ? "" : $".{{{string.Join(", ", levels.Select(level => Print(level.Resolve())))}}}";

    private static string Print(Level level) => level switch
    {
        Level.Number number => $"{number.Value}",
        Level.Parameter parameter => parameter.Name,
        Level.Offset offset => $"{Operand(offset.Base)} + {offset.Amount}",
        Level.Maximum(var left, Level.Maximum right) => $"max {Operand(left)} {Print(right)["max ".Length..]}",
        Level.Maximum(var left, var right) => $"max {Operand(left)} {Operand(right)}",
        Level.ImpredicativeMaximum(var left, var right) => $"imax {Operand(left)} {Operand(right)}",
        _ => $"?u.{(level as LevelMetavariable)?.Id + 1}",
    };

    private static string Operand(Level level) =>
        level is Level.Number or Level.Parameter or Level.Unknown ? Print(level) : $"({Print(level)})";

    public static Level? Predecessor(Level level) => level switch
    {
        Level.Number { Value: > 0 } number => new Level.Number(number.Value - 1),
        Level.Offset offset => offset.Base.Plus(offset.Amount - 1),
        Level.Maximum(var left, var right) when (Predecessor(left), Predecessor(right)) is ({ } first, { } second) =>
            Level.Max(first, second),
        _ => null,
    };
}
