namespace TinyLean.Elaboration;

/// <summary>The <c>structure</c> and <c>class</c> commands: an inductive type with one constructor, and its projections.</summary>
internal sealed class Structures(Elaborator elaborator, StructureCommand command)
{
    private readonly TermElaborator terms = elaborator.Terms;
    private readonly InductiveBlock block = new(elaborator);
    private readonly Headers headers = new(elaborator);
    private readonly Publisher publisher = new(elaborator);
    private readonly List<FieldDraft> fields = [];

    /// <summary>The value of every field so far, inherited ones too.</summary>
    private readonly Dictionary<string, Value> known = [];

    /// <summary>Parents that overlap an earlier one. Their fields are copied, and a function rebuilds them.</summary>
    private readonly List<(string Name, Value Value, Span Span)> copiedParents = [];

    private readonly List<(string Name, Value Value)> overrides = [];
    private Scope scope = Scope.Empty;

    /// <param name="Default">A term of the context before the field.</param>
    private sealed record FieldDraft(Variable Variable, Origin Origin, bool IsParent, Term? Default);

    public void Declare()
    {
        var type = block.Begin([(command.Modifiers, command.Signature)])[0];
        var body = scope = type.Draft.BodyScope;
        Array.ForEach(command.Parents, Extend);
        Array.ForEach(command.Fields, AddFields);
        var result = block.Self(type, scope).Term.Apply([.. type.OwnParameters.Select(scope.Quote)]);
        var origin = new Origin(command.ConstructorName?.Span ?? type.Draft.NameSpan, Sites: headers.Sites(scope)) { IsWritten = command.ConstructorName is not null };
        type.Constructors.Add(new(command.ConstructorName?.Text ?? "mk", origin, scope.Context.Pis(body.Context.Depth, result), []));
        if (type.Result.WeakHead() is not Value.Sort)
        {
            elaborator.Report.Add(command.Signature.Type!.Span, Problems.Expected(body, "a sort, since a structure has no indices", type.Result));
            return;
        }

        block.Close([type]);
        Variable[] parameters = [.. type.Draft.Captured, .. type.OwnParameters];
        var defaults = fields.ConvertAll(field => field.Default is null ? null : Close(parameters, field.Variable.Level, field.Default));
        var rebuilt = copiedParents.ConvertAll(parent => (parent.Name, Term: Close(parameters, scope.Context.Depth, scope.Quote(parent.Value)), parent.Span));
        var overridden = overrides.ConvertAll(field => new Field(field.Name, null, Default: Close(parameters, body.Context.Depth, body.Quote(field.Value))));
        var certificate = block.Admit([type]);
        var projections = new Projections(type.Finished, command.IsClass, [.. fields.Select(field => field.Variable.Name)]);
        type.Traits = new Traits
        {
            IsClass = command.IsClass,
            Overrides = [.. overridden],
            Fields = [.. fields.Select((field, index) => new Field(field.Variable.Name, projections.All.ElementAtOrDefault(index), field.IsParent, defaults[index]))],
        };
        block.Publish([type], certificate);
        foreach (var (projection, field) in projections.All.Zip(fields))
        {
            Publish(projection, field.Origin with { IsNamed = type.IsNamed }, field.IsParent);
        }

        foreach (var (name, term, span) in projections.All.Count == fields.Count ? rebuilt : [])
        {
            Publish(projections.OfFields(name, term), new Origin(span) { IsWritten = false }, isParent: true);
        }

        if (command.ClosingOpen is { } open)
        {
            publisher.Open(type.Finished, open, projections.All.Zip(fields, (projection, field) =>
                ((Constant)projection, command.IsClass ? AsDeclared(projection.Type, type.Finished.Type, type.Finished.ParameterCount) : null, field.Origin.NameSpan)));
        }

        Deriving.Derive(elaborator, [(type.Finished, command.Deriving)]);
    }

    /// <summary>The rule for a class's closing <c>open</c>: the opened fields take the class's parameters as they were declared.</summary>
    private static Term AsDeclared(Term projection, Term type, int count) => count > 0 && (projection, type) is (Term.Pi field, Term.Pi declared)
        ? new Term.Pi(declared.Binder, field.Domain, AsDeclared(field.Body, declared.Body, count - 1))
        : projection;

    private static IEnumerable<string> AllFieldNames(Inductive structure) =>
        structure.Traits.Fields!.SelectMany(field => (Constructions.ParentOf(field) is { } parent ? AllFieldNames(parent) : []).Prepend(field.Name));

    private void Publish(Definition projection, Origin origin, bool isParent)
    {
        publisher.Publish(projection, publisher.Admit([projection], origin.NameSpan), origin);
        if (isParent && command.IsClass)
        {
            new Attributes(elaborator).AddInstance(projection);
        }
    }

