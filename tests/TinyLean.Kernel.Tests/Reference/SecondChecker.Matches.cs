using static TinyLean.Kernel.Tests.Terms;

namespace TinyLean.Kernel.Tests;

/// <summary>The typing of a match.</summary>
internal sealed partial class SecondChecker
{
    private void CheckMatch(Term.Match match)
    {
        var (slots, goal) = (new List<Free>(), match.Motive);
        foreach (var _ in match.Discriminants)
        {
            slots.Add(new(AsPi(goal).Domain));
            goal = Applied(goal, slots[^1]);
        }

        CheckTree(match.Tree, [.. slots], goal, Array.ConvertAll(match.Arms, arm => TypeOf(arm, checks: true)));
    }

    private void CheckTree(CaseTree tree, Free[] slots, Term goal, Term[] arms)
    {
        switch (tree)
        {
            case CaseTree.Leaf leaf when leaf.Arm < arms.Length && leaf.Slots.All(slot => slot < slots.Length):
                Require(Equal(leaf.Slots.Aggregate(arms[leaf.Arm], (type, slot) => Applied(type, slots[slot], checks: true)), goal, null));
                break;
            case CaseTree.Test test when test.Slot < slots.Length && AsFamily(slots[test.Slot].Type) is ({ IsNatural: true } natural, _, _):
                InBranch(slots, () =>
                {
                    Unify([(slots[test.Slot], new Term.Literal(natural, test.Number))], slots);
                    CheckTree(test.Equal, slots, goal, arms);
                });
                CheckTree(test.Otherwise, slots, goal, arms);
                break;
            case CaseTree.Split split when split.Slot < slots.Length && AsFamily(slots[split.Slot].Type) is var (type, levels, arguments):
                Require(type == split.Type && split.Branches.Length == type.Constructors.Length);
                Require(!split.HasLeaf || type.EliminatesToData || IsNeverZero(SortOf(slots[split.Slot].Type)) || AreEqual(SortOf(goal), Level.Zero));
                foreach (var (constructor, branch) in type.Constructors.Zip(split.Branches))
                {
                    InBranch(slots, () => CheckBranch(new Term.Global(constructor, levels).Apply(arguments.AsSpan(0, type.ParameterCount)), constructor, branch));
                }

                break;

                void CheckBranch(Term value, Constructor constructor, CaseTree? branch)
                {
                    var inner = slots;
                    for (var field = 0; field < constructor.FieldCount; field++)
                    {
                        inner = [.. inner, new(AsPi(TypeOf(value)).Domain)];
                        value = value.Apply(inner[^1]);
                    }

                    var isPossible = Unify([.. arguments.Zip(AsFamily(TypeOf(value))!.Value.Arguments).Skip(type.ParameterCount)], inner) ?? throw new RefusedException();
                    isPossible = isPossible && (Solve(WeakHead(slots[split.Slot]), value, inner) || Unify([(slots[split.Slot], value)], inner) != false);
                    Require(isPossible == branch is not null);
                    if (branch is not null)
                    {
                        CheckTree(branch, inner, goal, arms);
                    }
                }

            default:
                throw new RefusedException();
        }
    }

    private static void InBranch(Free[] slots, Action check)
    {
        var before = Array.ConvertAll(slots, slot => slot.Definition);
        check();
        foreach (var (slot, value) in slots.Zip(before))
        {
            slot.Definition = value;
        }
    }

    private static bool Solve(Term candidate, Term value, Free[] slots)
    {
        if (candidate is not Free variable || !slots.Contains(variable) || DependsOn(value))
        {
            return false;
        }

        variable.Definition = value;
        return true;

        bool DependsOn(Term term) =>
            Mentions(term, variable) || slots.Any(other => other.Definition is null && Mentions(term, other) && DependsOn(other.Type));
    }

    /// <summary>True if the equations are solved, false if one is impossible, and null if they are stuck.</summary>
    private bool? Unify(List<(Term Left, Term Right)> equations, Free[] slots)
    {
        foreach (var (index, (left, right)) in equations.Index())
        {
            var (type, first, second) = (TypeOf(left), WeakHead(left), WeakHead(right));
            List<(Term, Term)> rest = [.. equations.Where((_, other) => other != index)];
            if (!Equal(type, TypeOf(right), null))
            {
                continue;
            }

            var isLater = Array.IndexOf(slots, first) > Array.IndexOf(slots, second);
            if (Equal(left, right, type) || (isLater && Solve(first, second, slots)) || Solve(second, first, slots) || Solve(first, second, slots))
            {
                return Unify(rest, slots);
            }

            if (IsNeverZero(SortOf(type)) && AsConstructor(first) is var (one, fields) && AsConstructor(second) is var (other, others))
            {
                return one != other || (first, second) is (Term.Literal, Term.Literal) ? false : Unify([.. fields.Zip(others), .. rest], slots);
            }

            if (IsInside(first, second) || IsInside(second, first))
            {
                return false;
            }
        }

        return equations is [] ? true : null;
    }

    private bool IsInside(Term part, Term whole) =>
        part is Free && whole is not Term.Literal && AsConstructor(whole) is var (_, fields) && IsNeverZero(SortOf(TypeOf(whole)))
        && fields.Select(WeakHead).Any(field => field == part || IsInside(part, field));
}
