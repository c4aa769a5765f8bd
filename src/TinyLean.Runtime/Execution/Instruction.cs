namespace TinyLean.Runtime.Execution;

internal enum Opcode
{
    Move,
    Construct,
    Field,
    Switch,
    Invoke,
    Add,
    Monus,
    Multiply,
    Modulo,
    Equal,
    Less,
    AtMost,

    /// <summary>Gives a routine some of its arguments.</summary>
    Close,

    /// <summary>Gives a routine all of its arguments.</summary>
    Call,

    /// <summary>Gives any number of arguments to a function that is not known.</summary>
    Apply,

    /// <summary>Reads a routine without parameters, which runs the first time.</summary>
    Force,

    /// <summary>Starts a turn of a loop. Every cycle of instructions has one.</summary>
    Loop,
    Return,
    Fail,
}

/// <summary>A variable with the register of the frame that holds it, or else a literal.</summary>
internal readonly record struct Atom(Temporary? Variable, int Register, Datum Literal = default)
{
    public static Atom Of(Datum literal) => new(null, -1, literal);

    public static Atom Fresh(int register) => new(new Temporary(), register);
}

/// <summary>The kinds of value that have been seen in a place. Compiled code is specialised to where there were only words.</summary>
[Flags]
internal enum Observed : byte
{
    Words = 1,
    References = 2,
}

/// <summary>A node of a routine's control flow graph. A call with no successor is a tail call.</summary>
internal sealed class Instruction(Opcode opcode, Atom target, Instruction? next, params Atom[] inputs)
{
    public readonly Opcode Opcode = opcode;
    public readonly Atom Target = target;
    public readonly Atom[] Inputs = inputs;
    public readonly Atom First = inputs.Length > 0 ? inputs[0] : default;
    public readonly Atom Second = inputs.Length > 1 ? inputs[1] : default;

    public Instruction? Next { get; set; } = next;

    /// <summary>The first free register, where a callee's frame starts.</summary>
    public int Top { get; init; }

    public int Constructor { get; init; }

    public int Field { get; init; }

    /// <summary>Whether the value that it constructs is of a recursive type.</summary>
    public bool IsRecursive { get; init; }

    public Instruction[] Branches { get; init; } = [];

    public Routine? Routine { get; init; }

    public Primitive? Primitive { get; init; }

    public string? Reason { get; init; }

    /// <summary>For a loop, the rest of its routine from there on.</summary>
    public EntryPoint? Resumption { get; init; }

    /// <summary>What it has given so far when it was interpreted.</summary>
    public Observed Results;

    public Instruction[] Successors => Next is null ? Branches : [Next];

    /// <summary>This instruction and all that may run after it, in reverse postorder.</summary>
    public List<Instruction> Reachable()
    {
        var (order, seen) = (new List<Instruction>(), new HashSet<Instruction> { this });
        var path = new Stack<(Instruction Instruction, int Visited)>([(this, 0)]);
        while (path.TryPop(out var step))
        {
            if (step.Instruction.Successors.ElementAtOrDefault(step.Visited) is not { } successor)
            {
                order.Add(step.Instruction);
                continue;
            }

            path.Push((step.Instruction, step.Visited + 1));
            if (seen.Add(successor))
            {
                path.Push((successor, 0));
            }
        }

        order.Reverse();
        return order;
    }

    public static Instruction Return(Atom result) => new(Opcode.Return, default, null, result);
}
