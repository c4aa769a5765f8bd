using System.Numerics;

namespace TinyLean.Meta.Printing;

/// <summary>The built-in notation that is no operator: literals, brackets, quantifiers and <c>if</c>.</summary>
internal static class SpecialForms
{
    /// <summary>For each constant of the prelude, how many arguments its form takes, and the form, which may decline.</summary>
    private static readonly Dictionary<string, (int Arity, Func<TermPrinter, Operand[], Phrase?> Print)> Forms = new()
    {
        [Known.Ite] = (5, (printer, operands) =>
            If(printer.Print(operands[1]).Format, printer.Print(operands[3]), printer.Print(operands[4]))),
        [Known.Cond] = (4, (printer, operands) =>
            If(printer.Print(operands[1]).Format, printer.Print(operands[2]), printer.Print(operands[3]), "bif")),
        [Known.Dite] = (5, DependentIf),
        [Known.Exists] = (2, (printer, operands) => new BinderPrinter(printer).Exists(operands[1].Piece)),
        [Known.Sigma] = (2, (printer, operands) => new BinderPrinter(printer).DependentPair(operands[1].Piece, " × ")),
        [Known.PSigma] = (2, (printer, operands) => new BinderPrinter(printer).DependentPair(operands[1].Piece, " ×' ")),
        [Known.Subtype] = (2, (printer, operands) => new BinderPrinter(printer).Subtype(operands[1].Piece)),
        [KnownSyntax.NameStr] = (2, NamePrinter.Print),
        [Known.ProdMk] = (4, Tuple),
        [Known.PUnitUnit] = (0, (_, _) => new("()")),
        [Known.UnitUnit] = (0, (_, _) => new("()")),
        [Known.ListNil] = (1, (_, _) => new("[]")),
        [Known.ListCons] = (3, List),
        [Known.IntOfNat] = (1, Coercion),
        [Known.NatCastMethod] = (3, (printer, operands) => Phrase.Coerced(printer.Print(operands[2]))),
        [Known.ArrayMk] = (2, ArrayLiteral),
        [Known.ListToArray] = (2, ArrayLiteral),
        [Known.GetElemGetElem] = (8, (printer, operands) => Index(printer, operands, "]")),
        [Known.GetElemOptional] = (7, (printer, operands) => Index(printer, operands, "]?")),
        [Known.GetElemOrPanic] = (8, (printer, operands) => Index(printer, operands[1..], "]!")),
        [Known.TacticConv] = (3, (printer, operands) => Phrase.Open(Format.Join("| ", printer.Print(operands[1]).Format))),
        [Known.AndIntro] = (4, (printer, operands) => Anonymous(printer, operands[2..])),
        [Known.SubtypeMk] = (4, (printer, operands) => Anonymous(printer, operands[2..])),
        [Known.SigmaMk] = (4, (printer, operands) => Anonymous(printer, operands[2..])),
        [Known.PSigmaMk] = (4, (printer, operands) => Anonymous(printer, operands[2..])),
        [Known.FinMk] = (3, (printer, operands) => Anonymous(printer, operands[1..])),
        [Known.RecordNil] = (0, (_, _) => new("record { }")),
        [Known.RecordNilMk] = (0, (_, _) => new("{ }")),
        [Known.RecordCons] = (3, RecordPrinter.Type),
        [Known.RecordConsMk] = (5, RecordPrinter.Literal),
        [Known.RecordConverted] = (4, (printer, operands) => printer.Print(operands[2])),
        [Known.RecordPatched] = (3, RecordPrinter.Patched),
        [Known.RecordSingleton] = (2, RecordPrinter.Singleton),
        [Known.RecordSingletonMk] = (2, (printer, operands) => printer.Print(operands[1])),
        [Known.RecordSingletonValue] = (3, (printer, operands) => printer.Print(operands[2])),
    };

    public static Phrase? Print(TermPrinter printer, Constant constant, PrintedCall call)
    {
        if (!printer.Style.Notation || !constant.IsFromPrelude || !Forms.TryGetValue(constant.Name, out var form))
        {
            return StructureLiteral(printer, call);
        }

        return call.Operands.Length >= form.Arity && form.Print(printer, call.Operands[..form.Arity]) is { } phrase
            ? printer.Apply(phrase, call.Operands[form.Arity..])
            : null;
    }

    /// <summary>Numerals, characters, strings and <c>sorry</c>, which no option turns off.</summary>
    public static Phrase? Literal(TermPrinter printer, PrintedCall call, bool showsAll) => (call.Constant, call.Operands) switch
    {
        ({ IsFromPrelude: false }, _) => null,
        ({ Name: Known.OfNatOfNat }, [var type, var number, _]) when !showsAll && NumberOf(number.Piece) is { } value =>
            new(printer.Style.NumericTypes ? Format.Join($"({value} : ", printer.Print(type).Format, ")") : $"{value}"),
        ({ Name: Known.CharMk }, [var code]) when NumberOf(code.Piece) is { } value => new(Quoting.Character(value)),
        ({ Name: Known.StringMk }, [var data]) => String(data.Piece),
        ({ Name: "sorryAx" }, [_, .. var rest]) => printer.Apply(new("sorry"), rest),
        _ => null,
    };

