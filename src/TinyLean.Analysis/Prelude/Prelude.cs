namespace TinyLean.Analysis;

/// <summary>The prelude: its entries, and its sources, whose paths are their module names.</summary>
internal static class Prelude
{
    /// <summary>The names of the modules, in order.</summary>
    public static IReadOnlyList<string> Modules => [];

    public static bool IsModule(string path) => path.StartsWith(ConstantExtensions.PreludeRoot, StringComparison.Ordinal);

    public static string? TextOf(string module) => null;

    public static SourceFile? SourceOf(string module) => null;

    public static Origin? OriginOf(Constant constant) => null;

    public static PreludeView SeenFrom(string module) => new();
}

internal sealed class PreludeView
{
    public Entry[] Find(Key key) => [];

    public IEnumerable<Entry> All(Table table) => [];
}
