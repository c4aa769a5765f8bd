namespace TinyLean.Elaboration.Declarations;

/// <summary>Ties the kernel's native numbers to the prelude's own constants, and to no others of the same name.</summary>
internal static class Builtins
{
    public static void Attach(Globals globals, Constant constant)
    {
        if (!constant.IsFromPrelude)
        {
            return;
        }

        if (constant is Inductive inductive)
        {
            inductive.IsNatural = constant.Name == "Nat";
            inductive.IsNaturalOrder = constant.Name == "Nat.le";
        }
        else if (constant is Definition definition && OperationOf(constant.Name) is { } operation)
        {
            var result = operation is Operation.Equal or Operation.AtMost ? "Bool" : "Nat";
            definition.Arithmetic = new(operation, (Inductive)globals.Prelude(result)!);
        }
    }

    private static Operation? OperationOf(string name) => name switch
    {
        "Nat.add" => Operation.Add,
        "Nat.sub" => Operation.Subtract,
        "Nat.mul" => Operation.Multiply,
        "Nat.div" => Operation.Divide,
        "Nat.mod" => Operation.Modulo,
        "Nat.pow" => Operation.Power,
        "Nat.beq" => Operation.Equal,
        "Nat.ble" => Operation.AtMost,
        _ => null,
    };
}
