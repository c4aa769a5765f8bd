namespace TinyLean.Elaboration.Do;

/// <summary>The terms of programs: <c>do</c>, the actions nested in its statements, and ranges.</summary>
internal sealed class DoNotation : IPrograms
{
    public Typed Elaborate(Elaborator elaborator, Scope scope, Expression expression, Value? expected) => expression switch
    {
        DoExpression block => elaborator.WhenReady(
            scope, block.Span, expected, () => expected is { HeadMetavariable: null }, type => Block(elaborator, scope, block, type!)),
        NestedAction action => NestedActions.Result(elaborator, scope, action),
        _ => Range(elaborator, scope, (RangeExpression)expression),
    };

    private static Typed Block(Elaborator elaborator, Scope scope, DoExpression block, Value type)
    {
        block = elaborator.Macros.MayExpand ? new StatementMacros(elaborator.Macros).Expand(block) : block;
        var keyword = block.Statements is [var first, ..] && first.Span.Start > block.Span.Start
            ? block.Span with { End = Math.Min(block.Span.Start + "do".Length, block.Span.End) }
            : block.Span;
        var (monad, result) = Split(elaborator, scope, keyword, type);
        var code = new MonadicCode(elaborator, keyword, monad);
        var end = code.End(result);
        return new(new Statements(elaborator, code).Block(scope, block, new Flow(result, end), end), type);
    }

    /// <summary>Reads the expected type as <c>m α</c>, unfolding it until <c>m</c> is a monad.</summary>
    private static (Value Monad, Value Result) Split(Elaborator elaborator, Scope scope, Span span, Value type)
    {
        var readings = MonadLifts.Readings(type);
        if (readings.Where(reading => MayBind(reading.Monad)).Concat(readings).FirstOrDefault() is ({ } monad, var result))
        {
            return (monad, result);
        }

        if (type.HeadMetavariable is not null)
        {
            var metavariables = elaborator.Metavariables;
            var (from, to) = (metavariables.FreshLevel().Plus(1), metavariables.FreshLevel().Plus(1));
            var kind = scope.Evaluate(new Term.Pi(Binder.Anonymous, new Term.Sort(from), new Term.Sort(to)));
            monad = metavariables.Fresh(scope, kind, span, name: "the monad of this block").Value;
            result = metavariables.Fresh(scope, new Value.Sort(from), span).Value;
            elaborator.Unify(scope, span, type, monad.Apply(result));
            return (monad, result);
        }

        _ = type.HasError ? elaborator.Report.Taint() : elaborator.Report.Add(span, DoProblems.NoMonad(scope, type));
        return (ErrorValue.Instance, ErrorValue.Instance);

        bool MayBind(Value candidate)
        {
            var checkpoint = elaborator.Save();
            var goal = new CallBuilder(elaborator, scope, span, Known.Bind).With(candidate).Value;
            var found = InstanceSearch.Find(elaborator, scope, span, goal);
            elaborator.Restore(checkpoint);
            return found.Instance is not null || found.IsStuck;
        }
    }

    private static Typed Range(Elaborator elaborator, Scope scope, RangeExpression range)
    {
        var start = range.Span with { End = range.Span.Start };
        Expression[] bounds = [range.Start ?? new Numeral(0) { Span = start }, range.Stop, range.Step ?? new Numeral(1) { Span = start }];
        var call = new CallBuilder(elaborator, scope, range.Span, Known.RangeMk);
        foreach (var bound in bounds)
        {
            call.With(elaborator.Terms.Check(scope, bound, call.Domain));
        }

        return call.Typed;
    }
}
