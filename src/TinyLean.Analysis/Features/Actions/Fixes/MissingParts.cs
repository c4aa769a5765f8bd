namespace TinyLean.Analysis.Features.Actions.Fixes;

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
        var match = NodesAt(missing.Match).LastOrDefault(node => node is MatchExpression or Equations or EliminationTactic);
        var whole = missing.Match.Shift(start);
        var arms = match is Tactic ? Alternatives(missing.Match) : [.. missing.Patterns.Select(pattern => $"| {pattern} => _")];
        if (match?.Children().LastOrDefault(node => node is Arm or Alternative) is { } last)
        {
            var bar = code.LastIndexOf('|', last.Span.Start + start);
            var end = last.Span.End + start;
            var edit = margins.StartsLine(bar)
                ? Append(margins.PastComment(end), margins.Break(bar, margins.ColumnOf(bar)), arms)
                : Append(end, " ", arms);
            return Fix("arm", arms.Count, edit);
        }

        if (match is EliminationTactic)
        {
            var followsBy = code.AsSpan(0, margins.EndOfPrevious(whole.Start)).EndsWith("by");
            var column = followsBy ? margins.IndentOf(whole.Start) + Margins.Step : margins.ColumnOf(whole.Start);
            return Fix("arm", arms.Count, Below(whole, column, arms));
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
        var match = declaration.Syntax.Command.DescendantsAndSelf().OfType<MatchExpression>()
            .FirstOrDefault(candidate => candidate.Span.End == error.Start && isWanted(candidate.Span));
        if (match is not { Arms: [], Discriminants: [var subject] }
            || !code.AsSpan(0, match.Span.End + start).EndsWith("with")
            || declaration.Result.Facts.OfType<TermFact>().LastOrDefault(fact => fact.Span == subject.Value.Span) is not { } fact
            || new ConstructorCases(declaration.CreateGlobals(), fact.Scope).Arms(fact.Type) is not [_, ..] arms)
        {
            return [];
        }

        var whole = match.Span.Shift(start);
        return Fix("arm", arms.Count,
            Below(whole, margins.IndentOf(whole.Start) + Margins.Step, arms.Select(arm => $"| {arm.Pattern} => _")));
    }

    public IEnumerable<Proposal> Fields(Detail.MissingFields missing)
    {
        if (NodesAt(missing.Literal).OfType<StructureLiteral>().LastOrDefault() is not { } literal)
        {
            return [];
        }

        var fields = missing.Names.Select(name => $"{Identifiers.Quote(name)} := _").ToList();
        var hasBraces = code[literal.Span.Start + start] == '{';
        var edit = literal.Fields is [] ? FirstFields(literal, hasBraces, fields) : LaterFields(literal, hasBraces, fields);
        return Fix("field", fields.Count, edit);
    }

    private List<string> Alternatives(Span tactic) =>
    [
        .. from fact in declaration.Result.Facts.OfType<MissingAlternativeFact>().Where(fact => fact.Span == tactic)
            .DistinctBy(fact => fact.Name)
           select $"| {Namer.Heading(declaration.CreateGlobals(), fact)} => sorry",
    ];

    /// <summary>Lines after a heading: in its column if it starts its line, and else in the given one.</summary>
    private TextEdit Below(Span heading, int column, IEnumerable<string> lines) => Append(
        margins.PastComment(heading.End),
        margins.Break(heading.Start, margins.StartsLine(heading.Start) ? margins.IndentOf(heading.Start) : column),
        lines);

    private TextEdit FirstFields(StructureLiteral literal, bool hasBraces, List<string> fields)
    {
        var whole = literal.Span.Shift(start);
        if (!hasBraces)
        {
            var separator = margins.Break(whole.Start, margins.IndentOf(whole.Start) + Margins.Step);
            return Append(margins.PastComment(whole.End), separator, fields);
        }

        var after = literal.Sources is [.., var source]
            ? code.IndexOf("with", source.Span.End + start, StringComparison.Ordinal) + "with".Length
            : whole.Start + 1;
        var padding = char.IsWhiteSpace(code.ElementAtOrDefault(after)) ? "" : " ";
        return new(new Span(after, after), $" {string.Join(", ", fields)}{padding}");
    }

    private TextEdit LaterFields(StructureLiteral literal, bool hasBraces, List<string> fields)
    {
        var last = literal.Fields[^1].Span.Shift(start);
        if (hasBraces && !margins.StartsLine(last.Start))
        {
            return Append(last.End, ", ", fields);
        }

        var firstOnLine =
            literal.Fields.Select(field => field.Span.Start + start).First(offset => margins.AreOnOneLine(offset, last.Start));
        var newLine = margins.Break(last.Start, margins.ColumnOf(firstOnLine));
        var hasCommas = hasBraces
            && (literal.Fields is not [.., var other, _] || code.AsSpan(other.Span.End + start).TrimStart().StartsWith(','));
        return hasCommas ? Append(last.End, $",{newLine}", fields) : Append(margins.PastComment(last.End), newLine, fields);
    }

    private static TextEdit Append(int offset, string separator, IEnumerable<string> parts) =>
        new(new Span(offset, offset), string.Concat(parts.Select(part => separator + part)));

    private static Proposal[] Fix(string noun, int count, TextEdit edit) =>
        [new($"Add missing {noun}{(count == 1 ? "" : "s")}", ActionKinds.QuickFix, edit)];

    private IEnumerable<Node> NodesAt(Span span) =>
        declaration.Syntax.Command.DescendantsAndSelf().Where(node => node.Span == span);
}
