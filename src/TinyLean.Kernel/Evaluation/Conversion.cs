namespace TinyLean.Kernel.Evaluation;

/// <summary>
/// Definitional equality of two values of one type. It is untyped and compares folded forms first; it unfolds the higher
/// side on a mismatch, and looks at types (for proof irrelevance and unit-like eta) only when nothing else is left.
/// </summary>
/// <param name="onUniverseLapse">If given, levels that differ between two <c>Type</c>s are reported here and let pass.</param>
internal sealed class Conversion(Action? onUniverseLapse = null)
{
    public bool Equal(Value left, Value right)
    {
        // The applications whose last arguments the loop went on to compare. If one is a proof, a mismatch below it is none.
        List<Applied>? enclosing = null;
        while (left != right)
        {
            Budget.Spend();
            if (left is Value.Lambda || right is Value.Lambda)
            {
                var variable = (left as Value.Lambda ?? (Value.Lambda)right).Fresh();
                (left, right) = (left.Apply(variable), right.Apply(variable));
            }
            else if (left is Neutral { Head: Reference { Constant: Definition } or Variable { Definition: not null } }
                && AreIdentical(left, right))
            {
                return true;
            }
            else if (left is Text leftText && right is Text rightText)
            {
                return leftText.Content == rightText.Content || IsInsideIgnored(enclosing);
            }
            else if (Unfold(ref left, ref right))
            {
                continue;
            }
            else if (left is Applied first && right is Applied second && SpinesEqual(first.Function, second.Function))
            {
                if (first.Argument == second.Argument)
                {
                    return true;
                }

                if (enclosing is not [.., var last] || last.Function != first.Function)
                {
                    (enclosing ??= []).Add(first);
                }

                (left, right) = (first.Argument, second.Argument);
            }
            else
            {
                return StuckEqual(left, right) || IsIrrelevant(left) || IsIrrelevant(right) || IsInsideIgnored(enclosing);
            }
        }

        return true;
    }

    /// <summary>Unfolds the higher side, or both if they are level, or whichever can be unfolded.</summary>
    public static bool Unfold(ref Value left, ref Value right)
    {
        var order = left.Height().CompareTo(right.Height());
        return order switch
        {
            0 => Step(ref left) | Step(ref right),
            > 0 => Step(ref left) || Step(ref right),
            _ => Step(ref right) || Step(ref left),
        };

        static bool Step(ref Value value)
        {
            var next = (value as Neutral)?.StepInPassing();
            value = next ?? value;
            return next is not null;
        }
    }

    /// <summary>Equality of the folded forms. It is quick, and failure proves nothing.</summary>
    private bool AreIdentical(Value left, Value right)
    {
        while (left != right)
        {
            Budget.Spend();
            switch (left, right)
            {
                case (Applied first, Applied second) when first.ArgumentCount == second.ArgumentCount
                    && AreIdentical(first.Function, second.Function):

                    (left, right) = (first.Argument, second.Argument);
                    break;
                case (Reference first, Reference second):
                    return first.Constant == second.Constant && LevelsEqual(first, second);
                case (Value.Closure first, Value.Closure second) when first.GetType() == second.GetType()
                    && first.Binder.IsIrrelevant == second.Binder.IsIrrelevant
                    && (first is Value.Lambda || AreIdentical(first.Domain, second.Domain)):
                    var variable = first.Fresh();
                    (left, right) = (first.Instantiate(variable), second.Instantiate(variable));
                    break;
                case (Value.Sort first, Value.Sort second):
                    return LevelOrder.AreEqual(first.Level, second.Level);
                case (Value.Literal first, Value.Literal second):
                    return first.Number == second.Number;
                case (Text first, Text second):
                    return first.Content == second.Content;
                default:
                    return false;
            }
        }

        return true;
    }

