namespace TinyLean.Elaboration.Macros;

/// <summary>A variable that a pattern binds, with the syntax of its type. It has no name if it is written <c>$_</c>.</summary>
internal sealed record MacroVariable(Word? Name, Expression Type);

/// <summary>A quotation that has been parsed as a pattern.</summary>
internal sealed record QuotedPattern(Node Tree, MacroVariable[] Variables);

/// <summary>Quotations and name literals as terms, and the types of what patterns bind.</summary>
internal sealed class Quotations(Elaborator elaborator)
{
    private readonly TermElaborator terms = elaborator.Terms;
    private readonly Globals globals = elaborator.Globals;
    private int count;

    /// <summary>An action that fills in the quotation. It gives syntax of the type that is expected, or else of its own category.</summary>
    public Typed Elaborate(Scope scope, Quotation quotation, Value? expected)
    {
        var (span, point) = (quotation.Span, PointOf(quotation.Span));
        var isKnown = expected is not null && MonadLifts.Readings(expected).Take(1).Any(reading =>
            reading.Result.WeakHead().HeadConstant is { } type && (type.Is(KnownSyntax.Tree) || type.Is(KnownSyntax.TypedTree)));
        var parts = quotation.Holes.Zip(quotation.Template.Holes, Part);
        var call = terms.Prelude(
            point,
            KnownSyntax.Build,
            isKnown ? new Placeholder { Span = point } : TypeOf(point, quotation.Template.Category, []),
            File(quotation, null),
            new ListExpression([.. parts]) { Span = point });
        return terms.Elaborate(scope, call with { Span = span }, expected);
    }

    /// <summary>A name as calls of its constructors, which can be a pattern too.</summary>
    public Expression Expand(NameLiteral literal)
    {
        var text = MacroScopes.Erase(literal.Name.Text);
        var isRule = elaborator.Request.Declaration.Table.HasCategory(literal.Name.Segments[^1].Text);
        var words = !literal.IsResolved ? literal.Name.Segments.Select(word => word.Text)
            : isRule ? [Names.Last(text)]
            : terms.Applications.ResolveConstant(Scope.Empty, literal.Name)?.Name.Split('.');
        return (words is null ? new ErrorExpression() : NameOf(PointOf(literal.Span), words)) with { Span = literal.Span };
    }

    /// <summary>Keeps a quotation where running programs will find it, and gives the key as a term.</summary>
    public StringLiteral File(Quotation quotation, Node? pattern)
    {
        var entry = pattern is null ? Resolve(quotation) : new(NextKey(), quotation.Template) { Pattern = pattern };
        globals.Add(entry);
        return new(entry.Key) { Span = PointOf(quotation.Span) };
    }

    /// <summary>Notes what the names of a quotation mean here.</summary>
    public QuotationEntry Resolve(Quotation quotation)
    {
        List<DottedName> names = [.. quotation.Template.Names()];
        var meanings = new Dictionary<string, List<Symbol>>();
        foreach (var name in names)
        {
            // A definition that is still being elaborated is looked up where the quotation is used.
            if (terms.Applications.Resolve(name) is ([var symbol, ..] symbols, var length) && !symbols.Exists(elaborator.Drafts.Symbols.Contains))
            {
                meanings[string.Join('.', name.Segments[..length].Select(word => word.Text))] = symbols;
                if (quotation.Names is not [])
                {
                    terms.Applications.NoteQualifiers(Scope.Empty, name.Segments.AsSpan(0, length - 1), symbol.Name);
                    elaborator.Report.Name(name.Segments[length - 1].Span, Scope.Empty, new Target.Global(symbol.Constant));
                }
            }
        }

        var unmarked = globals.Scope.Options.Hygiene
            ? globals.Scope.Variables.SelectMany(variable => variable.Binder.Names)
            : names.Select(name => name.Segments[0]);
        return new(NextKey(), quotation.Template) { Meanings = meanings, Unmarked = [.. unmarked.Select(word => word.Text)] };
    }

