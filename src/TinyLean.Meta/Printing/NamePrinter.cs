namespace TinyLean.Meta.Printing;

/// <summary>Prints a <c>Lean.Name</c> whose words are all literals with a backtick.</summary>
internal static class NamePrinter
{
    public static Phrase? Print(TermPrinter _, Operand[] operands)
    {
        var words = new Stack<string>();
        Piece[]? parts = [operands[0].Piece, operands[1].Piece];
        while (parts is [var prefix, var last] && last.Spine() is ({ Value: Text word }, []))
        {
            words.Push(word.Content);
            if (prefix.AsApplicationOf(KnownSyntax.NameAnonymous, 0) is not null)
            {
                return new($"`{string.Join('.', words)}");
            }

            parts = prefix.AsApplicationOf(KnownSyntax.NameStr, 2);
        }

        return null;
    }
}
