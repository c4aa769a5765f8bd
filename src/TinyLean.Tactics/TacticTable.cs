using Kind = TinyLean.Syntax.Grammar.TacticKind;

namespace TinyLean.Tactics;

/// <summary>The implementation of each tactic in <see cref="TacticCatalog"/>.</summary>
internal sealed class TacticTable(Prover prover)
{
    private Combinations Combinations => new(prover);

    private GoalSelection Selection => new(prover);

    private Backward Backward => new(prover);

    private Forward Forward => new(prover);

    private Closing Closing => new(prover);

    private Equating Equating => new(prover);

    public Metavariable[]? Run(Tactic tactic, Metavariable[] goals) => tactic switch
    {
        ErrorTactic => prover.Stop(null),
        TacticBlock block => Combinations.Sequence(block.Tactics, goals),
        UnextendedTactic(var inner) => Run(TacticCatalog.Find(inner.Keyword.Text)!.Kind, inner, goals),
        _ when tactic is not ThenAllTactic && prover.Elaborator.Macros.Tactics.Choices(tactic) is { } choices =>
            prover.Elaborator.Macros.Nested(tactic, () => Combinations.First(choices, goals)),
        ThenAllTactic then => OnGoals(goals, () => Combinations.ThenAll(then, goals)),
        _ => Run(TacticCatalog.Find(tactic.Keyword.Text)!.Kind, tactic, goals),
    };

