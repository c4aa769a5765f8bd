namespace TinyLean.Elaboration;

/// <summary>Prints records, singletons and patches as they are written, never as what they stand for.</summary>
internal static class RecordPrinter
{
    public static Phrase? Type(TermPrinter printer, Operand[] operands)
    {
        var head = printer.Globals.Prelude(RecordEncoding.Cons)!.At(Level.One, Level.One);
        if (RecordCell.Of(head.Apply(Array.ConvertAll(operands, operand => operand.Piece.Value))) is not { } first)
        {
            return null;
        }

        var fields = printer.PrintEach(
            Cells(printer, first), cell => new(Layout.Fill($"{cell.Label} :", printer.Print(new Piece(cell.Type)).Layout)));
        return new(
            Layout.Fill(
                ["record {", .. fields.Select((field, index) =>
                    Layout.Join(field.Layout, index + 1 < fields.Count ? ";" : " }"))]));
    }

    public static Phrase? Singleton(TermPrinter printer, Operand[] operands) =>
        Suffix(printer.Print(operands[0]), Layout.Join("[= ", printer.Print(operands[1].Piece).Layout, "]"));

    /// <summary>
    /// The marker has the base and the order of the labels. The values are found in the expansion's singletons.
    /// </summary>
    public static Phrase? Patched(TermPrinter printer, Operand[] operands)
    {
        var (written, patches) = (printer.Print(operands[0]), new Dictionary<string, Layout>());
        if (Label(operands[1].Piece) is not { } labels)
        {
            return null;
        }

        foreach (var cell in Cells(printer, RecordCell.Of(operands[2].Piece.Value)))
        {
            if (labels.Contains(cell.Label) && Elaboration.Singleton.Of(cell.Type) is { } singleton)
            {
                patches[cell.Label] = Layout.Fill($"{cell.Label} :=", printer.Print(new Piece(singleton.Value)).Layout);
            }
        }

        return Suffix(written, Layout.List("[", [.. labels.Where(patches.ContainsKey).Select(label => patches[label])], "]"));
    }

    public static Phrase? Literal(TermPrinter printer, Operand[] operands)
    {
        var (fields, rest) = (new List<(string Label, Piece Value)>(), (Piece?)null);
        for (var parts = Array.ConvertAll(operands, operand => operand.Piece);
            parts is [var label, _, _, var value, var next] && Label(label) is [var name];)
        {
            fields.Add((name, value));
            (rest, parts) = (next, next.AsApplicationOf($"{RecordEncoding.Cons}.mk", 5));
        }

        if (rest is null)
        {
            return null;
        }

        var items = printer.PrintEach(fields, field => Phrase.Assignment(field.Label, printer.Print(field.Value)));
        if (rest.AsApplicationOf($"{RecordEncoding.Nil}.mk", 0) is null)
        {
            items[0] = new(Layout.Fill(Layout.Join(printer.Print(rest).Layout, " with"), items[0].Layout));
        }

        return Phrase.Brackets("{ ", items, " }");
    }

    /// <summary><c>r.x</c>, for a chain of projections. A field of a literal shows as its value.</summary>
    public static Phrase? Field(TermPrinter printer, Projected projected)
    {
        if (projected.Field != 0 || !projected.Structure.Is(RecordEncoding.Cons)
            || Probe.Ask(() => Typing.TypeOf(projected.Target) is { } type ? RecordCell.Of(type) : null, null) is not { } cell)
        {
            return null;
        }

        var record = projected.Target.Force();
        while (record is Projected { Field: 1 } rest && rest.Structure == projected.Structure)
        {
            record = rest.Target.Force();
        }

        return record.HeadConstant is Constructor && projected.Step() is { } value
            ? printer.Print(new Piece(value))
            : printer.Print(new Piece(record)).Postfix($".{cell.Label}");
    }

    private static string[]? Label(Piece piece) =>
        piece.Value.Force() is Value.Literal literal ? RecordEncoding.Read(literal.Number) : null;

    private static Phrase Suffix(Phrase type, Layout brackets) =>
        new(Layout.Fill(type.At(Phrase.Application, Phrase.Maximum).Layout, brackets), Phrase.Application);

    /// <summary>Each field in turn, with the labels before it in view.</summary>
    private static IEnumerable<RecordCell> Cells(TermPrinter printer, RecordCell? cell)
    {
        while (cell is not null && !printer.IsExhausted)
        {
            yield return cell;
            var variable = cell.Fresh();

            // No body is given, since a label cannot be renamed, whatever it hides.
            printer.Naming.Bind(variable, new Piece(Value.Prop), cell.Label);
            cell = RecordCell.Of(cell.Rest.Apply(variable));
        }
    }
}
