namespace TinyLean.Elaboration.Recursion;

/// <summary>The natural numbers that may get smaller in a recursion, as values over a function's parameters.</summary>
internal sealed class MeasureFinder(Elaborator elaborator, Context parameters)
{
    private const int MostGuesses = 8;

    private readonly Scope scope = Scope.Of(parameters);

    /// <summary>The parts of what follows <c>termination_by</c>. Those of a tuple count one by one.</summary>
    public IEnumerable<Term> Given(Term function)
    {
        var count = function.LeadingLambdas;
        return count > parameters.Depth ? [] : Sizes(function.Evaluate(Context.Empty).Apply(parameters.Variables().AsSpan(0, count)));
    }

    /// <summary>Guesses as Lean does: the size of each parameter, and the gap in each comparison that holds at a call.</summary>
    public IEnumerable<Term> Guessed(IEnumerable<Context> calls) => calls
        .SelectMany(call => call.Variables(parameters.Depth).Select(hypothesis => Rebase(call, hypothesis.Type)))
        .OfType<Value>()
        .SelectMany(hypothesis => Gaps(hypothesis, holds: true))
        .Concat(parameters.Variables().Where(parameter => !parameter.Binder.IsIrrelevant).SelectMany(Sizes))
        .Distinct(TermComparer.Instance)
        .Take(MostGuesses);

    /// <summary>A call has variables of its own for the parameters. Null if the value mentions others.</summary>
    private Value? Rebase(Context call, Value value) =>
        call.Prefix(parameters.Depth).Quote(value) is { HasUnknowns: false } term && !term.HasGlobal(global => !global.Constant.IsAdmitted)
            ? term.Evaluate(parameters)
            : null;

    private IEnumerable<Term> Gaps(Value fact, bool holds) => (fact.HeadConstant, (fact as Neutral)?.Arguments()) switch
    {
        ({ IsFromPrelude: false }, _) => [],
        ({ Name: Known.Not }, [var denied]) => Gaps(denied, !holds),
        ({ Name: Known.And or Known.Or }, [var left, var right]) => Gaps(left, holds).Concat(Gaps(right, holds)),
        ({ Name: Known.Eq }, [_, var test, { HeadConstant.Name: Known.BoolTrue }]) => Gaps(test, holds),
        ({ Name: Known.DecidableDecide }, [var proposition, _]) => Gaps(proposition, holds),
        ({ Name: Known.BoolAnd or Known.BoolOr }, [var left, var right]) => Gaps(left, holds).Concat(Gaps(right, holds)),
        ({ Name: Known.LTLt or Known.LELe }, [_, _, var left, var right]) => holds ? Gap(left, right) : Gap(right, left),
        ({ Name: Known.GTGt or Known.GEGe }, [_, _, var left, var right]) => holds ? Gap(right, left) : Gap(left, right),
        _ => [],
    };

    /// <summary>One more than the difference, which serves for <c>≤</c> as well as for <c>&lt;</c>.</summary>
    private IEnumerable<Term> Gap(Value lower, Value upper)
    {
        var (terms, span) = (elaborator.Terms, default(Span));
        if (lower is Value.Literal || parameters.TypeOf(lower).WeakHead().HeadConstant is not { IsFromPrelude: true, Name: Known.Nat or Known.Int })
        {
            return [];
        }

        var type = Elaborated.Of(scope, parameters.TypeOf(lower), span);
        var above = terms.Prelude(span, Known.HAddHAdd, Elaborated.Of(scope, upper, span), new Ascription(new Numeral(1), type));
        return Sizes(Finish(terms.Prelude(span, Known.HSubHSub, new Ascription(above, type), Elaborated.Of(scope, lower, span))).Evaluate(parameters));
    }

    private IEnumerable<Term> Sizes(Value value)
    {
        if (value.AsApplicationOf(Known.ProdMk, 4) is [_, _, var first, var second])
        {
            return Sizes(first).Concat(Sizes(second));
        }

        var type = parameters.TypeOf(value).WeakHead().HeadConstant;
        var size = type is not { IsFromPrelude: true } ? null : type.Name switch
        {
            Known.Int => Known.IntToNat,
            Known.Fin => Known.FinVal,
            Known.List => Known.ListLength,
            Known.Array => Known.ArraySize,
            Known.String => Known.StringLength,
            _ => null,
        };
        string?[] measures = [size, HoldsUsersTree(parameters.TypeOf(value)) ? Known.SizeOfSizeOf : null];
        return type is Inductive { IsNatural: true }
            ? [scope.Quote(value)]
            : measures.OfType<string>().Select(measure => Finish(elaborator.Terms.Prelude(default, measure, Elaborated.Of(scope, value, default))));
    }

    private static bool HoldsUsersTree(Value type) => Family.Of(type) is { Inductive.Sort.IsNeverZero: true } family
        && (family.Inductive is { IsRecursive: true, IsFromPrelude: false } || family.Parameters.ToArray().Any(HoldsUsersTree));

    private Term Finish(Expression expression) => new Finisher(elaborator.Metavariables, () => Level.Zero).Finish(
        elaborator.Report.Elsewhere(() => elaborator.Agenda.Within(Pressure.Final, () => elaborator.Terms.Infer(scope, expression).Term)));
}
