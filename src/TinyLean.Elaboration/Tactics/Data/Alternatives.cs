namespace TinyLean.Elaboration;

/// <summary><c>cases</c> and <c>induction</c>: makes the branches, and proves each with the alternative that names it.</summary>
internal sealed class Alternatives(Prover prover, TacticRunner runner)
{
    private readonly Report report = prover.Report;

    public Metavariable[]? Run(Metavariable goal, EliminationTactic tactic)
    {
        var mark = prover.Metavariables.Now;
        var targets = Array.ConvertAll(tactic.Targets, target => new Scrutinee(prover.Infer(goal, target.Value), target.Value.Span, target.Hypothesis));
        var holes = targets.SelectMany(target => prover.UnsolvedIn(target.Typed.Term, mark)).ToList();
        if (tactic is { Keyword.Text: "cases", Using: null, Targets: [_, _, ..] })
        {
            return prover.Fail(goal, TacticProblems.OneTarget, targets[1].Span);
        }

        var branches = tactic is { Keyword.Text: "cases", Using: null } ? new Cases(prover).Split(goal, targets[0]) : new Induction(prover).Run(goal, targets, tactic);
        var type = tactic.Using is null ? Family.Of(targets[0].Typed.Type)?.Inductive : null;
        branches?.ForEach(branch => branch.Goal.NamedAfter = Namesake(branch.Name, type, tactic.Using));
        if (branches is null || tactic.Alternatives is null)
        {
            return branches is null ? null : [.. branches.Select(branch => branch.Goal), .. holes];
        }

        return Prove(branches, tactic, type) is { } rest ? [.. rest, .. holes] : null;
    }

    /// <summary>A branch is named after a constructor, or after a parameter of the eliminator that follows <c>using</c>.</summary>
    private Target? Namesake(string name, Inductive? type, Expression? eliminator) =>
        type?.Constructors.FirstOrDefault(other => Names.Last(other.Name) == name) is { } constructor ? new Target.Global(constructor)
        : eliminator is Identifier written && prover.Elaborator.Terms.Applications.Resolve(written.Name).Symbols is [{ Constant: var owner }, ..]
            && Array.Find(Context.Empty.Enter(owner.Type.Evaluate(Context.Empty)).Context.Variables(), other => other.Name == name) is { } premise
            ? new Target.Parameter(owner, name, premise.Type)
            : null;

    private List<Metavariable>? Prove(List<Branch> branches, EliminationTactic tactic, Inductive? type)
    {
        var (waiting, rest, isBroken) = (branches.ToList(), new List<Metavariable>(), prover.Elaborator.Request.Declaration.Errors.Count > 0);
        foreach (var (alternative, head) in tactic.Alternatives!.SelectMany(alternative => alternative.Heads.Select(head => (alternative, head))))
        {
            var name = head.Constructor;
            var namesake = Namesake(name.Text, type, tactic.Using);
            if (namesake is not null)
            {
                report.Name(name.Span, Scope.Empty, namesake);
            }

            var chosen = waiting.FindAll(branch => branch.Name == name.Text || name.Text == "_");
            if (chosen is [])
            {
                var isKnown = namesake is Target.Global || name.Text == "_" || branches.Exists(branch => branch.Name == name.Text);
                isBroken |= !isKnown;
                var problem = isKnown ? TacticProblems.UnusedAlternative(name.Text) : TacticProblems.UnknownAlternative(name.Text, branches.Select(branch => branch.Name));
                prover.Complain(name.Span, problem, unless: name.IsMissing);
            }

            waiting.RemoveAll(chosen.Contains);
            chosen.ForEach(branch => rest.AddRange(Prove(branch, alternative, head, tactic.First)));
        }

        // A tactic before the alternatives may prove the cases that have none.
        var left = waiting.Select(branch => (Branch: branch, Goals: tactic.First is null ? [branch.Goal] : runner.Run(tactic.First, [branch.Goal]))).ToList();
        if (left.Exists(entry => entry.Goals is null))
        {
            return null;
        }

        if (tactic is { Alternatives: [], First: not null })
        {
            return [.. left.SelectMany(entry => entry.Goals!)];
        }

        if (left.Where(entry => entry.Goals is not []).Select(entry => entry.Branch).ToList() is [_, ..] missing)
        {
            prover.Complain(tactic.Span, TacticProblems.MissingAlternatives(tactic.Span, missing), unless: isBroken);
            return null;
        }

        return rest;
    }

    /// <summary>Gives the goals that an alternative leaves open on purpose.</summary>
    private Metavariable[] Prove(Branch branch, Alternative alternative, AlternativeHead head, Tactic? first)
    {
        // As in patterns, the names are for the explicit fields or for all of them, and their count decides.
        var fields = branch.Fields.Where(field => field.IsExplicit || head.IsExplicit || head.Names.Length == branch.Fields.Length).Select(field => field.Value).ToList();
        if (head.Names.Length > fields.Count)
        {
            report.Add(head.Span, TacticProblems.FieldCount(branch.Name, fields.Count, head.Names.Length));
            return [];
        }

        var goal = new Hypotheses(prover).Rename(branch.Goal, fields.Zip(head.Names));
        var goals = first is null ? [goal] : runner.Run(first, [goal]) ?? [];
        if (alternative.LeavesGoal)
        {
            return [.. goals.SelectMany(open => runner.Run(alternative.Block, [open]) ?? [])];
        }

        Array.ForEach(goals, open => runner.Close(open, alternative.Block, head.Span.Cover(alternative.Block.Span)));
        return [];
    }
}
