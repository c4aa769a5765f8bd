namespace TinyLean.Syntax;

internal static class Normalization
{
    public static string Compose(string text) => text.AsSpan().ContainsAnyInRange('\u0300', '\u036F') ? text.Normalize() : text;
}
