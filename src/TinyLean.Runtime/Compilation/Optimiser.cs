namespace TinyLean.Runtime.Compilation;

/// <summary>
/// An online partial evaluator that leaves A-normal code. It inlines small functions, instances and their methods, resolves
/// matches on known constructors, and specialises loops on known functions. Calls stay in their order, so effects do.
/// </summary>
internal sealed class Optimiser(long allowance)
{
    private const int Duplicable = 6;

    /// <summary>The bindings of the block that is being made.</summary>
    private List<(Temporary Temporary, Code Value)> block = [];

    /// <summary>Inlining is charged by size, so the result stays in proportion to the source.</summary>
    private bool MayGrow => allowance > 0;

    public static Code Optimise(Code source)
    {
        var optimiser = new Optimiser(3000 + (200L * source.Size));
        return source is Code.Lambda lambda
            ? optimiser.Function(new(lambda, 0, null), merges: false)
            : optimiser.Block(() => optimiser.Evaluate(source, null, []));
    }

    /// <summary>Evaluates code that is applied to some arguments.</summary>
    private Symbolic Evaluate(Code code, Knowledge? knowledge, Symbolic[] arguments)
    {
        Budget.Spend();
        allowance--;
        switch (code)
        {
            case Code.Apply call:
                return Evaluate(call.Callee, knowledge, [.. Operands(call, knowledge), .. arguments]);
            case Code.Let { Temporary.Uses: 0 } unused:
                return Evaluate(unused.Body, knowledge, arguments);
            case Code.Let let:
                return Evaluate(let.Body, Bind(let.Temporary, Evaluate(let.Value, knowledge, []), knowledge), arguments);
            case Code.Switch choice:
                return Choose(Open(Evaluate(choice.Scrutinee, knowledge, [])), choice.Branches, knowledge, arguments);
            case Code.Use use when knowledge![use.Temporary] is Symbolic.Delayed delayed:
                return Evaluate(delayed.Code, delayed.Knowledge, arguments);
            case Code.Global global:
                return Call(global.Procedure, arguments);
            case Code.Failure:
                return Emit(code);
        }

        var parts = code is Code.Lambda ? [] : Array.ConvertAll(code.Children, child => Evaluate(child, knowledge, []));
        var value = code switch
        {
            Code.Use use => knowledge![use.Temporary],
            Code.Literal literal => new Symbolic.Number(literal.Value),
            Code.Lambda lambda => new Symbolic.Closure(lambda, 0, knowledge),
            Code.Construct cell => Data(parts) is { } fields
                ? new Symbolic.Number(Datum.Construct(cell.Index, fields))
                : new Symbolic.Cell(cell.Index, parts),
            Code.Field field => Project(Open(parts[0]), field.Index),
            _ => Invoke(((Code.Invoke)code).Primitive, parts),
        };
        return Apply(value, arguments);
    }

    private IEnumerable<Symbolic> Operands(Code.Apply call, Knowledge? knowledge) => call.Arguments.Select((argument, position) =>
        argument is not (Code.Literal or Code.Lambda) && call.Callee is Code.Global { Procedure: var callee }
        && call.Arguments.Length >= callee.Arity && Laziness.IsLazy(callee, position)
            ? new Symbolic.Delayed(argument, knowledge)
            : Evaluate(argument, knowledge, []));

    private Symbolic Apply(Symbolic function, Symbolic[] arguments) => function switch
    {
        _ when arguments.Length == 0 => function,
        Symbolic.Closure { Lambda.Self: null } closure => Enter(closure, arguments),
        Symbolic.Suspended suspended => Call(suspended.Procedure, [.. suspended.Arguments, .. arguments]),
        Symbolic.Number => function,
        _ => Emit(new Code.Apply(Atom(function), Atoms(arguments))),
    };

    private Symbolic Enter(Symbolic.Closure closure, Symbolic[] arguments)
    {
        var (parameters, knowledge) = (closure.Lambda.Parameters, closure.Knowledge);
        var count = Math.Min(arguments.Length, parameters.Length - closure.Given);
        for (var index = 0; index < count; index++)
        {
            knowledge = Bind(parameters[closure.Given + index], arguments[index], knowledge);
        }

        return closure.Given + count < parameters.Length
            ? new Symbolic.Closure(closure.Lambda, closure.Given + count, knowledge)
            : Evaluate(closure.Lambda.Body, knowledge, arguments[count..]);
    }

    private Symbolic Call(Procedure procedure, Symbolic[] arguments)
    {
        if (arguments.Length < procedure.Arity || (arguments.Length == procedure.Arity && procedure.IsDictionary))
        {
            return new Symbolic.Suspended(procedure, arguments);
        }

        var inlines = Array.Exists(arguments, argument => argument is Symbolic.Delayed)
            || (MayGrow && procedure.IsWorthInlining(Array.Exists(arguments, argument => argument.IsCode)));
        return inlines ? Evaluate(procedure.Source, null, arguments) : Emit(Code.Call(new Code.Global(procedure), Atoms(arguments)));
    }

