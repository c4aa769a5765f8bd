namespace TinyLean.Meta.Scopes;

/// <summary>A core term with its type.</summary>
internal readonly record struct Typed(Term Term, Value Type)
{
    /// <summary>Stands where there is an error. It fits anywhere, so nothing that follows from the error is reported.</summary>
    public static Typed Error { get; } = new(ErrorValue.Term, ErrorValue.Instance);
}
