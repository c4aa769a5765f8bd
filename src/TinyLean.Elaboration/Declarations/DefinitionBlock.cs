namespace TinyLean.Elaboration.Declarations;

/// <summary>A definition that the user wrote, as opposed to a local function of one.</summary>
internal sealed record Member(DefinitionCommand Command, Draft Draft, bool IsNamed, (string Name, Span Span)[] Sites);

/// <summary>
/// Finishes the drafts of one declaration. Local functions are lambda-lifted, and the constants go to the kernel in groups
/// that call one another, callees first.
/// </summary>
internal sealed class DefinitionBlock(Elaborator elaborator, Member[] members)
{
    private readonly List<Draft> drafts = [.. elaborator.Drafts.All];
    private readonly Publisher publisher = new(elaborator);
    private readonly Dictionary<Constant, TerminationRequest> requests = [];

    private bool IsPartial => Has(ModifierKeywords.Partial);

    private bool IsUnsafe => Has(ModifierKeywords.Unsafe);

    private bool NeedsNoCode => Has(ModifierKeywords.Noncomputable) || members[0].Command.Keyword is DefinitionKeyword.Example;

    public Constant[] Finish()
    {
        foreach (var draft in drafts)
        {
            draft.Witness = NeedsWitness(draft) ? Inhabit(draft) : null;
        }

        elaborator.Levels.Guess();
        var closer = new Closer(elaborator);
        var parts = FinishParts(closer);
        if (drafts.Exists(draft => draft.Ambient.Context.Depth > 0))
        {
            Capture(closer, parts);
        }

        var levels = elaborator.Terms.Universes.ParametersOf(parts.SelectMany(part =>
            part.Terms.Append(closer.Pis(part.Draft.Ambient.Context, part.Draft.Captured, part.Type))));
        foreach (var draft in drafts)
        {
            draft.Finished = Create(draft, levels);
            if (draft.Reference is { } reference)
            {
                Term[] captured = [.. draft.Captured.Select(variable => reference.Context[variable])];
                elaborator.Metavariables.Assign(reference, draft.Finished.Generic.Apply(captured));
            }
        }

        // The calls of local functions were unknown until now, so those terms are finished again.
        if (drafts.Count > members.Length)
        {
            closer = new Closer(elaborator);
            parts = FinishParts(closer);
        }

        closer.ReportUnsolved();
        foreach (var part in parts)
        {
            Fill(closer, part);
        }

        publisher.PublishShared(closer);
        foreach (var group in drafts is [var only] ? [[only]] : Groups())
        {
            Admit(group);
        }

        elaborator.Report.Retarget(elaborator.Drafts.Finished);
        return Array.ConvertAll(members, member => member.Draft.Finished!);
    }

    /// <summary>A draft's finished terms: the type in its ambient context, the others in its body's.</summary>
    private sealed record Part(Draft Draft, Term Type, Term? Body = null, Term? Witness = null, Term? Measure = null)
    {
        public IEnumerable<Term> Terms => new[] { Body, Witness, Measure }.OfType<Term>();
    }

    private bool Has(ModifierKeywords keyword) => Array.Exists(members, member => member.Command.Modifiers.Has(keyword));

    private Member? MemberOf(Draft draft) => Array.Find(members, member => member.Draft == draft);

    private bool NeedsWitness(Draft draft) =>
        IsPartial || MemberOf(draft)?.Command is { Keyword: DefinitionKeyword.Opaque, Value: null };

    private List<Part> FinishParts(Closer closer)
    {
        var parts = drafts.ConvertAll(draft => new Part(draft, closer.Finish(draft.Ambient.Quote(draft.Type))));

        // Levels are generalised in the types, and so in those of the variables that they use, but not in the bodies.
        parts.ForEach(part => closer.CollectVariables(part.Draft.Ambient.Context, part.Type, []));
        closer.Generalises = false;
        return parts.ConvertAll(part => part with
        {
            Body = part.Draft.Body is { } body ? closer.Finish(body) : null,
            Witness = part.Draft.Witness is { } witness ? closer.Finish(witness) : null,
            Measure = part.Draft.Measure is { } measure ? closer.Finish(measure) : null,
        });
    }

