namespace TinyLean.Elaboration.Terms;

/// <summary>What follows the function in an application, and what is expected of the whole.</summary>
internal sealed record CallSite(Scope Scope, Span Span, Argument[] Arguments, Value? Expected)
{
    /// <summary>Whether the function has an <c>@</c>, which makes all of its parameters explicit.</summary>
    public bool IsExplicit { get; init; }

    public bool HasEllipsis { get; init; }

    public bool KeepsTrailingImplicits { get; init; }

    /// <summary>The argument that stood before the dot, in <c>x.f</c>.</summary>
    public Elaborated? Subject { get; init; }

    /// <summary>The site of a function that is only the subject of a field access.</summary>
    public CallSite Bare(Span span) => new(Scope, span, [], null);
}
