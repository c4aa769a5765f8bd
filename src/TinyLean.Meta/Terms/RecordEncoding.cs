using System.Numerics;
using System.Text;

namespace TinyLean.Meta.Terms;

/// <summary>How the types of <c>Records.lean</c> spell their labels.</summary>
internal static class RecordEncoding
{
    private const char Separator = '\n';

    public static BigInteger Spell(params IEnumerable<string> labels) =>
        new(Encoding.UTF8.GetBytes(string.Join(Separator, labels)), isUnsigned: true);

    public static string[] Read(BigInteger labels) =>
        labels.IsZero ? [] : Encoding.UTF8.GetString(labels.ToByteArray(isUnsigned: true)).Split(Separator);

    public static bool IsRecord(Value type) =>
        type.WeakHead().HeadConstant is Inductive { Name: Known.RecordNil or Known.RecordCons, IsFromPrelude: true };
}

/// <summary><c>Type [= Value]</c></summary>
internal sealed record Singleton(Family Family, Value Type, Value Value)
{
    /// <summary>The type's one inhabitant.</summary>
    public Value Witness => Family.Construct(Family.Inductive.Constructors[0]);

    public static Singleton? Of(Value? type) =>
        type?.WeakHead() is Applied { Function: Applied inner } whole && whole.HeadConstant?.Is(Known.RecordSingleton) == true
            ? new(new Family(whole), inner.Argument, whole.Argument)
            : null;

    /// <summary>The type that is left when all singletons around it are opened.</summary>
    public static Value Underlying(Value type) => Of(type) is { } singleton ? Underlying(singleton.Type) : type;

    /// <summary>
    /// Takes a term out of its singleton type, if it has one. The type says what the value is, so the term is not needed.
    /// </summary>
    public static Typed Open(Scope scope, Typed typed) =>
        Of(typed.Type) is { } singleton
            ? Open(scope, new(ResolvedFields.Instance.Quote(scope.Context, Unnamed(singleton.Value)), singleton.Type))
            : typed;

    /// <summary>A value without the name of the patched field through which it was reached.</summary>
    public static Value Unnamed(Value value) =>
        value.AsApplicationOf(Known.RecordSingletonValue, 3) is [_, var inner, _] ? Unnamed(inner) : value;

    /// <summary>The singleton of another value of the same type.</summary>
    public Value With(Value value) => Family.Type.Head.Apply([Type, value]);
}

/// <summary>The first field of a record type, and the record type of the others as a function of that field.</summary>
internal sealed record RecordCell(Family Family, string Label, Value Type, Value Rest)
{
    public static RecordCell? Of(Value type) =>
        type.WeakHead().AsApplicationOf(Known.RecordCons, 3) is [var label, var first, var rest]
        && label.WeakHead() is Value.Literal literal && RecordEncoding.Read(literal.Number) is [var name]
            ? new(Family.Of(type)!, name, first, rest)
            : null;

    /// <summary>A variable for the field, which belongs to no context.</summary>
    public Variable Fresh() => new(new Binder(Label), Type, -1);
}
