namespace TinyLean.Elaboration.Declarations;

/// <summary>Elaborates definitions, theorems, instances and their kin, alone or in a <c>mutual</c> block.</summary>
internal sealed class Definitions(Elaborator elaborator)
{
    private readonly TermElaborator terms = elaborator.Terms;
    private readonly Headers headers = new(elaborator);
    private readonly Report report = elaborator.Report;

    private sealed record Header(DefinitionCommand Command, Draft Draft, Scope Parameters, Value Result, bool IsNamed);

    /// <summary>Gives the constant for each command, unless a limit stopped its signature.</summary>
    public Constant[] Define(params DefinitionCommand[] commands)
    {
        var outer = elaborator.Globals.Scope;
        Header[] elaborated = [];
        var span = commands[0].Signature.Name?.Span ?? commands[0].KeywordSpan;
        if (elaborator.Guard(span, () => elaborated = ElaborateHeaders(commands)))
        {
            foreach (var header in elaborated)
            {
                ElaborateBody(header, outer);
            }
        }
        else
        {
            elaborated = [.. commands.Select(command => BrokenHeader(command, outer))];
        }

        elaborator.Globals.Scope = outer;
        var members = Array.ConvertAll(elaborated, header =>
            new Member(header.Command, header.Draft, header.IsNamed, headers.Sites(header.Parameters)));
        Constant[] finished = [];
        if (!elaborator.Guard(members[0].Draft.NameSpan, () => finished = new DefinitionBlock(elaborator, members).Finish()))
        {
            Array.ForEach(members, new Publisher(elaborator).PublishBroken);
        }

        elaborator.Drafts.Clear();
        return finished;
    }

    private Header[] ElaborateHeaders(DefinitionCommand[] commands)
    {
        var section = headers.SectionScope();
        var outer = elaborator.Globals.Scope;
        var elaborated = new Header[commands.Length];
        for (var index = 0; index < commands.Length; index++)
        {
            elaborator.Globals.Scope = outer;
            elaborated[index] = ElaborateHeader(section, commands[index]);
        }

        // Only now, since a signature may not mention the other members of its block.
        foreach (var header in elaborated)
        {
            elaborator.Drafts.Add(header.Draft);
        }

        return elaborated;
    }

    private Header ElaborateHeader(Scope section, DefinitionCommand command)
    {
        var signature = command.Signature;
        var written = signature.Name is { IsMissing: false, Text: not "_" } given ? headers.FullName(given) : null;
        var nameSpan = signature.Name is { IsMissing: false } ? signature.Name.Segments[^1].Span : command.KeywordSpan;
        var outer = elaborator.Globals.Scope;
        headers.EnterNamespaceOf(written, outer);
        terms.Universes.Bind(signature.Universes);

        var (parameters, result) = ElaborateSignature(section, command, nameSpan);
        var type = signature.IsBroken
            ? ErrorValue.Instance
            : section.Evaluate(parameters.Context.Pis(section.Context.Depth, parameters.Quote(result)));
        var isInstance = command.Keyword is DefinitionKeyword.Instance;
        var name = written ?? (isInstance
            ? InstanceNames.Choose(elaborator.Globals, outer.Namespace, result)
            : Names.Join(outer.Namespace, "_example"));
        var draft = new Draft(elaborator.Request.Module, name, nameSpan, section, type)
        {
            IsVisible = written is not null && command.Value is not null && command.Keyword is not DefinitionKeyword.Opaque,
            IsProtected = command.Modifiers.Has(ModifierKeywords.Protected),
        };
        if (signature.Name is not null && written is not null)
        {
            terms.Applications.NoteQualifiers(section, signature.Name.Segments.AsSpan()[..^1], written);
        }

        if (command.Keyword is DefinitionKeyword.Theorem)
        {
            parameters = FixStatement(draft, parameters);
        }

        return new(command, draft, parameters, result, IsNamed: written is not null || isInstance);
    }

