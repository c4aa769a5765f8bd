namespace TinyLean.Elaboration.Declarations;

/// <summary>The <c>structure</c> and <c>class</c> commands: a type with one constructor, and its projections.</summary>
internal sealed class Structures(Elaborator elaborator, InductiveBlock block, StructureCommand command) : ITypeDeclaration
{
    private readonly TermElaborator terms = elaborator.Terms;
    private readonly Headers headers = new(elaborator);
    private readonly Publisher publisher = new(elaborator);
    private readonly List<FieldDraft> fields = [];

    /// <summary>The value of every field so far, inherited ones too.</summary>
    private readonly Dictionary<string, Value> known = [];

    /// <summary>Parents that overlap an earlier one. Their fields are copied, and a function rebuilds them.</summary>
    private readonly List<CopiedParent> copiedParents = [];

    private readonly List<(string Name, Value Value)> overrides = [];
    private Scope scope = Scope.Empty;
    private List<Term?> defaults = [];
    private List<Term> rebuilt = [];
    private List<Field> overridden = [];
    private Projections projections = null!;

    /// <param name="Default">A term of the context before the field.</param>
    private sealed record FieldDraft(Variable Variable, Provenance Provenance, bool IsParent, Term? Default);

    private sealed record CopiedParent(string Name, Value Value, Span Span);

    public (Modifiers Modifiers, Signature Signature) Header => (command.Modifiers, command.Signature);

    public bool AddConstructors(TypeDraft type)
    {
        var body = type.Draft.BodyScope;
        scope = body;
        Array.ForEach(command.Parents, Extend);
        Array.ForEach(command.Fields, AddFields);
        type.Constructors.Add(Constructor(type));
        if (type.Result.WeakHead() is not Value.Sort)
        {
            var problem = Problems.Expected(body, "a sort, since a structure has no indices", type.Result);
            elaborator.Report.Add(command.Signature.Type!.Span, problem);
            return false;
        }

        return true;
    }

    public void Close(TypeDraft type)
    {
        Variable[] parameters = [.. type.Draft.Captured, .. type.OwnParameters];
        defaults = fields.ConvertAll(field =>
            field.Default is null ? null : Close(parameters, field.Variable.Level, field.Default));
        rebuilt = copiedParents.ConvertAll(parent => Close(parameters, scope.Context.Depth, scope.Quote(parent.Value)));
        overridden = overrides.ConvertAll(field =>
            new Field(field.Name, null, Default: Close(parameters, scope.Context.Depth, scope.Quote(field.Value))));
    }

    public Traits TraitsOf(TypeDraft type)
    {
        projections = new Projections(type.Finished, command.IsClass, [.. fields.Select(field => field.Variable.Name)]);
        if (command is { IsClass: true, ClosingOpen: null })
        {
            projections.ExposeUndetermined();
        }

        var finished = fields.Select((field, index) =>
            new Field(field.Variable.Name, projections.All.ElementAtOrDefault(index), field.IsParent, defaults[index]));
        return new Traits { IsClass = command.IsClass, Overrides = [.. overridden], Fields = [.. finished] };
    }

    public void PublishMembers(TypeDraft type)
    {
        for (var index = 0; index < projections.All.Count; index++)
        {
            Publish(projections.All[index], fields[index].Provenance with { IsNamed = type.IsNamed }, fields[index].IsParent);
        }

        for (var index = 0; projections.All.Count == fields.Count && index < rebuilt.Count; index++)
        {
            var (name, _, span) = copiedParents[index];
            Publish(projections.OfFields(name, rebuilt[index]), new Provenance(span) { IsWritten = false }, isParent: true);
        }

        if (command.ClosingOpen is { } open)
        {
            Open(type.Finished, open);
        }
    }

    private ConstructorDraft Constructor(TypeDraft type)
    {
        var result = block.Self(type, scope).Term.Apply([.. type.OwnParameters.Select(scope.Quote)]);
        var name = command.ConstructorName;
        var provenance = new Provenance(name?.Span ?? type.Draft.NameSpan, command.ConstructorModifiers, headers.Sites(scope))
        {
            IsWritten = name is not null,
        };
        return new(name?.Text ?? "mk", provenance, scope.Context.Pis(type.Draft.BodyScope.Context.Depth, result), []);
    }

    private void Open(Inductive type, DottedName open) =>
        publisher.Open(type, open, projections.All.Zip(fields, (projection, field) => new OpenedMember(
            projection,
            field.Provenance.NameSpan,
            command.IsClass ? AsDeclared(projection.Type, type.Type, type.ParameterCount) : null)));

    /// <summary>The rule for a class's closing <c>open</c>: the opened fields take its parameters as declared.</summary>
    private static Term AsDeclared(Term projection, Term type, int count) =>
        count > 0 && projection is Term.Pi field && type is Term.Pi declared
            ? new Term.Pi(declared.Binder, field.Domain, AsDeclared(field.Body, declared.Body, count - 1))
            : projection;

    private static IEnumerable<string> AllFieldNames(Inductive structure) => structure.Traits.Fields!.SelectMany(field =>
        (Constructions.ParentOf(field) is { } parent ? AllFieldNames(parent) : []).Prepend(field.Name));

    private void Publish(Definition projection, Provenance provenance, bool isParent)
    {
        publisher.Publish(projection, publisher.Admit([projection], provenance.NameSpan), provenance);
        if (isParent && command.IsClass)
        {
            new Attributes(elaborator).AddInstance(projection);
        }
    }

