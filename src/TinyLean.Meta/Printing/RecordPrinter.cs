namespace TinyLean.Meta.Printing;

/// <summary>Prints records, singletons and patches as they are written, never as what they stand for.</summary>
internal static class RecordPrinter
{
    public static Phrase? Type(TermPrinter printer, Operand[] operands)
    {
        var head = printer.Globals.Prelude(Known.RecordCons)!.At(Level.One, Level.One);
        if (RecordCell.Of(head.Apply(Array.ConvertAll(operands, operand => operand.Piece.Value))) is not { } first)
        {
            return null;
        }

        var fields = printer.PrintEach(
            Cells(printer, first), cell => new(Format.Fill($"{cell.Label} :", printer.Print(new Piece(cell.Type)).Format)));
        return new(
            Format.Fill(
                ["record {", .. fields.Select((field, index) =>
                    Format.Join(field.Format, index + 1 < fields.Count ? ";" : " }"))]));
    }

    public static Phrase? Singleton(TermPrinter printer, Operand[] operands) =>
        Suffix(printer.Print(operands[0]), Format.Join("[= ", printer.Print(operands[1].Piece).Format, "]"));

    /// <summary>
    /// The marker has the base and the order of the labels. The values are found in the expansion's singletons.
    /// </summary>
    public static Phrase? Patched(TermPrinter printer, Operand[] operands)
    {
        var (written, patches) = (printer.Print(operands[0]), new Dictionary<string, Format>());
        if (Label(operands[1].Piece) is not { } labels)
        {
            return null;
        }

        foreach (var cell in Cells(printer, RecordCell.Of(operands[2].Piece.Value)))
        {
            if (labels.Contains(cell.Label) && Terms.Singleton.Of(cell.Type) is { } singleton)
            {
                patches[cell.Label] = Format.Fill($"{cell.Label} :=", printer.Print(new Piece(singleton.Value)).Format);
            }
        }

        return Suffix(written, Format.List("[", [.. labels.Where(patches.ContainsKey).Select(label => patches[label])], "]"));
    }

    public static Phrase? Literal(TermPrinter printer, Operand[] operands)
    {
        var (fields, rest) = (new List<(string Label, Piece Value)>(), (Piece?)null);
        for (var parts = Array.ConvertAll(operands, operand => operand.Piece);
            parts is [var label, _, _, var value, var next] && Label(label) is [var name];)
        {
            fields.Add((name, value));
            (rest, parts) = (next, next.AsApplicationOf(Known.RecordConsMk, 5));
        }

        if (rest is null)
        {
            return null;
        }

        var items = printer.PrintEach(fields, field => Phrase.Assignment(field.Label, printer.Print(field.Value)));
        if (rest.AsApplicationOf(Known.RecordNilMk, 0) is null)
        {
            items[0] = new(Format.Fill(Format.Join(printer.Print(rest).Format, " with"), items[0].Format));
        }

        return Phrase.Brackets("{ ", items, " }");
    }

    /// <summary><c>r.x</c>, for a chain of projections. A field of a literal shows as its value.</summary>
    public static Phrase? Field(TermPrinter printer, Projected projected)
    {
        if (projected.Field != 0 || !projected.Structure.Is(Known.RecordCons)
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

    /// <summary>The pattern for a record, given those for its first field and for the record of the others.</summary>
    public static string Pattern(Value type, string first, string rest) =>
        first == "_" ? rest : $"{{ {RecordCell.Of(type)?.Label} := {first}{(rest == "_" ? " }" : $",{rest[1..]}")}";

    private static string[]? Label(Piece piece) =>
        piece.Value.Force() is Value.Literal literal ? RecordEncoding.Read(literal.Number) : null;

    private static Phrase Suffix(Phrase type, Format brackets) =>
        new(Format.Fill(type.At(Phrase.Application, Phrase.Maximum).Format, brackets), Phrase.Application);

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
