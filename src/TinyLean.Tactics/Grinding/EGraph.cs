namespace TinyLean.Tactics.Grinding;

/// <summary>
/// Terms in classes that are known to be equal, with a proof forest (Nieuwenhuis and Oliveras, 2005) that says why. A proposition
/// is decided once it is in the class of <c>True</c> or <c>False</c>. Every change can be undone, for the next case of a split.
/// </summary>
internal sealed class EGraph
{
    private readonly Prover prover;
    private readonly Proofs proofs;
    private readonly Dictionary<Value, ENode> known = new(new ValueComparer());
    private readonly List<ENode> nodes = [];
    private readonly HashSet<object> done = [];
    private readonly Stack<Action> trail = [];

    public EGraph(Prover prover, Scope scope)
    {
        (this.prover, proofs, Scope) = (prover, prover.Proofs, scope);
        (True, False) = (Add(proofs.True, 0), Add(proofs.False, 0));
    }

    /// <summary>The goal's scope, and the variables and assumptions of the case in hand.</summary>
    public Scope Scope { get; set; }

    public Context Context => Scope.Context;

    public ENode True { get; }

    public ENode False { get; }

    public IReadOnlyList<ENode> Nodes => nodes;

    /// <summary>Grows with each new node and each merge.</summary>
    public int Changes { get; private set; }

    public bool IsInconsistent => True.Root == False.Root;

    /// <summary>The proof of <c>False</c> that an inconsistent graph holds.</summary>
    public Value Conflict => Evidence(False, True);

    public int Save() => trail.Count;

    public void Restore(int mark)
    {
        while (trail.Count > mark)
        {
            trail.Pop()();
        }
    }

    /// <summary>True the first time that it is asked about a key in the case in hand.</summary>
    public bool IsFirst(object key)
    {
        var isNew = done.Add(key);
        if (isNew)
        {
            trail.Push(() => done.Remove(key));
        }

        return isNew;
    }

    /// <summary>
    /// The one form of the ways to write a term that compute to the same at once, such as <c>n + 1 + 1</c> and <c>n + 2</c>.
    /// </summary>
    public Value Canonical(Value term)
    {
        term = term.Force().Unmarked().Unabbreviated();
        return Naturals.View(term) is var (rest, offset) && rest != term
            ? prover.Elaborator.Naturals.Plus(rest is null || !offset.IsZero ? rest : Canonical(rest), offset)
            : term;
    }

    public ENode? Find(Value term) => known.GetValueOrDefault(Canonical(term));

    public ENode Add(Value term, int generation)
    {
        Budget.GuardStack();
        term = Canonical(term);
        if (known.TryGetValue(term, out var node))
        {
            return node;
        }

        var children = Array.ConvertAll(ReplaceableParts(term), part => part is null ? null : Add(part, generation));
        nodes.Add(
            known[term] = node = new(nodes.Count, term, Context.TypeOf(term).Unmarked().ReducibleHead(), children, generation));
        Changes++;
        trail.Push(() =>
        {
            known.Remove(term);
            nodes.RemoveAt(nodes.Count - 1);
        });
        return node;
    }

    /// <summary>Adds what a node has been rewritten to, in its class.</summary>
    public ENode Merge(ENode node, Rewritten result, int generation)
    {
        var other = Add(result.Value, generation);
        Merge(node, other, result.Proof);
        return other;
    }

    /// <param name="proof">That the left equals the right, or null if they compute to the same.</param>
    public void Merge(ENode left, ENode right, Value? proof)
    {
        if (left.Root == right.Root || IsInconsistent)
        {
            return;
        }

        var isFlipped = left.Root.Members.Length > right.Root.Members.Length;
        var (small, large) = isFlipped ? (right, left) : (left, right);
        var (moved, kept, root) = (small.Root.Members, large.Root.Members, large.Root);
        var before = Array.ConvertAll(moved, member => (member, member.Root, member.Edge));
        trail.Push(() =>
        {
            root.Members = kept;
            Array.ForEach(before, old => (old.member.Root, old.member.Edge) = (old.Root, old.Edge));
        });

        // The path from the smaller class's node to the top of its tree is turned round, so that the new edge can leave from it.
        for (var (node, edge) = (small, (Target: large, Proof: proof, IsFlipped: isFlipped)); ;)
        {
            var next = node.Edge;
            node.Edge = edge;
            if (next is not var (target, reason, wasFlipped))
            {
                break;
            }

            (node, edge) = (target, (node, reason, !wasFlipped));
        }

        root.Members = [.. kept, .. moved];
        Array.ForEach(moved, member => member.Root = root);
        Changes++;
    }

