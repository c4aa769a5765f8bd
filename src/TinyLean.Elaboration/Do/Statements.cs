namespace TinyLean.Elaboration.Do;

/// <summary>
/// Elaborates the statements of one <c>do</c> block straight to core terms, in continuation-passing style. Where branches
/// meet, what follows them becomes a join point, a local function, so the code stays linear in size.
/// </summary>
internal sealed class Statements(Elaborator elaborator, MonadicCode code)
{
    private readonly TermElaborator terms = elaborator.Terms;

    public Term Block(Scope scope, DoExpression block, Flow flow, Continuation next) =>
        block.Statements is [] ? Finish(scope, block.Span, "the branch that is left out", next) : Sequence(scope, block, 0, flow, next);

    /// <summary>A block as a term of the syntax around it, such as an arm of a match.</summary>
    public Computed Branch(DoExpression block, Flow flow, Continuation next) => new((scope, goal) =>
    {
        // A dependent match refines the type of the result.
        if (next.IsEnd && goal?.Force() is Applied { Argument: var result } refined && result != flow.Result && !code.Monad.IsError
            && refined.Function.Force() == code.Monad.Force())
        {
            var end = code.End(result);
            return new(Block(scope, block, flow with { Result = result, Return = flow.Return.IsEnd ? end : flow.Return }, end), goal);
        }

        return new(Block(scope, block, flow, next), code.Of(flow.Result));
    })
    { Span = block.Span };

    /// <summary>The code that a function builds, as a term of the syntax around it.</summary>
    public Computed Code(Span span, Flow flow, Func<Scope, Term> build) =>
        new((scope, _) => new(build(scope), code.Of(flow.Result))) { Span = span };

    public Term Check(Scope scope, Expression expression, Flow flow) => terms.Check(scope, expression, code.Of(flow.Result));

    /// <summary>Goes on after a statement that has no result but the unit value.</summary>
    public Term Finish(Scope scope, Span span, string what, Continuation next) => next.Resume(scope, Unit(scope, span, what, next.Type));

    /// <summary>Elaborates a statement. The rest is given the flow after it, in which there may be more mutable variables.</summary>
    public Term Statement(Scope scope, DoStatement statement, Flow flow, Func<Flow, Continuation> rest)
    {
        Budget.Spend();
        Budget.GuardStack();
        var actions = NestedActions.In(statement);
        return Run(scope, 0);

        Term Run(Scope current, int index)
        {
            if (index == actions.Count)
            {
                return Dispatch(current, statement, flow, rest);
            }

            var (action, type) = (actions[index], code.UnknownResult(current, actions[index].Span));
            var next = new Continuation(type, (inner, value) => Run(NestedActions.Name(inner, action, inner.Evaluate(value), type), index + 1));
            return Action(current, action.Action, flow, next with { Name = "result" });
        }
    }

    /// <summary>Builds branches, each of which may end in the continuation, without copying much code.</summary>
    public Term Join(Scope scope, Node branches, Flow flow, Continuation next, Func<Scope, Continuation, Term> build)
    {
        if (next.IsSmall)
        {
            return build(scope, next);
        }

        var variables = flow.ReassignedIn(new Effects(branches));
        var parameters = variables.Aggregate(scope, (inner, variable) => inner.Bind(new Binder(variable.Name), variable.In(scope).Type, variable.Site));
        parameters = parameters.In(parameters.Context.Bind(new Binder(next.Name), next.Type));
        var type = parameters.Context.Pis(scope.Context.Depth, parameters.Quote(code.Of(flow.Result)));
        var around = scope.In(scope.Context.Bind(new Binder("rest"), scope.Evaluate(type)));
        var body = build(around, next with { Resume = JumpTo, IsSmall = true });
        var definition = parameters.Context.Lambdas(scope.Context.Depth, next.Resume(parameters, Term.Local.At(0)));
        return new Term.Let("rest", type, definition, body, isHave: true);

        Term JumpTo(Scope from, Term value) =>
            from.Context[around.Variable].Apply([.. variables.Select(variable => from.Quote(variable.In(from).Value)), value]);
    }

    private Term Sequence(Scope scope, DoExpression block, int index, Flow flow, Continuation next)
    {
        var statement = block.Statements[index];
        if (index + 1 == block.Statements.Length)
        {
            return Statement(scope, statement, flow, _ => next);
        }

        if (statement is JumpStatement)
        {
            elaborator.Report.Add(block.Statements[index + 1].Span, DoProblems.Unreachable());
        }

        return Statement(scope, statement, flow, after =>
            new Continuation(code.Unit, (inner, _) => Sequence(inner, block, index + 1, after, next)) { Discards = true, AfterBlock = next });
    }

    private Term Dispatch(Scope scope, DoStatement statement, Flow flow, Func<Flow, Continuation> rest) => statement switch
    {
        ActionStatement(var action) => Action(scope, action, flow, rest(flow)),
        AssignmentStatement assignment => new Variables(elaborator, code, this).Elaborate(scope, assignment, flow, rest),
        DefinitionStatement definition => Definition(scope, definition, flow, rest(flow)),
        LoopStatement loop => new Loops(elaborator, code, this).Elaborate(scope, loop, flow, rest(flow)),
        TryStatement attempt => new Handlers(elaborator, code, this).Elaborate(scope, attempt, flow, rest(flow)),
        _ => Join(scope, statement, flow, rest(flow), (inner, next) => Branching(inner, statement, flow, next)),
    };

