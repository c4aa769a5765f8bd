namespace TinyLean.Elaboration.Terms;

/// <summary>Matches the arguments of one application with the function's parameters, from left to right, as Lean does.</summary>
internal sealed class ArgumentMatcher(Elaborator elaborator, Typed function, Span functionSpan, Constant? constant, CallSite site)
{
    private readonly List<Argument> named = [.. Array.FindAll(site.Arguments, IsNamed)];
    private readonly Argument[] positional =
        Array.Exists(site.Arguments, IsNamed) ? Array.FindAll(site.Arguments, argument => !IsNamed(argument)) : site.Arguments;
    private readonly List<CallArgument>? given = elaborator.Report.RecordsFacts ? [] : null;
    private Scope scope = site.Scope;
    private Term term = function.Term;
    private Value type = function.Type;
    private int next;
    private int supplied;
    private bool hasUsedExpected = site.Expected is null;
    private Action? findInstances;
    private Elimination? elimination;

    private int PositionalLeft => positional.Length - next;

    public Typed Run()
    {
        while (NextParameter() is { } pi && Supply(pi))
        {
            Budget.Spend();
        }

        elimination?.Finish(type, site.Expected);
        findInstances?.Invoke();
        if (given is not null)
        {
            elaborator.Report.Add(new CallFact(site.Span, scope, functionSpan, constant, function.Type, given)
            {
                SkipsParameters = scope != site.Scope,
            });
        }

        if (PositionalLeft + named.Count > 0)
        {
            return RejectRest();
        }

        // Parameters that were skipped on the way to a named argument or a default become lambdas.
        var depth = site.Scope.Context.Depth;
        return scope.Context.Depth == depth
            ? new(term, type.Unmarked())
            : new(scope.Context.Lambdas(depth, term), site.Scope.Evaluate(scope.Context.Pis(depth, scope.Quote(type))));
    }

    private Value.Pi? NextParameter()
    {
        if (type.WeakHead() is not Value.Pi && elaborator.Records.Underlying(type).WeakHead() is Value.Pi)
        {
            (term, type) = elaborator.Records.Open(scope, new(term, type));
        }

        if (type.WeakHead() is not Value.Pi && PositionalLeft > 0 && !type.IsError)
        {
            elimination?.Finish(type, null);
            findInstances?.Invoke();
            (elimination, findInstances) = (null, null);
            elaborator.Agenda.Settle(Pressure.None);
            if (type.WeakHead().HeadMetavariable is not null)
            {
                var domain = elaborator.Metavariables.FreshType(scope, site.Span).Term;
                var codomain = elaborator.Metavariables.FreshType(scope, site.Span).Term;
                elaborator.TryUnify(scope, type, scope.Evaluate(new Term.Pi(Binder.Anonymous, domain, codomain.Shift(1))));
            }
            else if (type.WeakHead() is not Value.Pi
                && elaborator.Terms.Coercions.ToFunction(scope, site.Span, new(term, type)) is { } coerced)
            {
                (term, type) = coerced;
            }
        }

        return type.WeakHead() as Value.Pi;
    }

    /// <summary>Finds the argument for a parameter. False if the application ends before it.</summary>
    private bool Supply(Value.Pi pi)
    {
        var binder = pi.Binder;
        if (NamedFor(binder) is { } argument)
        {
            named.Remove(argument);
            elaborator.Report.Name(argument.Name!.Span, scope, new Target.Parameter(constant, binder.Name, pi.Domain));
            AddWritten(pi, argument.Value);
            return true;
        }

        if (PositionalLeft == 0 || !(binder.IsExplicit || site.IsExplicit))
        {
            return SupplyOmitted(pi);
        }

        var value = positional[next++].Value;
        if (value is Placeholder && (binder.Kind is BinderKind.Instance || IsMotive(pi)))
        {
            AddInferred(pi);
        }
        else
        {
            AddWritten(pi, value);
        }

        return true;
    }

