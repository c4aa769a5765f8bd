namespace TinyLean.Elaboration.Do;

/// <summary>Builds the pieces of code that a block in one monad consists of.</summary>
/// <param name="keyword">Where to report what the monad lacks, so that it is reported once for the block.</param>
internal sealed class MonadicCode(Elaborator elaborator, Span keyword, Value monad)
{
    public Value Monad => monad;

    /// <summary>The universe of the monad's results.</summary>
    public Value Sort { get; } = (Typing.TypeOf(monad)?.WeakHead() as Value.Pi)?.Domain ?? ErrorValue.Instance;

    /// <summary>The unit type in that universe, under its everyday name where it has one.</summary>
    public Value Unit => Level.Resolve() == Level.Zero.Plus(1) ? Constant(Known.Unit) : Constant(Known.PUnit, Level);

    public Term UnitValue => Context.Empty.Quote(Level.Resolve() == Level.Zero.Plus(1) ? Constant(Known.UnitUnit) : Constant(Known.PUnitUnit, Level));

    private Level Level => (Sort.WeakHead() as Value.Sort)?.Level ?? Level.Zero.Plus(1);

    public Value Of(Value result) => monad.Apply(result);

    public Value UnknownResult(Scope scope, Span span) => elaborator.Metavariables.Fresh(scope, Sort, span).Value;

    public CallBuilder Call(Scope scope, string name, Span? span = null) => new(elaborator, scope, span ?? keyword, name);

    public Term Pure(Scope scope, Value type, Term value) => Call(scope, Known.PurePure).With(monad).Next().With(type).With(value).Term;

    /// <summary>The continuation that ends a computation.</summary>
    public Continuation End(Value type) => new(type, (scope, value) => Pure(scope, type, value)) { IsEnd = true, IsSmall = true };

    /// <summary>Runs an action and goes on with its result.</summary>
    public Term Bind(Scope scope, Term action, Continuation next, Flow flow)
    {
        if (next.IsEnd)
        {
            return action;
        }

        var bind = Call(scope, Known.BindBind).With(monad).Next().With(next.Type, flow.Result);
        var inner = scope.In(scope.Context.Bind(new Binder(next.Name), next.Type));
        return bind.With(action, inner.Context.Lambdas(scope.Context.Depth, next.Resume(inner, Term.Local.At(0)))).Term;
    }

    /// <summary>A match with an arm for each constructor, which takes its fields, if it has any.</summary>
    public static Term Cases(Scope scope, Typed subject, Value goal, params Func<Scope, Term>[] arms)
    {
        if (Family.Of(subject.Type) is not { } family)
        {
            return ErrorValue.Term;
        }

        var constructors = family.Inductive.Constructors;
        var leaves = constructors.Select(constructor => new CaseTree.Leaf(constructor.Index, [.. Enumerable.Range(1, constructor.FieldCount)]));
        var bodies = Array.ConvertAll(constructors, constructor =>
        {
            var (context, _) = scope.Context.Enter(family.FieldsOf(constructor), constructor.FieldCount);
            return context.Lambdas(scope.Context.Depth, arms[constructor.Index](scope.In(context)));
        });
        var motive = new Term.Pi(Binder.Anonymous, scope.Quote(subject.Type), scope.Quote(goal).Shift(1));
        return new Term.Match(motive, [subject.Term], new CaseTree.Split(0, family.Inductive, [.. leaves]), bodies);
    }

    /// <summary>A constructor of a type, by its position, applied to its fields.</summary>
    public static Term Construct(Scope scope, Value type, int index, params ReadOnlySpan<Term> fields) =>
        Family.Of(type) is { } family ? scope.Quote(family.Construct(family.Inductive.Constructors[index])).Apply(fields) : ErrorValue.Term;

    private Value Constant(string name, params Level[] levels) => (Value?)elaborator.Globals.Prelude(name)?.At(levels) ?? ErrorValue.Instance;
}
