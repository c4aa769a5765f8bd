namespace TinyLean.Tactics.Branching;

/// <summary><c>cases</c> and <c>induction</c>: makes the branches, and proves each with the alternative that names it.</summary>
internal sealed class Alternatives(Prover prover)
{
    private readonly Report report = prover.Report;

    public Metavariable[]? Run(Metavariable goal, EliminationTactic tactic)
    {
        if (tactic is { Keyword.Text: "fun_induction" or "fun_cases", Targets: [var call] })
        {
            var isInductive = tactic.Keyword.Text == "fun_induction";
            return Finish(new FunctionalInduction(prover).Run(goal, call.Value, null, isInductive), tactic, null, []);
        }

        var mark = prover.Metavariables.Now;
        var targets = Array.ConvertAll(
            tactic.Targets, target => new Scrutinee(prover.Infer(goal, target.Value), target.Value.Span, target.Hypothesis));
        var holes = targets.SelectMany(target => prover.UnsolvedIn(target.Typed.Term, mark)).ToList();
        var kind = tactic.Keyword.Text == "cases" ? Laws.Cases : Laws.Induction;
        if (tactic.Using is null && targets is [var single]
            && Laws.For(prover.Elaborator.Globals, kind, single.Typed.Type).FirstOrDefault() is { } marked)
        {
            tactic = tactic with { Using = SyntaxBuilder.Apply(prover.Span, new ConstantReference(marked, IsExplicit: true)) };
        }

        var isPlainCases = tactic is { Keyword.Text: "cases", Using: null };
        if (isPlainCases && targets.Length > 1)
        {
            return tactic.Alternatives is null
                ? InTurn(goal, tactic)
                : prover.Fail(goal, TacticProblems.OneTarget, targets[1].Span);
        }

        var branches = isPlainCases
            ? new Cases(prover).Split(goal, targets[0])
            : new FunctionalInduction(prover).FunctionOf(tactic.Using) is { } function
            ? new FunctionalInduction(prover)
                .Run(goal, function, [.. targets.Select(target => goal.Scope.Evaluate(target.Typed.Term))], true)
            : new Induction(prover).Run(goal, targets, tactic);
        return Finish(branches, tactic, tactic.Using is null ? Family.Of(targets[0].Typed.Type)?.Inductive : null, holes);
    }

    private Metavariable[]? InTurn(Metavariable goal, EliminationTactic tactic) => new Combinations(prover).ThenAll(
        new(tactic with { Targets = tactic.Targets[..1] }, tactic with { Targets = tactic.Targets[1..] }), [goal]);

    private Metavariable[]? Finish(List<Branch>? branches, EliminationTactic tactic, Inductive? type, List<Metavariable> holes)
    {
        if (branches is null)
        {
            return null;
        }

        branches.ForEach(branch => branch.Goal.NamedAfter = Namesake(branch.Name, type, tactic.Using));
        if (tactic.Alternatives is null)
        {
            return [.. branches.Select(branch => branch.Goal), .. holes];
        }

        return Prove(branches, tactic, type) is { } rest ? [.. rest, .. holes] : null;
    }

    /// <summary>
    /// A branch is named after a constructor, or after a parameter of the eliminator that follows <c>using</c>.
    /// </summary>
    private Target? Namesake(string name, Inductive? type, Expression? eliminator)
    {
        if (type?.Constructors.FirstOrDefault(other => Names.Last(other.Name) == name) is { } constructor)
        {
            return new Target.Global(constructor);
        }

        if (eliminator is not Identifier written
            || prover.Elaborator.Terms.Applications.Resolve(written.Name).Symbols is not [{ Constant: var owner }, ..])
        {
            return null;
        }

        var parameters = Context.Empty.Enter(owner.Type.Evaluate(Context.Empty)).Context.Variables();
        return Array.Find(parameters, other => other.Name == name) is { } premise
            ? new Target.Parameter(owner, name, premise.Type)
            : null;
    }

    private List<Metavariable>? Prove(List<Branch> branches, EliminationTactic tactic, Inductive? type)
    {
        var waiting = branches.ToList();
        var rest = new List<Metavariable>();
        var isBroken = prover.Elaborator.Request.Declaration.Errors.Count > 0;
        var heads = tactic.Alternatives!.SelectMany(alternative => alternative.Heads.Select(head => (alternative, head)));
        foreach (var (alternative, head) in heads)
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
                var isKnown = namesake is Target.Global || name.Text == "_" || branches.Exists(other => other.Name == name.Text);
                isBroken |= !isKnown;
                var problem = isKnown
                    ? TacticProblems.UnusedAlternative(name.Text)
                    : TacticProblems.UnknownAlternative(name.Text, branches.Select(branch => branch.Name));
                prover.Complain(name.Span, problem, unless: name.IsMissing);
            }

            waiting.RemoveAll(chosen.Contains);
            chosen.ForEach(branch => rest.AddRange(Prove(branch, alternative, head, tactic.First)));
        }

        return Remaining(waiting, tactic, isBroken) is { } remaining ? [.. rest, .. remaining] : null;
    }

    /// <summary>
    /// The branches that have no alternative are an error, unless a tactic before the alternatives proves them.
    /// </summary>
    private List<Metavariable>? Remaining(List<Branch> branches, EliminationTactic tactic, bool isBroken)
    {
        var left = branches.ConvertAll(branch =>
            (Branch: branch, Goals: tactic.First is null ? [branch.Goal] : prover.Runner.Run(tactic.First, [branch.Goal])));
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
            missing.ForEach(branch => report.Add(new MissingAlternativeFact(
                tactic.Span,
                branch.Name,
                branch.Goal,
                [.. branch.Fields.Where(field => field.IsExplicit).Select(field => field.Value)],
                IsInduction: tactic.Keyword.Text.EndsWith("induction", StringComparison.Ordinal))));
            prover.Complain(tactic.Span, TacticProblems.MissingAlternatives(tactic.Span, missing), unless: isBroken);
            return null;
        }

        return [];
    }

    /// <summary>Gives the goals that an alternative leaves open on purpose.</summary>
    private Metavariable[] Prove(Branch branch, Alternative alternative, AlternativeHead head, Tactic? first)
    {
        // As in patterns, the names are for the explicit fields or for all of them, and their count decides.
        var namesAll = head.IsExplicit || head.Names.Length == branch.Fields.Length;
        var fields = branch.Fields.Where(field => field.IsExplicit || namesAll).Select(field => field.Value).ToList();
        if (head.Names.Length > fields.Count)
        {
            report.Add(head.Span, TacticProblems.FieldCount(branch.Name, fields.Count, head.Names.Length));
            return [];
        }

        var goal = new Hypotheses(prover).Rename(branch.Goal, fields.Zip(head.Names));
        var goals = first is null ? [goal] : prover.Runner.Run(first, [goal]) ?? [];
        if (alternative.LeavesGoal)
        {
            return [.. goals.SelectMany(open => prover.Runner.Run(alternative.Block, [open]) ?? [])];
        }

        Array.ForEach(goals, open => prover.Runner.Close(open, alternative.Block, head.Span.Cover(alternative.Block.Span)));
        return [];
    }
}