    private bool SupplyOmitted(Value.Pi pi)
    {
        var binder = pi.Binder;
        var isEnd = PositionalLeft + named.Count == 0 && !site.HasEllipsis;
        var staysOpen = site.IsExplicit
            || binder.Kind is BinderKind.StrictImplicit
            || (site.KeepsTrailingImplicits && !binder.IsExplicit);
        if (isEnd && staysOpen)
        {
            return false;
        }

        if (binder.IsExplicit && new Defaults(elaborator).Supply(scope, site.Span, pi.Domain) is { } fallback)
        {
            Add(pi, fallback);
        }
        else if (!binder.IsExplicit || site.HasEllipsis || IsMotive(pi))
        {
            AddInferred(pi);
        }
        else if (named.Count > 0)
        {
            return Skip(pi);
        }
        else if (Defaults.AreAhead(pi.Term))
        {
            LeaveOpen(pi);
        }
        else
        {
            return false;
        }

        return true;
    }

    private void AddWritten(Value.Pi pi, Expression argument)
    {
        if (!hasUsedExpected && elimination is null)
        {
            var mark = elaborator.Metavariables.Now;
            UseExpectedType(pi);

            // The term before a dot has its type already, so where the two disagree it is the result that needs a coercion.
            if (site.Subject is { } subject && ReferenceEquals(argument, subject)
                && new Unifier(elaborator).Solve([new(scope.Context, pi.Domain, subject.Typed.Type)]) is null)
            {
                elaborator.Metavariables.Undo(mark);
            }
        }

        if (site.Subject is { } ahead && !ReferenceEquals(argument, ahead) && elimination is null)
        {
            UseSubject(pi, ahead);
        }

        var domain = pi.Domain.Unmarked();
        Add(pi, elimination?.Delay(scope, argument, domain) ?? elaborator.Terms.Check(scope, argument, domain), argument.Span);
    }

    /// <summary>In <c>xs.map f</c> the function comes first, and needs the type that the term before the dot already has.</summary>
    private void UseSubject(Value.Pi pi, Elaborated subject)
    {
        var name = named.Find(argument => ReferenceEquals(argument.Value, subject))?.Name!.Text;
        var left = Array.FindIndex(positional, next, argument => ReferenceEquals(argument.Value, subject)) - next;
        left += IsPositional(pi) ? 1 : 0;
        var passed = new HashSet<Neutral>();
        for (var current = pi; name is not null || left >= 0;)
        {
            left -= IsPositional(current) ? 1 : 0;
            var variable = current.Fresh();
            passed.Add(variable);
            if (current.Instantiate(variable).Force() is not Value.Pi later)
            {
                return;
            }

            current = later;

            if ((name is null ? left == 0 && IsPositional(current) : current.Binder.Name == name) && !current.Domain.Mentions(passed.Contains))
            {
                new Unifier(elaborator).TryUnify(scope.Context, current.Domain, subject.Typed.Type, mayGuess: false);
                return;
            }
        }
    }

    private bool IsPositional(Value.Pi pi) => pi.Binder.IsExplicit && !site.Arguments.Any(argument => argument.Name?.Text == pi.Binder.Name);

    private void AddInferred(Value.Pi pi) => Add(pi, pi.Binder.Kind is BinderKind.Instance ? Instance(pi) : Implicit(pi));

    private Term Implicit(Value.Pi pi)
    {
        if (elaborator.Records.Witness(pi.Domain) is { } witness)
        {
            return scope.Quote(witness);
        }

        var metavariable = elaborator.Metavariables.Fresh(scope, pi.Domain.Unmarked(), site.Span, name: pi.Binder.Name);
        elaborator.Blame.Irrelevance.NoteInferred(metavariable, constant, supplied);
        if (IsMotive(pi))
        {
            elimination = new Elimination(elaborator, metavariable);
        }

        return metavariable.Term;
    }

    private bool IsMotive(Value.Pi pi) =>
        pi.Binder.Name == "motive" && constant?.Traits.IsEliminator == true && site.Expected is not null;

    private Term Instance(Value.Pi pi)
    {
        var metavariable = InstanceSearch.Require(elaborator, scope, site.Span, pi.Domain, out var find);
        findInstances += find;
        return metavariable.Term;
    }

