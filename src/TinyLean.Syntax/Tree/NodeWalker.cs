namespace TinyLean.Syntax.Tree;

/// <summary>Walks any syntax tree without knowing its nodes, and without recursion, so depth is no concern.</summary>
internal static class NodeWalker
{
    /// <summary>The nodes directly inside one, in the order of the text. A tactic's keyword is not among them.</summary>
    public static IEnumerable<Node> Children(this Node node) =>
        node.Subnodes().OfType<Node>().OrderBy(child => child.Span.Start);

    /// <summary>The node and all below it, each before its children.</summary>
    public static IEnumerable<Node> DescendantsAndSelf(this Node node)
    {
        var pending = new Stack<Node>([node]);
        while (pending.TryPop(out var next))
        {
            yield return next;
            foreach (var child in next.Children().Reverse())
            {
                pending.Push(child);
            }
        }
    }

    /// <summary>The nodes that a cursor touches, from this one inward. Between two neighbours, the later wins.</summary>
    public static IEnumerable<Node> PathTo(this Node node, int offset)
    {
        for (var next = node; next is not null; next = next.Children().LastOrDefault(child => child.Span.Touches(offset)))
        {
            yield return next;
        }
    }

    /// <summary>The kinds and places of all the nodes. Two trees of the same text are equal if their shapes are.</summary>
    public static IEnumerable<(Type Kind, Span Span)> Shape(this Node node) =>
        node.DescendantsAndSelf().Select(part => (part.GetType(), part.Span));
}
