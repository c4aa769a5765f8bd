using System.Text;

namespace TinyLean.Environment.Images;

/// <summary>A checked module, as an image stores it. Each entry comes with the index of its declaration.</summary>
internal sealed record ImageModule(string Name, SyntaxTree Tree, IReadOnlyList<(Entry Entry, int Declaration)> Entries);

/// <summary>Writes checked modules in the layout that <see cref="Image"/> describes.</summary>
internal sealed class ImageWriter
{
    private readonly List<byte> bytes = [.. new byte[Image.PartCount * sizeof(int)]];
    private readonly Numbering<string> texts = new();
    private readonly Numbering<Constant> constants = new();
    private readonly NumberWriter output;
    private ParsedDeclaration? declaration;

    private ImageWriter() => output = new NumberWriter(bytes, NumberOf);

    public static byte[] Write(IReadOnlyList<ImageModule> modules) => new ImageWriter().WriteAll(modules);

    private byte[] WriteAll(IReadOnlyList<ImageModule> modules)
    {
        List<int> moduleOffsets = [], entryOffsets = [], constantOffsets = [], bodyOffsets = [];
        foreach (var module in modules)
        {
            moduleOffsets.Add(Record(_ =>
                output.Reference(module.Name).Number(entryOffsets.Count).Reference(module.Tree.Text.Content)));
            foreach (var (entry, index) in module.Entries)
            {
                declaration = module.Tree.Declarations[index].Declaration;
                entryOffsets.Add(Record(encoder =>
                {
                    output.Number(index);
                    encoder.Write(entry);
                }));
            }
        }

        // Writing a constant may number further ones.
        while (constantOffsets.Count < constants.Items.Count)
        {
            var constant = constants.Items[constantOffsets.Count];
            constantOffsets.Add(Record(encoder =>
            {
                encoder.WriteShell(constant);
                encoder.WriteContent(constant);
            }));
            bodyOffsets.Add(constant is Definition definition ? Record(encoder => encoder.WriteBody(definition)) : 0);
        }

        var keyOffsets = WriteKeys([.. modules.SelectMany(module => module.Entries, (_, placed) => placed.Entry)]);
        var textOffsets = texts.Items.ConvertAll(text => Record(_ => output.Each(Encoding.UTF8.GetBytes(text), bytes.Add)));
        return Finish([moduleOffsets, entryOffsets, constantOffsets, bodyOffsets, keyOffsets, textOffsets]);
    }

    private int[] WriteKeys(List<Entry> entries)
    {
        var filed = entries.SelectMany((entry, number) => entry.Keys.Select(key => (key, number)))
            .ToLookup(pair => pair.key, pair => pair.number);
        var slots = new int[(filed.Count * 2) + 1];
        foreach (var group in filed)
        {
            var slot = Image.FirstSlot(group.Key, slots.Length);
            while (slots[slot] != 0)
            {
                slot = (slot + 1) % slots.Length;
            }

            slots[slot] = Record(_ => output
                .Number((int)group.Key.Table).Reference(group.Key.Name).Each([.. group], number => output.Number(number)));
        }

        return slots;
    }

    private int Record(Action<Encoder> write)
    {
        var offset = bytes.Count;
        write(new Encoder(output));
        return offset;
    }

    /// <param name="parts">In the order of <see cref="Image.Part"/>.</param>
    private byte[] Finish(IReadOnlyList<int>[] parts)
    {
        var header = new List<byte>();
        foreach (var offsets in parts)
        {
            header.AddRange(Image.BytesOf(bytes.Count));
            bytes.AddRange(offsets.Prepend(offsets.Count).SelectMany(Image.BytesOf));
        }

        return [.. header, .. bytes.Skip(header.Count)];
    }

    private int NumberOf(object target) => target switch
    {
        string text => texts.NumberOf(text),
        Constant constant => constants.NumberOf(constant),
        Expression { Span: var span } => texts.NumberOf(declaration!.Text[span.Start..span.End]),
        _ => 0,
    };

    private sealed class Numbering<T> where T : notnull
    {
        private readonly Dictionary<T, int> numbers = [];

        public List<T> Items { get; } = [];

        public int NumberOf(T item)
        {
            if (numbers.TryAdd(item, Items.Count + 1))
            {
                Items.Add(item);
            }

            return numbers[item];
        }
    }
}