    /// <summary>Closes a term over the parameters and the fields below a depth.</summary>
    private Term Close(Variable[] parameters, int depth, Term term) => block.Closer.Lambdas(
        scope.Context.Prefix(depth), [.. parameters, .. fields.Select(field => field.Variable).Where(field => field.Level < depth)], block.Closer.Finish(term));

    private void Extend(Expression parent)
    {
        var type = scope.Evaluate(elaborator.Agenda.Within(Pressure.Defaults, () => terms.CheckType(scope, parent).Term));
        if (Family.Of(type) is not { Inductive: { Traits.Fields: not null, HasProjections: true } } family)
        {
            _ = type.IsError ? elaborator.Report.Taint() : elaborator.Report.Add(parent.Span, Problems.Expected(scope, "a structure to extend", type));
            return;
        }

        var name = $"to{Names.Last(family.Inductive.Name)}";
        if (Inherit(name, family, parent.Span) is not Variable and var value && !known.ContainsKey(name))
        {
            copiedParents.Add((name, value, parent.Span));
            Alias(name, value);
        }
    }

    /// <summary>A parent is held whole in one field, unless some of its fields are here already: then the others are copied.</summary>
    private Value Inherit(string name, Family parent, Span span)
    {
        var origin = new Origin(span) { IsWritten = false };
        if (known.TryGetValue(name, out var existing))
        {
            return existing;
        }

        if (!AllFieldNames(parent.Inductive).Any(known.ContainsKey))
        {
            var whole = AddField(new Binder(name, command.IsClass && parent.Inductive.Traits.IsClass ? BinderKind.Instance : BinderKind.Explicit), parent.Type, origin, isParent: true);
            AliasFields(parent, whole);
            return whole;
        }

        var (constructor, values) = (parent.Inductive.Constructors[0], new List<Value>());
        foreach (var field in parent.Inductive.Traits.Fields!)
        {
            var pi = (Value.Pi)Typing.Instantiate(parent.FieldsOf(constructor), [.. values]).WeakHead();
            var fallback = field.Default is null ? null : scope.Quote(((Reference)parent.Type.Head).Evaluate(field.Default).Apply([.. parent.Parameters, .. values]));
            values.Add(field.IsParent ? Inherit(field.Name, Family.Of(pi.Domain)!, span) : known.GetValueOrDefault(field.Name) ?? AddField(pi.Binder, pi.Domain, origin, fallback: fallback));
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
            var value = Alias(field.Name, field.Projection!.At(structure.Levels).Apply([.. structure.Parameters, whole]), new Target.Global(field.Projection));
            if (field.IsParent)
            {
                AliasFields(Family.Of(scope.Context.TypeOf(value))!, value);
            }
        }
    }

    private Value Alias(string name, Value value, Target? meaning = null)
    {
        scope = scope.With(new Local(name, value, scope.Context.TypeOf(value), Kind: LocalKind.Alias) { Meaning = meaning });
        return known[name] = value;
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

            var (inner, result) = headers.WithAutoBound(scope, bound =>
            {
                bound = terms.Binders.Bind(bound, declaration.Binders);
                return (bound, declaration.Type is null ? elaborator.Metavariables.FreshType(bound, name.Span).Term : terms.CheckType(bound, declaration.Type).Term);
            });
            var depth = scope.Context.Depth;
            var isTactic = declaration is { Default: ByExpression, Binders: [] };
            result = isTactic ? new Defaults(elaborator).Mark(inner, declaration.Default, result) : result;
            var fallback = declaration.Default is null || isTactic ? null : inner.Context.Lambdas(depth, terms.Check(inner, declaration.Default, inner.Evaluate(result)));
            if (known.ContainsKey(name.Text))
            {
                elaborator.Report.Add(name.Span, Problems.Duplicate(name.Text));
                continue;
            }

            var origin = new Origin(name.Span, declaration.Modifiers, headers.Sites(inner));
            AddField(new Binder(name.Text, Binders.KindOf(declaration.Bracket)), scope.Evaluate(inner.Context.Pis(depth, result)), origin, fallback: fallback);
        }
    }

    /// <summary>An inherited field is filled in before any later one is known, so its new default can mention no field.</summary>
    private void Override(Word name, Expression value, Value type)
    {
        var term = elaborator.Agenda.Within(Pressure.Tactics, () => terms.Check(scope, value, type));
        if (scope.Evaluate(term).Mentions(head => fields.Exists(field => field.Variable == head)))
        {
            elaborator.Report.Add(value.Span, Problems.Unsupported("a new default for an inherited field that mentions other fields"));
        }
        else
        {
            overrides.Add((name.Text, scope.Evaluate(term)));
        }
    }

    private Variable AddField(Binder binder, Value type, Origin origin, bool isParent = false, Term? fallback = null)
    {
        scope = scope.Bind(binder, type, origin.IsWritten ? elaborator.SiteOf(origin.NameSpan) : null);
        fields.Add(new(scope.Variable, origin, isParent, fallback));
        known[binder.Name] = scope.Variable;
        return scope.Variable;
    }
}
