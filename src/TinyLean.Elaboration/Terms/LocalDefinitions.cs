namespace TinyLean.Elaboration;

/// <summary><c>let</c>, <c>have</c> and <c>let rec</c>.</summary>
internal sealed class LocalDefinitions(Elaborator elaborator)
{
    private readonly TermElaborator terms = elaborator.Terms;

    public Typed Let(Scope scope, LetExpression let, Value? expected)
    {
        var definition = let.Definition;
        var (parameters, result) = Signature(scope, definition);
        var depth = scope.Context.Depth;
        var (value, type) = (parameters.Context.Lambdas(depth, Body(parameters, definition.Value, result)), parameters.Context.Pis(depth, parameters.Quote(result)));

        var name = definition.Name is { } word ? word.IsMissing ? "_" : word.Text : "this";
        var site = definition.Name is null ? (Site?)null : elaborator.SiteOf(definition.Name.Span);
        var inner = terms.Binders.Declare(let.IsHave ? scope.Bind(new Binder(name), scope.Evaluate(type), site) : scope.Define(name, scope.Evaluate(type), value, site));

        // The type of a `have` must not mention its variable, which stands for nothing outside.
        expected ??= let.IsHave ? elaborator.Metavariables.FreshType(scope, let.Span).Value : null;
        var body = expected is null ? terms.Infer(inner, let.Body) : new(terms.Check(inner, let.Body, expected), expected);
        return body with { Term = new Term.Let(name, type, value, body.Term, let.IsHave) };
    }

    /// <summary>Each function becomes a constant of its own when the declaration ends. Until then it is a variable.</summary>
    public Typed Recursive(Scope scope, LetRecursive let, Value? expected)
    {
        expected ??= elaborator.Metavariables.FreshType(scope, let.Span).Value;
        var signatures = Array.ConvertAll(let.Definitions, definition => Signature(scope, definition));
        var owner = elaborator.Drafts.Enclosing(scope.Context)?.Name ?? "_local";
        var drafts = let.Definitions.Zip(signatures, (definition, signature) =>
        {
            var name = definition.Name ?? new Word("this");
            var type = scope.Evaluate(signature.Parameters.Context.Pis(scope.Context.Depth, signature.Parameters.Quote(signature.Result)));
            return elaborator.Drafts.Add(new Draft(elaborator.Request.Module, Names.Join(owner, name.Text), name.Span, scope, type)
            {
                Reference = elaborator.Metavariables.Fresh(scope, type, name.Span, MetavariableKind.Synthetic),
            });
        }).ToArray();

        foreach (var (draft, definition, (parameters, result)) in drafts.Zip(let.Definitions, signatures))
        {
            draft.Begin(parameters.Context, BindAll(parameters, declares: false));
            draft.Body = Body(draft.BodyScope, definition.Value, result);
        }

        var inner = BindAll(scope, declares: true);
        var body = terms.Check(inner, let.Body, expected);
        foreach (var (index, draft) in drafts.Index().Reverse())
        {
            body = new Term.Let(Names.Last(draft.Name), scope.Quote(draft.Type).Shift(index), draft.Reference!.Term.Shift(index), body);
        }

        return new(body, expected);

        Scope BindAll(Scope outer, bool declares) => drafts.Aggregate(outer, (current, draft) =>
        {
            var (name, context) = (Names.Last(draft.Name), elaborator.Drafts.Bind(current.Context, draft, Names.Last(draft.Name)));
            var isShadowed = !declares && outer.Find(name) is { Value: Variable parameter } && parameter.Level >= scope.Context.Depth;
            var bound = isShadowed ? current.In(context) : current.In(context).With(new(name, context.Variable, draft.Type, elaborator.SiteOf(draft.NameSpan), LocalKind.Recursive));
            return declares ? terms.Binders.Declare(bound) : bound;
        });
    }

    /// <summary>The value of a definition. Equations there take implicit parameters as patterns too.</summary>
    public Term Body(Scope scope, Expression value, Value type) => value is Equations equations
        ? terms.Coercions.Coerce(scope, value.Span, new Matches(elaborator).Equations(scope, equations, type, bindsImplicits: true), type)
        : terms.Check(scope, value, type);

    private (Scope Parameters, Value Result) Signature(Scope scope, LocalDefinition definition)
    {
        var parameters = terms.Binders.Bind(scope, definition.Binders);
        if (definition.Type is not null)
        {
            return (parameters, parameters.Evaluate(elaborator.Agenda.Within(Pressure.Defaults, () => terms.CheckType(parameters, definition.Type).Term)));
        }

        var result = elaborator.Metavariables.FreshType(parameters, definition.Span).Value;
        if ((definition.Binders.LastOrDefault()?.Span ?? definition.Name?.Span) is { } end)
        {
            elaborator.Report.Add(new InferredTypeFact(end, parameters, result, IsResult: true));
        }

        return (parameters, result);
    }
}
