namespace TinyLean.Cli.Output;

internal static class Wording
{
    public static string Of(Severity severity) => severity switch
    {
        Severity.Error => "error",
        Severity.Warning => "warning",
        Severity.Information => "info",
        _ => "hint",
    };

    public static string Place(string file, SourceText text, Span span)
    {
        var position = text.CodePointPositionOf(span.Start);
        return $"{file}:{position.Line + 1}:{position.Column + 1}";
    }

    public static string Count(int count, string noun) => $"{(count == 0 ? "no" : $"{count}")} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>Replaces the control characters that a terminal would obey, so that the user's text stays text.</summary>
    public static string Printable(string text)
    {
        var characters = text.ToCharArray();
        foreach (ref var character in characters.AsSpan())
        {
            character = char.IsControl(character) && character is not ('\n' or '\t') ? '\uFFFD' : character;
        }

        return new string(characters);
    }
}
