namespace TinyLean.Runtime.Primitives;

/// <summary>What only the checker can do with a <c>Lean.Syntax</c>, since that takes the parser.</summary>
internal interface IQuotations
{
    Datum Fill(string key, int scope, Datum parts);

    Datum? Bindings(string key, Datum syntax);

    string? TextOf(Datum syntax);

    bool IsDeclared(string name);

    string Mark(string name, int scope);
}

/// <summary>The functions on <c>Lean.Syntax</c> that the checker carries out.</summary>
internal static class QuotationPrimitives
{
    public static Dictionary<string, Primitive> All { get; } = new()
    {
        ["Lean.Quotation.fill"] = new((arguments, host) => Of(host).Fill(arguments[0].Text.ToString(), arguments[1].Index, arguments[2])),
        ["Lean.Quotation.bindings"] = new((arguments, host) =>
            Of(host).Bindings(arguments[0].Text.ToString(), arguments[1]) is { } parts ? Datum.Construct(1, parts) : default),
        ["Lean.Syntax.reprint"] = new((arguments, host) => Of(host).TextOf(arguments[0]) is { } text ? Datum.Construct(1, Datum.Of(text)) : default),
        ["Lean.Quotation.isDeclared"] = new((arguments, host) => Datum.Of(Of(host).IsDeclared(arguments[0].Text.ToString()))),
        ["Lean.Quotation.mark"] = new((arguments, host) => Datum.Of(Of(host).Mark(arguments[0].Text.ToString(), arguments[1].Index))),
    };

    private static IQuotations Of(IHost host) =>
        host.Quotations ?? throw new EvaluationException("cannot evaluate: a quotation works only in a macro, an unexpander or '#eval'");
}
