namespace TinyLean.Meta.Printing;

internal static class LevelPrinter
{
    public static Phrase Sort(Level level) => level.Resolve() switch
    {
        Level.Number { Value: 0 } => new("Prop"),
        Level.Number { Value: 1 } => new("Type"),
        var resolved when resolved.Predecessor() is { } lower => new($"Type {Operand(lower)}", Phrase.Application),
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
}
