namespace TinyLean.Elaboration.Terms;

/// <summary><c>let</c>, <c>have</c> and <c>let rec</c>.</summary>
internal sealed class LocalDefinitions(Elaborator elaborator)
{
    private readonly TermElaborator terms = elaborator.Terms;

    public Typed Let(Scope scope, LetExpression let, Value? expected)
    {
        var definition = let.Definition;
        var (parameters, result) = Signature(scope, definition);
        var depth = scope.Context.Depth;
        var value = parameters.Context.Lambdas(depth, Body(parameters, definition.Value, result));
        var type = parameters.Context.Pis(depth, parameters.Quote(result));

        var name = definition.Name switch { null => "this", { IsMissing: true } => "_", var word => word.Text };
        var site = definition.Name is null ? (Site?)null : elaborator.SiteOf(definition.Name.Span);
        var inner = terms.Binders.Declare(let.IsHave
            ? scope.Bind(new Binder(name), scope.Evaluate(type), site)
            : scope.Define(name, scope.Evaluate(type), value, site));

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
        var drafts = new Draft[signatures.Length];
        for (var index = 0; index < drafts.Length; index++)
        {
            var (parameters, result) = signatures[index];
            var name = let.Definitions[index].Name ?? new Word("this");
            var type = scope.Evaluate(parameters.Context.Pis(scope.Context.Depth, parameters.Quote(result)));
            drafts[index] = new Draft(elaborator.Request.Module, Unused(Names.Join(owner, name.Text)), name.Span, scope, type)
            {
                Reference = elaborator.Metavariables.Fresh(scope, type, name.Span, MetavariableKind.Synthetic),
            };
            elaborator.Drafts.Add(drafts[index]);
        }

        for (var index = 0; index < drafts.Length; index++)
        {
            var (parameters, result) = signatures[index];
            var bodyScope = drafts.Aggregate(parameters, (current, draft) => Bind(current, draft, IsHidden(draft, parameters)));
            drafts[index].Begin(parameters.Context, bodyScope);
            drafts[index].Body = Body(bodyScope, let.Definitions[index].Value, result);
            Measure(drafts[index], let.Definitions[index].Termination, result);
        }

        var inner = drafts.Aggregate(scope, (current, draft) => terms.Binders.Declare(Bind(current, draft, isHidden: false)));
        var body = terms.Check(inner, let.Body, expected);
        for (var index = drafts.Length - 1; index >= 0; index--)
        {
            var draft = drafts[index];
            var type = scope.Quote(draft.Type).Shift(index);
            body = new Term.Let(Names.Last(draft.Name), type, draft.Reference!.Term.Shift(index), body);
        }

        return new(body, expected);
    }

    /// <summary>The value of a definition. Equations there take implicit parameters as patterns too.</summary>
    public Term Body(Scope scope, Expression value, Value type)
    {
        if (value is not Equations equations)
        {
            return terms.Check(scope, value, type);
        }

        var function = new Matches(elaborator).Equations(scope, equations, type, bindsImplicits: true);
        return terms.Coercions.Coerce(scope, value.Span, function, type);
    }

    public void Measure(Draft draft, TerminationHints? hints, Value result)
    {
        draft.Hints = hints;
        if (hints?.Measure is not { Measure: { } measure, Parameters: var names })
        {
            return;
        }

        var scope = draft.BodyScope;
        var remaining = Telescope.Of(result).Variables.Count(parameter => parameter.Binder.IsExplicit);
        if (names is [var first, .. var rest] && (names.Length > remaining || elaborator.Drafts.All.Any(IsNamedFirst)))
        {
            // Older versions of Lean name the function first, and then its last parameters.
            if (first.Text != "_" && !IsNamedFirst(draft))
            {
                return;
            }

            var renamed = rest.SkipLast(remaining).Reverse().Zip(draft.OwnParameters.Reverse());
            scope = renamed.Aggregate(scope, (outer, pair) => outer.With(new(pair.First.Text, pair.Second, pair.Second.Type, Kind: LocalKind.Alias)));
            names = [.. Enumerable.Repeat(new Word("_"), Math.Max(0, remaining - rest.Length)), .. rest.TakeLast(remaining)];
        }

        bool IsNamedFirst(Draft other) => Names.Last(other.Name) == names[0].Text;

        for (var index = 0; index < names.Length && result.WeakHead() is Value.Pi pi; result = pi.Instantiate(scope.Variable))
        {
            scope = pi.Binder.IsExplicit
                ? terms.Binders.Introduce(scope, new Binders.Single(names[index++], BinderKind.Explicit, null), pi.Domain)
                : scope.Bind(pi.Binder, pi.Domain);
        }

        draft.Measure = scope.Context.Lambdas(draft.BodyScope.Context.Depth, terms.Infer(scope, measure).Term);
    }

    /// <summary>A function that shares its name with another gets a namespace that no source text can spell.</summary>
    private string Unused(string name) => elaborator.Drafts.All.Any(other => other.Name == name) || name.StartsWith("_local.", StringComparison.Ordinal)
        ? Names.Join($"{Names.Parent(name)}.«{elaborator.Drafts.All.Count} {(uint)StableHash(elaborator.Request.Declaration.Text)}»", Names.Last(name))
        : name;

    private static int StableHash(string text) => text.Aggregate(0, (hash, character) => unchecked((hash * 31) + character));

    /// <summary>Whether one of a function's own parameters has the draft's name.</summary>
    private static bool IsHidden(Draft draft, Scope parameters) =>
        parameters.Find(Names.Last(draft.Name)) is { Value: Variable parameter }
        && parameter.Level >= draft.Ambient.Context.Depth;

    private Scope Bind(Scope scope, Draft draft, bool isHidden)
    {
        var name = Names.Last(draft.Name);
        var context = elaborator.Drafts.Bind(scope.Context, draft, name);
        var local = new Local(name, context.Variable, draft.Type, elaborator.SiteOf(draft.NameSpan), LocalKind.Recursive);
        return isHidden ? scope.In(context) : scope.In(context).With(local);
    }

    private (Scope Parameters, Value Result) Signature(Scope scope, LocalDefinition definition)
    {
        var parameters = terms.Binders.Bind(scope, definition.Binders);
        if (definition.Type is not null)
        {
            var type = elaborator.Agenda.Within(Pressure.Defaults, () => terms.CheckType(parameters, definition.Type).Term);
            return (parameters, parameters.Evaluate(type));
        }

        var result = elaborator.Metavariables.FreshType(parameters, definition.Span).Value;
        if ((definition.Binders.LastOrDefault()?.Span ?? definition.Name?.Span) is { } end)
        {
            elaborator.Report.Add(new InferredTypeFact(end, parameters, result, IsResult: true));
        }

        return (parameters, result);
    }
}
