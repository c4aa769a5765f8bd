namespace TinyLean.Runtime.Compilation;

/// <summary>A variable of the intermediate code.</summary>
internal sealed class Temporary
{
    /// <summary>How many times the code mentions it.</summary>
    public int Uses { get; set; }

    /// <summary>The fewest arguments that any mention gives it.</summary>
    public int FewestArguments { get; set; } = int.MaxValue;

    public static Temporary[] Several(int count) => [.. Enumerable.Range(0, count).Select(_ => new Temporary())];

    public Code.Use Use() => new(this);

    /// <summary>Takes back a mention.</summary>
    public void Forget() => Uses--;
}

/// <summary>
/// The intermediate code: a strict, untyped lambda calculus. Once optimised it is in A-normal form, where every operand is a
/// variable or a literal.
/// </summary>
/// <param name="children">The code directly inside.</param>
internal abstract class Code(params Code[] children)
{
    public static Literal Erased { get; } = new(default);

    public Code[] Children { get; } = children;

    /// <summary>The number of nodes that do any work, for decisions about inlining.</summary>
    public int Size { get; } = children.Length == 0 ? 0 : 1 + children.Sum(child => child.Size);

    public static Code Call(Code function, params Code[] arguments) => arguments.Length == 0 ? function : new Apply(function, arguments);

    /// <summary>A function, merged with any function that is its body.</summary>
    public static Code Function(Temporary[] parameters, Code body) =>
        parameters.Length == 0 ? body
        : body is Lambda { Self: null } inner ? new Lambda([.. parameters, .. inner.Parameters], inner.Body)
        : new Lambda(parameters, body);

    public sealed class Use : Code
    {
        public Use(Temporary temporary) => (Temporary = temporary).Uses++;

        public Temporary Temporary { get; }
    }

    public sealed class Literal(Datum value) : Code
    {
        public Datum Value { get; } = value;
    }

    public sealed class Global(Procedure procedure) : Code
    {
        public Procedure Procedure { get; } = procedure;
    }

    /// <summary>Closed code that runs once at most.</summary>
    public sealed class Once(Code body) : Code
    {
        public Code Body { get; } = body;
    }

    public sealed class Failure(string reason) : Code
    {
        public string Reason { get; } = reason;
    }

    /// <param name="self">The function itself, if it is recursive.</param>
    public sealed class Lambda(Temporary[] parameters, Code body, Temporary? self = null) : Code(body)
    {
        public Temporary[] Parameters { get; } = parameters;

        public Temporary? Self { get; } = self;

        public Code Body => Children[0];
    }

    public sealed class Apply(Code function, Code[] arguments) : Code([function, .. arguments])
    {
        public Code Callee => Children[0];

        public Code[] Arguments => Children[1..];
    }

    public sealed class Let(Temporary temporary, Code value, Code body) : Code(value, body)
    {
        public Temporary Temporary { get; } = temporary;

        public Code Value => Children[0];

        public Code Body => Children[1];
    }

    /// <param name="isRecursive">Whether its type is.</param>
    public sealed class Construct(int index, Code[] fields, bool isRecursive) : Code(fields)
    {
        public int Index { get; } = index;

        public bool IsRecursive { get; } = isRecursive;
    }

    public sealed class Field(Code target, int constructor, int index) : Code(target)
    {
        public Code Target => Children[0];

        public int Constructor { get; } = constructor;

        public int Index { get; } = index;
    }

    /// <summary>Takes the branch for the index of a constructor.</summary>
    public sealed class Switch(Code scrutinee, Code[] branches) : Code([scrutinee, .. branches])
    {
        public Code Scrutinee => Children[0];

        public Code[] Branches => Children[1..];
    }

    public sealed class Invoke(Primitive primitive, params Code[] arguments) : Code(arguments)
    {
        public Primitive Primitive { get; } = primitive;
    }
}
