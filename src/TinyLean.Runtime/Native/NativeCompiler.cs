using System.Reflection.Emit;

namespace TinyLean.Runtime.Native;

/// <summary>
/// The back end to .NET IL. Each routine becomes a dynamic method, which is collected with the machine that ran it. A hot routine
/// is compiled along with those that it has been seen to call, so that it can call them directly.
/// </summary>
internal sealed class NativeCompiler
{
    private static readonly Type[] EntryParameters = [typeof(Machine), typeof(Datum[]), typeof(int)];

    private readonly Dictionary<Routine, DynamicMethod> methods = [];
    private readonly Queue<Routine> unwritten = [];

    public NativeCode Compile(Machine machine, EntryPoint entry)
    {
        var method = Declare(EntryParameters);
        if (entry.Loop is { } loop)
        {
            new MethodWriter(method.GetILGenerator(), machine, entry.Routine, MethodOf).WriteFrom(loop);
        }
        else
        {
            WriteCall(method.GetILGenerator(), entry.Routine);
        }

        while (unwritten.TryDequeue(out var routine))
        {
            new MethodWriter(methods[routine].GetILGenerator(), machine, routine, MethodOf).WriteWhole();
        }

        // A delegate that is bound to its first argument needs no stub to shift the others.
        return method.CreateDelegate<NativeCode>(machine);
    }

    private static DynamicMethod Declare(Type[] parameters) =>
        new("routine", typeof(Datum), parameters, typeof(Machine).Module, skipVisibility: true);

    private DynamicMethod MethodOf(Routine routine)
    {
        if (!methods.TryGetValue(routine, out var method))
        {
            methods[routine] = method = Declare([typeof(Machine), .. Enumerable.Repeat(typeof(Datum), routine.Arity)]);
            unwritten.Enqueue(routine);
        }

        return method;
    }

    private void WriteCall(ILGenerator code, Routine routine)
    {
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldc_I4_0);
        code.Emit(OpCodes.Stfld, RuntimeMembers.Ownership);
        code.Emit(OpCodes.Ldarg_0);
        for (var register = 0; register < routine.Arity; register++)
        {
            MethodWriter.LoadRegister(code, register);
        }

        code.Emit(OpCodes.Call, MethodOf(routine));
        code.Emit(OpCodes.Ret);
    }
}
