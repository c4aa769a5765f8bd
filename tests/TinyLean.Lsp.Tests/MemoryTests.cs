namespace TinyLean.Lsp.Tests;

/// <summary>The heap is the whole process's, so nothing else may run meanwhile.</summary>
[CollectionDefinition(nameof(MemoryTests), DisableParallelization = true)]
[Collection(nameof(MemoryTests))]
public class MemoryTests
{
    [Fact]
    public async Task The_heap_levels_off_over_twenty_thousand_edits_with_hovers()
    {
        await using var client = await TestClient.StartAsync();
        var uri = await client.OpenAsync("def first : Type := Prop\ndef second : Type := first\n");
        var hover = new { textDocument = new { uri }, position = new { line = 1, character = 5 } };

        async Task<long> HeapAfter(int edits)
        {
            for (var edit = 0; edit < edits; edit++)
            {
                await (edit % 2 == 0 ? client.ReplaceAsync(uri, "Prop", "Prep") : client.ReplaceAsync(uri, "Prep", "Prop"));
                Assert.NotEqual(JTokenType.Null, (await client.RequestAsync("textDocument/hover", hover)).Type);
            }

            await client.ReportAsync(uri);
            return GC.GetTotalMemory(forceFullCollection: true);
        }

        var (early, late) = (await HeapAfter(2_000), await HeapAfter(18_000));

        Assert.True(late - early < 1 << 20, $"The heap grew from {early} to {late} bytes.");
    }
}
