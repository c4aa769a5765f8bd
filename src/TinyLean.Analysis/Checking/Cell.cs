namespace TinyLean.Analysis.Checking;

/// <summary>The place of one declaration in a file. It outlives edits to that declaration.</summary>
internal sealed class Cell(ParsedDeclaration declaration)
{
    public ParsedDeclaration Declaration { get; set; } = declaration;

    /// <summary>Grows down the file, with gaps, so that inserting a cell renumbers no other.</summary>
    public long Rank { get; set; }

    /// <summary>The outcome whose entries and reads are on file for this cell.</summary>
    public Outcome? Outcome { get; set; }

    /// <summary>The outcome most likely to be reusable, or else to be equivalent to the next one.</summary>
    public Outcome? Candidate { get; set; }

    /// <summary>The outcome's outgoing scope, kept at hand for the walk that every edit makes over all cells.</summary>
    public CommandScope? NextScope { get; set; }

    /// <summary>That of the outcome, kept at hand likewise.</summary>
    public bool AwaitsRun { get; set; }

    public bool IsSuspect { get; set; } = true;
}
