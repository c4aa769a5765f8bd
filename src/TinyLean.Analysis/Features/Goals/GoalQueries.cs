namespace TinyLean.Analysis.Features.Goals;

internal sealed record TermGoal(Span Span, string Goal);

/// <summary>A hole that is still to be filled, with its text and its type.</summary>
internal sealed record OpenHole(Span Span, string Name, string Type);

/// <summary>What is to be built or proved at a cursor.</summary>
internal static class GoalQueries
{
    /// <summary>The type expected of the innermost term at the cursor, or of the one that is missing before it.</summary>
    public static Task<TermGoal?> OfTermAsync(Snapshot snapshot, int offset, CancellationToken cancellation = default) =>
        snapshot.ReadAsync(offset, declaration => OfTerm(declaration, offset - declaration.Start), cancellation);

    /// <summary>The goals of the tactic proof at the cursor, or null outside one.</summary>
    public static Task<List<string>?> OfTacticsAsync(Snapshot snapshot, int offset, CancellationToken cancellation = default) =>
        snapshot.ReadAsync(offset, declaration => OfTactics(declaration, offset), cancellation);

    public static Task<List<OpenHole>> HolesAsync(Snapshot snapshot, CancellationToken cancellation = default) =>
        snapshot.GatherAsync(Holes, cancellation);

    public static string Print(Printer printer, Metavariable goal) => printer.Goal(goal.Scope, goal.Type, goal.Name);

    /// <summary>The innermost hole or term at a cursor in the declaration, with the type that is expected of it.</summary>
    public static (Fact Fact, Value Type)? Expectation(CheckedDeclaration declaration, int cursor)
    {
        if (declaration.Result.Innermost<HoleFact>(fact => fact.Span.Length > 0 && IsAtCursor(fact.Span)) is { } hole)
        {
            return (hole, hole.Type);
        }

        return declaration.Result.Innermost<TermFact>(fact => IsAtCursor(fact.Span) && HasGoal(fact)) is { } term
            ? (term, term.Expected is { HeadMetavariable: null } || term.Type.IsError ? term.Expected! : term.Type)
            : null;

        bool IsAtCursor(Span span) => span.Touches(cursor) || (span.Length == 0 && IsJustBeforeCursor(span.End));

        bool IsJustBeforeCursor(int end) =>
            end < cursor && declaration.Snapshot.Tree.Code.AsSpan(declaration.Start + end, cursor - end).IsWhiteSpace();
    }

    private static List<string>? OfTactics(CheckedDeclaration declaration, int offset) =>
        new TacticGoals(declaration, offset)
            .Find()?.Goals.ConvertAll(goal => Print(new Printer(declaration.CreateGlobals()), goal));

    private static TermGoal? OfTerm(CheckedDeclaration declaration, int cursor) =>
        Expectation(declaration, cursor) is var (fact, type)
            ? new(fact.Span.Shift(declaration.Start), new Printer(declaration.CreateGlobals()).Goal(fact.Scope, type))
            : null;

    private static bool HasGoal(TermFact term) =>
        (term.Span.Length > 0 || term.Syntax is ErrorExpression) && !(term.Expected ?? term.Type).IsError;

    private static HoleFact? AsHole(Fact fact) =>
        fact is TacticFact { Syntax: PlainTactic { Keyword.Text: "sorry" or "admit" }, Before: [var goal, ..] }
            ? new(fact.Span, goal.Scope, goal.Type, null)
            : fact as HoleFact;

    private static IEnumerable<OpenHole> Holes(CheckedDeclaration declaration) =>
        from hole in declaration.Result.Facts.Select(AsHole).OfType<HoleFact>().DistinctBy(hole => hole.Span)
        where hole.Span.Length > 0 && hole.Metavariable?.Value is null or { HeadMetavariable: not null } or { IsError: true }
        let span = hole.Span.Shift(declaration.Start)
        orderby span.Start
        let type = new Printer(declaration.CreateGlobals()).Print(hole.Scope, hole.Type)
        select new OpenHole(span, declaration.Snapshot.Text[span], type);
}