    /// <summary>Looks into an instance.</summary>
    private Symbolic Open(Symbolic value) => value is Symbolic.Suspended instance && MayGrow
        && instance.Arguments.Length == instance.Procedure.Arity
            ? Open(Evaluate(instance.Procedure.Source, null, instance.Arguments))
            : value;

    private Symbolic Project(Symbolic target, int field) => target switch
    {
        Symbolic.Cell cell => cell.Fields[field],
        Symbolic.Number known => new Symbolic.Number(known.Value[field]),
        _ => Emit(new Code.Field(Atom(target), field)),
    };

    private Symbolic Invoke(Primitive primitive, Symbolic[] operands) =>
        primitive.Folds && Data(operands) is { } data && Array.TrueForAll(data, datum => datum.IsSmall)
            ? new Symbolic.Number(primitive.Run(data, null!))
            : Emit(new Code.Invoke(primitive, Atoms(operands)));

    private static Datum[]? Data(Symbolic[] values) => Array.TrueForAll(values, value => value is Symbolic.Number)
        ? Array.ConvertAll(values, value => ((Symbolic.Number)value).Value)
        : null;

    private Symbolic Choose(Symbolic scrutinee, Code[] branches, Knowledge? knowledge, Symbolic[] arguments)
    {
        if (((scrutinee as Symbolic.Cell)?.Index ?? (scrutinee as Symbolic.Number)?.Value.Number) is { } index && index < branches.Length)
        {
            return Evaluate(branches[index], knowledge, arguments);
        }

        var shared = Array.ConvertAll(arguments, Share);
        var residual = Array.ConvertAll(branches, branch => Block(() => Evaluate(branch, knowledge, shared)));
        return Emit(new Code.Switch(Atom(scrutinee), residual));
    }

    private Knowledge Bind(Temporary temporary, Symbolic value, Knowledge? outer) =>
        new(temporary, temporary.Uses > 1 || !MayGrow ? Share(value) : value, outer);

    /// <summary>Makes a value fit to be used in several places, with neither its code nor its allocation repeated.</summary>
    private Symbolic Share(Symbolic value) => value switch
    {
        Symbolic.Closure closure when closure.Lambda.Size > Duplicable || closure.Given > 0 || !MayGrow => Emit(Function(closure)),
        Symbolic.Cell { Built: null } cell when Array.ConvertAll(cell.Fields, Share) is var fields =>
            new Symbolic.Cell(cell.Index, fields, Emit(new Code.Construct(cell.Index, Atoms(fields))).Temporary),
        Symbolic.Suspended { IsClosed: false } call => call with { Arguments = Array.ConvertAll(call.Arguments, Share) },
        _ => value,
    };

    private Code[] Atoms(Symbolic[] values) => Array.ConvertAll(values, Atom);

    /// <summary>A variable or a literal that holds the value at run time.</summary>
    private Code Atom(Symbolic value)
    {
        Budget.Spend();
        return value switch
        {
            Symbolic.Number known => new Code.Literal(known.Value),
            Symbolic.Residual residual => residual.Temporary.Use(),
            Symbolic.Cell cell => (cell.Built ?? Emit(new Code.Construct(cell.Index, Atoms(cell.Fields))).Temporary).Use(),
            Symbolic.Closure closure => Emit(Function(closure)).Temporary.Use(),
            Symbolic.Suspended { IsClosed: true, Arguments: [_, ..] } call => Emit(new Code.Once(Block(() => Resume(call)))).Temporary.Use(),
            _ => Resume((Symbolic.Suspended)value).Temporary.Use(),
        };
    }

    private Symbolic.Residual Resume(Symbolic.Suspended call) => Emit(Code.Call(new Code.Global(call.Procedure), Atoms(call.Arguments)));

    private Code Function(Symbolic.Closure closure, bool merges = true)
    {
        var (lambda, knowledge) = (closure.Lambda, closure.Knowledge);
        var (parameters, self) = (Temporary.Several(lambda.Parameters.Length - closure.Given), lambda.Self is null ? null : new Temporary());
        foreach (var (old, fresh) in lambda.Parameters[closure.Given..].Append(lambda.Self).Zip(parameters.Append(self)))
        {
            knowledge = old is null ? knowledge : new(old, new Symbolic.Residual(fresh!), knowledge);
        }

        var body = Block(() => Evaluate(lambda.Body, knowledge, []));
        return merges && self is null ? Code.Function(parameters, body) : new Code.Lambda(parameters, body, self);
    }

    private Symbolic.Residual Emit(Code value)
    {
        block.Add((new Temporary(), value));
        return new(block[^1].Temporary);
    }

    private Code Block(Func<Symbolic> evaluate)
    {
        (var outer, block) = (block, []);
        var code = Atom(evaluate());
        for (var index = block.Count - 1; index >= 0; index--)
        {
            var (temporary, value) = block[index];
            var isDead = temporary.Uses == 0 && value is Code.Construct or Code.Field or Code.Lambda or Code.Once;
            code = isDead ? code : (code as Code.Use)?.Temporary == temporary ? value : new Code.Let(temporary, value, code);
        }

        block = outer;
        return code;
    }
}
