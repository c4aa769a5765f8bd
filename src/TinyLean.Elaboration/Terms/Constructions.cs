namespace TinyLean.Elaboration;

/// <summary>Values built from their expected type: <c>⟨a, b⟩</c> and <c>{ x := a, y := b }</c>.</summary>
internal sealed class Constructions(Elaborator elaborator)
{
    private readonly TermElaborator terms = elaborator.Terms;
    private readonly Report report = elaborator.Report;

    /// <summary>Fits items to a number of fields: the last field takes all that are left over, as a tuple of its own.</summary>
    public static Expression[] Nest(Expression[] items, int count) => count == 0 || items.Length <= count
        ? items
        : [.. items[..(count - 1)], new AnonymousConstructor(items[(count - 1)..]) { Span = items[count - 1].Span.Cover(items[^1].Span) }];

    /// <summary>The binders of a constructor that users think of as its fields.</summary>
    public static Binder[] WrittenFields(Constructor constructor) =>
    [
        .. Context.Empty.Enter(constructor.Type.Evaluate(Context.Empty), constructor.Arity).Context
            .Variables().Skip(constructor.Inductive.ParameterCount + constructor.Traits.InheritedFields).Select(variable => variable.Binder),
    ];

    /// <summary>A structure's field of this name, its own or one that it inherits.</summary>
    public static Field? FindField(Inductive structure, string name) =>
        structure.Traits.Fields?.Select(field => field.Name == name ? field : ParentOf(field) is { } parent ? FindField(parent, name) : null)
            .FirstOrDefault(found => found is not null);

    public static Inductive? ParentOf(Field field) =>
        field is { IsParent: true, Projection: { } projection } ? Context.Empty.Enter(projection.Type.Evaluate(Context.Empty)).Result.WeakHead().HeadConstant as Inductive : null;

    public Typed Anonymous(Scope scope, AnonymousConstructor anonymous, Value? expected) =>
        elaborator.WhenReady(scope, anonymous.Span, expected, () => expected?.WeakHead() is { HeadMetavariable: null }, type =>
        {
            if (RecordEncoding.IsRecord(type!))
            {
                return new RecordValues(elaborator, scope, type!).Label(anonymous) is { } literal
                    ? Literal(scope, literal, type, anonymous.Span)
                    : Reject(scope, anonymous.Span, Stray.Instance, "", "", anonymous.Items);
            }

            if (Family.Of(type) is not { Inductive.Constructors: [var constructor] })
            {
                return Reject(scope, anonymous.Span, type!, "⟨…⟩", "a type with one constructor, which ⟨…⟩ could build", anonymous.Items);
            }

            var count = WrittenFields(constructor).Count(binder => binder.IsExplicit);
            if (anonymous.Items.Length < count || (count == 0 && anonymous.Items.Length > 0))
            {
                report.Add(anonymous.Span, Problems.IllTyped($"'{constructor.Name}' has {count} explicit fields, but ⟨…⟩ gives {anonymous.Items.Length}"));
                return Reject(scope, anonymous.Span, Stray.Instance, "", "", anonymous.Items);
            }

            return terms.Elaborate(scope, SyntaxBuilder.Apply(anonymous.Span, new ConstantReference(constructor) { Span = anonymous.Span }, Nest(anonymous.Items, count)), type);
        });

    /// <param name="blame">Where to report fields that are missing.</param>
    public Typed Literal(Scope scope, StructureLiteral literal, Value? expected, Span blame)
    {
        expected = literal.Type is null ? expected : scope.Evaluate(terms.CheckType(scope, literal.Type).Term);
        var sources = Array.ConvertAll(literal.Sources, source => new Elaborated(terms.Infer(scope, source), scope.Context) { Span = source.Span });
        return elaborator.WhenReady(scope, literal.Span, expected, () => sources.Length > 0 || expected?.WeakHead() is { HeadMetavariable: null }, type =>
        {
            type = type is { HeadMetavariable: null } || sources.Length == 0 ? type! : sources[0].Typed.Type;
            report.Add(new MemberFact(literal.Span, scope, MemberUse.StructureLiteral, type));
            if (RecordEncoding.IsRecord(type))
            {
                return new RecordValues(elaborator, scope, type).Literal(literal, sources, blame);
            }

            return Family.Of(type) is { Inductive.Traits.Fields: not null } family
                ? new(new Builder(elaborator, scope, literal, sources).Build(family, blame), type)
                : Reject(scope, blame, type, "{ … }", "a structure", literal.Fields.Select(field => SyntaxBuilder.Function(field.Binders, field.Value)));
        });
    }

