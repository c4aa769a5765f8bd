namespace TinyLean.Meta.Instances;

/// <summary>
/// Files and finds instances by the inductive types at the top of their types. No unfolding can change those, so an instance that
/// differs from the goal in one of them need not be tried.
/// </summary>
internal static class InstanceIndex
{
    /// <summary>Enough to reach the <c>Nat</c> in <c>Decidable (@Eq Nat a b)</c>.</summary>
    private const int Depth = 3;

    private static readonly Skeleton[] FunctionType = [new(new("∀", 0), [])];

    /// <summary>Does nothing if the constant's type is no class.</summary>
    public static void Add(
        Globals globals, Constant instance, Reach reach, int priority, bool isDefault = false, bool isRemoval = false)
    {
        var type = instance.Type.Evaluate(Context.Empty);
        if (InstanceSearch.ClassOf(type, unfoldsAll: true) is not { } owner)
        {
            return;
        }

        while (type.ReducibleHead() is Value.Pi pi)
        {
            type = pi.Instantiate(pi.Fresh());
        }

        var path = Skeletons.Flatten(type.ReducibleHead(), (part, depth) => depth >= Depth
            ? null
            : Rigid(Typing.SortOf(part) is { IsZero: true } ? part.WeakHead() : part.ReducibleHead())?[0]);
        var (section, space) = globals.Confine(reach);
        globals.Add(new InstanceEntry(owner.Name, path, () => instance)
        {
            Priority = priority,
            IsDefault = isDefault,
            IsRemoval = isRemoval,
            IsBroken = instance.Type.HasUnknowns,
            Section = section,
            ScopedTo = space,
        });
    }

    /// <summary>
    /// The global instances of a class that are in force and may fit a goal, in the order in which to try them.
    /// </summary>
    public static List<InstanceEntry> Candidates(Globals globals, Constant type, Value? goal, bool isDefault)
    {
        var entries = globals.Match<InstanceEntry>(Table.Instance, type.Name, goal is null ? null : OfGoal(goal), OfGoal);
        var (ordered, seen) = (new List<InstanceEntry>(), new HashSet<Constant>());
        for (var index = entries.Count - 1; index >= 0; index--)
        {
            var entry = entries[index];
            if (entry.IsDefault == isDefault && seen.Add(entry.Constant) && entry is { IsRemoval: false, IsBroken: false })
            {
                ordered.Insert(ordered.FindLastIndex(other => other.Priority >= entry.Priority) + 1, entry);
            }
        }

        return ordered;
    }

    /// <summary>
    /// Of a goal, only an abbreviation without arguments is unfolded, since any other could start a long computation.
    /// </summary>
    private static Skeleton[]? OfGoal(Value part) => Rigid(part.Force() is Reference name ? name.ReducibleHead() : part.Force());

    private static Skeleton[]? Rigid(Value type) => type switch
    {
        Neutral { HeadConstant: Inductive head } family => [new(new(head.Name, family.ArgumentCount), family.Arguments())],
        Value.Pi => FunctionType,
        _ => null,
    };
}
