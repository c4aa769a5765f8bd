namespace TinyLean.Analysis;

/// <summary>A declaration's result, with the inputs that it does not record itself.</summary>
/// <param name="Original">The entries as elaborated when the result's last changed, to compare the next ones with.</param>
internal sealed record Outcome(
    ParsedDeclaration Declaration, CommandScope Scope, DeclarationResult Result, IReadOnlyList<Entry> Original)
{
    /// <summary>Whether it has nothing to report, wherever it stands.</summary>
    public bool IsQuiet { get; } = Result.Diagnostics.Count == 0 && Declaration.Command is not ImportCommand;

    /// <summary>Kept apart from the other entries, since completion goes through those of the whole file.</summary>
    public Symbol[] Symbols => field ??= [.. Result.Entries.OfType<Symbol>()];

    /// <summary>Hints that only an editor shows.</summary>
    public Message[] Unused { get; init; } = [];
}
