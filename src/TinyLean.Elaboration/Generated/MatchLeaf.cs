namespace TinyLean.Elaboration.Generated;

/// <summary>
/// One leaf of a match, as a statement can quantify over it. The kernel refines variables in place; here each that is refined gives
/// way to its value, and the others are copied.
/// </summary>
internal sealed class MatchLeaf : Readback
{
    private readonly Dictionary<Variable, Variable?> copies = [];

    private MatchLeaf(Context outer, Context inner, CaseTree.Leaf tree, Value[] slots)
    {
        (Context, Tree, Slots) = (outer, tree, slots);
        Array.ForEach(inner.Variables(outer.Depth), Copy);

        void Copy(Neutral head)
        {
            if (head is Variable { Refinement: null } variable && variable.Level >= outer.Depth && inner.Contains(variable) && copies.TryAdd(variable, null))
            {
                variable.Type.ForEachHead(Copy);
                var name = variable.Name == "_" ? "a" : variable.Name;
                Context = Context.Bind(new(name, variable.Binder.IsIrrelevant ? BinderKind.Irrelevant : BinderKind.Explicit), Move(variable.Type));
                copies[variable] = Context.Variable;
                Originals.Add(variable);
            }
        }
    }

    /// <summary>The outer context, and the copies.</summary>
    public Context Context { get; private set; }

    public List<Variable> Originals { get; } = [];

    public CaseTree.Leaf Tree { get; }

    public Value[] Slots { get; }

    /// <summary>
    /// Visits each leaf while its refinements are in force, and gives the tree with the leaves that the visits give. Null if the match
    /// splits anything but the variables beyond the outer context.
    /// </summary>
    public static CaseTree? Map(Context outer, Context inner, CaseTree tree, Value[] slots, Func<MatchLeaf, CaseTree> visit)
    {
        var refinements = new Refinements(variable => variable.Level >= outer.Depth);
        return Walk(inner, tree, slots);

        CaseTree? Walk(Context context, CaseTree current, Value[] values)
        {
            if (current is CaseTree.Leaf leaf)
            {
                return visit(new(outer, context, leaf, values));
            }

            if (current is not CaseTree.Split split || values[split.Slot] is not Variable scrutinee || Family.Of(scrutinee.Type) is not { } family)
            {
                return null;
            }

            var branches = Array.ConvertAll(split.Type.Constructors, constructor =>
            {
                var (fields, mark) = (context, refinements.Mark);
                var isSolved = refinements.Split(ref fields, scrutinee, family, constructor) is UnificationResult.Solved;
                var result = isSolved && split.Branches[constructor.Index] is { } branch
                    ? Walk(fields, branch, [.. values, .. fields.Variables(context.Depth)])
                    : null;
                refinements.Undo(mark);
                return result;
            });
            return branches.Zip(split.Branches).All(pair => pair.First is null == pair.Second is null)
                ? new CaseTree.Split(split.Slot, split.Type, branches)
                : null;
        }
    }

    public Value Move(Value value) => Quote(Context, value).Evaluate(Context);

    protected override Term QuoteHead(Context context, Neutral head) => head switch
    {
        Variable { Refinement: { } value } => Quote(context, value),
        Variable variable when copies.GetValueOrDefault(variable) is { } copy => context[copy],
        _ => base.QuoteHead(context, head),
    };
}
