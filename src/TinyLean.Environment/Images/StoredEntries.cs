using System.Collections.Concurrent;
using System.Reflection;

namespace TinyLean.Environment.Images;

/// <summary>Writes an <see cref="IStoredEntry"/> as the name of its class, and then whatever it writes itself.</summary>
internal sealed class StoredEntryWriter(NumberWriter output, TermEncoder terms) : IEntryWriter
{
    public void Write(IStoredEntry entry)
    {
        var type = entry.GetType();
        output.Reference($"{type.FullName}, {type.Assembly.GetName().Name}");
        entry.Write(this);
    }

    public IEntryWriter Number(int number) => After(output.Number(number));

    public IEntryWriter Flag(bool flag) => After(output.Flag(flag));

    public IEntryWriter Text(string? text) => After(output.Reference(text));

    public IEntryWriter Constant(Constant? constant) => After(output.Reference(constant));

    public IEntryWriter Each<T>(IReadOnlyCollection<T> items, Action<T> write) => After(output.Each(items, write));

    public IEntryWriter Term(Term? term)
    {
        output.Flag(term is not null);
        if (term is not null)
        {
            terms.Write(term);
        }

        return this;
    }

    private StoredEntryWriter After(NumberWriter _) => this;
}

/// <summary>Reads what <see cref="StoredEntryWriter"/> wrote.</summary>
internal sealed class StoredEntryReader(NumberReader input, TermDecoder terms, string? scopedTo) : IEntryReader
{
    private static readonly ConcurrentDictionary<string, Func<IEntryReader, Entry>> Readers = [];

    public string? ScopedTo => scopedTo;

    public Entry Read()
    {
        var entry = Readers.GetOrAdd(input.Text(), ReaderOf)(this);
        return entry.ScopedTo == scopedTo ? entry : throw new InvalidOperationException($"{entry.GetType().Name} lost its scope");
    }

    public int Number() => input.Number();

    public bool Flag() => input.Flag();

    public string Text() => input.Text();

    public string? OptionalText() => input.OptionalText();

    public Constant Constant() => input.Constant<Constant>();

    public Constant? OptionalConstant() => input.OptionalConstant<Constant>();

    public Term? OptionalTerm() => input.Flag() ? terms.ReadTerm() : null;

    public T[] Each<T>(Func<T> read) => input.Each(read);

    private static Func<IEntryReader, Entry> ReaderOf(string typeName) =>
        Type.GetType(typeName, throwOnError: true)!.GetMethod(nameof(Read), BindingFlags.Public | BindingFlags.Static)!
            .CreateDelegate<Func<IEntryReader, Entry>>();
}
