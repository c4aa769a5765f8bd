namespace TinyLean.Analysis.Features.Goals;

/// <summary>The goals at a place, and those before the tactic that led to them.</summary>
internal sealed record GoalState(List<Metavariable> Goals, List<Metavariable>? Previous = null);

/// <summary>
/// Finds the goals at a cursor as Lean does: those before a tactic at its start, and those after it from then on. In the white
/// space after nested blocks, the cursor's column says which of them it is still in. A tactic that fails closes no goal.
/// </summary>
internal sealed class TacticGoals
{
    private readonly CheckedDeclaration declaration;
    private readonly SourceText text;
    private readonly int cursor;

    /// <summary>The end of the last token that starts before the cursor.</summary>
    private readonly int lastTokenEnd;

    public TacticGoals(CheckedDeclaration declaration, int offset)
    {
        this.declaration = declaration;
        text = declaration.Snapshot.Text;
        var line = text.LineSpan(text.LineOf(offset));
        var indented = line.Start + IndentOf(offset);
        offset = indented < line.End ? Math.Max(offset, indented) : offset;
        cursor = offset - declaration.Start;
        var lexemes = declaration.Snapshot.Tree.Lexemes(new Span(declaration.Start, offset));
        lastTokenEnd = lexemes.LastOrDefault(lexeme => !lexeme.IsComment).Span.End - declaration.Start;
    }

    /// <summary>
    /// A tactic that ran several times, as after <c>&lt;;&gt;</c>, has the goals of every run. Null if it never ran.
    /// </summary>
    public static List<Metavariable>? Before(DeclarationResult result, Tactic tactic) =>
        Runs(result, tactic) is [_, ..] runs ? [.. runs.SelectMany(run => run.Before).Distinct()] : null;

    public GoalState? Find() => Inside(Parts(declaration.Syntax.Command));

    private static List<TacticFact> Runs(DeclarationResult result, Tactic tactic) =>
        [.. result.Facts.OfType<TacticFact>()
            .Where(fact => fact.Span == tactic.Span && fact.Syntax.GetType() == tactic.GetType())];

    /// <summary>The nearest tactics inside a node, each with the offset from which a cursor counts as in it.</summary>
    private static List<(int Start, Tactic Tactic)> Parts(Node parent) =>
    [
        .. parent.Children().SelectMany(child => (parent, child) switch
        {
            (ByExpression or Alternative or BlockTactic or CaseTactic, Tactic tactic) => [(parent.Span.Start, tactic)],
            (_, Tactic tactic) => [(child.Span.Start, tactic)],
            (Arm { Body: ByExpression body }, _) when ReferenceEquals(child, body) => [(parent.Span.Start, body.Block)],
            _ => Parts(child),
        }),
    ];

    private static GoalState? FirstKnown(IEnumerable<GoalState?> states) => states.FirstOrDefault(state => state is not null);

    /// <summary>Past a block that fails, the other goals are the ones to work on, if there are any.</summary>
    private static IEnumerable<Metavariable> Left(TacticFact run) =>
        run.HasFailed && (Parts(run.Syntax) is [] ? run.After.All(run.Before.Contains) : run.After is []) ? run.Before : run.After;

    private GoalState? In(Tactic tactic)
    {
        if (cursor <= tactic.Span.Start)
        {
            return Before(tactic);
        }

        if (tactic is TacticBlock block)
        {
            var begun = block.Tactics.Where(inner => inner.Span.Start <= cursor && Before(inner) is not { Goals: [] }).Reverse();
            return FirstKnown(begun.Select(In)) ?? Before(block);
        }

        // Between the brackets of `rw`, each rule is a step of its own.
        if (tactic is RewriteTactic { Rules: [_, ..] rules } && cursor <= rules[^1].Span.End)
        {
            var steps = rules.Where(rule => rule.Span.Start <= cursor).Reverse().Select(rule => tactic with { Span = rule.Span });
            return FirstKnown(steps.Select(step => cursor == step.Span.Start ? Before(step) : After(step))) ?? Before(tactic);
        }

        var parts = Parts(tactic);
        return Inside(parts) ?? MissingAlternatives(tactic)
            ?? (parts.Exists(part => part.Start > cursor) ? Before(tactic) : After(tactic));
    }

    /// <summary>The cases that are still to be written, for a cursor where one could go.</summary>
    private GoalState? MissingAlternatives(Tactic tactic)
    {
        var heading = tactic.Children().Where(child => child is not Alternative).Select(child => child.Span.End);
        var missing = declaration.Result.Facts.OfType<MissingAlternativeFact>().Where(fact => fact.Span == tactic.Span).ToList();
        return missing is [_, ..] && heading.All(end => end < cursor) ? new(missing.ConvertAll(fact => fact.Goal)) : null;
    }

    private GoalState? After(Tactic tactic) => Runs(declaration.Result, tactic) is [_, ..] runs
        ? new([.. runs.SelectMany(Left).Distinct()], Before(declaration.Result, tactic))
        : null;

    private GoalState? Before(Tactic tactic) => Before(declaration.Result, tactic) is { } goals ? new(goals)
        : tactic is TacticBlock { Tactics: [var first, ..] } ? Before(first)
        : null;

    private GoalState? Inside(List<(int Start, Tactic Tactic)> parts) =>
        parts.FindLast(part => part.Start <= cursor).Tactic is { } tactic && Holds(tactic.Span) ? In(tactic) : null;

    private bool Holds(Span span)
    {
        var (start, end, here) = (PositionOf(span.Start), PositionOf(span.End), PositionOf(cursor));
        var margin = span.Length > 0 ? start.Column : IndentOf(declaration.Start + span.Start) + 1;
        return cursor <= span.End || (lastTokenEnd <= span.End && (here.Line == end.Line || here.Column >= margin));
    }

    private LinePosition PositionOf(int offset) => text.PositionOf(declaration.Start + offset);

    private int IndentOf(int offset) => text[text.LineSpan(text.LineOf(offset))].TakeWhile(char.IsWhiteSpace).Count();
}