    public bool? Truth(ENode node) => node.Root == True.Root ? true : node.Root == False.Root ? false : null;

    /// <param name="proof">Of the proposition if it holds, and otherwise of its negation.</param>
    public void Decide(ENode node, bool holds, Func<Value> proof)
    {
        if (Truth(node) != holds)
        {
            Merge(node, holds ? True : False,
                (holds ? proofs.ToTrue(node.Term, proof()) : proofs.ToFalse(node.Term, proof())).Proof);
        }
    }

    /// <summary>A proof of a decided proposition, or of its negation.</summary>
    public Value Evidence(ENode node) => Evidence(node, Truth(node) == true ? True : False);

    /// <summary>Rewrites a node to another of its class.</summary>
    public Rewritten Explain(ENode from, ENode to)
    {
        var (up, down) = (PathFrom(from), PathFrom(to));
        var meeting = up.First(down.Contains);
        var steps = up.TakeWhile(node => node != meeting).Select(node => Step(node, isBackward: false))
            .Concat(down.TakeWhile(node => node != meeting).Reverse().Select(node => Step(node, isBackward: true)));
        return steps.Aggregate(new Rewritten(from.Term), (sofar, step) => proofs.Chain(Context, from.Term, sofar, step));

        static List<ENode> PathFrom(ENode node) => node.Edge is { Target: var next } ? [node, .. PathFrom(next)] : [node];

        Rewritten Step(ENode node, bool isBackward)
        {
            var (target, proof, isFlipped) = node.Edge!.Value;
            var (start, end) = isBackward ? (target, node) : (node, target);
            return new(end.Term,
                proof is null || isFlipped == isBackward ? proof : proofs.Symmetry(node.Type, end.Term, start.Term, proof));
        }
    }

    /// <summary>
    /// Rewrites a node's children to others of their classes. Null if what depends on them cannot be carried along.
    /// </summary>
    public Rewritten? Replace(ENode node, ENode?[] children)
    {
        var (whole, match) = ((Neutral)node.Term, node.Term as Selection);
        var (parts, result) = (match is null ? whole.Arguments() : Unfolding.Parts(match), new Rewritten(whole));
        foreach (var (index, child) in children.Index().Where(entry => entry.Item != node.Children[entry.Index]))
        {
            var change = Explain(node.Children[index]!, child!);
            var step = match is null
                ? new Arguments(prover, Scope, whole.Head, parts).Rewrite(index, change)
                : proofs.Inside(Context, (inner, part) => Unfolding.Rebuild(inner, match, Arguments.Replaced(parts, index, part)),
                    parts[index], change);
            if (step is null)
            {
                return null;
            }

            (parts[index], result) = (change.Value, proofs.Chain(Context, whole, result, step.Value));
        }

        return result;
    }

    private Value Evidence(ENode node, ENode truth)
    {
        var reason = Explain(node, truth);
        return reason.Proof?.AsApplicationOf(truth == True ? Known.TacticEqTrue : Known.TacticEqFalse, 2) is [_, var direct]
            ? direct
            : truth == True ? proofs.FromTrue(node.Term, reason)
            : proofs.Over(node.Term, Known.EqMp, proofs.False, proofs.ProofOf(Value.Prop, reason));
    }

    /// <summary>The branches of a conditional or a match join the graph only once they are taken.</summary>
    private Value?[] ReplaceableParts(Value term)
    {
        if (term is Selection match)
        {
            return [.. match.Discriminants.Select((part, index) => Typing.IsProposition(Context.TypeOf(part))
                || Typing.Instantiate(match.Motive, match.Discriminants.AsSpan(0, index))
                    is not Value.Pi { Term.IsDependent: false } ? null : part)];
        }

        if (term is not Applied { Head: Reference or Variable } call || Proofs.AsConditional(term) is not null
            || Numerals.IsLiteral(term))
        {
            return [];
        }

        var (values, type) = (call.Arguments(), Context.TypeOf(call.Head));
        var (arguments, parts) = (new Arguments(prover, Scope, call.Head, values), new Value?[values.Length]);
        for (var index = 0; index < values.Length && type.WeakHead() is Value.Pi pi; type = pi.Instantiate(values[index++]))
        {
            var isFree = Congruences.IsOpen(pi)
                && arguments.Dependents(index)?.TrueForAll(later => Typing.IsProposition(Context.TypeOf(values[later]))) == true;
            parts[index] = isFree ? values[index] : null;
        }

        return parts;
    }
}
