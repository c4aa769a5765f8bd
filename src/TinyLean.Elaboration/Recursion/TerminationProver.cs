namespace TinyLean.Elaboration.Recursion;

/// <summary>A finished definition, with what the user has said of why it ends.</summary>
/// <param name="Measure">A closed function of its first parameters.</param>
internal sealed record TerminationRequest(Definition Definition, Span Span, TerminationHints? Hints, Term? Measure);

/// <summary>
/// Well-founded recursion. If a block is not structural, it finds measures, proves how they compare at each call, and leaves the
/// verdict to the kernel. The definitions stay as they were written, so their equations hold by computation.
/// </summary>
internal sealed class TerminationProver(Elaborator elaborator, TerminationRequest[] requests)
{
    private readonly Definition[] block = Array.ConvertAll(requests, request => request.Definition);
    private readonly Dictionary<Definition, Term[]> measures = [];
    private readonly List<Obligation> obligations = [];

    /// <summary>Null if the kernel needs no help, or can be given none.</summary>
    public Dictionary<Definition, Descent>? FindDescents()
    {
        Dictionary<Definition, Descent>? descents = null;
        var isRecursive = Array.Exists(block, definition => definition.Body.HasGlobal(global => block.Contains(global.Constant)));
        if (isRecursive && !elaborator.Report.IsTainted && elaborator.Globals.Prelude(Known.OmegaRefute) is not null)
        {
            elaborator.Guard(requests[0].Span, () => descents = Search() is { } found ? WithMemberships(found) : null);
        }

        // Where nothing gets smaller, the other proofs would only add their axioms to the definition's.
        return obligations.Exists(obligation => obligation.Proof is not null) ? descents : null;
    }

    /// <summary>Adds what was left to prove to the problem of a recursion that is not shown to end.</summary>
    public Problem Explain(Problem problem)
    {
        var isPromised = Array.Exists(requests, request => request.Hints is not null);
        var open = obligations.Where(obligation => obligation.Proof is null && isPromised).ToList();
        return open is [] ? problem : problem with
        {
            Severity = Severity.Error,
            Word = printer => $"{problem.Word(printer)}\nand its measure is not shown to; prove this with `decreasing_by`:\n"
                + string.Join("\n\n", open.Select(obligation => printer.Goal(obligation.Site.Scope, Relation(Known.LTLt, obligation)))),
        };
    }

    private Dictionary<Definition, Descent>? Search()
    {
        Array.ForEach(block, definition => definition.Arity = definition.Body.LeadingLambdas);
        var calls = block.SelectMany(caller => new CallFinder(block, caller).Find()).ToList();
        if (Termination.FindEndlessCall(calls) is null)
        {
            return null;
        }

        foreach (var (definition, _, _, given) in requests)
        {
            var finder = new MeasureFinder(elaborator, ParametersOf(definition));
            var contexts = calls.Where(call => call.Caller == definition).Select(call => call.Context);
            measures[definition] = [.. (given is null ? finder.Guessed(contexts) : finder.Given(given)).Where(term => !term.HasUnknowns)];
        }

        Array.ForEach(block, Collect);
        obligations.ForEach(obligation => obligation.Proof = ProveAutomatically(obligation, Known.LTLt));
        foreach (var request in requests.Where(request => request.Hints?.Decreasing is not null))
        {
            ProveAsTold(request.Hints!.Decreasing!.Block, obligations.FindAll(obligation => obligation.Caller == request.Definition));
        }

        return block.ToDictionary(definition => definition, definition => new Descent(
            measures[definition],
            [.. Enumerable.Range(0, calls.Count(call => call.Caller == definition)).Select(call => ProofsAt(definition, call))]));
    }

    /// <summary>Tries again with proofs of membership, if some call has no descent and that would change anything.</summary>
    private Dictionary<Definition, Descent> WithMemberships(Dictionary<Definition, Descent> found)
    {
        var bodies = Array.ConvertAll(block, definition => definition.Body);
        var attached = Array.ConvertAll(bodies, new Memberships(elaborator.Globals, block).Attach);
        if (attached.SequenceEqual(bodies) || Descends(found))
        {
            return found;
        }

        SetBodies(attached);
        obligations.Clear();
        if (Search() is { } better && Descends(better))
        {
            return better;
        }

        SetBodies(bodies);
        return found;

        static bool Descends(Dictionary<Definition, Descent> descents) => Termination.FindEndlessCall([.. descents.Keys.SelectMany(
            caller => new CallFinder([.. descents.Keys], caller, new Measures(descents, new())).Find())]) is null;

        void SetBodies(Term[] terms) => Array.ForEach(block, definition => definition.Body = terms[Array.IndexOf(block, definition)]);
    }

