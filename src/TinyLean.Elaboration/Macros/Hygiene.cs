namespace TinyLean.Elaboration.Macros;

/// <summary>
/// The macro scopes of one declaration. Each expansion marks the names that it brings with a number of its own, so they neither
/// capture the caller's nor are captured by them, and those that it does not bind mean what they did at the macro.
/// </summary>
internal sealed class Hygiene
{
    /// <summary>The scope that marks nothing.</summary>
    public const int None = 0;

    private const int FuelPerToken = 20;

    private readonly Dictionary<string, List<QuotationEntry>> quotations = [];

    /// <summary>The first scope that has not been used.</summary>
    public int Next { get; set; } = None + 1;

    public static string Marked(string name, int scope) =>
        scope == None || name is "_" or "rfl" or "this" or "true" or "false" or "_root_" ? name : name + MarkOf(scope);

    /// <summary>What a name that an expansion has brought meant at the macro, or null if it meant nothing there.</summary>
    public List<Symbol>? MeaningOf(string name) => MacroScopes.MarkOf(name) is { } mark && quotations.TryGetValue(mark, out var sources)
        ? sources.Select(source => source.Meanings.GetValueOrDefault(MacroScopes.Erase(name))).FirstOrDefault(symbols => symbols is not null)
        : null;

    /// <exception cref="MacroException">What has been filled in does not parse.</exception>
    public Node Fill(QuotationEntry quotation, Node[] values, int scope, Span span)
    {
        Charge(values);
        if (scope != None)
        {
            var sources = quotations.TryGetValue(MarkOf(scope), out var known) ? known : quotations[MarkOf(scope)] = [];
            sources.AddRange(sources.Contains(quotation) ? [] : [quotation]);
        }

        return quotation.Template.Fill(values, new(span, name => quotation.Unmarked.Contains(name) ? name : Marked(name, scope)), out var error)
            ?? throw new MacroException($"in the expansion of this macro: {error!.Message}") { Code = error.Code };
    }

    /// <summary>Each element of a repetition becomes a token, and a macro can double their number at every step.</summary>
    private static void Charge(Node[] values)
    {
        Budget.Spend(FuelPerToken * (values.Length + values.OfType<TokenSequence>().Sum(sequence => sequence.Tokens.Length)));
        foreach (var repetition in values.OfType<Repetition>())
        {
            Charge(repetition.Items);
        }
    }

    private static string MarkOf(int scope) => $"{MacroScopes.Dagger}{Naming.Superscript(scope - 1)}";
}

/// <summary>Ends an expansion with an error at a part of the call, or else at all of it.</summary>
internal sealed class MacroException(string message, Span? span = null) : Exception(message)
{
    /// <summary>The parser's code, if it is the parser that has failed.</summary>
    public string? Code { get; init; }

    public Problem Problem => Code is { } code ? new(code, _ => Message) : new Problem("macro", _ => Message);

    public Span? Span { get; } = span;
}
