namespace TinyLean.Meta.Unification;

internal enum Transparency
{
    /// <summary>Every definition may be unfolded.</summary>
    All,

    /// <summary>Only abbreviations, instances and local definitions.</summary>
    Reducible,

    /// <summary>Only local definitions.</summary>
    None,
}
