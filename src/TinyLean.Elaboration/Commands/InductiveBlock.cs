namespace TinyLean.Elaboration;

/// <summary>A type being declared: its parameters, and its own type after them.</summary>
internal sealed record TypeDraft(Draft Draft, Modifiers Modifiers, Scope Parameters, Value Result, bool IsNamed)
{
    public List<ConstructorDraft> Constructors { get; } = [];

    public Traits Traits { get; set; } = Traits.None;

    public Variable[] OwnParameters => Parameters.Context.Variables(Draft.Ambient.Context.Depth);

    public Inductive Finished => (Inductive)Draft.Finished!;
}

/// <param name="Type">The constructor's type after the parameters, in the scope of the type's body.</param>
/// <param name="Fixed">The parameters that it gives values to, and so does not take.</param>
internal sealed record ConstructorDraft(string Name, Origin Origin, Term Type, IReadOnlyCollection<Variable> Fixed);

/// <summary>What <c>inductive</c> and <c>structure</c> share: headers, universe inference, and the way to the kernel.</summary>
internal sealed class InductiveBlock(Elaborator elaborator)
{
    private readonly Headers headers = new(elaborator);
    private readonly Publisher publisher = new(elaborator);

    public Closer Closer { get; } = new(elaborator);

    public TypeDraft[] Begin(IEnumerable<(Modifiers Modifiers, Signature Signature)> members)
    {
        var section = headers.SectionScope();
        var types = members.Select(member => Header(section, member.Modifiers, member.Signature)).ToArray();
        Array.ForEach(types, type => elaborator.Drafts.Add(type.Draft));
        Array.ForEach(types, type => type.Draft.Begin(type.Parameters.Context, elaborator.Drafts.BindVisible(type.Parameters)));
        return types;
    }

    /// <summary>The type under construction, as a term of a scope within its body.</summary>
    public Typed Self(TypeDraft type, Scope scope) => new(scope.Quote(elaborator.Drafts.VariableFor(type.Draft.Symbol.Constant, scope.Context)!), type.Draft.Type);

    /// <summary>Closes the types and their constructors. Their traits may still be set before they are published.</summary>
    public void Close(TypeDraft[] types)
    {
        elaborator.Agenda.Settle(Pressure.Final);
        InferUniverse(types);
        var (section, used) = (types[0].Draft.Ambient.Context, new HashSet<Variable>());
        var parts = Array.ConvertAll(types, type => (
            Type: Closer.Finish(section.Quote(type.Draft.Type)), Constructors: type.Constructors.ConvertAll(constructor => Closer.Finish(constructor.Type))));
        foreach (var (type, part) in types.Zip(parts))
        {
            Closer.CollectVariables(section, part.Type, used);
            part.Constructors.ForEach(constructor => Closer.CollectVariables(type.Draft.BodyScope.Context, constructor, used));
        }

        Closer.ReportUnsolved();
        var captured = Closer.Parameters(section, used);
        var closed = Array.ConvertAll(parts, part => Closer.Pis(section, captured, part.Type));
        var levels = elaborator.Terms.Universes.ParametersOf([.. closed, .. parts.SelectMany(part => part.Constructors)]);
        var written = captured.Length + types.Min(type => type.OwnParameters.Length);

        // Which parameters are uniform shows only in the closed constructors, and a type is created knowing that.
        Create(written);
        var constructors = types.SelectMany(type => type.Finished.Constructors).ToList();
        if (constructors.Count > 0 && Math.Min(constructors.Min(UniformParameters), types.Length > 1 ? written : int.MaxValue) is var uniform && uniform != written)
        {
            Create(uniform);
        }

        void Create(int parameterCount)
        {
            foreach (var (type, closedType) in types.Zip(closed))
            {
                (type.Draft.Captured, type.Draft.Finished) = (captured, new Inductive(elaborator.Request.Module, type.Draft.Name, levels, parameterCount) { Type = closedType });
            }

            foreach (var (type, part) in types.Zip(parts))
            {
                type.Finished.Constructors = [.. part.Constructors.Select((body, index) => CloseConstructor(type, index, body))];
            }
        }
    }

    public Certificate Admit(TypeDraft[] types)
    {
        Constant[] block = [.. types.Select(type => type.Finished)];
        Array.ForEach(types, type => Builtins.Attach(elaborator.Globals, type.Finished));
        publisher.PublishShared(Closer);
        var certificate = publisher.Admit(block, types[0].Draft.NameSpan);
        publisher.ReportLapses(block, certificate, types[0].Draft.NameSpan);
        return certificate;
    }

    public void Publish(TypeDraft[] types, Certificate certificate)
    {
        foreach (var type in types)
        {
            type.Finished.Annotation = type.Traits;
            var isNew = type.IsNamed && !elaborator.Globals.Exactly(type.Draft.Name).Exists(symbol => symbol.Constant.IsFromPrelude == type.Finished.IsFromPrelude);
            publisher.Publish(type.Finished, certificate, new Origin(type.Draft.NameSpan, type.Modifiers, headers.Sites(type.Parameters)) { IsNamed = type.IsNamed });
            foreach (var (constructor, draft) in type.Finished.Constructors.Zip(type.Constructors))
            {
                publisher.Publish(constructor, certificate, draft.Origin with { IsNamed = isNew && draft.Origin.IsNamed });
            }
        }

        elaborator.Report.Retarget(elaborator.Drafts.All);
        elaborator.Drafts.Truncate(0);
    }

