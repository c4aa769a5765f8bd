namespace TinyLean.Environment.Entries;

internal enum Table
{
    /// <summary>By every suffix of the full name.</summary>
    Symbol,

    /// <summary>By the full name of the namespace.</summary>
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

    /// <summary>By module and name.</summary>
    Source,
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

    protected override Key[] ListKeys() => [new(Table.Namespace, Name)];
}

internal sealed class OpenEntry(string name, string[] hidden, bool onlyScoped = false) : Entry
{
    public string Name { get; } = name;

    public string[] Hidden { get; } = hidden;

    /// <summary>Whether it opens only scoped instances and operators, and no names.</summary>
    public bool OnlyScoped { get; } = onlyScoped;

    protected override Key[] ListKeys() => [new(Table.Open, Name)];
}

internal sealed class InstanceEntry(
    string className, Constant constant, int priority, bool isDefault = false, bool isRemoval = false) : Entry
{
    public const int DefaultPriority = 1000;

    public string ClassName { get; } = className;

    public Constant Constant { get; } = constant;

    public int Priority { get; } = priority;

    /// <summary>Whether this is a <c>default_instance</c>, tried only on a goal that nothing else will determine.</summary>
    public bool IsDefault { get; } = isDefault;

    /// <summary>Whether it switches the instance off, until its section ends.</summary>
    public bool IsRemoval { get; } = isRemoval;

    protected override Key[] ListKeys() => [new(Table.Instance, ClassName)];
}

/// <summary>An operator. It stands for a constant, or else for a term that is elaborated at each use.</summary>
internal sealed class OperatorEntry(
    string spelling, Fixity fixity, int precedence, Constant? constant, Expression? meaning = null) : Entry
{
    /// <summary>The symbol with the spaces that it is printed with.</summary>
    public string Spelling { get; } = spelling;

    public string Symbol { get; } = spelling.Trim();

    public Fixity Fixity { get; } = fixity;

    public int Precedence { get; } = precedence;

    public Constant? Constant { get; } = constant;

    public Expression? Meaning { get; } = meaning;

    protected override Key[] ListKeys() =>
        Constant is null ? [new(Table.Operator, Symbol)] : [new(Table.Operator, Symbol), new(Table.Notation, Constant.Name)];
}

/// <summary>A lemma or definition marked <c>@[simp]</c>, or unmarked again, under one head that it rewrites.</summary>
internal sealed class SimpEntry(string head, Constant constant, int priority, bool isRemoval = false) : Entry
{
    public string Head { get; } = head;

    public Constant Constant { get; } = constant;

    public int Priority { get; } = priority;

    public bool IsRemoval { get; } = isRemoval;

    protected override Key[] ListKeys() => [new(Table.Simp, Head)];
}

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

    /// <summary>The constants that it mentions, unless it comes from an image, which has only their keys.</summary>
    public Constant[] Mentions { private get; init; } = [];

    /// <summary>The source keys of the constants that it mentions. Axioms are found by following these.</summary>
    public Key[] Dependencies
    {
        get => field ??= [.. Mentions.Where(used => used != Axioms.Sorry).SelectMany(Axioms.KeysOf)];
        init;
    }

    /// <summary>Whether it uses <c>sorry</c> or has an error.</summary>
    public bool RestsOnSorry { get; init; }

    public bool UsesIrrelevance { get; init; }

    protected override Key[] ListKeys() => [KeyOf(Module, Name)];

    public static Key KeyOf(Constant constant) => KeyOf(constant.Module, constant.Name);

    private static Key KeyOf(string module, string name) => new(Table.Source, $"{module} {name}");
}
