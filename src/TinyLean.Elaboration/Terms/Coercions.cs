namespace TinyLean.Elaboration.Terms;

/// <summary>Makes a term fit a type: by unification, or else by a coercion, which may have to wait for more to be known.</summary>
internal sealed class Coercions(Elaborator elaborator)
{
    private CoercionSearch Search => field ??= new(elaborator);

    public Term Coerce(Scope scope, Span span, Typed typed, Value? expected)
    {
        // A term whose type is still open is a plain value on its way into a singleton, rather than one that is there already.
        var isEntering = expected is not null && typed.Type.HeadMetavariable is not null
            && elaborator.Records.Witness(expected) is not null;
        if (expected is null || (!isEntering && elaborator.Unify(scope, span, expected, typed.Type)))
        {
            return typed.Term;
        }

        var converted = elaborator.Records.Coerce(scope, span, typed, expected)
            ?? new MonadLifts(elaborator).Coerce(scope, span, typed, expected);
        return converted ?? Insert(scope, span, typed, expected) switch
        {
            { Instance: { } coerced } => coerced,
            { IsStuck: true } => Postpone(scope, span, typed, expected),
            _ => elaborator.Mismatch(scope, span, expected, typed.Type).Term,
        };
    }

    public Term CoerceToType(Scope scope, Span span, Typed typed, Value.Sort sort)
    {
        if (elaborator.Unify(scope, span, sort, typed.Type))
        {
            return typed.Term;
        }

        if (ToSort(scope, span, typed) is { } type && elaborator.Unify(scope, span, sort, type.Type))
        {
            return type.Term;
        }

        var problem = Problems.Expected(scope, "a type, whose own type is a sort such as Type or Prop", typed.Type);
        return elaborator.Report.Add(span, problem).Term;
    }

    public Typed? ToSort(Scope scope, Span span, Typed typed) =>
        IsBool(typed.Type) ? IsTrue(scope, span, typed) : Search.ToSort(scope, span, typed);

    public Typed? ToFunction(Scope scope, Span span, Typed typed) => Search.ToFunction(scope, span, typed);

    /// <summary>Whether every value of one type can stand for a value of the other.</summary>
    public bool Exists(Scope scope, Span span, Value from, Value to)
    {
        var checkpoint = elaborator.Save();
        var inner = scope.Bind(Binder.Anonymous, from);

        // Of types that convert both ways, Prop is larger than Bool, and Format than String.
        var exists = from.WeakHead() is not Value.Sort && from.WeakHead().HeadConstant?.Is(Known.Format) != true
            && (elaborator.Records.Converts(scope, span, from, to)
                || Insert(inner, span, new(new Term.Local(0), from), to).Instance is not null);
        elaborator.Restore(checkpoint);
        return exists;
    }

    /// <summary>
    /// The term under a coercion. Those between <c>Bool</c> and <c>Prop</c> are in nearly every condition, so they skip the
    /// search, and a proposition that cannot be decided is reported as such.
    /// </summary>
    public Synthesis Insert(Scope scope, Span span, Typed typed, Value expected)
    {
        if (IsBool(typed.Type) && IsProp(expected))
        {
            return new(IsTrue(scope, span, typed).Term);
        }

        if (IsProp(typed.Type) && IsBool(expected))
        {
            var decision = elaborator.Terms.Prelude(span, Known.DecidableDecide, Elaborated.Of(scope, typed, span));
            return new(elaborator.Terms.Infer(scope, decision).Term);
        }

        if (expected.WeakHead() is Value.Pi && ToFunction(scope, span, typed) is { } function
            && elaborator.TryUnify(scope, expected, function.Type))
        {
            return new(function.Term);
        }

        return Search.To(scope, span, typed, expected);
    }

    private static bool IsBool(Value type) => type.WeakHead().HeadConstant?.Is(Known.Bool) == true;

    private static bool IsProp(Value type) => type.WeakHead() is Value.Sort sort && sort.Level.Resolve().IsZero;

    private Typed IsTrue(Scope scope, Span span, Typed boolean)
    {
        var terms = elaborator.Terms;
        var truth = terms.Prelude(span, Known.BoolTrue);
        return terms.Infer(scope, terms.Prelude(span, Known.Eq, Elaborated.Of(scope, boolean, span), truth));
    }

    private MetavariableTerm Postpone(Scope scope, Span span, Typed typed, Value expected)
    {
        var standIn = elaborator.Metavariables.Fresh(scope, expected, span, MetavariableKind.Synthetic);
        elaborator.Agenda.Add(pressure =>
        {
            var found = elaborator.TryUnify(scope, expected, typed.Type) ? new(typed.Term) : Insert(scope, span, typed, expected);
            if (found is { Instance: null, IsStuck: true } && pressure < Pressure.Guesses)
            {
                return false;
            }

            var term = found.Instance ?? elaborator.Mismatch(scope, span, expected, typed.Type).Term;
            elaborator.Metavariables.Assign(standIn, term);
            return true;
        });
        return standIn.Term;
    }
}
