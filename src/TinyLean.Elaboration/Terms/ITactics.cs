namespace TinyLean.Elaboration.Terms;

/// <summary>The one way from terms and commands to the tactics, which are a layer above them.</summary>
internal interface ITactics
{
    /// <summary>Runs a <c>by</c> block on a goal. Afterwards the goal counts as proved, whatever went wrong.</summary>
    void Prove(Elaborator elaborator, Metavariable goal, ByExpression by);

    /// <summary>Runs tactics on several goals at once. False, after an error, unless they prove them all.</summary>
    bool ProveAll(Elaborator elaborator, Metavariable[] goals, Tactic tactic);

    /// <summary>A term of the type, if the hypotheses in scope contradict one another.</summary>
    Term? Contradict(Elaborator elaborator, Scope scope, Value type, Span span);

    /// <summary>Applies an attribute that belongs to a tactic, such as <c>simp</c>. False if no tactic has it.</summary>
    bool TryApplyAttribute(Elaborator elaborator, Constant constant, AttributeSyntax attribute, int priority);
}
