namespace TinyLean.Environment.Images;

/// <summary>
/// All that later declarations can observe of one declaration's entries, leaving out source entries and the proofs of theorems.
/// Its own constants count by structure and all others by identity, so two elaborations with equal fingerprints can stand in
/// for one another.
/// </summary>
internal sealed class Fingerprint
{
    private readonly List<byte> bytes = [];
    private readonly Dictionary<object, int> numbers = new(new TextOrIdentity());

    /// <summary>The objects that the numbers stand for, with null for a constant whose structure is among the bytes.</summary>
    private readonly List<object?> objects = [];
    private readonly Queue<Constant> unwritten = [];
    private readonly HashSet<Constant> own;

    private Fingerprint(IReadOnlyList<Entry> entries)
    {
        own = [.. entries.OfType<SourceEntry>().Select(source => source.Latest)];
        own.UnionWith([.. own.Select(constant => constant.Traits.Implementation).OfType<Constant>()]);
        var output = new NumberWriter(bytes, NumberOf);
        var encoder = new Encoder(output);
        output.Each(entries.Where(entry => entry is not SourceEntry).ToList(), encoder.Write);
        while (unwritten.TryDequeue(out var constant))
        {
            encoder.WriteShell(constant);
            encoder.WriteContent(constant);
            if (constant is Definition { Kind: not DefinitionKind.Theorem } definition)
            {
                encoder.WriteBody(definition);
            }
        }
    }

    public static bool AreEqual(IReadOnlyList<Entry> left, IReadOnlyList<Entry> right)
    {
        try
        {
            var (first, second) = (new Fingerprint(left), new Fingerprint(right));
            return first.bytes.SequenceEqual(second.bytes) && first.objects.SequenceEqual(second.objects, new TextOrIdentity());
        }
        catch (LimitException)
        {
            return false;
        }
    }

    private int NumberOf(object target)
    {
        if (!numbers.TryGetValue(target, out var number))
        {
            // A shared term has no entry to say whose it is, and nothing tells it from a copy.
            var isShared = target is Definition { Kind: DefinitionKind.Shared };
            var structural = target is Constant constant && (isShared || own.Contains(constant)) ? constant : null;
            objects.Add(structural is null ? target : null);
            numbers[target] = number = objects.Count;
            if (structural is not null)
            {
                unwritten.Enqueue(structural);
            }
        }

        return number;
    }

    private sealed class TextOrIdentity : IEqualityComparer<object?>
    {
        public new bool Equals(object? left, object? right) =>
            left is string text ? text.Equals(right) : ReferenceEquals(left, right);

        public int GetHashCode(object target) =>
            target is string ? target.GetHashCode() : ReferenceEqualityComparer.Instance.GetHashCode(target);
    }
}
