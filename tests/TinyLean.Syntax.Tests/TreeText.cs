using System.Collections;

namespace TinyLean.Syntax.Tests;

/// <summary>Writes a tree as an S-expression, leaving out whatever is absent, empty or false.</summary>
internal static class TreeText
{
    public static string Of(object? value) => value switch
    {
        null or false or Bracket.Explicit or Reach.Global or ModifierKeywords.None or Span => "",
        Word word => word.IsMissing ? "?" : word.Text,
        DottedName name => string.Join('.', name.Segments.Select(Of)),
        Identifier { IsExplicit: false, Levels: null } identifier => Of(identifier.Name),
        Numeral { IsRaw: false } numeral => $"{numeral.Value}",
        OperatorSymbol symbol => symbol.Text,
        Placeholder => "_",
        Quotation quotation => $"`({Join([quotation.Template.Category, .. quotation.Template.Pieces.Select(piece => piece.Start.Text), Of(quotation.Holes)])})",
        ErrorExpression or ErrorTactic or ErrorCommand => "error",
        Argument { Name: null } argument => Of(argument.Value),
        Discriminant { Hypothesis: null } discriminant => Of(discriminant.Value),
        Modifiers modifiers => Join(Parts(modifiers)),
        TacticBlock block => $"{{{string.Join("; ", block.Tactics.Select(Of))}}}",
        Tactic tactic => $"({Join([tactic.Keyword.Text, .. Parts(tactic)])})",
        Node node => $"({Join([ShortName(node), .. Parts(node)])})",
        string text => $"\"{text}\"",
        IList items => items.Count == 0 ? "" : $"[{Join(items.Cast<object>().Select(Of))}]",
        _ => $"{value}",
    };

    /// <summary>The values of a record's parameters.</summary>
    public static IEnumerable<(string Name, object? Value)> Members(object record) =>
        from parameter in record.GetType().GetConstructors()[0].GetParameters()
        select (parameter.Name!, record.GetType().GetProperty(parameter.Name!)!.GetValue(record));

    private static string ShortName(Node node) =>
        node.GetType().Name.Replace("Expression", "").Replace("Command", "").Replace("Operator", "");

    private static IEnumerable<string> Parts(object record) =>
        Members(record).Select(member => member.Value is true ? member.Name : Of(member.Value));

    private static string Join(IEnumerable<string> parts) => string.Join(' ', parts.Where(part => part.Length > 0));
}
