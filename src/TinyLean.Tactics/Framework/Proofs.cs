namespace TinyLean.Tactics.Framework;

/// <summary>A value and a proof that an earlier one equals it. There is no proof if the two compute to the same.</summary>
internal readonly record struct Rewritten(Value Value, Value? Proof = null);

/// <summary>Builds statements and proofs from the prelude's logic, as values, with every argument given.</summary>
internal sealed class Proofs(Elaborator elaborator)
{
    private readonly Dictionary<string, Constant?> constants = [];

    public Value True => Apply(Known.True);

    public Value False => Apply(Known.False);

    public static bool IsTrue(Value value) => value.Force().HeadConstant?.Is(Known.True) == true;

    public static bool IsFalse(Value value) => value.Force().HeadConstant?.Is(Known.False) == true;

    /// <summary>The rewrite that a proof of an equation stands for.</summary>
    public static Rewritten Conclusion(Value proof) => new(((Applied)Typing.TypeOf(proof)!).Argument, proof);

    /// <summary>The function that takes the innermost variable of a context to the body.</summary>
    public static Value Lambda(Context inner, Value body) =>
        inner.Lambdas(inner.Depth - 1, inner.Quote(body)).Evaluate(inner.Parent);

    public static Value Pi(Context inner, Value body) => inner.Pis(inner.Depth - 1, inner.Quote(body)).Evaluate(inner.Parent);

    public static Value Implication(Context context, Value premise, Value conclusion) =>
        Pi(context.Bind(new Binder("h"), premise), conclusion);

    /// <summary>The identity function on the type of a function, which makes that function an argument like the others.</summary>
    public static Value Caller(Context context, Value function) => Lambda(context, "f", context.TypeOf(function), self => self);

    /// <summary>The type, condition, instance and two branches of an <c>if</c>.</summary>
    public static Value[]? AsConditional(Value value) =>
        value.AsApplicationOf(Known.Ite, 5) ?? value.AsApplicationOf(Known.Dite, 5);

    public static Value Lambda(Context context, string name, Value domain, Func<Value, Value> body)
    {
        var inner = context.Bind(new Binder(name), domain);
        return Lambda(inner, body(inner.Variable));
    }

    public Constant? Find(string name) =>
        constants.TryGetValue(name, out var known) ? known : constants[name] = elaborator.Globals.Prelude(name);

    /// <summary>A constant that has no universe parameters, applied.</summary>
    public Value Apply(string name, params ReadOnlySpan<Value> arguments) => At(name, []).Apply(arguments);

    /// <summary>A constant whose universe parameters are the sorts of these types.</summary>
    public Reference At(string name, params Value[] types) =>
        (Find(name) ?? throw new InvalidOperationException($"the prelude lacks '{name}'")).At(Array.ConvertAll(types, SortOf));

    public Level SortOf(Value type) => Typing.SortOf(type) ?? elaborator.Metavariables.FreshLevel();

    /// <summary>A constant with one universe parameter, applied to a type of that sort and then to more.</summary>
    public Value Over(Value type, string name, params ReadOnlySpan<Value> arguments) =>
        At(name, type).Apply(type).Apply(arguments);

    public Value Not(Value proposition) => Apply(Known.Not, proposition);

    public Value Equation(Value type, Value left, Value right) => Over(type, Known.Eq, left, right);

    /// <summary><c>left = right</c>, or <c>HEq left right</c> if their types differ.</summary>
    public Value Equation(Context context, Value left, Value right)
    {
        var (first, second) = (context.TypeOf(left), context.TypeOf(right));
        return new Conversion().Equal(first, second) ? Equation(first, left, right) : Over(first, Known.HEq, left, second, right);
    }

    /// <summary>Proves an <c>Eq</c> or <c>HEq</c> whose sides are the same.</summary>
    public Value Reflexivity(Value equation) => ((Neutral)equation).Arguments() switch
    {
        [var type, var left, _] => Over(type, Known.EqRefl, left),
        var arguments => Over(arguments[0], Known.HEqRefl, arguments[1]),
    };

