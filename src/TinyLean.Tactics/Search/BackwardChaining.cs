namespace TinyLean.Tactics.Search;

/// <summary>
/// <c>solve_by_elim</c>, <c>apply_assumption</c> and <c>apply_rules</c>: apply hypotheses and given lemmas over and over, as
/// Prolog does.
/// </summary>
/// <param name="lemmas">Each gives its lemma with new unknowns.</param>
internal sealed class BackwardChaining(Prover prover, Func<Metavariable, Typed>[] lemmas, bool usesHypotheses = true)
{
    private const int DefaultDepth = 6;
    private const int MostRules = 50;

    private readonly Backward backward = new(prover);

    /// <summary>What must hold once all is proved, or else the search goes on.</summary>
    public Func<bool> Accepts { get; init; } = () => true;

    public static Metavariable[]? Run(Prover prover, Metavariable goal, SimpTactic tactic)
    {
        var terms = tactic.Rules.Select(rule => rule.Term).OfType<Expression>().ToList();
        var depth = Array.Find(tactic.Options, option => option.Name.Text == "maxDepth")?.Value is Numeral { Value: var most }
            && most < MostRules
            ? (int)most
            : DefaultDepth;
        if (terms.Find(term => prover.Try(() => prover.Lemma(goal.Scope, term).Term) is null) is { } broken)
        {
            prover.Lemma(goal.Scope, broken);
            return null;
        }

        var chaining = new BackwardChaining(
            prover,
            [.. terms.Select(Func<Metavariable, Typed> (term) =>
                at => prover.Report.Elsewhere(() => prover.Lemma(goal.Scope.In(at.Context), term)))],
            usesHypotheses: !tactic.IsOnly || Array.Exists(tactic.Rules, rule => rule.Term is null));
        return tactic.Keyword.Text switch
        {
            "solve_by_elim" => chaining.Solve([goal], depth) ?? chaining.Solve(new Backward(prover).Exfalso(goal), depth),
            "apply_assumption" => chaining.First(goal) ?? chaining.First(new Backward(prover).Exfalso(goal)[0]),
            _ => chaining.First(goal)?.SelectMany(part => chaining.Repeatedly(part, MostRules)).ToArray(),
        } ?? prover.Fail(goal, TacticProblems.NoChain);
    }

    /// <summary>Proves all the goals with at most this many steps beyond one for each, or else changes nothing.</summary>
    public Metavariable[]? Solve(Metavariable[] goals, int depth)
    {
        Budget.Spend();
        var open = Array.FindAll(goals, Prover.IsOpen);

        // A goal that is data is solved by the proofs that mention it, if at all.
        if ((Array.Find(open, goal => Typing.IsProposition(goal.Type)) ?? open.FirstOrDefault()) is not { } first)
        {
            return Accepts() ? [] : null;
        }

        var others = Array.FindAll(open, other => other != first);
        return Steps(first).Concat(Conveniences(first))
            .Select(step =>
                prover.Try(() => step() is { } made && (made is [] || depth > 0)
                    ? Solve([.. made, .. others], made is [] ? depth : depth - 1)
                    : null))
            .FirstOrDefault(rest => rest is not null);
    }

    private Metavariable[]? First(Metavariable goal) => Steps(goal).Select(prover.Try).FirstOrDefault(made => made is not null);

    private Metavariable[] Repeatedly(Metavariable goal, int depth) =>
        depth > 0 && Prover.IsOpen(goal) && Typing.IsProposition(goal.Type) && First(goal) is { } made
            ? [.. made.SelectMany(part => Repeatedly(part, depth - made.Length))]
            : [goal];

    private IEnumerable<Func<Metavariable[]?>> Steps(Metavariable goal)
    {
        foreach (var local in goal.Scope.Locals.Where(local => local.IsHypothesis && usesHypotheses))
        {
            yield return () => backward.Apply(goal, new Typed(goal.Scope.Quote(local.Value), local.Type));
            if (local.Type.AsApplicationOf(Known.Eq, 3) is [var type, var left, var right])
            {
                var flipped = prover.Proofs.Symmetry(type, left, right, local.Value);
                yield return () => backward.Apply(goal, new Typed(goal.Scope.Quote(flipped), goal.Context.TypeOf(flipped)));
            }
        }

        foreach (var lemma in lemmas)
        {
            yield return () => backward.Apply(goal, lemma(goal));
        }
    }

    private IEnumerable<Func<Metavariable[]?>> Conveniences(Metavariable goal)
    {
        yield return () =>
            Relations.IsEquation(goal.Type) && !goal.Type.HasUnsolved ? new Closing(prover).Reflexivity(goal) : null;
        yield return () => goal.Type.WeakHead() is Value.Pi ? [SuggestionWriter.IntroduceByName(prover, goal)] : null;
        if (goal.Type.Force().HeadConstant
            is Inductive { IsFromPrelude: true, Name: Known.True or Known.And or Known.Or or Known.Iff or Known.Exists } type)
        {
            foreach (var constructor in type.Constructors)
            {
                yield return () => backward.Apply(goal, constructor);
            }
        }
    }
}
