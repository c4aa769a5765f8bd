using System.Reflection;
using System.Reflection.Emit;

namespace TinyLean.Runtime.Native;

/// <summary>
/// Writes the instructions of one routine as IL. Tuples and other small values are kept in parts, and built only where they
/// escape (scalar replacement).
/// </summary>
internal sealed class MethodWriter
{
    private readonly ILGenerator code;
    private readonly Machine machine;
    private readonly Routine routine;
    private readonly Func<Routine, MethodInfo> methodOf;
    private readonly ValueWriter values;
    private readonly OwnershipWriter ownership;
    private readonly ShapeAnalysis shapes;
    private readonly Liveness liveness;
    private readonly Dictionary<Temporary, Storage> variables = [];
    private readonly Dictionary<Instruction, Label> labels = [];

    public MethodWriter(ILGenerator code, Machine machine, Routine routine, Func<Routine, MethodInfo> methodOf)
    {
        (this.code, this.machine, this.routine, this.methodOf) = (code, machine, routine, methodOf);
        (shapes, liveness) = (new(routine), new(StorageOf));
        ownership = new(code, liveness);
        values = new(code, machine, ownership);
    }

    public static void LoadRegister(ILGenerator code, int register)
    {
        code.Emit(OpCodes.Ldarg_1);
        code.Emit(OpCodes.Ldarg_2);
        code.Emit(OpCodes.Ldc_I4, register);
        code.Emit(OpCodes.Add);
        code.Emit(OpCodes.Ldelem, typeof(Datum));
    }

    /// <summary>A method that takes the routine's parameters. If the stack is deep, it leaves the call to the interpreter.</summary>
    public void WriteWhole()
    {
        foreach (var (index, parameter) in routine.Parameters.Index())
        {
            code.Emit(OpCodes.Ldarg, (short)(index + 1));
            values.Store(StorageOf(parameter)!);
            if (routine.UpdatesArrays)
            {
                ownership.Receive(StorageOf(parameter)!, index);
            }
        }

        Poll(LabelOf(routine.First));
        code.Emit(OpCodes.Brfalse, LabelOf(routine.First));
        CallMachine(nameof(Machine.Interpret), routine, routine.Parameters, isCounted: false);
        Return(null, routine.First);
        WriteAll(routine.First.Reachable());
    }

    /// <summary>A method that takes over a running loop from the interpreter (on-stack replacement).</summary>
    public void WriteFrom(Instruction loop)
    {
        var instructions = loop.Reachable();
        foreach (var input in instructions.SelectMany(instruction => instruction.Inputs).DistinctBy(input => input.Variable))
        {
            if (StorageOf(input) is { } storage && liveness.IsLive(storage, loop))
            {
                LoadRegister(code, input.Register);
                values.Store(storage);
            }
        }

        WriteAll(instructions);
    }

    private void WriteAll(List<Instruction> instructions)
    {
        foreach (var instruction in instructions)
        {
            Budget.Spend();
            code.MarkLabel(LabelOf(instruction));
            Write(instruction);
            if (instruction.Next is { } next)
            {
                code.Emit(OpCodes.Br, LabelOf(next));
            }
        }
    }

