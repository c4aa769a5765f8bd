namespace TinyLean.Elaboration.Terms;

/// <summary>A context, up to equality of its terms. Equal ones are one object.</summary>
internal sealed record ContextKey(ContextKey? Outer, Term Type, Term? Definition)
{
    private readonly int hash = HashCode.Combine(Outer, TermComparer.Instance.GetHashCode(Type));

    public bool Equals(ContextKey? other) => other is not null && hash == other.hash && ReferenceEquals(Outer, other.Outer)
        && TermComparer.Instance.Equals(Type, other.Type) && TermComparer.Instance.Equals(Definition, other.Definition);

    public override int GetHashCode() => hash;
}

/// <summary>All that a tactic's work depends on, besides the environment.</summary>
/// <param name="Goal">The goal's context, with the goal as one more variable.</param>
/// <param name="Names">A digest of the names in scope.</param>
internal sealed record StepKey(string Tactic, ContextKey Goal, int Names, CommandScope Scope, int AddedEntries);

/// <param name="Proof">A finished term of the goal's context.</param>
/// <param name="Facts">What the tactic found out about the terms in it, which hold while it stays at this span.</param>
internal sealed record ProvedStep(Term Proof, Span Span, Fact[] Facts);

/// <summary>
/// The goals that automatic tactics have closed in one version of a declaration, and in the version before it. So a keystroke in a
/// long proof does not run them all again. The kernel checks a proof that is reused like any other.
/// </summary>
internal sealed class ProofCache(ProofCache? previous)
{
    private ProofCache? previous = previous;
    private Dictionary<StepKey, ProvedStep>? steps;
    private HashSet<ContextKey>? contexts;
    private Dictionary<Context, ContextKey>? keys;

    public bool IsEmpty => steps is null;

    /// <summary>How many proofs it has taken over from the version before.</summary>
    public int ReusedCount { get; private set; }

    /// <param name="finish">Puts in the solutions of a term's unknowns, and gives null if any has none.</param>
    public ContextKey? KeyOf(Context context, Term goal, Func<Term, Term?> finish)
    {
        var (key, unknown) = (default(ContextKey), new Stack<Context>());
        for (keys ??= []; context.Depth > 0 && !keys.TryGetValue(context, out key); context = context.Parent)
        {
            unknown.Push(context);
        }

        foreach (var entry in unknown)
        {
            var definition = entry.DefinedAs is { } value ? finish(value) : null;
            if (finish(entry.Parent.Quote(entry.Variable.Type)) is not { } type || definition is null != entry.DefinedAs is null)
            {
                return null;
            }

            keys[entry] = key = Intern(new(key, type, definition));
        }

        return finish(goal) is { } statement ? Intern(new(key, statement, null)) : null;
    }

    public ProvedStep? Find(StepKey key, Span span)
    {
        if ((steps?.GetValueOrDefault(key) ?? previous?.steps?.GetValueOrDefault(key)) is not { } step || (step.Facts is not [] && step.Span != span))
        {
            return null;
        }

        ReusedCount += (steps ??= []).TryAdd(key, step) ? 1 : 0;
        return step;
    }

    public void Add(StepKey key, ProvedStep step) => (steps ??= [])[key] = step;

    /// <summary>Lets go of the version before, and gives <see cref="ReusedCount"/>.</summary>
    public int Finish()
    {
        (previous, keys) = (null, null);
        return ReusedCount;
    }

    private ContextKey Intern(ContextKey key)
    {
        contexts ??= [];
        if (!contexts.TryGetValue(key, out var known) && previous?.contexts?.TryGetValue(key, out known) != true)
        {
            known = key;
        }

        contexts.Add(known!);
        return known!;
    }
}