    private static BigInteger? NumberOf(Piece piece) =>
        piece.Spine() is ({ Term: not Term.Let, Value: Value.Literal literal }, []) ? literal.Number : null;

    private static Phrase? String(Piece data)
    {
        var codes = Elements(data)?.ConvertAll(
            element => element.AsApplicationOf(Known.CharMk, 1) is [var code] ? NumberOf(code) : null);
        return codes is null || codes.Contains(null) ? null : new(Quoting.String(codes.Select(code => code!.Value)));
    }

    /// <summary>The elements of a list, if it is written out to its end.</summary>
    private static List<Piece>? Elements(Piece list)
    {
        var elements = new List<Piece>();
        for (; list.AsApplicationOf(Known.ListCons, 3) is [_, var head, var tail]; list = tail)
        {
            elements.Add(head);
        }

        return list.AsApplicationOf(Known.ListNil, 1) is null ? null : elements;
    }

    private static Phrase? List(TermPrinter printer, Operand[] operands) =>
        Elements(operands[2].Piece) is { } rest
            ? Phrase.Brackets("[", printer.PrintEach(rest.Prepend(operands[1].Piece), printer.Print), "]")
            : null;

    private static Phrase? ArrayLiteral(TermPrinter printer, Operand[] operands) =>
        Elements(operands[1].Piece) is { } items ? Phrase.Brackets("#[", printer.PrintEach(items, printer.Print), "]") : null;

    private static Phrase? Index(TermPrinter printer, Operand[] operands, string closer) =>
        new(Format.Join(printer.Print(operands[5]).At(Phrase.Maximum, Phrase.Maximum).Format, "[", printer.Print(operands[6]).Format, closer));

    private static Phrase? Tuple(TermPrinter printer, Operand[] operands)
    {
        List<Piece> parts = [operands[2].Piece, operands[3].Piece];
        while (parts[^1].AsApplicationOf(Known.ProdMk, 4) is [_, _, var first, var second])
        {
            parts[^1] = first;
            parts.Add(second);
        }

        return Phrase.Brackets("(", printer.PrintEach(parts, printer.Print), ")");
    }

    private static Phrase? Coercion(TermPrinter printer, Operand[] operands) =>
        NumberOf(operands[0].Piece) is null ? Phrase.Coerced(printer.Print(operands[0])) : null;

    private static Phrase Anonymous(TermPrinter printer, Operand[] fields) =>
        Phrase.Brackets("⟨", printer.PrintEach(fields, printer.Print), "⟩");

    private static Phrase If(Format condition, Phrase then, Phrase otherwise, string keyword = "if") => Phrase.Open(
        Format.Fill(Format.Join($"{keyword} ", condition, " then"), then.Format, Format.Join("else ", otherwise.Format)));

    private static Phrase? DependentIf(TermPrinter printer, Operand[] operands)
    {
        if (operands[3].Piece.As<Value.Lambda>() is not { } then || operands[4].Piece.As<Value.Lambda>() is not { } otherwise)
        {
            return null;
        }

        var condition = printer.Print(operands[1]);
        var hypothesis = then.Fresh();
        var (first, second) = (Piece.BodyOf(then, hypothesis), Piece.BodyOf(otherwise, hypothesis));
        var name = printer.Naming.Bind(hypothesis, first, "h", otherBody: second);
        return If(Format.Join($"{name} : ", condition.Format), printer.Print(first), printer.Print(second));
    }

    private static Phrase? StructureLiteral(TermPrinter printer, PrintedCall call) =>
        printer.Style.StructureInstances && Fields(call) is { } fields
            ? Phrase.Braces(printer.PrintEach(fields, field => Phrase.Assignment(field.Name, printer.Print(field.Value))))
            : null;

    /// <summary>The fields that a structure's constructor is given, with those of its parents in their place.</summary>
    private static List<(string Name, Operand Value)>? Fields(PrintedCall call) =>
        call.Constant is Constructor { Inductive.Traits.Fields: { } fields } constructor
            && call.Operands.Length == constructor.Arity
            ? [.. fields.Zip(call.Operands[constructor.Inductive.ParameterCount..], Flatten).SelectMany(parts => parts)]
            : null;

    private static List<(string Name, Operand Value)> Flatten(Field field, Operand value) =>
        field.IsParent && value.Piece.Spine() is var (head, arguments) && Fields(PrintedCall.Of(head, arguments)) is { } inherited
            ? inherited
            : [(field.Name, value)];
}
