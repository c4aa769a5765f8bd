namespace TinyLean.Environment.Entries;

/// <summary>
/// What may change about a constant without changing the constant: its place, its documentation, and what its proof uses.
/// Only queries and editor features read this, so an edit inside a proof re-checks nothing else.
/// </summary>
internal sealed class SourceEntry(string module, string name) : Entry
{
    public string Module { get; } = module;

    public string Name { get; } = name;

    /// <summary>Where the declaration names it, or names the type that it was generated from.</summary>
    public Span NameSpan { get; init; }

    public bool IsGenerated { get; init; }

    public string? Documentation { get; init; }

    /// <summary>Where each named parameter or field is bound.</summary>
    public (string Name, Span Span)[] Parameters { get; init; } = [];

    /// <summary>The constant as last elaborated, which has a theorem's present proof.</summary>
    public required Constant Latest { get; init; }

    /// <summary>The source keys of the constants that it mentions, which an image keeps in place of its basis.</summary>
    public Key[] Dependencies
    {
        get => field ??= [.. Latest.Basis!.Uses.Where(used => used != Axioms.Sorry).SelectMany(Axioms.KeysOf)];
        init;
    }

    /// <summary>Whether it uses <c>sorry</c> or has an error.</summary>
    public bool RestsOnSorry { get; init; }

    public bool UsesIrrelevance { get; init; }

    protected override Key[] ListKeys() => [KeyOf(Module, Name)];

    public static Key KeyOf(Constant constant) => KeyOf(constant.Module, constant.Name);

    private static Key KeyOf(string module, string name) => new(Table.Source, $"{module} {name}");
}
