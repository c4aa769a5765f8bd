namespace TinyLean.Elaboration.Do;

/// <summary>
/// A loop is a call of <c>forIn</c>. Its state holds the variables that the body reassigns and, if the body has a
/// <c>return</c>, an option for the value returned.
/// </summary>
internal sealed class Loops(Elaborator elaborator, MonadicCode code, Statements statements)
{
    private const int None = 0;
    private const int Some = 1;

    private readonly TermElaborator terms = elaborator.Terms;

    public Term Elaborate(Scope scope, LoopStatement loop, Flow flow, Continuation next)
    {
        var first = loop.Iterations.FirstOrDefault();
        var head = new Span(loop.Span.Start, first?.Collection.Span.End ?? loop.Body.Span.Start);
        var collection = first is null ? code.Call(scope, Known.LoopMk).Typed : terms.Infer(scope, first.Collection);

        // All collections but the first are read as streams, which are mutable variables without names.
        var (outer, streams) = (scope, new List<MutableVariable>());
        foreach (var iteration in loop.Iterations.Skip(1))
        {
            var span = iteration.Collection.Span;
            var (source, type) = terms.Infer(scope, iteration.Collection);
            var stream = code.Call(scope, Known.ToStreamToStream, span).With(type).Inferred().With(source).Typed;
            streams.Add(new("_", elaborator.SiteOf(span with { End = span.Start })));
            scope = scope.Define("_", stream.Type, stream.Term, streams[^1].Site);
        }

        var effects = new Effects(loop.Body);
        var returned = effects.Jumps.Contains(JumpKind.Return) ? code.Call(scope, Known.Option).With(flow.Return.Type).Value : null;
        var state = new StateTuple(code, scope, head, returned is null ? [] : [returned], [.. flow.ReassignedIn(effects), .. streams]);
        var call = code.Call(scope, first?.Hypothesis is null ? Known.ForInForIn : Known.ForInWithProof, first?.Collection.Span ?? head);
        call.With(code.Monad, collection.Type).Next().Next();
        (first?.Hypothesis is null ? call : call.Next()).With(state.Type).Next();
        call.With(collection.Term.Shift(scope.Context.Depth - outer.Context.Depth), Pack(scope, null));

        var step = code.Call(scope, Known.ForInStep).With(state.Type).Value;
        var inside = flow with
        {
            Result = step,
            Return = new(flow.Return.Type, (from, value) => Leave(from, Known.ForInStepDone, value)),
            Break = from => Leave(from, Known.ForInStepDone, null),
            Continue = from => Leave(from, Known.ForInStepYield, null),
        };
        call.With(Pass(scope, loop, call.Domain, state, streams, inside));
        var after = new Continuation(state.Type, (inner, last) => state.Unpack(inner, inner.Evaluate(last), GoOn)) { Name = "state" };
        return scope.Context.Lambdas(outer.Context.Depth, code.Bind(scope, call.Term, after, flow));

        Term Pack(Scope from, Term? value) =>
            returned is null ? state.Pack(from)
            : state.Pack(from, value is null ? MonadicCode.Construct(from, returned, None) : MonadicCode.Construct(from, returned, Some, value));

        Term Leave(Scope from, string how, Term? value) => code.Pure(from, step, code.Call(from, how).With(state.Type).With(Pack(from, value)).Term);

        Term GoOn(Scope from, Value[] leading) => leading is not [var option] ? Rest(from) : MonadicCode.Cases(
            from, new(from.Quote(option), returned!), code.Of(flow.Result), Rest, inner => flow.Return.Resume(inner, Term.Local.At(0)));

        Term Rest(Scope from) => statements.Finish(from, head, "a loop", next);
    }

    /// <summary>The function for one pass: of an element, perhaps a proof that it is one, and the state.</summary>
    private Term Pass(Scope scope, LoopStatement loop, Value type, StateTuple state, List<MutableVariable> streams, Flow flow)
    {
        var first = loop.Iterations.FirstOrDefault();
        var name = first is null ? null : Variables.VariableOf(first.Pattern);
        var inner = Bind(scope, name, ref type);
        var element = inner.Variable;
        inner = first?.Hypothesis is { } proof ? Bind(inner, proof, ref type) : inner;
        inner = inner.In(inner.Context.Bind(new Binder("state"), state.Type));
        var names = loop.Iterations.SelectMany(iteration => Effects.NamesIn(iteration.Pattern));
        new Variables(elaborator, code, statements).Declare(scope, names, AssignmentKind.Let, flow);
        var body = state.Unpack(inner, inner.Variable, (unpacked, _) =>
            first is null || name is not null ? From(unpacked, 1) : Match(unpacked, first, element, matched => From(matched, 1)));
        return inner.Context.Lambdas(scope.Context.Depth, body);

        Term From(Scope current, int index)
        {
            if (index >= loop.Iterations.Length)
            {
                var again = new Continuation(code.Unit, (from, _) => flow.Continue!(from)) { IsSmall = true, Discards = true };
                return statements.Block(current, loop.Body, flow, again);
            }

            var (iteration, stream) = (loop.Iterations[index], streams[index - 1]);
            if (iteration.Hypothesis is { } misplaced)
            {
                elaborator.Report.Add(misplaced.Span, DoProblems.ProofInLaterCollection());
            }

            var local = stream.In(current);
            var next = code.Call(current, Known.StreamNext, iteration.Collection.Span).With(local.Type).Inferred().With(local.Value).Typed;
            var goal = code.Of(flow.Result);
            return MonadicCode.Cases(current, next, goal, flow.Break!, some =>
                MonadicCode.Cases(some, new(Term.Local.At(0), some.Variable.Type), goal, pair =>
                {
                    var advanced = pair.Define("_", local.Type, Term.Local.At(0), stream.Site);
                    var rest = Match(advanced, iteration, pair.Context.Parent.Variable, matched => From(matched, index + 1));
                    return advanced.Context.Lambdas(pair.Context.Depth, rest);
                }));
        }

        Term Match(Scope current, Iteration iteration, Variable subject, Func<Scope, Term> rest)
        {
            var (span, body) = (iteration.Pattern.Span, statements.Code(loop.Body.Span, flow, rest));
            return statements.Check(current, SyntaxBuilder.Match(span, Elaborated.Of(current, subject, span), iteration.Pattern, body), flow);
        }
    }

    private Scope Bind(Scope scope, Word? name, ref Value function)
    {
        var pi = function.WeakHead() as Value.Pi;
        var domain = pi?.Domain ?? ErrorValue.Instance;
        var inner = name is null
            ? scope.In(scope.Context.Bind(new Binder("x"), domain))
            : terms.Binders.Declare(scope.Bind(new Binder(name.Text), domain, elaborator.SiteOf(name.Span)));
        function = pi?.Instantiate(inner.Variable) ?? ErrorValue.Instance;
        return inner;
    }
}
