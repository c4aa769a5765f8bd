namespace TinyLean.Runtime.Compilation;

/// <summary>How the values of an inductive type are built and taken apart. Most are an index and an array of fields.</summary>
internal class Representation(bool isRecursive = false)
{
    public static Representation Of(Inductive type, IDeclarations declarations) => type.Name switch
    {
        _ when !declarations.IsFromPrelude(type) => new(type.IsRecursive),
        "Nat" => new Natural(),
        "Int" => new Integer(),
        "Decidable" => new Truth(),
        "Subtype" or "Fin" or "BitVec" or "Char" or "UInt8" or "UInt16" or "UInt32" or "Float" => new Wrapper(null, null),
        "UInt64" or "USize" => new Wrapper(WordPrimitives.OfNatural, WordPrimitives.ToNatural),
        "String" => new Wrapper(TextPrimitives.OfList, TextPrimitives.ToList),
        "Array" => new Wrapper(ArrayPrimitives.OfList, ArrayPrimitives.ToList),
        _ => new(type.IsRecursive),
    };

    public virtual Code Construct(int index, Code[] fields) => new Code.Construct(index, fields, isRecursive);

    public virtual Code IndexOf(Code value) => value;

    public virtual Code Field(Code value, int index, int field) => new Code.Field(value, index, field);

    private static Code.Literal Number(int number) => new(new(number));

    private sealed class Natural : Representation
    {
        public override Code Construct(int index, Code[] fields) =>
            index == 0 ? Number(0) : new Code.Invoke(NumberPrimitives.Add, fields[0], Number(1));

        public override Code IndexOf(Code value) => new Code.Invoke(NumberPrimitives.Less, Number(0), value);

        public override Code Field(Code value, int index, int field) => new Code.Invoke(NumberPrimitives.Monus, value, Number(1));
    }

    private sealed class Integer : Representation
    {
        public override Code Construct(int index, Code[] fields) => Field(fields[0], index, 0);

        public override Code IndexOf(Code value) => new Code.Invoke(NumberPrimitives.Less, value, Number(0));

        public override Code Field(Code value, int index, int field) =>
            index == 0 ? value : new Code.Invoke(NumberPrimitives.Complement, value);
    }

    /// <summary>A decision is the <c>Bool</c> that it stands for.</summary>
    private sealed class Truth : Representation
    {
        public override Code Construct(int index, Code[] fields) => Number(index);

        public override Code Field(Code value, int index, int field) => Code.Erased;
    }

    /// <summary>A structure whose only data is its first field, perhaps in another form.</summary>
    private sealed class Wrapper(Primitive? wrap, Primitive? unwrap) : Representation
    {
        public override Code Construct(int index, Code[] fields) => wrap is null ? fields[0] : new Code.Invoke(wrap, fields[0]);

        public override Code Field(Code value, int index, int field) =>
            field > 0 ? Code.Erased : unwrap is null ? value : new Code.Invoke(unwrap, value);
    }
}
