namespace TinyLean.Meta.Printing;

/// <summary>
/// Prints one term. It looks only at what it shows, and shows so many nodes, so deep, before it elides the rest.
/// </summary>
internal sealed class TermPrinter(Globals globals, Scope scope, PrintStyle style)
{
    private const int MaximumDepth = 128;
    private const int NodesOfPartType = 60;

    private int nodesLeft = 5_000;
    private int partTypesLeft = style.PartTypes ? 300 : 0;
    private int depth;

    public Globals Globals => globals;

    public PrintStyle Style => style;

    public Naming Naming { get; } = new(globals, scope);

    public bool IsExhausted => nodesLeft <= 0;

    public Phrase Print(Piece piece)
    {
        if (piece.Printed is { } printed)
        {
            return printed;
        }

        if (depth >= MaximumDepth || nodesLeft-- <= 0)
        {
            return Phrase.Elided;
        }

        var binders = Naming.Depth;
        depth++;
        try
        {
            Budget.GuardStack();
            var (head, arguments) = piece.Spine();
            var type = partTypesLeft > 0 ? PrintTypeOf(piece) : null;
            var phrase = PrintCall(PrintedCall.Of(head, arguments));
            return type is null ? phrase : phrase with { Format = phrase.Format.OfType(type) };
        }
        catch (LimitException)
        {
            nodesLeft = 0;
            return Phrase.Elided;
        }
        finally
        {
            depth--;
            Naming.Leave(binders);
        }
    }

    /// <summary>Prints an argument, leaving out a proof unless it is a mere name.</summary>
    public Phrase Print(Operand operand) =>
        !style.Proofs && Probe.IsProposition(operand.Type)
            && operand.Piece.Spine() is not ({ Value: Variable or Reference or Unknown }, [])
            ? Phrase.Elided
            : Print(operand.Piece);

    /// <summary>Prints each item while there is room, and one ellipsis for all the rest.</summary>
    public List<Phrase> PrintEach<T>(IEnumerable<T> items, Func<T, Phrase> print)
    {
        var phrases = new List<Phrase>();
        foreach (var item in items)
        {
            if (IsExhausted)
            {
                return [.. phrases, Phrase.Elided];
            }

            phrases.Add(print(item));
        }

        return phrases;
    }

    /// <summary>Applies a function that is already printed to those of the operands that are written out.</summary>
    public Phrase Apply(Phrase function, IEnumerable<Operand> operands) => function.Apply(PrintEach(
        operands.Where(operand => operand.Binder.IsExplicit).Reverse().SkipWhile(IsDefault).Reverse(), Print));

    /// <summary>The type has an allowance of its own, so that the term prints the same with it or without.</summary>
    private string? PrintTypeOf(Piece piece)
    {
        var (nodes, parts) = (nodesLeft, partTypesLeft);
        (nodesLeft, partTypesLeft) = (NodesOfPartType, 0);
        var type = Probe.Ask(
            () => Typing.TypeOf(piece.Value) is { } found ? Print(new Piece(found.Unmarked())).Format.Render() : null, null);
        (nodesLeft, partTypesLeft) = (nodes, parts - 1);
        return type;
    }

    private bool IsDefault(Operand operand) =>
        !style.Explicit && operand.Type?.AsApplicationOf(Known.OptParam, 2) is [_, var fallback]
        && Probe.Ask(() => new Conversion().Equal(operand.Piece.Value, fallback), false);

    private Phrase PrintCall(PrintedCall call)
    {
        var constant = call.Constant;
        var showsAll = style.Explicit || (constant is not null && style.Exposed.Contains(constant));
        if (constant is not null && !call.AwaitsImplicit && SpecialForms.Literal(this, call, showsAll) is { } literal)
        {
            return literal;
        }

        if (call.AwaitsImplicit || (showsAll && call.Operands.Any(operand => !operand.Binder.IsExplicit)))
        {
            var head = PrintHead(call.Head);
            var isName = call.Head is { Term: not Term.Let, Value: Variable or Reference };
            return isName
                ? new Phrase(Format.Join("@", head.Format)).Apply(PrintEach(call.Operands, Print))
                : Apply(head, call.Operands);
        }

        var sugared = constant is null || (style.Universes && constant.LevelParameters.Length > 0)
            ? null
            : NotationPrinter.Print(this, constant, call) ?? SpecialForms.Print(this, constant, call) ?? OperatorPrinter.Print(this, constant, call)
                ?? FieldPrinter.Print(this, constant, call);
        return sugared ?? Apply(PrintHead(call.Head), call.Operands);
    }

    private Phrase PrintHead(Piece head) =>
        head.Term is Term.Let let ? new BinderPrinter(this).Let(let, head.Bindings) : head.Value switch
        {
            Variable variable when !Naming.Knows(variable) && (variable.Refinement ?? variable.Definition) is { } known =>
                Print(new Piece(known)),
            Variable variable => new(Naming.Of(variable)),
            Reference reference => new(
                Naming.Of(reference.Constant, style.FullNames) + (style.Universes ? LevelPrinter.Suffix(reference.Levels) : "")),
            Value.Literal literal =>
                new(style.NumericTypes ? $"({literal.Number} : {Naming.Of(literal.Type)})" : $"{literal.Number}"),
            Text text => new(Quoting.String(text.Content.EnumerateRunes().Select(rune => (System.Numerics.BigInteger)rune.Value))),
            Value.Sort sort => LevelPrinter.Sort(sort.Level),
            Value.Lambda lambda => new BinderPrinter(this).Function(lambda),
            Value.Pi pi => new BinderPrinter(this).FunctionType(pi),
            Projected projected => RecordPrinter.Field(this, projected) ?? FieldPrinter.Print(this, projected),
            Selection selection => new MatchPrinter(this, selection).Print(),
            Flexible flexible => new(NameOf(flexible.Metavariable)),
            Verbatim verbatim => verbatim.Phrase,
            _ => new("sorry"),
        };

    public static string NameOf(Metavariable metavariable) => metavariable switch
    {
        { Name: { } name } and ({ IsHole: true } or { IsArgument: true } or { Kind: MetavariableKind.Synthetic }) => $"?{name}",
        { IsHole: true } => $"?u.{metavariable.Number + 1}",
        _ => $"?m.{metavariable.Number + 1}",
    };
}
