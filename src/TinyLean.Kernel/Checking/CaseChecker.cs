namespace TinyLean.Kernel.Checking;

/// <summary>
/// The typing rule of a match. The motive's binders become variables that the tree may refine; every constructor needs a
/// branch unless its indices rule it out; and at each leaf the arm must have the motive's result type, as refined so far.
/// </summary>
internal sealed class CaseChecker(TypeChecker checker, Context outer, Term.Match match)
{
    private readonly Refinements refinements = new(variable => variable.Level >= outer.Depth);
    private readonly bool[] armIsUsed = new bool[match.Arms.Length];
    private Value[] armTypes = [];
    private Value goal = ErrorValue.Instance;

    public Value Infer()
    {
        var context = outer;
        var result = goal = checker.CheckAnnotation(outer, match.Motive);
        foreach (var discriminant in match.Discriminants)
        {
            if (goal is not Value.Pi generic || result is not Value.Pi actual)
            {
                throw new Rejection(Fault.BadCaseTree, "the motive has fewer binders than there are discriminants");
            }

            checker.CheckArgument(outer, discriminant, actual.Domain, generic.Binder.IsIrrelevant);
            result = actual.Instantiate(discriminant.Evaluate(outer));
            context = context.Bind(generic.Binder, generic.Domain);
            goal = generic.Instantiate(context.Variable);
        }

        armTypes = Array.ConvertAll(match.Arms, arm => checker.Infer(outer, arm));
        Check(context, match.Tree);
        Rejection.Unless(Array.TrueForAll(armIsUsed, used => used), Fault.BadCaseTree, "an arm is never reached");
        return result;
    }

    private void Check(Context context, CaseTree tree)
    {
        Budget.Spend();
        switch (tree)
        {
            case CaseTree.Split split:
                CheckSplit(context, split);
                break;
            case CaseTree.Test test:
                CheckTest(context, test);
                break;
            case CaseTree.Leaf leaf:
                CheckLeaf(context, leaf);
                break;
            default:
                throw new Rejection(Fault.MissingCase, "a test of a literal lacks a branch");
        }
    }

    private void CheckTest(Context context, CaseTree.Test test)
    {
        var scrutinee = Relevant(Slot(context, test.Slot));
        if (Family.Of(scrutinee.Type)?.Inductive is not { IsNatural: true } natural || test.Number.Sign < 0)
        {
            throw new Rejection(Fault.BadCaseTree, "a literal is tested against no number");
        }

        var mark = refinements.Mark;
        refinements.Learn(scrutinee, new Value.Literal(natural, test.Number));
        Check(context, test.Equal);
        refinements.Undo(mark);
        Check(context, test.Otherwise);
    }

    private void CheckSplit(Context context, CaseTree.Split split)
    {
        var scrutinee = Relevant(Slot(context, split.Slot));
        if (Family.Of(scrutinee.Type) is not { } family || family.Inductive != split.Type
            || !split.Type.IsAdmitted || split.Branches.Length != split.Type.Constructors.Length)
        {
            throw new Rejection(Fault.BadCaseTree, "a split does not fit the type of its scrutinee");
        }

        checker.Use(split.Type);
        Rejection.Unless(
            !split.HasLeaf || MayEliminate(family, goal),
            Fault.PropElimination,
            $"a proof of '{split.Type.Name}' can be taken apart only to prove a proposition");
        foreach (var (constructor, branch) in split.Type.Constructors.Zip(split.Branches))
        {
            var inner = context;
            var mark = refinements.Mark;
            switch (refinements.Split(ref inner, scrutinee, family, constructor), branch)
            {
                case (UnificationResult.Solved, not null):
                    Check(inner, branch);
                    break;
                case (UnificationResult.Impossible, null):
                    break;
                case (UnificationResult.Impossible, _):
                    throw new Rejection(Fault.ImpossibleCase, $"the case '{constructor.Name}' is impossible");
                case (_, null):
                    throw new Rejection(Fault.MissingCase, $"the case '{constructor.Name}' is missing");
                default:
                    throw new Rejection(Fault.StuckIndices, $"the indices of '{constructor.Name}' cannot be unified");
            }

            refinements.Undo(mark);
        }
    }

    public static bool MayEliminate(Family family, Value goal) =>
        family.Inductive.EliminatesToData || family.Sort.IsNeverZero || Typing.IsProposition(goal);

    private void CheckLeaf(Context context, CaseTree.Leaf leaf)
    {
        Rejection.Unless((uint)leaf.Arm < (uint)armTypes.Length, Fault.BadCaseTree, "a leaf names no arm");
        armIsUsed[leaf.Arm] = true;
        var type = armTypes[leaf.Arm];
        foreach (var slot in leaf.Slots)
        {
            var argument = Slot(context, slot);
            var pi = type.WeakHead() as Value.Pi ?? throw new Rejection(Fault.NotAFunction, "an arm takes too few arguments");
            checker.Require(context, pi.Domain, (pi.Binder.IsIrrelevant ? argument : Relevant(argument)).Type);
            type = pi.Instantiate(argument);
        }

        checker.Require(context, goal, type);
    }

    /// <summary>An irrelevant discriminant may be refined by what other splits find, but its own value is never read.</summary>
    private static Variable Relevant(Variable slot) => slot.Binder.IsIrrelevant
        ? throw new Rejection(Fault.IrrelevantUse, $"'{slot.Name}' is irrelevant, so a match may not depend on it")
        : slot;

    private Variable Slot(Context context, int slot) => (uint)slot < (uint)(context.Depth - outer.Depth)
        ? context.Prefix(outer.Depth + slot + 1).Variable
        : throw new Rejection(Fault.BadCaseTree, "a case tree names no slot");
}
