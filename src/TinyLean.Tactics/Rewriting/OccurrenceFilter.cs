using System.Numerics;

namespace TinyLean.Tactics.Rewriting;

/// <summary>
/// Which occurrences of a pattern to take, counted from one: <c>occs := .pos [1, 3]</c>, <c>.neg [2]</c> or just <c>[1, 3]</c>.
/// </summary>
internal sealed record OccurrenceFilter(BigInteger[] Numbers, bool AreExcluded)
{
    /// <summary>Null if all are to be taken.</summary>
    public static OccurrenceFilter? Of(TacticOption[] options)
    {
        if (Array.Find(options, option => option.Name.Text == "occs")?.Value is not { } value)
        {
            return null;
        }

        var parts = Parts(value).ToList();
        return parts.OfType<Numeral>().Select(numeral => numeral.Value).ToArray() is [_, ..] numbers
            ? new(numbers, parts.Exists(part => part is Word { Text: "neg" }))
            : null;

        static IEnumerable<Node> Parts(Node node) => node.Subnodes().OfType<Node>().SelectMany(Parts).Prepend(node);
    }

    /// <summary>Puts the pattern back wherever the innermost variable stands for an occurrence that is not taken.</summary>
    public Term Apply(Context inner, Term body, Value pattern)
    {
        var count = 0;
        return inner.Quote(Substitution.Apply(inner, body.Evaluate(inner), (_, part) =>
            part == inner.Variable && Numbers.Contains(++count) == AreExcluded ? pattern : null));
    }
}
