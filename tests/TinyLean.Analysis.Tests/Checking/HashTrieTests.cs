namespace TinyLean.Analysis.Tests;

public sealed class HashTrieTests
{
    /// <summary>The masks make hashes collide altogether, agree in all but their last digit, or behave.</summary>
    [Theory]
    [InlineData(3)]
    [InlineData(unchecked((int)0xF0000000))]
    [InlineData(-1)]
    public void Every_version_agrees_with_a_dictionary(int mask)
    {
        var random = new Random(mask);
        var keys = Enumerable.Range(0, 100).Select(number => new Hashed(number, (int)random.NextInt64() & mask)).ToArray();
        var versions = new List<(HashTrie<Hashed, string> Trie, Dictionary<Hashed, string> Model)>
        {
            (HashTrie<Hashed, string>.Empty, []),
        };
        for (var step = 0; step < 600; step++)
        {
            var (key, value) = (keys[random.Next(keys.Length)], random.Next(3) == 0 ? null : $"value {step}");
            var model = new Dictionary<Hashed, string>(versions[^1].Model) { [key] = value! };
            if (value is null)
            {
                model.Remove(key);
            }

            versions.Add((versions[^1].Trie.With(key, value), model));
        }

        foreach (var (trie, model) in versions)
        {
            Assert.Equal(keys.Select(key => model.GetValueOrDefault(key)), keys.Select(trie.Find));
            Assert.Equal(model.Values.Order(), trie.Items.Select(item => item.Value).Order());
        }
    }

    private sealed record Hashed(int Number, int Hash)
    {
        public override int GetHashCode() => Hash;
    }
}
