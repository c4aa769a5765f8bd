namespace TinyLean.Elaboration.Terms;

/// <summary><c>open</c>, <c>export</c> and <c>set_option</c>, which may also stand before <c>in</c> inside a declaration.</summary>
internal sealed class SettingCommands(Elaborator elaborator)
{
    private readonly Globals globals = elaborator.Globals;
    private readonly Report report = elaborator.Report;

    /// <summary>A section of its own in which the setting holds. The present scope stays as it is.</summary>
    public CommandScope Apply(Command setting)
    {
        var outer = globals.Scope;
        globals.Scope = outer with { Section = new Section("", outer) };
        if (setting is OpenCommand open)
        {
            Open(open);
        }
        else if (setting is SetOptionCommand option)
        {
            SetOption(option);
        }

        (var inner, globals.Scope) = (globals.Scope, outer);
        return inner;
    }

    public void SetOption(SetOptionCommand command)
    {
        var options = globals.Scope.Options.Set(command.Name.Text, command.Value.Text, out var error);
        if (!ReferenceEquals(options, globals.Scope.Options))
        {
            globals.Scope = globals.Scope with { Options = options };
        }

        if (error is not null && !command.Name.IsMissing && !command.Value.IsMissing)
        {
            report.Add(command.Name.Span.Cover(command.Value.Span), new Problem("option", _ => error));
        }
    }

    public void Open(OpenCommand command)
    {
        var section = globals.Scope.Section;
        foreach (var name in command.Namespaces)
        {
            var spaces = Resolve(name);
            if (command.Only is null && command.Renamings.Length == 0)
            {
                string[] hidden = [.. command.Hiding.Select(word => word.Text)];
                spaces.ForEach(space => globals.Add(new OpenEntry(space, hidden, command.IsScoped) { Section = section }));
            }

            foreach (var (from, to) in (command.Only ?? []).Select(word => new Renaming(word, word)).Concat(command.Renamings))
            {
                Alias(spaces, from, to.Text, section);
            }
        }
    }

    public void Export(ExportCommand command)
    {
        var spaces = Resolve(command.Namespace);
        Array.ForEach(command.Names, name => Alias(spaces, name, Names.Join(globals.Scope.Namespace, name.Text), null));
    }

    public void NoteNamespace(DottedName name, string fullName) =>
        elaborator.Terms.Applications.NoteQualifiers(Scope.Empty, name.Segments, $"{fullName}._");

    private void Alias(List<string> spaces, Word member, string name, Section? section)
    {
        if (spaces.SelectMany(space => globals.Exactly(Names.Join(space, member.Text))).LastOrDefault() is { } symbol)
        {
            report.Name(member.Span, Scope.Empty, new Target.Global(symbol.Constant));
            globals.Add(new Symbol(name, symbol.Constant, SymbolKind.Alias) { Section = section });
        }
        else if (spaces.Count > 0 && !member.IsMissing)
        {
            report.Add(member.Span, Problems.Unknown("name", Names.Join(spaces[0], member.Text)));
        }
    }

    private List<string> Resolve(DottedName name)
    {
        var spaces = name.IsMissing ? [] : globals.ResolveNamespace(name.Text);
        if (spaces.Count > 0)
        {
            NoteNamespace(name, spaces[0]);
        }
        else if (!name.IsMissing)
        {
            report.Add(name.Span, Problems.Unknown("namespace", name.Text));
        }

        return spaces;
    }
}
