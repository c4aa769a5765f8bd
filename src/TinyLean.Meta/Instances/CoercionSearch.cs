namespace TinyLean.Meta.Instances;

/// <summary>
/// Finds coercions as instances of <c>CoeT</c>, <c>CoeFun</c> and <c>CoeSort</c>. As in Lean, the methods of the coercion
/// classes are then unfolded, so that only the user's own functions are left in the term.
/// </summary>
internal sealed class CoercionSearch(Solver solver)
{
    public Synthesis To(Scope scope, Span span, Typed typed, Value expected)
    {
        if (solver.Globals.Prelude(Known.CoeT) is not { } type
            || Typing.SortOf(typed.Type) is not { } from || Typing.SortOf(expected) is not { } to)
        {
            return default;
        }

        var inner = Name(scope, typed);
        Value[] parameters = [typed.Type, inner.Variable, expected];
        var found = InstanceSearch.Find(solver, inner, span, type.At(from, to).Apply(parameters));
        if (found.Instance is null)
        {
            return found;
        }

        var method = solver.Globals.Prelude(Known.CoeTCoe)!.At(from, to);
        return new(Unfold(inner, method.Apply([.. parameters, inner.Evaluate(found.Instance)]), typed));
    }

    public Typed? ToFunction(Scope scope, Span span, Typed typed) =>
        ByOutput(scope, span, typed, Known.CoeFun, Known.CoeFunCoe) is { } function && function.Type.WeakHead() is Value.Pi
            ? function
            : null;

    public Typed? ToSort(Scope scope, Span span, Typed typed) => ByOutput(scope, span, typed, Known.CoeSort, Known.CoeSortCoe);

    /// <summary>A coercion whose instance decides the resulting type.</summary>
    private Typed? ByOutput(Scope scope, Span span, Typed typed, string className, string methodName)
    {
        if (solver.Globals.Prelude(className) is not { } type || Typing.SortOf(typed.Type) is not { } level
            || typed.Type.HeadMetavariable is not null)
        {
            return null;
        }

        var mark = solver.Metavariables.Now;
        Level[] levels = [level, solver.Metavariables.FreshLevel()];
        var partial = type.At(levels).Apply(typed.Type);
        var output = solver.Metavariables.Fresh(scope, ((Value.Pi)Typing.TypeOf(partial)!.WeakHead()).Domain.Unmarked(), span);
        if (InstanceSearch.Find(solver, scope, span, partial.Apply(output.Value)).Instance is not { } instance)
        {
            solver.Metavariables.Undo(mark);
            return null;
        }

        var method = solver.Globals.Prelude(methodName)!.At(levels).Apply([typed.Type, output.Value, scope.Evaluate(instance)]);
        var inner = Name(scope, typed);
        var result = ((Value.Pi)Typing.TypeOf(method)!.WeakHead()).Instantiate(typed.Term, scope.Context);
        return new(Unfold(inner, method.Apply(inner.Variable), typed), result.Force());
    }

    /// <summary>Stands a local definition in for the subject, so that it comes through evaluation as it was written.</summary>
    private static Scope Name(Scope scope, Typed subject) => scope.Define("_", subject.Type, subject.Term);

    private static Term Unfold(Scope inner, Value coerced, Typed subject) =>
        new Unfolding().Quote(inner.Context, coerced).Instantiate(subject.Term);

    private sealed class Unfolding : Readback
    {
        public override Term Quote(Context context, Value value)
        {
            while (value is Neutral neutral && IsMachinery(neutral.Head) && neutral.Step() is { } next)
            {
                value = next;
            }

            return base.Quote(context, value);
        }

        private static bool IsMachinery(Neutral head) => head switch
        {
            Reference { Constant: { Traits.Projects.Structure: var owner } } => IsCoercionClass(owner),
            Projected projected => IsCoercionClass(projected.Structure),
            _ => head is Flexible,
        };

        private static bool IsCoercionClass(Inductive type) =>
            type.IsFromPrelude && type.Name.StartsWith("Coe", StringComparison.Ordinal);
    }
}
