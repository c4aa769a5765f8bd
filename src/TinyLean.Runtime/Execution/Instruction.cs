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
    Return,
    Fail,
}

/// <summary>A register of the frame, or a literal if the number is negative.</summary>
internal readonly record struct Atom(int Register, Datum Literal = default);

/// <summary>A node of a routine's control flow graph. A call with no successor is a tail call.</summary>
internal sealed class Instruction(Opcode opcode, int target, Instruction? next, params Atom[] inputs)
{
    public readonly Opcode Opcode = opcode;
    public readonly int Target = target;
    public readonly Instruction? Next = next;
    public readonly Atom[] Inputs = inputs;
    public readonly Atom First = inputs.ElementAtOrDefault(0);
    public readonly Atom Second = inputs.ElementAtOrDefault(1);

    /// <summary>The first free register, where a callee's frame starts.</summary>
    public int Top { get; init; }

    /// <summary>The index of a constructor or a field.</summary>
    public int Index { get; init; }

    public Instruction[] Branches { get; init; } = [];

    public Routine? Routine { get; init; }

    public PrimitiveBody? Primitive { get; init; }

    public string? Reason { get; init; }
}

/// <summary>A closed function, which is assembled when it is first called.</summary>
internal sealed class Routine(int arity, Func<Instruction> assemble)
{
    public int Arity { get; } = arity;

    public Instruction Entry => field ??= assemble();

    /// <summary>The result of a routine without parameters, once it has run.</summary>
    public Datum? Result { get; set; }
}

internal sealed record PartialApplication(Routine Routine, Datum[] Arguments);
