using System.Text;

namespace TinyLean.Elaboration.Queries;

/// <summary>
/// Answers <c>#reduce</c>. Like Lean, it leaves types and proofs as they are, and writes closed numbers as literals.
/// </summary>
internal sealed class Normalizer : Readback
{
    public static Term Normalize(Scope scope, Value value) => new Normalizer().Quote(scope.Context, value);

    public override Term Quote(Context context, Value value)
    {
        if (Erasure.IsType(value) || Erasure.IsProof(value))
        {
            return Folded.Quote(context, value);
        }

        // Reduction comes first, with little fuel: it shares work between the elements of a list, and the machine does not.
        if (value is Neutral && Family.Of(Typing.TypeOf(value)) is { Inductive: { IsNatural: true } natural }
            && (Relevance.Ask(() => Arithmetic.NumberOf(value)) ?? Compute(value)?.Integer) is { } number)
        {
            return new Term.Literal(natural, number);
        }

        var reduced = value.WeakHead();
        if (reduced.AsConstructor(out var fields) is { } wrapper && wrapper.Is(Known.StringMk) && Spelled(fields[0]) is { } text)
        {
            return new Term.Text(wrapper.Inductive, text);
        }

        return reduced.AsConstructor(out _) is { Inductive: { IsNatural: true } type }
            && Arithmetic.NumberOf(reduced) is { } count
            ? new Term.Literal(type, count)
            : base.Quote(context, reduced);
    }

    /// <summary>The arms of a stuck match stay folded, since a recursive call in one could unfold for ever.</summary>
    protected override Term QuoteHead(Context context, Neutral head) =>
        head is Selection selection && Folded.Quote(context, head) is Term.Match match
        ? new Term.Match(
            match.Motive, Array.ConvertAll(selection.Discriminants, value => Quote(context, value)), match.Tree, match.Arms)
        : base.QuoteHead(context, head);

    /// <summary>The text of a closed list of characters.</summary>
    private static string? Spelled(Value characters)
    {
        var text = new StringBuilder();
        for (; characters.WeakHead().AsConstructor(out var cell) is not null; characters = cell[1])
        {
            if (cell is [])
            {
                return text.ToString();
            }

            if (cell[0].WeakHead().AsConstructor(out var code) is null || Arithmetic.NumberOf(code[0]) is not { } number
                || !Rune.TryCreate(int.CreateSaturating(number), out var rune))
            {
                return null;
            }

            text.Append(rune);
        }

        return null;
    }

    /// <summary>Runs a closed number on the machine, which needs no native stack and remembers recursive calls.</summary>
    private static Datum? Compute(Value value)
    {
        try
        {
            return value.Mentions(static head => head is Variable { Level: >= 0, Definition: null } or Unknown)
                ? null
                : new CheckingHost().Runner(isReduction: true).Run(Folded.Quote(Context.Empty, value));
        }
        catch (EvaluationException)
        {
            // It is stuck on an axiom or an opaque constant, and reduction will show where.
            return null;
        }
    }
}
