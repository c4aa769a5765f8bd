namespace TinyLean.Meta.Unification;

/// <summary>Which side of an equation to unfold, as far as a transparency allows.</summary>
/// <param name="keepsMethods">See <see cref="Unifier.KeepsMethods"/>.</param>
internal readonly struct UnfoldingRules(Transparency transparency, bool keepsMethods)
{
    /// <summary>Unfolds the higher side if it may, and otherwise the other.</summary>
    public bool Unfold(ref Value left, ref Value right)
    {
        if (transparency is Transparency.All && (UnfoldAgainstData(ref left, right) || UnfoldAgainstData(ref right, left)))
        {
            return true;
        }

        if (transparency is Transparency.All && !IsIrreducible(left) && !IsIrreducible(right))
        {
            return Conversion.Unfold(ref left, ref right);
        }

        return left.Height() >= right.Height() ? Step(ref left) || Step(ref right) : Step(ref right) || Step(ref left);
    }

    /// <summary>No folded form can equal a constructor, so there is nothing to try between the steps. Numbers cancel on the way.</summary>
    private static bool UnfoldAgainstData(ref Value value, Value other)
    {
        var start = value;
        if (other.HeadConstant is Constructor { Inductive: { IsNatural: false, HasEta: false, Sort.IsNeverZero: true } })
        {
            while (value is Neutral { Head: not Unknown } neutral && !IsIrreducible(neutral) && neutral.StepInPassing() is { } next)
            {
                value = next;
            }
        }

        return value != start;
    }

    private bool Step(ref Value value)
    {
        if (value is not Neutral neutral || !Allows(neutral) || neutral.Step() is not { } next)
        {
            return false;
        }

        value = next;
        return true;
    }

    private bool Allows(Neutral neutral) => transparency switch
    {
        Transparency.None => neutral.Head is Variable,
        Transparency.All => !IsIrreducible(neutral),
        _ when keepsMethods && IsMethod(neutral) => neutral.ReducibleHead() is Value.Literal,
        _ => !neutral.HasRegularHead,
    };

    private static bool IsIrreducible(Value value) => value.HeadConstant?.Annotation is Traits { IsIrreducible: true };

    private static bool IsMethod(Neutral neutral) => neutral.HeadConstant?.Traits.Projects?.Structure.Traits.IsClass == true;
}
