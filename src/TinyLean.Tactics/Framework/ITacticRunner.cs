namespace TinyLean.Tactics.Framework;

/// <summary>How a tactic runs the tactics that are written inside it.</summary>
internal interface ITacticRunner
{
    /// <summary>The goals that a tactic leaves, or null if it fails.</summary>
    Metavariable[]? Run(Tactic tactic, Metavariable[] goals);

    /// <summary>Runs a block that must prove a goal. Afterwards the goal counts as proved, whatever went wrong.</summary>
    void Close(Metavariable goal, TacticBlock block, Span span);
}
