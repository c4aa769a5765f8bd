namespace TinyLean.Analysis.Checking;

/// <summary>
/// Checks successive versions of one file. Each declaration has a cell that holds its last outcome. When the entries of a cell
/// change, the later cells that read their keys become suspect; a suspect cell is elaborated again only if one of its reads
/// now has another answer. The cells are consistent between any two declarations, so a check can be cancelled anywhere.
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
            var (scope, elaborated, revalidated) = (request.Scope, 0, 0);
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
            }

            request.Announce(new(outcomes, ranks, outcomes.Length, surroundings, table.Index, elaborated, revalidated));
        }
    }
}
