namespace TinyLean.Environment.Images;

/// <summary>
/// Module images side by side, with one table of all their keys. Opening it costs next to nothing, since a module is not looked
/// at until one of its entries is wanted. An entry's number holds its module's index above its number there. Any thread may read.
/// </summary>
internal sealed class Image
{
    private const int EntryBits = 20;

    private readonly Records records;
    private readonly KeyTable keys;
    private readonly ModuleImage?[] modules;
    private readonly string[] names;

    public Image(ReadOnlyMemory<byte> bytes)
    {
        records = new Records(bytes, 0);
        keys = new KeyTable(records);
        modules = new ModuleImage?[records.Count(Part.Modules)];
        names = new string[modules.Length];
        for (var index = 0; index < names.Length; index++)
        {
            names[index] = records.Open(Part.Texts, index).InlineText();
        }
    }

    /// <summary>The names of the modules, each after those that it imports.</summary>
    public IReadOnlyList<string> Modules => names;

    /// <param name="modules">Each after those that it imports.</param>
    public static byte[] Link(IReadOnlyList<ModuleImage> modules)
    {
        var writer = new RecordsWriter();
        var filed =
            from module in modules.Index()
            from slot in module.Item.Keys.Slots
            let key = new Key(slot.Table, slot.Name)
            from number in slot.Numbers
            select (key, number: (module.Index << EntryBits) | number);
        KeyTable.Write(writer, filed.ToLookup(pair => pair.key, pair => pair.number));
        foreach (var module in modules)
        {
            writer.Add(Part.Texts).InlineText(module.Name);
        }

        foreach (var module in modules)
        {
            // Its own table of keys has gone into the common one.
            writer.AddNested(Part.Modules, new Records(module.Bytes!, 0).Without((part, _) => part is Part.Keys));
        }

        return writer.Finish();
    }

    public ModuleImage? Module(string name) => Array.IndexOf(names, name) is >= 0 and var index ? ModuleAt(index) : null;

    /// <summary>The entries under a key, oldest first.</summary>
    /// <param name="among">For each module, whether its entries count. Without it, all do.</param>
    public Entry[] Find(Key key, bool[]? among = null) =>
        keys.Find(key) is not { } slot ? []
        : among is null ? slot.Entries ??= Load(slot.Numbers)
        : Load([.. Among(slot.Numbers, among)]);

    /// <summary>The newest entry under a key, with the index of its declaration in its module.</summary>
    public (Entry Entry, int Declaration)? Newest(Key key) => keys.Find(key) is { Numbers: [.., var number] }
        ? (EntryAt(number), ModuleAt(number >> EntryBits).DeclarationOf(WithinModule(number)))
        : null;

    /// <summary>The entries of a table, oldest first.</summary>
    public Entry[] All(Table table, bool[]? among = null) =>
        Load([.. Among(keys.Slots.Where(slot => slot.Table == table).SelectMany(slot => slot.Numbers), among).Distinct().Order()]);

    private static int WithinModule(int number) => number & ((1 << EntryBits) - 1);

    private static IEnumerable<int> Among(IEnumerable<int> numbers, bool[]? among) =>
        numbers.Where(number => among?[number >> EntryBits] != false);

    private Entry[] Load(int[] numbers)
    {
        var found = new Entry[numbers.Length];
        for (var index = 0; index < found.Length; index++)
        {
            found[index] = EntryAt(numbers[index]);
        }

        return found;
    }

    private Entry EntryAt(int number) => ModuleAt(number >> EntryBits).EntryAt(WithinModule(number));

    private ModuleImage ModuleAt(int index)
    {
        lock (modules)
        {
            return modules[index] ??= new ModuleImage(records.OpenNested(Part.Modules, index), name => Module(name)!);
        }
    }
}
