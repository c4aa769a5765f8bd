using System.Reflection;

namespace TinyLean.Runtime.Native;

/// <summary>The members that compiled code uses.</summary>
internal static class RuntimeMembers
{
    public static readonly ConstructorInfo NewDatum = typeof(Datum).GetConstructors()[0];
    public static readonly FieldInfo Number = typeof(Datum).GetField(nameof(Datum.Number))!;
    public static readonly FieldInfo Reference = typeof(Datum).GetField(nameof(Datum.Reference))!;
    public static readonly ConstructorInfo NewFailure = typeof(EvaluationException).GetConstructor([typeof(string)])!;
    public static readonly FieldInfo UntilPoll = typeof(Machine).GetField(nameof(Machine.UntilPoll))!;
    public static readonly FieldInfo Ownership = typeof(Machine).GetField(nameof(Machine.Ownership))!;
    public static readonly FieldInfo Arguments = typeof(Machine).GetField(nameof(Machine.Arguments))!;
    public static readonly FieldInfo Constants = typeof(Machine).GetField(nameof(Machine.Constants))!;

    /// <summary>The form of an arithmetical primitive that works on words alone, if it has one.</summary>
    public static MethodInfo? OnWords(Primitive? primitive) =>
        primitive?.Direct?.Method is { } method && method.DeclaringType == typeof(Integers) ? typeof(Words).GetMethod(method.Name) : null;

    public static MethodInfo OfMachine(string name) => typeof(Machine).GetMethod(name)!;
}