    private bool StuckEqual(Value left, Value right)
    {
        switch (left, right)
        {
            case (Value.Sort first, Value.Sort second):
                return LevelOrder.AreEqual(first.Level, second.Level)
                    || (first.Level.IsNeverZero && second.Level.IsNeverZero && Lapse());
            case (Value.Pi first, Value.Pi second):
                var variable = first.Fresh();
                return first.Binder.IsIrrelevant == second.Binder.IsIrrelevant
                    && Equal(first.Domain, second.Domain)
                    && Equal(first.Instantiate(variable), second.Instantiate(variable));
            case (Value.Literal first, Value.Literal second):
                return first.Number == second.Number;
            case (Value.Literal first, _):
                return Arithmetic.Compare(right, first.Number) == true;
            case (_, Value.Literal second):
                return Arithmetic.Compare(left, second.Number) == true;
            case (Neutral first, Neutral second):
                return (first is not Applied && SpinesEqual(first, second))
                    || EqualByEta(first, second) || EqualByEta(second, first)
                    || EqualByEquation(first, second) || EqualByEquation(second, first);
            default:
                return false;
        }
    }

    private bool SpinesEqual(Neutral left, Neutral right)
    {
        Budget.Spend();
        return left == right || (left, right) switch
        {
            (Applied first, Applied second) => first.ArgumentCount == second.ArgumentCount
                && SpinesEqual(first.Function, second.Function)
                && (IsConstructorParameter(first) || Equal(first.Argument, second.Argument) || DifferIrrelevantly(first, second)),
            (Reference first, Reference second) => first.Constant == second.Constant
                && (LevelsEqual(first, second) || (onUniverseLapse is not null && Equal(first.Type, second.Type) && Lapse())),
            (Projected first, Projected second) => first.Structure == second.Structure && first.Field == second.Field
                && (first.Target == second.Target
                    || (HaveOneType(first.Target, second.Target) && Equal(first.Target, second.Target))),
            (Selection first, Selection second) => first.SameShape(second) && SignaturesEqual(first, second)
                && Enumerable.Range(0, first.Match.Arms.Length).All(arm => Equal(first.Arm(arm), second.Arm(arm))),
            _ => false,
        };
    }

    /// <summary>An irrelevant argument may decide the types of later ones, which must not be compared at two types.</summary>
    private bool DifferIrrelevantly(Applied left, Applied right) => Typing.IgnoresArgument(left) && HaveOneType(left, right);

    public bool HaveOneType(Value left, Value right) =>
        Typing.TypeOf(left) is { } first && Typing.TypeOf(right) is { } second && Equal(first, second);

    /// <summary>Nothing makes two matches in head position agree in the types of their discriminants or results.</summary>
    private bool SignaturesEqual(Selection left, Selection right)
    {
        var (leftMotive, rightMotive) = (left.Motive, right.Motive);
        foreach (var (first, second) in left.Discriminants.Zip(right.Discriminants))
        {
            if (leftMotive is not Value.Pi leftPi || rightMotive is not Value.Pi rightPi
                || !Equal(leftPi.Domain, rightPi.Domain) || !Equal(first, second))
            {
                return false;
            }

            (leftMotive, rightMotive) = (leftPi.Instantiate(first), rightPi.Instantiate(second));
        }

        return Equal(leftMotive, rightMotive);
    }

    private bool EqualByEta(Neutral constructed, Neutral other) =>
        constructed.AsConstructor(out var fields) is { Inductive: { HasEta: true } structure }
        && other.AsConstructor(out _) is null
        && fields.Index().All(field => Equal(field.Item, new Projected(structure, field.Index, other)));

    /// <summary>Only a match can equal the body of a stuck call, and the match gets smaller each time, so this ends.</summary>
    private bool EqualByEquation(Neutral call, Neutral other) =>
        other.Head is Selection && call.UnfoldStuck() is { } body && Equal(body, other);

    private static bool LevelsEqual(Reference left, Reference right)
    {
        for (var index = 0; index < left.Levels.Length; index++)
        {
            if (!LevelOrder.AreEqual(left.Levels[index], right.Levels[index]))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>The type that both sides share already determines such an argument.</summary>
    private static bool IsConstructorParameter(Applied applied) =>
        applied.Head is Reference { Constant: Constructor constructor }
        && applied.ArgumentCount <= constructor.Inductive.ParameterCount;

    private static bool IsIrrelevant(Value value) => value is Neutral && Typing.HasOneValueAtMost(Typing.TypeOf(value));

    private static bool IsInsideIgnored(List<Applied>? enclosing) =>
        enclosing?.Exists(applied => IsIrrelevant(applied) || Typing.IgnoresArgument(applied)) == true;

    private bool Lapse()
    {
        onUniverseLapse?.Invoke();
        return onUniverseLapse is not null;
    }
}
