using System.Reflection;
using System.Reflection.Emit;

namespace TinyLean.Runtime.Native;

/// <summary>Writes the code that loads the two halves of a value, wherever they are.</summary>
internal sealed record Source(Action Number, Action Reference);

/// <summary>
/// Writes the IL that moves values between local variables, cells and the evaluation stack. A value's number and reference are
/// handled apart, and with no helper methods, since the JIT compiler stops inlining once a method has too many structures.
/// </summary>
internal sealed class ValueWriter(ILGenerator code, Machine machine, OwnershipWriter ownership)
{
    private LocalBuilder Whole => field ??= code.DeclareLocal(typeof(Datum));

    public static void LoadObject(ILGenerator code, Machine machine, object? constant)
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

    public void LoadObject(object? constant) => LoadObject(code, machine, constant);

    public Source Of(Datum literal) => new(() => code.Emit(OpCodes.Ldc_I8, literal.Number), () => LoadObject(literal.Reference));

    /// <summary>A value in parts is built when its reference is loaded. Others may see it from then on, so it is no longer owned.</summary>
    public Source Of(Storage storage) => new(() => code.Emit(OpCodes.Ldloc, storage.Number), () =>
    {
        ownership.End(storage);
        LoadReference(storage);
    });

    /// <summary>The value for a use that keeps no reference to it.</summary>
    public Source Borrow(Storage storage) => Of(storage) with { Reference = () => LoadReference(storage) };

    /// <summary>Takes the whole value that is on the stack. It is good until the next one is taken.</summary>
    public Source Take()
    {
        code.Emit(OpCodes.Stloc, Whole);
        return In(Whole);
    }

    /// <summary>Takes the word that is on the stack.</summary>
    public Source TakeWord()
    {
        var word = code.DeclareLocal(typeof(long));
        code.Emit(OpCodes.Stloc, word);
        return Of(default(Datum)) with { Number = () => code.Emit(OpCodes.Ldloc, word) };
    }

    /// <summary>A field of a value. Those of a proof are all erased.</summary>
    public Source FieldOf(Source value, int index)
    {
        var (address, isCell) = (code.DeclareLocal(typeof(Datum).MakeByRefType()), code.DefineLabel());
        value.Reference();
        code.Emit(OpCodes.Isinst, typeof(Datum[]));
        code.Emit(OpCodes.Dup);
        code.Emit(OpCodes.Brtrue, isCell);
        code.Emit(OpCodes.Pop);
        LoadObject(new Datum[index + 1]);
        code.MarkLabel(isCell);
        code.Emit(OpCodes.Ldc_I4, index);
        code.Emit(OpCodes.Ldelema, typeof(Datum));
        code.Emit(OpCodes.Stloc, address);
        return In(address);
    }

    /// <summary>Allocates a constructor's cell. If the original is that very value, it is shared instead.</summary>
    public Source Construct(long constructor, Source[] fields, Source? original = null)
    {
        var (cell, allocate, done) = (code.DeclareLocal(typeof(Datum[])), code.DefineLabel(), code.DefineLabel());
        if (original is not null)
        {
            Compare(original, constructor, fields, cell, allocate);
            code.Emit(OpCodes.Br, done);
        }

        code.MarkLabel(allocate);
        code.Emit(OpCodes.Ldc_I4, fields.Length);
        code.Emit(OpCodes.Newarr, typeof(Datum));
        code.Emit(OpCodes.Stloc, cell);
        foreach (var (index, field) in fields.Index())
        {
            StoreElement(() => code.Emit(OpCodes.Ldloc, cell), index, field);
        }

        code.MarkLabel(done);
        return Of(new Datum(constructor)) with { Reference = () => code.Emit(OpCodes.Ldloc, cell) };
    }

    public void StoreElement(Action loadArray, int index, Source value)
    {
        loadArray();
        code.Emit(OpCodes.Ldc_I4, index);
        code.Emit(OpCodes.Ldelema, typeof(Datum));
        code.Emit(OpCodes.Dup);
        value.Number();
        code.Emit(OpCodes.Stfld, RuntimeMembers.Number);
        value.Reference();
        code.Emit(OpCodes.Stfld, RuntimeMembers.Reference);
    }

    /// <summary>Puts a whole value on the stack.</summary>
    public void Load(Source value)
    {
        value.Number();
        value.Reference();
        code.Emit(OpCodes.Newobj, RuntimeMembers.NewDatum);
    }

