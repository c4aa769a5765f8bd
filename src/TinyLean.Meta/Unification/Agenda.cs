namespace TinyLean.Meta.Unification;

/// <summary>How hard postponed work is pressed. Each step is taken only when all those before it make no progress.</summary>
internal enum Pressure
{
    /// <summary>Do only what has become certain.</summary>
    None,

    /// <summary>Default instances of a high priority apply, if they leave nothing open: so <c>1.5</c> is a float.</summary>
    Preferences,

    /// <summary>The same for the other default instances, still ahead of numerals: so <c>-1</c> is an integer.</summary>
    WeakPreferences,

    /// <summary>Numerals become natural numbers, and default instances apply.</summary>
    Defaults,

    /// <summary>Terms that wait for a type go on without it.</summary>
    Impatient,

    /// <summary>Equations outside the pattern fragment are guessed at.</summary>
    Guesses,

    Tactics,

    /// <summary>What is still stuck is an error.</summary>
    Final,
}

/// <summary>Work that waits for more to be known. Each item is tried under some pressure, and says whether it is done.</summary>
internal sealed class Agenda(LevelUnifier levels)
{
    private const int Crowd = 200;

    private List<Func<Pressure, bool>> items = [];

    public int Count => items.Count;

    public void Add(Func<Pressure, bool> item) => items.Add(item);

    /// <summary>Changes how the items that were added since a count will be run.</summary>
    public void Wrap(int since, Func<Func<Pressure, bool>, Func<Pressure, bool>> wrap)
    {
        for (var index = since; index < items.Count; index++)
        {
            items[index] = wrap(items[index]);
        }
    }

    public Func<Pressure, bool>[] Save() => [.. items];

    public void Restore(Func<Pressure, bool>[] saved) => items = [.. saved];

    public void Settle(Pressure utmost)
    {
        levels.Retry();
        for (var pressure = Pressure.None; pressure <= utmost && items.Count > 0;)
        {
            pressure = Sweep(pressure) ? Pressure.None : pressure + 1;
        }
    }

    /// <summary>Elaborates something and settles just the work that it adds. What still waits joins the rest.</summary>
    public T Within<T>(Pressure utmost, Func<T> elaborate)
    {
        var outer = items;
        items = [];
        try
        {
            var result = elaborate();
            Settle(utmost);
            return result;
        }
        finally
        {
            outer.AddRange(items);
            items = outer;
        }
    }

    /// <summary>
    /// Under pressure only one item is forced, since what it settles may spare the others. In a crowd that would take quadratic
    /// time, so there they are forced in turn.
    /// </summary>
    private bool Sweep(Pressure pressure)
    {
        var batch = items;
        var waiting = new List<Func<Pressure, bool>>();
        var progressed = false;
        foreach (var item in batch)
        {
            Budget.Spend();
            items = [];
            var isSpared = progressed && pressure is not Pressure.None && batch.Count < Crowd;
            if (isSpared || !item(pressure))
            {
                waiting.Add(item);
            }
            else
            {
                progressed = true;
            }

            waiting.AddRange(items);
        }

        items = waiting;
        levels.Retry();
        return progressed;
    }
}
