namespace TinyLean.Environment.Entries;

/// <summary>
/// An entry that says itself how images and fingerprints hold it. It must write all that a later declaration can observe of it.
/// </summary>
internal interface IStoredEntry
{
    void Write(IEntryWriter output);
}

/// <summary>An image names the class of such an entry, which is loaded only when one of its kind is first wanted.</summary>
internal interface IStoredEntry<TSelf> : IStoredEntry where TSelf : Entry, IStoredEntry<TSelf>
{
    /// <summary>Reads what was written, in the same order. The constants are not filled in until it has returned.</summary>
    static abstract TSelf Read(IEntryReader input);
}

internal interface IEntryWriter
{
    IEntryWriter Number(int number);

    IEntryWriter Flag(bool flag);

    IEntryWriter Text(string? text);

    IEntryWriter Constant(Constant? constant);

    IEntryWriter Term(Term? term);

    IEntryWriter Each<T>(IReadOnlyCollection<T> items, Action<T> write);
}

internal interface IEntryReader
{
    /// <summary>What the entry's <see cref="Entry.ScopedTo"/> must be set to.</summary>
    string? ScopedTo { get; }

    int Number();

    bool Flag();

    string Text();

    string? OptionalText();

    Constant Constant();

    Constant? OptionalConstant();

    Term? OptionalTerm();

    T[] Each<T>(Func<T> read);
}
