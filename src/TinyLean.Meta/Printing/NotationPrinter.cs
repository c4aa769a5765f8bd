namespace TinyLean.Meta.Printing;

/// <summary>An <c>app_unexpander</c>. Running one takes the runtime, which is a layer above.</summary>
internal abstract class UnexpanderEntry(Constant constant) : DisplayEntry(constant)
{
    /// <summary>The call as the unexpander would have it, or null if it declines.</summary>
    public abstract Phrase? Print(Globals globals, string function, IReadOnlyList<Phrase> arguments);
}

/// <summary>Prints a call with the newest <c>notation</c> or unexpander that stands for it.</summary>
internal static class NotationPrinter
{
    public static Phrase? Print(TermPrinter printer, Constant constant, PrintedCall call)
    {
        if (!printer.Style.Notation || printer.Globals.Find<DisplayEntry>(Table.Display, constant.Name) is not [_, ..] entries)
        {
            return null;
        }

        var operands = Explicit(call);
        foreach (var entry in Enumerable.Reverse(entries).Where(entry => entry.Constant == constant))
        {
            var phrase = entry is NotationEntry notation
                ? Print(printer, notation, operands)
                : ((UnexpanderEntry)entry).Print(printer.Globals, printer.Naming.Of(constant), Array.ConvertAll(operands, Once));
            if (phrase is not null)
            {
                return phrase;
            }
        }

        return null;

        Phrase Once(Operand operand) => operand.Piece.Printed ??= printer.Print(operand);
    }

    /// <summary>A word must not run into the terms beside it.</summary>
    private static string Spaced(string spelling, bool isFirst, bool isLast)
    {
        spelling = isFirst ? spelling.TrimStart() : char.IsLetter(spelling[0]) ? $" {spelling}" : spelling;
        return isLast ? spelling.TrimEnd() : char.IsLetter(spelling[^1]) ? $"{spelling} " : spelling;
    }

    private static Operand[] Explicit(PrintedCall call) => Array.FindAll(call.Operands, operand => operand.Binder.IsExplicit);

    private static Phrase? Print(TermPrinter printer, NotationEntry notation, Operand[] operands)
    {
        var (rule, terms) = (notation.Rule, new Dictionary<int, Operand>());
        if (notation.Arguments.Length > operands.Length || !notation.Arguments.Zip(operands).All(pair => Fits(printer, pair.First, pair.Second, terms)))
        {
            return null;
        }

        var (parts, next, openEnd) = (new List<Format>(), 0, Phrase.Closed);
        foreach (var (index, item) in rule.Items.Index())
        {
            if (item is SyntaxItem.Nonterminal term)
            {
                var operand = printer.Print(terms[next++]).At(term.Precedence, index == 0 ? rule.Precedence : -1);
                parts.Add(index > 0 && rule.Items[index - 1] is SyntaxItem.Nonterminal ? Format.Join(" ", operand.Format) : operand.Format);
                openEnd = term.Precedence >= Phrase.Argument ? operand.OpenEnd : Math.Min(term.Precedence, operand.OpenEnd);
            }
            else if (item is SyntaxItem.Terminal token)
            {
                parts.Add(Spaced(token.Spelling, isFirst: index == 0, isLast: index == rule.Items.Length - 1));
                openEnd = Phrase.Closed;
            }
        }

        return printer.Apply(new(Format.Join([.. parts]), rule.Precedence, openEnd), operands[notation.Arguments.Length..]);
    }

    private static bool Fits(TermPrinter printer, ArgumentShape shape, Operand operand, Dictionary<int, Operand> terms)
    {
        if (shape is ArgumentShape.Operand(var index))
        {
            terms[index] = operand;
            return true;
        }

        var (head, arguments) = operand.Piece.Spine();
        var call = PrintedCall.Of(head, arguments);
        return shape switch
        {
            ArgumentShape.Literal(var text) =>
                (head.Value is Value.Literal or Text || call.Constant?.Is(Known.OfNatOfNat) == true) && printer.Print(operand).Format.Render() == text,
            ArgumentShape.Application(var name, var shapes) => call.Constant?.Name is { } found
                && (found == name || (name[0] == '.' && found.EndsWith(name, StringComparison.Ordinal)))
                && Explicit(call) is var inner && inner.Length == shapes.Length
                && shapes.Zip(inner).All(pair => Fits(printer, pair.First, pair.Second, terms)),
            _ => true,
        };
    }
}