    private void Write(Instruction instruction)
    {
        var (source, target) = (StorageOf(instruction.First), StorageOf(instruction.Target));
        switch (instruction.Opcode)
        {
            case Opcode.Move:
                Copy(instruction.First, target!, instruction);
                break;
            case Opcode.Field when source?.Field(instruction.Constructor, instruction.Field) is { } part:
                values.Copy(part, target!, instruction);
                break;
            case Opcode.Field when source?.Parts is not null:
                Copy(Atom.Of(default), target!, instruction);
                break;
            case Opcode.Construct when target!.Parts?.GetValueOrDefault(instruction.Constructor) is { } fields:
                values.Load(new Datum(instruction.Constructor));
                code.Emit(OpCodes.Stloc, target.Value);
                fields.Zip(instruction.Inputs).ToList().ForEach(pair => Copy(pair.Second, pair.First, instruction));
                break;
            case Opcode.Switch:
                Switch(instruction);
                break;
            case Opcode.Loop:
                Poll(LabelOf(instruction.Next!));
                code.Emit(OpCodes.Pop);
                break;
            case Opcode.Return when source is { Parts: null }:
                code.Emit(OpCodes.Ldloc, source.Value);
                Return(source, instruction);
                break;
            case Opcode.Return:
                Load(instruction.First);
                Return(null, instruction);
                break;
            case Opcode.Fail:
                Fail(instruction.Reason!);
                break;
            case Opcode.Call when instruction is { Next: null, Routine.UpdatesArrays: true }:
                Compute(instruction);
                code.Emit(OpCodes.Ret);
                break;
            case var _ when instruction.Next is null:
                Compute(instruction);
                Return(null, instruction);
                break;
            default:
                Compute(instruction);
                values.Store(target!);
                NoteOwnership(instruction, target!);
                break;
        }
    }

    /// <param name="result">Where the value on the stack came from, if it may be owned.</param>
    private void Return(Storage? result, Instruction instruction)
    {
        if (routine.UpdatesArrays)
        {
            ownership.Send(result is null ? [] : [result], instruction);
        }

        code.Emit(OpCodes.Ret);
    }

    /// <summary>Leaves the whole result on the stack.</summary>
    private void Compute(Instruction instruction)
    {
        var inputs = instruction.Inputs;
        switch (instruction)
        {
            case { Opcode: Opcode.Construct }:
                values.Construct(instruction.Constructor, inputs, Load);
                break;
            case { Opcode: Opcode.Field }:
                Load(instruction.First);
                code.Emit(OpCodes.Ldc_I4, instruction.Field);
                code.Emit(OpCodes.Call, RuntimeMembers.FieldOf);
                break;
            case { Opcode: Opcode.Force, Routine.Result: { } known }:
                values.Load(known);
                break;
            case { Opcode: Opcode.Force }:
                CallMachine(nameof(Machine.Force), instruction.Routine!, [], isCounted: false);
                break;
            case { Opcode: Opcode.Call, Routine: { IsAssembled: true } callee }:
                if (callee.UpdatesArrays)
                {
                    ownership.Send(inputs.Select(StorageOf), instruction);
                }

                code.Emit(OpCodes.Ldarg_0);
                Array.ForEach(inputs, Load);
                code.Emit(OpCodes.Call, methodOf(callee));
                break;
            case { Opcode: Opcode.Call }:
                CallMachine(nameof(Machine.Call), instruction.Routine!, inputs, isCounted: false);
                break;
            case { Opcode: Opcode.Close }:
                CallMachine(nameof(Machine.Close), instruction.Routine!, inputs, isCounted: true);
                break;
            case { Opcode: Opcode.Apply }:
                CallMachine(nameof(Machine.Apply), instruction.First, inputs[1..], isCounted: true);
                break;
            case { Primitive: { Direct: { } direct } primitive }:
                Invoke(instruction, direct, primitive.ArrayUse);
                break;
            default:
                CallMachine(nameof(Machine.Invoke), instruction.Primitive!, inputs, isCounted: true);
                break;
        }
    }

    private void Invoke(Instruction instruction, Delegate direct, ArrayUse use)
    {
        if (direct.Target is not null)
        {
            values.LoadObject(direct.Target);
        }

        var array = use is ArrayUse.Reads or ArrayUse.Updates && StorageOf(instruction.First) is { Parts: null } whole ? whole : null;
        if (array is not null)
        {
            code.Emit(OpCodes.Ldloc, array.Value);
        }

        Array.ForEach(instruction.Inputs[(array is null ? 0 : 1)..], Load);
        if (use is ArrayUse.Updates)
        {
            ownership.Take(array, instruction);
        }

        code.Emit(OpCodes.Call, direct.Method);
    }

