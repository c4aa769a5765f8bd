namespace TinyLean.Kernel.Checking;

/// <summary>Evidence that a definition's recursion ends, for where its arguments do not get structurally smaller.</summary>
/// <param name="Measures">Natural numbers, as terms beneath the leading lambdas of the body.</param>
/// <param name="Proofs">For each recursive call in order, proofs in its context that compare a measure after it with one before.</param>
internal sealed record Descent(Term[] Measures, Term[][] Proofs);

/// <summary>
/// Checks such evidence, and compares measures by it. They then count as further parameters in the size-change principle, as in
/// the calling context graphs of Manolios and Vroon. Neither a measure nor a proof may use the block that is being defined.
/// </summary>
internal sealed class Measures(IReadOnlyDictionary<Definition, Descent> descents, Certificate certificate)
{
    public int CountOf(Definition definition) => descents.GetValueOrDefault(definition)?.Measures.Length ?? 0;

    public static Value Evaluate(Term measure, Reference function, ReadOnlySpan<Value> arguments)
    {
        Bindings bindings = new LevelBindings(function.Constant.LevelParameters, function.Levels);
        foreach (var argument in arguments)
        {
            bindings = new(argument, bindings);
        }

        return measure.Evaluate(bindings);
    }

    public void Check(Definition definition, Context parameters)
    {
        foreach (var measure in descents.GetValueOrDefault(definition)?.Measures ?? [])
        {
            var type = Family.Of(new TypeChecker(definition, [], certificate).Infer(parameters, measure));
            Rejection.Unless(type is { Inductive.IsNatural: true }, Fault.TypeMismatch, "a measure must be a natural number");
        }
    }

    /// <summary>How each measure of the callee, at one call, compares with each of the caller.</summary>
    public Func<int, int, Size> Compare(Definition caller, int call, Context context, Reference function, Value[] arguments)
    {
        var callee = (Definition)function.Constant;
        var proofs = arguments.Length < callee.Arity ? null : descents.GetValueOrDefault(caller)?.Proofs.ElementAtOrDefault(call);
        var facts = Array.ConvertAll(proofs ?? [], proof => Family.Of(new TypeChecker(caller, [], certificate).Infer(context, proof)));
        return (before, after) => facts.Select(fact => SizeBy(fact, before, after)).DefaultIfEmpty(Size.Unknown).Max();

        Size SizeBy(Family? fact, int before, int after)
        {
            var conversion = new Conversion();
            if (fact is not { Inductive.IsNaturalOrder: true, Parameters: [var lower], Indices: [var upper] }
                || !conversion.Equal(upper, descents[caller].Measures[before].Evaluate(context.Prefix(caller.Arity))))
            {
                return Size.Unknown;
            }

            var later = Evaluate(descents[callee].Measures[after], function, arguments.AsSpan(0, callee.Arity));
            return conversion.Equal(lower, Family.Of(Typing.TypeOf(upper))!.Inductive.Constructors[1].At().Apply(later)) ? Size.Smaller
                : conversion.Equal(lower, later) ? Size.Same
                : Size.Unknown;
        }
    }
}
