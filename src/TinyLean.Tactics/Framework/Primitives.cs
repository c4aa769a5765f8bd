namespace TinyLean.Tactics.Framework;

/// <summary>The table of the tactics that work on one goal.</summary>
internal sealed class Primitives(Prover prover, TacticRunner runner)
{
    public Metavariable[]? Run(Tactic tactic, Metavariable goal) => (tactic, tactic.Keyword.Text) switch
    {
        (PlainTactic, "sorry" or "admit") =>
            prover.Solve(goal, new Holes(prover.Elaborator).Sorry(goal.Scope, tactic.Span, goal.Type)),
        (PlainTactic, "assumption") => new Closing(prover).Assumption(goal) ?? prover.Fail(goal, TacticProblems.NoAssumption),
        (PlainTactic, "rfl") => new Closing(prover).Reflexivity(goal) ?? prover.Fail(goal, TacticProblems.NotReflexive(goal)),
        (PlainTactic, "contradiction") =>
            new Closing(prover).Contradiction(goal) ?? prover.Fail(goal, TacticProblems.NoContradiction),
        (PlainTactic, "trivial") => new Closing(prover).Trivial(goal) ?? prover.Fail(goal, TacticProblems.NotTrivial),
        (PlainTactic, "decide") => new Closing(prover).Decide(goal),
        (PlainTactic, "infer_instance") => new Closing(prover).Instance(goal),
        (PlainTactic, "constructor") => new Backward(prover).Constructor(goal),
        (PlainTactic, "left" or "right") => new Backward(prover).Side(goal, tactic.Keyword.Text == "left" ? 0 : 1),
        (PlainTactic, "exfalso") => new Backward(prover).Exfalso(goal),
        (PlainTactic, "subst_vars") => [new Equating(prover).SubstituteAll(goal)],
        (PlainTactic, "ac_rfl") => new SimpTactics(prover).Rearrange(goal),
        (TermTactic([var term]), "exact") => new Backward(prover).Exact(goal, term),
        (TermTactic([var term]), "apply") => new Backward(prover).Apply(goal, term),
        (TermTactic([var term]), "specialize") => new Forward(prover).Specialize(goal, term),
        (TermTactic(var terms), "exists") => new Backward(prover).Exists(goal, terms),
        (TermTactic([]), "intros") => [new Introduction(prover).All(goal)],
        (TermTactic(var terms and not [Equations]), "intro" or "intros") => new Introduction(prover).Introduce(goal, terms),
        (TermTactic(var terms), "funext") => new Introduction(prover).Extensionality(goal, terms),
        (TermTactic(var terms), "revert") => new Forward(prover).Revert(goal, terms),
        (TermTactic(var terms), "clear") => new Forward(prover).Clear(goal, terms),
        (TermTactic(var terms), "rename_i") => new Forward(prover).Rename(goal, terms),
        (TermTactic(var terms), "subst") => new Equating(prover).Substitute(goal, terms),
        (TermTactic(var terms), "congr") => new Congruence(prover).Run(goal, terms),
        (TermTactic([var term]), _) => new Backward(prover).Refine(goal, term),
        (BindingTactic binding, _) => new Backward(prover).Bind(goal, binding.Term),
        (ChangeTactic change, _) => new Forward(prover).Change(goal, change),
        (GeneralizeTactic generalize, _) => new Forward(prover).Generalize(goal, generalize),
        (ByCasesTactic cases, _) => new Backward(prover).ByCases(goal, cases),
        (EliminationTactic elimination, _) => new Alternatives(prover, runner).Run(goal, elimination),
        (ObtainTactic obtain, _) => new Destructuring(prover).Obtain(goal, obtain),
        (IntroducePatternsTactic introduce, _) => new Destructuring(prover).Introduce(goal, introduce.Patterns),
        (InjectionTactic injection, _) => new Equating(prover).Inject(goal, injection),
        (LocatedTactic located, "split") => new Splitting(prover).Run(goal, located.Location),
        (LocatedTactic located, _) => new Forward(prover).Symmetry(goal, located.Location),
        (RewriteTactic rewrite, _) => new Rewriter(prover).Rewrite(goal, rewrite),
        (UnfoldTactic unfold, _) => new Rewriter(prover).Unfold(goal, unfold),
        (SimpTactic simp, _) => new SimpTactics(prover).Run(goal, simp),
        _ => prover.Complain(tactic.Span, Problems.Unsupported($"the tactic '{tactic.Keyword.Text}'")),
    };
}
