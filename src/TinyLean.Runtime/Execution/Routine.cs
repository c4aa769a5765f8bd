namespace TinyLean.Runtime.Execution;

/// <summary>Runs the rest of a routine as machine code, given the interpreter's registers.</summary>
internal delegate Datum NativeCode(Datum[] registers, int frame);

/// <summary>The start of a routine or of a loop in it. Once it has been reached often enough, it is compiled.</summary>
internal sealed class EntryPoint(Routine routine)
{
    public Routine Routine { get; } = routine;

    /// <summary>Null at the start of the routine.</summary>
    public Instruction? Loop { get; set; }

    public int Visits { get; set; }

    public NativeCode? Native { get; set; }
}

/// <summary>A closed function, which is assembled when it is first called.</summary>
internal sealed class Routine
{
    private readonly Func<Routine, Instruction> assemble;
    private Instruction? first;
    private bool? updatesArrays;

    public Routine(int arity, Func<Routine, Instruction> assemble) =>

        (Arity, this.assemble, Start, Arguments) = (arity, assemble, new(this), new Observed[arity]);

    public int Arity { get; }

    public EntryPoint Start { get; }

    /// <summary>What each parameter has been given when the routine was interpreted.</summary>
    public Observed[] Arguments { get; }

    public bool IsAssembled => first is not null;

    public Instruction First => first ??= assemble(this);

    /// <summary>Whether it has been assembled and updates arrays, so that it pays to tell it which of its arguments are owned.</summary>
    public bool UpdatesArrays => IsAssembled
        && (updatesArrays ??= Arity < 32 && First.Reachable().Exists(step => step.Primitive?.ArrayUse is ArrayUse.Updates));

    /// <summary>Known once it is assembled.</summary>
    public Atom[] Parameters { get; set; } = [];

    /// <summary>The result of a routine without parameters, once it has run.</summary>
    public Datum? Result { get; set; }
}

internal sealed record PartialApplication(Routine Routine, Datum[] Arguments);
