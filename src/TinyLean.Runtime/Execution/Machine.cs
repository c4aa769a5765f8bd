using System.Runtime.CompilerServices;

namespace TinyLean.Runtime.Execution;

/// <summary>When to leave the interpreter, and how.</summary>
/// <param name="Threshold">How many visits make an entry point worth compiling.</param>
internal sealed record Tiering(int Threshold, Func<Machine, EntryPoint, NativeCode> Compile);

/// <summary>
/// What the interpreter and compiled code share, and how each calls the other. Compiled code recurses on the thread's stack. Once
/// that is deep it hands over to the interpreter, whose stack is on the heap.
/// </summary>
internal sealed class Machine
{
    /// <summary>Every collection scans the thread's stack, and an exception unwinds it slowly, so it is kept small.</summary>
    private const int DeepestStack = 4 << 20;

    private const int CallsPerPoll = 256;
    private const int PollsPerInspection = 64;

    /// <summary>A call is much cheaper than a step of the type checker, and programs make many more of them.</summary>
    private const int CallsPerUnitOfFuel = 8;

    /// <summary>Compiled code counts this down at each call and each turn of a loop.</summary>
    public int UntilPoll;

    /// <summary>Where compiled code puts the arguments of a call that it cannot make directly. The callee takes them at once.</summary>
    public Datum[] Arguments = new Datum[16];

    /// <summary>
    /// For a compiled routine that updates arrays: on entry a bit for each argument that is owned, and on return whether the result is.
    /// </summary>
    public int Ownership;

    /// <summary>The objects that compiled code refers to.</summary>
    public object[] Constants = [];

    private readonly Interpreter interpreter;
    private readonly Tiering? tiering;
    private readonly Action inspect;
    private readonly List<EntryPoint> compiled = [];
    private nint stackBase;
    private int polls;
    private int constantCount;

    /// <param name="tiering">Null to interpret everything.</param>
    /// <param name="inspect">Called now and then, so that the owner can stop a program that has taken too much.</param>
    /// <param name="remembersCalls">Whether to keep the results of calls on small numbers.</param>
    public Machine(Assembler assembler, IHost host, Tiering? tiering, Action inspect, bool remembersCalls) =>
        (Host, this.tiering, this.inspect, interpreter) = (host, tiering, inspect, new(this, assembler, remembersCalls ? [] : null));

    public IHost Host { get; }

    /// <summary>How many times the compiled code has been discarded, since an assumption of it had failed.</summary>
    public int Generation { get; private set; }

    public bool IsDeep => stackBase - StackPointer() > DeepestStack;

    public Datum Run(Routine routine)
    {
        stackBase = StackPointer();
        return interpreter.Start(routine);
    }

    /// <summary>Counts a visit, and gives the machine code from there on if there is any by now.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NativeCode? Visit(EntryPoint entry) =>
        entry.Native ?? (++entry.Visits > tiering?.Threshold ? Compile(entry) : null);

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void SetRegister(int register, long number, object? reference) => interpreter.SetRegister(register, new(number, reference));

    /// <summary>Compiled code has met a large value where it assumed a word. The interpreter goes on from this instruction.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Datum Deoptimise(Instruction instruction, int generation)
    {
        Discard(generation);
        return interpreter.Continue(instruction);
    }

    /// <summary>The same where the instruction has run, and its result was no word.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Datum DeoptimiseAfter(Instruction instruction, int generation)
    {
        instruction.Results |= Observed.References;
        return Deoptimise(instruction.Next!, generation);
    }

    /// <summary>The same where an argument was no word.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public Datum DeoptimiseCall(Datum[] registers, int frame, Routine routine, int generation)
    {
        Discard(generation);
        return interpreter.Run(routine, registers[frame..(frame + routine.Arity)]);
    }

    /// <summary>Charges fuel and looks for cancellation. True if compiled code of this generation should not be entered.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Poll(int generation)
    {
        UntilPoll = CallsPerPoll;
        Budget.Spend(CallsPerPoll / CallsPerUnitOfFuel);
        if (++polls % PollsPerInspection == 0)
        {
            inspect();
        }

        return IsDeep || generation != Generation;
    }

    public Datum Call(Routine routine) =>
        routine.Start.Native is { } native ? native(Arguments, 0) : interpreter.Run(routine, Arguments);

    /// <summary>Makes a call for which the stack has no room. The next call may have none either, so it must ask.</summary>
    public Datum Interpret(Routine routine)
    {
        var result = interpreter.Run(routine, Arguments);
        UntilPoll = 0;
        return result;
    }

    public Datum Force(Routine routine) => routine.Result ??= interpreter.Run(routine, []);

    public Datum Invoke(Primitive primitive, int count) => primitive.Run(Arguments.AsSpan(0, count), Host);

    public Datum Close(Routine routine, int count) => new(0, new PartialApplication(routine, Arguments[..count]));

    public Datum Apply(Datum function, int count)
    {
        if (function.Reference is not PartialApplication(var routine, var earlier))
        {
            return default;
        }

        var wanted = routine.Arity - earlier.Length;
        if (count < wanted)
        {
            return new(0, new PartialApplication(routine, [.. earlier, .. Arguments.AsSpan(0, count)]));
        }

        var later = count > wanted ? Arguments[wanted..count] : null;
        ReserveArguments(routine.Arity);
        for (var index = routine.Arity - 1; index >= 0 && earlier.Length > 0; index--)
        {
            Arguments[index] = index < earlier.Length ? earlier[index] : Arguments[index - earlier.Length];
        }

        var result = Call(routine);
        later?.CopyTo(Arguments, 0);
        return later is null ? result : Apply(result, later.Length);
    }

    public int AddConstant(object constant)
    {
        if (constantCount == Constants.Length)
        {
            Array.Resize(ref Constants, (2 * constantCount) + 16);
        }

        Constants[constantCount] = constant;
        return constantCount++;
    }

    public void ReserveArguments(int count)
    {
        if (count > Arguments.Length)
        {
            Array.Resize(ref Arguments, count);
        }
    }

    private NativeCode Compile(EntryPoint entry)
    {
        compiled.Add(entry);
        return entry.Native = tiering!.Compile(this, entry);
    }

    /// <summary>Methods call one another directly, so they go together. Those that are still running stay correct.</summary>
    private void Discard(int generation)
    {
        if (generation == Generation)
        {
            Generation++;
            compiled.ForEach(entry => (entry.Native, entry.Visits) = (null, 0));
            compiled.Clear();
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static nint StackPointer()
    {
        byte local = 0;
        return Unsafe.ByteOffset(ref Unsafe.NullRef<byte>(), ref local);
    }
}
