namespace TinyLean.Tactics.Framework;

/// <summary>
/// What the tactics of one <c>by</c> block share. A goal is a metavariable; a tactic solves it with a term that may hold new
/// goals, and returns those, or else null once it has said why it failed.
/// </summary>
internal sealed class Prover(Elaborator elaborator, ITacticRunner runner)
{
    public Elaborator Elaborator { get; } = elaborator;

    public ITacticRunner Runner { get; } = runner;

    public Metavariables Metavariables => Elaborator.Metavariables;

    public Report Report => Elaborator.Report;

    public Proofs Proofs { get; } = new(elaborator);

    /// <summary>The tactic that is running, and the state of the report when it began.</summary>
    public (Tactic Syntax, Report.Mark Start) Current { get; set; }

    public Span Span => Current.Syntax.Span;

    public string Keyword => Current.Syntax.Keyword.Text;

    /// <summary>Whether the names that tactics make up are inaccessible.</summary>
    public bool IsHygienic { get; set; } = true;

    /// <summary>How far the running tactic may unfold where it would otherwise unfold anything.</summary>
    public Transparency Widest { get; set; } = Transparency.All;

    /// <summary>Whether the running tactic has met an error, its own or an inherited one.</summary>
    public bool HasStepErrors => Report.HasErrorsSince(Current.Start) || Report.Now.Taints > Current.Start.Taints;

    public static bool IsOpen(Metavariable goal) => goal.Solution is null;

    /// <summary>Whether an error that is already reported has left its mark on a goal.</summary>
    public static bool IsErroneous(Metavariable goal) =>
        HasError(goal.Type) || goal.Scope.Locals.Any(local => HasError(local.Type));

    public static bool HasError(Value value) =>
        value.Mentions(static head => head is ErrorValue or Flexible { Metavariable.IsSuppressed: true });

    /// <summary>The tag of a case within a goal: <c>succ.left</c>.</summary>
    public static string Tag(Metavariable parent, string name) => Names.Join(parent.Name ?? "", name);

    /// <summary>Takes a step for each item, for as long as the steps leave exactly one goal.</summary>
    public static Metavariable[]? InTurn<T>(Metavariable goal, IEnumerable<T> items, Func<Metavariable, T, Metavariable[]?> step)
    {
        Metavariable[]? goals = [goal];
        foreach (var item in items)
        {
            goals = goals is [var only] ? step(only, item) : goals;
        }

        return goals;
    }

    /// <summary>A goal that takes the place of another, and so has its tag unless it is given one of its own.</summary>
    public Metavariable NewGoal(Metavariable parent, Scope scope, Value type, string? name = null) =>
        Metavariables.Fresh(scope, type, Span, MetavariableKind.Synthetic, name is null ? parent.Name : Tag(parent, name));

    /// <summary>The same goal with other names in scope, another tag, or a type that computes to the same.</summary>
    public Metavariable Restate(Metavariable goal, Value? type = null, Scope? scope = null, string? name = null)
    {
        var restated = NewGoal(goal, scope ?? goal.Scope, type ?? goal.Type, name);
        Metavariables.Assign(goal, restated.Term);
        return restated;
    }

    /// <summary>Solves a goal, and gives the goals that this leaves.</summary>
    public Metavariable[] Solve(Metavariable goal, Term proof, params Metavariable[] rest)
    {
        Metavariables.Assign(goal, proof);
        return rest;
    }

    public Metavariable[] Solve(Metavariable goal, Value proof, params Metavariable[] rest) =>
        Solve(goal, goal.Scope.Quote(proof), rest);

    /// <summary>Reports why the running tactic fails on a goal, unless that only follows from another error.</summary>
    /// <param name="subject">The type of a term that the tactic was given, which may be what has the other error.</param>
    public Metavariable[]? Fail(Metavariable goal, Reason reason, Span? span = null, Value? subject = null)
    {
        var isConsequence = HasStepErrors || IsErroneous(goal) || (subject is not null && HasError(subject));
        return Complain(span ?? Span, TacticProblems.Failed(Keyword, reason, goal), unless: isConsequence);
    }

    /// <summary>Fails with a problem, or with none if the cause is reported already.</summary>
    public Metavariable[]? Stop(Problem? problem) => Complain(Span, problem!, unless: problem is null);

    public Metavariable[]? Complain(Span span, Problem problem, bool unless = false)
    {
        if (unless)
        {
            Report.Taint();
        }
        else
        {
            Report.Add(FirstLine(span), problem);
        }

        return null;
    }

