using System.Collections.Immutable;

namespace TinyLean.Meta.Printing;

/// <summary>How much to show: the <c>pp.</c> options, with Lean's defaults.</summary>
internal sealed record PrintStyle
{
    public static PrintStyle All { get; } = Of(new Dictionary<string, bool> { ["all"] = true });

    public bool Explicit { get; init; }

    public bool Universes { get; init; }

    public bool Notation { get; init; }

    public bool FieldNotation { get; init; }

    public bool StructureInstances { get; init; }

    public bool Proofs { get; init; }

    public bool FunBinderTypes { get; init; }

    public bool NumericTypes { get; init; }

    public bool FullNames { get; init; }

    /// <summary>Whether to note the type of each part, for <see cref="Format.RenderTyped"/>.</summary>
    public bool PartTypes { get; init; }

    /// <summary>Heads that show all their arguments, whatever <see cref="Explicit"/> says.</summary>
    public ImmutableHashSet<Constant> Exposed { get; init; } = [];

    public static PrintStyle Of(IReadOnlyDictionary<string, bool> options)
    {
        var all = options.GetValueOrDefault("all");
        return new()
        {
            Explicit = options.GetValueOrDefault("explicit", all),
            Universes = options.GetValueOrDefault("universes", all),
            Notation = options.GetValueOrDefault("notation", !all),
            FieldNotation = options.GetValueOrDefault("fieldNotation", !all),
            StructureInstances = options.GetValueOrDefault("structureInstances", !all),
            Proofs = options.GetValueOrDefault("proofs", all),
            FunBinderTypes = options.GetValueOrDefault("funBinderTypes", all),
            NumericTypes = options.GetValueOrDefault("numericTypes"),
            FullNames = options.GetValueOrDefault("fullNames", all),
        };
    }
}
