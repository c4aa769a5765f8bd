using System.Runtime.CompilerServices;

namespace TinyLean.Runtime.Execution;

/// <summary>A register machine. Its stack is on the heap, so deep recursion costs no native stack, and a tail call none at all.</summary>
/// <param name="calls">If given, remembers the results of calls on small numbers.</param>
internal sealed class Interpreter(Machine machine, Assembler assembler, Dictionary<(Routine, string), Datum>? calls)
{
    private const int DeepestRecursion = 1 << 23;

    private static readonly Instruction ReturnFirst = Instruction.Return(Atom.Fresh(0));

    private Datum[] stack = new Datum[256];
    private Frame[] frames = new Frame[64];
    private int depth;

    /// <summary>Where the registers are free, while compiled code runs.</summary>
    private int top;

    private bool mayRunNative;

    public Datum Start(Routine routine)
    {
        (depth, top) = (0, 0);
        return Run(routine, []);
    }

    /// <summary>Runs a routine to its end. Compiled code calls this, so runs nest.</summary>
    public Datum Run(Routine routine, Datum[] arguments)
    {
        Reserve(top + routine.Arity + 1);
        arguments.AsSpan(0, routine.Arity).CopyTo(stack.AsSpan(top));
        return Nested(routine, null);
    }

    /// <summary>Sets a register of the routine that <see cref="Continue"/> is about to take over.</summary>
    public void SetRegister(int register, Datum value)
    {
        Reserve(top + assembler.FrameSize + 1);
        stack[top + register] = value;
    }

    /// <summary>Runs the rest of a routine that compiled code has begun.</summary>
    public Datum Continue(Instruction instruction) => Nested(null, instruction);

