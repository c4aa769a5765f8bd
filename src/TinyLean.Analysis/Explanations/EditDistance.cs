namespace TinyLean.Analysis.Explanations;

/// <summary>Names that differ by a few edits: a character added, dropped or changed, or two swapped.</summary>
internal static class EditDistance
{
    private const int LongestName = 64;
    private const string Alphabet = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_'?!";

    /// <summary>Short names are all near one another, so the shorter the last segment, the less may differ.</summary>
    public static IEnumerable<string> Nearest(string typed, IEnumerable<string> candidates, Func<string, bool>? isKnown = null)
    {
        var limit = Math.Max(Names.Last(typed).Length, typed.Length / 2) switch { 1 => 0, 2 => 1, <= 5 => 2, _ => 4 };
        return typed.Length > LongestName ? [] :
            from name in candidates.Distinct()
            let distance = HalfEdits(typed, name, limit)
            where distance > 0 && distance <= limit && isKnown?.Invoke(name) != false
            orderby distance
            select name;
    }

    /// <summary>The names that are one edit away, and the name with only its first letter in upper case.</summary>
    public static IEnumerable<string> OneAwayFrom(string name)
    {
        yield return name is [var first, .. var rest] ? $"{char.ToUpperInvariant(first)}{rest.ToLowerInvariant()}" : name;
        for (var index = 0; index <= name.Length && name.Length <= LongestName; index++)
        {
            var (before, after) = (name[..index], name[Math.Min(index + 1, name.Length)..]);
            yield return after.Length > 0 ? $"{before}{after[0]}{name[index]}{after[1..]}" : name;
            yield return before + after;
            foreach (var letter in Alphabet)
            {
                yield return $"{before}{letter}{name.AsSpan(index)}";
                yield return $"{before}{letter}{after}";
            }
        }
    }

    /// <summary>
    /// The optimal string alignment distance, in which a change of case counts as half an edit. It gives up beyond a limit.
    /// </summary>
    private static int HalfEdits(string typed, string name, int limit)
    {
        if (2 * Math.Abs(typed.Length - name.Length) > limit)
        {
            return int.MaxValue;
        }

        var costs = new int[typed.Length + 1, name.Length + 1];
        for (var row = 0; row <= typed.Length; row++)
        {
            for (var column = 0; column <= name.Length; column++)
            {
                costs[row, column] = row == 0 || column == 0 ? 2 * (row + column) : Cheapest(row, column);
            }
        }

        return costs[typed.Length, name.Length];

        int Cheapest(int row, int column)
        {
            var gap = Math.Min(costs[row - 1, column], costs[row, column - 1]) + 2;
            var change = costs[row - 1, column - 1] + Change(typed[row - 1], name[column - 1]);
            var swap = IsSwap(row, column) ? costs[row - 2, column - 2] + 2 : int.MaxValue;
            return Math.Min(gap, Math.Min(change, swap));
        }

        static int Change(char from, char to) =>
            from == to ? 0 : char.ToUpperInvariant(from) == char.ToUpperInvariant(to) ? 1 : 2;

        bool IsSwap(int row, int column) =>
            row > 1 && column > 1 && typed[row - 1] == name[column - 2] && typed[row - 2] == name[column - 1];
    }
}
