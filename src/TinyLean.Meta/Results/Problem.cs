namespace TinyLean.Meta.Results;

internal enum Severity
{
    Error,
    Warning,
    Information,
    Hint,
}

/// <summary>A problem, placed and put into words.</summary>
internal sealed record Message(Span Span, Severity Severity, string Code, string Text, Detail? Detail = null);

/// <summary>Something to tell the user. It is worded only if it is still standing when its declaration ends.</summary>
internal sealed record Problem(string Code, Func<Printer, string> Word, Severity Severity = Severity.Error, Detail? Detail = null);

/// <summary>The data behind a message, for quick fixes and links.</summary>
internal abstract record Detail
{
    /// <summary>A name that means nothing here. The owner is the type whose member was asked for, if any.</summary>
    public sealed record UnknownName(string Name, Scope Scope, Constant? Owner = null, bool IsInSignature = false) : Detail;

    /// <summary>A label that a record does not have, and those that it has.</summary>
    public sealed record UnknownLabel(string Name, IReadOnlyList<string> Labels) : Detail;

    /// <summary>The arms that a match lacks, each as the text of its patterns. The span is the whole match.</summary>
    public sealed record MissingCases(Span Match, IReadOnlyList<string> Patterns) : Detail;

    public sealed record MissingFields(Span Literal, IReadOnlyList<string> Names) : Detail;

    public sealed record Mismatch(Value Want, Value Got) : Detail;

    public sealed record NoInstance(Scope Scope, Value Goal) : Detail;

    /// <summary>The text that was probably meant, in place of what the message marks.</summary>
    public sealed record Meant(string Text) : Detail;

    /// <summary>The declaration whose lapse spoils a proof.</summary>
    public sealed record Culprit(Constant Constant) : Detail;
}