    /// <summary>Closes a term over the parameters and the fields below a depth.</summary>
    private Term Close(Variable[] parameters, int depth, Term term)
    {
        var earlier = fields.Select(field => field.Variable).Where(field => field.Level < depth);
        return block.Closer.Lambdas(scope.Context.Prefix(depth), [.. parameters, .. earlier], block.Closer.Finish(term));
    }

    private void Extend(Expression parent)
    {
        var type = scope.Evaluate(elaborator.Agenda.Within(Pressure.Defaults, () => terms.CheckType(scope, parent).Term));
        if (type.IsError)
        {
            elaborator.Report.Taint();
            return;
        }

        if (Family.Of(type) is not { Inductive: { Traits.Fields: not null, HasProjections: true } } family)
        {
            elaborator.Report.Add(parent.Span, Problems.Expected(scope, "a structure to extend", type));
            return;
        }

        var name = $"to{Names.Last(family.Inductive.Name)}";
        var value = Inherit(name, family, parent.Span);
        if (value is not Variable && !known.ContainsKey(name))
        {
            copiedParents.Add(new(name, value, parent.Span));
            Alias(name, value);
        }
    }

    /// <summary>
    /// A parent is held whole in one field, unless some of its fields are here already: then the others are copied.
    /// </summary>
    private Value Inherit(string name, Family parent, Span span)
    {
        var provenance = new Provenance(span) { IsWritten = false };
        if (known.TryGetValue(name, out var existing))
        {
            return existing;
        }

        if (!AllFieldNames(parent.Inductive).Any(known.ContainsKey))
        {
            var kind = command.IsClass && parent.Inductive.Traits.IsClass ? BinderKind.Instance : BinderKind.Explicit;
            var whole = AddField(new Binder(name, kind), parent.Type, provenance, isParent: true);
            AliasFields(parent, whole);
            return whole;
        }

        var constructor = parent.Inductive.Constructors[0];
        var values = new List<Value>();
        foreach (var field in parent.Inductive.Traits.Fields!)
        {
            var pi = (Value.Pi)Typing.Instantiate(parent.FieldsOf(constructor), [.. values]).WeakHead();
            var fallback = Defaults.OfField(parent, field, values) is { } byDefault ? scope.Quote(byDefault) : null;
            values.Add(field.IsParent
                ? Inherit(field.Name, Family.Of(pi.Domain)!, span)
                : known.GetValueOrDefault(field.Name) ?? AddField(pi.Binder, pi.Domain, provenance, fallback: fallback));
            if (!elaborator.TryUnify(scope, pi.Domain, scope.Context.TypeOf(values[^1])))
            {
                elaborator.Mismatch(scope, span, scope.Context.TypeOf(values[^1]), pi.Domain);
            }
        }

        return parent.Construct(constructor).Apply([.. values]);
    }

    private void AliasFields(Family structure, Value whole)
    {
        foreach (var field in structure.Inductive.Traits.Fields!)
        {
            var value = field.Projection!.At(structure.Levels).Apply([.. structure.Parameters, whole]);
            Alias(field.Name, value, new Target.Global(field.Projection));
            if (field.IsParent)
            {
                AliasFields(Family.Of(scope.Context.TypeOf(value))!, value);
            }
        }
    }

    private void Alias(string name, Value value, Target? meaning = null)
    {
        scope = scope.With(new Local(name, value, scope.Context.TypeOf(value), Kind: LocalKind.Alias) { Meaning = meaning });
        known[name] = value;
    }

    private void AddFields(FieldDeclaration declaration)
    {
        foreach (var name in declaration.Names.Where(name => !name.IsMissing))
        {
            if (declaration is { Type: null, Default: { } value } && known.TryGetValue(name.Text, out var inherited))
            {
                Override(name, SyntaxBuilder.Function(declaration.Binders, value), scope.Context.TypeOf(inherited));
                continue;
            }

            var (inner, result) = headers.WithAutoBound(scope, bound => Signature(bound, declaration, name), name.Span);
            var depth = scope.Context.Depth;
            var isTactic = declaration is { Default: ByExpression, Binders: [] };
            result = isTactic ? new Defaults(elaborator).Mark(inner, declaration.Default, result) : result;
            var fallback = declaration.Default is null || isTactic
                ? null
                : inner.Context.Lambdas(depth, terms.Check(inner, declaration.Default, inner.Evaluate(result)));
            if (known.ContainsKey(name.Text))
            {
                elaborator.Report.Add(name.Span, Problems.Duplicate(name.Text));
                continue;
            }

            var provenance = new Provenance(name.Span, declaration.Modifiers, headers.Sites(inner));
            var binder = new Binder(name.Text, Binders.KindOf(declaration.Bracket));
            AddField(binder, scope.Evaluate(inner.Context.Pis(depth, result)), provenance, fallback: fallback);
        }
    }

    private (Scope Inner, Term Result) Signature(Scope bound, FieldDeclaration declaration, Word name)
    {
        bound = terms.Binders.Bind(bound, declaration.Binders);
        return (bound, headers.TypeOrUnknown(bound, declaration.Type, name.Span));
    }

    private void Override(Word name, Expression value, Value type) => overrides.Add(
        (name.Text, scope.Evaluate(elaborator.Agenda.Within(Pressure.Tactics, () => terms.Check(scope, value, type)))));

    private Variable AddField(Binder binder, Value type, Provenance provenance, bool isParent = false, Term? fallback = null)
    {
        scope = scope.Bind(binder, type, provenance.IsWritten ? elaborator.SiteOf(provenance.NameSpan) : null);
        fields.Add(new(scope.Variable, provenance, isParent, fallback));
        known[binder.Name] = scope.Variable;
        return scope.Variable;
    }
}
