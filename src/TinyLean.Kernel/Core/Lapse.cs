namespace TinyLean.Kernel.Core;

/// <summary>Something that programs may do and proofs may not.</summary>
internal enum LapseKind
{
    Universe,

    /// <summary>A type, or a constructor's parameter, mentions an irrelevant variable.</summary>
    Irrelevance,
    NonTerminating,
    NonPositive,
}

/// <summary>A lapse as seen from one constant: its own, or one reached through a constant that it uses.</summary>
internal sealed record Lapse(LapseKind Kind, Constant? Through = null)
{
    /// <summary>The constants on the way to the culprit, which comes last. Empty for a lapse of one's own.</summary>
    public IEnumerable<Constant> Chain()
    {
        for (var next = Through; next is not null; next = next.Lapse?.Through)
        {
            yield return next;
        }
    }
}