    /// <summary>A draft captures the variables that it uses, and all that the drafts it calls or encloses capture.</summary>
    private void Capture(Closer closer, List<Part> parts)
    {
        var uses = drafts.ToDictionary(draft => draft, draft => draft.Captured.ToHashSet());
        foreach (var part in parts)
        {
            closer.CollectVariables(part.Draft.Ambient.Context, part.Type, uses[part.Draft]);
            foreach (var term in part.Terms)
            {
                closer.CollectVariables(part.Draft.BodyScope.Context, term, uses[part.Draft]);
            }
        }

        var hasGrown = true;
        while (hasGrown)
        {
            hasGrown = false;
            foreach (var (draft, used) in uses)
            {
                var count = used.Count;
                var called = used.Select(elaborator.Drafts.Of).OfType<Draft>().Where(uses.ContainsKey);
                var enclosed = drafts.Where(other =>
                    other.Reference is not null && other.Ambient.Context.Extends(draft.BodyScope.Context));
                var indirect = called.Concat(enclosed).SelectMany(other => uses[other].Where(other.Ambient.Context.Contains));
                used.UnionWith([.. indirect]);
                hasGrown |= used.Count > count;
            }
        }

        foreach (var (draft, used) in uses)
        {
            draft.Captured = closer.Parameters(draft.Ambient.Context, used);
        }
    }

    private Constant Create(Draft draft, string[] levels)
    {
        var module = elaborator.Request.Module;
        var command = MemberOf(draft)?.Command;
        var traits = command is null ? Traits.None : Attributes.TraitsOf(command);
        if (command?.Keyword is DefinitionKeyword.Axiom)
        {
            return new Axiom(module, draft.Name, levels) { Annotation = traits };
        }

        var kind = command?.Keyword switch
        {
            _ when draft.Witness is not null => DefinitionKind.Opaque,
            DefinitionKeyword.Theorem => DefinitionKind.Theorem,
            DefinitionKeyword.Opaque => DefinitionKind.Opaque,
            DefinitionKeyword.Abbrev or DefinitionKeyword.Instance => DefinitionKind.Abbreviation,
            _ when command is not null && Attributes.Has(command.Modifiers, "reducible") => DefinitionKind.Abbreviation,
            _ => DefinitionKind.Regular,
        };
        if (IsPartial && draft.Body is not null)
        {
            traits = traits with { Implementation = new Definition(module, draft.Name, levels, DefinitionKind.Regular) };
        }

        return new Definition(module, draft.Name, levels, kind) { Annotation = traits };
    }

    private void Fill(Closer closer, Part part)
    {
        var draft = part.Draft;
        var constant = draft.Finished!;
        constant.Type = WithoutLocalFunctions(closer.Pis(draft.Ambient.Context, draft.Captured, part.Type));
        if (constant is Definition definition)
        {
            definition.Body = Close(part.Witness ?? part.Body ?? elaborator.Report.Taint().Term);
            var measure = part.Measure is null ? null : Close(part.Measure);
            requests[definition] = new(definition, draft.NameSpan, draft.Hints, measure);
            if (definition.Traits.Implementation is { } implementation)
            {
                (implementation.Type, implementation.Body) = (constant.Type, Close(part.Body!));
            }
        }

        Term Close(Term body) =>
            WithoutLocalFunctions(closer.Lambdas(draft.BodyScope.Context, [.. draft.Captured, .. draft.OwnParameters], body));
    }

    /// <summary>Puts each lifted function in place of its variable, so that the kernel sees every call whole.</summary>
    private Term WithoutLocalFunctions(Term term)
    {
        Budget.Spend();
        if (drafts.Count == members.Length)
        {
            return term;
        }

        return term is Term.Let let && BindsLocalFunction(let)
            ? WithoutLocalFunctions(let.Body.Instantiate(let.Definition))
            : term.MapChildren((child, _) => WithoutLocalFunctions(child), 0);
    }

    private bool BindsLocalFunction(Term.Let let) => let.Definition.Spine().Head is Term.Global head && drafts.Any(draft =>
        draft.Reference is not null && draft.Finished == head.Constant && Names.Last(draft.Name) == let.Name);

