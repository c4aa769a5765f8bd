namespace TinyLean.Analysis.Explanations;

/// <summary>A possible cause of an error, with the edits to the declaration that would remove it.</summary>
/// <param name="Span">The text that is at fault.</param>
/// <param name="Edits">In order. There are none if the cause can only be described.</param>
internal sealed record Cause(Span Span, string Message, params TextEdit[] Edits)
{
    /// <summary>Whether the text alone proves it. Any other cause is believed only if its edits remove the error.</summary>
    public bool IsCertain { get; init; }

    /// <summary>Whether it is believed even if the repaired proof stops short of its end.</summary>
    public bool MayLeaveGoals { get; init; }

    /// <summary>Whether the declaration's other errors mean nothing until it is mended.</summary>
    public bool SpoilsAll { get; init; }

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
internal sealed record Symptom(ElaborationRequest Request, Message Error, IReadOnlyList<Message> Messages)
{
    public List<Message> Errors => field ??= [.. Messages.Where(Explainer.IsError)];

    public string Text => Request.Declaration.Text;

    /// <summary>The text that the error marks.</summary>
    public string Marked => Text[Error.Span.Start..Error.Span.End];

    /// <summary>The nodes around the error's start, outermost first.</summary>
    public Node[] Path => field ??= [.. Request.Declaration.Command.PathTo(Error.Span.Start)];

    public Globals Globals => field ??= new(Request.Environment, Request.Scope);

    /// <summary>The term that the error marks, if it marks one.</summary>
    public Expression? Term => Path.OfType<Expression>().FirstOrDefault(term => term.Span == Error.Span);

    /// <summary>The innermost tactic around the error.</summary>
    public Tactic? Tactic => Path.OfType<Tactic>().LastOrDefault(tactic => tactic is not TacticBlock);

    public string this[Span span] => Text[span.Start..span.End];

    /// <summary>
    /// The error's own message with a line of advice, which comes before the goal that a tactic's message ends in.
    /// </summary>
    public string With(string advice) =>
        Error.Code == "tactic-failed" && Error.Text.IndexOf("\n\n", StringComparison.Ordinal) is >= 0 and var end
            ? Error.Text.Insert(end, $"\n{advice}")
            : $"{Error.Text}\n\n{advice}";

    /// <summary>A cause that is mended by other text in place of what the error marks.</summary>
    public Cause Replacing(string message, string text) => new(Error.Span, message, new TextEdit(Error.Span, text));

    /// <summary>A cause that can only be described.</summary>
    public Cause Certainly(string message) => new(Error.Span, message) { IsCertain = true };

    /// <summary>An edit that puts a tactic before another, on a line of its own if the proof has lines.</summary>
    public TextEdit TacticBefore(Tactic next, string tactic)
    {
        var (start, line) = (next.Span.Start, LineOf(next.Span));
        var margin = string.Concat(Text[line.Start..start].Select(character => character == '\t' ? character : ' '));
        return new(new Span(start, start), tactic + (line.Start == 0 ? "; " : (Text.Contains('\r') ? "\r\n" : "\n") + margin));
    }

    /// <summary>The whole lines that a span starts on.</summary>
    public Span LineOf(Span span) => new(
        Text.AsSpan(0, span.Start).LastIndexOf('\n') + 1,
        Text.IndexOf('\n', span.Start) is >= 0 and var end ? end : Text.Length);
}
