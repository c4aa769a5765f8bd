namespace TinyLean.Environment.Indexing;

/// <summary>The head of a term and how many parts it has. A pattern is a path of these, in prefix order.</summary>
internal sealed record Label(string Name, int Arity)
{
    private readonly int hash = Name.GetHashCode(StringComparison.Ordinal) + Arity;

    /// <summary>Stands for any one term.</summary>
    public static Label Any { get; } = new("*", 0);

    /// <summary>The name of a path's outermost head.</summary>
    public static string HeadOf(Label[] path) => (path is [var first, ..] ? first : Any).Name;

    public bool Equals(Label? other) => other is not null && hash == other.hash && Arity == other.Arity && Name == other.Name;

    public override int GetHashCode() => hash;
}

/// <summary>One way to see a term. A part that is null may be anything.</summary>
internal sealed record Skeleton(Label Label, Value?[] Parts);

/// <summary>The skeletons that a term may be matched as, or null if it may turn out to be anything.</summary>
internal delegate Skeleton[]? Reading(Value term);
