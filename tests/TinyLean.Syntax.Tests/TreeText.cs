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
        ErrorExpression or ErrorTactic or ErrorCommand => "error",
        Argument { Name: null } argument => Of(argument.Value),
        Discriminant { Hypothesis: null } discriminant => Of(discriminant.Value),
        Modifiers modifiers => Join(Members(modifiers)),
        TacticBlock block => $"{{{string.Join("; ", block.Tactics.Select(Of))}}}",
        Tactic tactic => $"({Join([tactic.Keyword.Text, .. Members(tactic)])})",
        Node node => $"({Join([ShortName(node), .. Members(node)])})",
        string text => $"\"{text}\"",
        IList items => items.Count == 0 ? "" : $"[{Join(items.Cast<object>().Select(Of))}]",
        _ => $"{value}",
    };

    private static string ShortName(Node node) => node.GetType().Name.Replace("Expression", "").Replace("Command", "").Replace("Operator", "");

    private static IEnumerable<string> Members(object record) =>
        from parameter in record.GetType().GetConstructors()[0].GetParameters()
        let value = record.GetType().GetProperty(parameter.Name!)!.GetValue(record)
        select value is true ? parameter.Name : Of(value);

    private static string Join(IEnumerable<string> parts) => string.Join(' ', parts.Where(part => part.Length > 0));
}