    /// <summary>The strongly connected components of the call graph, each after those that it calls.</summary>
    private Draft[][] Groups()
    {
        var reach = drafts.ToDictionary(
            draft => draft,
            draft => drafts.Where(other => other == draft || Mentions(draft.Finished!, other.Finished!)).ToHashSet());
        foreach (var through in drafts)
        {
            foreach (var reached in reach.Values.Where(reached => reached != reach[through] && reached.Contains(through)))
            {
                reached.UnionWith(reach[through]);
            }
        }

        return [.. drafts.OrderBy(draft => reach[draft].Count)
            .GroupBy(draft => drafts.First(other => reach[other].SetEquals(reach[draft])))
            .Select(group => group.ToArray())];

        static bool Mentions(Constant user, Constant used) =>
            user.Type.HasGlobal(global => global.Constant == used)
            || (user is Definition definition && definition.Body.HasGlobal(global => global.Constant == used));
    }

    private void Admit(Draft[] group)
    {
        var constants = Array.ConvertAll(group, draft => draft.Finished!);
        var prover = new TerminationProver(elaborator, [.. constants.Select(requests.GetValueOrDefault).OfType<TerminationRequest>()]);
        var certificate = publisher.Admit(constants, group[0].NameSpan, IsUnsafe ? null : prover.FindDescents());
        publisher.ReportLapses(constants, certificate, group[0].NameSpan, prover.Explain, IsUnsafe);
        foreach (var draft in group)
        {
            var member = MemberOf(draft);
            Builtins.Attach(elaborator.Globals, draft.Finished!);
            Computability.Decide(elaborator, draft.Finished!, certificate, NeedsNoCode, draft.NameSpan);
            var provenance = new Provenance(draft.NameSpan, member?.Command.Modifiers, member?.Sites)
            {
                IsNamed = member?.IsNamed ?? Array.Exists(members, owner => owner.IsNamed),
                IsWritten = member is { Command.Signature.Name.Span.Length: > 0 },
            };
            publisher.Publish(draft.Finished!, certificate, provenance);
            if (member is { IsNamed: true })
            {
                new Attributes(elaborator).Apply(draft.Finished!, member.Command);
            }
        }

        // The code of partial functions calls their opaque constants, so it is not recursive, but it needs them all admitted.
        foreach (var draft in drafts.TrueForAll(draft => draft.Finished!.IsAdmitted) ? drafts : [])
        {
            if (draft.Finished!.Traits.Implementation is { } implementation)
            {
                publisher.Admit([implementation], draft.NameSpan);
            }
        }
    }

    /// <summary>Some value of a draft's result type, which is all that the logic knows of an opaque constant.</summary>
    private Term Inhabit(Draft draft)
    {
        var outer = draft.BodyScope;
        var scope = outer;
        var type = Typing.Instantiate(draft.Type, draft.OwnParameters);
        for (; type.Force() is Value.Pi pi; type = pi.Instantiate(scope.Variable))
        {
            scope = scope.Bind(pi.Binder, pi.Domain);
        }

        var (terms, span) = (elaborator.Terms, draft.NameSpan);
        var parameter = scope.Hypotheses.FirstOrDefault(local => IsOwn(local) && elaborator.TryUnify(scope, type, local.Type));
        var witness = (parameter is null ? null : scope.Quote(parameter.Value))
            ?? Try(terms.Prelude(span, Known.InhabitedDefault))
            ?? Try(terms.Prelude(span, Known.ClassicalOfNonempty))
            ?? elaborator.Report.Add(span, Problems.NotInhabited(IsPartial ? "partial" : "opaque", scope, type)).Term;
        return scope.Context.Lambdas(outer.Context.Depth, witness);

        // A section variable is no witness, since using it would add a parameter.
        bool IsOwn(Local local) => local.Site is not { } site || site.Declaration == elaborator.Request.Declaration;

        Term? Try(Expression value) => elaborator.Attempt(() =>
            new Typed(elaborator.Agenda.Within(Pressure.Final, () => terms.Check(scope, value, type)), type))?.Term;
    }
}
