namespace TinyLean.Elaboration.Macros;

/// <summary>Runs the programs of macros and unexpanders, and fills in and matches their quotations for them.</summary>
internal sealed class MacroRunner(Globals globals, Hygiene hygiene, SyntaxForms forms) : IQuotations
{
    private readonly SyntaxValues values = new(forms);

    private ProgramRunner Runner => field ??= new CheckingHost { Quotations = this }.Runner();

    /// <summary>Runs a <c>Lean.Macro</c>. Null if it leaves the syntax to the other macros.</summary>
    /// <param name="isHygienic">Whether the names of its quotations are marked, even without <c>withFreshMacroScope</c>.</param>
    /// <exception cref="MacroException">It fails.</exception>
    public Node? Expand(Term macro, Node argument, Node call, bool isHygienic)
    {
        values.Site = call.Span;
        var space = SyntaxValues.NameOf(globals.Scope.Namespace.Split('.', StringSplitOptions.RemoveEmptyEntries));
        var context = Datum.Construct(0, values.ValueOf(call), new(isHygienic ? hygiene.Next++ : Hygiene.None), space);
        var outcome = Run(macro, values.ValueOf(argument), context, new(hygiene.Next));
        hygiene.Next = Math.Clamp(outcome[1].Index, hygiene.Next, int.MaxValue / 2);
        return outcome.Number == 0 ? values.TreeOf(outcome[0])
            : outcome[0] is { Number: 0 } error ? throw new MacroException("macro", error[1].Text.ToString(), values.SpanOf(error[0]))
            : null;
    }

    /// <summary>Runs a <c>Lean.PrettyPrinter.Unexpander</c>. Null if it declines.</summary>
    /// <exception cref="MacroException">It fails.</exception>
    public Node? Unexpand(Term unexpander, Node call) =>
        Run(unexpander, values.ValueOf(call), values.ValueOf(call), default) is { Number: 0 } outcome ? values.TreeOf(outcome[0]) : null;

    public Datum Fill(string key, int scope, Datum parts) =>
        Find(key) is var quotation && values.TreeOf(parts) is Repetition(var trees) && trees.Length == quotation.Template.Holes.Length
            ? values.ValueOf(hygiene.Fill(quotation, trees, scope, values.Site))
            : throw new MacroException("macro", "a quotation is given the wrong number of parts");

    public Datum? Bindings(string key, Datum syntax) =>
        Find(key) is { Pattern: { } pattern, Template.Holes.Length: var count } && syntax.Reference is not null
        && SyntaxMatcher.Match(forms, pattern, count, values.TreeOf(syntax)) is { } bindings
            ? values.ValueOf(new Repetition(bindings))
            : null;

    public bool IsDeclared(string name) => globals.Exactly(name).Count > 0;

    public string Mark(string name, int scope) => Hygiene.Marked(name, scope);

    private QuotationEntry Find(string key) => globals.Find<SyntaxEntry>(Table.Macro, key).OfType<QuotationEntry>().LastOrDefault()
        ?? throw new MacroException("macro", $"there is no quotation '{key}'");

    private Datum Run(Term function, params Datum[] arguments)
    {
        try
        {
            return Runner.Run(function, arguments);
        }
        catch (Exception failure) when (failure is EvaluationException or ExitException)
        {
            throw new MacroException("evaluation", $"in the program of this macro: {failure.Message}");
        }
    }
}
