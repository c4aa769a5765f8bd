using System.Numerics;

namespace TinyLean.Tactics.Simp;

/// <summary>
/// The outline of a rule's left side: its heads, to a small depth, with null wherever anything might match. Rules are filed
/// under the outermost head, and the rest turns most terms away before unification has to look at them.
/// </summary>
internal sealed record Pattern(object Head, Pattern?[] Arguments)
{
    /// <summary>The key of the rules whose left side may be anything.</summary>
    public const string AnyKey = "*";

    private const int Depth = 4;

    private sealed record Number(BigInteger Offset, bool IsClosed);

    public string Key => KeyOf(Head);

    public static string KeyOf(Value unabbreviated) => KeyOf(HeadOf(unabbreviated));

    /// <summary>The outline of a value in which the variables of no context stand for anything.</summary>
    public static Pattern? Of(Value value, int depth = 0)
    {
        value = Unfolding.Unabbreviated(value);
        var isUnknown = value is Neutral { Head: Unknown or Variable { Level: < 0 } };
        var mayReduce = value is Value.Lambda or Neutral { Head: Selection or Projected };
        if (depth > Depth || isUnknown || (depth > 0 && mayReduce))
        {
            return null;
        }

        if (depth > 0 && Naturals.View(value) is var (rest, offset) && (rest is null || offset > 0))
        {
            return new(new Number(offset, rest is null), []);
        }

        var arguments = new List<Pattern?>();
        for (var current = value; current is Applied applied; current = applied.Function)
        {
            var isIgnored = Typing.TypeOf(applied.Function)?.WeakHead() is not Value.Pi pi
                || pi.Binder.Kind is BinderKind.Instance or BinderKind.Irrelevant || Typing.IsProposition(pi.Domain);
            arguments.Insert(0, isIgnored ? null : Of(applied.Argument, depth + 1));
        }

        return value is Value.Pi arrow
            ? new(HeadOf(value), [Of(arrow.Domain, depth + 1), Of(arrow.Instantiate(arrow.Fresh()), depth + 1)])
            : new(HeadOf(value), [.. arguments]);
    }

    /// <summary>False only if the value cannot match.</summary>
    public bool Admits(Value value)
    {
        value = Unfolding.Unabbreviated(value);
        if (Head is Number number)
        {
            var (rest, offset) = Naturals.View(value);
            return number.IsClosed ? rest is null && offset == number.Offset : offset >= number.Offset;
        }

        if (!Head.Equals(HeadOf(value)))
        {
            return value is Value.Literal && Head is Constant { Name: Known.OfNatOfNat };
        }

        if (value is Value.Pi pi)
        {
            return Arguments[0]?.Admits(pi.Domain) != false && Arguments[1]?.Admits(pi.Instantiate(pi.Fresh())) != false;
        }

        var isAdmitted = ((value as Neutral)?.ArgumentCount ?? 0) == Arguments.Length;
        for (; isAdmitted && value is Applied applied; value = applied.Function)
        {
            isAdmitted = Arguments[applied.ArgumentCount - 1]?.Admits(applied.Argument) != false;
        }

        return isAdmitted;
    }

    private static string KeyOf(object head) => (head as Constant)?.Name ?? head as string ?? "(variable)";

    private static object HeadOf(Value value) => value switch
    {
        Neutral { Head: Reference reference } => reference.Constant,
        Neutral { Head: Variable variable } => variable,
        Value.Pi => "∀",
        _ => "(other)",
    };
}
