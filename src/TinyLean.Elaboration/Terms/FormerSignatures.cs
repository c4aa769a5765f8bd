namespace TinyLean.Elaboration.Terms;

/// <summary>Functions whose parameters Lean has changed. People's files are of all ages, so the older form is tried second.</summary>
internal static class FormerSignatures
{
    public static Constant? Of(Globals globals, Constant constant) =>
        constant.IsFromPrelude && MayHaveChanged(constant.Name) ? globals.Prelude($"{Known.Former}.{constant.Name}") : null;

    /// <summary>Spares the look-up for operators and logic, which are most of what a file names.</summary>
    private static bool MayHaveChanged(string name) => name.AsSpan(0, Math.Max(name.IndexOf('.'), 0))
        is "Array" or "Fin" or "Int" or "List" or "Nat" or "Option" or "Std" or "String" || name is "Membership.mk";
}
