namespace TinyLean.Elaboration.Records;

/// <summary>
/// Coercive subtyping: into and out of singletons, between records field by field, and between functions that take or give
/// those, by eta-expansion. One instance makes one attempt, and remembers what stopped it.
/// </summary>
internal sealed class RecordCoercion(Elaborator elaborator, Span span)
{
    /// <summary>The labels that lead to the field in hand.</summary>
    private readonly List<string> path = [];

    private Func<Printer, string>? obstacle;

    public static bool Applies(Value from, Value to) => IsInvolved(from) || IsInvolved(to);

    /// <summary>
    /// A term whose type is still open is a plain value on its way into a singleton, rather than one that is there already.
    /// </summary>
    public static bool IsEntering(Value from, Value to) => from.HeadMetavariable is not null && Singleton.Of(to) is not null;

    /// <summary>The converted term, or an error term after a report.</summary>
    public Term Coerce(Scope scope, Typed typed, Value expected)
    {
        if (Convert(scope, typed, expected) is { } converted)
        {
            return converted;
        }

        // A value of the right type that misses a singleton is shown as a singleton too, so that both values are seen.
        var opened = Singleton.Open(scope, typed);
        var got = Singleton.Of(expected) is { } singleton && elaborator.TryUnify(scope, singleton.Type, opened.Type)
            ? singleton.With(scope.Evaluate(opened.Term))
            : typed.Type;
        elaborator.Report.Suppress(expected, got);
        return elaborator.Report.Add(span, RecordProblems.Mismatch(scope, expected, got, obstacle)).Term;
    }

    public Term? Convert(Scope scope, Typed typed, Value expected)
    {
        Budget.Spend();
        if (!IsEntering(typed.Type, expected) && elaborator.Unify(scope, span, expected, typed.Type))
        {
            return typed.Term;
        }

        if (Singleton.Of(expected) is { } singleton)
        {
            return Enter(scope, typed, singleton);
        }

        if (Singleton.Of(typed.Type) is not null)
        {
            return Convert(scope, Singleton.Open(scope, typed), expected);
        }

        if (Applies(typed.Type, expected))
        {
            if ((typed.Type.WeakHead(), expected.WeakHead()) is (Value.Pi from, Value.Pi to)
                && from.Binder.IsIrrelevant == to.Binder.IsIrrelevant)
            {
                return Function(scope, typed.Term, from, to);
            }

            if (FieldList.Of(typed.Type) is { } source && FieldList.Of(expected) is { } target)
            {
                return Record(scope, typed, source, target, expected);
            }
        }

        return elaborator.Terms.Coercions.Insert(scope, span, typed, expected).Instance
            ?? Differ(scope, "has the type", typed.Type, "must have the type", expected);
    }

    private static bool IsInvolved(Value type) => type.WeakHead() is Value.Pi pi
        ? IsInvolved(pi.Domain) || IsInvolved(pi.Instantiate(pi.Fresh()))
        : RecordEncoding.IsRecord(type) || Singleton.Of(type) is not null;

    private Term? Enter(Scope scope, Typed typed, Singleton singleton)
    {
        if (Convert(scope, typed, singleton.Type) is not { } term)
        {
            return null;
        }

        var value = scope.Evaluate(term);
        return elaborator.Unify(scope, span, singleton.Family.Type, singleton.With(value))
            ? scope.Quote(singleton.Witness)
            : Differ(scope, "is", value, "must be", Singleton.Unnamed(singleton.Value));
    }

    private Term.Lambda? Function(Scope scope, Term function, Value.Pi from, Value.Pi to)
    {
        var inner = scope.Bind(
            to.Binder.Name == "_" ? to.Binder with { Name = "x" } : to.Binder, to.Domain, kind: LocalKind.Inaccessible);
        return Convert(inner, new(new Term.Local(0), to.Domain), from.Domain) is { } argument
            && Convert(
                inner,
                new(function.Shift(1).Apply(argument), from.Instantiate(argument, inner.Context)),
                to.Instantiate(inner.Variable)) is { } body
                ? new Term.Lambda(inner.Variable.Binder, scope.Quote(to.Domain), body)
                : null;
    }

    private Term? Record(Scope scope, Typed subject, FieldList source, FieldList target, Value expected)
    {
        if (source.Labels.Except(target.Labels).FirstOrDefault() is { } extra)
        {
            return Lacks(extra, "is not wanted, and a conversion never drops a field");
        }

        // Most conversions hold for any value of the type, and then the subject occurs once. The others need its very fields.
        var (inner, checkpoint, known) = (scope.Bind(Binder.Anonymous, subject.Type), elaborator.Save(), obstacle);
        var body = Rebuild(inner, subject with { Term = new Term.Local(0) }, source, target);
        if (body is null || elaborator.Agenda.Save().Length > checkpoint.Agenda.Length)
        {
            elaborator.Restore(checkpoint);
            obstacle = known;
            body = Rebuild(scope, subject, source, target)?.Shift(1);
        }

        var (from, to) = (Quote(scope, subject.Type), Quote(scope, expected));
        var marker =
            new Term.Global(elaborator.Globals.Prelude(Known.RecordConverted)!, SortOf(subject.Type), SortOf(expected));
        return body is null ? null : marker.Apply(from, to, subject.Term, new Term.Lambda(new Binder("r"), from, body));
    }

    private Term? Rebuild(Scope scope, Typed subject, FieldList source, FieldList target)
    {
        var isSound = true;
        var term = target.Build(scope, slot => (isSound ? Field(slot) : null) ?? Fail());
        return isSound ? term : null;

        Term? Field(Slot slot)
        {
            if (source.Read(elaborator, scope, span, subject, slot.Label) is not { } field)
            {
                return Singleton.Of(slot.Type) is { } singleton
                    ? scope.Quote(singleton.Witness)
                    : Lacks(slot.Label, "is missing");
            }

            path.Add(slot.Label);
            var converted = Convert(scope, field, slot.Type);
            path.RemoveAt(path.Count - 1);
            return converted;
        }

        Term Fail()
        {
            isSound = false;
            return ErrorValue.Term;
        }
    }

    private Level SortOf(Value type) => Typing.SortOf(type) ?? elaborator.Metavariables.FreshLevel();

    private static Term Quote(Scope scope, Value type) => ResolvedFields.Instance.Quote(scope.Context, type);

    private Term? Lacks(string label, string reason)
    {
        var field = string.Join('.', [.. path, label]);
        obstacle ??= _ => $"the field '{field}' {reason}";
        return null;
    }

    private Term? Differ(Scope scope, string has, Value got, string needs, Value want)
    {
        var field = string.Join('.', path);
        obstacle ??= path.Count == 0 ? null : printer =>
        {
            var (found, wanted) = printer.PrintApart(scope, got, want, 2);
            return $"the field '{field}' {has}\n  {found}\nbut {needs}\n  {wanted}";
        };
        return null;
    }
}
