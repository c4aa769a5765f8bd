namespace TinyLean.Elaboration.Declarations;

/// <summary>What <c>inductive</c> and <c>structure</c> share: headers, universe inference, and the way to the kernel.</summary>
internal sealed class InductiveBlock(Elaborator elaborator)
{
    private readonly Headers headers = new(elaborator);
    private readonly Publisher publisher = new(elaborator);
    private readonly CommandScope outer = elaborator.Globals.Scope;

    public Closer Closer { get; } = new(elaborator);

    /// <summary>A draft's finished terms, before they are closed over the section's variables.</summary>
    private sealed record Part(TypeDraft Owner, Term Type, List<Term> Constructors);

    /// <summary>Gives the types, or none if one of them is too broken to be declared.</summary>
    public Inductive[] Declare(ITypeDeclaration[] declarations)
    {
        var types = Begin(Array.ConvertAll(declarations, declaration => declaration.Header));
        var members = declarations.Zip(types, (declaration, type) => (Declaration: declaration, Type: type)).ToList();
        if (!members.TrueForAll(member => member.Declaration.AddConstructors(member.Type)))
        {
            return [];
        }

        Close(types);
        members.ForEach(member => member.Declaration.Close(member.Type));
        var certificate = Admit(types);
        members.ForEach(member => member.Type.Finished.Annotation = member.Declaration.TraitsOf(member.Type));
        Publish(types, certificate);
        members.ForEach(member => member.Declaration.PublishMembers(member.Type));
        Array.ForEach(types, new Attributes(elaborator).Apply);
        return Array.ConvertAll(types, type => type.Finished);
    }

    private TypeDraft[] Begin((Modifiers Modifiers, Signature Signature)[] members)
    {
        var section = headers.SectionScope();
        var types = Array.ConvertAll(members, member => Header(section, member.Modifiers, member.Signature));
        Array.ForEach(types, type => elaborator.Drafts.Add(type.Draft));
        Array.ForEach(types, type =>
            type.Draft.Begin(type.Parameters.Context, elaborator.Drafts.BindVisible(type.Parameters)));
        return types;
    }

    /// <summary>The type under construction, as a term of a scope within its body.</summary>
    public Typed Self(TypeDraft type, Scope scope) =>
        new(scope.Quote(elaborator.Drafts.VariableFor(type.Draft.Symbol.Constant, scope.Context)!), type.Draft.Type);

    private void Close(TypeDraft[] types)
    {
        elaborator.Agenda.Settle(Pressure.Final);
        InferUniverse(types);
        var section = types[0].Draft.Ambient.Context;
        var used = new HashSet<Variable>();
        var parts = Array.ConvertAll(types, type => new Part(
            type,
            Closer.Finish(section.Quote(type.Draft.Type)),
            type.Constructors.ConvertAll(constructor => Closer.Finish(constructor.Type))));
        foreach (var (type, finished, bodies) in parts)
        {
            Closer.CollectVariables(section, finished, used);
            bodies.ForEach(body => Closer.CollectVariables(type.Draft.BodyScope.Context, body, used));
        }

        Closer.ReportUnsolved();
        var captured = Closer.Parameters(section, used);
        var closed = Array.ConvertAll(parts, part => Closer.Pis(section, captured, part.Type));
        var levels = elaborator.Terms.Universes.ParametersOf([.. closed, .. parts.SelectMany(part => part.Constructors)]);
        var written = captured.Length + types.Min(type => type.OwnParameters.Length);

        // Which parameters are uniform shows only in the closed constructors, and a type is created knowing that.
        Create(written);
        var constructors = types.SelectMany(type => type.Finished.Constructors).ToList();
        var uniform = constructors.Count == 0 ? written : constructors.Min(UniformParameters);
        if (uniform < written || (uniform > written && types.Length == 1))
        {
            Create(uniform);
        }

        void Create(int parameterCount)
        {
            for (var index = 0; index < types.Length; index++)
            {
                var draft = types[index].Draft;
                draft.Captured = captured;
                draft.Finished = new Inductive(elaborator.Request.Module, draft.Name, levels, parameterCount)
                {
                    Type = closed[index],
                };
            }

            foreach (var (type, _, bodies) in parts)
            {
                type.Finished.Constructors = [.. bodies.Select((body, index) => CloseConstructor(type, index, body))];
            }
        }
    }

    private Certificate Admit(TypeDraft[] types)
    {
        Constant[] block = [.. types.Select(type => type.Finished)];
        Array.ForEach(types, type => Builtins.Attach(elaborator.Globals, type.Finished));
        publisher.PublishShared(Closer);
        var certificate = publisher.Admit(block, types[0].Draft.NameSpan);
        publisher.ReportLapses(block, certificate, types[0].Draft.NameSpan, isUnsafe: types[0].Modifiers.Has(ModifierKeywords.Unsafe));
        return certificate;
    }

    private void Publish(TypeDraft[] types, Certificate certificate)
    {
        elaborator.Globals.Scope = outer;
        foreach (var type in types)
        {
            var isNew = type.IsNamed && !elaborator.Globals.Exactly(type.Draft.Name)
                .Exists(symbol => symbol.Constant.IsFromPrelude == type.Finished.IsFromPrelude);
            var provenance = new Provenance(type.Draft.NameSpan, type.Modifiers, headers.Sites(type.Parameters));
            publisher.Publish(type.Finished, certificate, provenance with { IsNamed = type.IsNamed });
            foreach (var constructor in type.Finished.Constructors)
            {
                var written = type.Constructors[constructor.Index].Provenance;
                publisher.Publish(constructor, certificate, written with { IsNamed = isNew && written.IsNamed });
            }
        }

        elaborator.Report.Retarget(elaborator.Drafts.Finished);
        elaborator.Drafts.Clear();
    }

