using System.Reflection.Emit;

namespace TinyLean.Runtime.Native;

/// <summary>
/// Writes the instructions of one routine as IL. Tuples and other small values are kept in parts, and built only where they
/// escape (scalar replacement).
/// </summary>
internal sealed class MethodWriter
{
    private readonly ILGenerator code;
    private readonly Routine routine;
    private readonly bool[] takesWord;
    private readonly int generation;
    private readonly MethodVariables variables;
    private readonly ValueWriter values;
    private readonly ExitWriter exits;
    private readonly OperationWriter operations;
    private readonly Dictionary<Instruction, Label> labels = [];

    /// <param name="takesWord">Which parameters are words on entry.</param>
    public MethodWriter(ILGenerator code, NativeCompiler compiler, Routine routine, bool[] takesWord)
    {
        (this.code, this.routine, this.takesWord, generation) = (code, routine, takesWord, compiler.Generation);
        variables = new(code, compiler.Machine, new(routine, takesWord, compiler.Speculates));
        values = variables.Values;
        exits = new(code, values, variables.SourceOf, generation);
        operations = new(code, compiler, variables, exits, new(routine.First.Reachable()));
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
        short argument = 1;
        foreach (var (index, parameter) in routine.Parameters.Index())
        {
            var (storage, next) = (variables.StorageOf(parameter)!, (Action)(() => code.Emit(OpCodes.Ldarg, argument++)));
            values.Store(new(next, takesWord[index] ? () => code.Emit(OpCodes.Ldnull) : next), storage);
            if (routine.UpdatesArrays)
            {
                variables.Ownership.Receive(storage, index);
            }
        }

        Poll(LabelOf(routine.First));
        Return(operations.CallMachine(nameof(Machine.Interpret), routine, routine.Parameters, isCounted: false));
        WriteAll(routine.First.Reachable());
    }

    /// <summary>A method that takes over a running loop from the interpreter (on-stack replacement).</summary>
    public void WriteFrom(Instruction loop)
    {
        var (instructions, unexpected) = (loop.Reachable(), code.DefineLabel());
        foreach (var input in instructions.SelectMany(instruction => instruction.Inputs).DistinctBy(input => input.Variable))
        {
            if (variables.StorageOf(input) is { } storage && variables.Liveness.IsLive(storage, loop))
            {
                LoadRegister(code, input.Register);
                values.Store(values.Take(), storage, unexpected);
            }
        }

        WriteAll(instructions);
        code.MarkLabel(unexpected);
        Return(exits.Deoptimise(loop));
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

        exits.WriteAll(instructions, Return);
    }

    private void Write(Instruction instruction)
    {
        var (source, target) = (variables.StorageOf(instruction.First), variables.StorageOf(instruction.Target));
        switch (instruction.Opcode)
        {
            case Opcode.Move:
                variables.Copy(instruction.First, target!, instruction);
                break;
            case Opcode.Field when source?.Field(instruction.Constructor, instruction.Field) is { } part:
                values.Copy(part, target!, instruction);
                break;
            case Opcode.Field when source?.Parts is not null:
                variables.Copy(Atom.Of(default), target!, instruction);
                break;
            case Opcode.Construct when target!.Parts?.GetValueOrDefault(instruction.Constructor) is { } fields:
                code.Emit(OpCodes.Ldc_I8, (long)instruction.Constructor);
                code.Emit(OpCodes.Stloc, target.Number);
                fields.Zip(instruction.Inputs).ToList().ForEach(pair => variables.Copy(pair.Second, pair.First, instruction));
                break;
            case Opcode.Switch:
                Switch(instruction);
                break;
            case Opcode.Loop:
                Loop(instruction);
                break;
            case Opcode.Return when source is { Parts: null } && routine.UpdatesArrays:
                variables.Ownership.Send([source], instruction);
                ReturnAsOwned(values.Borrow(source));
                break;
            case Opcode.Return:
                Return(variables.SourceOf(instruction.First));
                break;
            case Opcode.Fail:
                Fail(instruction.Reason!);
                break;
            case Opcode.Call when instruction is { Next: null, Routine.UpdatesArrays: true }:
                ReturnAsOwned(operations.Compute(instruction));
                break;
            case var _ when instruction.Next is null:
                Return(operations.Compute(instruction));
                break;
            default:
                Assign(instruction, target!);
                break;
        }
    }

    private void Assign(Instruction instruction, Storage target)
    {
        var result = operations.Compute(instruction);
        if (variables.Shapes.AssumesWord(instruction) && operations.OnWords(instruction) is null)
        {
            values.RequireWord(result, exits.After(instruction, result));
        }

        values.Store(result, target);
        if (instruction.Primitive?.ArrayUse is ArrayUse.Creates or ArrayUse.Updates)
        {
            code.Emit(OpCodes.Ldloc, target.Number);
            code.Emit(OpCodes.Conv_I4);
            variables.Ownership.Store(target);
        }
        else if (instruction is { Opcode: Opcode.Call, Routine.UpdatesArrays: true })
        {
            variables.Ownership.Receive(target, 0);
        }
    }

    private void Return(Source result)
    {
        if (routine.UpdatesArrays)
        {
            variables.Ownership.SendNone();
        }

        ReturnAsOwned(result);
    }

    /// <summary>Returns a result whose ownership the machine has been told of.</summary>
    private void ReturnAsOwned(Source result)
    {
        values.Load(result);
        code.Emit(OpCodes.Ret);
    }

    private void Switch(Instruction choice)
    {
        variables.SourceOf(choice.First).Number();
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

    /// <summary>A loop whose code has been discarded goes back to the interpreter, and from there to the code that replaces it.</summary>
    private void Loop(Instruction loop)
    {
        Poll(LabelOf(loop.Next!));
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Call, RuntimeMembers.OfMachine($"get_{nameof(Machine.Generation)}"));
        code.Emit(OpCodes.Ldc_I4, generation);
        code.Emit(OpCodes.Bne_Un, exits.Before(loop));
    }

    /// <summary>Goes to a label, unless it is time to poll and the machine then says not to.</summary>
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
        code.Emit(OpCodes.Ldc_I4, generation);
        code.Emit(OpCodes.Call, RuntimeMembers.OfMachine(nameof(Machine.Poll)));
        code.Emit(OpCodes.Brfalse, onward);
    }

    private void Fail(string reason)
    {
        code.Emit(OpCodes.Ldstr, reason);
        code.Emit(OpCodes.Newobj, RuntimeMembers.NewFailure);
        code.Emit(OpCodes.Throw);
    }

    private Label LabelOf(Instruction instruction) =>
        labels.TryGetValue(instruction, out var label) ? label : labels[instruction] = code.DefineLabel();
}
