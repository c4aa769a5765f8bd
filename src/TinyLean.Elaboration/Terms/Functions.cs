namespace TinyLean.Elaboration.Terms;

/// <summary>Lambdas: written with <c>fun</c> or <c>·</c>, or inserted for implicit parameters.</summary>
internal sealed class Functions(Elaborator elaborator)
{
    private readonly TermElaborator terms = elaborator.Terms;

    /// <summary>
    /// Spares most declarations a search of every pair of parentheses. An operator's meaning is text from elsewhere.
    /// </summary>
    private readonly bool declarationMayHaveDots =
        elaborator.Request.Declaration.Text.AsSpan().ContainsAny('·', '.') || elaborator.Macros.MayExpand || elaborator.Macros.RedefinesBuiltins;

    public Typed Elaborate(Scope scope, FunctionExpression function, Value? expected)
    {
        // After `@`, no implicit parameter is skipped, just as if the binders were in braces.
        var bindsImplicits = function.IsExplicit && expected?.WeakHead() is Value.Pi;
        var binders = Binders.Flatten(function.Binders).ConvertAll(binder =>
            bindsImplicits && binder is Binders.Single single ? single with { Kind = BinderKind.Implicit } : binder);
        if (expected?.WeakHead() is Value.Pi { Binder.Kind: BinderKind.StrictImplicit } strict
            && binders is [Binders.Single { Kind: BinderKind.Explicit } first, .. var rest]
            && !BindsImplicit(strict, first.Name.Text, binders.Count + LeadingBinders(function.Body)))
        {
            // Lean never skips a strict implicit parameter.
            return terms.FirstThatFits(
                scope, function.Span, expected, () => Read(expected), () => Elaborate(scope, [first with { Kind = strict.Binder.Kind }, .. rest], function.Body, expected));
        }

        return NamesImplicit(expected, binders, function.Body) is { } renamed
            ? terms.FirstThatFits(scope, function.Span, expected, () => Read(expected), () => Read(renamed))
            : Read(expected);

        Typed Read(Value? type) => Elaborate(scope, [.. binders], function.Body, type);
    }

    /// <summary>
    /// A term that is no function, where an implicit parameter is expected. A name or call may have that parameter itself,
    /// which then stays open; otherwise the term goes under a lambda.
    /// </summary>
    public Typed AgainstImplicit(Scope scope, Expression expression, Value expected, Value.Pi pi)
    {
        if (MayEndInImplicit(scope, expression) && elaborator.Attempt(AsItStands) is { } unchanged)
        {
            return unchanged;
        }

        var inner = scope.Bind(pi.Binder, pi.Domain, kind: LocalKind.Inaccessible);
        var domain = scope.Quote(pi.Domain);
        var body = terms.Check(inner, expression, pi.Instantiate(inner.Variable));
        return new(new Term.Lambda(pi.Binder, domain, body), expected);

        Typed AsItStands()
        {
            var typed = terms.Applications.Elaborate(scope, expression, null, keepsTrailingImplicits: true);
            var hasImplicit = typed.Type.WeakHead() is Value.Pi { Binder.IsExplicit: false };
            return hasImplicit && elaborator.TryUnify(scope, expected, typed.Type)
                ? typed
                : elaborator.Report.Add(expression.Span, Problems.Mismatch(scope, expected, typed.Type));
        }
    }

    /// <summary>Judges a call by its function's type alone, since elaborating its arguments twice would be exponential.</summary>
    private bool MayEndInImplicit(Scope scope, Expression expression)
    {
        if (expression is not Call { Function: Identifier function } call
            || call.Arguments.Any(argument => argument.Name is not null))
        {
            return expression is Identifier or Call;
        }

        var checkpoint = elaborator.Save();
        var type = terms.Applications.Elaborate(scope, function, null, keepsTrailingImplicits: true).Type;
        for (var left = call.Arguments.Length; left > 0 && type.WeakHead() is Value.Pi pi; type = pi.Instantiate(pi.Fresh()))
        {
            left -= pi.Binder.IsExplicit ? 1 : 0;
        }

        var may = type.WeakHead() is not (Value.Pi { Binder.IsExplicit: true } or Value.Sort or { HeadConstant: Inductive });
        elaborator.Restore(checkpoint);
        return may;
    }

    /// <summary>
    /// The rule for <c>fun</c> against an implicit parameter: the parameter is skipped, unless the binder has its name or
    /// there are more binders than the type has explicit parameters.
    /// </summary>
    public static bool BindsImplicit(Value.Pi pi, string? name, int binderCount)
    {
        if (name == pi.Binder.Name && name != "_")
        {
            return true;
        }

        Value type = pi;
        for (; binderCount > 0 && type.WeakHead() is Value.Pi next; type = next.Instantiate(next.Fresh()))
        {
            binderCount -= next.Binder.IsExplicit ? 1 : 0;
        }

        return binderCount > 0 && type.HeadMetavariable is null;
    }

    /// <summary>
    /// If the first binder would take an implicit parameter just for having its name, the type with those names hidden. That gives
    /// Lean's reading, for where the other has an error.
    /// </summary>
    private static Value.Pi? NamesImplicit(Value? expected, List<BinderSyntax> binders, Expression body)
    {
        return expected?.WeakHead() is Value.Pi { Binder.IsExplicit: false } pi && binders is [Binders.Single { Kind: BinderKind.Explicit } first, ..]
            && Hidden(pi.Term, first.Name.Text) is Term.Pi hidden && hidden != pi.Term && !BindsImplicit(pi, null, binders.Count + LeadingBinders(body))
                ? new(hidden, pi.Bindings)
                : null;

        static Term Hidden(Term type, string name) => type is not Term.Pi { Binder.IsExplicit: false } pi ? type
            : pi.Binder.Name == name ? new Term.Pi(pi.Binder with { Name = $"{name}'" }, pi.Domain, pi.Body)
            : Hidden(pi.Body, name) is var rest && rest != pi.Body ? new Term.Pi(pi.Binder, pi.Domain, rest)
            : type;
    }