    public Value ProofOf(Value type, Rewritten result) => result.Proof ?? Over(type, Known.EqRefl, result.Value);

    public Value Symmetry(Value type, Value left, Value right, Value proof) => Over(type, Known.EqSymm, left, right, proof);

    /// <summary>One rewrite of the original, and then another.</summary>
    public Rewritten Chain(Context context, Value original, Rewritten first, Rewritten second)
    {
        if (first.Proof is null || second.Proof is null)
        {
            return new(second.Value, first.Proof ?? second.Proof);
        }

        var type = context.TypeOf(original);
        return new(second.Value, Over(type, Known.EqTrans, original, first.Value, second.Value, first.Proof, second.Proof));
    }

    /// <summary>Rewrites one part of a whole, whose type does not depend on that part.</summary>
    public Rewritten Inside(Context context, Func<Value, Value> whole, Value part, Rewritten result) =>
        Inside(context, (_, value) => whole(value), part, result);

    /// <param name="whole">Builds the whole around a part, in a context that has that part's variables.</param>
    public Rewritten Inside(Context context, Func<Context, Value, Value> whole, Value part, Rewritten result)
    {
        var after = whole(context, result.Value);
        if (result.Proof is null)
        {
            return new(after);
        }

        var (domain, codomain) = (context.TypeOf(part), context.TypeOf(after));
        var inner = context.Bind(new Binder("x"), domain);
        var congruence = At(Known.CongrArg, domain, codomain);
        var function = Lambda(inner, whole(inner, inner.Variable));
        return new(after, congruence.Apply([domain, codomain, part, result.Value, function, result.Proof]));
    }

    /// <summary>Takes a value of one type to a value of the type that it is rewritten to.</summary>
    public Value Forward(Value type, Rewritten result, Value value) =>
        result.Proof is null ? value : Over(type, Known.EqMp, result.Value, result.Proof, value);

    public Value Backward(Value type, Rewritten result, Value value) =>
        result.Proof is null ? value : Over(type, Known.EqMpr, result.Value, result.Proof, value);

    /// <summary>Proves a proposition that has been rewritten to <c>True</c>.</summary>
    public Value FromTrue(Value proposition, Rewritten result) => Backward(proposition, result, Apply(Known.TrueIntro));

    public Value Absurd(Value goal, Value falsehood) => Over(goal, Known.FalseElim, falsehood);

    public Rewritten ToTrue(Value proposition, Value proof) => new(True, Apply(Known.TacticEqTrue, proposition, proof));

    public Rewritten ToFalse(Value proposition, Value refutation) =>
        new(False, Apply(Known.TacticEqFalse, proposition, refutation));

    /// <summary>The instance that decides a proposition, if one can be found.</summary>
    public Value? Decider(Scope scope, Span span, Value proposition) =>
        InstanceSearch.Find(elaborator, scope, span, Apply(Known.Decidable, proposition)).Instance is { } instance
            ? scope.Evaluate(instance)
            : null;

    /// <summary>The instance that decides a proposition, or else the classical one.</summary>
    public Value AnyDecider(Scope scope, Span span, Value proposition) =>
        Decider(scope, span, proposition) ?? Apply(Known.ClassicalPropDecidable, proposition);

    /// <summary>Runs a decision procedure. Gives its verdict and a proof or refutation, or null if it gets stuck.</summary>
    public (bool Holds, Value Proof)? Decide(Value proposition, Value decider)
    {
        if (decider.WeakHead().AsConstructor(out _) is not { } verdict)
        {
            return null;
        }

        var holds = verdict.Is(Known.DecidableIsTrue);
        var computation = Over(Apply(Known.Bool), Known.EqRefl, Apply(holds ? Known.BoolTrue : Known.BoolFalse));
        return (holds, Apply(holds ? Known.OfDecideEqTrue : Known.OfDecideEqFalse, proposition, decider, computation));
    }
}
