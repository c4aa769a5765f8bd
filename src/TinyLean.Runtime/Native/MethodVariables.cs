using System.Reflection.Emit;

namespace TinyLean.Runtime.Native;

/// <summary>The storage of each variable of a routine, in one method.</summary>
internal sealed class MethodVariables
{
    private readonly ILGenerator code;
    private readonly Dictionary<Temporary, Storage> storages = [];

    public MethodVariables(ILGenerator code, Machine machine, ShapeAnalysis shapes)
    {
        (this.code, Shapes, Liveness) = (code, shapes, new(StorageOf));
        Ownership = new(code, Liveness);
        Values = new(code, machine, Ownership);
    }

    public ShapeAnalysis Shapes { get; }

    public Liveness Liveness { get; }

    public OwnershipWriter Ownership { get; }

    public ValueWriter Values { get; }

    /// <summary>Null for a literal.</summary>
    public Storage? StorageOf(Atom atom) => atom.Variable is not { } variable
        ? null
        : storages.GetValueOrDefault(variable) ?? (storages[variable] = new(code, Shapes[atom]));

    public Source SourceOf(Atom atom) => StorageOf(atom) is { } storage ? Values.Of(storage) : Values.Of(atom.Literal);

    public void Copy(Atom source, Storage target, Instruction instruction)
    {
        if (StorageOf(source) is { } storage)
        {
            Values.Copy(storage, target, instruction);
            return;
        }

        Values.Store(Values.Of(source.Literal), target);
    }
}
