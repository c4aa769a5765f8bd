namespace TinyLean.Tactics.Branching;

/// <summary>
/// <c>fun_induction</c> and <c>fun_cases</c>: one goal for each branch of a function. The proof is a local function that follows
/// the same branches and calls itself where the function does, so the kernel sees that it ends as it saw for the function.
/// </summary>
internal sealed class FunctionalInduction(Prover prover)
{
    private const string Self = "induction✝";

    private readonly Hypotheses hypotheses = new(prover);
    private readonly Proofs proofs = prover.Proofs;

    /// <summary>The function in <c>induction … using f.induct</c>.</summary>
    public Expression? FunctionOf(Expression? eliminator) => eliminator switch
    {
        Identifier { Name: { Segments: [_, .., { Text: "induct" }] segments } name }
            when prover.Elaborator.Terms.Applications.Resolve(name).Length < segments.Length =>
            new Identifier(new(segments[..^1]) { Span = segments[0].Span.Cover(segments[^2].Span) }) { Span = eliminator.Span },
        Call call when FunctionOf(call.Function) is { } function => call with { Function = function },
        _ => null,
    };

    /// <param name="targets">The arguments that vary, if they are given apart from the function. The goal is then left
    /// folded.</param>
    public List<Branch>? Run(Metavariable goal, Expression function, Value[]? targets, bool isInductive)
    {
        var written = goal.Scope.Evaluate(prover.Lemma(goal.Scope, function).Term).Force();
        if (written.HeadConstant is not Definition { Unfolds: true } definition
            || CallOf(goal, written, definition, targets) is not { } call)
        {
            prover.Fail(goal, TacticProblems.NoCall, function.Span);
            return null;
        }

        var (arguments, positions) = (call.Arguments(), isInductive ? Varying(definition) : []);
        var locals = Array.ConvertAll(positions, index => Hypotheses.Of(goal.Scope, arguments[index]));
        if (Array.FindIndex(locals, local => local is null || locals.Count(other => other == local) > 1) is >= 0 and var bad)
        {
            prover.Fail(goal, TacticProblems.IndexNotVariable(goal.Scope, arguments[positions[bad]]), function.Span);
            return null;
        }

        List<Local> varying = [.. locals.OfType<Local>()];
        var (partial, moved) = hypotheses.Revert(goal, [.. Hypotheses.Dependents(goal.Scope, varying).Except(varying)]);
        var start = isInductive ? Recursive(hypotheses.Revert(partial, varying).Goal, varying.Count) : partial;
        if (start is null)
        {
            return null;
        }

        var entered = hypotheses.Reintroduce(start, varying.Select(local => local with { Kind = LocalKind.Inaccessible }));
        foreach (var (position, variable) in positions.Zip(entered.Context.Variables(start.Context.Depth)))
        {
            arguments[position] = variable;
        }

        return Follow(Watching(entered, (Neutral)call.Head.Apply(arguments), unfolds: targets is null))?
            .Select((leaf, index) => Finish(leaf, $"case{index + 1}", start.Context.Depth, moved, (definition, positions)))
            .ToList();
    }

    /// <summary>The positions of the parameters that some recursive call changes.</summary>
    private static int[] Varying(Definition definition)
    {
        var changed = new SortedSet<int>();
        new CallFinder([definition], definition) { Observe = Note }.Find();
        return [.. changed];

        void Note(Context context, Reference function, Value[] arguments) =>
            changed.UnionWith(Enumerable.Range(0, definition.Arity).Where(index =>
            index >= arguments.Length || arguments[index] != context.Prefix(index + 1).Variable));
    }

    private static bool IsCall(Value value, Definition definition) =>
        value is Neutral call && call.HeadConstant == definition && call.ArgumentCount == definition.Arity;

    private static Value Watched(Metavariable goal) => ((Applied)((Value.Pi)goal.Type.Force()).Domain).Argument;

    private Neutral? CallOf(Metavariable goal, Value written, Definition definition, Value[]? targets)
    {
        if (targets is not null)
        {
            var call = (Neutral)goal.Scope.Evaluate(new Backward(prover).Instantiate(
                goal, new(goal.Scope.Quote(written), goal.Context.TypeOf(written)),
                    definition.Arity - ((Neutral)written).ArgumentCount).Typed.Term);
            var (positions, arguments) = (Varying(definition), call.Arguments());
            var fits = positions.Length == targets.Length && positions.Zip(targets).All(pair =>
                prover.Unify(goal, goal.Context.TypeOf(arguments[pair.First]), goal.Context.TypeOf(pair.Second))
                    && prover.Unify(goal, arguments[pair.First], pair.Second));
            _ = fits ? Substitution.Find(goal.Context, goal.Type,
                part => IsCall(part, definition) && prover.Unify(goal, call, part, Transparency.Reducible)) : null;
            return fits ? (Neutral)Instantiation.Of(goal.Context, call) : null;
        }

        return IsCall(written, definition) && !written.Mentions(head => head is Flexible)
            ? (Neutral)Instantiation.Of(goal.Context, written)
            : (Neutral?)Substitution.Find(goal.Context, goal.Type, part => IsCall(part, definition));
    }

