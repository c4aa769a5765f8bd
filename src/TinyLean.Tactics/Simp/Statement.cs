namespace TinyLean.Tactics.Simp;

/// <summary>
/// A proof read as a rewrite rule. <c>a = b</c> and <c>a ↔ b</c> rewrite <c>a</c> to <c>b</c>; <c>¬p</c> rewrites <c>p</c> to
/// <c>False</c>; any other <c>p</c> rewrites to <c>True</c>; and a conjunction is a rule for each of its parts.
/// </summary>
/// <param name="Path">Which side was taken at each conjunction on the way to the conclusion.</param>
internal sealed record Statement(Value Proof, Value Conclusion, int[] Path)
{
    /// <summary>Each conclusion of a lemma, with variables of no context for its parameters.</summary>
    public static IEnumerable<Statement> All(Value type, int[] path)
    {
        var statement = Follow(ErrorValue.Instance, type, path, pi => pi.Fresh());
        return statement.Conclusion.AsApplicationOf(Known.And, 2) is null
            ? [statement]
            : [.. All(type, [.. path, 0]), .. All(type, [.. path, 1])];
    }

    /// <summary>Applies a lemma to arguments, and takes parts of it, as far as the path leads.</summary>
    public static Statement Follow(Value proof, Value type, int[] path, Func<Value.Pi, Value> supply)
    {
        for (var taken = 0; ; Budget.Spend())
        {
            type = type.Unabbreviated();
            if (type is Value.Pi pi && Denied(type) is null)
            {
                var argument = supply(pi);
                (proof, type) = (proof.Apply(argument), pi.Instantiate(argument));
            }
            else if (taken < path.Length && type.AsApplicationOf(Known.And, 2) is { } parts)
            {
                var side = path[taken++];
                (proof, type) = (new Projected((Inductive)type.HeadConstant!, side, proof), parts[side]);
            }
            else
            {
                return new(proof, type, path);
            }
        }
    }

    public Value Left(bool isReversed)
    {
        if (Sides(isReversed) is var (left, _, _))
        {
            return left;
        }

        return Denied(Conclusion) is { } denied ? AsTest(denied) ?? denied : Conclusion;
    }

    /// <summary>
    /// Whether the two sides differ only by a permutation of the parameters, so that the rule could undo itself.
    /// </summary>
    public bool IsPermutation()
    {
        var images = new Dictionary<Value, Value>();
        return Sides(isReversed: false) is var (left, right, _)
            && Correspond(left, right)
            && images.Values.Distinct().Count() == images.Count
            && images.Values.All(images.ContainsKey);

        bool Correspond(Value first, Value second) => (first.Force(), second.Force()) switch
        {
            (Applied one, Applied other) => Correspond(one.Function, other.Function) && Correspond(one.Argument, other.Argument),
            (Neutral one and (Variable { Level: < 0 } or Flexible), Neutral other and (Variable { Level: < 0 } or Flexible)) =>
                images.TryAdd(one, other) || images[one] == other,
            var (one, other) => new ValueComparer().Equals(one, other),
        };
    }

    /// <summary>Whether this is another equation turned round, so that the two would rewrite for ever.</summary>
    public bool Undoes(Statement other) => (Sides(isReversed: false), other.Sides(isReversed: true)) is ({ } own, { } turned)
        && new ValueComparer().Equals(own.Left, turned.Left) && new ValueComparer().Equals(own.Right, turned.Right);

    public Rewritten Right(Proofs proofs, bool isReversed)
    {
        if (Sides(isReversed) is var (left, right, isFlipped))
        {
            var (type, equation) = Conclusion.AsApplicationOf(Known.Iff, 2) is [var first, var second]
                ? (Value.Prop, proofs.Apply(Known.Propext, first, second, Proof))
                : (((Neutral)Conclusion).Arguments()[0], Proof);
            return new(right, isFlipped ? proofs.Symmetry(type, right, left, equation) : equation);
        }

        if (Denied(Conclusion) is not { } denied)
        {
            return proofs.ToTrue(Conclusion, Proof);
        }

        return AsTest(denied) is { } test
            ? new(proofs.Apply(Known.BoolFalse), proofs.Apply(Known.TacticTestEqFalse, test, Proof))
            : proofs.ToFalse(denied, Proof);
    }

    private static Value? Denied(Value type) => type.AsApplicationOf(Known.Not, 1)?[0]
        ?? (type is Value.Pi pi && Proofs.IsFalse(pi.Instantiate(pi.Fresh())) && Typing.IsProposition(pi.Domain)
            ? pi.Domain
            : null);

    private static bool IsTruthValue(Value value) =>
        value.Force().HeadConstant is Constructor { Inductive: { Name: Known.Bool, IsFromPrelude: true } };

    /// <summary>The <c>b</c> of <c>b = true</c>.</summary>
    private static Value? AsTest(Value proposition) =>
        proposition.AsApplicationOf(Known.Eq, 3) is [_, var test, var value]
        && value.AsApplicationOf(Known.BoolTrue, 0) is not null
        && !IsTruthValue(test)
            ? test
            : null;

    /// <summary>A truth value is never the side to rewrite, and an equation between two of them is a plain proposition.</summary>
    private (Value Left, Value Right, bool IsFlipped)? Sides(bool isReversed)
    {
        var arguments = Conclusion.AsApplicationOf(Known.Eq, 3) ?? Conclusion.AsApplicationOf(Known.Iff, 2);
        if (arguments is not [.., var left, var right] || (IsTruthValue(left) && IsTruthValue(right)))
        {
            return null;
        }

        return isReversed || IsTruthValue(left) ? (right, left, true) : (left, right, false);
    }
}
