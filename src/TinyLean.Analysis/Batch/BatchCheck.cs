namespace TinyLean.Analysis;

/// <summary>
/// Checks a file once, without facts, on as many processors as are spare. A first pass goes through the sketches of the
/// declarations, while helpers guess at those further down and then check the proofs. A second pass puts the proofs in. Both
/// go in order and take a helper's outcome only if it holds where they stand, so the results are those of checking in turn.
/// </summary>
internal sealed class BatchCheck
{
    /// <summary>The characters at the top that are checked alone, so that guesses see what the whole file builds on.</summary>
    private const int Preamble = 2000;

    /// <summary>The characters that must be left for each helper, if it is to repay its start.</summary>
    private const int Share = 16_000;

    private readonly CheckRequest request;
    private readonly IReadOnlyList<PlacedDeclaration> declarations;
    private readonly Outcome?[] outcomes;
    private readonly long[] ranks;
    private Crew? crew;

    /// <summary>The place of the first proof that was put off. The outcomes above it are final.</summary>
    private Waypoint? firstOwed;

    private int elaborated;

    private BatchCheck(CheckRequest request)
    {
        (this.request, declarations) = (request, request.Tree.Declarations);
        (outcomes, ranks) = (new Outcome?[declarations.Count], new long[declarations.Count]);
        for (var index = 0; index < ranks.Length; index++)
        {
            ranks[index] = index;
        }
    }

    public static void Run(CheckRequest request) => Run(request, SpareProcessors.TryStart);

    /// <summary>
    /// A declaration that is checked before its turn pays for reductions that it would have found cached, and may run out of fuel
    /// for that alone. A file in which one does is checked again without helpers.
    /// </summary>
    public static void Run(CheckRequest request, Func<Action, bool> tryStartHelper)
    {
        var top = Waypoint.Top(request);
        if (!new BatchCheck(request).TryCheck(top, tryStartHelper))
        {
            new BatchCheck(request).TryCheck(top, static _ => false);
        }
    }

    private bool TryCheck(Waypoint top, Func<Action, bool> tryStartHelper)
    {
        try
        {
            var end = CheckSketches(top, tryStartHelper);
            crew?.EndSketches();
            end = firstOwed is null || end is null ? end : CheckProofs(firstOwed);
            if (end is not null)
            {
                Announce(end);
            }

            return end is not null;
        }
        finally
        {
            crew?.Dispose();
        }
    }

    private Waypoint? CheckSketches(Waypoint? place, Func<Action, bool> tryStartHelper)
    {
        while (place?.Index < declarations.Count)
        {
            var (declaration, start) = declarations[place.Index];
            if (start >= Preamble && request.Tree.Text.Length - start >= Share * ((crew?.Size ?? 0) + 1))
            {
                (crew ??= new Crew(request, place)).Recruit(tryStartHelper);
            }

            Announce(firstOwed ?? place);
            var guess = crew?.Forecast.Reach(place);
            var sketch = crew?.Size > 0 ? guess?.Declaration ?? Sketch.Of(declaration) : declaration;
            var outcome = Settle(place, sketch, guess, previous: null);
            if (sketch != declaration)
            {
                firstOwed ??= place;
                crew!.PutOff(place, declaration, outcome);
            }

            place = Pass(place, outcome, isFinal: firstOwed is null);
        }

        return place;
    }

    private Waypoint? CheckProofs(Waypoint? place)
    {
        while (place?.Index < declarations.Count)
        {
            Announce(place);
            var candidate = crew!.Collect(place.Index) ?? outcomes[place.Index];
            var outcome = Settle(place, declarations[place.Index].Declaration, candidate, previous: candidate);
            place = Pass(place, outcome, isFinal: true);
        }

        return place;
    }

    private Outcome Settle(Waypoint place, ParsedDeclaration declaration, Outcome? candidate, Outcome? previous)
    {
        if (candidate?.Holds(declaration, place.Scope, place.Environment(request.Surroundings)) == true)
        {
            return candidate;
        }

        elaborated++;
        return place.Elaborate(request, declaration, previous);
    }

    /// <summary>Keeps an outcome and moves past it. Null if it reached a limit, which may be the helpers' doing.</summary>
    private Waypoint? Pass(Waypoint place, Outcome outcome, bool isFinal)
    {
        outcomes[place.Index] = isFinal ? outcome with { Result = outcome.Result with { Reads = [] } } : outcome;
        var isInDoubt = crew?.Size > 0 && outcome.Has(static message => message.Code == "limit");
        return isInDoubt ? null : place.After(outcome);
    }

    private void Announce(Waypoint place) =>
        request.Announce(new(outcomes, ranks, place.Index, request.Surroundings, place.Entries, elaborated, place.Index));
}
