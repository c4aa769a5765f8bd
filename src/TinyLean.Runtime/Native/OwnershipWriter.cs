using System.Reflection.Emit;

namespace TinyLean.Runtime.Native;

/// <summary>
/// Writes the IL that tracks which arrays are owned: nothing else refers to them, so they may be updated in place. Ownership
/// passes on with the last use of a variable, and any other use but a read ends it. It crosses calls of routines that update arrays.
/// </summary>
internal sealed class OwnershipWriter(ILGenerator code, Liveness liveness)
{
    public void End(Storage? storage)
    {
        if (storage?.IsOwned is { } flag)
        {
            code.Emit(OpCodes.Ldc_I4_0);
            code.Emit(OpCodes.Stloc, flag);
        }
    }

    /// <summary>Loads whether an instruction gets the ownership of what it reads.</summary>
    public void Take(Storage? storage, Instruction instruction)
    {
        if (storage?.IsOwned is { } flag && !liveness.IsUsedAgain(storage, instruction))
        {
            code.Emit(OpCodes.Ldloc, flag);
            return;
        }

        End(storage);
        code.Emit(OpCodes.Ldc_I4_0);
    }

    public void Store(Storage storage)
    {
        if (storage.IsOwned is { } flag)
        {
            code.Emit(OpCodes.Stloc, flag);
            return;
        }

        code.Emit(OpCodes.Pop);
    }

    /// <summary>Hands the ownership of arguments to a callee, or that of a result to the caller.</summary>
    public void Send(IEnumerable<Storage?> values, Instruction instruction)
    {
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldc_I4_0);
        foreach (var (position, storage) in values.Index())
        {
            Take(storage, instruction);
            code.Emit(OpCodes.Ldc_I4, position);
            code.Emit(OpCodes.Shl);
            code.Emit(OpCodes.Or);
        }

        code.Emit(OpCodes.Stfld, RuntimeMembers.Ownership);
    }

    public void SendNone()
    {
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldc_I4_0);
        code.Emit(OpCodes.Stfld, RuntimeMembers.Ownership);
    }

    public void Receive(Storage storage, int position)
    {
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldfld, RuntimeMembers.Ownership);
        code.Emit(OpCodes.Ldc_I4, position);
        code.Emit(OpCodes.Shr_Un);
        code.Emit(OpCodes.Ldc_I4_1);
        code.Emit(OpCodes.And);
        Store(storage);
    }
}