    private TypeDraft Header(Scope section, Modifiers modifiers, Signature signature)
    {
        var terms = elaborator.Terms;
        terms.Universes.Bind(signature.Universes);
        var (parameters, result) = headers.WithAutoBound(section, scope =>
        {
            scope = terms.Binders.Bind(scope, signature.Binders);
            return (scope, signature.Type is null ? null : scope.Evaluate(terms.CheckType(scope, signature.Type).Term));
        });
        if (result is not null && parameters.Context.Enter(result).Result.WeakHead() is not Value.Sort and var end)
        {
            _ = end.IsError ? elaborator.Report.Taint() : elaborator.Report.Add(signature.Type!.Span, Problems.Expected(parameters, "a sort, or a function type that ends in one", result));
            result = null;
        }

        result ??= new Value.Sort(elaborator.Metavariables.FreshLevel());
        var name = signature.Name is { IsMissing: false } given ? given : null;
        if (name is not null)
        {
            terms.Applications.NoteQualifiers(section, name.Segments.AsSpan()[..^1], headers.FullName(name));
        }

        var type = section.Evaluate(parameters.Context.Pis(section.Context.Depth, parameters.Quote(result)));
        var draft = new Draft(elaborator.Request.Module, name is null ? "_type" : headers.FullName(name), name?.Segments[^1].Span ?? signature.Span, section, type) { IsVisible = true };
        return new(draft, modifiers, parameters, result, name is not null);
    }

    /// <summary>Where the sort is left open, it is the least that holds all fields, and at least <c>Type</c>.</summary>
    private void InferUniverse(TypeDraft[] types)
    {
        var sorts = Array.ConvertAll(types, type => ((Value.Sort)type.Parameters.Context.Enter(type.Result).Result.WeakHead()).Level);
        Array.ForEach(sorts, sort => elaborator.Levels.Equate(sort, sorts[0]));
        elaborator.Levels.Retry();
        if (LevelOrder.Terms(sorts[0].Resolve()).ToList() is [(Level.Unknown unknown, var offset)])
        {
            var least = offset == 0 ? Level.One : Level.Zero;
            var fields =
                from type in types
                let context = type.Draft.BodyScope.Context
                from constructor in type.Constructors
                from field in context.Enter(constructor.Type.Evaluate(context)).Context.Variables(context.Depth)
                select field;
            var bounds = fields.Select(field => Typing.SortOf(field.Type)).OfType<Level>()
                .SelectMany(sort => LevelOrder.Terms(Closer.Finish(sort.MapAtoms(atom => atom == unknown ? least : atom))))
                .Select(term => (term.Atom ?? Level.Zero).Plus(Math.Max(term.Offset - offset, 0)));
            elaborator.Metavariables.Assign(unknown, bounds.Aggregate(least, Level.Max));
        }

        elaborator.Levels.Guess();
    }

    private Constructor CloseConstructor(TypeDraft type, int index, Term body)
    {
        var (draft, context, used) = (type.Constructors[index], type.Draft.BodyScope.Context, new HashSet<Variable>());
        Closer.CollectVariables(context, body, used);
        Variable[] parameters = [.. type.Draft.Captured, .. type.OwnParameters.Where(parameter => !draft.Fixed.Contains(parameter) || used.Contains(parameter))];
        return new Constructor(type.Finished, Names.Join(type.Draft.Name, draft.Name), index)
        {
            Type = Closer.Pis(context, parameters, body, parameter => parameter.Binder.Kind is BinderKind.Explicit ? parameter.Binder with { Kind = BinderKind.Implicit } : parameter.Binder),
            Annotation = new Traits { InheritedFields = parameters.Length - type.Finished.ParameterCount },
        };
    }

    /// <summary>How many of a constructor's first binders every use of the block's types passes on unchanged.</summary>
    private static int UniformParameters(Constructor constructor)
    {
        var count = constructor.Type.HasUnknowns ? constructor.Inductive.ParameterCount + Math.Min(constructor.Traits.InheritedFields, 0) : int.MaxValue;
        Visit(constructor.Type, 0);
        return count == int.MaxValue ? 0 : count;

        Term Visit(Term term, int depth)
        {
            Budget.Spend();
            var (head, arguments) = term.Spine();
            if (head is Term.Global { Constant.IsAdmitted: false })
            {
                count = Math.Min(count, arguments.TakeWhile((argument, index) => argument is Term.Local local && local.Index == depth - index - 1).Count());
            }

            head.MapChildren(Visit, depth);
            Array.ForEach(arguments, argument => Visit(argument, depth));
            return term;
        }
    }
}
