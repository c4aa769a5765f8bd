namespace TinyLean.Runtime.Native;

/// <summary>Finds the shape of each variable of a routine, by abstract interpretation up to a fixed point.</summary>
internal sealed class ShapeAnalysis
{
    private readonly Dictionary<Temporary, Shape> shapes = [];

    public ShapeAnalysis(Routine routine)
    {
        Array.ForEach(routine.Parameters, parameter => Widen(parameter, routine.UpdatesArrays ? Shape.Ownable : Shape.Any));
        var assignments = routine.First.Reachable().FindAll(instruction => instruction.Target.Variable is not null);
        while (assignments.Count(instruction => Widen(instruction.Target, ResultOf(instruction))) > 0)
        {
            Budget.Spend(assignments.Count);
        }
    }

    public Shape this[Atom atom] =>
        atom.Variable is null ? Shape.Of(atom.Literal) : shapes.GetValueOrDefault(atom.Variable, Shape.Nothing);

    /// <summary>A value of a recursive type is most often kept, so it is built at once.</summary>
    private Shape ResultOf(Instruction instruction) => instruction switch
    {
        { Opcode: Opcode.Move } => this[instruction.First],
        { Opcode: Opcode.Field } => this[instruction.First].Field(instruction.Constructor, instruction.Field),
        { Opcode: Opcode.Construct, IsRecursive: false } =>
            Shape.Of(instruction.Constructor, Array.ConvertAll(instruction.Inputs, input => this[input])),
        { Primitive.ArrayUse: ArrayUse.Creates or ArrayUse.Updates } or { Opcode: Opcode.Call, Routine.UpdatesArrays: true } =>
            Shape.Ownable,
        _ => Shape.Any,
    };

    private bool Widen(Atom variable, Shape shape)
    {
        var before = this[variable];
        return (shapes[variable.Variable!] = before.Join(shape)) != before;
    }
}
