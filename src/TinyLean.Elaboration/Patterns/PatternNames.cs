namespace TinyLean.Elaboration.Patterns;

/// <summary>Decides which names in a pattern are constructors, and which constructors they are.</summary>
internal sealed class PatternNames(Elaborator elaborator)
{
    /// <summary>
    /// The constructor or pattern definition that a name means. Where a variable may stand, a name that could not be a
    /// constructor here, since it has another type and either needs fields or is the prelude's, is a variable.
    /// </summary>
    public Constant? Resolve(Identifier identifier, Variable slot, bool mayBeVariable)
    {
        var (symbols, length) = elaborator.Terms.Applications.Resolve(identifier.Name);
        if (length != identifier.Name.Segments.Length)
        {
            return null;
        }

        var candidates = symbols.Select(symbol => symbol.Constant).Where(constant => constant is Constructor or { Traits.IsPattern: true });
        if (Prefer([.. candidates], slot) is not { } chosen)
        {
            return null;
        }

        var isVariable = mayBeVariable && length == 1 && slot.Type.HeadMetavariable is null && !Fits(chosen, slot)
            && (chosen.IsFromPrelude || ConstructorOf(chosen) is not { FieldCount: 0 });
        return isVariable ? null : chosen;
    }

    /// <summary>False if the pattern starts with a constructor of another type.</summary>
    public bool MayHaveType(Expression pattern, Variable slot) =>
        ((pattern as Call)?.Function ?? pattern) is not Identifier head || Resolve(head, slot, mayBeVariable: false) is not { } constant
        || Fits(constant, slot);

    public Definition? DefinitionNamed(string name, Value type) => Members.Unfoldings(type)
        .Select(current => elaborator.Terms.Members.Find(current, name)?.Constant)
        .FirstOrDefault(found => found is { Traits.IsPattern: true }) as Definition;

    /// <summary>The names in a broken pattern that look like its variables.</summary>
    public IEnumerable<Word> LikelyVariables(Expression pattern) => pattern.DescendantsAndSelf()
        .OfType<Identifier>()
        .Where(identifier => identifier.Name.Segments.Length == 1 && !MayBeConstructor(identifier))
        .Select(identifier => identifier.Name.Segments[0]);

    public static Constructor? ConstructorFor(OperatorApplication application, Variable slot) =>
        Prefer([.. application.Meanings.Select(meaning => meaning.Constant).OfType<Constructor>()], slot);

    public static Constructor? ConstructorNamed(string name, Family? family) =>
        Array.Find(family?.Inductive.Constructors ?? [], constructor => Names.Last(constructor.Name) == name);

    /// <summary>A constructor itself, or the one that a pattern definition such as <c>rfl</c> stands for.</summary>
    public static Constructor? ConstructorOf(Constant constant)
    {
        if (constant is not Definition { Traits.IsPattern: true } definition)
        {
            return constant as Constructor;
        }

        return TypeOf(definition) is { Constructors: [{ FieldCount: 0 } only] } ? only : null;
    }

    private static Inductive? TypeOf(Constant pattern) => (pattern as Constructor)?.Inductive
        ?? Context.Empty.Enter(pattern.Type.Evaluate(Context.Empty)).Result.WeakHead().HeadConstant as Inductive;

    private bool MayBeConstructor(Identifier identifier) =>
        elaborator.Terms.Applications.Resolve(identifier.Name).Symbols.Exists(symbol => symbol.Constant is Constructor);

    private static T? Prefer<T>(List<T> candidates, Variable slot) where T : Constant =>
        candidates.Find(candidate => Fits(candidate, slot)) ?? candidates.FirstOrDefault();

    private static bool Fits(Constant candidate, Variable slot) =>
        TypeOf(candidate) == Family.Of(slot.Type)?.Inductive;
}
