namespace TinyLean.Tactics.Framework;

internal static class Marks
{
    /// <summary>Files a constant in a table, for as far as its attribute reaches.</summary>
    public static void Mark(
        this Globals globals, Table table, Label[] path, Constant constant, AttributeSyntax attribute, int priority,
            int variant = 0)
    {
        var (section, space) = globals.Confine(attribute.IsRemoval ? Reach.Local : attribute.Reach);
        globals.Add(new LemmaEntry(table, path, () => constant)
        {
            Priority = priority,
            IsRemoval = attribute.IsRemoval,
            Variant = variant,
            Section = section,
            ScopedTo = space,
        });
    }
}
