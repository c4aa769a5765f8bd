namespace TinyLean.Kernel.Checking;

/// <summary>
/// The size-change principle: recursion ends if every cycle of calls that is unchanged by being repeated makes some
/// parameter smaller. That covers structural, lexicographic and mutual recursion alike.
/// </summary>
internal static class Termination
{
    /// <summary>A call that starts a cycle which may go on for ever, if there is one.</summary>
    public static RecursiveCall? FindEndlessCall(List<RecursiveCall> calls)
    {
        var paths = new Queue<Path>(calls.ConvertAll(call => new Path(call, call.Callee, call.Change)));
        var seen = new HashSet<Route>();
        while (paths.TryDequeue(out var path))
        {
            if (!seen.Add(new(path.First.Caller, path.End, path.Change)))
            {
                continue;
            }

            if (path.First.Caller == path.End && !path.Change.Descends && path.Change.Then(path.Change).Equals(path.Change))
            {
                return path.First;
            }

            foreach (var call in calls.Where(call => call.Caller == path.End))
            {
                paths.Enqueue(new(path.First, call.Callee, path.Change.Then(call.Change)));
            }
        }

        return null;
    }

    private sealed record Path(RecursiveCall First, Definition End, SizeChange Change);

    /// <summary>All that matters about a path: one that has been explored need not be again.</summary>
    private sealed record Route(Definition Start, Definition End, SizeChange Change);
}