    /// <summary>
    /// Runs something that may fail, and then undoes all that it did but for noting the names that it mentions.
    /// </summary>
    public T? Try<T>(Func<T?> attempt) where T : class
    {
        var checkpoint = Elaborator.Save();
        if (attempt() is { } result && !Report.HasErrorsSince(checkpoint.Report))
        {
            return result;
        }

        Backtrack(checkpoint);
        return null;
    }

    /// <summary>
    /// The same with fuel of its own, so that one costly candidate does not end a search. Running out is failure.
    /// </summary>
    public T? Try<T>(long fuel, Func<T?> attempt) where T : class => Try(() =>
    {
        Budget.Spend(fuel / 100);
        var interrupted = Elaborator.Blame.Interrupted;
        try
        {
            return Budget.Run(fuel, attempt, Elaborator.Request.Cancellation);
        }
        catch (LimitException)
        {
            Elaborator.Blame.Interrupted = interrupted;
            return null;
        }
    });

    /// <summary>A constant at new universe levels.</summary>
    public Typed Use(Constant constant)
    {
        var global = Metavariables.WithFreshLevels(constant);
        return new(global, ((Reference)global.Evaluate(Context.Empty)).Type);
    }

    public void Backtrack(Elaborator.Checkpoint checkpoint)
    {
        var names = Report.Facts.Skip(checkpoint.Report.Facts).OfType<NameFact>().ToList();
        Elaborator.Restore(checkpoint);
        names.ForEach(Report.Add);
    }

    /// <summary>Elaborates a term and all that it postpones.</summary>
    public Typed Infer(Metavariable goal, Expression term) => Settled(() => Elaborator.Terms.Infer(goal.Scope, term));

    public Term Check(Metavariable goal, Expression term, Value type) =>
        Settled(() => Elaborator.Terms.Check(goal.Scope, term, type));

    public Value Type(Metavariable goal, Expression type) =>
        goal.Scope.Evaluate(Settled(() => Elaborator.Terms.CheckType(goal.Scope, type).Term));

    /// <summary>
    /// Elaborates a lemma that is still to be matched against something, leaving its last implicit parameters open.
    /// </summary>
    public Typed Lemma(Scope scope, Expression term) => Elaborator.Agenda.Within(Pressure.None, () => term is Identifier or Call
        ? Elaborator.Terms.Applications.Elaborate(scope, term, null, keepsTrailingImplicits: true)
        : Elaborator.Terms.Infer(scope, term));

    public T Settled<T>(Func<T> elaborate) => Elaborator.Agenda.Within(Pressure.Tactics, elaborate);

    public bool Unify(Metavariable goal, Value left, Value right, Transparency transparency = Transparency.All) =>
        Elaborator.TryUnify(goal.Scope, left, right, transparency is Transparency.All ? Widest : transparency);

    /// <summary>The local that a name means, or null after an error.</summary>
    public Local? Find(Metavariable goal, Word name)
    {
        if (goal.Scope.Find(name.Text) is { Kind: not LocalKind.Recursive } local)
        {
            Report.Name(name.Span, goal.Scope, new Target.Bound(local));
            return local;
        }

        Complain(name.Span, Problems.UnknownName(new(name.Text, goal.Scope)), unless: name.IsMissing);
        return null;
    }

    /// <summary>The unsolved metavariables of a term that were made since a mark, in the order in which they occur.</summary>
    public List<Metavariable> UnsolvedIn(Term term, Metavariables.Mark since)
    {
        var found = new List<Metavariable>();
        var visited = new HashSet<Metavariable>();
        if (Metavariables.All.Skip(since.Count).Any(IsOpen))
        {
            Collect(term);
        }

        return found;

        void Collect(Term whole) => whole.Walk((current, _) =>
        {
            if (current is MetavariableTerm { Metavariable: var metavariable } use && visited.Add(metavariable))
            {
                if (IsOpen(metavariable) && metavariable.Number >= since.Count)
                {
                    found.Add(metavariable);
                }

                Array.ForEach([.. use.Substitution ?? [], metavariable.Solution ?? ErrorValue.Term], Collect);
            }

            return current is { HasUnknowns: true } and not MetavariableTerm;
        });
    }

    /// <summary>The start of a span, so that an error in a long proof does not underline all of it.</summary>
    public Span FirstLine(Span span)
    {
        var text = Elaborator.Request.Declaration.Text.AsSpan(span.Start, span.Length);
        var end = text.IndexOfAny('\n', '\r');
        return end < 0 ? span : new(span.Start, span.Start + text[..end].TrimEnd().Length);
    }
}
