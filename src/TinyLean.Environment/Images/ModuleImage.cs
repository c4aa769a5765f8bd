namespace TinyLean.Environment.Images;

/// <summary>
/// One checked module in binary form, decoded piece by piece as it is asked for. A constant of another module is stored as
/// that module's name and the constant's number there. Any thread may read; locks are taken along imports, which have no cycle.
/// </summary>
internal sealed class ModuleImage(Records records, Func<string, ModuleImage> imported) : IImageObjects
{
    private const int NameRecord = 0, TextRecord = 1, ImportsRecord = 2;

    /// <summary>Stands for a proof that was left out. Only <c>#print</c> looks at a proof that has been checked.</summary>
    private static readonly Term OmittedProof = new Term.Global(new Axiom("", "⋯", []) { Type = new Term.Sort(Level.Zero) }, []);

    private readonly Lock gate = new();
    private readonly string?[] texts = new string?[records.Count(Part.Texts)];
    private readonly Constant?[] constants = new Constant?[records.Count(Part.Constants)];
    private readonly Entry?[] entries = new Entry?[records.Count(Part.Entries)];
    private readonly Dictionary<Constant, int> ownNumbers = [];
    private readonly Queue<Action> unfinished = [];

    public ModuleImage(byte[] bytes, Func<string, ModuleImage> imported)
        : this(new Records(bytes, 0), imported) => Bytes = bytes;

    /// <summary>The module's own bytes, unless it is a part of a linked image.</summary>
    public byte[]? Bytes { get; }

    public string Name => field ??= records.Open(Part.Modules, NameRecord).InlineText();

    public string Text => records.Open(Part.Modules, TextRecord).InlineText();

    /// <summary>The names of all that it imports, however indirectly.</summary>
    public string[] Imports => records.Open(Part.Modules, ImportsRecord, this) is var record ? record.Each(record.Text) : [];

    public KeyTable Keys => field ??= new(records);

    public Entry[] Find(Key key) => Keys.Find(key) is { } slot ? slot.Entries ??= Array.ConvertAll(slot.Numbers, EntryAt) : [];

    public Entry EntryAt(int number) => Decode(() =>
    {
        var record = records.Open(Part.Entries, number, this);
        record.Number();
        return entries[number] ??= new Decoder(record).ReadEntry();
    });

    /// <summary>The index of the declaration that made an entry.</summary>
    public int DeclarationOf(int entry) => records.Open(Part.Entries, entry).Number();

    /// <summary>Zero for a constant that was not decoded from this module.</summary>
    public int NumberOf(Constant constant)
    {
        lock (gate)
        {
            return ownNumbers.GetValueOrDefault(constant);
        }
    }

    /// <summary>The module without the proofs of its theorems, which are most of its size.</summary>
    public ModuleImage WithoutProofs() => new(
        records.Without((part, index) =>
            part is Part.Bodies && Decode(() => ConstantAt(index + 1)) is Definition { Kind: DefinitionKind.Theorem }),
        imported);

    string IImageObjects.Text(int number) => texts[number - 1] ??= records.Open(Part.Texts, number - 1).InlineText();

    Constant IImageObjects.Constant(int number) => ConstantAt(number);

    Constant IImageObjects.DeferredConstant(int number) => Decode(() => ConstantAt(number));

    private Constant ConstantAt(int number) => constants[number - 1] ??= ReadConstant(number);

    /// <summary>
    /// Constants refer to one another in cycles, so each is created at once and filled in before the lock is let go.
    /// </summary>
    private Constant ReadConstant(int number)
    {
        var record = records.Open(Part.Constants, number - 1, this);
        if (record.OptionalText() is { } module)
        {
            var owner = imported(module);
            return owner.Decode(() => owner.ConstantAt(record.Number()));
        }

        var decoder = new Decoder(record);
        Term? body = null;
        var constant = decoder.ReadShell(() => records.Has(Part.Bodies, number - 1)
            ? Decode(() => body ??= new Decoder(records.Open(Part.Bodies, number - 1, this)).ReadBody())
            : OmittedProof);
        unfinished.Enqueue(() => decoder.ReadContent(constant));
        ownNumbers[constant] = number;
        return constant;
    }

    private T Decode<T>(Func<T> read)
    {
        lock (gate)
        {
            var result = read();
            while (unfinished.TryDequeue(out var finish))
            {
                finish();
            }

            return result;
        }
    }
}