    private Typed Reject(Scope scope, Span span, Value type, string form, string want, IEnumerable<Expression> parts)
    {
        if (!type.IsError && (type.HeadMetavariable is null || !report.IsTainted))
        {
            report.Add(span, type.HeadMetavariable is null ? Problems.Expected(scope, want, type) : Problems.TypeUnknown($"this {form}"));
        }

        report.Excuse(type);
        foreach (var part in parts)
        {
            terms.Check(scope, part, Stray.Instance);
        }

        return Typed.Error;
    }

    /// <summary>Fills a structure's fields in order: as given, from a source, by default, or by inference.</summary>
    private sealed class Builder(Elaborator elaborator, Scope scope, StructureLiteral literal, Elaborated[] sources)
    {
        private readonly List<FieldAssignment> unused = [.. literal.Fields.Where(field => !field.Name.IsMissing)];
        private readonly List<string> missing = [];
        private readonly Dictionary<string, Value> overrides = [];

        public Term Build(Family family, Span blame)
        {
            var term = Construct(family);
            foreach (var field in unused)
            {
                var name = field.Name.Text;
                elaborator.Report.Add(field.Name.Span, FindField(family.Inductive, name) is null ? Problems.UnknownField(scope, name, family.Inductive) : Problems.Repeated(name));
                elaborator.Terms.Check(scope, SyntaxBuilder.Function(field.Binders, field.Value), Stray.Instance);
            }

            if (missing.Count > 0 && !literal.IsBroken && unused.Count == 0)
            {
                elaborator.Report.Add(blame, Problems.MissingFields(literal.Span, missing));
            }

            return term;
        }

        private static bool HasField(Value type, string name) =>
            RecordEncoding.IsRecord(type) ? FieldList.Of(type)!.Has(name) : Family.Of(type) is { } family && FindField(family.Inductive, name) is not null;

        private Term Construct(Family family)
        {
            foreach (var field in family.Inductive.Traits.Overrides)
            {
                overrides.TryAdd(field.Name, ((Reference)family.Type.Head).Evaluate(field.Default!).Apply(family.Parameters));
            }

            var constructor = family.Inductive.Constructors[0];
            var (term, type, earlier) = (scope.Quote(family.Construct(constructor)), family.FieldsOf(constructor), new List<Value>());
            foreach (var field in family.Inductive.Traits.Fields!)
            {
                var pi = (Value.Pi)type.WeakHead();
                var fallback = field.Default is null ? null : ((Reference)family.Type.Head).Evaluate(field.Default).Apply([.. family.Parameters, .. earlier]);
                var value = Supply(field, pi, overrides.GetValueOrDefault(field.Name) ?? fallback);
                earlier.Add(scope.Evaluate(value));
                (term, type) = (term.Apply(value), pi.Instantiate(earlier[^1]));
            }

            return term;
        }

        private Term Supply(Field field, Value.Pi parameter, Value? fallback)
        {
            var (terms, binder, type) = (elaborator.Terms, parameter.Binder, parameter.Domain.Unmarked());
            if (unused.FindIndex(given => given.Name.Text == field.Name) is >= 0 and var index)
            {
                var given = unused[index];
                unused.RemoveAt(index);
                if (field.Projection is not null)
                {
                    elaborator.Report.Name(given.Name.Span, scope, new Target.Global(field.Projection));
                }

                return terms.Check(scope, SyntaxBuilder.Function(given.Binders, given.Value), type);
            }

            if (Singleton.Of(type) is { } singleton)
            {
                return scope.Quote(singleton.Witness);
            }

            var parent = field.IsParent ? Family.Of(type) : null;
            if (parent is not null && unused.Exists(given => FindField(parent.Inductive, given.Name.Text) is not null))
            {
                return Construct(parent);
            }

            if (Array.Find(sources, source => HasField(source.Typed.Type, field.Name)) is { } source)
            {
                return terms.Check(scope, new FieldAccess(source, new Word(field.Name)) { Span = source.Span }, type);
            }

            if (parent is not null)
            {
                return (parent.Inductive.Traits.IsClass && sources.Length == 0 ? InstanceSearch.Find(elaborator, scope, literal.Span, type).Instance : null) ?? Construct(parent);
            }

            if ((fallback is null ? new Defaults(elaborator).Supply(scope, literal.Span, parameter.Domain) : scope.Quote(fallback)) is { } byDefault)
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

            missing.Add(field.Name);
            return elaborator.Report.Taint().Term;
        }
    }
}
