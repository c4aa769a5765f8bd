namespace TinyLean.Analysis.Explanations;

/// <summary>A possible cause of an error, with the edits to the declaration that would remove it.</summary>
/// <param name="Span">The text that is at fault.</param>
/// <param name="Edits">In order. There are none if the cause can only be described.</param>
internal sealed record Cause(Span Span, string Message, params TextEdit[] Edits)
{
    /// <summary>Whether the text alone proves it. Any other cause is believed only if its edits remove the error.</summary>
    public bool IsCertain { get; init; }

    /// <summary>Whether the user meant an <c>end</c> after the declaration to belong to it.</summary>
    public bool OwnsEnd { get; init; }

    /// <summary>What to call the quick fix, where the edits do not speak for themselves.</summary>
    public string? Title { get; init; }
}

/// <summary>The data of an explained error.</summary>
/// <param name="Checks">Whether the edits leave no error but those that are reported beside this one.</param>
/// <param name="Original">The data of the error that it replaces.</param>
internal sealed record Explained(Cause Cause, bool Checks, Detail? Original) : Detail;

/// <summary>An error in its declaration.</summary>
internal sealed record Symptom(ElaborationRequest Request, Message Error, IReadOnlyList<Message> Errors)
{
    public string Text => Request.Declaration.Text;

    /// <summary>The text that the error marks.</summary>
    public string Marked => Text[Error.Span.Start..Error.Span.End];

    /// <summary>The nodes around the error's start, outermost first.</summary>
    public Node[] Path => field ??= [.. Request.Declaration.Command.PathTo(Error.Span.Start)];

    public Globals Globals => field ??= new(Request.Environment, Request.Scope);

    public string this[Span span] => Text[span.Start..span.End];

    /// <summary>The whole lines that a span starts on.</summary>
    public Span LineOf(Span span) => new(
        Text.AsSpan(0, span.Start).LastIndexOf('\n') + 1,
        Text.IndexOf('\n', span.Start) is >= 0 and var end ? end : Text.Length);
}
