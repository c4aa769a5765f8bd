namespace TinyLean.Syntax.Text;

/// <summary>
/// A mistake in the text. Its code is <c>syntax</c>, <c>unsupported</c>, <c>limit</c> or <c>encoding</c>. For a look-alike
/// character, <c>Replacement</c> is the text that should stand in the span.
/// </summary>
internal sealed record SyntaxError(Span Span, string Code, string Message, string? Replacement = null);
