namespace TinyLean.Elaboration.Terms;

/// <summary>Values built from their expected type: <c>⟨a, b⟩</c> and <c>{ x := a, y := b }</c>.</summary>
internal sealed class Constructions(Elaborator elaborator)
{
    private readonly TermElaborator terms = elaborator.Terms;
    private readonly Report report = elaborator.Report;

    /// <summary>Fits items to a number of fields: the last field takes all that are left over, as a tuple of its own.</summary>
    public static Expression[] Nest(Expression[] items, int count)
    {
        if (count == 0 || items.Length <= count)
        {
            return items;
        }

        var rest = items[(count - 1)..];
        return [.. items[..(count - 1)], new AnonymousConstructor(rest) { Span = rest[0].Span.Cover(rest[^1].Span) }];
    }

    /// <summary>The binders of a constructor that users think of as its fields.</summary>
    public static Binder[] WrittenFields(Constructor constructor)
    {
        var (context, _) = Context.Empty.Enter(constructor.Type.Evaluate(Context.Empty), constructor.Arity);
        var skipped = constructor.Inductive.ParameterCount + constructor.Traits.InheritedFields;
        return [.. context.Variables().Skip(skipped).Select(variable => variable.Binder)];
    }

    /// <summary>A structure's field of this name, its own or one that it inherits.</summary>
    public static Field? FindField(Inductive structure, string name)
    {
        foreach (var field in structure.Traits.Fields ?? [])
        {
            if (field.Name == name)
            {
                return field;
            }

            if (ParentOf(field) is { } parent && FindField(parent, name) is { } inherited)
            {
                return inherited;
            }
        }

        return null;
    }

    public static Inductive? ParentOf(Field field) => field is { IsParent: true, Projection: { } projection }
        ? Context.Empty.Enter(projection.Type.Evaluate(Context.Empty)).Result.WeakHead().HeadConstant as Inductive
        : null;

    public Typed Anonymous(Scope scope, AnonymousConstructor anonymous, Value? expected) =>
        elaborator.WhenReady(scope, anonymous.Span, expected, () => IsKnown(expected), type => Build(scope, anonymous, type!));

    /// <param name="blame">Where to report fields that are missing.</param>
    public Typed Literal(Scope scope, StructureLiteral literal, Value? expected, Span blame)
    {
        expected = literal.Type is null ? expected : scope.Evaluate(terms.CheckType(scope, literal.Type).Term);
        var sources = Array.ConvertAll(literal.Sources, source => Elaborated.Of(scope, terms.Infer(scope, source), source.Span));
        return elaborator.WhenReady(scope, literal.Span, expected, () => IsKnown(expected) || (sources is [var source, ..] && IsKnown(source.Typed.Type)), type =>
        {
            type = type is { HeadMetavariable: null } || sources.Length == 0 ? type! : sources[0].Typed.Type;
            report.Add(new MemberFact(literal.Span, scope, MemberUse.StructureLiteral, type));
            if (elaborator.Records.IsRecord(type))
            {
                return elaborator.Records.Build(scope, type, literal, sources, blame) ?? Typed.Error;
            }

            if (AsCollection(scope, literal, type) is { } collection)
            {
                return terms.Elaborate(scope, collection, type);
            }

            if (Family.Of(type) is { Inductive.Traits.Fields: not null } family)
            {
                Typed Build() => new(new StructureBuilder(elaborator, scope, literal, sources).Build(family, blame), type);
                return FormerSignatures.Of(elaborator.Globals, family.Inductive.Constructors[0]) is { } former
                    ? terms.FirstThatFits(scope, blame, type, Build, () => terms.Elaborate(scope, AsCall(former, literal), type))
                    : Build();
            }

            ReportWrongType(scope, blame, type, "{ … }", "a structure");
            return Abandon(scope, literal.Fields.Select(field => SyntaxBuilder.Function(field.Binders, field.Value)));
        });
    }

    /// <summary>Reads <c>{}</c> as <c>∅</c> if the type has one, and <c>{a, b}</c> as elements unless they are its fields.</summary>
    private CollectionLiteral? AsCollection(Scope scope, StructureLiteral literal, Value type)
    {
        if (literal is not { Sources: [], Type: null, HasEllipsis: false, IsBroken: false }
            || !Array.TrueForAll(literal.Fields, field => field.Value.Span == field.Name.Span)
            || type.HeadMetavariable is not null || type.IsError)
        {
            return null;
        }

        var structure = Family.Of(type)?.Inductive;
        var isField = structure is not null && Array.Exists(literal.Fields, field => FindField(structure, field.Name.Text) is not null);
        var level = Typing.SortOf(type)?.Predecessor() ?? Level.Zero;
        var hasEmpty = !isField && elaborator.Globals.Prelude(Known.EmptyCollection) is { } empty
            && InstanceSearch.Find(elaborator, scope, literal.Span, empty.At(level).Apply(type)) is not { Instance: null, IsStuck: false };
        return hasEmpty || (literal.Fields.Length > 0 && structure?.Traits.Fields is null)
            ? new(Array.ConvertAll(literal.Fields, field => field.Value)) { Span = literal.Span }
            : null;
    }

    private static Call AsCall(Constant function, StructureLiteral literal) => new(
        new ConstantReference(function) { Span = literal.Span },
        [.. literal.Fields.Select(field => SyntaxBuilder.Named(field.Name.Text, SyntaxBuilder.Function(field.Binders, field.Value)))])
    {
        Span = literal.Span,
    };

    private static bool IsKnown(Value? type) => type?.WeakHead() is { HeadMetavariable: null };

    private Typed Build(Scope scope, AnonymousConstructor anonymous, Value type)
    {
        var span = anonymous.Span;
        var items = anonymous.Items;
        if (elaborator.Records.IsRecord(type))
        {
            return elaborator.Records.Build(scope, type, anonymous, [], span) ?? Abandon(scope, items);
        }

        if (Family.Of(type) is not { Inductive.Constructors: [var constructor] })
        {
            ReportWrongType(scope, span, type, "⟨…⟩", "a type with one constructor, which ⟨…⟩ could build");
            return Abandon(scope, items);
        }

        var count = WrittenFields(constructor).Count(binder => binder.IsExplicit);
        if (items.Length < count || (count == 0 && items.Length > 0))
        {
            var message = $"'{constructor.Name}' has {count} explicit fields, but ⟨…⟩ gives {items.Length}";
            report.Add(span, Problems.IllTyped(message));
            return Abandon(scope, items);
        }

        var call = SyntaxBuilder.Apply(span, new ConstantReference(constructor) { Span = span }, Nest(items, count));
        return terms.Elaborate(scope, call, type);
    }

    private void ReportWrongType(Scope scope, Span span, Value type, string form, string want)
    {
        var isKnown = type.HeadMetavariable is null;
        if (!type.IsError && (isKnown || !report.IsTainted))
        {
            report.Add(span, isKnown ? Problems.Expected(scope, want, type) : Problems.TypeUnknown($"this {form}"));
        }

        report.Suppress(type);
    }

    /// <summary>Gives up on a value after an error, but still checks its parts.</summary>
    private Typed Abandon(Scope scope, IEnumerable<Expression> parts)
    {
        report.Taint();
        foreach (var part in parts)
        {
            terms.Check(scope, part, ErrorValue.Instance);
        }

        return Typed.Error;
    }
}
