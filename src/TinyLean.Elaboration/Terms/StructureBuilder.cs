namespace TinyLean.Elaboration.Terms;

/// <summary>Fills a structure's fields in order: as given, from a source, by default, or by inference.</summary>
internal sealed class StructureBuilder(Elaborator elaborator, Scope scope, StructureLiteral literal, Elaborated[] sources)
{
    private readonly List<FieldAssignment> unused = Group(literal, sources);
    private readonly List<string> missing = [];
    private readonly InheritedDefaults inherited = new(elaborator, scope, literal.Span);

    public Term Build(Family family, Span blame)
    {
        var term = Construct(family);
        foreach (var field in unused)
        {
            var name = field.Name.Text;
            var problem = Constructions.FindField(family.Inductive, name) is null
                ? Problems.UnknownField(scope, name, family.Inductive)
                : Problems.Repeated(name);
            elaborator.Report.Add(field.Name.Span, problem);
            elaborator.Terms.Check(scope, SyntaxBuilder.Function(field.Binders, field.Value), ErrorValue.Instance);
        }

        if (missing.Count > 0 && !literal.IsBroken && unused.Count == 0)
        {
            elaborator.Report.Add(blame, Problems.MissingFields(literal.Span, missing));
        }

        return term;
    }

    /// <summary>Turns <c>a.x := 1, a.y := 2</c> into <c>a := { source.a with x := 1, y := 2 }</c>.</summary>
    private static List<FieldAssignment> Group(StructureLiteral literal, Elaborated[] sources)
    {
        var fields = literal.Fields.Where(field => !field.Name.IsMissing).ToList();
        foreach (var group in fields.Where(field => field.Path.Length > 0).GroupBy(field => field.Name.Text).ToList())
        {
            var (name, span) = (group.First().Name, group.First().Span);
            Expression[] origins = [.. sources.Take(1).Select(source => new FieldAccess(source, new(name.Text)) { Span = span })];
            FieldAssignment[] inner = [.. group.Select(field => field with { Name = field.Path[0], Path = field.Path[1..] })];
            fields.RemoveAll(field => field.Path.Length > 0 && field.Name.Text == name.Text);
            fields.Add(new(name, [], new StructureLiteral(origins, inner, null) { Span = span }) { Span = span });
        }

        return fields;
    }

    private bool HasField(Value type, string name) => elaborator.Records.HasField(type, name)
        || (Family.Of(type) is { } family && Constructions.FindField(family.Inductive, name) is not null);

    private Term Construct(Family family)
    {
        inherited.Enter(family);
        var constructor = family.Inductive.Constructors[0];
        var (term, type) = (scope.Quote(family.Construct(constructor)), family.FieldsOf(constructor));
        var earlier = new List<Value>();
        foreach (var field in family.Inductive.Traits.Fields!)
        {
            var pi = (Value.Pi)type.WeakHead();
            var value = Supply(field, pi, Defaults.OfField(family, field, earlier));
            earlier.Add(scope.Evaluate(value));
            (term, type) = (term.Apply(value), pi.Instantiate(earlier[^1]));
        }

        missing.AddRange(inherited.Leave(family, earlier));
        return term;
    }

    private Term Supply(Field field, Value.Pi parameter, Value? fallback)
    {
        var terms = elaborator.Terms;
        var binder = parameter.Binder;
        var type = parameter.Domain.Unmarked();
        var index = unused.FindIndex(given => given.Name.Text == field.Name);
        if (index >= 0)
        {
            var given = unused[index];
            unused.RemoveAt(index);
            if (field.Projection is not null)
            {
                elaborator.Report.Name(given.Name.Span, scope, new Target.Global(field.Projection));
            }

            return terms.Check(scope, SyntaxBuilder.Function(given.Binders, given.Value), type);
        }

        if (elaborator.Records.Witness(type) is { } witness)
        {
            return scope.Quote(witness);
        }

        var parent = field.IsParent ? Family.Of(type) : null;
        if (parent is not null && unused.Exists(given => Constructions.FindField(parent.Inductive, given.Name.Text) is not null))
        {
            return Construct(parent);
        }

        if (Array.Find(sources, source => HasField(source.Typed.Type, field.Name)) is { } source)
        {
            return terms.Check(scope, new FieldAccess(source, new Word(field.Name)) { Span = source.Span }, type);
        }

        if (parent is not null)
        {
            var mayBeFound = parent.Inductive.Traits.IsClass && sources.Length == 0;
            return (mayBeFound ? InstanceSearch.Find(elaborator, scope, literal.Span, type, mayUnfold: false).Instance : null)
                ?? Construct(parent);
        }

        if (inherited.Supply(field.Name, type) is { } renewed)
        {
            return renewed;
        }

        if (fallback is not null)
        {
            return scope.Quote(fallback);
        }

        if (new Defaults(elaborator).Supply(scope, literal.Span, parameter.Domain) is { } byDefault)
        {
            return byDefault;
        }

        if (binder.Kind is BinderKind.Instance)
        {
            var instance = InstanceSearch.Require(elaborator, scope, literal.Span, type, out var find);
            find();
            return instance.Term;
        }

        if (!binder.IsExplicit || literal.HasEllipsis)
        {
            return elaborator.Metavariables.Fresh(scope, type, literal.Span, name: field.Name).Term;
        }

        if (!type.IsError)
        {
            missing.Add(field.Name);
        }

        return elaborator.Report.Taint().Term;
    }
}
