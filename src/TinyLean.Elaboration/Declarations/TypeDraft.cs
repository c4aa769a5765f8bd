namespace TinyLean.Elaboration.Declarations;

/// <summary>A type being declared: its parameters, and its own type after them.</summary>
internal sealed record TypeDraft(Draft Draft, Modifiers Modifiers, Scope Parameters, Value Result, bool IsNamed)
{
    public List<ConstructorDraft> Constructors { get; } = [];

    public Variable[] OwnParameters => Draft.OwnParameters;

    public Inductive Finished => (Inductive)Draft.Finished!;
}

/// <param name="Type">The constructor's type after the parameters, in the scope of the type's body.</param>
/// <param name="Fixed">The parameters that it gives values to, and so does not take.</param>
internal sealed record ConstructorDraft(string Name, Provenance Provenance, Term Type, IReadOnlyCollection<Variable> Fixed);
