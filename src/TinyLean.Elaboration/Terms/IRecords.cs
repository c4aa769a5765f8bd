namespace TinyLean.Elaboration.Terms;

/// <summary>The points at which structural records, patches and singletons plug into the elaboration of terms.</summary>
internal interface IRecords
{
    /// <summary>Elaborates <c>record { … }</c>, <c>A [= a]</c> or <c>R [x := a]</c>.</summary>
    Typed Type(Scope scope, Expression type, Value? expected);

    bool IsRecord(Value type);

    /// <summary>Builds a record from <c>{ x := a }</c> or <c>⟨a, b⟩</c>. Null after an error in its shape.</summary>
    Typed? Build(Scope scope, Value type, Expression value, Elaborated[] sources, Span blame);

    /// <summary><c>r.x</c>, or null if the type is no record or the name is an ordinary member of it.</summary>
    Typed? Access(Typed subject, Span subjectSpan, Word name, CallSite site);

    bool HasField(Value type, string label);

    /// <summary><c>{ x := p }</c> or <c>⟨p, q⟩</c> as nested constructors, or null after an error.</summary>
    Expression? Pattern(Scope scope, Value type, Expression pattern);

    /// <summary>Takes a term out of any singleton type that it has.</summary>
    Typed Open(Scope scope, Typed typed);

    /// <summary>The type inside any singletons around it.</summary>
    Value Underlying(Value type);

    /// <summary>The one value of a singleton type, or null for any other type.</summary>
    Value? Witness(Value type);

    /// <summary>Makes a term fit a type where either involves a record or a singleton, and otherwise gives null.</summary>
    Term? Coerce(Scope scope, Span span, Typed typed, Value expected);

    /// <summary>Whether values of one type convert to the other, field by field or through a singleton.</summary>
    bool Converts(Scope scope, Span span, Value from, Value to);
}
