using System.Runtime.CompilerServices;

namespace TinyLean.Analysis.Checking;

/// <summary>
/// A persistent map, as a trie over the digits of its keys' hashes. <c>ImmutableDictionary</c> is a binary tree, four times as
/// deep, and took a tenth of the time of checking a file.
/// </summary>
internal sealed class HashTrie<TKey, TValue>
    where TKey : class
    where TValue : class
{
    private const int DigitBits = 4;
    private const int Width = 1 << DigitBits;

    private readonly Node? root;

    private HashTrie(Node? root) => this.root = root;

    public static HashTrie<TKey, TValue> Empty { get; } = new(null);

    /// <summary>In no particular order.</summary>
    public IEnumerable<(TKey Key, TValue Value)> Items
    {
        get
        {
            var pending = new Stack<Node?>([root]);
            while (pending.TryPop(out var node))
            {
                if (node is Leaf leaf)
                {
                    yield return (leaf.Key, leaf.Value);
                    pending.Push(leaf.Rival);
                }
                else if (node is Branch branch)
                {
                    for (var digit = 0; digit < Width; digit++)
                    {
                        pending.Push(branch.Children[digit]);
                    }
                }
            }
        }
    }

    public TValue? Find(TKey key)
    {
        var (node, hash) = (root, key.GetHashCode());
        for (var shift = 0; node is Branch branch; shift += DigitBits)
        {
            node = branch.Children[Digit(hash, shift)];
        }

        var leaf = node as Leaf;
        while (leaf is not null && !(leaf.Hash == hash && leaf.Key.Equals(key)))
        {
            leaf = leaf.Rival;
        }

        return leaf?.Value;
    }

    /// <summary>The map with this value for the key, or with none for null.</summary>
    public HashTrie<TKey, TValue> With(TKey key, TValue? value) => new(With(root, 0, key.GetHashCode(), key, value));

    private static Node? With(Node? node, int shift, int hash, TKey key, TValue? value)
    {
        var copy = node switch
        {
            Branch branch => new Branch { Children = branch.Children },
            Leaf other when other.Hash != hash => Branch.Over(other, shift),
            _ => null,
        };
        if (copy is null)
        {
            var rivals = Without(node as Leaf, key);
            return value is null ? rivals : new Leaf(hash, key, value, rivals);
        }

        ref var child = ref copy.Children[Digit(hash, shift)];
        child = With(child, shift + DigitBits, hash, key, value);
        return value is null && copy.IsEmpty ? null : copy;
    }

    private static Leaf? Without(Leaf? leaf, TKey key) =>
        leaf is null || leaf.Key.Equals(key) ? leaf?.Rival : new Leaf(leaf.Hash, leaf.Key, leaf.Value, Without(leaf.Rival, key));

    private static int Digit(int hash, int shift) => (hash >>> shift) & (Width - 1);

    private abstract class Node;

    /// <param name="rival">The next key with the same hash.</param>
    private sealed class Leaf(int hash, TKey key, TValue value, Leaf? rival) : Node
    {
        public int Hash => hash;

        public TKey Key => key;

        public TValue Value => value;

        public Leaf? Rival => rival;
    }

    private sealed class Branch : Node
    {
        public Row Children;

        public bool IsEmpty => Array.TrueForAll([.. Children], static child => child is null);

        public static Branch Over(Leaf leaf, int shift)
        {
            var branch = new Branch();
            branch.Children[Digit(leaf.Hash, shift)] = leaf;
            return branch;
        }
    }

    [InlineArray(Width)]
    private struct Row
    {
        private Node? first;
    }
}
