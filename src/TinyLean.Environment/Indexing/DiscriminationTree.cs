namespace TinyLean.Environment.Indexing;

/// <summary>
/// A persistent, imperfect discrimination tree (McCune, 1992): a trie of patterns that finds those which may match a term in
/// time that does not depend on the others. A path may end where only wildcards are left.
/// </summary>
internal sealed class DiscriminationTree<T> where T : class
{
    private readonly Node root;
    private readonly int count;

    private DiscriminationTree(Node root, int count) => (this.root, this.count) = (root, count);

    public static DiscriminationTree<T> Empty { get; } = new(Node.Empty, 0);

    public DiscriminationTree<T> Add(Label[] path, T item) => new(Insert(root, path, item), count + 1);

    /// <summary>
    /// The items whose patterns may match a term, oldest first. The term's parts are read only as far as needed.
    /// </summary>
    /// <param name="skeletons">The skeletons of the term itself, or null for every item.</param>
    public List<T> Match(Skeleton[]? skeletons, Reading read)
    {
        var found = new List<Leaf>();
        Visit(root, new Pending(null, null) { Skeletons = skeletons, IsRead = true }, 0);
        found.Sort(static (first, second) => first.Age - second.Age);
        return found.ConvertAll(static leaf => leaf.Item);

        // A query's unknown stands for a whole subterm of the pattern, and `skipped` counts the parts that are left of that.
        void Visit(Node node, Pending? pending, int skipped)
        {
            Budget.Spend();
            for (var leaf = node.Leaves; leaf is not null; leaf = leaf.Older)
            {
                found.Add(leaf);
            }

            if (skipped == 0 && pending is null)
            {
                return;
            }

            var (rest, left) = skipped > 0 ? (pending, skipped - 1) : (pending!.Rest, 0);
            if (node.Any is { } any)
            {
                Visit(any, rest, left);
            }

            if (node.Edges is null || skipped > 0 || pending!.Read(read) is not { } known)
            {
                Skip(node.Edges, rest, left);
                return;
            }

            foreach (var skeleton in known)
            {
                if (Find(node.Edges, skeleton.Label) is { } child)
                {
                    Visit(child, Push(skeleton.Parts, rest), 0);
                }
            }
        }

        void Skip(Edge? edge, Pending? pending, int skipped)
        {
            for (; edge is not null; edge = edge.More)
            {
                Skip(edge.Less, pending, skipped);
                Visit(edge.Target, pending, skipped + edge.Label.Arity);
            }
        }
    }

    private static Pending? Push(Value?[] parts, Pending? rest)
    {
        for (var index = parts.Length - 1; index >= 0; index--)
        {
            rest = new(parts[index], rest);
        }

        return rest;
    }

    private static Node? Find(Edge? edge, Label label)
    {
        while (edge is not null && !edge.Label.Equals(label))
        {
            edge = IsLess(label, edge) ? edge.Less : edge.More;
        }

        return edge?.Target;
    }

    private static Edge With(Edge? edge, Label label, Node target) => edge switch
    {
        null => new(label, target, null, null),
        _ when edge.Label.Equals(label) => edge with { Target = target },
        _ when IsLess(label, edge) => edge with { Less = With(edge.Less, label, target) },
        _ => edge with { More = With(edge.More, label, target) },
    };

    private static bool IsLess(Label label, Edge edge) => label.GetHashCode() < edge.Label.GetHashCode();

    private Node Insert(Node node, ReadOnlySpan<Label> path, T item) => path switch
    {
        [] => node with { Leaves = new(item, count, node.Leaves) },
        _ when path[0].Equals(Label.Any) => node with { Any = Insert(node.Any ?? Node.Empty, path[1..], item) },
        _ => node with { Edges = With(node.Edges, path[0], Insert(Find(node.Edges, path[0]) ?? Node.Empty, path[1..], item)) },
    };

    private sealed record Node(Leaf? Leaves, Node? Any, Edge? Edges)
    {
        public static Node Empty { get; } = new(null, null, null);
    }

    private sealed record Leaf(T Item, int Age, Leaf? Older);

    /// <summary>A node's edges are a binary search tree, which the labels' hashes keep balanced.</summary>
    private sealed record Edge(Label Label, Node Target, Edge? Less, Edge? More);

    /// <summary>The parts of the query that are still to be matched. Each is read at most once.</summary>
    private sealed class Pending(Value? term, Pending? rest)
    {
        public Pending? Rest { get; } = rest;

        public Skeleton[]? Skeletons { get; set; }

        public bool IsRead { get; set; }

        public Skeleton[]? Read(Reading read)
        {
            if (!IsRead)
            {
                (Skeletons, IsRead) = (term is null ? null : read(term), true);
            }

            return Skeletons;
        }
    }
}
