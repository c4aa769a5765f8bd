namespace TinyLean.Elaboration.Commands;

/// <summary>The commands that declare no constant, but change what names, symbols and options mean below them.</summary>
internal sealed class ScopeCommands(Elaborator elaborator)
{
    private readonly Globals globals = elaborator.Globals;
    private readonly Report report = elaborator.Report;

    public void Section(SectionCommand command)
    {
        Enter(command.Name, isNamespace: false);
        if (command.Modifiers.Has(ModifierKeywords.Noncomputable))
        {
            globals.Scope = globals.Scope with { IsNoncomputable = true };
        }
    }

    public void Enter(DottedName? name, bool isNamespace)
    {
        foreach (var segment in name is { IsMissing: false } ? name.Segments : [new Word("")])
        {
            var outer = globals.Scope;
            var space = isNamespace && !segment.IsMissing ? Names.Join(outer.Namespace, segment.Text) : outer.Namespace;
            globals.Scope = outer with { Section = new Section(segment.Text, outer), Namespace = space };
        }

        if (isNamespace && name is { IsMissing: false })
        {
            new Publisher(elaborator).DeclareNamespace(globals.Scope.Namespace);
            NoteNamespace(name, globals.Scope.Namespace);
        }
    }

    public void End(EndCommand end)
    {
        var inner = globals.Scope;
        var count = end.Name?.Segments.Length ?? 1;
        var names = new List<string>();
        while (names.Count < count && globals.Scope.Section is { Outer: { } outer } section)
        {
            names.Insert(0, section.Name);
            globals.Scope = outer;
        }

        var expected = string.Join('.', names);
        if (names.Count == 0 || expected != (end.Name?.Text ?? ""))
        {
            var closing = $"end {expected}".TrimEnd();
            var message = names.Count == 0 ? "there is no section or namespace to end" : $"expected '{closing}' here";
            report.Add(end.Name?.Span ?? end.Span, Problems.Scope(message));
        }
        else if (end.Name is not null && inner.Namespace != globals.Scope.Namespace)
        {
            NoteNamespace(end.Name, inner.Namespace);
        }
    }

    public void Variable(VariableCommand command)
    {
        var headers = new Headers(elaborator);
        var section = headers.SectionScope();
        var variables = globals.Scope.Variables;
        var added = new List<BinderGroup>();
        foreach (var group in command.Binders.OfType<BinderGroup>())
        {
            // `variable {x}` changes the brackets of a variable that is already there.
            if (group.Type is null && group.Names.Length > 0 && group.Names.All(name => section.Find(name.Text) is not null))
            {
                Array.ForEach(group.Names, name => report.Name(name.Span, section, new Target.Bound(section.Find(name.Text)!)));
                variables = [.. variables.Select(variable => Rebracket(variable, group))];
            }
            else
            {
                added.AddRange(group.Names.Length == 0 ? [group] : group.Names.Select(name => group with { Names = [name] }));
            }
        }

        var automatic = headers.WithAutoBound(section, scope =>
        {
            elaborator.Terms.Binders.Bind(scope, [.. added]);
            return scope.Hypotheses.Where(local => local.Variable.Level >= section.Context.Depth && local.Site is not null)
                .Select(local => new Word(local.Name) { Span = local.Site!.Value.Span })
                .Select(name => new BinderGroup(Bracket.Implicit, [name], null))
                .ToList();
        });
        var declared = automatic.Concat(added)
            .Select(group => new SectionVariable(group, elaborator.Request.Declaration, report.IsTainted));
        globals.Scope = globals.Scope with { Variables = [.. variables, .. declared] };
    }

    public void Include(IncludeCommand command)
    {
        var section = new Headers(elaborator).SectionScope();
        foreach (var name in command.Names.Where(name => !name.IsMissing))
        {
            if (section.Find(name.Text) is { } local)
            {
                report.Name(name.Span, section, new Target.Bound(local));
            }
            else
            {
                report.Add(name.Span, Problems.Unknown("section variable", name.Text));
            }
        }

        var names = command.Names.Select(name => name.Text);
        var included = command.IsOmit ? globals.Scope.Included.Except(names) : globals.Scope.Included.Union(names);
        globals.Scope = globals.Scope with { Included = [.. included] };
    }

    public void Universe(UniverseCommand command)
    {
        var names = command.Names.Select(name => name.Text);
        globals.Scope = globals.Scope with { Universes = [.. globals.Scope.Universes.Union(names)] };
    }

    public void Operator(OperatorCommand command)
    {
        var scope = new Headers(elaborator).SectionScope();

        // Instances are found at each use, so a class may have an operator before it has any.
        var bare = command.Meaning is Identifier name ? name with { IsExplicit = true } : command.Meaning;
        Typed Infer() => elaborator.Agenda.Within(Pressure.None, () => elaborator.Terms.Infer(scope, bare));

        // Without hygiene, it may stand for something that is yet to be declared.
        var meaning = globals.Scope.Options is { Hygiene: true, PrechecksNotation: true } ? Infer() : elaborator.Attempt(Infer) ?? Typed.Error;
        var symbol = command.Symbol.Value.Trim();
        if (symbol.Length == 0 || symbol.Any(char.IsWhiteSpace))
        {
            report.Add(command.Symbol.Span, Problems.Syntax("a token cannot be empty or have a space inside it"));
        }
        else if (!report.IsTainted)
        {
            var constant = command.Meaning is Identifier ? BareConstant(meaning.Term) : null;
            var syntax = constant is null ? command.Meaning : null;
            var (section, space) = elaborator.Globals.Confine(Attributes.ReachOf(command.Modifiers));
            globals.Add(new OperatorEntry(command.Symbol.Value, command.Fixity, command.Precedence, constant, syntax)
            {
                Section = section,
                ScopedTo = space,
                Home = syntax is null ? null : globals.Scope,
            });
        }
    }

    /// <summary>The constant that a term is, apart from arguments that are still to be inferred.</summary>
    private static Constant? BareConstant(Term term) =>
        term.Spine() is (Term.Global head, var arguments) && arguments.All(argument => argument is MetavariableTerm)
            ? head.Constant
            : null;

    private static SectionVariable Rebracket(SectionVariable variable, BinderGroup group) =>
        variable.Binder.Names is [var only] && group.Names.Any(name => name.Text == only.Text)
            ? variable with { Binder = variable.Binder with { Bracket = group.Bracket } }
            : variable;

    private void NoteNamespace(DottedName name, string fullName) => new SettingCommands(elaborator).NoteNamespace(name, fullName);
}
