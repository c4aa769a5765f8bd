using ProtocolEdit = OmniSharp.Extensions.LanguageServer.Protocol.Models.TextEdit;

namespace TinyLean.Lsp.Protocol;

/// <summary>Translates between offsets and the protocol's positions, whose columns count UTF-16 units.</summary>
internal static class Positions
{
    public static LinePosition ToLinePosition(this Position? position) => position is null
        ? throw RequestFailedException.BadParameters("A position is missing.")
        : new(position.Line, position.Character);

    public static Position ToPosition(this LinePosition position) => new(position.Line, position.Column);

    public static Range RangeOf(this SourceText text, Span span) =>
        new(text.PositionOf(span.Start).ToPosition(), text.PositionOf(span.End).ToPosition());

    public static ProtocolEdit Translate(this SourceText text, Syntax.Formatting.TextEdit edit) =>
        new() { Range = text.RangeOf(edit.Span), NewText = edit.NewText };
}
