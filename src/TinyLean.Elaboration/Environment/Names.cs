namespace TinyLean.Elaboration;

/// <summary>Full names are strings with dots between their segments. The root namespace is the empty string.</summary>
internal static class Names
{
    public static string Join(string prefix, string name) => prefix.Length == 0 ? name : $"{prefix}.{name}";

    public static string Last(string name) => name[(name.LastIndexOf('.') + 1)..];

    public static string Parent(string name) => name[..Math.Max(name.LastIndexOf('.'), 0)];

    /// <summary>A namespace and those around it, innermost first, without the root.</summary>
    public static IEnumerable<string> Enclosing(string name)
    {
        for (; name.Length > 0; name = Parent(name))
        {
            yield return name;
        }
    }

    /// <summary>The name, then the name without its first segment, and so on.</summary>
    public static IEnumerable<string> Suffixes(string name)
    {
        yield return name;
        for (var dot = name.IndexOf('.'); dot >= 0; dot = name.IndexOf('.', dot + 1))
        {
            yield return name[(dot + 1)..];
        }
    }

    /// <summary>Whether a name is the given namespace or lies within it.</summary>
    public static bool IsWithin(string name, string space) =>
        space.Length == 0
        || (name.StartsWith(space, StringComparison.Ordinal) && (name.Length == space.Length || name[space.Length] == '.'));
}
