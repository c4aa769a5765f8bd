namespace TinyLean.Kernel.Core;

internal enum BinderKind
{
    Explicit,
    Implicit,
    StrictImplicit,
    Instance,

    /// <summary>Explicit, usable only where it is erased, and ignored by conversion.</summary>
    Irrelevant,
}

/// <summary>A bound variable's name and kind. Only irrelevance matters to the checker; the rest is for people.</summary>
internal sealed record Binder(string Name, BinderKind Kind = BinderKind.Explicit)
{
    public static Binder Anonymous { get; } = new("_");

    public bool IsExplicit => Kind is BinderKind.Explicit or BinderKind.Irrelevant;

    public bool IsIrrelevant => Kind is BinderKind.Irrelevant;
}
