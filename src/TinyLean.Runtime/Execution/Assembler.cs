using System.Collections.Immutable;

namespace TinyLean.Runtime.Execution;

/// <summary>
/// Turns A-normal code into instructions, from the last to the first. Local functions are lambda-lifted, so one that is only
/// called needs no closure.
/// </summary>
/// <param name="isReduction">Whether to stop at constants that the kernel would not unfold.</param>
internal sealed class Assembler(bool isReduction)
{
    private readonly Dictionary<Procedure, Routine> routines = [];
    private readonly Dictionary<Temporary, LocalFunction> functions = [];

    /// <summary>The most registers that any routine so far needs.</summary>
    public int FrameSize { get; private set; }

    public Routine Closed(Code code) => new(0, () => Assemble([], code));

    private Routine RoutineOf(Procedure procedure) => routines.TryGetValue(procedure, out var known)
        ? known
        : routines[procedure] = new(procedure.Arity, () => procedure switch
        {
            { IsOpaque: true } when isReduction => throw new EvaluationException($"'{procedure.Constant.Name}' is opaque"),
            { Arity: > 0, Optimised: Code.Lambda lambda } => Assemble(lambda.Parameters, lambda.Body),
            _ => Assemble([], procedure.Optimised),
        });

    private Instruction Assemble(Temporary[] parameters, Code body) => Emit(
        body, new(parameters.Index().ToImmutableDictionary(entry => entry.Item, entry => entry.Index), parameters.Length), 0, null);

    /// <summary>Computes a value into a register and goes on, or returns it if there is nothing to go on with.</summary>
    private Instruction Emit(Code code, Registers registers, int target, Instruction? next)
    {
        Budget.Spend();
        switch (code)
        {
            case Code.Let { Value: Code.Lambda lambda } let:
                functions[let.Temporary] = Lift(lambda);
                return Emit(let.Body, registers, target, next);
            case Code.Let let:
                var rest = Emit(let.Body, registers.With(let.Temporary), target, next);
                return Emit(let.Value, registers.With(new Temporary()), registers.Top, rest);
            case Code.Lambda lambda:
                var temporary = new Temporary();
                return Emit(new Code.Let(temporary, lambda, temporary.Use()), registers, target, next);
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
                return new(Opcode.Fail, 0, null) { Reason = failure.Reason };
            case Code.Switch choice:
                return Load([choice.Scrutinee], registers, (inputs, _) => new(Opcode.Switch, 0, null, inputs)
                {
                    Branches = Array.ConvertAll(choice.Branches, branch => Emit(branch, registers, target, next)),
                });
            case Code.Apply:
                return Load(code.Children, registers, (inputs, top) => new(Opcode.Apply, target, next, inputs) { Top = top });
            case Code.Use or Code.Literal:
                return Load([code], registers, (inputs, _) => new(next is null ? Opcode.Return : Opcode.Move, target, next, inputs));
            default:
                return Load(code.Children, registers, (inputs, top) => new(OpcodeOf(code), target, next ?? Return(target), inputs)
                {
                    Top = top,
                    Index = (code as Code.Construct)?.Index ?? (code as Code.Field)?.Index ?? 0,
                    Primitive = (code as Code.Invoke)?.Primitive.Run,
                });
        }
    }

    private static Opcode OpcodeOf(Code code) => (code as Code.Invoke)?.Primitive.Intrinsic switch
    {
        null => code is Code.Field ? Opcode.Field : Opcode.Construct,
        { } intrinsic => Opcode.Invoke + (int)intrinsic,
    };

    private static Instruction Return(int register) => new(Opcode.Return, 0, null, new Atom(register));

    private Instruction Call(Routine routine, Temporary[] captured, Code[] arguments, Registers registers, int target, Instruction? next) =>
        Load(arguments, registers, (given, top) =>
        {
            Atom[] inputs = [.. captured.Select(temporary => new Atom(registers.Of[temporary])), .. given];
            FrameSize = Math.Max(FrameSize, top + inputs.Length + 1);
            if (inputs.Length > routine.Arity)
            {
                var rest = new Instruction(Opcode.Apply, target, next, [new(top), .. inputs[routine.Arity..]]) { Top = top + 1 };
                return Saturated(top, rest, inputs[..routine.Arity]);
            }

            return Saturated(target, inputs.Length == routine.Arity && routine.Arity > 0 ? next : next ?? Return(target), inputs);

            Instruction Saturated(int into, Instruction? then, Atom[] operands) => new(
                routine.Arity == 0 ? Opcode.Force : operands.Length < routine.Arity ? Opcode.Close : Opcode.Call, into, then, operands)
            {
                Routine = routine,
                Top = top + 1,
            };
        });

    /// <summary>Gives atoms as inputs. A local function among them first gets its closure, in a free register.</summary>
    private Instruction Load(Code[] atoms, Registers registers, Func<Atom[], int, Instruction> use)
    {
        var closures = new List<Code>();
        var inputs = Array.ConvertAll(atoms, InputOf);
        var top = registers.Top + closures.Count;
        FrameSize = Math.Max(FrameSize, top + inputs.Length + 1);
        return closures.Index().Aggregate(
            use(inputs, top), (next, closure) => Emit(closure.Item, registers, registers.Top + closure.Index, next));

        Atom InputOf(Code atom)
        {
            if (atom is not Code.Use { Temporary: var temporary })
            {
                return new(-1, ((Code.Literal)atom).Value);
            }

            if (!functions.ContainsKey(temporary))
            {
                return new(registers.Of[temporary]);
            }

            closures.Add(atom);
            return new(registers.Top + closures.Count - 1);
        }
    }

    private LocalFunction Lift(Code.Lambda lambda)
    {
        var (free, bound) = (new List<Temporary>(), new HashSet<Temporary>());
        Collect(lambda);
        Temporary[] parameters = [.. free, .. lambda.Parameters];
        var function = new LocalFunction(new(parameters.Length, () => Assemble(parameters, lambda.Body)), [.. free]);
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

    private sealed record Registers(ImmutableDictionary<Temporary, int> Of, int Top)
    {
        public Registers With(Temporary temporary) => new(Of.Add(temporary, Top), Top + 1);
    }
}
