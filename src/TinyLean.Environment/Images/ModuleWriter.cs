namespace TinyLean.Environment.Images;

/// <summary>What an image stores of a module. Each entry comes with the index of its declaration.</summary>
internal sealed record CheckedModule(string Name, SyntaxTree Tree, IReadOnlyList<(Entry Entry, int Declaration)> Entries);

/// <summary>Writes what <see cref="ModuleImage"/> reads.</summary>
internal sealed class ModuleWriter
{
    private readonly Numbering<string> texts = new();
    private readonly Numbering<Constant> constants = new();
    private readonly IReadOnlyList<ModuleImage> imports;
    private readonly RecordsWriter records;
    private ParsedDeclaration? declaration;

    private ModuleWriter(IReadOnlyList<ModuleImage> imports) => (this.imports, records) = (imports, new(NumberOf));

    /// <param name="imports">All that the module imports, however indirectly. Their constants are referred to, not copied.</param>
    public static byte[] Write(CheckedModule module, IReadOnlyList<ModuleImage> imports) => new ModuleWriter(imports).Write(module);

    private byte[] Write(CheckedModule module)
    {
        records.Add(Part.Modules).InlineText(module.Name);
        records.Add(Part.Modules).InlineText(module.Tree.Text.Content);
        records.Add(Part.Modules).References([.. imports.Select(import => import.Name)]);
        foreach (var (entry, index) in module.Entries)
        {
            declaration = module.Tree.Declarations[index].Declaration;
            new Encoder(records.Add(Part.Entries).Number(index)).Write(entry);
        }

        // Writing a constant may number further ones.
        while (records.Count(Part.Constants) < constants.Items.Count)
        {
            Write(constants.Items[records.Count(Part.Constants)]);
        }

        var filed = module.Entries.SelectMany((placed, number) => placed.Entry.Keys.Select(key => (key, number)));
        KeyTable.Write(records, filed.ToLookup(pair => pair.key, pair => pair.number));
        texts.Items.ForEach(text => records.Add(Part.Texts).InlineText(text));
        return records.Finish();
    }

    private void Write(Constant constant)
    {
        var owner = imports.FirstOrDefault(import => import.NumberOf(constant) > 0);
        var output = records.Add(Part.Constants).Reference(owner?.Name);
        if (owner is null)
        {
            var encoder = new Encoder(output);
            encoder.WriteShell(constant);
            encoder.WriteContent(constant);
        }
        else
        {
            output.Number(owner.NumberOf(constant));
        }

        if (owner is null && constant is Definition definition)
        {
            new Encoder(records.Add(Part.Bodies)).WriteBody(definition);
        }
        else
        {
            records.Skip(Part.Bodies);
        }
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