    /// <summary>The statements that may reach their end by several paths or none, or with variables of their own in scope.</summary>
    private Term Branching(Scope scope, DoStatement statement, Flow flow, Continuation next) => statement switch
    {
        BlockStatement(var block) => Block(scope, block, flow, next),
        IfStatement conditional => If(scope, conditional, flow, next),
        MatchStatement(MatchExpression match) => Check(scope, match with { Arms = Arms(match.Arms, flow, next) }, flow),
        JumpStatement jump => Jump(scope, jump, flow),
        _ => elaborator.Report.Taint().Term,
    };

    public Arm[] Arms(Arm[] arms, Flow flow, Continuation next) =>
        Array.ConvertAll(arms, arm => arm.Body is DoExpression block ? arm with { Body = Branch(block, flow, next) } : arm);

    private Term If(Scope scope, IfStatement statement, Flow flow, Continuation next)
    {
        var (name, condition, then, otherwise) = statement;
        var call = code.Call(scope, name is null ? Known.Ite : Known.Dite, condition.Span).With(code.Of(flow.Result));
        call.With(terms.Check(scope, condition, Value.Prop)).Next();
        foreach (var block in (ReadOnlySpan<DoExpression>)[then, otherwise])
        {
            var inner = name is null || call.Domain.WeakHead() is not Value.Pi pi
                ? scope
                : terms.Binders.Declare(scope.Bind(new Binder(name.Text), pi.Domain, elaborator.SiteOf(name.Span)));
            var head = new Span(statement.Span.Start, condition.Span.End);
            var body = block.Statements is [] ? Finish(inner, head, "an 'if' without an 'else'", next) : Block(inner, block, flow, next);
            call.With(inner.Context.Lambdas(scope.Context.Depth, body));
        }

        return call.Term;
    }

    private Term Definition(Scope scope, DefinitionStatement statement, Flow flow, Continuation next)
    {
        var body = Code(statement.Span with { Start = statement.Span.End }, flow, inner => Finish(inner, statement.Span, "a definition", next));
        return Check(
            scope,
            statement.Definition switch
            {
                LetExpression let => let with { Body = body },
                LetPattern let => let with { Body = body },
                LetRecursive let => let with { Body = body },
                var broken => broken,
            },
            flow);
    }

    private Term Jump(Scope scope, JumpStatement jump, Flow flow)
    {
        if (jump.Kind is not JumpKind.Return)
        {
            return (jump.Kind is JumpKind.Break ? flow.Break : flow.Continue)?.Invoke(scope)
                ?? elaborator.Report.Add(jump.Span, DoProblems.OutsideLoop(jump.Kind)).Term;
        }

        var type = flow.Return.Type;
        return flow.Return.Resume(scope, jump.Value is { } value ? terms.Check(scope, value, type) : Unit(scope, jump.Span, "this 'return'", type));
    }

    private Term Unit(Scope scope, Span span, string what, Value type) =>
        elaborator.Unify(scope, span, type, code.Unit) ? code.UnitValue
        : type.HasError ? ErrorValue.Term
        : elaborator.Report.Add(span, DoProblems.NoResult(scope, what, type, code.Unit)).Term;

    private Term Action(Scope scope, Expression action, Flow flow, Continuation next)
    {
        var goal = code.Of(next.Type);
        var typed = terms.Elaborate(scope, action, goal);
        if (code.Monad.HeadMetavariable is not null && MonadLifts.Readings(typed.Type).FirstOrDefault() is ({ } monad, _))
        {
            elaborator.TryUnify(scope, code.Monad, monad);
        }

        var mark = elaborator.Report.Now;
        var term = terms.Coercions.Coerce(scope, action.Span, typed, goal);
        if (elaborator.Report.HasErrorsSince(mark) && Explain(scope, typed.Type, next) is { } problem)
        {
            elaborator.Report.Silence(mark);
            elaborator.Report.Add(action.Span, problem);
        }

        // Whatever takes the result of a broken action is not at fault.
        if (typed.Type.IsError || term == ErrorValue.Term)
        {
            next = next.Type.HeadMetavariable is null ? next : next with { Type = ErrorValue.Instance };
        }

        return code.Bind(scope, term, next, flow);
    }

    /// <summary>Words the two everyday reasons why a term is not the action that its place needs.</summary>
    private Problem? Explain(Scope scope, Value type, Continuation next)
    {
        if (MonadLifts.Readings(type).FirstOrDefault() is not ({ } monad, var result))
        {
            return type.WeakHead() is Value.Pi ? null : DoProblems.NoAction(scope, code.Of(next.Type), type, isLast: next.IsEnd);
        }

        return next.Discards && monad.HeadConstant == code.Monad.HeadConstant && !elaborator.TryUnify(scope, result, next.Type)
            ? DoProblems.UnusedResult(scope, result)
            : null;
    }
}
