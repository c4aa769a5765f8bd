namespace TinyLean.Meta.Printing;

/// <summary>Prints a call with the newest <c>notation</c> that stands for it.</summary>
internal static class NotationPrinter
{
    public static Phrase? Print(TermPrinter printer, Constant constant, PrintedCall call)
    {
        if (!printer.Style.Notation || printer.Globals.Find<DisplayEntry>(Table.Display, constant.Name) is not [_, ..] entries)
        {
            return null;
        }

        var operands = Array.FindAll(call.Operands, operand => operand.Binder.IsExplicit);
        if (entries.FindLast(entry => entry.Constant == constant && entry.Arguments.Length <= operands.Length) is not { Rule: var rule } notation)
        {
            return null;
        }

        var (parts, next, openEnd) = (new List<Format>(), 0, Phrase.Closed);
        foreach (var (index, item) in rule.Items.Index())
        {
            if (item is SyntaxItem.Nonterminal term)
            {
                var operand = printer.Print(operands[notation.Arguments[next++]]).At(term.Precedence, index == 0 ? rule.Precedence : -1);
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

    /// <summary>A word must not run into the terms beside it.</summary>
    private static string Spaced(string spelling, bool isFirst, bool isLast)
    {
        spelling = isFirst ? spelling.TrimStart() : char.IsLetter(spelling[0]) ? $" {spelling}" : spelling;
        return isLast ? spelling.TrimEnd() : char.IsLetter(spelling[^1]) ? $"{spelling} " : spelling;
    }
}
