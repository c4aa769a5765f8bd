namespace TinyLean.Analysis.Features.Actions.Holes;

/// <summary>An arm of a split, with the names of its explicit fields.</summary>
/// <param name="Smaller">Those of the names that recursion may descend to.</param>
internal sealed record SplitArm(Constructor Constructor, string Pattern, string[] Names, string[] Smaller);

/// <summary>How constructors are written, in terms and in patterns, and which of them a value may have.</summary>
internal sealed class ConstructorCases(Globals globals, Scope scope)
{
    private readonly Naming naming = new(globals, scope);

    public static int ArityOf(Constructor constructor) =>
        constructor.Is(Known.EqRefl) ? 0 : Constructions.WrittenFields(constructor).Count(binder => binder.IsExplicit);

    public string NameOf(Constant constant) => naming.Of(constant);

    public Snippet Write(Constructor constructor, Snippet[] fields) =>
        (constructor.IsFromPrelude ? constructor.Name : null, fields) switch
        {
            (Known.NatZero, _) => new("0"),
            (Known.NatSucc, [var rest]) => new($"{rest.AtMost(Tightness.Application).Text} + 1", Tightness.Loose),
            (Known.ListNil, _) => new("[]"),
            (Known.ListCons, [var head, var tail]) =>
                new($"{head.AtMost(Tightness.Application).Text} :: {tail.AtMost(Tightness.Application).Text}", Tightness.Loose),
            (Known.ProdMk or Known.PUnitUnit, _) => Snippet.Brackets("(", fields, ")"),
            (Known.EqRefl, _) when globals.Prelude("rfl") is { } rfl => new(naming.Of(rfl)),
            (not null, [_, ..]) when constructor.Inductive is { Constructors.Length: 1, IndexCount: 0 } =>
                Snippet.Brackets("⟨", fields, "⟩"),
            _ => new Snippet(naming.Of(constructor)).Apply(fields),
        };

    /// <summary>An arm for each constructor that the indices do not rule out. Null if the type cannot be split.</summary>
    public List<SplitArm>? Arms(Value type)
    {
        if (RecordEncoding.IsRecord(type))
        {
            var (namer, slots) = (new Namer(globals, scope), FieldList.Of(type)!.Slots);
            var names = slots.ConvertAll(slot => namer.For(new Variable(new Binder(slot.Label), slot.Type, -1)));
            return [new(Family.Of(type)!.Inductive.Constructors[0], $"⟨{string.Join(", ", names)}⟩", [], [])];
        }

        if (Family.Of(type) is not { } family
            || family.Inductive is { IsFromPrelude: true, Name: Known.String or Known.Char or Known.RecordSingleton })
        {
            return null;
        }

        var (arms, refinements) = (new List<SplitArm>(), new Refinements(variable => variable.Level >= 0));
        foreach (var constructor in family.Inductive.Constructors)
        {
            var context = scope.Context.Bind(Binder.Anonymous, type);
            var outcome = UnificationResult.Stuck;
            try
            {
                outcome = refinements.Split(ref context, context.Variable, family, constructor);
            }
            finally
            {
                refinements.Undo(0);
            }

            if (outcome is UnificationResult.Stuck)
            {
                return null;
            }

            arms.AddRange(outcome is UnificationResult.Solved ? [Arm(constructor, context.Variables(scope.Context.Depth + 1))] : []);
        }

        return arms;
    }

    private SplitArm Arm(Constructor constructor, Variable[] variables)
    {
        var namer = new Namer(globals, scope);
        var fields = variables.Index().Skip(constructor.Traits.InheritedFields).Where(field => field.Item.Binder.IsExplicit)
            .Select(field => (Name: namer.For(field.Item), IsRecursive: constructor.RecursiveFields[field.Index])).ToList();
        var names = fields.ConvertAll(field => field.Name);
        var (pattern, full) = (Write(constructor, [.. names.Select(name => new Snippet(name))]).Text, naming.Of(constructor));
        pattern = constructor.Inductive.Traits.Fields is not null && !constructor.IsFromPrelude ? $"⟨{string.Join(", ", names)}⟩"
            : full.Contains('.') && pattern.StartsWith(full, StringComparison.Ordinal) ? pattern[full.LastIndexOf('.')..]
            : pattern;
        return new(constructor, pattern, [.. names], [.. fields.Where(field => field.IsRecursive).Select(field => field.Name)]);
    }
}
