using System.Reflection.Emit;

namespace TinyLean.Runtime.Native;

/// <summary>A routine as a method. It takes the machine, then the arguments, each as its number and, unless it is a word, its reference.</summary>
internal sealed record NativeMethod(DynamicMethod Method, bool[] TakesWord);

/// <summary>
/// The back end to .NET IL. Each routine becomes a dynamic method, which is collected with the machine that ran it. A hot routine
/// is compiled along with those that it has been seen to call, so that it can call them directly. Where the interpreter has seen
/// only machine words the code assumes them, and hands back to the interpreter if it meets anything else (deoptimisation).
/// </summary>
internal sealed class NativeCompiler(Machine machine)
{
    /// <summary>A program whose numbers keep surprising it is compiled without assumptions in the end.</summary>
    private const int MostGenerations = 6;

    private static readonly Type[] EntryParameters = [typeof(Machine), typeof(Datum[]), typeof(int)];

    private readonly Dictionary<Routine, NativeMethod> methods = [];
    private readonly Queue<Routine> unwritten = [];

    public Machine Machine => machine;

    public int Generation { get; } = machine.Generation;

    public bool Speculates => Generation < MostGenerations;

    public NativeCode Compile(EntryPoint entry)
    {
        var method = Declare(EntryParameters);
        if (entry.Loop is { } loop)
        {
            new MethodWriter(method.GetILGenerator(), this, entry.Routine, WordParameters(entry.Routine)).WriteFrom(loop);
        }
        else
        {
            WriteCall(method.GetILGenerator(), entry.Routine);
        }

        while (unwritten.TryDequeue(out var routine))
        {
            new MethodWriter(methods[routine].Method.GetILGenerator(), this, routine, methods[routine].TakesWord).WriteWhole();
        }

        // A delegate that is bound to its first argument needs no stub to shift the others.
        return method.CreateDelegate<NativeCode>(machine);
    }

    public NativeMethod MethodOf(Routine routine)
    {
        if (!methods.TryGetValue(routine, out var method))
        {
            var takesWord = WordParameters(routine);
            var halves = takesWord.SelectMany(IEnumerable<Type> (isWord) => isWord ? [typeof(long)] : [typeof(long), typeof(object)]);
            methods[routine] = method = new(Declare([typeof(Machine), .. halves]), takesWord);
            unwritten.Enqueue(routine);
        }

        return method;
    }

    private static DynamicMethod Declare(Type[] parameters) =>
        new("routine", typeof(Datum), parameters, typeof(Machine).Module, skipVisibility: true);

    private bool[] WordParameters(Routine routine) => Array.ConvertAll(routine.Arguments, seen => Speculates && seen is Observed.Words);

    private void WriteCall(ILGenerator code, Routine routine)
    {
        var (method, unexpected) = (MethodOf(routine), code.DefineLabel());
        foreach (var register in Enumerable.Range(0, routine.Arity).Where(register => method.TakesWord[register]))
        {
            MethodWriter.LoadRegister(code, register);
            code.Emit(OpCodes.Ldfld, RuntimeMembers.Reference);
            code.Emit(OpCodes.Brtrue, unexpected);
        }

        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Ldc_I4_0);
        code.Emit(OpCodes.Stfld, RuntimeMembers.Ownership);
        code.Emit(OpCodes.Ldarg_0);
        for (var register = 0; register < routine.Arity; register++)
        {
            MethodWriter.LoadRegister(code, register);
            code.Emit(OpCodes.Ldfld, RuntimeMembers.Number);
            if (!method.TakesWord[register])
            {
                MethodWriter.LoadRegister(code, register);
                code.Emit(OpCodes.Ldfld, RuntimeMembers.Reference);
            }
        }

        code.Emit(OpCodes.Call, method.Method);
        code.Emit(OpCodes.Ret);
        code.MarkLabel(unexpected);
        Array.ForEach([OpCodes.Ldarg_0, OpCodes.Ldarg_1, OpCodes.Ldarg_2], code.Emit);
        ValueWriter.LoadObject(code, machine, routine);
        code.Emit(OpCodes.Ldc_I4, Generation);
        code.Emit(OpCodes.Call, RuntimeMembers.OfMachine(nameof(Machine.DeoptimiseCall)));
        code.Emit(OpCodes.Ret);
    }
}