    /// <summary>Null after an error.</summary>
    public QuotedPattern? Pattern(Quotation quotation)
    {
        var tree = quotation.Template.Pattern(quotation.Span, out var error);
        var stray = Array.Find(quotation.Holes, hole => hole is not (Placeholder or Identifier { Name.Segments: [_] }));
        if (tree is null || stray is not null)
        {
            elaborator.Report.Add(stray?.Span ?? quotation.Span, Problems.Syntax(
                stray is null ? $"this pattern does not parse: {error?.Message}" : "an antiquotation in a pattern must be a name or '_'"));
            return null;
        }

        var positions = SyntaxMatcher.VariablesOf(tree).ToLookup(hole => hole.Index, hole => hole.Position);
        return new(tree, [.. quotation.Template.Holes.Select((shape, index) => new MacroVariable(
            (quotation.Holes[index] as Identifier)?.Name.Segments[0],
            TypeOf(PointOf(quotation.Span), shape.Category ?? positions[index].FirstOrDefault() ?? BuiltinItems.Term, shape.Splices)))]);
    }

    /// <summary>The type of a variable inside these splices.</summary>
    public Expression TypeOf(Span point, string category, ReadOnlySpan<Multiplicity> splices) => splices switch
    {
        [] => terms.Prelude(point, KnownSyntax.TypedTree, NameOf(point, [category])),
        [Multiplicity.Separated] => terms.Prelude(point, KnownSyntax.SeparatedArray, NameOf(point, [category]), new StringLiteral(",") { Span = point }),
        [var outer, .. var inner] => terms.Prelude(point, outer is Multiplicity.Optional ? Known.Option : Known.Array, TypeOf(point, category, inner)),
    };

    /// <summary>A body in the scope of a pattern's variables, whose trees are the parts of one value.</summary>
    public Expression Binding(MacroVariable[] variables, Expression parts, Expression body) =>
        variables.Index().Reverse().Aggregate(body, (rest, variable) => variable.Item is ({ } name, var type)
            ? Have(name, terms.Prelude(type.Span, KnownSyntax.Part, type, parts, new Numeral(variable.Index) { Span = type.Span }), rest)
            : rest);

    public Expression NameOf(Span point, IEnumerable<string> words) => words.Aggregate(
        terms.Prelude(point, KnownSyntax.NameAnonymous),
        (prefix, word) => terms.Prelude(point, KnownSyntax.NameStr, prefix, new StringLiteral(word) { Span = point }));

    public static Expression Have(Word name, Expression value, Expression body) =>
        new LetExpression(IsHave: true, new(name, [], null, value) { Span = name.Span }, body) { Span = body.Span };

    /// <summary>Where syntax is placed that nobody has written.</summary>
    public static Span PointOf(Span span) => span with { End = span.Start };

    /// <summary>The category is only a hint, for a term such as <c>⟨stx⟩</c> that needs one.</summary>
    private Expression Part(Expression hole, HoleShape shape) => new Computed((scope, expected) =>
    {
        var hint = shape.Splices is [] && hole is not Identifier
            ? scope.Evaluate(terms.CheckType(scope, TypeOf(PointOf(hole.Span), shape.Category ?? BuiltinItems.Term, [])).Term)
            : null;
        var value = Elaborated.Of(scope, terms.Elaborate(scope, hole, hint), hole.Span);
        return terms.Applications.Elaborate(scope, terms.Prelude(hole.Span, KnownSyntax.ToSyntax, value), expected);
    })
    { Span = PointOf(hole.Span) };

    /// <summary>The same wherever the declaration moves, and different for any other: an FNV-1a hash of its text.</summary>
    private string NextKey()
    {
        var text = $"{elaborator.Request.Module} {globals.Scope.Namespace} {elaborator.Request.Declaration.Text}";
        return $"{text.Aggregate(14695981039346656037, (hash, unit) => (hash ^ unit) * 1099511628211):x}.{count++}";
    }
}
