namespace TinyLean.Elaboration.Terms;

/// <summary>Names that Lean's core has and TinyLean lacks. They are no typos, and must not be bound as type variables.</summary>
internal static class MissingFeatures
{
    /// <summary>What an unknown name belongs to, or null if it is just unknown.</summary>
    /// <param name="isHeadKnown">Whether a start of the name means something here.</param>
    public static string? Describe(DottedName name, bool isHeadKnown) => name.Segments switch
    {
        [{ Text: "IO" }, { Text: "Process" }, { Text: "spawn" or "run" or "output" or "Child" or "SpawnArgs" }, ..] =>
            "running other processes",
        [{ Text: "Lean" }, { Text: "Meta" or "Elab" or "Expr" or "MetaM" or "CoreM" or "Environment" }, ..] =>
            "Lean's Meta interface",
        [{ Text: "Std" }, { Text: "Internal" }, { Text: "Parsec" }, ..] => null,
        [{ Text: "Std" }, { Text: "Net" or "Internal" or "Time" or "Sat" or "Tactic" or "Do" } area, ..] => $"'Std.{area.Text}'",
        [{ Text: "Lean" }, { Text: "RBNode" or "Xml" } area, ..] =>
            $"'Lean.{area.Text}'",
        _ when isHeadKnown => null,
        [{ Text: "MetaM" or "CoreM" or "TermElabM" or "TacticM" or "CommandElabM" or "MVarId" or "FVarId" }, ..] =>
            "Lean's Meta interface",
        [{ Text: "Dyadic" or "Float32" or "Dynamic" or "ShareCommon" } type, ..] =>
            $"Lean's '{type.Text}'",
        _ => null,
    };
}