    private void NoteOwnership(Instruction instruction, Storage target)
    {
        if (instruction.Primitive?.ArrayUse is ArrayUse.Creates or ArrayUse.Updates)
        {
            values.LoadNumber(target);
            code.Emit(OpCodes.Conv_I4);
            ownership.Store(target);
        }
        else if (instruction is { Opcode: Opcode.Call, Routine.UpdatesArrays: true })
        {
            ownership.Receive(target, 0);
        }
    }

    /// <param name="subject">The routine or primitive to call, or the atom that holds the function.</param>
    private void CallMachine(string method, object subject, Atom[] arguments, bool isCounted)
    {
        machine.ReserveArguments(arguments.Length);
        foreach (var (index, argument) in arguments.Index())
        {
            code.Emit(OpCodes.Ldarg_0);
            code.Emit(OpCodes.Ldfld, RuntimeMembers.Arguments);
            code.Emit(OpCodes.Ldc_I4, index);
            Load(argument);
            code.Emit(OpCodes.Stelem, typeof(Datum));
        }

        code.Emit(OpCodes.Ldarg_0);
        if (subject is Atom function)
        {
            Load(function);
        }
        else
        {
            values.LoadObject(subject);
        }

        if (isCounted)
        {
            code.Emit(OpCodes.Ldc_I4, arguments.Length);
        }

        code.Emit(OpCodes.Call, RuntimeMembers.OfMachine(method));
    }

    private void Switch(Instruction choice)
    {
        if (StorageOf(choice.First) is { } scrutinee)
        {
            values.LoadNumber(scrutinee);
        }
        else
        {
            code.Emit(OpCodes.Ldc_I8, choice.First.Literal.Number);
        }

        if (choice.Branches is [var first, var second])
        {
            code.Emit(OpCodes.Brtrue, LabelOf(second));
            code.Emit(OpCodes.Br, LabelOf(first));
            return;
        }

        code.Emit(OpCodes.Conv_I4);
        code.Emit(OpCodes.Switch, Array.ConvertAll(choice.Branches, LabelOf));
        Fail(EvaluationException.IllTyped);
    }

    /// <summary>Goes to a label unless it is time to poll. If it is, it leaves on the stack whether the stack is deep.</summary>
    private void Poll(Label onward)
    {
        var left = code.DeclareLocal(typeof(int));
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldfld, RuntimeMembers.UntilPoll);
        code.Emit(OpCodes.Ldc_I4_1);
        code.Emit(OpCodes.Sub);
        code.Emit(OpCodes.Dup);
        code.Emit(OpCodes.Stloc, left);
        code.Emit(OpCodes.Stfld, RuntimeMembers.UntilPoll);
        code.Emit(OpCodes.Ldloc, left);
        code.Emit(OpCodes.Ldc_I4_0);
        code.Emit(OpCodes.Bge, onward);
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Call, RuntimeMembers.OfMachine(nameof(Machine.Poll)));
    }

    private void Fail(string reason)
    {
        code.Emit(OpCodes.Ldstr, reason);
        code.Emit(OpCodes.Newobj, RuntimeMembers.NewFailure);
        code.Emit(OpCodes.Throw);
    }

    private void Copy(Atom source, Storage target, Instruction instruction)
    {
        if (StorageOf(source) is { } storage)
        {
            values.Copy(storage, target, instruction);
            return;
        }

        values.Load(source.Literal);
        values.Store(target);
    }

    private void Load(Atom atom)
    {
        if (StorageOf(atom) is { } storage)
        {
            values.Load(storage);
            return;
        }

        values.Load(atom.Literal);
    }

    private Storage? StorageOf(Atom atom) => atom.Variable is not { } variable ? null
        : variables.GetValueOrDefault(variable) ?? (variables[variable] = new(code, shapes[atom]));

    private Label LabelOf(Instruction instruction) =>
        labels.TryGetValue(instruction, out var label) ? label : labels[instruction] = code.DefineLabel();
}
