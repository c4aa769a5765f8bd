namespace TinyLean.Tactics.Grinding;

/// <summary>
/// Merges the applications of one function to equal arguments, by a table of signatures that is made anew for each pass.
/// </summary>
internal static class CongruenceClosure
{
    public static void Pass(EGraph graph)
    {
        var table = new Dictionary<int, List<ENode>>();
        for (var index = 0; index < graph.Nodes.Count; index++)
        {
            Budget.Spend();
            var node = graph.Nodes[index];
            if (node is not { Term: Applied call, Children: not [] })
            {
                continue;
            }

            var signature =
                node.Children.Aggregate(HeadOf(call).GetHashCode(), (hash, child) => HashCode.Combine(hash, child?.Root.Number));
            var alike = table.TryGetValue(signature, out var found) ? found : table[signature] = [];
            if (!alike.Exists(other => other.Root == node.Root || Merge(graph, node, other)))
            {
                alike.Add(node);
            }
        }
    }

    /// <summary>What two applications must share to be of one function.</summary>
    public static object HeadOf(Neutral call) => call.HeadConstant ?? (object)call.Head;

    /// <summary>Whether two applications differ at most in their children and their proofs.</summary>
    public static bool AreParallel(ENode first, ENode second) =>
        (first.Term, second.Term) is (Applied left, Applied right)
        && HeadOf(left) == HeadOf(right) && first.Children.Length == second.Children.Length
        && left.ArgumentCount == right.ArgumentCount
        && left.Arguments().Zip(right.Arguments(), first.Children.Zip(second.Children)).All(part => part.Third switch
        {
            (null, null) => Typing.IsProposition(Typing.TypeOf(part.First)) || new Conversion().Equal(part.First, part.Second),
            var (one, other) => one is not null && other is not null,
        });

    private static bool Merge(EGraph graph, ENode node, ENode other)
    {
        if (!node.Children.Select(child => child?.Root).SequenceEqual(other.Children.Select(child => child?.Root))
            || !AreParallel(node, other) || graph.Replace(node, other.Children) is not { } result)
        {
            return false;
        }

        graph.Merge(node, other, result.Proof);
        return true;
    }
}