    private Term[] ProofsAt(Definition caller, int call) =>
    [
        .. obligations.Where(obligation => obligation.Caller == caller && obligation.Call == call)
            .Select(obligation => obligation.Proof ?? ProveAutomatically(obligation, Known.LELe)).OfType<Term>(),
    ];

    private static Context ParametersOf(Definition definition)
    {
        var context = Context.Empty;
        for (var body = definition.Body; body is Term.Lambda lambda; body = lambda.Body)
        {
            context = context.Bind(lambda.Binder, lambda.Domain.Evaluate(context));
        }

        return context;
    }

    /// <summary>A function's call of itself compares each measure with itself, and a call of another compares all pairs.</summary>
    private void Collect(Definition caller)
    {
        var count = 0;
        CallFinder finder = null!;
        finder = new(block, caller) { Observe = Observe };
        finder.Find();

        void Observe(Context context, Reference function, Value[] arguments)
        {
            var (call, callee, site) = (count++, (Definition)function.Constant, new CallScope(elaborator, context, finder.Named));
            obligations.AddRange(
                from before in measures[caller].Index()
                from after in measures[callee].Index()
                where arguments.Length >= callee.Arity && (caller != callee || before.Index == after.Index)
                let earlier = site.Move(before.Item.Evaluate(context.Prefix(caller.Arity)))
                let later = site.Move(Measures.Evaluate(after.Item, function, arguments.AsSpan(0, callee.Arity)))
                where earlier is not null && later is not null
                select new Obligation(caller, call, site, later, earlier));
        }
    }

    private Term? ProveAutomatically(Obligation obligation, string relation)
    {
        var checkpoint = elaborator.Save();
        var span = requests[0].Span;
        var goal = Goal(obligation, relation, span);
        var isProved = !(relation == Known.LTLt && TermComparer.Instance.Equals(Quote(obligation.After), Quote(obligation.Before)))
            && elaborator.Tactics.ProveAll(elaborator, [goal], PlainTactic.Of("decreasing_tactic", span));
        var proof = isProved ? ProofOf(obligation, goal) : null;
        elaborator.Restore(checkpoint);
        return proof;

        Term Quote(Value value) => obligation.Site.Scope.Quote(value);
    }

    /// <summary>The user's tactics get the goals of all calls, as in Lean. Failing that, they get each one that is still open.</summary>
    private void ProveAsTold(TacticBlock tactics, List<Obligation> all)
    {
        var open = all.FindAll(obligation => obligation.Proof is null);
        if (open is [] || all.DistinctBy(obligation => obligation.Call).Count() < all.Count)
        {
            return;
        }

        if (!Try(all) && !open.TrueForAll(obligation => Try([obligation])))
        {
            Run(all);
        }

        bool Try(List<Obligation> chosen) => elaborator.Attempt(() => Run(chosen)) == true;

        bool Run(List<Obligation> chosen)
        {
            var (mark, goals) = (elaborator.Report.Now, chosen.ConvertAll(obligation => Goal(obligation, Known.LTLt, tactics.Span)));
            var isProved = elaborator.Tactics.ProveAll(elaborator, [.. goals], tactics) && !elaborator.Report.HasErrorsSince(mark);
            foreach (var (obligation, goal) in isProved ? chosen.Zip(goals) : [])
            {
                obligation.Proof ??= ProofOf(obligation, goal);
            }

            return isProved;
        }
    }

    private Metavariable Goal(Obligation obligation, string relation, Span span) =>
        elaborator.Metavariables.Fresh(obligation.Site.Scope, Relation(relation, obligation), span, MetavariableKind.Synthetic);

    private Value Relation(string relation, Obligation obligation)
    {
        var globals = elaborator.Globals;
        var instance = globals.Prelude(relation == Known.LTLt ? Known.InstLTNat : Known.InstLENat)!.At();
        return globals.Prelude(relation)!.At(Level.Zero).Apply([globals.Prelude(Known.Nat)!.At(), instance, obligation.After, obligation.Before]);
    }

    private Term? ProofOf(Obligation obligation, Metavariable goal) =>
        new Finisher(elaborator.Metavariables, () => Level.Zero).Finish(goal.Term) is { HasUnknowns: false } proof
            ? obligation.Site.Return(new Term.Let("decreases", goal.TypeTerm, proof, Term.Local.At(0), isHave: true))
            : null;

    /// <summary>That a measure is smaller after a call than before it.</summary>
    private sealed record Obligation(Definition Caller, int Call, CallScope Site, Value After, Value Before)
    {
        public Term? Proof { get; set; }
    }
}
