namespace TinyLean.Elaboration.Macros;

/// <summary>
/// Prints a call as a user's function would have it. The function is given the arguments as they have been printed, parsed again
/// with the syntax that it knows.
/// </summary>
internal sealed class Unexpander(Constant constant, Term function, SyntaxTable table) : UnexpanderEntry(constant)
{
    public override Phrase? Print(Globals globals, string name, IReadOnlyList<Phrase> arguments)
    {
        var runner = new MacroRunner(globals, new(), new(globals, ignoresParentheses: true));
        var printed = new Dictionary<Node, Phrase>(ReferenceEqualityComparer.Instance);
        Expression[] trees = [.. arguments.Select(Parse)];
        var head = SyntaxForms.NameOf(new DottedName([.. name.Split('.').Select(word => new Word(word))]));
        try
        {
            // As in Lean, it may take only the first arguments.
            for (var count = trees.Length; count >= 0; count--)
            {
                if (runner.Unexpand(function, count == 0 ? head : SyntaxBuilder.Apply(default, head, trees[..count])) is { } syntax)
                {
                    return new SyntaxPrinter(new(globals), printed).Print(syntax)?.Apply([.. arguments.Skip(count)]);
                }
            }
        }
        catch (MacroException)
        {
            // The usual form is still right.
        }

        return null;

        Expression Parse(Phrase phrase)
        {
            var tree = Template.Parse(phrase.Format.Render(), table) as Expression ?? new SorryExpression();
            printed[tree] = phrase;
            return tree;
        }
    }
}
