namespace TinyLean.Runtime.Native;

/// <summary>Finds the shape of each variable of a routine, by abstract interpretation up to a fixed point.</summary>
internal sealed class ShapeAnalysis
{
    /// <summary>Each assumption needs a way out, and the JIT compiler does not optimise a method that is too long.</summary>
    private const int LongestSpeculation = 400;

    private readonly Dictionary<Temporary, Shape> shapes = [];
    private readonly HashSet<Instruction> assumed = [];

    /// <param name="takesWord">Which parameters are known to be words on entry.</param>
    public ShapeAnalysis(Routine routine, bool[] takesWord, bool speculates)
    {
        foreach (var (parameter, isWord) in routine.Parameters.Zip(takesWord))
        {
            Widen(parameter, isWord ? Shape.Word : routine.UpdatesArrays ? Shape.Ownable : Shape.Any);
        }

        var assignments = routine.First.Reachable().FindAll(instruction => instruction.Target.Variable is not null);
        assumed.UnionWith(speculates && assignments.Count <= LongestSpeculation ? assignments.Where(IsLikelyWord) : []);
        while (assignments.Count(instruction => Widen(instruction.Target, ResultOf(instruction))) > 0)
        {
            Budget.Spend(assignments.Count);
        }
    }

    public Shape this[Atom atom] => atom.Variable is null ? Shape.Of(atom.Literal) : shapes.GetValueOrDefault(atom.Variable, Shape.Nothing);

    /// <summary>Whether the instruction's result is taken for a word, which the code must then test.</summary>
    public bool AssumesWord(Instruction instruction) => assumed.Contains(instruction) && StaticResultOf(instruction) is null;

    /// <summary>Arithmetic in a branch that has not run yet is more likely than not on words.</summary>
    private static bool IsLikelyWord(Instruction instruction) => instruction.Next is not null
        && (instruction.Results is Observed.Words || (instruction.Results == 0 && instruction.Primitive is { Folds: true }));

    private Shape ResultOf(Instruction instruction) => StaticResultOf(instruction) ?? instruction switch
    {
        _ when assumed.Contains(instruction) => Shape.Word,
        { Primitive.ArrayUse: ArrayUse.Creates or ArrayUse.Updates } or { Opcode: Opcode.Call, Routine.UpdatesArrays: true } => Shape.Ownable,
        _ => Shape.Any,
    };

    /// <summary>A value of a recursive type is most often kept, so it is built at once.</summary>
    private Shape? StaticResultOf(Instruction instruction) => instruction switch
    {
        { Opcode: Opcode.Move } => this[instruction.First],
        { Opcode: Opcode.Field } when this[instruction.First] is { Constructors: not null } whole =>
            whole.Field(instruction.Constructor, instruction.Field),
        { Opcode: Opcode.Construct, IsRecursive: false } =>
            Shape.Of(instruction.Constructor, Array.ConvertAll(instruction.Inputs, input => this[input])),
        _ => null,
    };

    private bool Widen(Atom variable, Shape shape)
    {
        var before = this[variable];
        return (shapes[variable.Variable!] = before.Join(shape)) != before;
    }
}
