using System.Reflection;
using System.Reflection.Emit;

namespace TinyLean.Runtime.Native;

/// <summary>Writes the IL that computes the result of one instruction: a cell, a field, a primitive or a call.</summary>
internal sealed class OperationWriter(ILGenerator code, NativeCompiler compiler, MethodVariables variables, ExitWriter exits, CellReuse reuse)
{
    private readonly ValueWriter values = variables.Values;

    public Source Compute(Instruction instruction)
    {
        var inputs = instruction.Inputs;
        return instruction switch
        {
            { Opcode: Opcode.Construct } => values.Construct(instruction.Constructor, Array.ConvertAll(inputs, variables.SourceOf), Original(instruction)),
            { Opcode: Opcode.Field } => values.FieldOf(variables.SourceOf(instruction.First), instruction.Field),
            { Opcode: Opcode.Force, Routine.Result: { } known } => values.Of(known),
            { Opcode: Opcode.Force } => CallMachine(nameof(Machine.Force), instruction.Routine!, [], isCounted: false),
            { Opcode: Opcode.Call, Routine: { IsAssembled: true } callee } => CallDirectly(instruction, callee),
            { Opcode: Opcode.Call } => CallMachine(nameof(Machine.Call), instruction.Routine!, inputs, isCounted: false),
            { Opcode: Opcode.Close } => CallMachine(nameof(Machine.Close), instruction.Routine!, inputs, isCounted: true),
            { Opcode: Opcode.Apply } => CallMachine(nameof(Machine.Apply), instruction.First, inputs[1..], isCounted: true),
            _ when OnWords(instruction) is { } operation => CallOnWords(instruction, operation),
            { Primitive: { Direct: { } direct } primitive } => Invoke(instruction, direct, primitive.ArrayUse),
            _ => CallMachine(nameof(Machine.Invoke), instruction.Primitive!, inputs, isCounted: true),
        };
    }

    /// <summary>The form of the instruction's arithmetic that works on words alone, if that is enough here.</summary>
    public MethodInfo? OnWords(Instruction instruction) =>
        RuntimeMembers.OnWords(instruction.Primitive) is { } operation && Array.TrueForAll(instruction.Inputs, input => variables.Shapes[input].IsWord)
        && (operation.ReturnType == typeof(long) || variables.Shapes.AssumesWord(instruction))
            ? operation
            : null;

    /// <param name="subject">The routine or primitive to call, or the atom that holds the function.</param>
    public Source CallMachine(string method, object subject, Atom[] arguments, bool isCounted)
    {
        compiler.Machine.ReserveArguments(arguments.Length);
        foreach (var (index, argument) in arguments.Index())
        {
            values.StoreElement(LoadArguments, index, variables.SourceOf(argument));
        }

        code.Emit(OpCodes.Ldarg_0);
        if (subject is Atom function)
        {
            values.Load(variables.SourceOf(function));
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
        return values.Take();

        void LoadArguments()
        {
            code.Emit(OpCodes.Ldarg_0);
            code.Emit(OpCodes.Ldfld, RuntimeMembers.Arguments);
        }
    }

    private Source? Original(Instruction construction) =>
        reuse.OriginalOf(construction) is { } original && variables.StorageOf(original) is { Reference: not null } whole ? values.Borrow(whole) : null;

    private Source CallOnWords(Instruction instruction, MethodInfo operation)
    {
        Array.ForEach(instruction.Inputs, input => variables.SourceOf(input).Number());
        if (operation.ReturnType == typeof(long))
        {
            code.Emit(OpCodes.Call, operation);
            return values.TakeWord();
        }

        var word = code.DeclareLocal(typeof(long));
        code.Emit(OpCodes.Ldloca, word);
        code.Emit(OpCodes.Call, operation);
        code.Emit(OpCodes.Brfalse, exits.Before(instruction));
        code.Emit(OpCodes.Ldloc, word);
        return values.TakeWord();
    }

    private Source CallDirectly(Instruction call, Routine callee)
    {
        var (method, takesWord) = compiler.MethodOf(callee);
        foreach (var input in call.Inputs.Where((input, position) => takesWord[position] && !variables.Shapes[input].IsWord))
        {
            values.RequireWord(variables.SourceOf(input), exits.Before(call));
        }

        if (callee.UpdatesArrays)
        {
            variables.Ownership.Send(call.Inputs.Select(variables.StorageOf), call);
        }

        code.Emit(OpCodes.Ldarg_0);
        foreach (var (argument, isWord) in call.Inputs.Select(variables.SourceOf).Zip(takesWord))
        {
            argument.Number();
            if (!isWord)
            {
                argument.Reference();
            }
        }

        code.Emit(OpCodes.Call, method);
        return values.Take();
    }

    private Source Invoke(Instruction instruction, Delegate direct, ArrayUse use)
    {
        if (direct.Target is not null)
        {
            values.LoadObject(direct.Target);
        }

        var array = use is ArrayUse.Reads or ArrayUse.Updates && variables.StorageOf(instruction.First) is { Parts: null } whole ? whole : null;
        foreach (var (position, input) in instruction.Inputs.Index())
        {
            values.Load(position == 0 && array is not null ? values.Borrow(array) : variables.SourceOf(input));
        }

        if (use is ArrayUse.Updates)
        {
            variables.Ownership.Take(array, instruction);
        }

        code.Emit(OpCodes.Call, direct.Method);
        return values.Take();
    }
}
