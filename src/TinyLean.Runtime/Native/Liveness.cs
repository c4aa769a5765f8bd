namespace TinyLean.Runtime.Native;

/// <summary>Whether what some storage holds will be read again. It is asked of few variables, so it searches the graph each time.</summary>
internal sealed class Liveness(Func<Atom, Storage?> storageOf)
{
    /// <summary>Whether anything from an instruction on reads some storage, before its variable is given another value.</summary>
    public bool IsLive(Storage storage, Instruction? start)
    {
        var parts = storage.AndParts().ToHashSet();
        var (pending, seen) = (new Stack<Instruction>(start is null ? [] : [start]), new HashSet<Instruction>());
        while (pending.TryPop(out var instruction))
        {
            Budget.Spend();
            if (parts.Overlaps(Reads(instruction)))
            {
                return true;
            }

            foreach (var successor in Writes(instruction, storage) ? [] : instruction.Successors.Where(seen.Add))
            {
                pending.Push(successor);
            }
        }

        return false;
    }

    /// <summary>Whether an instruction is not the last to read some storage, or reads it twice.</summary>
    public bool IsUsedAgain(Storage storage, Instruction instruction) =>
        Reads(instruction).Count(read => read == storage) > 1 || (!Writes(instruction, storage) && IsLive(storage, instruction.Next));

    private bool Writes(Instruction instruction, Storage storage) => storageOf(instruction.Target)?.AndParts().Contains(storage) == true;

    private IEnumerable<Storage> Reads(Instruction instruction) => (instruction.Opcode, storageOf(instruction.First)) switch
    {
        (Opcode.Switch, { } scrutinee) => [scrutinee],
        (Opcode.Field, { Parts: not null } whole) => whole.Field(instruction.Constructor, instruction.Field)?.AndParts() ?? [],
        _ => instruction.Inputs.SelectMany(input => storageOf(input)?.AndParts() ?? []),
    };
}
