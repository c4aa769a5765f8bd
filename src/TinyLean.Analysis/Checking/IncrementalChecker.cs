namespace TinyLean.Analysis.Checking;

/// <summary>
/// Checks successive versions of one file. Each declaration has a cell that holds its last outcome. When the entries of a cell
/// change, the later cells that read their keys become suspect; a suspect cell is elaborated again only if one of its reads
/// now has another answer. The cells are consistent between any two declarations, so a check can be cancelled anywhere.
/// A long <c>#eval</c> runs last, so that it holds up nothing else.
/// </summary>
internal sealed class IncrementalChecker
{
    private readonly CellTable table = new();
    private Surroundings? surroundings;

    public void Check(CheckRequest request)
    {
        lock (table)
        {
            request.Cancellation.ThrowIfCancellationRequested();
            table.Align(request.Tree.Declarations);
            if (surroundings?.Imports != request.Surroundings.Imports)
            {
                table.SuspectAll();
            }

            surroundings = request.Surroundings;
            var (outcomes, ranks) = table.Capture();
            var (scope, elaborated, revalidated, waiting) = (request.Scope, 0, 0, new List<int>());
            for (var index = 0; index < outcomes.Length; index++)
            {
                var cell = table[index];
                if (cell.IsSuspect || !ReferenceEquals(cell.Outcome!.Scope, scope))
                {
                    var environment = new FileEnvironment(surroundings, table.Index, cell.Rank);
                    var outcome = cell.Candidate;
                    revalidated++;
                    if (outcome?.Holds(cell.Declaration, scope, environment) != true)
                    {
                        request.Announce(new(outcomes, ranks, index, surroundings, table.Index, elaborated, revalidated));
                        if (elaborated > 0 && request.ShouldYield?.Invoke() == true)
                        {
                            return;
                        }

                        elaborated++;
                        outcome = request.Elaborate(cell.Declaration, scope, environment, outcome, recordsFacts: true);
                    }

                    outcomes[index] = outcome;
                    table.Settle(cell, outcome);
                }

                scope = cell.NextScope!;
                if (cell.AwaitsRun)
                {
                    waiting.Add(index);
                }
            }

            var progress = new CheckProgress(outcomes, ranks, outcomes.Length, surroundings, table.Index, elaborated, revalidated);
            RunWaiting(request, progress with { Waiting = [.. waiting] });
        }
    }

    private void RunWaiting(CheckRequest request, CheckProgress progress)
    {
        request.Announce(progress);
        foreach (var index in progress.Waiting)
        {
            if (progress.Elaborated > 0 && request.ShouldYield?.Invoke() == true)
            {
                return;
            }

            Outcome?[] outcomes = [.. progress.Outcomes];
            table.Settle(table[index], outcomes[index] = request.Run(outcomes[index]!, progress.EnvironmentAt(index)));
            progress =
                progress with { Outcomes = outcomes, Elaborated = progress.Elaborated + 1, Waiting = progress.Waiting[1..] };
            request.Announce(progress);
        }
    }
}