    /// <summary>The same goal, as the body of a local function that may use it.</summary>
    private Metavariable? Recursive(Metavariable goal, int parameters)
    {
        var (inner, result) = (goal.Context, goal.Type);
        for (; inner.Depth < goal.Context.Depth + parameters && result.Force() is Value.Pi pi;
            result = pi.Instantiate(inner.Variable))
        {
            inner = inner.Bind(new Binder(pi.Binder.Name), pi.Domain);
        }

        var signature = goal.Scope.Evaluate(inner.Pis(goal.Context.Depth, inner.Quote(result)));
        var (body, name) = (default(Metavariable), new Word(Self) { Span = prover.Span with { End = prover.Span.Start } });
        var value =
            new Computed((scope, type) => new((body = prover.NewGoal(goal, scope, type!)).Term, type!)) { Span = prover.Span };
        var definition =
            new LocalDefinition(name, [], Elaborated.Of(goal.Scope, signature, prover.Span), value) { Span = prover.Span };
        var use = new Identifier(new([name]) { Span = name.Span }, IsExplicit: true) { Span = prover.Span };
        prover.Solve(goal, prover.Check(goal, new LetRecursive([definition], use) { Span = prover.Span }, signature));
        return body;
    }

    /// <summary>
    /// Gives the goal the premise <c>body = body</c>, so that each split of the goal shows which branch of the body it is in.
    /// </summary>
    private Metavariable Watching(Metavariable goal, Neutral call, bool unfolds)
    {
        var body = call.UnfoldStuck()!;
        var type = unfolds
            ? Substitution.Apply(goal.Context, goal.Type, (_, part) => new ValueComparer().Equals(part, call) ? body : null)
            : goal.Type;
        var premise = proofs.Equation(goal.Context.TypeOf(call), body, body);
        var watching = prover.NewGoal(goal, goal.Scope, Proofs.Implication(goal.Context, premise, type));
        prover.Solve(goal, watching.Value.Apply(proofs.Reflexivity(premise)));
        return watching;
    }

    private Metavariable[]? Follow(Metavariable goal)
    {
        Budget.GuardStack();
        var body = Watched(goal).Force();
        var branches = body is Neutral { Head: Selection { Match.Arms: not [] } match }
            ? new MatchSplitting(prover, goal, match).Run()
            : Proofs.AsConditional(body) is not null ? new Splitting(prover).Conditional(goal, body)
            : [goal];
        return branches is null || (branches is [var same] && same == goal) ? branches
            : branches.Select(Follow).ToList() is var leaves && leaves.Contains(null) ? null
            : [.. leaves.SelectMany(leaf => leaf!)];
    }

    private Branch Finish(
        Metavariable leaf, string name, int depth, List<Local> moved, (Definition Function, int[] Varying) recursion)
    {
        var (pi, calls) = ((Value.Pi)leaf.Type.Force(), new List<Value>());
        var tested = leaf.Scope.Hypotheses.Where(local => local.Variable.Level >= depth).Select(local => local.Type);
        foreach (var part in recursion.Varying is [] ? [] : tested.Append(Watched(leaf)))
        {
            while (Substitution.Find(leaf.Context, part, IsNew) is { } next)
            {
                calls.Add(next);
            }
        }

        var goal = prover.NewGoal(leaf, leaf.Scope, pi.Instantiate(pi.Fresh()));
        goal.Name = name;
        prover.Solve(leaf, Proofs.Lambda(leaf.Context.Bind(pi.Binder, pi.Domain), goal.Value));
        foreach (var call in calls.OrderBy(Depth))
        {
            var hypothesis =
                goal.Scope.Find(Self)!.Value.Apply([.. recursion.Varying.Select(index => ((Neutral)call).Arguments()[index])]);
            var term = prover.Elaborator.Blame.NoteCall(goal.Scope.Quote(hypothesis), prover.Span);
            goal = hypotheses.Assert(goal, null, new(term, goal.Context.TypeOf(hypothesis)), "ih");
        }

        var fields = goal.Scope.Hypotheses.Where(local => local.Variable.Level >= depth).Select(local => (local.Value, true));
        return new(name, hypotheses.Reintroduce(goal, moved), [.. fields], value => value);

        bool IsNew(Value part) => IsCall(part, recursion.Function) && !calls.Contains(part, new ValueComparer());

        // A call among the arguments of another comes before it.
        int Depth(Value call) =>
            ((Neutral)call).Arguments().Count(argument => argument.Mentions(head => head.HeadConstant == recursion.Function));
    }
}
