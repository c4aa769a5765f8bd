namespace TinyLean.Elaboration.Queries;

/// <summary>A core term without its types and proofs, as the <see cref="Machine"/> runs it.</summary>
internal abstract record Code
{
    public static Code Erased { get; } = new Constant(Datum.Erased);

    public sealed record Constant(Datum Value) : Code;

    public sealed record Local(int Index) : Code;

    public sealed record Lambda(Code Body) : Code;

    /// <summary>The first <c>LazyCount</c> arguments are evaluated only if the function comes to need them.</summary>
    public sealed record Apply(Code Function, Code[] Arguments, int LazyCount = 0) : Code;

    public sealed record Project(Code Target, int Field) : Code;

    /// <summary>Runs a case tree on the innermost locals. The arms do not see those.</summary>
    public sealed record Select(int Count, CaseTree Tree, Lazy<Code>[] Arms) : Code;

    /// <summary>A step of the host's, which reads its arguments from the locals.</summary>
    public sealed record Primitive(Func<Locals, Datum> Run) : Code;
}

/// <summary>A value at run time.</summary>
internal abstract class Datum
{
    /// <summary>Every type and every proof.</summary>
    public static Datum Erased { get; } = new Nothing();

    public sealed class Number(System.Numerics.BigInteger value) : Datum
    {
        public System.Numerics.BigInteger Value { get; } = value;
    }

    public sealed class Data(Constructor constructor, Datum[] fields) : Datum
    {
        public Constructor Constructor { get; } = constructor;

        public Datum[] Fields { get; } = fields;

        /// <summary>
        /// The one parameter that showing it needs: a record's label, or a singleton's value. It may be a thunk.
        /// </summary>
        public Datum? Parameter { get; init; }
    }

    public sealed class Closure(Code body, Locals locals) : Datum
    {
        public Code Body { get; } = body;

        public Locals Locals { get; } = locals;
    }

    /// <summary>Work that is put off. Doing it replaces the code with its result.</summary>
    public sealed class Thunk(Code code, Locals locals) : Datum
    {
        public Code Code { get; set; } = code;

        public Locals Locals { get; set; } = locals;
    }

    private sealed class Nothing : Datum;
}

/// <summary>The values of the local variables, innermost first.</summary>
internal sealed class Locals(Datum value, Locals rest)
{
    public static Locals None { get; } = new(Datum.Erased, null!);

    public Datum Value { get; } = value;

    public Locals Rest { get; } = rest;

    public Locals Drop(int count)
    {
        var locals = this;
        for (; count > 0; count--)
        {
            locals = locals.Rest;
        }

        return locals;
    }

    /// <summary>The innermost values, in the order in which they were bound.</summary>
    public Datum[] Take(int count)
    {
        var values = new Datum[count];
        for (var locals = this; count > 0; locals = locals.Rest)
        {
            values[--count] = locals.Value;
        }

        return values;
    }
}

/// <summary>Says why a term cannot be evaluated, in words for the user.</summary>
internal sealed class EvaluationException(string reason) : Exception(reason)
{
    public static EvaluationException NeedsErased() =>
        new("cannot evaluate: the result depends on the contents of a proof or a type");
}
