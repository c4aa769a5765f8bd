namespace TinyLean.Tactics.Grinding;

/// <summary>A term of an <see cref="EGraph"/>.</summary>
/// <param name="children">A node for each argument or discriminant that may be replaced by an equal one, and null for the
/// others.</param>
/// <param name="generation">How many inferences lie between the goal and this term.</param>
internal sealed class ENode(int number, Value term, Value type, ENode?[] children, int generation)
{
    public int Number { get; } = number;

    public Value Term { get; } = term;

    public Value Type { get; } = type;

    public ENode?[] Children { get; } = children;

    public int Generation { get; } = generation;

    /// <summary>The name of its head, if that is the prelude's.</summary>
    public string? Name { get; } = term.HeadConstant is { IsFromPrelude: true } head ? head.Name : null;

    public bool IsProposition { get; } = type is Value.Sort { Level: var level } && level.Resolve().IsZero;

    public bool IsNatural => Type.HeadConstant is Inductive { IsNatural: true };

    public bool IsNumber => IsNatural || Type.HeadConstant?.Is(Known.Int) == true;

    /// <summary>Whether it is a literal, a successor or a constructor with all its fields.</summary>
    public bool IsConstructed { get; } =
        Numerals.IsLiteral(term) || Naturals.View(term).Offset > 0 || term.AsConstructor(out _) is not null;

    /// <summary>The representative of its class.</summary>
    public ENode Root { get => field ?? this; set; }

    /// <summary>For a representative, all of its class.</summary>
    public ENode[] Members { get => field ??= [this]; set; }

    /// <summary>
    /// Its edge in the proof forest, with a proof that this equals the target, or the target this if it is flipped.
    /// </summary>
    public (ENode Target, Value? Proof, bool IsFlipped)? Edge { get; set; }

    /// <summary>The member of its class that shows which constructor built it, a literal before any other.</summary>
    public ENode? Constructed =>
        Array.Find(Root.Members, member => member is { IsConstructed: true, Term: Value.Literal })
        ?? Array.Find(Root.Members, member => member.IsConstructed);
}
