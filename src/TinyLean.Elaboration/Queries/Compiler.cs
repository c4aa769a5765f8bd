using System.Numerics;

namespace TinyLean.Elaboration.Queries;

/// <summary>
/// Turns core terms into <see cref="Code"/>: it erases types and proofs, and computes each closed term only once. A definition
/// or an arm is compiled when it is first reached.
/// </summary>
/// <param name="isReduction">
/// Whether to compute as <c>#reduce</c> does: opaque constants are stuck, and recursive calls on numbers are remembered, as they
/// are in effect by Lean's course-of-values recursion.
/// </param>
internal sealed class Compiler(bool isReduction = false)
{
    private readonly Dictionary<Constant, Code> constants = [];

    public Datum Run(Term term) => Machine.Run(Compile(Context.Empty, term));

    /// <summary>Runs a closed function on values that have been computed already.</summary>
    public Datum Run(Term function, params Datum[] arguments) =>
        Machine.Run(new Code.Apply(
            Compile(Context.Empty, function), Array.ConvertAll(arguments, Code (argument) => new Code.Constant(argument))));

    private Code Compile(Context context, Term term)
    {
        Budget.Spend();
        return term switch
        {
            Term.Local local => new Code.Local(local.Index),
            Term.Global global =>
                constants.GetValueOrDefault(global.Constant)
                    ?? (constants[global.Constant] = Later(() => Compile(global.Constant))),
            Term.Literal literal => new Code.Constant(new Datum.Number(literal.Number)),
            Term.Sort or Term.Pi => Code.Erased,
            Term.Text text => Compile(context, Readback.Folded.Quote(context, text.Evaluate(context).WeakHead())),
            Term.Application application => CompileApplication(context, application),
            Term.Lambda lambda =>
                new Code.Lambda(Compile(context.Bind(lambda.Binder, lambda.Domain.Evaluate(context)), lambda.Body)),
            Term.Let let when let.Type.Evaluate(context) is var type => new Code.Apply(
                new Code.Lambda(Compile(context.Define(let.Name, type, let.Definition), let.Body)),
                [CompileArgument(context, let.Definition, type)]),
            Term.Projection projection => new Code.Project(Compile(context, projection.Target), projection.Field),
            Term.Match match => CompileMatch(context, match),
            _ => Failure("cannot evaluate: reached a term that has an error"),
        };
    }

    private Code Compile(Constant constant) => constant switch
    {
        _ when IsErased(constant.Type.Evaluate(Context.Empty)) => Code.Erased,
        Constructor { Inductive.IsNatural: true, Index: 0 } => new Code.Constant(new Datum.Number(0)),
        Constructor { Inductive.IsNatural: true } => Primitive(1, locals => new Datum.Number(NumberIn(locals) + 1)),
        Constructor constructor when KeptParameter(constructor) is { } kept => Primitive(constructor.Arity, locals =>
            new Datum.Data(constructor, locals.Take(constructor.FieldCount))
            {
                Parameter = locals.Drop(constructor.Arity - kept - 1).Value,
            }),
        Constructor constructor =>
            Primitive(constructor.Arity, locals => new Datum.Data(constructor, locals.Take(constructor.FieldCount))),
        Definition { Arithmetic: { } arithmetic } => Primitive(2, locals => Compute(arithmetic, locals)),
        Definition { Unfolds: false } when isReduction => Failure($"'{constant.Name}' is opaque"),
        Definition { IsRecursive: true } definition when isReduction =>
            Remembering(Compile(Context.Empty, definition.Body), definition.Arity),
        Definition definition => Compile(Context.Empty, (definition.Traits.Implementation ?? definition).Body),
        _ when constant.Is("sorryAx") => Failure("cannot evaluate: reached 'sorry', or a definition that has an error"),
        _ => Failure($"cannot evaluate: '{constant.Name}' is an axiom, so it has no value"),
    };

    private Code CompileApplication(Context context, Term.Application application)
    {
        var (head, arguments) = (Probe.Ask(() => AsArithmetic(application), null) ?? application).Spine();
        var function = Compile(context, head);
        var operands = PrintedCall.Of(
            new Piece(head, context), Array.ConvertAll(arguments, argument => new Piece(argument, context))).Operands;
        var (unused, kept) = head is Term.Global { Constant: Constructor constructor }
            ? (constructor.Inductive.ParameterCount, KeptParameter(constructor))
            : (0, null);
        Code[] compiled = [.. operands.Select((operand, index) =>
            (index < unused && index != kept) || operand.Binder.IsIrrelevant
                ? Code.Erased
                : CompileArgument(context, arguments[index], operand.Type))];
        var lazyCount = head is Term.Global { Constant: Definition definition } && IsControl(definition)
            ? definition.Arity
            : kept + 1 ?? 0;

        // The closed part of a call is typically a method of an instance, which a loop should look up only once.
        var closed = head.Reach > 0 ? 0 : arguments.TakeWhile(argument => argument.Reach == 0).Count();
        function = closed == 0 ? function : Once(new Code.Apply(function, compiled[..closed], lazyCount));
        return closed == arguments.Length ? function : new Code.Apply(function, compiled[closed..], lazyCount - closed);
    }

