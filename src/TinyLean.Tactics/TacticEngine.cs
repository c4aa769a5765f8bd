namespace TinyLean.Tactics;

/// <summary>The layer's entry point: the tactics as the elaborator sees them.</summary>
internal sealed class TacticEngine : ITactics
{
    private static readonly TacticEngine Instance = new();

    /// <summary>Elaborates a declaration of the whole language, tactics included.</summary>
    public static DeclarationResult Elaborate(ElaborationRequest request) => DeclarationElaborator.Elaborate(request, Instance);

    public void Prove(Elaborator elaborator, Metavariable goal, ByExpression by) =>
        new TacticRunner(elaborator).Close(goal, by.Block, by.Span);

    public bool ProveAll(Elaborator elaborator, Metavariable[] goals, Tactic tactic)
    {
        var rest = new TacticRunner(elaborator).Run(tactic, goals);
        if (rest is [_, ..])
        {
            elaborator.Report.Add(tactic.Span, TacticProblems.Unsolved(rest));
        }

        return rest is [];
    }

    public Term? Contradict(Elaborator elaborator, Scope scope, Value type, Span span)
    {
        var prover = new TacticRunner(elaborator).Prover;
        prover.Current = (PlainTactic.Of("contradiction", span), elaborator.Report.Now);
        var goal = elaborator.Metavariables.Fresh(scope, type, span, MetavariableKind.Synthetic);
        return (new Closing(prover).Contradiction(goal) ?? new Arithmetical(prover).Refute(goal)) is null ? null : goal.Solution;
    }

    public bool TryApplyAttribute(Elaborator elaborator, Constant constant, AttributeSyntax attribute, int priority)
    {
        switch (attribute.Name.Text)
        {
            case "simp":
                SimpLemmas.Register(elaborator, constant, attribute, priority);
                return true;
            case "ext":
                Extensionality.Register(elaborator, constant, attribute, priority);
                return true;
            case "grind":
                GrindLemmas.Register(elaborator, constant, attribute);
                return true;
            case "norm_cast" or "push_cast":
                Casts.Register(elaborator, constant, attribute);
                return true;
            case Laws.Reflexivity or Laws.Symmetry or Laws.Induction or Laws.Cases:
                Laws.Register(elaborator, constant, attribute);
                return true;

            // Simp works out by itself how to rewrite the arguments of any function.
            case "congr":
                return true;
            default:
                return false;
        }
    }
}
