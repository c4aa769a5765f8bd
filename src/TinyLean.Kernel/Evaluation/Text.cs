namespace TinyLean.Kernel.Evaluation;

/// <summary>A string literal. It abbreviates <c>String.mk [Char.mk 97, …]</c>, and unfolds to that on demand.</summary>
internal sealed class Text(Inductive type, string content) : Neutral
{
    public Inductive Type { get; } = type;

    public string Content { get; } = content;

    /// <summary>Whether a type wraps a list of wrapped numbers, so that the spelling of any literal has that type.</summary>
    public static bool Fits(Inductive type) => PartsOf(type) is not null;

    /// <summary>The constructors that the literal stands for.</summary>
    public Value? Spell()
    {
        if (PartsOf(Type) is not var (list, character, natural))
        {
            return null;
        }

        Budget.Spend(Content.Length);
        var (cons, wrap) = (list.Construct(list.Inductive.Constructors[1]), character.Construct(Only(character)));
        var characters = list.Construct(list.Inductive.Constructors[0]);
        foreach (var rune in Content.EnumerateRunes().Reverse())
        {
            characters = cons.Apply(wrap.Apply(new Literal(natural, rune.Value))).Apply(characters);
        }

        return Type.Constructors[0].At().Apply(characters);
    }

    private static (Family List, Family Character, Inductive Natural)? PartsOf(Inductive type) =>
        type is { IsAdmitted: true, LevelParameters: [] }
        && Wrapped(Family.Of(type.At())) is { Inductive: { IndexCount: 0, Constructors: [{ FieldCount: 0 }, var cons] } } list
        && Telescope.Of(list.FieldsOf(cons)).Variables is [var head, var tail] && new Conversion().Equal(tail.Type, list.Type)
        && Family.Of(head.Type) is { } character && Wrapped(character) is { Inductive: { IsNatural: true } natural }
            ? (list, character, natural)
            : null;

    /// <summary>The type of the one field of a structure.</summary>
    private static Family? Wrapped(Family? structure) =>
        structure is { Inductive: { IndexCount: 0, Constructors: [{ FieldCount: 1 }] } }
            ? Family.Of(Telescope.Of(structure.FieldsOf(Only(structure))).Variables[0].Type)
            : null;

    private static Constructor Only(Family structure) => structure.Inductive.Constructors[0];
}
