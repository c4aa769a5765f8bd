using System.Collections.Immutable;

namespace TinyLean.Runtime.Compilation;

/// <summary>
/// An online partial evaluator that leaves A-normal code. It inlines small functions, instances and their methods, resolves
/// matches on known constructors, and specialises loops on known functions. Calls stay in their order, so effects do.
/// </summary>
internal sealed class Optimiser(long allowance)
{
    private const int Duplicable = 6;
    private const int Commutable = 60;
    private const int MostPasses = 3;

    /// <summary>The bindings of the block that is being made. A function's code is made last, when its calls are known.</summary>
    private List<(Temporary Temporary, Code? Value, Symbolic.Closure? Function)> block = [];

    /// <summary>The fields and pure primitives that the function has computed on the way here, so that none is computed twice.</summary>
    private ImmutableDictionary<(object Operation, Symbolic First, Symbolic Last), Symbolic> available = [];

    /// <summary>Inlining is charged by size, so the result stays in proportion to the source.</summary>
    private bool MayGrow => allowance > 0;

    /// <summary>Whether inlining has left a match on the result of a match, which another pass would resolve.</summary>
    private bool leftCaseOfCase;

    public static Code Optimise(Code code)
    {
        var optimiser = new Optimiser(3000 + (200L * code.Size));
        for (var pass = 0; pass == 0 || (pass < MostPasses && optimiser.leftCaseOfCase && optimiser.MayGrow); pass++)
        {
            optimiser.leftCaseOfCase = false;
            code = code is Code.Lambda lambda
                ? optimiser.Function(new(lambda, 0, null), merges: false)
                : optimiser.Block(() => optimiser.Evaluate(code, null, []));
        }

        return code;
    }

