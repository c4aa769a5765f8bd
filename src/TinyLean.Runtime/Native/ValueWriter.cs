using System.Reflection.Emit;

namespace TinyLean.Runtime.Native;

/// <summary>Writes the IL that moves values between local variables, the evaluation stack and the machine.</summary>
internal sealed class ValueWriter(ILGenerator code, Machine machine, OwnershipWriter ownership)
{
    public void Load(Datum literal)
    {
        code.Emit(OpCodes.Ldc_I8, literal.Number);
        LoadObject(literal.Reference);
        code.Emit(OpCodes.Newobj, RuntimeMembers.NewDatum);
    }

    public void LoadObject(object? constant)
    {
        if (constant is null)
        {
            code.Emit(OpCodes.Ldnull);
            return;
        }

        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldfld, RuntimeMembers.Constants);
        code.Emit(OpCodes.Ldc_I4, machine.AddConstant(constant));
        code.Emit(OpCodes.Ldelem_Ref);
    }

    /// <summary>Loads a whole value, building it if it is in parts. Others may see it from now on, so it is no longer owned.</summary>
    public void Load(Storage storage)
    {
        ownership.End(storage);
        if (storage.Parts is not { Count: > 0 })
        {
            code.Emit(OpCodes.Ldloc, storage.Value);
            return;
        }

        var whole = code.DeclareLocal(typeof(Datum));
        code.Emit(OpCodes.Ldloc, storage.Value);
        code.Emit(OpCodes.Stloc, whole);
        ForItsConstructor(storage, (constructor, fields) =>
        {
            Construct(constructor, fields, Load);
            code.Emit(OpCodes.Stloc, whole);
        });
        code.Emit(OpCodes.Ldloc, whole);
    }

    public void Construct<T>(long constructor, T[] fields, Action<T> load)
    {
        code.Emit(OpCodes.Ldc_I8, constructor);
        code.Emit(OpCodes.Ldc_I4, fields.Length);
        code.Emit(OpCodes.Newarr, typeof(Datum));
        foreach (var (index, field) in fields.Index())
        {
            code.Emit(OpCodes.Dup);
            code.Emit(OpCodes.Ldc_I4, index);
            load(field);
            code.Emit(OpCodes.Stelem, typeof(Datum));
        }

        code.Emit(OpCodes.Newobj, RuntimeMembers.NewDatum);
    }

    /// <summary>Stores the whole value on the stack, which has the shape of the storage.</summary>
    public void Store(Storage storage)
    {
        code.Emit(OpCodes.Stloc, storage.Value);
        ownership.End(storage);
        ForItsConstructor(storage, (_, fields) =>
        {
            foreach (var (index, field) in fields.Index())
            {
                code.Emit(OpCodes.Ldloc, storage.Value);
                code.Emit(OpCodes.Ldc_I4, index);
                code.Emit(OpCodes.Call, RuntimeMembers.FieldOf);
                Store(field);
            }
        });
    }

    public void Copy(Storage source, Storage target, Instruction instruction)
    {
        if (source.Parts is not null && target.Parts is null)
        {
            Load(source);
            Store(target);
            return;
        }

        code.Emit(OpCodes.Ldloc, source.Value);
        code.Emit(OpCodes.Stloc, target.Value);
        ownership.Take(source, instruction);
        ownership.Store(target);
        ForItsConstructor(source, (constructor, fields) =>
            fields.Zip(target.Parts![constructor]).ToList().ForEach(pair => Copy(pair.First, pair.Second, instruction)));
    }

    public void LoadNumber(Storage storage)
    {
        code.Emit(OpCodes.Ldloc, storage.Value);
        code.Emit(OpCodes.Ldfld, RuntimeMembers.Number);
    }

    /// <summary>Writes code for each constructor with fields, to run if the value was built by that one.</summary>
    private void ForItsConstructor(Storage storage, Action<long, Storage[]> write)
    {
        foreach (var (constructor, fields) in storage.Parts ?? [])
        {
            var other = code.DefineLabel();
            if (!storage.HasOneConstructor)
            {
                LoadNumber(storage);
                code.Emit(OpCodes.Ldc_I8, constructor);
                code.Emit(OpCodes.Bne_Un, other);
            }

            write(constructor, fields);
            code.MarkLabel(other);
        }
    }
}
