namespace TinyLean.Elaboration.Queries;

/// <summary>Answers <c>#check</c> and <c>#print</c>, in Lean's words.</summary>
internal sealed class Describer(Globals globals)
{
    private readonly Printer printer = new(globals);

    /// <summary><c>term : type</c>. For a bare constant, Lean shows <see cref="Printer.Signature"/> instead.</summary>
    public string Check(Scope scope, Term term, Value type) =>
        Format.Fill(Format.Join(printer.Lay(scope, new Piece(term, scope.Context)), " :"), printer.Lay(scope, new Piece(type)))
            .Render();

    public string Print(Constant constant) => Format.Lines((globals.SourceOf(constant)?.Latest ?? constant) switch
    {
        Definition { Traits.Implementation: not null } partial => [Header("partial def", partial)],
        Definition { Kind: DefinitionKind.Opaque } opaque => [Header("opaque", opaque)],
        Definition definition => Define(definition),
        Inductive { Traits.Fields: not null } structure => Structure(structure),
        Inductive inductive => Constructors(inductive),
        Constructor constructor => [Header("constructor", constructor)],
        var axiom => [Header("axiom", axiom)],
    }).Render();

    private Format[] Define(Definition definition)
    {
        var keyword = definition.Kind is DefinitionKind.Theorem ? "theorem" : "def";
        var body = printer.Lay(Scope.Empty, new Piece(definition.Body, Context.Empty));
        return [Format.Join(Header(keyword, definition), " :="), body];
    }

    private Format[] Constructors(Inductive inductive) =>
    [
        Header(inductive.Traits.IsClass ? "class inductive" : "inductive", inductive),
        $"number of parameters: {inductive.ParameterCount}",
        "constructors:",
        .. inductive.Constructors.Select(constructor => Signature(constructor.Name, constructor, parameters: 0)),
    ];

    private Format[] Structure(Inductive structure)
    {
        var (scope, type) = (Scope.Empty, structure.Generic.Evaluate(Context.Empty));
        while (Typing.TypeOf(type)?.WeakHead() is Value.Pi pi)
        {
            scope = scope.Bind(pi.Binder, pi.Domain);
            type = type.Apply(scope.Variable);
        }

        scope = scope.Bind(new Binder("self"), type);
        var (parents, fields) = (new List<Format>(), new List<Format>());
        ListFields(scope, scope.Variable, parents, fields);
        var constructor = structure.Constructors[0];
        return
        [
            Header(structure.Traits.IsClass ? "class" : "structure", structure, structure.ParameterCount),
            $"number of parameters: {structure.ParameterCount}",
            .. parents.Count == 0 ? [] : Section("parents:", parents),
            .. fields.Count == 0 ? ["fields: (none)"] : Section("fields:", fields),
            .. Section("constructor:", [Signature(Printer.NameWithLevels(constructor), constructor, int.MaxValue)]),
        ];

        static Format[] Section(string title, List<Format> lines) => [title, Format.Join("  ", Format.Lines(lines))];
    }

    /// <summary>Lists the direct parents of a value's structure, and all its fields, the inherited ones included.</summary>
    private void ListFields(Scope scope, Value self, List<Format> parents, List<Format> fields)
    {
        if (Family.Of(Typing.TypeOf(self)) is not { Inductive: { Traits.Fields: { } declared } structure } family)
        {
            return;
        }

        var values = declared.Select(Value (_, index) => new Projected(structure, index, self)).ToArray();
        foreach (var (index, field) in declared.Index())
        {
            var type = printer.Lay(scope, new Piece(family.FieldType(index, self) ?? ErrorValue.Instance));
            var line = Format.Fill($"{Names.Join(structure.Name, field.Name)} :", type);
            if (field.IsParent)
            {
                parents.Add(line);
                ListFields(scope, values[index], [], fields);
            }
            else
            {
                fields.Add(Defaults.OfField(family, field, [.. values[..index]]) is { } fallback
                    ? Format.Fill(Format.Join(line, " :="), printer.Lay(scope, new Piece(fallback)))
                    : line);
            }
        }
    }

    private Format Header(string keyword, Constant constant, int parameters = 0)
    {
        var isProtected = globals.Exactly(constant.Name).Exists(symbol => symbol.Kind is SymbolKind.Protected);
        var attribute = constant is Definition { Kind: DefinitionKind.Abbreviation } ? "@[reducible] " : "";
        return Signature(
            $"{attribute}{(isProtected ? "protected " : "")}{keyword} {Printer.NameWithLevels(constant)}", constant, parameters);
    }

    private Format Signature(string name, Constant constant, int parameters) =>
        printer.LaySignature(Scope.Empty, name, new Piece(constant.Type, Context.Empty), parameters);
}
