namespace TinyLean.Analysis;

/// <summary>How well a name answers what has been typed, best first.</summary>
internal enum Resemblance
{
    /// <summary>The name, or its last segment, starts with it.</summary>
    Prefix,

    /// <summary>Its letters come in order, in any case, from the start of one of the name's words.</summary>
    Scattered,

    None,
}

internal static class Likeness
{
    public static Resemblance Of(string typed, string name)
    {
        var lastSegment = name.AsSpan(name.LastIndexOf('.') + 1);
        if (name.StartsWith(typed, StringComparison.Ordinal) || lastSegment.StartsWith(typed, StringComparison.Ordinal))
        {
            return Resemblance.Prefix;
        }

        var matched = 0;
        for (var index = 0; index < name.Length && matched < typed.Length; index++)
        {
            var mayMatch = matched > 0 || index == 0 || name[index - 1] is '.' or '_' or '#' || char.IsUpper(name[index]);
            matched += mayMatch && char.ToUpperInvariant(name[index]) == char.ToUpperInvariant(typed[matched]) ? 1 : 0;
        }

        return matched == typed.Length ? Resemblance.Scattered : Resemblance.None;
    }
}
