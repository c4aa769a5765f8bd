namespace TinyLean.Meta.Printing;

/// <summary>Printed terms, with the types of their parts. Parts nest, and outer ones come first.</summary>
internal sealed record TypedText(string Text, IReadOnlyList<TypedPart> Parts);

internal sealed record TypedPart(int Start, int End, string Type);
