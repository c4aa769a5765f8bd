namespace TinyLean.Meta.Printing;

/// <summary>Prints a call with the oldest operator that stands for its constant.</summary>
internal static class OperatorPrinter
{
    public static Phrase? Print(TermPrinter printer, Constant constant, PrintedCall call)
    {
        if (!printer.Style.Notation || call.Operands.Length == 0
            || printer.Globals.Find<OperatorEntry>(Table.Notation, constant.Name)
                .Find(entry => entry.Constant == constant) is not { } notation)
        {
            return null;
        }

        var operands = Array.FindAll(call.Operands, operand => operand.Binder.IsExplicit);
        var arity = notation.Fixity is Fixity.Prefix or Fixity.Postfix ? 1 : 2;
        if (operands.Length < arity)
        {
            return null;
        }

        var first = printer.Print(operands[0]);
        var phrase = notation.Fixity switch
        {
            // A negation may stand anywhere, as in `Decidable ¬p`, though its operand reaches past `=`.
            Fixity.Prefix when constant.Is(Known.Not) =>
                Phrase.Prefix(notation.Spelling, first, notation.Precedence) with { Precedence = Phrase.Maximum },
            Fixity.Prefix => Phrase.Prefix(notation.Spelling, first, notation.Precedence),
            Fixity.Postfix => first.Postfix(notation.Spelling, notation.Precedence),
            _ => Phrase.Infix(first, notation.Spelling, printer.Print(operands[1]), notation.Precedence, notation.Fixity),
        };
        return printer.Apply(phrase, operands[arity..]);
    }
}