    /// <summary>Stores a value that has the shape of the storage.</summary>
    /// <param name="unexpected">Where to go if a part that should be a word is none. Null if that cannot be.</param>
    public void Store(Source value, Storage storage, Label? unexpected = null)
    {
        if (storage.IsWord && unexpected is { } exit)
        {
            RequireWord(value, exit);
        }

        value.Number();
        code.Emit(OpCodes.Stloc, storage.Number);
        if (storage.Reference is { } reference)
        {
            value.Reference();
            code.Emit(OpCodes.Stloc, reference);
        }

        ownership.End(storage);
        ForItsConstructor(storage, (_, fields) =>
        {
            foreach (var (index, field) in fields.Index())
            {
                Store(FieldOf(value, index), field, unexpected);
            }
        });
    }

    public void Copy(Storage source, Storage target, Instruction instruction)
    {
        if (source.Parts is { Count: > 0 } && target.Parts is null)
        {
            Store(Of(source), target);
            return;
        }

        code.Emit(OpCodes.Ldloc, source.Number);
        code.Emit(OpCodes.Stloc, target.Number);
        if (target.Reference is { } reference)
        {
            LoadReference(source);
            code.Emit(OpCodes.Stloc, reference);
        }

        ownership.Take(source, instruction);
        ownership.Store(target);
        ForItsConstructor(source, (constructor, fields) =>
            fields.Zip(target.Parts![constructor]).ToList().ForEach(pair => Copy(pair.First, pair.Second, instruction)));
    }

    public void RequireWord(Source value, Label otherwise)
    {
        value.Reference();
        code.Emit(OpCodes.Brtrue, otherwise);
    }

    /// <summary>The value in a local variable that holds a whole one, or its address.</summary>
    private Source In(LocalBuilder local) => new(() => LoadHalf(local, RuntimeMembers.Number), () => LoadHalf(local, RuntimeMembers.Reference));

    private void LoadHalf(LocalBuilder local, FieldInfo half)
    {
        code.Emit(OpCodes.Ldloc, local);
        code.Emit(OpCodes.Ldfld, half);
    }

    private void LoadReference(Storage storage)
    {
        var reference = storage.Reference;
        if (storage.Parts is { Count: > 0 })
        {
            reference = code.DeclareLocal(typeof(object));
            code.Emit(OpCodes.Ldnull);
            code.Emit(OpCodes.Stloc, reference);
            ForItsConstructor(storage, (constructor, fields) =>
            {
                Construct(constructor, Array.ConvertAll(fields, Of)).Reference();
                code.Emit(OpCodes.Stloc, reference);
            });
        }

        if (reference is null)
        {
            code.Emit(OpCodes.Ldnull);
            return;
        }

        code.Emit(OpCodes.Ldloc, reference);
    }

    /// <summary>Puts the original's cell in a variable, and goes elsewhere unless it has this constructor and these very fields.</summary>
    private void Compare(Source original, long constructor, Source[] fields, LocalBuilder cell, Label differs)
    {
        original.Reference();
        code.Emit(OpCodes.Isinst, typeof(Datum[]));
        code.Emit(OpCodes.Dup);
        code.Emit(OpCodes.Stloc, cell);
        code.Emit(OpCodes.Brfalse, differs);
        RequireEqual(original.Number, () => code.Emit(OpCodes.Ldc_I8, constructor));
        code.Emit(OpCodes.Ldloc, cell);
        code.Emit(OpCodes.Ldlen);
        RequireEqual(() => code.Emit(OpCodes.Conv_I4), () => code.Emit(OpCodes.Ldc_I4, fields.Length));
        foreach (var (index, field) in fields.Index())
        {
            var old = FieldOf(original with { Reference = () => code.Emit(OpCodes.Ldloc, cell) }, index);
            RequireEqual(old.Reference, field.Reference);
            RequireEqual(old.Number, field.Number);
        }

        void RequireEqual(Action first, Action second)
        {
            first();
            second();
            code.Emit(OpCodes.Bne_Un, differs);
        }
    }

    /// <summary>Writes code for each constructor with fields, to run if the value was built by that one.</summary>
    private void ForItsConstructor(Storage storage, Action<long, Storage[]> write)
    {
        foreach (var (constructor, fields) in storage.Parts ?? [])
        {
            var other = code.DefineLabel();
            if (!storage.HasOneConstructor)
            {
                code.Emit(OpCodes.Ldloc, storage.Number);
                code.Emit(OpCodes.Ldc_I8, constructor);
                code.Emit(OpCodes.Bne_Un, other);
            }

            write(constructor, fields);
            code.MarkLabel(other);
        }
    }
}
