namespace TinyLean.Environment.Entries;

internal enum Table
{
    /// <summary>By every suffix of the full name.</summary>
    Symbol,

    /// <summary>By the full name of the namespace, and by each shorter suffix after a dot.</summary>
    Namespace,

    /// <summary>By the full name of the opened namespace.</summary>
    Open,

    /// <summary>By the name of the class.</summary>
    Instance,

    /// <summary>By symbol.</summary>
    Operator,

    /// <summary>Operators again, by the name of the constant that they stand for.</summary>
    Notation,

    /// <summary>By the head symbol of the left side.</summary>
    Simp,

    /// <summary>The definitions that simp unfolds, by name.</summary>
    Unfolded,

    /// <summary>By the head symbol of the type whose values the lemma equates.</summary>
    Extensionality,

    /// <summary>By the head symbol of a pattern that makes <c>grind</c> use the constant.</summary>
    Grind,

    /// <summary>The lemmas that an attribute gives to one tactic, such as <c>symm</c> or <c>norm_cast</c>.</summary>
    Law,

    /// <summary>Every theorem, by the head symbol of its conclusion.</summary>
    Conclusion,

    /// <summary>Every equation and equivalence, by the head symbol of each side.</summary>
    Side,

    /// <summary>By module and name.</summary>
    Source,

    /// <summary>By the kind of the syntax that is expanded.</summary>
    Macro,

    /// <summary>By the name of the constant that is printed.</summary>
    Display,
}

/// <summary>A class rather than a structure, so that collections of keys run the framework's precompiled code.</summary>
internal sealed record Key(Table Table, string Name)
{
    private readonly int hash = Name.GetHashCode(StringComparison.Ordinal) + (int)Table;

    public bool Equals(Key? other) => other is not null && hash == other.hash && Table == other.Table && Name == other.Name;

    public override int GetHashCode() => hash;
}

/// <summary>All that a declaration can see of the prelude, its imports and the declarations above it.</summary>
internal interface IEnvironment
{
    /// <summary>The entries filed under a key, oldest first. The caller does not change the array.</summary>
    Entry[] Find(Key key);
}

/// <summary>Something that a declaration leaves for later ones. Entries are immutable, and compared by identity.</summary>
internal abstract class Entry
{
    /// <summary>The section at whose end the entry lapses. An entry that has one is not seen by importers.</summary>
    public Section? Section { get; init; }

    /// <summary>The namespace that must be open for the entry to count.</summary>
    public string? ScopedTo { get; init; }

    public Key[] Keys => field ??= ListKeys();

    protected abstract Key[] ListKeys();
}

internal enum SymbolKind
{
    Declared,

    /// <summary>Declared, and never reached by its last segment alone.</summary>
    Protected,

    /// <summary>A constructor or field brought out by the <c>open</c> that closes its type.</summary>
    Opened,

    /// <summary>Another name, from <c>export</c> or a selective <c>open</c>.</summary>
    Alias,
}

/// <summary>A full name for a constant.</summary>
internal sealed class Symbol(string name, Constant constant, SymbolKind kind = SymbolKind.Declared) : Entry
{
    public string Name { get; } = name;

    public Constant Constant { get; } = constant;

    public SymbolKind Kind { get; } = kind;

    /// <summary>The constant's type with other binder kinds, where this name takes its arguments differently.</summary>
    public Term? Type { get; init; }

    protected override Key[] ListKeys() => Array.ConvertAll(Names.Suffixes(Name), static suffix => new Key(Table.Symbol, suffix));
}

/// <summary>Says that a namespace exists, though no constant may have its name.</summary>
internal sealed class NamespaceEntry(string name) : Entry
{
    public string Name { get; } = name;

    protected override Key[] ListKeys() =>
        Array.ConvertAll(Names.Suffixes(Name), suffix => new Key(Table.Namespace, suffix == Name ? Name : $".{suffix}"));
}

internal sealed class OpenEntry(string name, string[] hidden, bool onlyScoped = false) : Entry
{
    public string Name { get; } = name;

    public string[] Hidden { get; } = hidden;

    /// <summary>Whether it opens only scoped instances and operators, and no names.</summary>
    public bool OnlyScoped { get; } = onlyScoped;

    protected override Key[] ListKeys() => [new(Table.Open, Name)];
}
