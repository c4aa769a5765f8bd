namespace TinyLean.Elaboration.Terms;

/// <summary>Functions whose parameters Lean has changed. People's files are of all ages, so the older form is tried second.</summary>
internal static class FormerSignatures
{
    public static Constant? Of(Globals globals, Constant constant) =>
        NameFor(constant.Name) is { } name && constant.IsFromPrelude ? globals.Prelude(name) : null;

    private static string? NameFor(string name) => name switch
    {
        "Array.zipWith" => Known.FormerArrayZipWith,
        "List.flatMap" => Known.FormerListFlatMap,
        "List.mergeSort" => Known.FormerListMergeSort,
        "Membership.mk" => Known.FormerMembershipMk,
        "Nat.all" => Known.FormerNatAll,
        "Nat.any" => Known.FormerNatAny,
        "Nat.fold" => Known.FormerNatFold,
        "Nat.foldRev" => Known.FormerNatFoldRev,
        "Nat.forM" => Known.FormerNatForM,
        _ => null,
    };
}
