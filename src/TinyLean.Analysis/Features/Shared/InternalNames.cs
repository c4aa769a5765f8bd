namespace TinyLean.Analysis.Features.Shared;

/// <summary>The names of the prelude that only the checker has a use for, and that no list offers.</summary>
internal static class InternalNames
{
    private static readonly string[] Namespaces = ["Tactic", "Omega", "Grind", "Former", "Host", "Record", "Std.SearchTree"];

    public static bool Has(Symbol symbol) => symbol.Name.Contains("._", StringComparison.Ordinal)
        || (symbol.Constant.IsFromPrelude && Array.Exists(Namespaces, space => Names.IsWithin(symbol.Name, space)));
}
