namespace TinyLean.Elaboration.Commands;

/// <summary>Files the macros of <c>notation</c>, <c>macro</c> and <c>macro_rules</c>. The parser keeps the syntax itself.</summary>
internal sealed class MacroCommands(Elaborator elaborator, SyntaxCommand command)
{
    private readonly Globals globals = elaborator.Globals;
    private readonly Report report = elaborator.Report;
    private readonly Quotations quotations = elaborator.Macros.Quotations;
    private readonly (Section? Section, string? ScopedTo) reach = elaborator.Globals.Confine(Attributes.ReachOf(command.Modifiers));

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
        foreach (var macro in command.Macros.Select(Define).OfType<MacroEntry>().Reverse())
        {
            globals.Add(macro);
        }

        if (command is { Meaning: { } meaning, Rules: [var notation] } && !report.IsTainted
            && new NotationShapes(elaborator, notation).Of(meaning) is var (constant, arguments))
        {
            globals.Add(new NotationEntry(constant, notation, arguments) { Section = reach.Section, ScopedTo = reach.ScopedTo });
        }
    }

    /// <summary>The quotation that a right-hand side is, if it is no more.</summary>
    private static Quotation? Lone(Expression expansion) => expansion.WithoutParentheses() switch
    {
        DoExpression([ActionStatement(var action)]) => Lone(action),
        var other => other as Quotation,
    };

    private MacroEntry? Define(MacroRule macro)
    {
        if (PatternOf(macro) is not var (kind, pattern))
        {
            return null;
        }

        var isBroken = macro.Expansion is null or ErrorExpression || elaborator.Request.Declaration.Errors.Any(error => macro.Span.Touches(error.Span.Start))
            || !Prechecks(pattern);
        var expansion = isBroken ? null : Quoted(macro.Expansion!, pattern) ?? Program(macro, pattern);
        return new(kind, pattern.Tree, pattern.Variables.Length, expansion)
        {
            Command = command,
            IsOverload = macro.Pattern is null,
            Section = reach.Section,
            ScopedTo = reach.ScopedTo,
        };
    }

    private (string Kind, QuotedPattern Pattern)? PatternOf(MacroRule macro)
    {
        if (macro.Pattern is null)
        {
            return (command.Rules[0].Kind, OwnPattern(command.Rules[0]));
        }

        if (macro is { Pattern: Identifier name, Expansion: null })
        {
            var rule = elaborator.Request.Declaration.Table.RuleNamed(name.Name.Segments[^1].Text);
            return rule is null ? null : (rule.Kind, new(new Antiquotation(0, null), [new(null, name)]));
        }

        if (SyntaxMatches.QuotationIn(macro.Pattern) is not { } quotation)
        {
            _ = report.IsTainted ? report.Taint() : report.Add(macro.Pattern.Span, Problems.Syntax("expected a quotation, such as `(…)"));
            return null;
        }

        if (quotations.Pattern(quotation) is not { } pattern)
        {
            return null;
        }

        var normal = elaborator.Macros.Forms.Normal(pattern.Tree);
        if (normal is Antiquotation or Splice || normal.DescendantsAndSelf().Any(node => node is ErrorExpression))
        {
            report.Add(quotation.Span, Problems.Syntax("this pattern is no use of any syntax that has been declared"));
            return null;
        }

        return (SyntaxForms.KindOf(normal), pattern);
    }

    /// <summary>A misspelt name in a notation is reported there, and not at each use. Whatever may bind a name is not looked into.</summary>
    private bool Prechecks(QuotedPattern pattern)
    {
        var known = pattern.Variables.Select(variable => variable.Name).Concat(globals.Scope.Variables.SelectMany(variable => variable.Binder.Names));
        var unknown = command.Meaning is null || globals.Scope.Options is not { Hygiene: true, PrechecksNotation: true } ? null : FreeNames(command.Meaning)
            .FirstOrDefault(name => !known.Any(word => word?.Text == name.Segments[0].Text) && IsUnknown(name));
        return unknown is null || elaborator.Terms.Applications.ResolveConstant(Scope.Empty, unknown) is not null;
    }

    /// <summary>What follows the name of a value may be its fields.</summary>
    private bool IsUnknown(DottedName name) => elaborator.Terms.Applications.Resolve(name) is var (symbols, length)
        && (length == 0 || (length < name.Segments.Length && symbols is [{ Constant: Inductive }, ..]));

    private static IEnumerable<DottedName> FreeNames(Node term)
    {
        Budget.GuardStack();
        return term is Identifier identifier ? [identifier.Name]
            : term is Call or Argument or Parenthesized or OperatorChain or TupleExpression or ListExpression or Ascription ? [.. term.Children().SelectMany(FreeNames)]
            : [];
    }

    private QuotedPattern OwnPattern(SyntaxRule rule)
    {
        SyntaxItem[] parts = [.. rule.Items.SelectMany(item => item.Parts)];
        return new(
            new UserSyntax(rule, [.. parts.Select((_, index) => new Antiquotation(index, null))]),
            [.. parts.Concat(rule.Items.Where(item => item is SyntaxItem.Terminal { Variable: not null })).Select(item => new MacroVariable(
                Array.Find(command.Variables, word => MacroScopes.Erase(word.Text) == MacroScopes.Erase(item.Variable ?? "")), TypeOf(item, [])))]);
    }

    private Expression TypeOf(SyntaxItem item, Multiplicity[] splices) => item switch
    {
        SyntaxItem.Repeated repeated => TypeOf(
            repeated.Item,
            [.. splices, repeated.Most == 1 ? Multiplicity.Optional : repeated.Separator is null ? Multiplicity.Many : Multiplicity.Separated]),
        SyntaxItem.Concatenation when item.Parts.ToArray() is [var only] => TypeOf(only, splices),
        _ => quotations.TypeOf(Quotations.PointOf(command.NameSpan), (item as SyntaxItem.Nonterminal)?.Name ?? "group", splices),
    };

    private Expansion? Quoted(Expression expansion, QuotedPattern pattern)
    {
        if (Lone(expansion) is not { } quotation)
        {
            return null;
        }

        var sources = Array.ConvertAll(quotation.Holes, hole => hole is Identifier { Name.Text: var name }
            ? Array.FindLastIndex(pattern.Variables, variable => variable.Name?.Text == name)
            : -1);
        if (sources.Contains(-1))
        {
            return null;
        }

        // A macro may use its own syntax.
        var template = quotation.Template;
        template = command is { Meaning: null, Rules: [var own] } ? template with { Table = template.Table.With(own) } : template;
        return new Expansion.Quoted(quotations.Resolve(quotation with { Template = template }), sources);
    }

    /// <summary>The program is checked as an anonymous definition, so that only what the kernel accepts is run.</summary>
    private Expansion? Program(MacroRule macro, QuotedPattern pattern)
    {
        var (terms, body, outer, mark) = (elaborator.Terms, macro.Expansion!, globals.Scope, report.Now);
        var point = Quotations.PointOf(body.Span);
        var (parts, tree) = (new Word($"_parts{MacroScopes.Dagger}") { Span = point }, terms.Prelude(point, KnownSyntax.Tree));
        var signature = new Signature(null, [], [SyntaxBuilder.Binder(parts, tree)], terms.Prelude(point, KnownSyntax.MacroM, tree)) { Span = point };
        body = command.Rules is [var own] ? terms.Prelude(body.Span, KnownSyntax.Untyped, quotations.NameOf(point, [own.Category]), body) : body;
        body = quotations.Binding([.. pattern.Variables, new((macro.Pattern as NamedPattern)?.Name, tree)], SyntaxForms.NameOf(parts), body);

        globals.Scope = outer with { Variables = [], Included = [] };
        var defined = new Definitions(elaborator).Define(new DefinitionCommand(Modifiers.None, DefinitionKeyword.Example, point, signature, body));
        globals.Scope = outer;
        return defined is [Definition { Body: { HasUnknowns: false } function }] && !report.HasErrorsSince(mark) ? new Expansion.Program(function, TakesParts: true) : null;
    }
}
