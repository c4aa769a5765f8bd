namespace TinyLean.Elaboration.Commands;

/// <summary>Dispatches on the form of a command.</summary>
internal sealed class CommandElaborator(Elaborator elaborator)
{
    public void Elaborate(Command command)
    {
        var outer = elaborator.Globals.Scope;
        Dispatch(command);

        // A type that could not be finished must not leave the file inside its namespace.
        elaborator.Globals.Scope = command is InductiveCommand or StructureCommand or MutualCommand ? outer : elaborator.Globals.Scope;
    }

    private void Dispatch(Command command)
    {
        switch (command)
        {
            case var _ when (command is UserCommand || elaborator.Macros.RedefinesBuiltins) && Expand(command):
                break;
            case DefinitionCommand definition:
                new Definitions(elaborator).Define(definition);
                break;
            case MutualCommand mutual:
                Mutual(mutual);
                break;
            case GuardMessagesCommand guard:
                elaborator.Guard(guard.KeywordSpan, () => new MessageGuards(elaborator).Run(guard, Elaborate));
                break;
            case InCommand(var setting, var body):
                Within(setting, body);
                break;
            default:
                elaborator.Guard(BlameSpan(command), () => Run(command));
                break;
        }
    }

    private static Span BlameSpan(Command command) => command switch
    {
        InductiveCommand inductive => inductive.Signature.Span,
        StructureCommand structure => structure.Signature.Span,
        QueryCommand query => query.KeywordSpan,
        _ => command.Span,
    };

    private void Run(Command command)
    {
        var scopes = new ScopeCommands(elaborator);
        Action? run = command switch
        {
            InductiveCommand or StructureCommand => () => Declare(command),
            DerivingCommand deriving => () => Derive(deriving),
            NamespaceCommand space => () => scopes.Enter(space.Name, isNamespace: true),
            SectionCommand section => () => scopes.Section(section),
            EndCommand end => () => scopes.End(end),
            VariableCommand variable => () => scopes.Variable(variable),
            IncludeCommand include => () => scopes.Include(include),
            UniverseCommand universe => () => scopes.Universe(universe),
            OpenCommand open => () => new SettingCommands(elaborator).Open(open),
            ExportCommand export => () => new SettingCommands(elaborator).Export(export),
            SetOptionCommand option => () => new SettingCommands(elaborator).SetOption(option),
            OperatorCommand declaration => () => scopes.Operator(declaration),
            SyntaxCommand syntax => new MacroCommands(elaborator, syntax).Declare,
            AttributeCommand attribute => () => Attribute(attribute),
            QueryCommand query => () => new QueryCommands(elaborator).Answer(query),
            PrintCommand print => () => new QueryCommands(elaborator).Print(print),

            // Imports are the workspace's business, and the parser has reported what is no command.
            _ => null,
        };
        run?.Invoke();
    }

    private bool Expand(Command command)
    {
        var isExpanded = true;
        elaborator.Guard(command.Span, () => isExpanded = elaborator.Macros.Expand(command, Elaborate));
        return isExpanded;
    }

    private void Declare(params Command[] commands)
    {
        var block = new InductiveBlock(elaborator);
        var types = block.Declare(Array.ConvertAll(commands, ITypeDeclaration (command) => command is StructureCommand structure
            ? new Structures(elaborator, block, structure)
            : new Inductives(elaborator, block, (InductiveCommand)command)));
        if (types.Length > 0)
        {
            Derivers.Derive(elaborator, [.. types.Zip(commands, (type, command) => (type, (command as StructureCommand)?.Deriving ?? ((InductiveCommand)command).Deriving))]);
        }
    }

    private void Mutual(MutualCommand mutual)
    {
        var definitions = mutual.Members.OfType<DefinitionCommand>().ToArray();
        var types = Array.FindAll(mutual.Members, member => member is InductiveCommand or StructureCommand);
        bool Belongs(Command member) => types.Length > 0 ? types.Contains(member) : member is DefinitionCommand;
        if (Array.Find(mutual.Members, member => member is not ErrorCommand && !Belongs(member)) is { } stray)
        {
            var problem = Problems.Syntax("a mutual block holds either definitions and theorems, or inductive types and structures");
            elaborator.Report.Add(stray.Span, problem);
        }

        if (types.Length > 0)
        {
            elaborator.Guard(BlameSpan(types[0]), () => Declare(types));
        }
        else if (definitions.Length > 0)
        {
            new Definitions(elaborator).Define(definitions);
        }
    }

    /// <summary>
    /// <c>setting in body</c> is a section around the two. An answer is worded inside it, where the setting holds.
    /// </summary>
    private void Within(Command setting, Command body)
    {
        var outer = elaborator.Globals.Scope;
        new ScopeCommands(elaborator).Enter(null, isNamespace: false);
        Elaborate(setting);
        Elaborate(body);
        elaborator.WordingScope ??= elaborator.Globals.Scope;
        elaborator.Globals.Scope = outer;
    }

    private void Attribute(AttributeCommand command)
    {
        foreach (var name in command.Targets)
        {
            if (elaborator.Terms.Applications.ResolveConstant(Scope.Empty, name) is { } constant)
            {
                Array.ForEach(command.Attributes, attribute => new Attributes(elaborator).Apply(constant, attribute));
            }
        }
    }

    private void Derive(DerivingCommand command)
    {
        foreach (var name in command.Types)
        {
            if (elaborator.Terms.Applications.ResolveConstant(Scope.Empty, name) is Inductive inductive)
            {
                Derivers.Derive(elaborator, [(inductive, command.Classes)]);
            }
            else if (!elaborator.Report.IsTainted)
            {
                elaborator.Report.Add(name.Span, Problems.IllTyped($"'{name.Text}' is not an inductive type"));
            }
        }
    }
}