    private (Scope Parameters, Value Result) ElaborateSignature(Scope section, DefinitionCommand command, Span nameSpan)
    {
        var signature = command.Signature;
        var mark = report.Now;
        var (parameters, result) = headers.WithAutoBound(section, scope =>
        {
            scope = terms.Binders.Bind(scope, signature.Binders);
            return (scope, scope.Evaluate(headers.TypeOrUnknown(scope, signature.Type, nameSpan)));
        }, nameSpan);
        if (signature.IsBroken)
        {
            report.Silence(mark);
            result = ErrorValue.Instance;
        }
        else if (signature.Type is null)
        {
            var end = signature.Binders is [.., var last] ? last.Span : nameSpan;
            report.Add(new InferredTypeFact(end, parameters, result, IsResult: true));
        }
        else if (command.Keyword is DefinitionKeyword.Instance
            && !terms.Binders.RequireClass(parameters, signature.Type.Span, result))
        {
            result = ErrorValue.Instance;
        }
        else if (command.Keyword is DefinitionKeyword.Theorem
            && Typing.SortOf(result) is { } sort && !elaborator.Levels.Equate(sort, Level.Zero))
        {
            var problem = Problems.Expected(parameters, "a proposition, whose type is Prop", new Value.Sort(sort));
            report.Add(signature.Type.Span, problem);
        }

        return (parameters, result);
    }

    /// <summary>
    /// A theorem's statement must not depend on its proof. So its levels are generalised now, and section variables that it
    /// does not take are no hypotheses for tactics to find, though the proof may still name them.
    /// </summary>
    private Scope FixStatement(Draft draft, Scope parameters)
    {
        elaborator.Agenda.Settle(Pressure.Tactics);
        elaborator.Levels.Guess();
        var closer = new Closer(elaborator);
        var used = new HashSet<Variable>();
        var section = draft.Ambient.Context;
        closer.CollectVariables(section, closer.Finish(section.Quote(draft.Type)), used);
        foreach (var variable in section.Variables())
        {
            var isWanted = elaborator.Globals.Scope.Included.Contains(variable.Name)
                || (variable.Binder.Kind is BinderKind.Instance && !variable.Type.Mentions(IsLeftOut));
            if (isWanted)
            {
                closer.CollectVariables(section, section[variable], used);
            }
        }

        draft.Captured = closer.Parameters(section, used);
        return parameters.MapLocals(local =>
            section.Contains(local.Variable) && !used.Contains(local.Variable) ? local with { Kind = LocalKind.Alias } : local);

        bool IsLeftOut(Neutral head) => head is Variable { Level: >= 0 } variable && !used.Contains(variable);
    }

    private void ElaborateBody(Header header, CommandScope outer)
    {
        var (command, draft) = (header.Command, header.Draft);
        headers.EnterNamespaceOf(command.Signature.Name is null ? null : draft.Name, outer);
        draft.Begin(header.Parameters.Context, elaborator.Drafts.BindVisible(header.Parameters));
        var mark = report.Now;
        var isDone = elaborator.Guard(draft.NameSpan, () =>
        {
            draft.Body = command.Value is null ? null : Body(draft.BodyScope, command, command.Value, header.Result);
            new LocalDefinitions(elaborator).Measure(draft, command.Termination, header.Result);
            elaborator.Agenda.Settle(Pressure.Final);
        });
        if (!isDone)
        {
            draft.Body = ErrorValue.Term;
            var unsolved = elaborator.Metavariables.All.Where(metavariable => metavariable.Solution is null);
            report.Suppress([.. unsolved.Select(metavariable => metavariable.Value)]);
        }
        else if (command.Signature.IsBroken)
        {
            report.Silence(mark);
        }

        elaborator.Request.Explore?.Invoke(elaborator);
    }

    private Term Body(Scope scope, DefinitionCommand command, Expression value, Value type)
    {
        // Fields that are missing after `where` are reported on the type, since there may be no fields to point at.
        if (value is StructureLiteral literal && command.Signature.Type is { Span: var blame }
            && elaborator.Request.Declaration.Text.AsSpan(literal.Span.Start).StartsWith("where"))
        {
            return terms.Coercions.Coerce(scope, blame, new Constructions(elaborator).Literal(scope, literal, type, blame), type);
        }

        return new LocalDefinitions(elaborator).Body(scope, value, type);
    }

    private Header BrokenHeader(DefinitionCommand command, CommandScope outer)
    {
        elaborator.Globals.Scope = outer;
        var name = command.Signature.Name is { IsMissing: false, Text: not "_" } given ? given : null;
        var fullName = name is null ? "_example" : headers.FullName(name);
        var span = name?.Span ?? command.KeywordSpan;
        var draft = new Draft(elaborator.Request.Module, fullName, span, Scope.Empty, ErrorValue.Instance) { Body = ErrorValue.Term };
        return new(command, elaborator.Drafts.Add(draft), Scope.Empty, ErrorValue.Instance, name is not null);
    }
}
