namespace TinyLean.Syntax.Grammar;

/// <summary>
/// The tactics, each with its row in <see cref="TacticCatalog"/>. The runner switches on these with no default case, so one that
/// has no implementation does not compile.
/// </summary>
internal enum TacticKind
{
    // Arranging tactics.
    Skip, Done, Sorry, Stop, Fail, Trace, Bullet, Focus, Case, OpenCase, Try, First, Solve, Repeat, RepeatOnAll, Iterate,
    AllGoals, AnyGoals, FailIfSuccess, Rotate, Unhygienic, ExposeNames, Classical, Scoped, Group,
    Reducible, Guard,

    // Logic.
    Intro, Exact, Refine, Apply, Bind, Replace, Specialize, Constructor, Left, Right, Exists, AndIntros, Exfalso, ByContradiction,
    ByCases, If, Assumption, Reflexivity, Contradiction, Trivial, Decide, InferInstance, Change, Symmetry, Revert, Clear,
    RenameLast, Rename, Generalize, Calculate, Mirror,

    // Data.
    Eliminate, Obtain, IntroducePatterns, Injection, Injections, Substitute, SubstituteAll, SubstituteEquations, Split,

    // Equations.
    FunctionExtensionality, Congruence, Rewrite, Unfold, Simp, Rearrange, NormaliseOrder, Extensionality, Convert, Move,
    ApplyExtensionality, Cast,

    // Automation.
    IndexBound, Decrease, Omega, Grind, Chain, FindProof, FindRewrite, ShowTerm,
}
