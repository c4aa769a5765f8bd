namespace TinyLean.Meta.Printing;

/// <summary>Text that stands in a value's place, so that a pattern can be printed as a term.</summary>
internal sealed class Verbatim(Phrase phrase) : Unknown
{
    public Phrase Phrase { get; } = phrase;

    public override Value? Solution => null;

    public override Value? Type => null;

    public override Term Quote(Readback readback, Context context) => ErrorValue.Term;
}
