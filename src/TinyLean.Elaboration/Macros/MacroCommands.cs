namespace TinyLean.Elaboration.Macros;

/// <summary>Files the macros of <c>notation</c>, <c>macro</c> and <c>macro_rules</c>. The parser keeps the syntax itself.</summary>
internal sealed class MacroCommands(Elaborator elaborator, SyntaxCommand command)
{
    private readonly Globals globals = elaborator.Globals;
    private readonly Report report = elaborator.Report;
    private readonly (Section? Section, string? ScopedTo) reach = elaborator.Globals.Confine(Attributes.ReachOf(command.Modifiers));

    /// <summary>A macro may use its own syntax.</summary>
    private readonly SyntaxTable table = new(
        [.. elaborator.Request.Declaration.Table.Rules, .. command.Meaning is null ? command.Rules : []],
        elaborator.Request.Declaration.Table.BoundWords);

    public void Declare()
    {
        if (command.Rules is [{ IsOperator: true } rule, ..])
        {
            var fixity = rule.Left is null ? Fixity.Prefix : rule.Right is null ? Fixity.Postfix
                : rule.Left.Precedence > rule.Precedence && rule.Right.Precedence > rule.Precedence ? Fixity.Infix : Fixity.InfixLeft;
            globals.Add(new OperatorEntry(rule.Symbol?.Key ?? rule.Kind, fixity, rule.Precedence, null)
            {
                Rule = rule,
                Section = reach.Section,
                ScopedTo = reach.ScopedTo,
            });
        }

        // The newest entry is tried first, and so must be the first alternative.
        foreach (var macro in Enumerable.Reverse(command.Macros))
        {
            Define(macro);
        }

        if (command is { Meaning: { } meaning, Rules: [var notation] } && !report.IsTainted)
        {
            Display(notation, meaning.WithoutParentheses());
        }
    }

    private static IEnumerable<SyntaxItem> Parts(SyntaxItem item) => item switch
    {
        SyntaxItem.Terminal or SyntaxItem.Nonterminal { Name: BuiltinItems.Space or BuiltinItems.NoSpace } => [],
        SyntaxItem.Concatenation(var items) => items.SelectMany(Parts),
        _ => [item],
    };

    private void Define(MacroRule macro)
    {
        if ((macro.Pattern is null ? OwnPattern(command.Rules[0]) : Pattern(macro.Pattern)) is not { } pattern)
        {
            return;
        }

        string[] variables = [.. pattern.DescendantsAndSelf().OfType<Antiquotation>().Select(hole => hole.Name)];
        var template = macro.Expansion is null ? null : new Template(macro.Expansion, table, command.Meaning is null ? [] : variables);
        if (template is not null && Fault(template, variables) is { } problem)
        {
            report.Add(macro.Expansion!.Span, problem);
            template = null;
        }

        var names = template?.Names().ToList() ?? [];
        var local = globals.Scope.Options.Hygiene
            ? globals.Scope.Variables.SelectMany(variable => variable.Binder.Names)
            : names.Select(name => name.Segments[0]);
        globals.Add(new MacroEntry(pattern.Rule.Kind, pattern, elaborator.Request.Declaration.Errors.Count > 0 && command.Meaning is not null ? null : template)
        {
            IsOverload = macro.Pattern is null,
            Meanings = Resolve(names),
            Unmarked = [.. local.Select(word => word.Text)],
            Section = reach.Section,
            ScopedTo = reach.ScopedTo,
        });
    }

    private static Problem? Fault(Template template, string[] variables) =>
        template.NeedsProgram ? Problems.Unsupported("an antiquotation that runs a program")
        : template.Variables.FirstOrDefault(name => !variables.Contains(name)) is { } unknown ? Problems.Unknown("antiquotation", unknown)
        : null;

    private static UserSyntax OwnPattern(SyntaxRule rule) =>
        new(rule, [.. rule.Items.SelectMany(Parts).Select(item => new Antiquotation(item.Variable ?? "_", null))]);

    private UserSyntax? Pattern(Quotation quotation)
    {
        if (quotation.Text.Length == 0)
        {
            return null;
        }

        var parsed = new Template(quotation, table, []).AsPattern(out var error);
        var pattern = parsed is null ? null : elaborator.Macros.Normal(parsed) as UserSyntax;
        if (pattern is null && !report.IsTainted)
        {
            report.Add(quotation.Span, parsed is null
                ? Problems.Syntax($"this pattern does not parse: {error?.Message}")
                : Problems.Unsupported("a macro for built-in syntax"));
        }

        return pattern;
    }

    private Dictionary<string, List<Symbol>> Resolve(List<DottedName> names)
    {
        var meanings = new Dictionary<string, List<Symbol>>();
        foreach (var name in names)
        {
            if (elaborator.Terms.Applications.Resolve(name) is ([var symbol, ..] symbols, var length))
            {
                meanings[string.Join('.', name.Segments[..length].Select(word => word.Text))] = symbols;
                report.Name(name.Segments[length - 1].Span, Scope.Empty, new Target.Global(symbol.Constant));
            }
        }

        return meanings;
    }

    /// <summary>A notation is printed if it stands for a constant applied to its variables, each once.</summary>
    private void Display(SyntaxRule rule, Expression meaning)
    {
        var (head, arguments) = meaning is Call call ? (call.Function, call.Arguments) : (meaning, []);
        var written = Array.ConvertAll(arguments, argument => argument is (null, Identifier name) ? name.Name.Text : null);
        int[] positions = [.. rule.Items.OfType<SyntaxItem.Nonterminal>().Select(item => Array.IndexOf(written, item.Variable))];
        if (head is Identifier { IsExplicit: false, Name: var function } && positions.Order().SequenceEqual(Enumerable.Range(0, written.Length))
            && elaborator.Terms.Applications.Resolve(function) is ([var symbol], var length) && length == function.Segments.Length)
        {
            globals.Add(new DisplayEntry(symbol.Constant, rule, positions) { Section = reach.Section, ScopedTo = reach.ScopedTo });
        }
    }
}