    // Without a default case, a kind that has no row is a compile error. Only unnamed values of the enumeration go unhandled.
#pragma warning disable CS8524
    private Metavariable[]? Run(Kind kind, Tactic tactic, Metavariable[] goals)
    {
        return kind switch
        {
            Kind.Congruence or Kind.Intro or Kind.Extensionality or Kind.Change or Kind.Left or Kind.Right
                when goals is [var first, ..] && Converter.PartOf(first) is not null =>
                    OnFirst(goal => new Converter(prover).Step(goal, tactic)),
            Kind.Move => OnFirst(goal => new Converter(prover).Step(goal, tactic)),
            Kind.Convert => OnFirst(goal => new Converter(prover).Run(goal, As<ConversionTactic>())),
            Kind.Extensionality => OnFirst(goal => new Extensionality(prover).Run(goal, As<IntroducePatternsTactic>())),
            Kind.Grind => OnFirst(goal => new GrindTactic(prover).Run(goal, As<SimpTactic>())),
            Kind.Skip => goals,
            Kind.Done => Selection.Done(goals),
            Kind.Sorry => OnFirst(Closing.Sorry),
            Kind.Stop => [.. goals.SelectMany(Closing.Sorry)],
            Kind.Fail => prover.Stop(TacticProblems.FailedOnPurpose(Text(), goals)),
            Kind.Trace => Selection.Trace(Text(), goals),
            Kind.Group => Combinations.Sequence(As<TacticBlock>().Tactics, goals),
            Kind.Bullet => OnGoals(goals, () => Selection.Bullet(Block(), goals)),
            Kind.Focus => OnGoals(goals, () => Selection.Focus(Block(), goals)),
            Kind.Case => OnGoals(goals, () => Selection.Case(As<CaseTactic>(), goals, mustClose: true)),
            Kind.OpenCase => OnGoals(goals, () => Selection.Case(As<CaseTactic>(), goals, mustClose: false)),
            Kind.Rotate => Selection.Rotate(Terms(), goals, isLeft: tactic.Keyword.Text == "rotate_left"),
            Kind.Try => Combinations.Try(Block(), goals),
            Kind.First => Combinations.First(As<FirstTactic>().Choices, goals),
            Kind.Solve => OnGoals(goals, () => Combinations.Solve(As<FirstTactic>().Choices, goals)),
            Kind.Repeat => Combinations.Repeat(Block(), goals),
            Kind.RepeatOnAll => Combinations.RepeatOnAll(Block(), goals, mustSucceed: tactic.Keyword.Text == "repeat1'"),
            Kind.Iterate => Combinations.Iterate(As<IterateTactic>(), goals),
            Kind.AllGoals => Combinations.All(Block(), goals),
            Kind.AnyGoals => OnGoals(goals, () => Combinations.Any(Block(), goals)),
            Kind.FailIfSuccess => Combinations.FailIfSuccess(Block(), goals),
            Kind.Unhygienic => new Settings(prover).Unhygienic(Block(), goals),
            Kind.Reducible => new Settings(prover).Unfolding(Transparency.Reducible, Block(), goals),
            Kind.Guard => OnFirst(goal => Forward.Guard(goal, As<GuardTactic>())),
            Kind.Classical => new Settings(prover).Classical(Block(), goals),
            Kind.Scoped => new Settings(prover).Scoped(As<ScopedTactic>(), goals),
            Kind.ExposeNames => OnFirst(goal => [Forward.ExposeNames(goal)]),

            Kind.Intro => OnFirst(goal => new Introduction(prover).Run(goal, As<TermTactic>())),
            Kind.Exact => OnFirst(goal => Backward.Exact(goal, Terms()[0])),
            Kind.Refine => OnFirst(goal => Backward.Refine(goal, Terms()[0], keepsUnknowns: tactic.Keyword.Text == "refine'")),
            Kind.Apply => OnFirst(goal => Backward.Apply(goal, Terms()[0])),
            Kind.Bind => OnFirst(goal => Backward.Bind(goal, As<BindingTactic>().Term)),
            Kind.Replace => OnFirst(goal => Forward.Replace(goal, As<BindingTactic>().Term)),
            Kind.Specialize => OnFirst(goal => Forward.Specialize(goal, Terms()[0])),
            Kind.Constructor => OnFirst(Backward.Constructor),
            Kind.Left => OnFirst(goal => Backward.Side(goal, 0)),
            Kind.Right => OnFirst(goal => Backward.Side(goal, 1)),
            Kind.Exists => OnFirst(goal => Backward.Exists(goal, Terms())),
            Kind.AndIntros => OnFirst(Backward.Conjuncts),
            Kind.Exfalso => OnFirst(Backward.Exfalso),
            Kind.ByContradiction => OnFirst(goal => [Backward.ByContradiction(goal)]),
            Kind.ByCases =>
                OnFirst(goal => Backward.ByCases(goal, As<ByCasesTactic>().Hypothesis, As<ByCasesTactic>().Proposition)),
            Kind.If => OnFirst(goal => Backward.If(goal, (IfExpression)Terms()[0])),
            Kind.Assumption => OnFirst(goal => Closing.Assumption(goal) ?? prover.Fail(goal, TacticProblems.NoAssumption)),
            Kind.Reflexivity =>
                OnFirst(goal => Closing.Reflexivity(goal) ?? prover.Fail(goal, TacticProblems.NotReflexive(goal))),
            Kind.Contradiction =>
                OnFirst(goal => Closing.Contradiction(goal) ?? prover.Fail(goal, TacticProblems.NoContradiction)),
            Kind.Trivial => OnFirst(goal => Closing.Trivial(goal) ?? prover.Fail(goal, TacticProblems.NotTrivial)),
            Kind.Decide => OnFirst(goal => Closing.Decide(goal, As<ConfiguredTactic>())),
            Kind.InferInstance => OnFirst(Closing.Instance),
            Kind.Change => OnFirst(goal => Forward.Change(goal, As<ChangeTactic>())),
            Kind.Symmetry => OnFirst(goal => Forward.Symmetry(goal, As<LocatedTactic>().Location)),
            Kind.Revert => OnFirst(goal => Forward.Revert(goal, Terms())),
            Kind.Clear => OnFirst(goal => Forward.Clear(goal, Terms())),
            Kind.RenameLast => OnFirst(goal => Forward.Rename(goal, Terms())),
            Kind.Rename => OnFirst(goal => Forward.Rename(goal, As<RenameTactic>())),
            Kind.Generalize => OnFirst(goal => Forward.Generalize(goal, As<GeneralizeTactic>())),

            Kind.Eliminate => OnFirst(goal => new Alternatives(prover).Run(goal, As<EliminationTactic>())),
            Kind.Obtain => OnFirst(goal => new Destructuring(prover).Obtain(goal, As<ObtainTactic>())),
            Kind.IntroducePatterns =>
                OnFirst(goal => new Destructuring(prover).Introduce(goal, As<IntroducePatternsTactic>().Patterns)),
            Kind.Injection => OnFirst(goal => Equating.Inject(goal, As<InjectionTactic>())),
            Kind.Injections => OnFirst(goal => Equating.InjectAll(goal, [.. Terms().Select(Introduction.NameOf).OfType<Word>()])),
            Kind.Substitute => OnFirst(goal => Equating.Substitute(goal, Terms())),
            Kind.SubstituteAll => OnFirst(goal => [Equating.SubstituteAll(goal)]),
            Kind.SubstituteEquations => OnFirst(Equating.UseEquations),
            Kind.Split => OnFirst(goal => new Splitting(prover).Run(goal, As<LocatedTactic>().Location)),

            Kind.FunctionExtensionality => OnFirst(goal => new Introduction(prover).Extensionality(goal, Terms())),
            Kind.Congruence => OnFirst(goal => new Congruence(prover).Run(goal, Terms())),
            Kind.Rewrite =>
                OnFirst(goal =>
                    new Rewriter(prover, OccurrenceFilter.Of(As<RewriteTactic>().Options)).Rewrite(goal, As<RewriteTactic>())),
            Kind.Unfold => OnFirst(goal => new Rewriter(prover).Unfold(goal, As<UnfoldTactic>())),
            Kind.Simp => OnFirst(goal => SimpTactics.Run(prover, goal, As<SimpTactic>())),
            Kind.Rearrange => OnFirst(new Rearrangement(prover).Prove),
            Kind.NormaliseOrder => OnFirst(goal => new Rearrangement(prover).Normalise(goal, As<LocatedTactic>().Location)),
            Kind.Calculate => OnFirst(
                goal => Terms()[0] is CalcExpression calc ? Backward.Calculate(goal, calc) : Backward.Refine(goal, Terms()[0])),
            Kind.Mirror => OnFirst(goal => [Forward.Mirror(goal)]),
            Kind.ApplyExtensionality => OnFirst(new Extensionality(prover).Once),
            Kind.Cast => OnFirst(goal => new Casts(prover).Run(goal, tactic)),
            Kind.ShowTerm => OnFirst(goal => new SuggestionWriter(prover).ShowTerm(goal, Block())),
            Kind.Chain => OnFirst(goal => BackwardChaining.Run(prover, goal, As<SimpTactic>())),
            Kind.FindProof => OnFirst(goal => new LibrarySearch(prover).Exact(goal, As<TermTactic>())),
            Kind.FindRewrite => OnFirst(goal => new LibrarySearch(prover).Rewrite(goal, As<LocatedTactic>().Location)),

            Kind.IndexBound => OnFirst(new Arithmetical(prover).Index),
            Kind.Decrease => OnFirst(new Arithmetical(prover).Decrease),
            Kind.Omega => OnFirst(new OmegaTactic(prover).Run),
        };

        T As<T>() where T : Tactic => (T)tactic;

        Expression[] Terms() => As<TermTactic>().Arguments;

        TacticBlock Block() => As<BlockTactic>().Block;

        string? Text() => Terms() is [StringLiteral text] ? text.Value : null;

        Metavariable[]? OnFirst(Func<Metavariable, Metavariable[]?> run) => OnGoals(goals, () =>
            prover.Elaborator.Agenda.Within(Pressure.Final, () => run(goals[0])) is { } made ? [.. made, .. goals[1..]] : null);
    }
#pragma warning restore CS8524

    private Metavariable[]? OnGoals(Metavariable[] goals, Func<Metavariable[]?> run) =>
        goals is [] ? prover.Stop(TacticProblems.NoGoals()) : run();
}
