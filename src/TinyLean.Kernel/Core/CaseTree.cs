using System.Numerics;

namespace TinyLean.Kernel.Core;

/// <summary>
/// How a match chooses its arm. A tree works on numbered slots: first the discriminants, then the fields that each split
/// on the way uncovers. It holds no terms, so no substitution ever has to enter it.
/// </summary>
internal abstract class CaseTree
{
    /// <summary>Whether any arm can be reached. A tree with no leaf is a refutation, and reveals nothing of a proof.</summary>
    public virtual bool HasLeaf => true;

    public abstract bool SameAs(CaseTree other);

    /// <summary>One branch for each constructor, or none where the indices rule that constructor out.</summary>
    public sealed class Split(int slot, Inductive type, CaseTree?[] branches) : CaseTree
    {
        public int Slot { get; } = slot;

        public Inductive Type { get; } = type;

        public CaseTree?[] Branches { get; } = branches;

        public override bool HasLeaf { get; } = Array.Exists(branches, branch => branch?.HasLeaf == true);

        public override bool SameAs(CaseTree other) =>
            other is Split split && Slot == split.Slot && Type == split.Type
            && Branches.Zip(split.Branches).All(pair =>
                pair is ({ } left, { } right) ? left.SameAs(right) : pair is (null, null));
    }

    /// <summary>Compares a natural number with a literal, which spares a chain of as many splits.</summary>
    public sealed class Test(int slot, BigInteger number, CaseTree equal, CaseTree otherwise) : CaseTree
    {
        public int Slot { get; } = slot;

        public BigInteger Number { get; } = number;

        public CaseTree Equal { get; } = equal;

        public CaseTree Otherwise { get; } = otherwise;

        public override bool SameAs(CaseTree other) =>
            other is Test test && Slot == test.Slot && Number == test.Number
            && Equal.SameAs(test.Equal) && Otherwise.SameAs(test.Otherwise);
    }

    /// <summary>Applies an arm to the values in these slots.</summary>
    public sealed class Leaf(int arm, int[] slots) : CaseTree
    {
        public int Arm { get; } = arm;

        public int[] Slots { get; } = slots;

        public override bool SameAs(CaseTree other) =>
            other is Leaf leaf && Arm == leaf.Arm && Slots.AsSpan().SequenceEqual(leaf.Slots);
    }
}
