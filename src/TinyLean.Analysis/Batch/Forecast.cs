namespace TinyLean.Analysis;

/// <summary>
/// Optimistic concurrency. A scout skips ahead of the check and elaborates sketches from there on, without what it has skipped.
/// Its outcomes are only guesses: each logs its reads, and is used if those have the same answers when the check arrives.
/// </summary>
internal sealed class Forecast(CheckRequest request, Waypoint start)
{
    /// <summary>In fewer declarations than this, too many would need what has been skipped.</summary>
    private const int ShortestGap = 32;

    /// <summary>How far failures may outnumber successes before a scout takes the file to be one chain, and gives up.</summary>
    private const int Patience = 100;

    private readonly IReadOnlyList<PlacedDeclaration> declarations = request.Tree.Declarations;
    private readonly Outcome?[] guesses = new Outcome?[request.Tree.Declarations.Count];
    private readonly bool[] isClaimed = new bool[request.Tree.Declarations.Count];
    private volatile Waypoint reached = start;

    /// <summary>Says that the check has come to this place, and gives the guess for the declaration there.</summary>
    public Outcome? Reach(Waypoint place)
    {
        reached = place;
        return Volatile.Read(ref guesses[place.Index]);
    }

    /// <summary>Guesses for as long as that seems to pay.</summary>
    public void Scout()
    {
        var patience = Patience;
        while (patience > 0 && MiddleOfWidestGap() is { } middle)
        {
            for (var place = reached; patience > 0 && place.Index < declarations.Count;)
            {
                // Scopes are compared by identity, so the check must be offered the very ones that later guesses were made in.
                var guess = Volatile.Read(ref guesses[place.Index]);
                if (ShapesScope(place.Index))
                {
                    guess ??= Guess(place);
                }
                else if (place.Index >= middle)
                {
                    if (!TryClaim(place.Index))
                    {
                        break;
                    }

                    guess = Guess(place);
                    patience = guess is null ? patience - 1 : Math.Min(patience + 1, Patience);
                }

                place = place.After(guess);
            }
        }
    }

    private bool ShapesScope(int index) => declarations[index].Declaration.Command
        is NamespaceCommand or SectionCommand or EndCommand
        or VariableCommand or IncludeCommand or UniverseCommand or SetOptionCommand or OpenCommand;

    /// <summary>Null after an error, which most likely comes from what has been skipped.</summary>
    private Outcome? Guess(Waypoint place)
    {
        var guess = place.Elaborate(request, Sketch.Of(declarations[place.Index].Declaration));
        return guess.Has(static message => message.Gravity is Gravity.Error)
            ? null
            : Interlocked.CompareExchange(ref guesses[place.Index], guess, null) ?? guess;
    }

    /// <summary>A guess that is begun at the heels of the check would come too late.</summary>
    private bool TryClaim(int index) => !Interlocked.Exchange(ref isClaimed[index], true) && index > reached.Index + 1;

    /// <summary>Of the stretches ahead that nobody has claimed. It is never a command that shapes the scope.</summary>
    private int? MiddleOfWidestGap()
    {
        var (widest, gap) = (new List<int>(), new List<int>());
        for (var index = reached.Index; index < isClaimed.Length; index++)
        {
            if (isClaimed[index])
            {
                gap = gap.Count == 0 ? gap : [];
            }
            else if (!ShapesScope(index))
            {
                gap.Add(index);
                widest = gap.Count > widest.Count ? gap : widest;
            }
        }

        return widest.Count >= ShortestGap ? widest[widest.Count / 2] : null;
    }
}
