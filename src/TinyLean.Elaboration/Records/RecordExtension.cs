namespace TinyLean.Elaboration.Records;

/// <summary>Records as the term elaborator sees them.</summary>
internal sealed class RecordExtension(Elaborator elaborator) : IRecords
{
    public Typed Type(Scope scope, Expression type, Value? expected) => type switch
    {
        RecordType record => new RecordTypes(elaborator).Record(scope, record),
        SingletonType singleton => new RecordTypes(elaborator).Singleton(scope, singleton),
        _ => new RecordTypes(elaborator).Patch(scope, (PatchedType)type, expected),
    };

    public bool IsRecord(Value type) => RecordEncoding.IsRecord(type);

    public Typed? Build(Scope scope, Value type, Expression value, Elaborated[] sources, Span blame)
    {
        var values = new RecordValues(elaborator, scope, type);
        return (value as StructureLiteral ?? values.Label((AnonymousConstructor)value)) is { } literal
            ? values.Literal(literal, sources, blame)
            : null;
    }

    public Typed? Access(Typed subject, Span subjectSpan, Word name, CallSite site) => IsRecord(subject.Type)
        ? new RecordValues(elaborator, site.Scope, subject.Type).Access(subject, subjectSpan, name, site)
        : null;

    public bool HasField(Value type, string label) => IsRecord(type) && FieldList.Of(type)!.Has(label);

    public Expression? Pattern(Scope scope, Value type, Expression pattern) =>
        new RecordValues(elaborator, scope, type).Pattern(pattern);

    public Typed Open(Scope scope, Typed typed) => Singleton.Open(scope, typed);

    public Value Underlying(Value type) => Singleton.Underlying(type);

    public Value? Witness(Value type) => Singleton.Of(type)?.Witness;

    public Term? Coerce(Scope scope, Span span, Typed typed, Value expected) => RecordCoercion.Applies(typed.Type, expected)
        ? new RecordCoercion(elaborator, span).Coerce(scope, typed, expected)
        : null;

    public bool Converts(Scope scope, Span span, Value from, Value to) =>
        RecordCoercion.Applies(from, to)
        && new RecordCoercion(elaborator, span).Convert(scope.Bind(Binder.Anonymous, from), new(Term.Local.At(0), from), to)
            is not null;
}