    /// <summary>
    /// Sees <c>a + b</c> on <c>Nat</c> as <c>Nat.add a b</c>, which spares each use the way through two instances.
    /// </summary>
    private static Term? AsArithmetic(Term.Application application)
    {
        if (application.Function is not Term.Application { Function: { Reach: 0 } method, Argument: var first }
            || method.Spine().Head is not Term.Global { Constant.Traits.Projects: not null })
        {
            return null;
        }

        Value[] operands =
            [new Variable(Binder.Anonymous, ErrorValue.Instance, -1), new Variable(Binder.Anonymous, ErrorValue.Instance, -1)];
        return method.Evaluate(Context.Empty).Apply(operands)
            .ReducibleHead() is Neutral { Head: Reference { Constant: Definition { Arithmetic: not null } native } } call
            && call.Arguments().SequenceEqual(operands)
                ? new Term.Global(native).Apply(first, application.Argument)
                : null;
    }

    private Code CompileMatch(Context context, Term.Match match)
    {
        var motive = match.Motive.Evaluate(context);
        var discriminants = Array.ConvertAll(match.Discriminants, discriminant =>
        {
            var pi = motive as Value.Pi;
            motive = pi?.Instantiate(discriminant, context);
            return pi?.Binder.IsIrrelevant == true ? Code.Erased : CompileArgument(context, discriminant, pi?.Domain);
        });
        var arms = Array.ConvertAll(match.Arms, arm => new Lazy<Code>(() => Compile(context, arm), LazyThreadSafetyMode.None));
        var select = new Code.Select(discriminants.Length, match.Tree, arms);
        return discriminants.Length == 0 ? select : new Code.Apply(Lambdas(select.Count, select), discriminants);
    }

    private Code CompileArgument(Context context, Term argument, Value? type) =>
        IsErased(type) ? Code.Erased : Compile(context, argument);

    private static int? KeptParameter(Constructor constructor) =>
        constructor.Inductive.Is(RecordEncoding.Cons) ? 0 : constructor.Inductive.Is(RecordEncoding.Singleton) ? 1 : null;

    private static bool IsErased(Value? type) => Probe.Ask(() => Typing.IsProposition(type) || Erasure.IsKind(type), false);

    /// <summary>
    /// Whether the definition only chooses among its arguments, as <c>ite</c>, <c>and</c>, <c>Option.getD</c> and the instance
    /// for <c>p ∧ q</c> do. Lean inlines those; passing their arguments lazily has the same effect.
    /// </summary>
    private static bool IsControl(Definition definition)
    {
        if (definition is not { IsRecursive: false, Unfolds: true, Arithmetic: null })
        {
            return false;
        }

        var body = definition.Body;
        while (body is Term.Lambda lambda)
        {
            body = lambda.Body;
        }

        Budget.Spend();
        return body.Spine().Head is var head
            && (head is Term.Match || (head is Term.Global { Constant: Definition callee } && IsControl(callee)));
    }

    /// <summary>Makes the calls of a function share their results, where all arguments are small numbers or erased.</summary>
    private static Code Remembering(Code function, int arity)
    {
        var body = Enumerable.Range(0, arity).Aggregate(function, (code, _) => ((Code.Lambda)code).Body);
        var calls = new Dictionary<string, Datum>();
        return Primitive(arity, locals =>
        {
            var (arguments, call) = (locals.Take(arity), new Datum.Thunk(body, locals));
            if (!arguments.All(IsSmall))
            {
                return call;
            }

            var key = string.Join(' ', arguments.Select(argument => (argument as Datum.Number)?.Value));
            return calls.TryAdd(key, call) ? call : calls[key];
        });

        static bool IsSmall(Datum argument) =>
            argument == Datum.Erased || (argument is Datum.Number number && number.Value <= long.MaxValue);
    }

    private static Datum Compute(Arithmetic arithmetic, Locals locals)
    {
        var (result, type) = (arithmetic.Compute(NumberIn(locals.Rest), NumberIn(locals)), arithmetic.ResultType);
        return type.IsNatural ? new Datum.Number(result) : new Datum.Data(type.Constructors[(int)result], []);
    }

    private static BigInteger NumberIn(Locals locals) =>
        (locals.Value as Datum.Number)?.Value ?? throw EvaluationException.NeedsErased();

    private static Code.Constant Once(Code closed) => new(new Datum.Thunk(closed, Locals.None));

    private static Code.Constant Later(Func<Code> compile) =>
        Once(new Code.Primitive(_ => new Datum.Thunk(compile(), Locals.None)));

    private static Code Primitive(int arity, Func<Locals, Datum> run) => Lambdas(arity, new Code.Primitive(run));

    private static Code Lambdas(int count, Code body) => count == 0 ? body : Lambdas(count - 1, new Code.Lambda(body));

    private static Code.Primitive Failure(string reason) => new(_ => throw new EvaluationException(reason));
}
