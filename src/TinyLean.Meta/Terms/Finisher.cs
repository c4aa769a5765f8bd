namespace TinyLean.Meta.Terms;

/// <summary>
/// Puts the solutions of metavariables into terms ("zonking"). Solutions refer to one another, so writing them all out can
/// take exponential space; one that grows large is offered to <c>share</c>, which may turn it into a definition.
/// </summary>
/// <param name="unsolvedLevel">Chooses a level for each one that is still unknown.</param>
/// <param name="share">Given a metavariable and its finished solution, gives a smaller term that is equal to it, or null.</param>
internal sealed class Finisher(
    Metavariables metavariables,
    Func<Level> unsolvedLevel,
    Func<Metavariable, Term, Term?>? share = null)
{
    private const int SharingThreshold = 100;

    private readonly Dictionary<Metavariable, (Term Term, int Size)> finished = [];
    private Func<Term, int, Term>? finishChild;

    /// <summary>The sizes of the solutions put in so far.</summary>
    private int substituted;

    /// <summary>The metavariables met without a solution. An error term stands in for each.</summary>
    public List<Metavariable> Unsolved { get; } = [];

    public Term Finish(Term term)
    {
        Budget.Spend();
        return term switch
        {
            { HasUnknowns: false } => term,
            Term.Sort sort => new Term.Sort(Finish(sort.Level)),
            Term.Global global => new Term.Global(global.Constant, Array.ConvertAll(global.Levels, Finish)),
            MetavariableTerm { Substitution: { } substitution } use =>
                Substitute(Solution(use.Metavariable), use.Metavariable.Context, substitution),
            MetavariableTerm use => Solution(use.Metavariable).Shift(use.Shift),
            Term.Application application => FinishApplication(application),
            _ => term.MapChildren(finishChild ??= (child, _) => Finish(child), 0),
        };
    }

    public Level Finish(Level level) => level.Resolve().MapAtoms(atom =>
    {
        if (atom is Level.Unknown { Solution: null } unknown)
        {
            metavariables.Assign(unknown, unsolvedLevel());
        }

        return atom.Resolve();
    });

    /// <summary>A function that unification found is applied at once, as nobody wrote that redex.</summary>
    private Term FinishApplication(Term.Application application)
    {
        var (function, argument) = (Finish(application.Function), Finish(application.Argument));
        return function is Term.Lambda lambda
            && application.Spine().Head is MetavariableTerm { Metavariable.Kind: MetavariableKind.Natural }
                ? lambda.Body.Instantiate(argument)
                : new Term.Application(function, argument);
    }

    private Term Solution(Metavariable metavariable)
    {
        if (!finished.TryGetValue(metavariable, out var result))
        {
            if (metavariable.Solution is null)
            {
                Unsolved.Add(metavariable);
            }

            var before = substituted;
            var term = Finish(metavariable.Solution ?? ErrorValue.Term);
            var size = substituted - before;
            var isWorthSharing = size > SharingThreshold && metavariable.Kind is MetavariableKind.Natural;
            result = isWorthSharing && share?.Invoke(metavariable, term) is { } shared
                ? (shared, 1)
                : (term, Math.Min(size + 3, 1 << 20));
            finished[metavariable] = result;
            substituted = before;
        }

        substituted += result.Size;
        return result.Term;
    }

    private Term Substitute(Term term, Context context, Term[] substitution)
    {
        var replacements = new Term?[context.Depth];
        return Apply(term, context);

        Term Apply(Term inner, Context scope) =>
            inner.Substitute((index, depth, _) => Replacement(scope.Prefix(scope.Depth - index)).Shift(depth));

        Term Replacement(Context entry) => replacements[entry.Depth - 1] ??= entry.DefinedAs is { } definition
            ? Apply(Finish(definition), entry.Parent)
            : Finish(substitution[entry.Variables().Count(variable => variable.Definition is null) - 1]);
    }
}