    private Datum Nested(Routine? routine, Instruction? instruction)
    {
        var outer = (top, mayRunNative);
        Reserve(top + assembler.FrameSize + 1);
        mayRunNative = !machine.IsDeep;
        var result = Execute(instruction ?? Enter(routine!, outer.top), outer.top, depth);
        (top, mayRunNative) = outer;
        return result;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Observed KindOf(Datum value) => value.IsSmall ? Observed.Words : Observed.References;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Datum Execute(Instruction instruction, int frame, int lastDepth)
    {
        while (true)
        {
            var registers = stack.AsSpan(frame);
            Datum result;
            switch (instruction.Opcode)
            {
                case Opcode.Move:
                    result = Read(registers, instruction.First);
                    break;
                case Opcode.Construct:
                    result = new(instruction.Constructor, Gather(registers, instruction.Inputs));
                    break;
                case Opcode.Field:
                    result = Read(registers, instruction.First)[instruction.Field];
                    break;
                case Opcode.Switch:
                    instruction = instruction.Branches[Read(registers, instruction.First).Number];
                    continue;
                case Opcode.Add:
                    result = Integers.Add(Read(registers, instruction.First), Read(registers, instruction.Second));
                    break;
                case Opcode.Monus:
                    result = Integers.Monus(Read(registers, instruction.First), Read(registers, instruction.Second));
                    break;
                case Opcode.Multiply:
                    result = Integers.Multiply(Read(registers, instruction.First), Read(registers, instruction.Second));
                    break;
                case Opcode.Modulo:
                    result = Integers.Modulo(Read(registers, instruction.First), Read(registers, instruction.Second));
                    break;
                case Opcode.Equal:
                    result = Integers.AreEqual(Read(registers, instruction.First), Read(registers, instruction.Second));
                    break;
                case Opcode.Less:
                    result = Integers.IsLess(Read(registers, instruction.First), Read(registers, instruction.Second));
                    break;
                case Opcode.AtMost:
                    result = Integers.IsAtMost(Read(registers, instruction.First), Read(registers, instruction.Second));
                    break;
                case Opcode.Invoke:
                    result = instruction.Primitive!.Run(Pass(registers, instruction.Inputs, instruction.Top), machine.Host);
                    break;
                case Opcode.Close:
                    result = new(0, new PartialApplication(instruction.Routine!, Gather(registers, instruction.Inputs)));
                    break;
                case Opcode.Force when instruction.Routine!.Result is { } known:
                    result = known;
                    break;
                case Opcode.Call or Opcode.Force:
                    (instruction, frame) = Call(instruction, frame);
                    continue;
                case Opcode.Apply:
                    var function = Read(registers, instruction.First);
                    var count = Pass(registers, instruction.Inputs.AsSpan(1), instruction.Top).Length;
                    frame = Leave(instruction, frame, count);
                    instruction = Apply(function, frame, count);
                    continue;
                case Opcode.Loop:
                    instruction = Visit(instruction.Resumption!, instruction.Next!, frame);
                    continue;
                case Opcode.Return:
                    result = Read(registers, instruction.First);
                    if (depth == lastDepth)
                    {
                        return result;
                    }

                    (instruction, frame) = Resume(result);
                    continue;
                default:
                    throw new EvaluationException(instruction.Reason!);
            }

            instruction.Results |= KindOf(result);
            registers[instruction.Target.Register] = result;
            instruction = instruction.Next!;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Datum Read(Span<Datum> registers, in Atom input) => input.Register < 0 ? input.Literal : registers[input.Register];

    private static Datum[] Gather(Span<Datum> registers, Atom[] inputs)
    {
        var values = new Datum[inputs.Length];
        for (var index = 0; index < values.Length; index++)
        {
            values[index] = Read(registers, inputs[index]);
        }

        return values;
    }

    /// <summary>Copies arguments into the free registers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Span<Datum> Pass(Span<Datum> registers, ReadOnlySpan<Atom> inputs, int top)
    {
        var values = registers.Slice(top, inputs.Length);
        for (var index = 0; index < values.Length; index++)
        {
            values[index] = Read(registers, inputs[index]);
        }

        return values;
    }

    private Instruction Give(Datum result, int frame)
    {
        stack[frame] = result;
        return ReturnFirst;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (Instruction Next, int Frame) Call(Instruction call, int frame)
    {
        var count = Pass(stack.AsSpan(frame), call.Inputs, call.Top).Length;
        frame = Leave(call, frame, count);
        return (count == 0 || (calls is not null && call.Next is not null) ? Remember(call.Routine!, frame) : Enter(call.Routine!, frame), frame);
    }

    /// <summary>Enters a routine so that its result is kept, if it is a constant or a call that is to be remembered.</summary>
    private Instruction Remember(Routine routine, int frame)
    {
        var arguments = stack[frame..(frame + routine.Arity)];
        if (arguments.Length == 0)
        {
            Push(new(null, frame, new Action<Datum>(result => routine.Result = result)));
        }
        else if (Array.TrueForAll(arguments, argument => argument.IsSmall))
        {
            var key = (routine, string.Join(' ', arguments.Select(argument => argument.Number)));
            if (calls!.TryGetValue(key, out var known))
            {
                return Give(known, frame);
            }

            Push(new(null, frame, new Action<Datum>(result => calls[key] = result)));
        }

        return Enter(routine, frame);
    }

    /// <summary>Gives the frame of a callee, whose arguments have been placed. A tail call takes over the caller's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Leave(Instruction call, int frame, int count)
    {
        if (call.Next is not null)
        {
            Push(new(call, frame, null));
            return frame + call.Top;
        }

        stack.AsSpan(frame + call.Top, count).CopyTo(stack.AsSpan(frame));
        return frame;
    }

    private Instruction Apply(Datum function, int frame, int count)
    {
        if (function.Reference is not PartialApplication(var routine, var earlier))
        {
            return Give(default, frame);
        }

        var wanted = routine.Arity - earlier.Length;
        if (count < wanted)
        {
            return Give(new(0, new PartialApplication(routine, [.. earlier, .. stack.AsSpan(frame, count)])), frame);
        }

        if (count > wanted)
        {
            Push(new(null, frame, stack[(frame + wanted)..(frame + count)]));
        }

        Reserve(frame + routine.Arity);
        stack.AsSpan(frame, wanted).CopyTo(stack.AsSpan(frame + earlier.Length));
        earlier.AsSpan().CopyTo(stack.AsSpan(frame));
        return Enter(routine, frame);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (Instruction Next, int Frame) Resume(Datum result)
    {
        var (call, frame, pending) = frames[--depth];
        if (call is not null)
        {
            call.Results |= KindOf(result);
            stack[frame + call.Target.Register] = result;
            return (call.Next!, frame);
        }

        if (pending is Datum[] arguments)
        {
            arguments.AsSpan().CopyTo(stack.AsSpan(frame));
            return (Apply(result, frame, arguments.Length), frame);
        }

        ((Action<Datum>)pending!)(result);
        return (Give(result, frame), frame);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Instruction Enter(Routine routine, int frame)
    {
        var first = routine.First;
        Reserve(frame + assembler.FrameSize + 1);
        for (var index = 0; index < routine.Arguments.Length; index++)
        {
            routine.Arguments[index] |= KindOf(stack[frame + index]);
        }

        return Visit(routine.Start, first, frame);
    }

    /// <summary>Goes on from an entry point: with the next instruction, or else by running the rest as machine code.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Instruction Visit(EntryPoint entry, Instruction next, int frame)
    {
        if (--machine.UntilPoll < 0)
        {
            machine.Poll(machine.Generation);
        }

        if (!mayRunNative || machine.Visit(entry) is not { } native)
        {
            return next;
        }

        top = frame;
        return Give(native(stack, frame), frame);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reserve(int size)
    {
        if (size > stack.Length)
        {
            Array.Resize(ref stack, size <= 8 * DeepestRecursion ? size * 2 : throw new LimitException(Limit.Stack));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Push(Frame frame)
    {
        if (depth == frames.Length)
        {
            Array.Resize(ref frames, depth < DeepestRecursion ? depth * 2 : throw new LimitException(Limit.Stack));
        }

        frames[depth++] = frame;
    }

    /// <summary>What awaits a result: the call that asked for it, or else further arguments for it, or an action that keeps it.</summary>
    private readonly record struct Frame(Instruction? Call, int Start, object? Pending);
}