    /// <summary>The function that parentheses stand for if they hold a <c>·</c> of their own.</summary>
    public FunctionExpression? ExpandDots(Scope scope, Expression parentheses)
    {
        if (!declarationMayHaveDots && !elaborator.Report.IsElsewhere)
        {
            return null;
        }

        var dots = new List<CenterDot>();
        Collect(parentheses.Children());
        if (dots.Count == 0 || scope.Find(DotBinder.AliasOf(dots[0])) is not null)
        {
            return null;
        }

        var binders = dots.Select((dot, index) =>
            new DotBinder(dot, dots.Count == 1 ? "x" : $"x{index + 1}") { Span = dot.Span });
        return new FunctionExpression([.. binders], parentheses) { Span = parentheses.Span };

        void Collect(IEnumerable<Node> nodes)
        {
            Budget.GuardStack();
            foreach (var node in nodes)
            {
                if (node is CenterDot dot)
                {
                    dots.Add(dot);
                }
                else if (node is not (Parenthesized or Ascription or TupleExpression))
                {
                    Collect(node.Children());
                }
            }
        }
    }

    public Typed Dot(Scope scope, CenterDot dot) => scope.Find(DotBinder.AliasOf(dot)) is { } local
        ? new(scope.Quote(local.Value), local.Type)
        : elaborator.Report.Add(dot.Span, Problems.Syntax("'·' must stand inside parentheses, as in (· + 1)"));

    private Typed Elaborate(Scope scope, ReadOnlySpan<BinderSyntax> binders, Expression body, Value? expected)
    {
        Budget.Spend();
        if (binders is not [var first, .. var rest])
        {
            return expected is null ? terms.Infer(scope, body) : new(terms.Check(scope, body, expected), expected);
        }

        var written = first as Binders.Single
            ?? new(new Word((first as DotBinder)?.Name ?? "x"), BinderKind.Explicit, null) { Span = first.Span };
        var pi = expected?.WeakHead() as Value.Pi;
        if (pi is { Binder.IsExplicit: false } && written.Kind is BinderKind.Explicit
            && !BindsImplicit(pi, (first as Binders.Single)?.Name.Text, binders.Length + LeadingBinders(body)))
        {
            var skipped = scope.Bind(pi.Binder, pi.Domain, kind: LocalKind.Inaccessible);
            var implicitDomain = scope.Quote(pi.Domain);
            var function = Elaborate(skipped, binders, body, pi.Instantiate(skipped.Variable)).Term;
            return new(new Term.Lambda(pi.Binder, implicitDomain, function), expected!);
        }

        var (domain, domainValue) = Domain(scope, written, pi);
        if (pi is not null && (!pi.Binder.IsExplicit || pi.Binder.IsIrrelevant))
        {
            written = written with { Kind = pi.Binder.Kind };
        }

        var inner = first is Binders.Single
            ? terms.Binders.Introduce(scope, written, domainValue)
            : scope.Bind(written.Binder, domainValue, kind: LocalKind.Inaccessible);
        var binder = inner.Variable.Binder;
        if (first is DotBinder dot)
        {
            inner = inner.With(new Local(DotBinder.AliasOf(dot.Dot), inner.Variable, domainValue, Kind: LocalKind.Alias));
        }
        else if (first is PatternBinder pattern)
        {
            var subject = Elaborated.Of(inner, inner.Variable, first.Span);
            body = SyntaxBuilder.Match(first.Span, subject, pattern.Pattern, SyntaxBuilder.Function(rest.ToArray(), body));
            rest = [];
        }

        var codomain = pi?.Instantiate(inner.Variable) ?? (expected?.IsError == true ? expected : null);
        var result = Elaborate(inner, rest, body, codomain);

        // There may be more binders than the expected type has parameters.
        var term = rest is [var next, ..]
            ? terms.Coercions.Coerce(inner, next.Span.Cover(body.Span), result, codomain)
            : result.Term;
        var type = pi is null ? scope.Evaluate(new Term.Pi(binder, domain, inner.Quote(result.Type))) : expected!;
        return new(new Term.Lambda(binder, domain, term), type);
    }

    private (Term Term, Value Value) Domain(Scope scope, Binders.Single binder, Value.Pi? expected)
    {
        if (binder.Type is null && expected is not null)
        {
            elaborator.Report.Add(new InferredTypeFact(binder.Name.Span, scope, expected.Domain, IsResult: false));
            return (scope.Quote(expected.Domain), expected.Domain);
        }

        var term = terms.Binders.Domain(scope, binder).Term;
        var value = scope.Evaluate(term);
        if (expected is not null && !elaborator.Unify(scope, binder.Type!.Span, expected.Domain, value))
        {
            elaborator.Mismatch(scope, binder.Type.Span, expected.Domain, value);
            return (ErrorValue.Term, ErrorValue.Instance);
        }

        return (term, value);
    }

    private static int LeadingBinders(Expression body) =>
        body is FunctionExpression function ? Binders.Flatten(function.Binders).Count + LeadingBinders(function.Body) : 0;
}
