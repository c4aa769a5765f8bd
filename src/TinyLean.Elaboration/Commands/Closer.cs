namespace TinyLean.Elaboration;

/// <summary>
/// Turns the open terms of a declaration into closed ones for the kernel: it puts in solutions, abstracts over the variables
/// that are used, and replaces each draft's variable by its finished constant.
/// </summary>
internal sealed class Closer
{
    private readonly Elaborator elaborator;
    private readonly Finisher finisher;
    private readonly Dictionary<Variable, Term> types = [];

    public Closer(Elaborator elaborator) =>
        (this.elaborator, finisher) = (elaborator, new(elaborator.Metavariables, () => Generalises ? elaborator.Terms.Universes.Generalise() : Level.Zero, Share));

    /// <summary>Whether an unknown level becomes a parameter, as it does in a type, rather than zero.</summary>
    public bool Generalises { get; set; } = true;

    /// <summary>The definitions made to keep large inferred terms shared.</summary>
    public List<(Definition Definition, Certificate Certificate)> Shared { get; } = [];

    public Term Finish(Term term) => finisher.Finish(term);

    public Level Finish(Level level) => finisher.Finish(level);

    /// <summary>Adds the variables that a finished term uses, and those that their types use. Local definitions are looked through.</summary>
    public void CollectVariables(Context context, Term term, HashSet<Variable> used) => term.Walk((current, depth) =>
    {
        if (current is Term.Local local && local.Index >= depth && (Context)context.Drop(local.Index - depth) is var entry
            && used.Add(entry.Variable) && elaborator.Drafts.Of(entry.Variable) is null)
        {
            CollectVariables(entry.Parent, entry.DefinedAs is { } definition ? Finish(definition) : TypeOf(entry), used);
        }

        return current.Reach > depth;
    });

    /// <summary>Of the used variables, those of the context that must become parameters, outermost first.</summary>
    public Variable[] Parameters(Context context, HashSet<Variable> used) =>
        [.. used.Where(variable => context.Contains(variable) && variable.Definition is null && elaborator.Drafts.Of(variable) is null).OrderBy(variable => variable.Level)];

    public Term Lambdas(Context context, Variable[] kept, Term body) =>
        Close(context, kept, body, (variable, domain, inner) => new Term.Lambda(variable.Binder, domain, inner));

    public Term Pis(Context context, Variable[] kept, Term body, Func<Variable, Binder>? binder = null) =>
        Close(context, kept, body, (variable, domain, inner) => new Term.Pi(binder?.Invoke(variable) ?? variable.Binder, domain, inner));

    /// <summary>Reports each hole that is left. Other unknowns are reported only if nothing else could explain them.</summary>
    public void ReportUnsolved()
    {
        var report = elaborator.Report;
        if (finisher.Unsolved.Count == 0 && !report.IsTainted && !elaborator.Metavariables.All.Any(hole => hole is { IsHole: true, Solution: null }))
        {
            return;
        }

        var holes = elaborator.Metavariables.All.Where(hole => hole is { IsHole: true } and not { Kind: MetavariableKind.Synthetic, Solution: not null }
            && hole.Value.HeadMetavariable is { IsExcused: false } && !hole.Type.IsError);
        foreach (var hole in holes.DistinctBy(hole => hole.Value.HeadMetavariable).ToList())
        {
            report.Add(hole.Span, Problems.Unsolved(hole));
        }

        if (finisher.Unsolved.OrderBy(unsolved => unsolved.Name is null).ThenBy(unsolved => unsolved.Number).FirstOrDefault() is { } first)
        {
            _ = report.IsTainted ? report.Taint() : report.Add(first.Span, Problems.Unsolved(first));
        }
    }

    private Term Close(Context context, Variable[] kept, Term body, Func<Variable, Term, Term, Term> bind)
    {
        body = Rebind(context, body, kept.Length);
        for (var index = kept.Length - 1; index >= 0; index--)
        {
            var entry = context.Prefix(kept[index].Level + 1);
            body = bind(kept[index], Rebind(entry.Parent, TypeOf(entry), index), body);
        }

        return body;

        Term Rebind(Context from, Term term, int count) => term.Substitute((index, depth, occurrence) =>
        {
            var entry = (Context)from.Drop(index);
            if (Array.IndexOf(kept, entry.Variable) is >= 0 and var position)
            {
                return count + depth - position - 1 is var target && target == occurrence.Index ? occurrence : elaborator.Blame.Irrelevance.Follow(occurrence, new Term.Local(target));
            }

            if (elaborator.Drafts.Of(entry.Variable) is not { Finished: { } constant } draft)
            {
                return entry.DefinedAs is { } definition ? Rebind(entry.Parent, Finish(definition), count).Shift(depth) : Stray.Term;
            }

            var head = constant.Generic;
            elaborator.Blame.Follow(occurrence, head);
            return head.Apply([.. draft.Captured.Select(captured => new Term.Local(count + depth - Array.IndexOf(kept, captured) - 1))]);
        });
    }

    private Term TypeOf(Context entry) =>
        types.TryGetValue(entry.Variable, out var type) ? type : types[entry.Variable] = Finish(entry.Parent.Quote(entry.Variable.Type));

    private Term? Share(Metavariable metavariable, Term solution)
    {
        var (context, type, used) = (metavariable.Context, Finish(metavariable.TypeTerm), new HashSet<Variable>());
        CollectVariables(context, solution, used);
        CollectVariables(context, type, used);
        if (used.Any(variable => elaborator.Drafts.Of(variable) is not null))
        {
            return null;
        }

        var kept = Parameters(context, used);
        (type, solution) = (Pis(context, kept, type), Lambdas(context, kept, solution));
        var name = $"{elaborator.Drafts.All.FirstOrDefault()?.Name}._shared_{Shared.Count + 1}";
        var definition = new Definition(elaborator.Request.Module, name, elaborator.Terms.Universes.ParametersOf(type, solution), DefinitionKind.Shared) { Type = type, Body = solution };
        try
        {
            Shared.Add((definition, type.HasUnknowns || solution.HasUnknowns ? Admission.Assume(definition) : Admission.Admit(definition)));
        }
        catch (Rejection)
        {
            // Left in place, the term is refused again as a part of its declaration, where the refusal is reported.
            return null;
        }

        return definition.Generic.Apply([.. kept.Select(variable => context[variable])]);
    }
}
