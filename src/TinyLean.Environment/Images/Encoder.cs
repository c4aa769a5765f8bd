namespace TinyLean.Environment.Images;

internal enum EntryTag
{
    Symbol,
    Namespace,
    Open,
    Instance,
    Operator,
    Lemma,
    Source,
    Stored,
}

internal enum ConstantTag
{
    Axiom,
    Definition,
    Inductive,
    Constructor,
}

/// <summary>
/// Writes entries and constants as sequences of numbers, for the prelude's image and for fingerprints. It must write everything
/// that a later declaration can observe of them, and <see cref="Decoder"/> must read the same in the same order.
/// </summary>
internal sealed class Encoder(NumberWriter output)
{
    private readonly TermEncoder terms = new(output);

    public void Write(Entry entry)
    {
        output.Reference(entry.Section).Reference(entry.ScopedTo);
        if (entry is IStoredEntry stored)
        {
            new StoredEntryWriter(Tag(EntryTag.Stored), terms).Write(stored);
            return;
        }

        _ = entry switch
        {
            Symbol symbol => Optional(
                Tag(EntryTag.Symbol).Reference(symbol.Name).Reference(symbol.Constant).Number((int)symbol.Kind), symbol.Type),
            NamespaceEntry space => Tag(EntryTag.Namespace).Reference(space.Name),
            OpenEntry open => Tag(EntryTag.Open).Reference(open.Name).References(open.Hidden).Flag(open.OnlyScoped),
            InstanceEntry instance =>
                Indexed(Tag(EntryTag.Instance).Reference(instance.ClassName), instance).Flag(instance.IsDefault),

            // The prelude has none of these, so only a fingerprint meets them, and it compares them by identity.
            SyntaxEntry or OperatorEntry { Rule: not null } => Tag(EntryTag.Operator).Reference(entry),
            OperatorEntry notation => Tag(EntryTag.Operator).Reference(notation.Spelling)
                .Number((int)notation.Fixity).Number(notation.Precedence)
                .Reference(notation.Constant).Reference(notation.Meaning),
            LemmaEntry lemma => Indexed(Tag(EntryTag.Lemma).Number((int)lemma.Table), lemma).Number(lemma.Variant),
            SourceEntry source => Write(source),
            _ => throw new NotSupportedException($"no encoding for {entry.GetType().Name}"),
        };
    }

    /// <summary>What it takes to create the constant, which mentions no constant but a constructor's type.</summary>
    public void WriteShell(Constant constant)
    {
        output.Reference(constant.Module).Reference(constant.Name).References(constant.LevelParameters);
        _ = constant switch
        {
            Definition definition => output.Number((int)ConstantTag.Definition).Number((int)definition.Kind),
            Inductive inductive => output.Number((int)ConstantTag.Inductive).Number(inductive.ParameterCount),
            Constructor constructor =>
                output.Number((int)ConstantTag.Constructor).Reference(constructor.Inductive).Number(constructor.Index),
            _ => output.Number((int)ConstantTag.Axiom),
        };
    }

    /// <summary>All the rest but a definition's body, and what is derived from a theorem's.</summary>
    public void WriteContent(Constant constant)
    {
        terms.Write(constant.Type);
        output.Flag(constant.IsAdmitted).Flag(constant.Lapse is not null);
        if (constant.Lapse is var (kind, through))
        {
            output.Number((int)kind).Reference(through);
        }

        Write(constant.Traits);
        switch (constant)
        {
            case Definition { Kind: not DefinitionKind.Theorem } definition:
                output.Flag(definition.Unfolds).Flag(definition.IsRecursive).Number(definition.Arity).Number(definition.Height);
                output.Flag(definition.IsConditional);
                output.Reference(definition.Arithmetic?.ResultType).Number((int)(definition.Arithmetic?.Operation ?? 0));
                break;
            case Inductive inductive:
                output.References(inductive.Constructors).References(inductive.Block).Number(inductive.IndexCount);
                output.Flag(inductive.IsNatural).Flag(inductive.IsNaturalOrder);
                output.Flag(inductive.IsRecursive).Flag(inductive.EliminatesToData);
                output.Each(inductive.PositiveParameters, flag => output.Flag(flag));
                terms.Write(inductive.Sort);
                break;
            case Constructor constructor:
                output.Each(constructor.RecursiveFields, flag => output.Flag(flag));
                break;
            case Axiom axiom:
                output.Number((int)axiom.Role);
                break;
        }
    }

    public void WriteBody(Definition definition) => terms.Write(definition.Body);

    private static NumberWriter Indexed(NumberWriter writer, IndexedEntry entry) => writer
        .Each(entry.Path, label => writer.Reference(label.Name).Number(label.Arity))
        .Reference(entry.Constant).Number(entry.Priority).Flag(entry.IsRemoval);

    private NumberWriter Tag(EntryTag tag) => output.Number((int)tag);

    private NumberWriter Write(SourceEntry source) => Tag(EntryTag.Source)
        .Reference(source.Module).Reference(source.Name).Span(source.NameSpan).Flag(source.IsGenerated)
        .Reference(source.Documentation)
        .Each(source.Parameters, parameter => output.Reference(parameter.Name).Span(parameter.Span))
        .Reference(source.Latest)
        .Each(source.Dependencies, key => output.Reference(key.Name))
        .Flag(source.RestsOnSorry).Flag(source.UsesIrrelevance);

    private void Write(Traits traits)
    {
        output.Flag(traits.IsClass).Flag(traits.IsInstance);
        output.Flag(traits.IsEliminator).Flag(traits.IsPattern);
        output.Flag(traits.IsNoncomputable).Flag(traits.IsIrreducible);
        output.Reference(traits.Deprecation).Reference(traits.ImplementedBy);
        output.Number(traits.InheritedFields).Reference(traits.Implementation);
        output.Reference(traits.Projects?.Structure).Number(traits.Projects?.Field ?? 0);
        output.Flag(traits.Mentions is not null).References(traits.Mentions ?? []);
        output.Flag(traits.Fields is not null);
        output.Each(traits.Fields ?? [], WriteField);
        output.Each(traits.Overrides, WriteField);

        void WriteField(Field field) =>
            Optional(output.Reference(field.Name).Reference(field.Projection).Flag(field.IsParent), field.Default);
    }

    private NumberWriter Optional(NumberWriter writer, Term? term)
    {
        writer.Flag(term is not null);
        if (term is not null)
        {
            terms.Write(term);
        }

        return writer;
    }
}
