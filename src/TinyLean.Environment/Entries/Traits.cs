namespace TinyLean.Environment.Entries;

/// <summary>What the elaborator knows about a constant beyond its type and value. It is fixed along with the constant.</summary>
internal sealed record Traits
{
    public static Traits None { get; } = new();

    public bool IsClass { get; init; }

    public bool IsInstance { get; init; }

    /// <summary>Whether an application infers the motive from the expected type, as for a recursor.</summary>
    public bool IsEliminator { get; init; }

    /// <summary>Whether it may stand in a pattern for the constructor that it unfolds to, as <c>rfl</c> does.</summary>
    public bool IsPattern { get; init; }

    /// <summary>Whether it has no code to run, since it computes with an axiom or is declared <c>noncomputable</c>.</summary>
    public bool IsNoncomputable { get; init; }

    /// <summary>Whether unification leaves it folded.</summary>
    public bool IsIrreducible { get; init; }

    /// <summary>For a deprecated constant, the name to use instead, which is empty if there is none.</summary>
    public string? Deprecation { get; init; }

    /// <summary>The constant that runs in its place, from <c>@[implemented_by]</c>.</summary>
    public Constant? ImplementedBy { get; init; }

    /// <summary>For a type declared with <c>structure</c> or <c>class</c>, the constructor's fields.</summary>
    public Field[]? Fields { get; init; }

    /// <summary>New defaults for a structure's inherited fields, each a closed function of its parameters and fields.</summary>
    public Field[] Overrides { get; init; } = [];

    /// <summary>For a projection function, its structure and the position of its field.</summary>
    public (Inductive Structure, int Field)? Projects { get; init; }

    /// <summary>
    /// How many of a constructor's first fields were written as parameters of its type, which patterns leave out. It is
    /// negative where binders written as fields have become parameters instead.
    /// </summary>
    public int InheritedFields { get; init; }

    /// <summary>For a <c>partial</c> definition, which is opaque, the code that <c>#eval</c> runs.</summary>
    public Definition? Implementation { get; init; }

    /// <summary>For a constant generated on first use, which has no source entry, the constants that it mentions.</summary>
    public IReadOnlyList<Constant>? Mentions { get; init; }
}

/// <summary>A field of a structure.</summary>
/// <param name="Projection">Null for data in a proposition, which cannot be projected.</param>
/// <param name="IsParent">Whether it holds a structure that this one extends, whose fields then count as this one's.</param>
/// <param name="Default">A closed function of the structure's parameters and earlier fields.</param>
internal sealed record Field(string Name, Definition? Projection, bool IsParent = false, Term? Default = null);

internal static class ConstantExtensions
{
    /// <summary>The name of every module of the prelude starts with this, and no other module's does.</summary>
    public const string PreludeRoot = "prelude:";

    extension(Constant constant)
    {
        public Traits Traits => constant.Annotation as Traits ?? Traits.None;

        public bool IsFromPrelude => constant.Module.StartsWith(PreludeRoot, StringComparison.Ordinal);

        /// <summary>Whether this is the prelude's constant of that name, rather than a user's.</summary>
        public bool Is(string name) => constant.Name == name && constant.IsFromPrelude;

        /// <summary>The constant at its own level parameters.</summary>
        public Term.Global Generic =>
            new(constant, Array.ConvertAll(constant.LevelParameters, Level (name) => new Level.Parameter(name)));
    }
}
