using System.Globalization;
using System.Text;

namespace TinyLean.Syntax.Text;

/// <summary>
/// Unicode's normalisation form C (UAX #15). The runtime's own needs ICU, and does nothing under invariant globalization.
/// </summary>
internal static class Normalization
{
    private const int FirstSyllable = 0xAC00, SyllableCount = 11172;
    private const int FirstLead = 0x1100, LeadCount = 19, FirstVowel = 0x1161, VowelCount = 21, NoTail = 0x11A7, TailCount = 28;

    private static Tables Data => field ??= new Tables();

    public static string Compose(string text)
    {
        foreach (var rune in text.EnumerateRunes())
        {
            if (MayChange(rune))
            {
                return Recompose(Decompose(text));
            }
        }

        return text;
    }

    /// <summary>Normalisation form D, in which some systems keep the names of files.</summary>
    public static string Decomposed(string text) =>
        string.Concat(Decompose(text).SelectMany(LettersOfSyllable).Select(char.ConvertFromUtf32));

    private static int[] LettersOfSyllable(int point)
    {
        if (point - FirstSyllable is not (>= 0 and < SyllableCount and var index))
        {
            return [point];
        }

        var (lead, vowel) = (FirstLead + (index / TailCount / VowelCount), FirstVowel + (index / TailCount % VowelCount));
        return index % TailCount == 0 ? [lead, vowel] : [lead, vowel, NoTail + (index % TailCount)];
    }

    /// <summary>Errs toward true, but not for Greek, Chinese or mathematics, so that the tables are seldom loaded.</summary>
    private static bool MayChange(Rune rune) => Characters.IsMark(rune) || rune.Value
        is (>= 0x374 and <= 0x387) or (>= 0x900 and <= 0x11FF) or (>= 0x1F71 and <= 0x2001) or 0x2126 or 0x212A or 0x212B
        or 0x2329 or 0x232A or 0x2ADC or (>= 0xF900 and <= 0xFB4E) or (>= 0x1D15E and <= 0x1D1C0) or >= 0x2F800;

    private static List<int> Decompose(string text)
    {
        var points = new List<int>();
        foreach (var rune in text.EnumerateRunes())
        {
            Append(rune.Value);
        }

        // Each run of marks is put in order of class, by a stable sort.
        var starters = 0;
        return [.. points.OrderBy(point => (ClassOf(point) == 0 ? ++starters : starters, ClassOf(point)))];

        void Append(int point)
        {
            if (Data.Decompositions.TryGetValue(point, out var parts))
            {
                Array.ForEach(parts, Append);
            }
            else
            {
                points.Add(point);
            }
        }
    }

    private static string Recompose(List<int> points)
    {
        var result = new List<int>();
        var starter = -1;
        foreach (var point in points)
        {
            var isBlocked = starter < 0 || (starter < result.Count - 1 && ClassOf(result[^1]) >= ClassOf(point));
            if (!isBlocked && Composite(result[starter], point) is { } composite)
            {
                result[starter] = composite;
                continue;
            }

            starter = ClassOf(point) == 0 ? result.Count : starter;
            result.Add(point);
        }

        return string.Concat(result.Select(char.ConvertFromUtf32));
    }

    private static int? Composite(int first, int second) => (first, second) switch
    {
        ( >= FirstLead and < FirstLead + LeadCount, >= FirstVowel and < FirstVowel + VowelCount) =>
            FirstSyllable + ((((first - FirstLead) * VowelCount) + second - FirstVowel) * TailCount),
        ( >= FirstSyllable and < FirstSyllable + SyllableCount, > NoTail and < NoTail + TailCount)
            when (first - FirstSyllable) % TailCount == 0 => first + second - NoTail,
        _ => Data.Composites.TryGetValue((first, second), out var composite) ? composite : null,
    };

    private static int ClassOf(int point) => Data.Classes.GetValueOrDefault(point);

    private sealed class Tables
    {
        public Tables()
        {
            using var reader = new StreamReader(typeof(Tables).Assembly.GetManifestResourceStream("Normalization.txt")!);
            foreach (var entry in reader.ReadToEnd().Split('\n').Where(line => !line.StartsWith('#')).SelectMany(Entries))
            {
                var fields = entry.Split('=', '>', '+', '-', ':');
                if (entry.Contains(':'))
                {
                    for (var point = Hexadecimal(fields[0]); point <= Hexadecimal(fields[1]); point++)
                    {
                        Classes[point] = int.Parse(fields[2], CultureInfo.InvariantCulture);
                    }

                    continue;
                }

                var parts = Decompositions[Hexadecimal(fields[0])] = Array.ConvertAll(fields[1..], Hexadecimal);
                if (entry.Contains('='))
                {
                    Composites[(parts[0], parts[1])] = Hexadecimal(fields[0]);
                }
            }
        }

        public Dictionary<int, int[]> Decompositions { get; } = [];

        public Dictionary<(int, int), int> Composites { get; } = [];

        public Dictionary<int, int> Classes { get; } = [];

        private static string[] Entries(string line) => line.Split([' ', '\r'], StringSplitOptions.RemoveEmptyEntries);

        private static int Hexadecimal(string digits) => Convert.ToInt32(digits, 16);
    }
}
