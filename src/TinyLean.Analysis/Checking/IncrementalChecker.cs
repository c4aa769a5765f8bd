namespace TinyLean.Analysis;

/// <summary>
/// Checks successive versions of one file. Each declaration has a cell that holds its last outcome. When the entries of a cell
/// change, the later cells that read their keys become suspect; a suspect cell is elaborated again only if one of its reads
/// now has another answer. The cells are consistent between any two declarations, so a check can be cancelled anywhere.
/// </summary>
internal sealed class IncrementalChecker(string module, WorkspaceMode mode)
{
    private static readonly Dictionary<Key, Entry[]> NoReads = [];

    private readonly CellTable table = new();
    private Surroundings? surroundings;

    /// <summary>Announces its progress before each elaboration and at the end.</summary>
    public void Check(
        SyntaxTree tree,
        CommandScope scope,
        ImportedModules imports,
        Action<CheckProgress> announce,
        CancellationToken cancellation)
    {
        lock (table)
        {
            cancellation.ThrowIfCancellationRequested();
            table.Align(tree.Declarations);
            if (surroundings is null || surroundings.Imports != imports)
            {
                table.SuspectAll();
            }

            surroundings = new Surroundings(Prelude.SeenFrom(module), imports);
            var (outcomes, ranks) = table.Capture();
            var (elaborated, revalidated) = (0, 0);
            for (var index = 0; index < outcomes.Length; index++)
            {
                var cell = table[index];
                if (cell.IsSuspect || !ReferenceEquals(cell.Outcome!.Scope, scope))
                {
                    var environment = new FileEnvironment(surroundings, table.Index, cell.Rank);
                    var outcome = cell.Candidate;
                    revalidated++;
                    if (outcome is null || !StillHolds(outcome, cell.Declaration, scope, environment))
                    {
                        announce(new CheckProgress(outcomes, ranks, index, surroundings, table.Index, elaborated, revalidated));
                        cancellation.ThrowIfCancellationRequested();
                        elaborated++;
                        var recordsFacts = mode is WorkspaceMode.Editor;
                        var request = new ElaborationRequest(
                            cell.Declaration, scope, environment, module, recordsFacts, cancellation);
                        outcome = Elaborate(request, outcome);
                    }

                    outcomes[index] = outcome;
                    table.Settle(cell, outcome);
                }

                scope = cell.NextScope!;
            }

            announce(new CheckProgress(outcomes, ranks, outcomes.Length, surroundings, table.Index, elaborated, revalidated));
        }
    }

    private static bool StillHolds(
        Outcome outcome, ParsedDeclaration declaration, CommandScope scope, FileEnvironment environment) =>
        outcome.Declaration == declaration
        && ReferenceEquals(outcome.Scope, scope)
        && outcome.Result.Reads.All(read => environment.Find(read.Key).SequenceEqual(read.Value));

    /// <summary>
    /// The elaborator reports its own bugs. One that escapes it all the same must not take the rest of the file along.
    /// </summary>
    private static DeclarationResult ElaborateOrExcuse(ElaborationRequest request)
    {
        try
        {
            return Elaborator.Elaborate(request);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            var problem = failure is LimitException limit ? Problems.Limit(limit.Limit) : Problems.Internal(failure);
            var text = problem.Word(new Printer(new Globals(request.Environment, request.Scope)));
            var whole = new Span(0, request.Declaration.Text.Length);
            return new(request.Scope, [], NoReads, [new Message(whole, Gravity.Error, problem.Code, text)], []);
        }
    }

    private Outcome Elaborate(ElaborationRequest request, Outcome? previous)
    {
        var result = ElaborateOrExcuse(request);
        request.Cancellation.ThrowIfCancellationRequested();
        var kept = mode is WorkspaceMode.Batch ? result with { Reads = NoReads } : result;
        var outcome = new Outcome(request.Declaration, request.Scope, kept, result.Entries);
        outcome = previous is null ? outcome : EarlyCutoff.Apply(previous, outcome);
        return request.RecordFacts
            ? outcome with { Unused = UnusedVariables.In(request.Declaration, request.Scope.Options, result) }
            : outcome;
    }
}
