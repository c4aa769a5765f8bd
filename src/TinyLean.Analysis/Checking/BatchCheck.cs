namespace TinyLean.Analysis.Checking;

/// <summary>Checks a file once, from the top. It keeps neither facts nor reads, which only an editor needs.</summary>
internal static class BatchCheck
{
    public static void Run(CheckRequest request)
    {
        var declarations = request.Tree.Declarations;
        var outcomes = new Outcome?[declarations.Count];
        var ranks = new long[declarations.Count];
        var (scope, entries) = (request.Scope, EntryIndex.Empty);
        for (var index = 0; index < ranks.Length; index++)
        {
            ranks[index] = index;
        }

        for (var index = 0; index < outcomes.Length; index++)
        {
            Announce(index);
            var environment = new FileEnvironment(request.Surroundings, entries, index);
            var outcome = request.Elaborate(declarations[index].Declaration, scope, environment, null, recordsFacts: false);
            outcomes[index] = outcome with { Result = outcome.Result with { Reads = [] } };
            (scope, entries) = (outcome.Result.Scope, entries.Add(index, outcome.Result.Entries));
        }

        Announce(outcomes.Length);

        void Announce(int done) => request.Announce(new(outcomes, ranks, done, request.Surroundings, entries, done, done));
    }
}
