namespace TinyLean.Kernel.Checking;

/// <summary>A lapse in the block itself, with the constant that has it, and for endless recursion the call at fault.</summary>
internal sealed record OwnLapse(LapseKind Kind, Constant Culprit, RecursiveCall? Call = null);

/// <summary>What the kernel found while admitting a block of constants.</summary>
internal sealed class Certificate
{
    private readonly HashSet<Constant> known = [];
    private readonly List<Constant> dependencies = [];
    private readonly List<OwnLapse> lapses = [];

    /// <summary>The constants outside the block that it mentions, in order of first use.</summary>
    public IReadOnlyList<Constant> Dependencies => dependencies;

    /// <summary>The first lapse of each kind.</summary>
    public IReadOnlyList<OwnLapse> Lapses => lapses;

    public bool UsesIrrelevance { get; set; }

    /// <summary>That of the highest definition among the dependencies.</summary>
    public int Height { get; private set; }

    /// <summary>The lapse to record on the block's constants: its own, or else the first that it inherits.</summary>
    public Lapse? Summary => lapses.Count > 0 ? new Lapse(lapses.Max(lapse => lapse.Kind)) : Inherited;

    private Lapse? Inherited => dependencies.Find(dependency => dependency.Lapse is not null) is { Lapse: { } lapse } through
        ? new Lapse(lapse.Kind, through)
        : null;

    public bool DependsOn(Constant constant) => known.Contains(constant);

    public void Depend(Constant constant)
    {
        if (known.Add(constant))
        {
            dependencies.Add(constant);
            Height = Math.Max(Height, (constant as Definition)?.Height ?? 0);
        }
    }

    public void Note(OwnLapse lapse)
    {
        if (!lapses.Exists(other => other.Kind == lapse.Kind))
        {
            lapses.Add(lapse);
        }
    }
}
