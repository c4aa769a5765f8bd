namespace TinyLean.Environment.Entries;

/// <summary>A lemma or definition marked <c>@[simp]</c>, or unmarked again, under one head that it rewrites.</summary>
internal sealed class SimpEntry(string head, Constant constant, int priority, bool isRemoval = false) : Entry
{
    public string Head { get; } = head;

    public Constant Constant { get; } = constant;

    public int Priority { get; } = priority;

    public bool IsRemoval { get; } = isRemoval;

    protected override Key[] ListKeys() => [new(Table.Simp, Head)];
}
