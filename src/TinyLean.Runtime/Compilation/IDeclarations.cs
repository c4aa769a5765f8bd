namespace TinyLean.Runtime.Compilation;

/// <summary>What the compiler must know of a constant that the kernel does not.</summary>
internal interface IDeclarations
{
    bool IsFromPrelude(Constant constant);

    bool IsInstance(Constant constant);

    /// <summary>The constant that runs in its place: that of <c>implemented_by</c>, or the body of a partial definition.</summary>
    Constant? ImplementationOf(Constant constant);
}
