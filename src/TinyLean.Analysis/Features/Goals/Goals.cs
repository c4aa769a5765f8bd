namespace TinyLean.Analysis;

internal sealed record TermGoal(Span Span, string Goal);

/// <summary>A hole that is still to be filled, with its text and its type.</summary>
internal sealed record OpenHole(Span Span, string Name, string Type);

/// <summary>What is to be built or proved at a cursor.</summary>
internal static class Goals
{
    /// <summary>The type expected of the innermost term at the cursor, or of the one that is missing before it.</summary>
    public static Task<TermGoal?> OfTermAsync(Snapshot snapshot, int offset, CancellationToken cancellation = default) =>
        snapshot.ReadAsync(offset, declaration => OfTerm(declaration, offset - declaration.Start), cancellation);

    /// <summary>The goals of the tactic proof at the cursor, or null outside one.</summary>
    public static Task<List<string>?> OfTacticsAsync(Snapshot snapshot, int offset, CancellationToken cancellation = default) => snapshot.ReadAsync(
        offset,
        declaration => new TacticGoals(declaration, offset).Find()?.ConvertAll(goal => Print(new Printer(declaration.CreateGlobals()), goal)),
        cancellation);

    public static Task<List<OpenHole>> HolesAsync(Snapshot snapshot, CancellationToken cancellation = default) =>
        snapshot.GatherAsync(Holes, cancellation);

    public static string Print(Printer printer, Metavariable goal) => printer.Goal(goal.Scope, goal.Type, goal.Name);

    private static TermGoal? OfTerm(CheckedDeclaration declaration, int cursor)
    {
        var (code, start) = (declaration.Snapshot.Tree.Code, declaration.Start);
        bool IsAtCursor(Span span) =>
            span.Touches(cursor) || (span.Length == 0 && span.End < cursor && code.AsSpan(start + span.End, cursor - span.End).IsWhiteSpace());

        var hole = declaration.Result.Innermost<HoleFact>(fact => fact.Span.Length > 0 && IsAtCursor(fact.Span));
        var term = declaration.Result.Innermost<TermFact>(
            fact => IsAtCursor(fact.Span) && (fact.Span.Length > 0 || fact.Syntax is ErrorExpression) && !(fact.Expected ?? fact.Type).IsError);
        var (found, type) = hole is not null ? ((Fact?)hole, (Value?)hole.Type)
            : term?.Expected is { HeadMetavariable: null } || term?.Type.IsError == true ? (term, term.Expected)
            : (term, term?.Type);
        return found is null ? null : new(found.Span.Shift(start), new Printer(declaration.CreateGlobals()).Goal(found.Scope, type!));
    }

    private static HoleFact? AsHole(Fact fact) =>
        fact is TacticFact { Syntax: PlainTactic { Keyword.Text: "sorry" or "admit" }, Before: [var goal, ..] }
            ? new(fact.Span, goal.Scope, goal.Type, null)
            : fact as HoleFact;

    private static IEnumerable<OpenHole> Holes(CheckedDeclaration declaration) =>
        from hole in declaration.Result.Facts.Select(AsHole).OfType<HoleFact>().DistinctBy(hole => hole.Span)
        where hole.Span.Length > 0 && hole.Metavariable?.Value is null or { HeadMetavariable: not null } or { IsError: true }
        let span = hole.Span.Shift(declaration.Start)
        orderby span.Start
        select new OpenHole(span, declaration.Snapshot.Text[span], new Printer(declaration.CreateGlobals()).Print(hole.Scope, hole.Type));
}
