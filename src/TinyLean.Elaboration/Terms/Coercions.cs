namespace TinyLean.Elaboration.Terms;

/// <summary>Makes a term fit a type: by unification, or else by one of the built-in coercions.</summary>
internal sealed class Coercions(Elaborator elaborator)
{
    public Term Coerce(Scope scope, Span span, Typed typed, Value? expected)
    {
        // A term whose type is still open is a plain value on its way into a singleton, rather than one that is there already.
        var isEntering = expected is not null && typed.Type.HeadMetavariable is not null
            && elaborator.Records.Witness(expected) is not null;
        if (expected is null || (!isEntering && elaborator.Unify(scope, span, expected, typed.Type)))
        {
            return typed.Term;
        }

        return elaborator.Records.Coerce(scope, span, typed, expected)
            ?? BuiltIn(scope, span, typed, expected)
            ?? elaborator.Mismatch(scope, span, expected, typed.Type).Term;
    }

    public Term CoerceToType(Scope scope, Span span, Typed typed, Value.Sort sort)
    {
        if (elaborator.Unify(scope, span, sort, typed.Type))
        {
            return typed.Term;
        }

        if (BuiltIn(scope, span, typed, Value.Prop) is { } proposition && elaborator.Levels.Equate(sort.Level, Level.Zero))
        {
            return proposition;
        }

        var problem = Problems.Expected(scope, "a type, whose own type is a sort such as Type or Prop", typed.Type);
        return elaborator.Report.Add(span, problem).Term;
    }

    public bool Exists(Scope scope, Span span, Value from, Value to)
    {
        var checkpoint = elaborator.Save();
        var inner = scope.Bind(Binder.Anonymous, from);

        // Between Bool and Prop, the larger type is Prop.
        var exists = from.WeakHead() is not Value.Sort
            && (elaborator.Records.Converts(scope, span, from, to) || BuiltIn(inner, span, new(new Term.Local(0), from), to) is not null);
        elaborator.Restore(checkpoint);
        return exists;
    }

    /// <summary>The coercions between types of the prelude.</summary>
    public Term? BuiltIn(Scope scope, Span span, Typed typed, Value expected)
    {
        var terms = elaborator.Terms;
        var (from, to) = (typed.Type.WeakHead(), expected.WeakHead());
        var subject = Elaborated.Of(scope, typed, span);
        var step = (PreludeName(from), PreludeName(to)) switch
        {
            (Known.Bool, "Prop") => terms.Prelude(span, Known.Eq, subject, terms.Prelude(span, Known.BoolTrue)),
            ("Prop", Known.Bool) => terms.Prelude(span, Known.DecidableDecide, subject),
            (Known.Nat, Known.Int) => terms.Prelude(span, Known.IntOfNat, subject),
            (Known.Subtype, not Known.Subtype) => terms.Prelude(span, Known.SubtypeVal, subject),
            (Known.Fin, Known.Nat or Known.Int) => terms.Prelude(span, Known.FinVal, subject),
            _ => null,
        };
        if (step is null)
        {
            return null;
        }

        var converted = terms.Infer(scope, step);
        return elaborator.Unify(scope, span, expected, converted.Type)
            ? converted.Term
            : BuiltIn(scope, span, converted, expected);
    }

    private static string? PreludeName(Value type) => type switch
    {
        Value.Sort sort => sort.Level.IsZero ? "Prop" : null,
        { HeadConstant: { IsFromPrelude: true } constant } => constant.Name,
        _ => null,
    };
}
