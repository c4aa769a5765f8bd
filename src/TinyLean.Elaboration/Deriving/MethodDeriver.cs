namespace TinyLean.Elaboration.Deriving;

/// <summary>
/// Derives a class whose one method goes through a value by structural recursion: a function for each type of the block that
/// is reached. A nested field is handled by its container's instance, which hides the recursion, so those functions are
/// <c>partial</c>, as in Lean.
/// </summary>
internal abstract class MethodDeriver(Derivation derivation, string method) : IDeriver
{
    protected const string First = "x✝";
    protected const string Second = "y✝";

    private readonly List<Subject> reached = [];

    protected Derivation Write { get; } = derivation;

    /// <summary>The namespace of the helpers.</summary>
    protected string Home { get; private set; } = "";

    public void Derive(Subject[] subjects)
    {
        Home = Write.InstanceName(subjects[0]);
        reached.AddRange(subjects);
        for (var index = 0; index < reached.Count; index++)
        {
            reached.AddRange(
                [.. PartsOf(reached[index]).SelectMany(part => part.Mentions).Select(Write.SubjectOf).Except(reached)]);
        }

        var isNested = reached.SelectMany(PartsOf).Any(part => part.IsNested);
        if (Prepare(reached, isNested))
        {
            Write.Define([.. reached.Select(subject => Function(subject, isNested))]);
            Array.ForEach(subjects, subject => Write.DefineInstance(subject, Instance(subject)));
        }
        else
        {
            Array.ForEach(subjects, subject => Write.DefineInstance(subject, Write.Error));
        }
    }

    /// <summary>Defines what the functions need. False after an error.</summary>
    protected virtual bool Prepare(IReadOnlyList<Subject> subjects, bool isNested) => true;

    /// <summary>The type of the method's second parameter, if it has one, and of its result.</summary>
    protected abstract (Expression? Second, Expression Result) Signature(Subject subject);

    protected abstract Expression Body(Subject subject);

    protected virtual Expression Wrap(Expression function) => new AnonymousConstructor([function]) { Span = Write.Span };

    /// <summary>The method at a field's type: the function being defined, or else the class's own.</summary>
    protected Expression Method(Part part, string classMethod, params Expression[] arguments) =>
        part.Recursion is { } type
            ? Write.Helper(NameOf(Write.SubjectOf(type), method), arguments)
            : Write.Prelude(classMethod, arguments);

    protected string NameOf(Subject subject, string helper) =>
        Names.Join(Home, reached.Count == 1 ? helper : $"{helper}_{reached.IndexOf(subject) + 1}");

    private static IEnumerable<Part> PartsOf(Subject subject) =>
        subject.Variants.SelectMany(variant => variant.Parts).Where(part => !part.IsProof);

    private Expression Instance(Subject subject)
    {
        string[] parameters = Signature(subject).Second is null ? [First] : [First, Second];
        return Wrap(Write.Function(parameters, Write.Helper(NameOf(subject, method), Array.ConvertAll(parameters, Write.Variable))));
    }

    private DefinitionCommand Function(Subject subject, bool isNested)
    {
        var (second, result) = Signature(subject);
        var body = PartsOf(subject).Where(part => part.IsNested).SelectMany(part => part.Mentions).Distinct()
            .Select(Write.SubjectOf).Aggregate(Body(subject), WithInstance);
        return Write.Declaration(
            NameOf(subject, method),
            [.. Write.Header(subject), Write.Binder(First, Write.TypeOf(subject)), .. second is null ? [] : new[] { Write.Binder(Second, second) }],
            result,
            body) with
        {
            Modifiers = isNested ? Modifiers.None with { Keywords = ModifierKeywords.Partial } : Modifiers.None,
        };
    }

    private Expression WithInstance(Expression body, Subject nested) =>
        new LetExpression(
            IsHave: true,
            new LocalDefinition(
                new Word("inst✝"), Write.Header(nested), Write.Goal(nested), Instance(nested))
            { Span = Write.Span },
            body)
        { Span = Write.Span };
}
