namespace TinyLean.Runtime.Compilation;

/// <summary>What the optimiser knows of a value. No code is made for one until something needs it at run time.</summary>
internal abstract record Symbolic
{
    /// <summary>Whether it is a function or an instance whose code is known.</summary>
    public bool IsCode => this is Closure or Suspended;

    public bool IsClosed => this is Number || (this is Suspended call && Array.TrueForAll(call.Arguments, part => part.IsClosed));

    /// <summary>Known only at run time.</summary>
    /// <param name="Arity">If it is a function, how many arguments it needs before it does any work.</param>
    public sealed record Residual(Temporary Temporary, int Arity = 0) : Symbolic;

    /// <summary>A number, or any other datum that is known in full.</summary>
    public sealed record Number(Datum Value) : Symbolic;

    /// <param name="Built">Holds the value, if it has been allocated as well.</param>
    public sealed record Cell(Code.Construct Code, Symbolic[] Fields, Temporary? Built = null) : Symbolic;

    /// <summary>A function that has been given its first few arguments.</summary>
    public sealed record Closure(Code.Lambda Lambda, int Given, Knowledge? Knowledge) : Symbolic;

    /// <summary>A constant that lacks arguments, or an instance that nothing has looked into.</summary>
    public sealed record Suspended(Procedure Procedure, Symbolic[] Arguments) : Symbolic;

    /// <summary>An argument that is evaluated only where it is used.</summary>
    public sealed record Delayed(Code Code, Knowledge? Knowledge) : Symbolic;
}

/// <summary>What is known of each variable in scope, innermost first.</summary>
internal sealed class Knowledge(Temporary temporary, Symbolic value, Knowledge? outer)
{
    private readonly (Temporary Temporary, Symbolic Value, Knowledge? Outer) link = (temporary, value, outer);

    public Symbolic this[Temporary wanted]
    {
        get
        {
            var current = link;
            while (current.Temporary != wanted)
            {
                current = current.Outer!.link;
            }

            return current.Value;
        }
    }
}
