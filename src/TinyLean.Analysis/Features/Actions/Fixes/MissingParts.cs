namespace TinyLean.Analysis;

/// <summary>
/// Adds the arms that a match lacks and the fields that a literal lacks, each with a hole, laid out like the others.
/// </summary>
internal sealed class MissingParts(CheckedDeclaration declaration)
{
    private readonly Margins margins = new(declaration.Snapshot.Tree);
    private readonly string code = declaration.Snapshot.Tree.Code;
    private readonly int start = declaration.Start;

    public IEnumerable<Proposal> Arms(Detail.MissingCases missing)
    {
        var (match, whole) =
            (NodesAt(missing.Match).LastOrDefault(node => node is MatchExpression or Equations or EliminationTactic),
                missing.Match.Shift(start));
        var arms = missing.Patterns.Select(pattern => $"| {pattern} => {(match is Tactic ? "sorry" : "_")}").ToList();
        if (match?.Children().LastOrDefault(node => node is Arm or Alternative) is { } last)
        {
            var bar = code.LastIndexOf('|', last.Span.Start + start);
            var end = last.Span.End + start;
            var separator = margins.StartsLine(bar) ? margins.Break(bar, margins.ColumnOf(bar)) : " ";
            return Fix(
                "arm",
                arms.Count,
                Insert(separator == " " ? end : margins.PastComment(end), string.Concat(arms.Select(arm => separator + arm))));
        }

        var heading = match switch
        {
            MatchExpression => $"(match {code[(whole.Start + "nomatch".Length)..whole.End].Trim()} with",
            Equations => "(fun",
            _ => null,
        };
        return heading is null ? [] : Fix("arm", arms.Count, new TextEdit(whole, $"{string.Join(' ', [heading, .. arms])})"));
    }

    /// <summary>The arms of a match that ends at its <c>with</c>, which the parser has reported at this span.</summary>
    public IEnumerable<Proposal> FirstArms(Span error, Func<Span, bool> isWanted)
    {
        if (declaration.Syntax.Command.DescendantsAndSelf().OfType<MatchExpression>()
            .FirstOrDefault(match => match.Span.End == error.Start && isWanted(match.Span))
                is not { Arms: [], Discriminants: [var subject] } match
            || !code.AsSpan(0, match.Span.End + start).EndsWith("with")
            || declaration.Result.Facts.OfType<TermFact>().LastOrDefault(fact => fact.Span == subject.Value.Span) is not { } fact
            || new Constructors(declaration.CreateGlobals(), fact.Scope).Arms(fact.Type) is not [_, ..] arms)
        {
            return [];
        }

        var first = match.Span.Start + start;
        var separator = margins.Break(first, margins.IndentOf(first) + (margins.StartsLine(first) ? 0 : Margins.Step));
        return Fix(
            "arm",
            arms.Count,
            Insert(
                margins.PastComment(match.Span.End + start),
                string.Concat(arms.Select(arm => $"{separator}| {arm.Pattern} => _"))));
    }

    public IEnumerable<Proposal> Fields(Detail.MissingFields missing)
    {
        if (NodesAt(missing.Literal).OfType<StructureLiteral>().LastOrDefault() is not { } literal)
        {
            return [];
        }

        var whole = literal.Span.Shift(start);
        var fields = missing.Names.Select(name => $"{Identifiers.Quote(name)} := _").ToList();
        var hasBraces = code[whole.Start] == '{';
        if (literal.Fields is [.., var last])
        {
            var (first, end) = (last.Span.Start + start, last.Span.End + start);
            var column = margins.ColumnOf(
                literal.Fields.First(field => margins.AreOnOneLine(field.Span.Start + start, first)).Span.Start + start);
            var comma = hasBraces
                && (literal.Fields is not [.., var other, _] || code.AsSpan(other.Span.End + start).TrimStart().StartsWith(','))
                ? ","
                : "";
            var separator = hasBraces && !margins.StartsLine(first) ? ", " : comma + margins.Break(first, column);
            return Fix(
                "field",
                fields.Count,
                Insert(
                    separator[0] == ',' ? end : margins.PastComment(end),
                    string.Concat(fields.Select(field => separator + field))));
        }

        if (!hasBraces)
        {
            var separator = margins.Break(whole.Start, margins.IndentOf(whole.Start) + Margins.Step);
            return Fix(
                "field",
                fields.Count,
                Insert(margins.PastComment(whole.End), string.Concat(fields.Select(field => separator + field))));
        }

        var after = literal.Sources is [.., var source]
            ? code.IndexOf("with", source.Span.End + start, StringComparison.Ordinal) + "with".Length
            : whole.Start + 1;
        return Fix(
            "field",
            fields.Count,
            Insert(after, $" {string.Join(", ", fields)}{(char.IsWhiteSpace(code.ElementAtOrDefault(after)) ? "" : " ")}"));
    }

    private static TextEdit Insert(int offset, string text) => new(new Span(offset, offset), text);

    private static Proposal[] Fix(string noun, int count, TextEdit edit) =>
        [new($"Add missing {noun}{(count == 1 ? "" : "s")}", ActionKinds.QuickFix, edit) { IsPreferred = true }];

    private IEnumerable<Node> NodesAt(Span span) =>
        declaration.Syntax.Command.DescendantsAndSelf().Where(node => node.Span == span);
}
