using System.Globalization;
using System.Numerics;

namespace TinyLean.Meta.Indexing;

/// <summary>
/// How lemmas' patterns and the terms that they may match are read for a discrimination tree: with abbreviations unfolded, and
/// with every way of writing a number alike.
/// </summary>
internal static class Skeletons
{
    private const int Depth = 4;

    private static readonly Skeleton Other = new(new("(other)", 0), []);
    private static readonly Skeleton Successor = new(new("(successor)", 0), []);
    private static readonly Skeleton Numeral = new(new(Known.OfNatOfNat, 3), [null, null, null]);

    /// <summary>The path of a pattern, in which unknowns and the variables of no context stand for anything.</summary>
    public static Label[] PathOf(Value pattern) => Flatten(pattern, OfPattern);

    /// <summary>The labels of a term in prefix order, up to the last that is no wildcard.</summary>
    /// <param name="read">Gives the skeleton of a part at a depth, or null for a wildcard.</param>
    public static Label[] Flatten(Value term, Func<Value, int, Skeleton?> read)
    {
        var path = new List<Label>();
        Add(term, 0);
        return [.. path.GetRange(0, path.FindLastIndex(label => label != Label.Any) + 1)];

        void Add(Value? part, int depth)
        {
            var skeleton = part is null ? null : read(part, depth);
            path.Add(skeleton?.Label ?? Label.Any);
            Array.ForEach(skeleton?.Parts ?? [], inner => Add(inner, depth + 1));
        }
    }

    /// <summary>The entries of a table whose patterns may match a term, oldest first.</summary>
    public static List<LemmaEntry> Match(Globals globals, Table table, Value term, Reading? read = null) =>
        Whole(term.Unabbreviated()) is var skeleton
            ? globals.Match<LemmaEntry>(table, skeleton.Label.Name, [skeleton], read ?? OfPart)
            : [];

    /// <summary>The skeletons of a term and of each function that it applies, since a rule may rewrite one of those.</summary>
    public static Skeleton[] WithFunctions(Value term) => Whole(term.Unabbreviated()) is var whole && whole.Label.Name != "∀"
        ? [.. Enumerable.Range(0, whole.Parts.Length)
            .Select(count => new Skeleton(new(whole.Label.Name, count), whole.Parts[..count])), whole]
        : [whole];

    public static Skeleton[]? OfPart(Value term)
    {
        term = EtaReduced(term.Unabbreviated());
        if (term is Neutral { Head: Unknown })
        {
            return null;
        }

        return (Naturals.View(term), term is Value.Literal ? Numeral : Whole(term)) switch
        {
            ((null, { IsZero: true } zero), var written) => [written, Number(zero)],
            ((null, var number), var written) => [written, Number(number), Successor],
            ((_, { IsZero: false }), var written) => [written, Successor],
            (_, var written) => [written],
        };
    }

    private static Skeleton? OfPattern(Value pattern, int depth)
    {
        pattern = pattern.Unabbreviated();
        var mayReduce = depth > 0 && pattern is Value.Lambda or Neutral { Head: Selection or Projected };
        if (depth > Depth || mayReduce || pattern is Neutral { Head: Unknown or Variable { Level: < 0 } })
        {
            return null;
        }

        if (depth > 0 && Naturals.View(pattern) is var (rest, offset) && (rest is null || offset > 0))
        {
            return rest is null ? Number(offset) : Successor;
        }

        var skeleton = Whole(pattern);
        var type = pattern is Applied { Head: var head } ? Typing.TypeOf(head) : null;
        for (var index = 0; pattern is Applied && index < skeleton.Parts.Length; index++)
        {
            var pi = type?.WeakHead() as Value.Pi;
            type = pi?.Instantiate(skeleton.Parts[index]!);
            if (pi is null || pi.Binder.Kind is BinderKind.Instance or BinderKind.Irrelevant || Typing.IsProposition(pi.Domain))
            {
                skeleton.Parts[index] = null;
            }
        }

        return skeleton;
    }

    private static Skeleton Whole(Value term) => term switch
    {
        Neutral { Head: Reference head } call => new(new(head.Constant.Name, call.ArgumentCount), call.Arguments()),
        Neutral { Head: Variable head } call => new(new($"({head.Name})", call.ArgumentCount), call.Arguments()),
        Value.Pi pi => new(new("∀", 2), [pi.Domain, pi.Instantiate(pi.Fresh())]),
        Value.Literal literal => Number(literal.Number),
        _ => Other,
    };

    private static Skeleton Number(BigInteger number) =>
        new(new(((ulong)(number & ulong.MaxValue)).ToString(CultureInfo.InvariantCulture), 0), []);

    private static Value EtaReduced(Value term) =>
        term is Value.Lambda lambda && lambda.Fresh() is var bound
        && EtaReduced(lambda.Instantiate(bound).Force()) is Applied call && call.Argument.Force() == bound
        && !call.Function.Mentions(head => head == bound)
            ? call.Function
            : term;
}
