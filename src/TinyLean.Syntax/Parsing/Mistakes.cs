namespace TinyLean.Syntax.Parsing;

/// <summary>
/// The errors of one declaration. After one, the rest are muted until the parser is sure of its place again, so that one
/// mistake gives one error.
/// </summary>
internal sealed class Mistakes
{
    private List<SyntaxError>? errors;
    private int lossesWhenSure;
    private bool isOnLineOfError;

    public IReadOnlyList<SyntaxError> Errors => errors ?? (IReadOnlyList<SyntaxError>)[];

    public bool IsMuted { get; private set; }

    /// <summary>Whether the rest of the declaration was given up, since it is nested too deeply.</summary>
    public bool IsAbandoned { get; private set; }

    /// <summary>Whether it was given up before the limit, for want of stack.</summary>
    public bool NeedsStack { get; set; }

    /// <summary>Goes up whenever text is skipped or may have been taken for the wrong thing.</summary>
    public int Losses { get; set; }

    public void Report(SyntaxError error)
    {
        if (!IsMuted && !(error.Code == "unsupported" && errors?.Exists(other => other.Message == error.Message) == true))
        {
            (errors ??= []).Add(error);
        }

        isOnLineOfError |= !IsMuted;
        IsMuted = true;
    }

    public void Report(Span span, string message) => Report(new SyntaxError(span, "syntax", message));

    public void ReportUnsupported(Span span, string construct) =>
        Report(new SyntaxError(span, "unsupported", $"{construct} is not supported"));

    /// <summary>A fresh list for an attempt that may be undone.</summary>
    public Mistakes Fork() => new() { IsMuted = IsMuted, IsAbandoned = IsAbandoned, isOnLineOfError = isOnLineOfError };

    /// <summary>Takes over the mistakes of an attempt that is kept.</summary>
    public void Absorb(Mistakes attempt)
    {
        if (attempt.errors is not null)
        {
            (errors ??= []).AddRange(attempt.errors);
        }

        (IsMuted, IsAbandoned, isOnLineOfError) = (attempt.IsMuted, attempt.IsAbandoned, attempt.isOnLineOfError);
        Losses += attempt.Losses;
    }

    public void Mute() => IsMuted = true;

    /// <summary>The parser is at the start of a command, a value, an arm, a field or a tactic.</summary>
    public void Resume() => (IsMuted, lossesWhenSure) = (IsAbandoned, Losses);

    /// <summary>
    /// The parser has found a token that it was waiting for. After a loss on the same line, that may be chance.
    /// </summary>
    public void Settle()
    {
        if (Losses == lossesWhenSure || !isOnLineOfError)
        {
            Resume();
        }
    }

    public void LeaveLine() => isOnLineOfError = false;

    public void Abandon(SyntaxError error)
    {
        Resume();
        Report(error);
        IsAbandoned = true;
        Losses++;
    }
}
