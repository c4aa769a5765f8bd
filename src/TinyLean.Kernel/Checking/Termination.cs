namespace TinyLean.Kernel;

/// <summary>
/// The size-change principle: recursion ends if every cycle of calls that is unchanged by being repeated makes some
/// parameter smaller. That covers structural, lexicographic and mutual recursion alike.
/// </summary>
internal static class Termination
{
    /// <summary>A call that starts a cycle which may go on for ever, if there is one.</summary>
    public static RecursiveCall? FindEndlessCall(List<RecursiveCall> calls)
    {
        var paths = new Queue<(RecursiveCall First, Definition End, SizeChange Change)>(
            calls.Select(call => (call, call.Callee, call.Change)));
        var seen = new HashSet<(Definition, Definition, SizeChange)>();
        while (paths.TryDequeue(out var path))
        {
            if (!seen.Add((path.First.Caller, path.End, path.Change)))
            {
                continue;
            }

            if (path.First.Caller == path.End && !path.Change.Descends && path.Change.Then(path.Change).Equals(path.Change))
            {
                return path.First;
            }

            foreach (var call in calls.Where(call => call.Caller == path.End))
            {
                paths.Enqueue((path.First, call.Callee, path.Change.Then(call.Change)));
            }
        }

        return null;
    }
}
