namespace TinyLean.Analysis.Features.Actions.Holes;

/// <summary>
/// Writes <c>induction</c> with an alternative for each case. The tactic itself says what the cases are and what they bind: it is
/// run with none of them.
/// </summary>
internal sealed class Inductions(HoleSession session, Goal goal)
{
    private const int MostTargets = 4;

    private static readonly Snippet Sorry = new("sorry");

    public IEnumerable<Proposal> All() =>
        from local in (Typing.IsProposition(goal.Type) ? goal.Scope.Hypotheses : []).Where(IsTarget).TakeLast(MostTargets)
        let target = Identifiers.Quote(local.Name)
        let headings = Headings(target)
        where headings.Count > 0
        let edit = Write(target, headings)
        where edit is not null
        select new Proposal($"Induction on {target}", ActionKinds.Split, edit.Value);

    private bool IsTarget(Local local) =>
        ReferenceEquals(goal.Scope.Find(local.Name), local) && Family.Of(local.Type) is { Inductive.IsRecursive: true };

    private List<string> Headings(string target) => Write(target, [Speculation.Marker]) is { } probe
        ?
        [
            .. from fact in session.Trial.Run(probe, recordsFacts: true).Facts.OfType<MissingAlternativeFact>()
               where session.Trial.Inserted(probe).Contains(fact.Span)
               group fact by fact.Name into runs
               select Namer.Heading(session.Elaborator.Globals, runs.First()),
        ]
        : [];

    private TextEdit? Write(string target, List<string> headings)
    {
        var tactic = Snippet.Arms($"induction {target} with", headings.Select(heading => (heading, Sorry)));
        return session.Hole.Replace(session.Hole.IsTactic ? tactic : new Snippet("by").Lead(tactic));
    }
}
