namespace TinyLean.Elaboration.Macros;

/// <summary>Runs the programs of macros and unexpanders, and fills in and matches their quotations for them.</summary>
/// <param name="text">Of the declaration that the spans count in.</param>
internal sealed class MacroRunner(Globals globals, Hygiene hygiene, SyntaxForms forms, string text = "") : IQuotations
{
    private SyntaxValues Values => field ??= new(forms);

    private ProgramRunner Runner => field ??= new CheckingHost { Quotations = this }.Runner();

    /// <summary>Runs a <c>Lean.Macro</c>. Null if it leaves the syntax to the other macros.</summary>
    /// <param name="isHygienic">Whether the names of its quotations are marked, even without <c>withFreshMacroScope</c>.</param>
    /// <exception cref="MacroException">It fails.</exception>
    public Node? Expand(Term macro, Node argument, Node call, bool isHygienic)
    {
        Values.Site = call.Span;
        var space = SyntaxValues.NameOf(globals.Scope.Namespace.Split('.', StringSplitOptions.RemoveEmptyEntries));
        var context = Datum.Construct(0, Values.ValueOf(call), new(isHygienic ? hygiene.Next++ : Hygiene.None), space);
        var outcome = Run(macro, Values.ValueOf(argument), context, new(hygiene.Next));
        hygiene.Next = Math.Clamp(outcome[1].Index, hygiene.Next, int.MaxValue / 2);
        return outcome.Number == 0 ? Values.TreeOf(outcome[0])
            : outcome[0] is { Number: 0 } error ? throw new MacroException(error[1].Text.ToString(), Values.SpanOf(error[0]))
            : null;
    }

    /// <summary>Runs a <c>Lean.PrettyPrinter.Unexpander</c>. Null if it declines.</summary>
    /// <exception cref="MacroException">It fails.</exception>
    public Node? Unexpand(Term unexpander, Node call) =>
        Run(unexpander, Values.ValueOf(call), Values.ValueOf(call), default) is { Number: 0 } outcome ? Values.TreeOf(outcome[0]) : null;

    public Datum Fill(string key, int scope, Datum parts) =>
        Find(key) is var quotation && Values.TreeOf(parts) is Repetition(var trees) && trees.Length == quotation.Template.Holes.Length
            ? Values.ValueOf(hygiene.Fill(quotation, trees, scope, Values.Site))
            : throw new MacroException("a quotation is given the wrong number of parts");

    public Datum? Bindings(string key, Datum syntax) =>
        Find(key) is { Pattern: { } pattern, Template.Holes.Length: var count } && syntax.Reference is not null
        && SyntaxMatcher.Match(forms, pattern, count, Values.TreeOf(syntax)) is { } bindings
            ? Values.ValueOf(new Repetition(bindings))
            : null;

    public string? TextOf(Datum syntax) => Values.SpanOf(syntax) is { } span && span.End <= text.Length ? text[span.Start..span.End] : null;

    public bool IsDeclared(string name) => globals.Exactly(name).Count > 0;

    public string Mark(string name, int scope) => Hygiene.Marked(name, scope);

    private QuotationEntry Find(string key) => globals.Find<SyntaxEntry>(Table.Macro, key).OfType<QuotationEntry>().LastOrDefault()
        ?? throw new MacroException($"there is no quotation '{key}'");

    private Datum Run(Term function, params Datum[] arguments)
    {
        try
        {
            return Runner.Run(function, arguments);
        }
        catch (Exception failure) when (failure is EvaluationException or ExitException)
        {
            throw new MacroException($"in the program of this macro: {failure.Message}");
        }
    }
}
