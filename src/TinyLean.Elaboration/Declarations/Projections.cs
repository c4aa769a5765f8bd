namespace TinyLean.Elaboration.Declarations;

/// <summary>The projection functions of a structure. A proposition that holds data has none.</summary>
internal sealed class Projections
{
    private readonly Inductive structure;
    private readonly Family family;

    /// <summary>The parameters, all implicit, and then the structure's value.</summary>
    private readonly Context context = Context.Empty;

    public Projections(Inductive structure, bool isClass, string[] names)
    {
        this.structure = structure;
        var type = structure.Generic.Evaluate(context);
        for (var index = 0; index < structure.ParameterCount; index++)
        {
            var pi = (Value.Pi)context.TypeOf(type).WeakHead();
            context = context.Bind(pi.Binder with { Kind = BinderKind.Implicit }, pi.Domain.Unmarked());
            type = type.Apply(context.Variable);
        }

        family = new Family((Neutral)type);
        context = context.Bind(new Binder("self", isClass ? BinderKind.Instance : BinderKind.Explicit), type);
        for (var index = 0; structure.HasProjections && index < names.Length; index++)
        {
            var field = (Value.Pi)Typing.Instantiate(family.FieldsOf(structure.Constructors[0]), Fields()).WeakHead();
            var body = new Term.Projection(structure, index, new Term.Local(0));
            All.Add(Define(names[index], field.Domain.Unmarked(), body, new Traits { Projects = (structure, index) }));
        }
    }

    public List<Definition> All { get; } = [];

    /// <summary>
    /// As in Lean, a class's field takes a parameter explicitly if nothing else could determine it: <c>Size.size Nat</c>.
    /// </summary>
    public void ExposeUndetermined() => All.ForEach(projection => projection.Type = Expose(projection.Type, structure.Type, 0));

    private Term Expose(Term projection, Term declared, int index)
    {
        if (index == structure.ParameterCount || (projection, declared) is not (Term.Pi parameter, Term.Pi written))
        {
            return projection;
        }

        var isOutput = written.Domain.Spine().Head is Term.Global marker && marker.Constant.Is(Known.OutParam);
        var isDetermined = isOutput || IsUsedBesideInstance(parameter.Body, 0, structure.ParameterCount - index - 1);
        var binder = written.Binder.IsExplicit && !isDetermined ? written.Binder : parameter.Binder;
        return new Term.Pi(binder, parameter.Domain, Expose(parameter.Body, written.Body, index + 1));
    }

    private static bool IsUsedBesideInstance(Term rest, int variable, int parametersLeft)
    {
        var next = (Term.Pi)rest;
        return parametersLeft == 0
            ? next.Body.Uses(variable + 1)
            : next.Domain.Uses(variable) || IsUsedBesideInstance(next.Body, variable + 1, parametersLeft - 1);
    }

    /// <summary>A function of the structure's value, from a closed function of its parameters and fields.</summary>
    public Definition OfFields(string name, Term function)
    {
        var value = function.Evaluate(Context.Empty).Apply([.. family.Parameters, .. Fields()]);
        return Define(name, context.TypeOf(value), context.Quote(value), Traits.None);
    }

    private Value[] Fields() =>
        [.. All.Select(projection => projection.At(family.Levels).Apply([.. family.Parameters, context.Variable]))];

    private Definition Define(string name, Value type, Term body, Traits traits) =>
        new(structure.Module, Names.Join(structure.Name, name), structure.LevelParameters, DefinitionKind.Abbreviation)
        {
            Type = context.Pis(0, context.Quote(type)),
            Body = context.Lambdas(0, body),
            Annotation = traits,
        };
}
