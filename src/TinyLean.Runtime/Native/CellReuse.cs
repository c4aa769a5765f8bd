namespace TinyLean.Runtime.Native;

/// <summary>
/// An update of a tree rebuilds each node on its path, though often nothing below has changed. Where a node is built from some of
/// the fields of another, compiled code first looks whether all are the same, and then shares the old node.
/// </summary>
internal sealed class CellReuse(List<Instruction> instructions)
{
    private readonly ILookup<Temporary?, Instruction> definitions = instructions.ToLookup(instruction => instruction.Target.Variable);

    /// <summary>The value that a construction may turn out to equal: each field is its own, or the result of a call on its own.</summary>
    public Atom? OriginalOf(Instruction construction)
    {
        var origins = construction.Inputs.Select((input, position) => OriginOf(input, construction.Constructor, position, throughCall: true)).ToList();
        return construction.IsRecursive && origins is [{ } first, _, ..] && origins.TrueForAll(origin => origin == first) ? first : null;
    }

    private Atom? OriginOf(Atom field, int constructor, int position, bool throughCall) =>
        (field.Variable is null ? [] : definitions[field.Variable].ToArray()) switch
        {
            [{ Opcode: Opcode.Field } read] when read.Constructor == constructor && read.Field == position => read.First,
            [{ Opcode: Opcode.Call } call] when throughCall => call.Inputs
                .Select(argument => OriginOf(argument, constructor, position, throughCall: false)).FirstOrDefault(origin => origin is not null),
            _ => null,
        };
}
