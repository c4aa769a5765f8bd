namespace TinyLean.Elaboration.Running;

/// <summary>Tells the runtime what the elaborator knows of constants.</summary>
internal sealed class CompiledDeclarations : IDeclarations
{
    public static CompiledDeclarations Instance { get; } = new();

    public bool IsFromPrelude(Constant constant) => constant.IsFromPrelude;

    public bool IsInstance(Constant constant) => constant.Traits.IsInstance;

    public Constant? ImplementationOf(Constant constant) => constant.Traits.ImplementedBy ?? constant.Traits.Implementation;
}
