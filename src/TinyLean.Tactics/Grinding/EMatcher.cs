namespace TinyLean.Tactics.Grinding;

/// <summary>A general fact.</summary>
/// <param name="Origin">The constant or the node that it comes from.</param>
/// <param name="Use">Gives its proof and statement, at new universe levels.</param>
internal sealed record GeneralFact(object Origin, Func<(Value Proof, Value Statement)> Use, Direction Direction, int Generation);

/// <summary>
/// E-matching: instantiates a fact wherever one of its triggers matches a term of the graph, up to the equalities there.
/// </summary>
internal sealed class EMatcher(Prover prover, EGraph graph, Connectives connectives)
{
    private const int MostGenerations = 10;
    private const int MostMatches = 64;

    private readonly Metavariables metavariables = prover.Metavariables;
    private int firstUnknown;

    /// <summary>Adds the instances that are new, among the oldest nodes of the graph.</summary>
    public void Instantiate(GeneralFact fact, int nodeCount)
    {
        var (mark, found) = (metavariables.Now, new List<(Value?[] Arguments, int Generation)>());
        firstUnknown = mark.Count;
        var triggers =
            new Triggers(fact.Use().Statement, pi => metavariables.Fresh(graph.Scope, pi.Domain.Unmarked(), prover.Span).Value);
        triggers.Select(fact.Direction).ForEach(trigger => MatchAll(trigger, fact.Generation));
        metavariables.Undo(mark);
        foreach (var (arguments, generation) in found)
        {
            if (prover.Try(() => Apply(fact, arguments)) is { } instance)
            {
                connectives.Assume(instance, graph.Context.TypeOf(instance), generation + 1, isRewrite: fact.Origin is Constant);
            }
        }

        void MatchAll(Value[] patterns, int generation)
        {
            if (patterns is not [var first, .. var rest])
            {
                Value?[] arguments =
                    [.. triggers.Parameters.Select(
                        unknown => unknown.HasUnsolved ? null : Instantiation.Of(graph.Context, unknown))];
                var key =
                    string.Join(
                        ' ', arguments.Select(argument => argument is null
                            ? 0
                            : graph.Find(argument)?.Root.Number ?? new ValueComparer().GetHashCode(argument)));
                found.AddRange(graph.IsFirst((fact.Origin, key)) ? [(arguments, generation)] : []);
                return;
            }

            for (var index = 0; index < nodeCount && found.Count < MostMatches; index++)
            {
                var node = graph.Nodes[index];
                if (first is Applied call && graph.Canonical(call) is Applied canonical)
                {
                    MatchCall(canonical, node, generation, reached => MatchAll(rest, reached));
                }
                else if (node.Generation == 0)
                {
                    Match(first, node, generation, reached => MatchAll(rest, reached));
                }
            }
        }
    }

    /// <summary>
    /// Goes on with each way to match a pattern against a class, given the highest generation that it has used.
    /// </summary>
    private void Match(Value pattern, ENode node, int generation, Action<int> next)
    {
        Budget.Spend();
        pattern = graph.Canonical(pattern);
        if (!pattern.HasUnsolved && graph.Find(pattern) is { } known)
        {
            Tentatively(() => known.Root == node.Root, () => next(generation));
        }
        else if (Naturals.View(pattern) is ({ } rest, { IsZero: false } offset))
        {
            foreach (var (start, amount) in node.Root.Members.Select(member => Naturals.View(member.Term))
                .Where(view => view.Offset >= offset))
            {
                Match(rest, graph.Add(prover.Elaborator.Naturals.Plus(start, amount - offset), node.Generation), generation,
                    next);
            }
        }
        else if (pattern is Applied { Head: not Flexible } call && !Numerals.IsLiteral(call))
        {
            Array.ForEach(node.Root.Members, member => MatchCall(call, member, generation, next));
        }
        else
        {
            Tentatively(
                () => Unify(graph.Context.TypeOf(pattern), node.Type) && Unify(pattern, node.Term), () => next(generation));
        }
    }

    private void MatchCall(Applied pattern, ENode node, int generation, Action<int> next)
    {
        if (node.Term is not Applied call || node.Generation > MostGenerations || node.Children.Length != pattern.ArgumentCount
            || CongruenceClosure.HeadOf(call) != CongruenceClosure.HeadOf(pattern))
        {
            return;
        }

        var (patterns, arguments) = (pattern.Arguments(), call.Arguments());
        Tentatively(() => Unify(pattern.Head, call.Head), () => From(0, Math.Max(generation, node.Generation)));

        void From(int index, int reached)
        {
            if (index == patterns.Length)
            {
                next(reached);
            }
            else if (node.Children[index] is { } child)
            {
                Match(patterns[index], child, reached, further => From(index + 1, further));
            }
            else
            {
                Tentatively(() => Unify(patterns[index], arguments[index])
                    || Typing.IsProposition(graph.Context.TypeOf(arguments[index])), () => From(index + 1, reached));
            }
        }
    }

    private void Tentatively(Func<bool> holds, Action next)
    {
        var mark = metavariables.Now;
        if (holds())
        {
            next();
        }

        metavariables.Undo(mark);
    }

    private bool Unify(Value pattern, Value term) =>
        new Unifier(prover.Elaborator, Transparency.Reducible) { FrozenBelow = firstUnknown }.TryUnify(
            graph.Context, pattern, term, mayGuess: false);

    /// <summary>Applies a fact to what matching has found. Instances are sought, and premises stay as implications.</summary>
    private Value? Apply(GeneralFact fact, Value?[] arguments)
    {
        var (proof, statement) = fact.Use();
        var scope = graph.Scope;
        foreach (var found in arguments)
        {
            var pi = (Value.Pi)statement.Unabbreviated();
            var argument = found is not null && prover.Elaborator.TryUnify(scope, pi.Domain, scope.Context.TypeOf(found)) ? found
                : pi.Binder.Kind is BinderKind.Instance
                    ? InstanceSearch.Find(prover.Elaborator, scope, prover.Span, pi.Domain).Instance?.Evaluate(scope.Context)
                : Typing.IsProposition(pi.Domain) ? (scope = scope.Bind(Binder.Anonymous, pi.Domain)).Variable
                : null;
            if (argument is null)
            {
                return null;
            }

            (proof, statement) = (proof.Apply(argument), pi.Instantiate(argument));
        }

        var depth = graph.Context.Depth;
        var claim = Instantiation.Of(graph.Context, graph.Scope.Evaluate(scope.Context.Pis(depth, scope.Quote(statement))));
        return prover.Proofs.Apply(
            Known.GrindStated, claim, graph.Scope.Evaluate(scope.Context.Lambdas(depth, scope.Quote(proof))));
    }
}