    /// <summary>
    /// An explicit parameter before a named argument: inferred if that argument's type depends on it, or else left open.
    /// False if no parameter to come has such a name.
    /// </summary>
    private bool Skip(Value.Pi pi)
    {
        var (inner, _) = scope.Context.Enter(pi);
        var parameters = inner.Variables(scope.Context.Depth);
        var awaited = Array.FindAll(parameters, parameter => NamedFor(parameter.Binder) is not null);
        if (awaited.Length == 0)
        {
            return false;
        }

        if (Array.Exists(awaited, parameter => parameter.Type.Mentions(head => head == parameters[0])))
        {
            AddInferred(pi);
        }
        else
        {
            LeaveOpen(pi);
        }

        return true;
    }

    private void LeaveOpen(Value.Pi pi)
    {
        scope = scope.Bind(pi.Binder, pi.Domain, kind: LocalKind.Inaccessible);
        term = term.Shift(1);
        hasUsedExpected = true;
        Add(pi, new Term.Local(0));
    }

    private void Add(Value.Pi pi, Term argument, Span? span = null)
    {
        supplied++;
        given?.Add(new(pi.Binder, argument, span));
        (term, type) = (new Term.Application(term, argument), pi.Instantiate(argument, scope.Context));
    }

    /// <summary>Unifies the result type with the expected one as soon as it no longer depends on the arguments to come.</summary>
    private void UseExpectedType(Value.Pi pi)
    {
        if (site.Expected!.Force() is Neutral { Head: Unknown } or Value.Sort)
        {
            hasUsedExpected = true;
            return;
        }

        Value result = pi;
        var left = PositionalLeft + 1;
        HashSet<Neutral>? unknown = null;
        while (result.Force() is Value.Pi parameter)
        {
            var isNamed = NamedFor(parameter.Binder) is not null;
            var isPositional = parameter == pi || (!isNamed && (parameter.Binder.IsExplicit || site.IsExplicit));
            if (left == 0 && (isPositional || site.KeepsTrailingImplicits || parameter.Binder.Kind is BinderKind.StrictImplicit))
            {
                break;
            }

            left -= isPositional ? 1 : 0;
            var variable = parameter.Term.IsDependent ? parameter.Fresh() : null;
            if (variable is not null)
            {
                (unknown ??= []).Add(variable);
            }

            result = parameter.Instantiate(variable ?? (Value)Value.Prop);
        }

        if (left == 0 && (unknown is null || !result.Mentions(unknown.Contains)))
        {
            hasUsedExpected = true;
            new Unifier(elaborator).TryUnify(scope.Context, site.Expected!, result, mayGuess: false);
        }
    }

    private Typed RejectRest()
    {
        if (!type.IsError)
        {
            elaborator.Report.Suppress(type);
            var (span, problem) = PositionalLeft > 0
                ? (AcceptedPart(), Problems.ExtraArgument(scope, type))
                : (named[0].Name!.Span, Problems.Unknown("parameter", named[0].Name!.Text));
            elaborator.Report.Add(span.Length > 0 ? span : site.Span, problem);
        }

        foreach (var argument in positional[next..].Concat(named))
        {
            elaborator.Terms.Check(scope, argument.Value, ErrorValue.Instance);
        }

        return elaborator.Report.Taint();

        Span AcceptedPart() => new(site.Span.Start, next == 0 ? functionSpan.End : positional[next - 1].Span.End);
    }

    private static bool IsNamed(Argument argument) => argument.Name is not null;

    private Argument? NamedFor(Binder parameter)
    {
        foreach (var argument in named)
        {
            if (IsFor(argument, parameter))
            {
                return argument;
            }
        }

        return null;
    }

    /// <summary>The instance that a class's field takes answers both to <c>self</c>, as in Lean, and to <c>inst</c>.</summary>
    private static bool IsFor(Argument argument, Binder parameter) => argument.Name!.Text == parameter.Name
        || (argument.Name.Text == "inst" && parameter is { Name: "self", Kind: BinderKind.Instance });
}
