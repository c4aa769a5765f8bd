namespace TinyLean.Environment.Entries;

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
    public static string[] Suffixes(string name)
    {
        var suffixes = new string[name.AsSpan().Count('.') + 1];
        for (var index = 0; index < suffixes.Length; index++, name = name[(name.IndexOf('.') + 1)..])
        {
            suffixes[index] = name;
        }

        return suffixes;
    }

    /// <summary>Whether a name ends in the given segments.</summary>
    public static bool EndsWith(string name, string suffix) =>
        name.EndsWith(suffix, StringComparison.Ordinal) && (name.Length == suffix.Length || name[^(suffix.Length + 1)] == '.');

    /// <summary>Whether a name is the given namespace or lies within it.</summary>
    public static bool IsWithin(string name, string space) =>
        space.Length == 0
        || (name.StartsWith(space, StringComparison.Ordinal) && (name.Length == space.Length || name[space.Length] == '.'));
}
