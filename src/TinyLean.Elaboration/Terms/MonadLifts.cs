namespace TinyLean.Elaboration.Terms;

/// <summary>Makes an <c>m α</c> fit an <c>n β</c>, by lifting <c>m</c> into <c>n</c> and coercing the result.</summary>
internal sealed class MonadLifts(Elaborator elaborator)
{
    /// <summary>The ways to read a type as <c>m α</c>: as it stands, and after each step of unfolding.</summary>
    public static IEnumerable<(Value Monad, Value Result)> Readings(Value type)
    {
        for (var next = type.Force().Unmarked(); next is Neutral neutral; next = neutral.Step()?.Force())
        {
            if (neutral is Applied applied
                && Typing.TypeOf(applied.Function)?.WeakHead() is Value.Pi pi
                && pi.Domain.WeakHead() is Value.Sort)
            {
                yield return (applied.Function, applied.Argument);
            }
        }
    }

    public Term? Coerce(Scope scope, Span span, Typed typed, Value expected)
    {
        if (elaborator.Globals.Prelude(Known.LiftM) is null)
        {
            return null;
        }

        foreach (var (outer, wanted) in Readings(expected).Take(2))
        {
            foreach (var (inner, given) in Readings(typed.Type).Take(2))
            {
                if (elaborator.Attempt(() => Lift(scope, span, typed.Term, (inner, given), (outer, wanted))) is { } lifted)
                {
                    return lifted.Term;
                }
            }
        }

        return null;
    }

    private Typed Lift(Scope scope, Span span, Term action, (Value Monad, Value Result) from, (Value Monad, Value Result) to)
    {
        if (!elaborator.TryUnify(scope, to.Monad, from.Monad))
        {
            var goal = Call(scope, span, Known.MonadLiftT).With(from.Monad, to.Monad).Value;
            if (goal.HasError || InstanceSearch.Find(elaborator, scope, span, goal).Instance is not { } instance)
            {
                return elaborator.Report.Add(span, Problems.NoInstance(scope, goal));
            }

            action = Call(scope, span, Known.LiftM).With(from.Monad, to.Monad).With(instance).With(from.Result).With(action).Term;
        }

        if (!elaborator.Unify(scope, span, to.Result, from.Result))
        {
            var inner = scope.Bind(new Binder("a"), from.Result, kind: LocalKind.Inaccessible);
            var value = elaborator.Terms.Coercions.Coerce(inner, span, new(Term.Local.At(0), from.Result), to.Result);
            var pure = Call(inner, span, Known.PurePure).With(to.Monad).Next().With(to.Result).With(value).Term;
            action = Call(scope, span, Known.BindBind).With(to.Monad).Next().With(from.Result, to.Result)
                .With(action, inner.Context.Lambdas(scope.Context.Depth, pure)).Term;
        }

        return new(action, to.Monad.Apply(to.Result));
    }

    private CallBuilder Call(Scope scope, Span span, string name) => new(elaborator, scope, span, name);
}
