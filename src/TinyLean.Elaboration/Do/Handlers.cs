namespace TinyLean.Elaboration.Do;

/// <summary>
/// <c>try</c>. Its body and handlers are computations of their own, so one that jumps out or reassigns variables ends with a
/// value that says so: nested sums for how it ended, paired with the variables.
/// </summary>
internal sealed class Handlers(Elaborator elaborator, MonadicCode code, Statements statements)
{
    private readonly TermElaborator terms = elaborator.Terms;

    public Term Elaborate(Scope scope, TryStatement statement, Flow flow, Continuation next)
    {
        var effects = new Effects(statement);
        var jumps = effects.Jumps.Where(kind => kind is JumpKind.Return || flow.Break is not null).ToArray();
        var variables = flow.ReassignedIn(effects);
        if ((next.IsEnd && flow.Return.IsEnd) || jumps.Length + variables.Length == 0)
        {
            var end = code.End(next.Type) with { Discards = next.Discards };
            return code.Bind(scope, Protected(scope, statement, flow with { Result = next.Type }, end), next, flow);
        }

        // The first way to end is to reach the end. Each sum holds one way, or else those after it.
        Value[] sums = [next.Type, .. jumps.Select(kind => kind is JumpKind.Return ? flow.Return.Type : code.Unit)];
        for (var index = sums.Length - 2; index >= 0; index--)
        {
            sums[index] = code.Call(scope, Known.Sum).With(sums[index], sums[index + 1]).Value;
        }

        var state = new StateTuple(code, scope, statement.Span, [sums[0]], variables);
        var inside = flow with
        {
            Result = state.Type,
            Return = new(flow.Return.Type, (from, value) => Leave(from, Way(JumpKind.Return), value)),
            Break = flow.Break is null ? null : from => Leave(from, Way(JumpKind.Break), code.UnitValue),
            Continue = flow.Continue is null ? null : from => Leave(from, Way(JumpKind.Continue), code.UnitValue),
        };
        var reached = new Continuation(next.Type, (from, value) => Leave(from, 0, value)) { IsSmall = true, Discards = next.Discards };
        var after = new Continuation(
            state.Type, (inner, outcome) => state.Unpack(inner, inner.Evaluate(outcome), (from, ways) => GoOn(from, 0, from.Quote(ways[0]))));
        return code.Bind(scope, Protected(scope, statement, inside, reached), after with { Name = "outcome" }, flow);

        int Way(JumpKind kind) => Array.IndexOf(jumps, kind) + 1;

        Term Leave(Scope from, int way, Term value)
        {
            for (var index = Math.Min(way, jumps.Length - 1); index >= 0; index--)
            {
                value = MonadicCode.Construct(from, sums[index], index == way ? 0 : 1, value);
            }

            return code.Pure(from, state.Type, state.Pack(from, value));
        }

        Term GoOn(Scope from, int way, Term value) => way == jumps.Length ? Take(from, way, value) : MonadicCode.Cases(
            from,
            new(value, sums[way]),
            code.Of(flow.Result),
            left => Take(left, way, Term.Local.At(0)),
            right => GoOn(right, way + 1, Term.Local.At(0)));

        Term Take(Scope from, int way, Term value) => way == 0 ? next.Resume(from, value) : jumps[way - 1] switch
        {
            JumpKind.Return => flow.Return.Resume(from, value),
            JumpKind.Break => flow.Break!(from),
            _ => flow.Continue!(from),
        };
    }

    private Term Protected(Scope scope, TryStatement statement, Flow flow, Continuation next)
    {
        var term = statements.Block(scope, statement.Body, flow, next);
        foreach (var clause in statement.Catches)
        {
            var keyword = clause.Span with { End = clause.Span.Start + "catch".Length };
            var call = clause.Type is { } type
                ? code.Call(scope, Known.TryCatchThe, keyword).With(scope.Evaluate(terms.CheckType(scope, type).Term))
                : code.Call(scope, Known.MonadExceptTryCatch, keyword).Next();
            call.With(code.Monad).Next().With(flow.Result).With(term);
            var handler = clause.Body switch
            {
                Equations equations => equations with { Arms = statements.Arms(equations.Arms, flow, next) },
                DoExpression block => SyntaxBuilder.Function(clause.Name, statements.Branch(block, flow, next)),
                var broken => broken,
            };
            term = call.With(terms.Check(scope, handler, call.Domain)).Term;
        }

        return statement.Finally is { } last ? Finally(scope, term, last, flow) : term;
    }

    private Term Finally(Scope scope, Term body, DoExpression last, Flow flow)
    {
        var effects = new Effects(last);
        if (effects.Jumps.Count > 0 || flow.ReassignedIn(effects).Length > 0)
        {
            return elaborator.Report.Add(last.Span, DoProblems.LeavesFinally()).Term;
        }

        var end = code.End(code.UnknownResult(scope, last.Span));
        var finalizer = statements.Block(scope, last, new Flow(end.Type, end), end);
        return code.Call(scope, Known.TryFinally, last.Span).With(code.Monad, flow.Result, end.Type).Inferred().With(body, finalizer).Term;
    }
}
