namespace TinyLean.Elaboration.Declarations;

/// <summary>
/// Turns the open terms of a declaration into closed ones for the kernel: it puts in solutions, abstracts over the variables
/// that are used, and replaces each draft's variable by its finished constant.
/// </summary>
internal sealed class Closer
{
    private readonly Elaborator elaborator;
    private readonly Finisher finisher;
    private readonly Dictionary<Variable, Term> types = [];

    public Closer(Elaborator elaborator)
    {
        this.elaborator = elaborator;
        finisher = new(elaborator.Metavariables, () => Generalises ? elaborator.Terms.Universes.Generalise() : Level.Zero, Share);
    }

    /// <summary>Whether an unknown level becomes a parameter, as it does in a type, rather than zero.</summary>
    public bool Generalises { get; set; } = true;

    /// <summary>The definitions made to keep large inferred terms shared.</summary>
    public List<(Definition Definition, Certificate Certificate)> Shared { get; } = [];

    public Term Finish(Term term) => finisher.Finish(term);

    public Level Finish(Level level) => finisher.Finish(level);

    /// <summary>
    /// Adds the variables that a finished term uses, and those that their types use. Local definitions are looked through.
    /// </summary>
    public void CollectVariables(Context context, Term term, HashSet<Variable> used) => term.Substitute((index, _, occurrence) =>
    {
        var entry = (Context)context.Drop(index);
        if (used.Add(entry.Variable) && !IsDraft(entry.Variable))
        {
            CollectVariables(entry.Parent, entry.DefinedAs is { } definition ? Finish(definition) : TypeOf(entry), used);
        }

        return occurrence;
    });

    /// <summary>Of the used variables, those of the context that must become parameters, outermost first.</summary>
    public Variable[] Parameters(Context context, HashSet<Variable> used) =>
        Array.FindAll(context.Variables(), variable =>
            used.Contains(variable) && variable.Definition is null && !IsDraft(variable));

    public Term Lambdas(Context context, Variable[] kept, Term body) =>
        Close(context, kept, body, (variable, domain, inner) => new Term.Lambda(variable.Binder, domain, inner));

    public Term Pis(Context context, Variable[] kept, Term body, Func<Variable, Binder>? binder = null) =>
        Close(context, kept, body, (variable, domain, inner) =>
            new Term.Pi(binder?.Invoke(variable) ?? variable.Binder, domain, inner));

    /// <summary>Reports each hole that is left. Other unknowns are reported only if nothing else could explain them.</summary>
    public void ReportUnsolved()
    {
        var report = elaborator.Report;
        var metavariables = elaborator.Metavariables.All;
        if (finisher.Unsolved.Count == 0 && !report.IsTainted && !elaborator.Metavariables.HasUnsolvedHole)
        {
            return;
        }

        foreach (var hole in metavariables.Where(IsOpenHole).DistinctBy(hole => hole.Value.HeadMetavariable).ToList())
        {
            report.Add(hole.Span, Problems.Unsolved(hole));
        }

        if (finisher.Unsolved.Count > 0 && !report.IsTainted)
        {
            var first = finisher.Unsolved.OrderBy(unsolved => unsolved.Name is null).ThenBy(unsolved => unsolved.Number).First();
            report.Add(first.Span, Problems.Unsolved(first));
        }
        else if (finisher.Unsolved.Count > 0)
        {
            report.Taint();
        }
    }

    private static bool IsOpenHole(Metavariable hole) =>
        hole is { IsHole: true } and not { Kind: MetavariableKind.Synthetic, Solution: not null }
        && hole.Value.HeadMetavariable is { IsSuppressed: false }
        && !hole.Type.IsError;

    private bool IsDraft(Variable variable) => elaborator.Drafts.Of(variable) is not null;

    private Term Close(Context context, Variable[] kept, Term body, Func<Variable, Term, Term, Term> bind)
    {
        body = Rebind(context, body, kept.Length);
        for (var index = kept.Length - 1; index >= 0; index--)
        {
            var entry = context.Prefix(kept[index].Level + 1);
            body = bind(kept[index], Rebind(entry.Parent, TypeOf(entry), index), body);
        }

        return body;

        Term Rebind(Context from, Term term, int count) => term.Reach == 0 ? term : RebindOpen(from, term, count);

        Term RebindOpen(Context from, Term term, int count) => term.Substitute((index, depth, occurrence) =>
        {
            var entry = (Context)from.Drop(index);
            var position = Array.IndexOf(kept, entry.Variable);
            if (position >= 0)
            {
                var target = count + depth - position - 1;
                return target == occurrence.Index
                    ? occurrence
                    : elaborator.Blame.Irrelevance.Renumber(occurrence, target);
            }

            if (elaborator.Drafts.Of(entry.Variable) is not { Finished: { } constant } draft)
            {
                return entry.DefinedAs is { } definition
                    ? Rebind(entry.Parent, Finish(definition), count).Shift(depth)
                    : ErrorValue.Term;
            }

            var head = constant.Generic;
            elaborator.Blame.Follow(occurrence, head);
            var positions = Array.ConvertAll(draft.Captured, captured => Array.IndexOf(kept, captured));
            return head.Apply(Array.ConvertAll(positions, Term (captured) => Term.Local.At(count + depth - captured - 1)));
        });
    }

    private Term TypeOf(Context entry)
    {
        if (!types.TryGetValue(entry.Variable, out var type))
        {
            type = Finish(entry.Parent.Quote(entry.Variable.Type));
            types[entry.Variable] = type;
        }

        return type;
    }

    private Term? Share(Metavariable metavariable, Term solution)
    {
        var context = metavariable.Context;
        var type = Finish(metavariable.TypeTerm);
        var used = new HashSet<Variable>();
        CollectVariables(context, solution, used);
        CollectVariables(context, type, used);
        if (used.Any(IsDraft))
        {
            return null;
        }

        var kept = Parameters(context, used);
        (type, solution) = (Pis(context, kept, type), Lambdas(context, kept, solution));

        // No name in source text can hold a closing guillemet.
        var name = $"{elaborator.Drafts.All.FirstOrDefault()?.Name}.«shared {Shared.Count + 1}»";
        var levels = elaborator.Terms.Universes.ParametersOf(type, solution);
        var definition = new Definition(elaborator.Request.Module, name, levels, DefinitionKind.Shared)
        {
            Type = type,
            Body = solution,
        };
        try
        {
            var hasErrors = type.HasUnknowns || solution.HasUnknowns;
            Shared.Add((definition, hasErrors ? Admission.Assume(definition) : Admission.Admit(definition)));
        }
        catch (Rejection)
        {
            // Left in place, the term is refused again as a part of its declaration, where the refusal is reported.
            return null;
        }

        return definition.Generic.Apply([.. kept.Select(variable => context[variable])]);
    }
}
