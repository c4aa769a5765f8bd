using System.Reflection.Emit;

namespace TinyLean.Runtime.Native;

/// <summary>
/// The ways out of a method whose assumptions have failed. Each puts the variables that are still needed back into the interpreter's
/// registers, and leaves the rest of the routine to it.
/// </summary>
internal sealed class ExitWriter(ILGenerator code, ValueWriter values, Func<Atom, Source> sourceOf, int generation)
{
    private readonly Dictionary<(Instruction Instruction, Source? Result), Label> exits = [];

    /// <summary>Where to go to have the interpreter run this instruction.</summary>
    public Label Before(Instruction instruction) => Exit(instruction, null);

    /// <summary>Where to go if this instruction has given a result that is no word.</summary>
    public Label After(Instruction instruction, Source result) => Exit(instruction, result);

    /// <param name="leave">Returns a value.</param>
    public void WriteAll(List<Instruction> instructions, Action<Source> leave)
    {
        var live = exits.Count == 0 ? [] : LiveVariables(instructions);
        foreach (var ((instruction, result), label) in exits)
        {
            code.MarkLabel(label);
            foreach (var atom in live[result is null ? instruction : instruction.Next!])
            {
                code.Emit(OpCodes.Ldarg_0);
                code.Emit(OpCodes.Ldc_I4, atom.Register);
                var value = result is not null && atom == instruction.Target ? result : sourceOf(atom);
                value.Number();
                value.Reference();
                code.Emit(OpCodes.Call, RuntimeMembers.OfMachine(nameof(Machine.SetRegister)));
            }

            leave(Deoptimise(instruction, isAfter: result is not null));
        }
    }

    /// <summary>Hands over to the interpreter, whose registers are ready, and gives its result.</summary>
    public Source Deoptimise(Instruction instruction, bool isAfter = false)
    {
        code.Emit(OpCodes.Ldarg_0);
        values.LoadObject(instruction);
        code.Emit(OpCodes.Ldc_I4, generation);
        code.Emit(OpCodes.Call, RuntimeMembers.OfMachine(isAfter ? nameof(Machine.DeoptimiseAfter) : nameof(Machine.Deoptimise)));
        return values.Take();
    }

    /// <summary>The variables that are live on entry to each instruction, by backward data flow.</summary>
    private static Dictionary<Instruction, HashSet<Atom>> LiveVariables(List<Instruction> instructions)
    {
        var live = instructions.ToDictionary(step => step, step => step.Inputs.Where(input => input.Variable is not null).ToHashSet());
        for (var hasGrown = true; hasGrown;)
        {
            hasGrown = false;
            foreach (var instruction in Enumerable.Reverse(instructions))
            {
                Budget.Spend();
                foreach (var atom in instruction.Successors.Where(next => next != instruction).SelectMany(next => live[next]))
                {
                    hasGrown |= atom != instruction.Target && live[instruction].Add(atom);
                }
            }
        }

        return live;
    }

    private Label Exit(Instruction instruction, Source? result) =>
        exits.TryGetValue((instruction, result), out var label) ? label : exits[(instruction, result)] = code.DefineLabel();
}
