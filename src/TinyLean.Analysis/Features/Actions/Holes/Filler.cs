namespace TinyLean.Analysis.Features.Actions.Holes;

/// <summary>
/// Finds text for a hole that checks: from the hypotheses that have names, from all of them, or else by a theorem.
/// </summary>
internal sealed class Filler(HoleSession session, Goal goal)
{
    private readonly Hole hole = session.Hole;

    public TextEdit[]? Fill() => goal.IsSolved
        ? Accept(AsWanted(new(session.Printer.Print(goal.Scope, goal.Metavariable!.Value), Tightness.Loose)))
        : Search(goal, AsWanted) ?? WithInaccessible() ?? ByTheorem();

    private Snippet AsWanted(Snippet term) => hole.IsTactic ? Snippet.Exact(term) : term;

    private TextEdit[]? Accept(Snippet text) => hole.Replace(text) is { } edit && session.Trial.Improves(edit) ? [edit] : null;

    private TextEdit[]? Search(Goal target, Func<Snippet, Snippet> write)
    {
        TextEdit[]? found = null;
        new ProofSearch(session).Run(target, term => (found = Accept(write(term))) is not null);
        return found;
    }

    private TextEdit[]? ByTheorem() =>
        Typing.IsProposition(goal.Type) && LibrarySearch.FindProof(session.Elaborator, goal.Scope, goal.Type, default) is { } proof
            ? Accept(AsWanted(new(proof, Tightness.Loose)))
            : null;

    /// <summary>
    /// The search sees each inaccessible hypothesis under a new name, and <c>rename_i</c> gives those that it has used.
    /// </summary>
    private TextEdit[]? WithInaccessible()
    {
        var namer = new Namer(session.Elaborator.Globals, goal.Scope);
        var hidden = goal.Scope.Hypotheses.Where(local => !ReferenceEquals(goal.Scope.Find(local.Name), local))
            .Select(local => (Local: local, Name: namer.For(Typing.IsProposition(local.Type) ? "_" : local.Name, local.Type)))
            .ToList();
        var scope = goal.Scope.MapLocals(local => hidden.Find(entry => ReferenceEquals(entry.Local, local)) is { Name: { } name }
            ? local with { Name = name, Kind = LocalKind.Ordinary }
            : local);
        return hidden is [] ? null : Search(goal with { Scope = scope }, Write);

        Snippet Write(Snippet term)
        {
            var words = SyntaxTree.Parse($"example := {term.Text}").Declarations[0].Declaration.Command.DescendantsAndSelf()
                .OfType<Word>();
            var used = words.Select(word => word.Text).ToHashSet();
            var names = hidden.Select(entry => used.Contains(entry.Name) ? entry.Name : "_").SkipWhile(name => name == "_");
            var tactics = hidden.Exists(entry => entry.Name == term.Text)
                ? new Snippet("assumption")
                : new Snippet($"rename_i {string.Join(' ', names)}\n{Snippet.Exact(term).Text}", Tightness.Block);
            return hole.IsTactic ? tactics : new Snippet("by").Lead(tactics);
        }
    }
}
