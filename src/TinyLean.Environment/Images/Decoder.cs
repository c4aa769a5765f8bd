namespace TinyLean.Environment.Images;

/// <summary>Reads what <see cref="Encoder"/> wrote into an image.</summary>
internal sealed class Decoder(NumberReader input)
{
    private readonly TermDecoder terms = new(input);

    public Entry ReadEntry()
    {
        // An image holds only exported entries, which have no section.
        input.Number();
        var scopedTo = input.OptionalText();
        return (EntryTag)input.Number() switch
        {
            EntryTag.Symbol => new Symbol(input.Text(), input.Constant<Constant>(), (SymbolKind)input.Number())
            {
                Type = OptionalTerm(),
                ScopedTo = scopedTo,
            },
            EntryTag.Namespace => new NamespaceEntry(input.Text()) { ScopedTo = scopedTo },
            EntryTag.Open => new OpenEntry(input.Text(), input.Each(input.Text), input.Flag()) { ScopedTo = scopedTo },
            EntryTag.Instance => new InstanceEntry(input.Text(), input.Each(ReadLabel), input.DeferredConstant())
            {
                Priority = input.Number(),
                IsRemoval = input.Flag(),
                IsDefault = input.Flag(),
                ScopedTo = scopedTo,
            },
            EntryTag.Operator => new OperatorEntry(
                input.Text(), (Fixity)input.Number(), input.Number(), input.OptionalConstant<Constant>(), OptionalExpression())
            {
                ScopedTo = scopedTo,
            },
            EntryTag.Lemma => new LemmaEntry((Table)input.Number(), input.Each(ReadLabel), input.DeferredConstant())
            {
                Priority = input.Number(),
                IsRemoval = input.Flag(),
                Variant = input.Number(),
                ScopedTo = scopedTo,
            },
            EntryTag.Stored => new StoredEntryReader(input, terms, scopedTo).Read(),
            _ => new SourceEntry(input.Text(), input.Text())
            {
                NameSpan = input.Span(),
                IsGenerated = input.Flag(),
                Documentation = input.OptionalText(),
                Parameters = input.Each(() => (input.Text(), input.Span())),
                Latest = input.Constant<Constant>(),
                Dependencies = input.Each(() => new Key(Table.Source, input.Text())),
                RestsOnSorry = input.Flag(),
                UsesIrrelevance = input.Flag(),
                ScopedTo = scopedTo,
            },
        };
    }

    public Constant ReadShell(Func<Term> loadBody)
    {
        var (module, name, levels) = (input.Text(), input.Text(), input.Each(input.Text));
        return (ConstantTag)input.Number() switch
        {
            ConstantTag.Definition =>
                new Definition(module, name, levels, (DefinitionKind)input.Number()) { LoadBody = loadBody },
            ConstantTag.Inductive => new Inductive(module, name, levels, input.Number()),
            ConstantTag.Constructor => new Constructor(input.Constant<Inductive>(), name, input.Number()),
            _ => new Axiom(module, name, levels),
        };
    }

    public void ReadContent(Constant constant)
    {
        constant.Type = terms.ReadTerm();
        constant.IsAdmitted = input.Flag();
        constant.Lapse = input.Flag() ? new Lapse((LapseKind)input.Number(), input.OptionalConstant<Constant>()) : null;
        constant.Annotation = ReadTraits();
        switch (constant)
        {
            case Definition { Kind: not DefinitionKind.Theorem } definition:
                (definition.Unfolds, definition.IsRecursive) = (input.Flag(), input.Flag());
                (definition.Arity, definition.Height) = (input.Number(), input.Number());
                definition.IsConditional = input.Flag();
                var (resultType, operation) = (input.OptionalConstant<Inductive>(), (Operation)input.Number());
                definition.Arithmetic = resultType is null ? null : new Arithmetic(operation, resultType);
                break;
            case Inductive inductive:
                inductive.Constructors = input.Each(input.Constant<Constructor>);
                (inductive.Block, inductive.IndexCount) = (input.Each(input.Constant<Inductive>), input.Number());
                (inductive.IsNatural, inductive.IsNaturalOrder) = (input.Flag(), input.Flag());
                (inductive.IsRecursive, inductive.EliminatesToData) = (input.Flag(), input.Flag());
                (inductive.PositiveParameters, inductive.Sort) = (input.Each(input.Flag), terms.ReadLevel());
                break;
            case Constructor constructor:
                constructor.RecursiveFields = input.Each(input.Flag);
                break;
            case Axiom axiom:
                axiom.Role = (AxiomRole)input.Number();
                break;
        }
    }

    public Term ReadBody() => terms.ReadTerm();

    private Traits ReadTraits() => new()
    {
        IsClass = input.Flag(),
        IsInstance = input.Flag(),
        IsEliminator = input.Flag(),
        IsPattern = input.Flag(),
        IsNoncomputable = input.Flag(),
        IsIrreducible = input.Flag(),
        Deprecation = input.OptionalText(),
        ImplementedBy = input.OptionalConstant<Constant>(),
        InheritedFields = input.Number(),
        Implementation = input.OptionalConstant<Definition>(),
        Projects = ReadProjected(),
        Mentions = (input.Flag(), input.Each(input.Constant<Constant>)) is (true, var mentions) ? mentions : null,
        Fields = (input.Flag(), input.Each(ReadField)) is (true, var fields) ? fields : null,
        Overrides = input.Each(ReadField),
    };

    private (Inductive Structure, int Field)? ReadProjected()
    {
        var structure = input.OptionalConstant<Inductive>();
        var field = input.Number();
        return structure is null ? null : (structure, field);
    }

    private Label ReadLabel() => new(input.Text(), input.Number());

    private Field ReadField() => new(input.Text(), input.OptionalConstant<Definition>(), input.Flag(), OptionalTerm());

    private Term? OptionalTerm() => input.Flag() ? terms.ReadTerm() : null;

    /// <summary>An image holds syntax as its source text.</summary>
    private Expression? OptionalExpression() => input.OptionalText() is { } text
        ? ((QueryCommand)SyntaxTree.ParseTerm(text, QueryKeyword.Check).Declarations[0].Declaration.Command).Subject
        : null;
}