    private static bool IsCaseOfCase(Code code) =>
        code is Code.Let { Value: Code.Switch, Body: Code.Switch { Scrutinee: Code.Use use, Size: <= Commutable } } let
        && use.Temporary == let.Temporary;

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
            case Code.Let { Value: Code.Switch inner } outer when MayGrow && IsCaseOfCase(outer):
                var continued = Array.ConvertAll(inner.Branches, Code (branch) => new Code.Let(outer.Temporary, branch, outer.Body));
                return Evaluate(new Code.Switch(inner.Scrutinee, continued), knowledge, arguments);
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
            case Code.Once:
                return Apply(Emit(code), arguments);
        }

        var parts = code is Code.Lambda ? [] : Array.ConvertAll(code.Children, child => Evaluate(child, knowledge, []));
        var value = code switch
        {
            Code.Use use => knowledge![use.Temporary],
            Code.Literal literal => new Symbolic.Number(literal.Value),
            Code.Lambda lambda => new Symbolic.Closure(lambda, 0, knowledge),
            Code.Construct cell => Data(parts) is { } fields
                ? new Symbolic.Number(Datum.Construct(cell.Index, fields))
                : new Symbolic.Cell(cell, parts),
            Code.Field field => Project(Open(parts[0]), field),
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
        Symbolic.Residual local when arguments.Length < local.Arity => Enter(Forwarder(local.Arity), [local, .. arguments]),
        Symbolic.Closure loop => Emit(Block(() => Apply(Declare(loop), arguments))),
        _ => Emit(new Code.Apply(Atom(function, arguments.Length), Atoms(arguments))),
    };

    /// <summary><c>fun f a b => f a b</c>, which holds the first arguments of a local function until the others come.</summary>
    private static Symbolic.Closure Forwarder(int arity)
    {
        var parameters = Temporary.Several(arity + 1);
        return new(new(parameters, new Code.Apply(parameters[0].Use(), [.. parameters[1..].Select(parameter => parameter.Use())])), 0, null);
    }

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
        return inlines ? Evaluate(procedure.Source, null, arguments)
            : MayGrow && procedure.IsSmallOnceOptimised ? Evaluate(procedure.Optimised, null, arguments)
            : Emit(Code.Call(new Code.Global(procedure), Atoms(arguments)));
    }

    /// <summary>Looks into an instance.</summary>
    private Symbolic Open(Symbolic value) => value is Symbolic.Suspended instance && MayGrow
        && instance.Arguments.Length == instance.Procedure.Arity
            ? Open(Evaluate(instance.Procedure.Source, null, instance.Arguments))
            : value;

    private Symbolic Project(Symbolic target, Code.Field field) => target switch
    {
        Symbolic.Cell cell => cell.Fields[field.Index],
        Symbolic.Number known => new Symbolic.Number(known.Value[field.Index]),
        _ => Reuse((field.Constructor, field.Index), [target], () => new Code.Field(Atom(target), field.Constructor, field.Index)),
    };

    private Symbolic Invoke(Primitive primitive, Symbolic[] operands) =>
        primitive.Folds && Data(operands) is { } data && Array.TrueForAll(data, datum => datum.IsSmall)
            ? new Symbolic.Number(primitive.Run(data, null!))
        : primitive.Folds ? Reuse(primitive.Run, operands, () => new Code.Invoke(primitive, Atoms(operands)))
        : Emit(new Code.Invoke(primitive, Atoms(operands)));

    private Symbolic Reuse(object operation, Symbolic[] operands, Func<Code> compute)
    {
        if (operands is not ([_] or [_, _]) || !Array.TrueForAll(operands, operand => operand is Symbolic.Residual or Symbolic.Number))
        {
            return Emit(compute());
        }

        var key = (operation, operands[0], operands[^1]);
        available = available.ContainsKey(key) ? available : available.Add(key, Emit(compute()));
        return available[key];
    }

    private static Datum[]? Data(Symbolic[] values) => Array.TrueForAll(values, value => value is Symbolic.Number)
        ? Array.ConvertAll(values, value => ((Symbolic.Number)value).Value)
        : null;

    private Symbolic Choose(Symbolic scrutinee, Code[] branches, Knowledge? knowledge, Symbolic[] arguments)
    {
        if (((scrutinee as Symbolic.Cell)?.Code.Index ?? (scrutinee as Symbolic.Number)?.Value.Number) is { } index && index < branches.Length)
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
        Symbolic.Closure closure when closure.Lambda.Size > Duplicable || closure.Given > 0 || !MayGrow => Declare(closure),
        Symbolic.Cell { Built: null } cell when Array.ConvertAll(cell.Fields, Share) is var fields =>
            new Symbolic.Cell(cell.Code, fields, Build(cell.Code, fields)),
        Symbolic.Suspended { IsClosed: false } call => call with { Arguments = Array.ConvertAll(call.Arguments, Share) },
        _ => value,
    };

    private Temporary Build(Code.Construct cell, Symbolic[] fields) =>
        Emit(new Code.Construct(cell.Index, Atoms(fields), cell.IsRecursive)).Temporary;

    private Code[] Atoms(Symbolic[] values) => Array.ConvertAll(values, value => Atom(value));

    /// <summary>A variable or a literal that holds the value at run time.</summary>
    /// <param name="arguments">How many it is about to be given.</param>
    private Code Atom(Symbolic value, int arguments = 0)
    {
        Budget.Spend();
        if (value is Symbolic.Number known)
        {
            return new Code.Literal(known.Value);
        }

        var temporary = value switch
        {
            Symbolic.Residual residual => residual.Temporary,
            Symbolic.Cell cell => cell.Built ?? Build(cell.Code, cell.Fields),
            Symbolic.Closure closure => Declare(closure).Temporary,
            Symbolic.Suspended { IsClosed: true, Arguments: [_, ..] } call => Emit(new Code.Once(Block(() => Resume(call)))).Temporary,
            _ => Resume((Symbolic.Suspended)value).Temporary,
        };
        temporary.FewestArguments = Math.Min(temporary.FewestArguments, arguments);
        return temporary.Use();
    }

    private Symbolic.Residual Resume(Symbolic.Suspended call) => Emit(Code.Call(new Code.Global(call.Procedure), Atoms(call.Arguments)));

    /// <param name="arity">
    /// How many arguments every call gives it. If that is more than it asks for, it takes them all at once (eta-expansion), so that
    /// an action of a monad such as <c>StateM</c> needs no closure.
    /// </param>
    private Code Function(Symbolic.Closure closure, int arity = 0, bool merges = true)
    {
        var (lambda, knowledge) = (closure.Lambda, closure.Knowledge);
        var own = lambda.Parameters[closure.Given..];
        var (parameters, self) = (Temporary.Several(Math.Max(own.Length, arity)), lambda.Self is null ? null : new Temporary());
        foreach (var (old, fresh) in own.Prepend(lambda.Self).Zip(parameters.Prepend(self)))
        {
            knowledge = old is null ? knowledge : new(old, new Symbolic.Residual(fresh!, fresh == self ? parameters.Length : 0), knowledge);
        }

        available = [];
        var body = Block(() => Evaluate(lambda.Body, knowledge, [.. parameters[own.Length..].Select(extra => new Symbolic.Residual(extra))]));
        return merges && self is null ? Code.Function(parameters, body) : new Code.Lambda(parameters, body, self);
    }

    private Symbolic.Residual Emit(Code value) => Add(value, null);

    private Symbolic.Residual Declare(Symbolic.Closure function) =>
        Add(null, function) with { Arity = function.Lambda.Parameters.Length - function.Given };

    private Symbolic.Residual Add(Code? value, Symbolic.Closure? function)
    {
        block.Add((new Temporary(), value, function));
        return new(block[^1].Temporary);
    }

    private Code Block(Func<Symbolic> evaluate)
    {
        (var outer, block) = ((block, available), []);
        var code = Atom(evaluate());
        for (var index = block.Count - 1; index >= 0; index--)
        {
            var (temporary, value, function) = block[index];
            if (temporary.Uses == 0 && value is null or Code.Construct or Code.Field or Code.Once or Code.Invoke { Primitive.IsPure: true })
            {
                Array.ForEach(value?.Children ?? [], operand => (operand as Code.Use)?.Temporary.Forget());
                continue;
            }

            value ??= Function(function!, temporary.FewestArguments);
            code = (code as Code.Use)?.Temporary == temporary ? value : new Code.Let(temporary, value, code);
            leftCaseOfCase |= IsCaseOfCase(code);
        }

        (block, available) = outer;
        return code;
    }
}
