using System.Collections.Immutable;

namespace TinyLean.Runtime.Execution;

/// <summary>
/// Turns A-normal code into instructions, from the last to the first. Join points and tail calls of the routine itself become
/// jumps. Other local functions are lambda-lifted, so one that is only called needs no closure.
/// </summary>
/// <param name="isReduction">Whether to stop at constants that the kernel would not unfold.</param>
internal sealed class Assembler(bool isReduction)
{
    private readonly Dictionary<Procedure, Routine> routines = [];
    private readonly Dictionary<Temporary, LocalFunction> functions = [];
    private readonly Dictionary<Temporary, Label> labels = [];
    private readonly JoinPoints joinPoints = new();

    /// <summary>The most registers that any routine so far needs.</summary>
    public int FrameSize { get; private set; }

    public Routine Closed(Code code) => new(0, routine => Assemble(routine, [], code));

    private Routine RoutineOf(Procedure procedure) => routines.TryGetValue(procedure, out var known)
        ? known
        : routines[procedure] = new(procedure.Arity, routine => procedure switch
        {
            { IsOpaque: true } when isReduction => throw new EvaluationException($"'{procedure.Constant.Name}' is opaque"),
            { Arity: > 0, Optimised: Code.Lambda lambda } => Assemble(routine, lambda.Parameters, lambda.Body),
            _ => Assemble(routine, [], procedure.Optimised),
        });

    private Instruction Assemble(Routine routine, Temporary[] parameters, Code body)
    {
        var restart = new Instruction(Opcode.Loop, default, null) { Resumption = routine.Start };
        var registers = new Registers(routine, restart, [], 0).With(parameters);
        routine.Parameters = Array.ConvertAll(parameters, registers.AtomOf);
        return restart.Next = Emit(body, registers, Atom.Fresh(0), null);
    }

    /// <summary>Computes a value into a register and goes on, or returns it if there is nothing to go on with.</summary>
    private Instruction Emit(Code code, Registers registers, Atom target, Instruction? next)
    {
        Budget.Spend();
        switch (code)
        {
            case Code.Let { Value: Code.Lambda lambda } let when joinPoints.Binds(let):
                labels[let.Temporary] = Join(lambda, registers, target, next);
                return Emit(let.Body, registers with { Top = registers.Top + lambda.Parameters.Length }, target, next);
            case Code.Let { Value: Code.Lambda lambda } let:
                functions[let.Temporary] = Lift(lambda);
                return Emit(let.Body, registers, target, next);
            case Code.Let let:
                var inner = registers.With(let.Temporary);
                return Emit(let.Value, inner, inner.AtomOf(let.Temporary), Emit(let.Body, inner, target, next));
            case Code.Lambda lambda:
                var temporary = new Temporary();
                return Emit(new Code.Let(temporary, lambda, temporary.Use()), registers, target, next);
            case Code.Apply { Callee: Code.Use use } call when labels.TryGetValue(use.Temporary, out var label):
                return Load(call.Arguments, registers, (inputs, top) => Jump(label, inputs, top));
            case Code.Use use when functions.TryGetValue(use.Temporary, out var function):
                return Call(function.Routine, function.Captured, [], registers, target, next);
            case Code.Apply { Callee: Code.Use use } call when functions.TryGetValue(use.Temporary, out var function):
                return Call(function.Routine, function.Captured, call.Arguments, registers, target, next);
            case Code.Apply { Callee: Code.Global global } call:
                return Call(RoutineOf(global.Procedure), [], call.Arguments, registers, target, next);
            case Code.Global global:
                return Call(RoutineOf(global.Procedure), [], [], registers, target, next);
            case Code.Once once:
                return Call(Closed(once.Body), [], [], registers, target, next);
            case Code.Failure failure:
                return new(Opcode.Fail, default, null) { Reason = failure.Reason };
            case Code.Switch choice:
                return Load([choice.Scrutinee], registers, (inputs, _) => new(Opcode.Switch, default, null, inputs)
                {
                    Branches = Array.ConvertAll(choice.Branches, branch => Emit(branch, registers, target, next)),
                });
            case Code.Apply:
                return Load(code.Children, registers, (inputs, top) => new(Opcode.Apply, target, next, inputs) { Top = top });
            case Code.Use or Code.Literal:
                return Load([code], registers, (inputs, _) =>
                    next is null ? Instruction.Return(inputs[0]) : new(Opcode.Move, target, After(code, target, next), inputs));
            default:
                return Load(code.Children, registers, (inputs, top) =>
                    new(OpcodeOf(code), target, After(code, target, next), inputs)
                    {
                        Top = top,
                        Constructor = (code as Code.Construct)?.Index ?? (code as Code.Field)?.Constructor ?? 0,
                        Field = (code as Code.Field)?.Index ?? 0,
                        IsRecursive = code is Code.Construct { IsRecursive: true },
                        Primitive = (code as Code.Invoke)?.Primitive,
                    });
        }
    }

    /// <summary>What follows a value. If that is a switch on it and its constructor is known, the branch does (jump threading).</summary>
    private static Instruction After(Code value, Atom target, Instruction? next) =>
        next is { Opcode: Opcode.Switch } && next.First.Variable == target.Variable
        && ((value as Code.Construct)?.Index ?? (value as Code.Literal)?.Value.Number) is { } index && (ulong)index < (ulong)next.Branches.Length
            ? next.Branches[index]
            : next ?? Instruction.Return(target);

    private static Opcode OpcodeOf(Code code) => (code as Code.Invoke)?.Primitive.Intrinsic switch
    {
        null => code is Code.Field ? Opcode.Field : Opcode.Construct,
        { } intrinsic => Opcode.Invoke + (int)intrinsic,
    };

