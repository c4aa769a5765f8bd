namespace TinyLean.Meta.Scopes;

/// <summary>What a name refers to.</summary>
internal abstract record Target
{
    /// <summary>A constant. An edit may replace the object, so compare constants by module and name.</summary>
    public sealed record Global(Constant Constant) : Target;

    /// <summary>A local. Its refined copies share its site, which is its identity.</summary>
    public sealed record Bound(Local Local) : Target;

    /// <summary>The name in a named argument. The owner is null where the function is no constant.</summary>
    public sealed record Parameter(Constant? Owner, string Name, Value Type) : Target;

    public sealed record Namespace(string Name) : Target;

    /// <summary>
    /// A label of a structural record. Its name is its identity; the owner is the definition that the record type came from.
    /// </summary>
    public sealed record Label(string Name, Value Type, Constant? Owner = null) : Target;
}
