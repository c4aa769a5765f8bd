namespace TinyLean.Elaboration.Declarations;

/// <summary>Ties the kernel's native numbers and quotients to the prelude's own constants, and to no others of the same name.</summary>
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
            inductive.IsNatural = constant.Name == Known.Nat;
            inductive.IsNaturalOrder = constant.Name == Known.NatLe;
        }
        else if (constant is Axiom axiom)
        {
            axiom.Role = RoleOf(constant.Name);
        }
        else if (constant is Definition { Name: Known.Ite } conditional)
        {
            conditional.IsConditional = true;
        }
        else if (constant is Definition definition && OperationOf(constant.Name) is { } operation)
        {
            var result = operation is Operation.Equal or Operation.AtMost ? Known.Bool : Known.Nat;
            definition.Arithmetic = new(operation, (Inductive)globals.Prelude(result)!);
        }
    }

    private static Operation? OperationOf(string name) => name switch
    {
        Known.NatAdd => Operation.Add,
        Known.NatSub => Operation.Subtract,
        Known.NatMul => Operation.Multiply,
        Known.NatDiv => Operation.Divide,
        Known.NatMod => Operation.Modulo,
        Known.NatPow => Operation.Power,
        Known.NatBeq => Operation.Equal,
        Known.NatBle => Operation.AtMost,
        Known.NatGcd => Operation.GreatestCommonDivisor,
        Known.NatLand => Operation.And,
        Known.NatLor => Operation.Or,
        Known.NatXor => Operation.ExclusiveOr,
        Known.NatShiftLeft => Operation.ShiftLeft,
        Known.NatShiftRight => Operation.ShiftRight,
        _ => null,
    };

    private static AxiomRole RoleOf(string name) => name switch
    {
        Known.Quot => AxiomRole.QuotientType,
        Known.QuotMk => AxiomRole.QuotientClass,
        Known.QuotLift => AxiomRole.QuotientLift,
        Known.QuotInd => AxiomRole.QuotientInduction,
        _ => AxiomRole.Assumption,
    };
}