    private Label Join(Code.Lambda lambda, Registers outer, Atom target, Instruction? next)
    {
        var registers = outer.With(lambda.Parameters);
        var parameters = Array.ConvertAll(lambda.Parameters, registers.AtomOf);
        if (lambda.Self is null)
        {
            return new(Emit(lambda.Body, registers, target, next), parameters);
        }

        var resumption = new EntryPoint(registers.Routine);
        var loop = resumption.Loop = new(Opcode.Loop, default, null) { Resumption = resumption };
        var label = labels[lambda.Self] = new(loop, parameters);
        loop.Next = Emit(lambda.Body, registers, target, next);
        return label;
    }

    /// <summary>A parallel move. An argument that is itself a parameter goes by way of a free register.</summary>
    private static Instruction Jump(Label label, Atom[] arguments, int top)
    {
        var (saves, moves) = (new List<(Atom To, Atom From)>(), new List<(Atom To, Atom From)>());
        foreach (var (parameter, argument) in label.Parameters.Zip(arguments).Where(pair => pair.First.Variable != pair.Second.Variable))
        {
            var isOverwritten = moves.Exists(move => move.To.Variable == argument.Variable);
            saves.AddRange(isOverwritten ? [(Atom.Fresh(top + saves.Count), argument)] : []);
            moves.Add((parameter, isOverwritten ? saves[^1].To : argument));
        }

        return saves.Concat(moves).Reverse().Aggregate(label.First, (rest, move) => new(Opcode.Move, move.To, rest, move.From));
    }

    private Instruction Call(
        Routine routine, Temporary[] captured, Code[] arguments, Registers registers, Atom target, Instruction? next) =>
        Load(arguments, registers, (given, top) =>
        {
            Atom[] inputs = [.. captured.Select(registers.AtomOf), .. given];
            FrameSize = Math.Max(FrameSize, top + inputs.Length + 1);
            if (inputs.Length > routine.Arity)
            {
                var function = Atom.Fresh(top);
                var rest = new Instruction(Opcode.Apply, target, next, [function, .. inputs[routine.Arity..]]) { Top = top + 1 };
                return Enter(function, rest, inputs[..routine.Arity]);
            }

            var isTailCall = next is null && inputs.Length == routine.Arity && routine.Arity > 0;
            return isTailCall && routine == registers.Routine
                ? Jump(new(registers.Restart, routine.Parameters), inputs, top)
                : Enter(target, isTailCall ? null : next ?? Instruction.Return(target), inputs);

            Instruction Enter(Atom into, Instruction? then, Atom[] operands) => new(
                routine.Arity == 0 ? Opcode.Force : operands.Length < routine.Arity ? Opcode.Close : Opcode.Call, into, then, operands)
            {
                Routine = routine,
                Top = top + 1,
            };
        });

    /// <summary>Gives atoms as inputs. A local function among them first gets its closure, in a free register.</summary>
    private Instruction Load(Code[] atoms, Registers registers, Func<Atom[], int, Instruction> use)
    {
        var closures = new List<(Code Function, Atom Target)>();
        var inputs = Array.ConvertAll(atoms, InputOf);
        var top = registers.Top + closures.Count;
        FrameSize = Math.Max(FrameSize, top + inputs.Length + 1);
        return closures.Aggregate(use(inputs, top), (next, closure) => Emit(closure.Function, registers, closure.Target, next));

        Atom InputOf(Code atom)
        {
            if (atom is not Code.Use { Temporary: var temporary })
            {
                return Atom.Of(((Code.Literal)atom).Value);
            }

            if (!functions.ContainsKey(temporary))
            {
                return registers.AtomOf(temporary);
            }

            closures.Add((atom, Atom.Fresh(registers.Top + closures.Count)));
            return closures[^1].Target;
        }
    }

    private LocalFunction Lift(Code.Lambda lambda)
    {
        var (free, bound) = (new List<Temporary>(), new HashSet<Temporary>());
        Collect(lambda);
        Temporary[] parameters = [.. free, .. lambda.Parameters];
        var function = new LocalFunction(new(parameters.Length, routine => Assemble(routine, parameters, lambda.Body)), [.. free]);
        functions[lambda.Self ?? new Temporary()] = function;
        return function;

        void Collect(Code code)
        {
            Budget.Spend();
            bound.UnionWith(code switch
            {
                Code.Let let => [let.Temporary],
                Code.Lambda inner => [.. inner.Parameters, inner.Self ?? new Temporary()],
                _ => [],
            });
            if (code is Code.Use use && !bound.Contains(use.Temporary))
            {
                free.AddRange((functions.GetValueOrDefault(use.Temporary)?.Captured ?? [use.Temporary]).Where(bound.Add));
            }

            Array.ForEach(code.Children, Collect);
        }
    }

    /// <param name="Captured">The variables that its routine takes before its own parameters.</param>
    private sealed record LocalFunction(Routine Routine, Temporary[] Captured);

    private sealed record Label(Instruction First, Atom[] Parameters);

    /// <param name="Restart">Where a tail call of the routine itself goes.</param>
    private sealed record Registers(Routine Routine, Instruction Restart, ImmutableDictionary<Temporary, int> Of, int Top)
    {
        public Atom AtomOf(Temporary temporary) => new(temporary, Of[temporary]);

        public Registers With(params Temporary[] temporaries) => this with
        {
            Of = Of.AddRange(temporaries.Select((temporary, index) => KeyValuePair.Create(temporary, Top + index))),
            Top = Top + temporaries.Length,
        };
    }
}
