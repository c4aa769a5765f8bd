// The benchmark's programs as one would write them in C#. The argument names the one to run.
using System.Globalization;
using System.Numerics;
using System.Text;

Console.WriteLine(args[0] switch
{
    "calls" => Takeuchi(1000, 32, 22, 11),
    "trees" => Trees(),
    "monads" => Enumerable.Range(1, 399_999).Aggregate(0L, (steps, start) => Collatz(start, 1_000_000_000_000, steps)),
    "strings" => Strings(),
    "maps" => Maps(),
    "sorting" => Sorting(),
    "structures" => Structures(),
    "floats" => Floats(),
    "bignums" => Bignums(),
    var name => throw new ArgumentException($"There is no program '{name}'."),
});

static long Next(ref long seed) => seed = seed * 48271 % 2147483647;

static long Takeuchi(long fuel, long x, long y, long z) => fuel-- == 0 || y >= x
    ? z
    : Takeuchi(fuel, Takeuchi(fuel, x - 1, y, z), Takeuchi(fuel, y - 1, z, x), Takeuchi(fuel, z - 1, x, y));

static long Trees()
{
    var (heap, seed, sum) = (default(Heap), 1L, 0L);
    for (var turn = 0; turn < 1_500_000; turn++)
    {
        heap = Merge(heap, new(turn + (Next(ref seed) % 4000), null, null))!;
        if (turn >= 2000)
        {
            (sum, heap) = (sum + heap.Key, Merge(heap.Left, heap.Right));
        }
    }

    return sum;
}

static Heap? Merge(Heap? first, Heap? second) => first is null || second is null ? first ?? second
    : first.Key <= second.Key ? new(first.Key, Merge(first.Right, second), first.Left)
    : new(second.Key, Merge(second.Right, first), second.Left);

static long Collatz(long n, long limit, long steps)
{
    for (; n != 1; steps++)
    {
        n = n > limit ? throw new OverflowException("too high") : n % 2 == 0 ? n / 2 : (3 * n) + 1;
    }

    return steps;
}

static long Strings()
{
    var total = 0L;
    for (var round = 0; round < 300; round++)
    {
        var text = new StringBuilder();
        for (var n = 0; n < 10_000; n++)
        {
            text.Append((n * round).ToString(CultureInfo.InvariantCulture)).Append(' ');
        }

        foreach (var word in text.ToString().Split(' '))
        {
            foreach (var digit in word)
            {
                total += digit == '7' ? 1 : 0;
            }
        }
    }

    return total;
}

static long Maps()
{
    var (counts, seed) = (new Dictionary<long, long>(), 1L);
    for (var turn = 0; turn < 10_000_000; turn++)
    {
        var key = Next(ref seed) % 5000;
        counts[key] = counts.GetValueOrDefault(key) + 1;
    }

    return counts.Values.Max();
}

static long Sorting()
{
    var (items, seed) = (new List<long>(), 1L);
    while (items.Count < 1_500_000)
    {
        items.Add(Next(ref seed));
    }

    Sort(items, 0, items.Count);
    return items[750_000];
}

static void Sort(List<long> items, int low, int high)
{
    if (low + 1 >= high)
    {
        return;
    }

    var (pivot, split) = (items[high - 1], low);
    for (var index = low; index < high - 1; index++)
    {
        if (items[index] < pivot)
        {
            (items[split], items[index]) = (items[index], items[split]);
            split++;
        }
    }

    (items[split], items[high - 1]) = (items[high - 1], items[split]);
    Sort(items, low, split);
    Sort(items, split + 1, high);
}

static long Structures()
{
    var (counts, fullest, state) = (new long[65536], 0L, 1UL);
    for (var turn = 0; turn < 20_000_000; turn++)
    {
        state = (state * 6364136223846793005) + 1442695040888963407;
        fullest = Math.Max(fullest, ++counts[state >> 48]);
    }

    return fullest;
}

static long Floats() => Enumerable.Range(0, 800 * 800).Sum(cell => Escapes((cell % 800 / 320.0) - 2.0, (cell / 800 / 320.0) - 1.25));

static long Escapes(double x, double y)
{
    var (a, b, turn) = (0.0, 0.0, 0);
    for (; turn < 200 && (a * a) + (b * b) <= 4.0; turn++)
    {
        (a, b) = ((a * a) - (b * b) + x, (2.0 * a * b) + y);
    }

    return turn;
}

static long Bignums()
{
    var (a, b) = (BigInteger.Zero, BigInteger.One);
    for (var turn = 0; turn < 400_000; turn++)
    {
        (a, b) = (b, a + b);
    }

    return (long)(a % 1_000_000_007);
}

internal sealed record Heap(long Key, Heap? Left, Heap? Right);
