namespace TinyLean.Analysis.Checking;

/// <summary>What a file sees before its first declaration.</summary>
internal sealed record Surroundings(PreludeView Prelude, ImportedModules Imports);

/// <summary>What is visible at one place in a file: the prelude, the imports, and the file's own entries below a rank.</summary>
internal sealed class FileEnvironment(Surroundings surroundings, EntryIndex own, long limit) : IEnvironment
{
    public Entry[] Find(Key key) =>
        Join(Join(surroundings.Prelude.Find(key), surroundings.Imports.Index.Find(key)), own.Find(key, limit));

    /// <summary>
    /// Every entry of a table, once each and in no particular order. It includes those of sections that have ended, which
    /// <see cref="Globals.IsInForce"/> tells apart.
    /// </summary>
    public IEnumerable<T> All<T>(Table table) where T : Entry =>
        own.All(table, limit).Cast<T>().Concat(Inherited<T>(table));

    /// <summary>The same without the file's own: the entries of the imports, then those of the prelude.</summary>
    public IEnumerable<T> Inherited<T>(Table table) where T : Entry =>
        Imported<T>(table).Concat(surroundings.Prelude.All(table).Cast<T>());

    public IEnumerable<T> Imported<T>(Table table) where T : Entry => surroundings.Imports.Index.All(table).Cast<T>();

    /// <summary>The environment after the declaration that this one is for.</summary>
    public FileEnvironment Next() => new(surroundings, own, limit == long.MaxValue ? limit : limit + 1);

    /// <summary>The file's own latest entry under a key, with the rank of its declaration.</summary>
    public (Entry Entry, long Rank)? Newest(Key key) => own.Newest(key, limit);

    private static Entry[] Join(Entry[] older, Entry[] newer)
    {
        if (older.Length == 0)
        {
            return newer;
        }

        return newer.Length == 0 ? older : [.. older, .. newer];
    }
}

internal static class EntryExtensions
{
    /// <summary>Picks one of an entry's keys in a table, so that a walk over the table meets the entry once.</summary>
    public static bool IsFiledFirstUnder(this Entry entry, Key key) =>
        entry is not Symbol symbol || symbol.Name.Length == key.Name.Length;
}
