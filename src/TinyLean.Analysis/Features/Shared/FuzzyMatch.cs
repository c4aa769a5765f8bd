namespace TinyLean.Analysis.Features.Shared;

/// <summary>How well a name answers what has been typed, best first.</summary>
internal enum MatchQuality
{
    /// <summary>The name, or its last segment, starts with it.</summary>
    Prefix,

    /// <summary>Its letters come in order, in any case, from the start of one of the name's words.</summary>
    Scattered,

    None,
}

internal static class FuzzyMatch
{
    public static MatchQuality Of(string typed, string name)
    {
        if (!HasLettersInOrder(typed, name))
        {
            return MatchQuality.None;
        }

        var lastSegment = name.AsSpan(name.LastIndexOf('.') + 1);
        if (name.StartsWith(typed, StringComparison.Ordinal) || lastSegment.StartsWith(typed, StringComparison.Ordinal))
        {
            return MatchQuality.Prefix;
        }

        var matched = 0;
        for (var index = 0; index < name.Length && matched < typed.Length; index++)
        {
            var mayMatch = matched > 0 || index == 0 || name[index - 1] is '.' or '_' or '#' || char.IsUpper(name[index]);
            matched += mayMatch && char.ToUpperInvariant(name[index]) == char.ToUpperInvariant(typed[matched]) ? 1 : 0;
        }

        return matched == typed.Length ? MatchQuality.Scattered : MatchQuality.None;
    }

    /// <summary>A quick test that nearly all names fail. It folds case coarsely, and lets anything beyond ASCII pass.</summary>
    private static bool HasLettersInOrder(string typed, string name)
    {
        var matched = 0;
        for (var index = 0; index < name.Length && matched < typed.Length; index++)
        {
            var (have, want) = (name[index], typed[matched]);
            matched += (have | 0x20) == (want | 0x20) || (have | want) > 0x7F ? 1 : 0;
        }

        return matched == typed.Length;
    }
}
