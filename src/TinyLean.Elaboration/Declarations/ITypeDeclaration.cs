namespace TinyLean.Elaboration.Declarations;

/// <summary>What an <c>inductive</c> or a <c>structure</c> does at each stage of the block that it is in.</summary>
internal interface ITypeDeclaration
{
    (Modifiers Modifiers, Signature Signature) Header { get; }

    /// <summary>False if the type is too broken to be declared.</summary>
    bool AddConstructors(TypeDraft type);

    /// <summary>The block is closed, and about to go to the kernel.</summary>
    void Close(TypeDraft type);

    /// <summary>The kernel has admitted the block.</summary>
    Traits TraitsOf(TypeDraft type);

    /// <summary>The block's types and constructors have their names.</summary>
    void PublishMembers(TypeDraft type);
}
