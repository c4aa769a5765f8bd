namespace TinyLean.Kernel.Core;

/// <summary>
/// A declared name. Terms point straight at their constants, so the kernel has no table to look names up in, and two
/// constants are the same only if they are one object. A constant is filled in, then admitted, and never changes afterwards.
/// </summary>
internal abstract class Constant(string module, string name, string[] levelParameters)
{
    /// <summary>The last use at levels that are plain numbers. Most constants are always used at the same ones.</summary>
    private Reference? latest;

    public string Module { get; } = module;

    public string Name { get; } = name;

    public string[] LevelParameters { get; } = levelParameters;

    public Term Type { get; set; } = null!;

    public bool IsAdmitted { get; set; }

    /// <summary>A lapse that this constant has or depends on.</summary>
    public Lapse? Lapse { get; set; }

    /// <summary>What admission found it to use. Null for a constant that was admitted by another process.</summary>
    public Basis? Basis { get; set; }

    /// <summary>What the elaborator knows about the constant. The kernel never reads it.</summary>
    public object? Annotation { get; set; }

    /// <summary>The constant as a value. Sharing the value shares its type and its unfolding too.</summary>
    public Reference At(params Level[] levels) =>
        !Array.TrueForAll(levels, static level => level is Level.Number) ? new(this, levels)
        : latest is { } known && known.Levels.AsSpan().SequenceEqual(levels) ? known
        : latest = new(this, levels);

    public override string ToString() => Name;
}

internal enum AxiomRole
{
    /// <summary>An assumption, which is listed for all that rests on it. The others are part of the theory.</summary>
    Assumption,
    QuotientType,
    QuotientClass,
    QuotientLift,
    QuotientInduction,
}

internal sealed class Axiom(string module, string name, string[] levelParameters) : Constant(module, name, levelParameters)
{
    /// <summary>Only the prelude sets it.</summary>
    public AxiomRole Role { get; set; }
}

internal enum DefinitionKind
{
    Regular,

    /// <summary>Unfolded before any regular definition.</summary>
    Abbreviation,

    /// <summary>A large inferred term, named only so that it is checked once. People never see it folded.</summary>
    Shared,

    /// <summary>Never unfolds: any two proofs of its statement are equal.</summary>
    Theorem,

    /// <summary>Never unfolds.</summary>
    Opaque,
}

internal sealed class Definition(string module, string name, string[] levelParameters, DefinitionKind kind)
    : Constant(module, name, levelParameters)
{
    public DefinitionKind Kind { get; } = kind;

    public Term Body
    {
        get => field ??= LoadBody!();
        set;
    }

    /// <summary>Supplies the body on first use, for a definition that comes from a snapshot.</summary>
    public Func<Term>? LoadBody { get; init; }

    /// <summary>False until the definition is admitted, so that checking its body cannot rely on that body.</summary>
    public bool Unfolds { get; set; }

    public bool IsRecursive { get; set; }

    /// <summary>The number of leading lambdas in the body.</summary>
    public int Arity { get; set; }

    /// <summary>More than the height of any definition in the body. Conversion unfolds the higher side first.</summary>
    public int Height { get; set; }

    /// <summary>Whether this is the prelude's <c>ite</c>, whose condition can show that a recursion ends.</summary>
    public bool IsConditional { get; set; }

    /// <summary>The machine arithmetic that agrees with this definition on literals. Only the prelude sets it.</summary>
    public Arithmetic? Arithmetic { get; set; }
}

/// <summary>An inductive family. It is declared with a parameter count and constructors; admission works out the rest.</summary>
internal sealed class Inductive(string module, string name, string[] levelParameters, int parameterCount)
    : Constant(module, name, levelParameters)
{
    public int ParameterCount { get; } = parameterCount;

    public Constructor[] Constructors { get; set; } = [];

    /// <summary>Whether this is the prelude's <c>Nat</c>, the type of literals.</summary>
    public bool IsNatural { get; set; }

    /// <summary>Whether this is the prelude's <c>Nat.le</c>, whose proofs can show that a recursion ends.</summary>
    public bool IsNaturalOrder { get; set; }

    public int IndexCount { get; set; }

    public Level Sort { get; set; } = Level.Zero;

    /// <summary>The types declared together with this one, itself included.</summary>
    public Inductive[] Block { get; set; } = [];

    public bool IsRecursive { get; set; }

    /// <summary>Whether a match on it may give data even where it is a proposition.</summary>
    public bool EliminatesToData { get; set; }

    /// <summary>For each parameter, whether another type may be nested there.</summary>
    public bool[] PositiveParameters { get; set; } = [];

    /// <summary>Whether each value is its constructor applied to its projections.</summary>
    public bool HasEta => HasProjections && !IsRecursive;

    public bool HasProjections => Constructors.Length == 1 && IndexCount == 0 && EliminatesToData;
}

/// <summary>Takes its type's parameters, then its fields.</summary>
internal sealed class Constructor(Inductive inductive, string name, int index)
    : Constant(inductive.Module, name, inductive.LevelParameters)
{
    public Inductive Inductive { get; } = inductive;

    public int Index { get; } = index;

    /// <summary>For each field, whether its type mentions a type of the block.</summary>
    public bool[] RecursiveFields { get; set; } = [];

    public int FieldCount => RecursiveFields.Length;

    public int Arity => Inductive.ParameterCount + FieldCount;
}
