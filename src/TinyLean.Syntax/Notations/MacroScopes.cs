namespace TinyLean.Syntax.Notations;

/// <summary>A name that an expansion brings has a mark after its first segment: a dagger, and the number of the expansion.</summary>
internal static class MacroScopes
{
    public const char Dagger = '✝';

    /// <summary>The mark of a name, or null if it has none.</summary>
    public static string? MarkOf(string name) => name.IndexOf(Dagger) is >= 0 and var start ? name[start..].Split('.')[0] : null;

    /// <summary>A name as its macro has it.</summary>
    public static string Erase(string name) => MarkOf(name) is { } mark ? name.Remove(name.IndexOf(Dagger), mark.Length) : name;
}

/// <summary>Where a template is put, and what marks the names that it brings.</summary>
/// <param name="Mark">Gives the text under which a name of the template is bound and looked up.</param>
internal sealed record ExpansionSite(Span Span, Func<string, string> Mark);