    private TypeDraft Header(Scope section, Modifiers modifiers, Signature signature)
    {
        var terms = elaborator.Terms;
        elaborator.Globals.Scope = outer;
        var name = signature.Name is { IsMissing: false } given ? given : null;
        var fullName = name is null ? "_type" : headers.FullName(name);
        headers.EnterNamespaceOf(fullName, outer);
        terms.Universes.Bind(signature.Universes);
        var (parameters, result) = headers.WithAutoBound(section, Elaborate, signature.Name?.Span ?? default);
        if (result is not null && parameters.Context.Enter(result).Result.WeakHead() is not Value.Sort and var end)
        {
            if (end.IsError)
            {
                elaborator.Report.Taint();
            }
            else
            {
                var problem = Problems.Expected(parameters, "a sort, or a function type that ends in one", result);
                elaborator.Report.Add(signature.Type!.Span, problem);
            }

            result = null;
        }

        result ??= new Value.Sort(elaborator.Metavariables.FreshLevel());
        if (name is not null)
        {
            terms.Applications.NoteQualifiers(section, name.Segments.AsSpan()[..^1], fullName);
        }

        var type = section.Evaluate(parameters.Context.Pis(section.Context.Depth, parameters.Quote(result)));
        var span = name?.Segments[^1].Span ?? signature.Span;
        var draft = new Draft(elaborator.Request.Module, fullName, span, section, type) { IsVisible = true };
        return new(draft, modifiers, parameters, result, name is not null);

        (Scope, Value?) Elaborate(Scope scope)
        {
            scope = terms.Binders.Bind(scope, signature.Binders);
            return (scope, signature.Type is null ? null : scope.Evaluate(terms.CheckType(scope, signature.Type).Term));
        }
    }

    /// <summary>Where the sort is left open, it is the least that holds all fields, and at least <c>Type</c>.</summary>
    private void InferUniverse(TypeDraft[] types)
    {
        var sorts = Array.ConvertAll(types, type =>
            ((Value.Sort)type.Parameters.Context.Enter(type.Result).Result.WeakHead()).Level);
        Array.ForEach(sorts, sort => elaborator.Levels.Equate(sort, sorts[0]));
        elaborator.Levels.Retry();
        if (LevelOrder.Terms(sorts[0].Resolve()) is [(Level.Unknown unknown, var offset)])
        {
            var least = offset == 0 ? Level.One : Level.Zero;
            var level = least;
            foreach (var sort in types.SelectMany(SortsOfFields))
            {
                var finished = Closer.Finish(sort.MapAtoms(atom => atom == unknown ? least : atom));
                foreach (var (atom, shift) in LevelOrder.Terms(finished))
                {
                    level = Level.Max(level, (atom ?? Level.Zero).Plus(Math.Max(shift - offset, 0)));
                }
            }

            elaborator.Metavariables.Assign(unknown, level);
        }

        elaborator.Levels.Guess();
    }

    private static IEnumerable<Level> SortsOfFields(TypeDraft type)
    {
        var context = type.Draft.BodyScope.Context;
        return type.Constructors
            .SelectMany(constructor => context.Enter(constructor.Type.Evaluate(context)).Context.Variables(context.Depth))
            .Select(field => Typing.SortOf(field.Type))
            .OfType<Level>();
    }

    private Constructor CloseConstructor(TypeDraft type, int index, Term body)
    {
        var draft = type.Constructors[index];
        var context = type.Draft.BodyScope.Context;
        var used = new HashSet<Variable>();
        Closer.CollectVariables(context, body, used);
        var taken = type.OwnParameters.Where(parameter => !draft.Fixed.Contains(parameter) || used.Contains(parameter));
        Variable[] parameters = [.. type.Draft.Captured, .. taken];
        return new Constructor(type.Finished, Names.Join(type.Draft.Name, draft.Name), index)
        {
            Type = Closer.Pis(context, parameters, body, Hidden),
            Annotation = new Traits { InheritedFields = parameters.Length - type.Finished.ParameterCount },
        };

        static Binder Hidden(Variable parameter) => parameter.Binder.Kind is BinderKind.Explicit
            ? parameter.Binder with { Kind = BinderKind.Implicit }
            : parameter.Binder;
    }

    /// <summary>How many of a constructor's first binders every use of the block's types passes on unchanged.</summary>
    private static int UniformParameters(Constructor constructor)
    {
        var count = constructor.Type.HasUnknowns
            ? constructor.Inductive.ParameterCount + Math.Min(constructor.Traits.InheritedFields, 0)
            : int.MaxValue;
        Visit(constructor.Type, 0);
        return count == int.MaxValue ? 0 : count;

        Term Visit(Term term, int depth)
        {
            Budget.Spend();
            var (head, arguments) = term.Spine();
            if (head is Term.Global { Constant.IsAdmitted: false })
            {
                var passed = arguments.TakeWhile((argument, index) =>
                    argument is Term.Local local && local.Index == depth - index - 1);
                count = Math.Min(count, passed.Count());
            }

            head.MapChildren(Visit, depth);
            Array.ForEach(arguments, argument => Visit(argument, depth));
            return term;
        }
    }
}
