namespace TinyLean.Elaboration.Macros;

/// <summary>
/// Expands users' syntax, for one declaration. Each expansion marks the names that it brings with a number of its own, so they
/// neither capture the caller's nor are captured by them, and those that it does not bind mean what they did at the macro.
/// </summary>
internal sealed class MacroExpander(Elaborator elaborator)
{
    private const char Dagger = '✝';

    private readonly Report report = elaborator.Report;
    private readonly Dictionary<string, MacroEntry> marks = [];
    private int depth;

    /// <summary>A name as its macro has it.</summary>
    public static string Unmarked(string name) =>
        name.IndexOf(Dagger) is >= 0 and var mark ? name[..mark] + (name.IndexOf('.', mark) is >= 0 and var dot ? name[dot..] : "") : name;

    /// <summary>What a name that an expansion has brought meant at the macro, or null if it meant nothing there.</summary>
    public List<Symbol>? MeaningOf(string name) =>
        name.IndexOf(Dagger) is >= 0 and var mark && marks.TryGetValue(name[mark..].Split('.')[0], out var macro)
            ? macro.Meanings.GetValueOrDefault(Unmarked(name))
            : null;

    /// <summary>The use of an operator whose meaning is a macro.</summary>
    public static UserSyntax UseOf(OperatorApplication application, SyntaxRule rule) =>
        new(rule, [.. rule.Left is null ? [] : application.Operands[..1], .. application.Symbol.Inner?.Parts ?? [], .. rule.Right is null ? [] : application.Operands[^1..]])
        {
            Span = application.Span,
            Token = application.Symbol.Inner?.Token ?? new(application.Symbol.Text) { Span = application.Symbol.Span },
        };

    /// <summary>A node without the wrappers that say where it stands, and with its operators grouped.</summary>
    public Node Normal(Node node) => node switch
    {
        UserTactic(var inner) => Normal(inner),
        UserCommand(var inner) => Normal(inner),
        TacticBlock([var only]) => Normal(only),
        OperatorChain chain => Normal(new Precedence(elaborator, chain).Resolve()),
        OperatorApplication application when application.Meanings.FirstOrDefault(meaning => meaning.Rule is not null) is { Rule: { } rule } =>
            UseOf(application, rule),
        _ => node,
    };

    public Typed Elaborate(Scope scope, UserSyntax syntax, Value? expected) => Nested(syntax, () =>
        Readings(scope, syntax).ConvertAll(Func<Typed> (reading) => () => elaborator.Terms.Elaborate(scope, reading, expected)) is [_, ..] readings
            ? elaborator.Terms.FirstThatFits(scope, syntax.Span, expected, [.. readings])
            : Typed.Error);

    /// <summary>What a term may stand for: each overloaded notation, or else the newest macro that matches.</summary>
    public List<Expression> Readings(Scope scope, UserSyntax syntax)
    {
        var matches = Matches(syntax, isRequired: syntax.Rival is null);
        var chosen = matches is [{ Macro.IsOverload: true }, ..] ? matches.Where(match => match.Macro.IsOverload) : matches.Take(1);
        List<Expression> readings = [.. chosen.Select(match => Fill(syntax, match)).Append(syntax.Rival).OfType<Expression>()];
        if (report.RecordsFacts && readings is [var only] && ((only as Call)?.Function ?? only) is Identifier { Name: var head }
            && head.Span.Length == 0 && elaborator.Terms.Applications.Resolve(head).Symbols is [var symbol])
        {
            report.Name(syntax.Token.Span, scope, new Target.Global(symbol.Constant));
        }

        return readings;
    }

    /// <summary>The expansion by each macro that matches, newest first. It is empty after an error.</summary>
    public List<Node> Expansions(UserSyntax syntax) => [.. Matches(syntax, isRequired: true).Select(match => Fill(syntax, match)).OfType<Node>()];

    /// <summary>Counts one level of expansion around some work, so that an endless macro stops, and is blamed at its call.</summary>
    public T Nested<T>(Node syntax, Func<T> work)
    {
        if (depth >= elaborator.Options.MaxRecDepth)
        {
            elaborator.Blame.Interrupted = syntax.Span;
            throw new LimitException(Limit.MacroDepth);
        }

        depth++;
        try
        {
            return work();
        }
        finally
        {
            depth--;
        }
    }

    private List<Match> Matches(UserSyntax syntax, bool isRequired)
    {
        var matches = new List<Match>();
        foreach (var macro in Enumerable.Reverse(elaborator.Globals.Find<MacroEntry>(Table.Macro, syntax.Rule.Kind)))
        {
            var matcher = new SyntaxMatcher(this);
            matches.AddRange(matcher.Matches(macro.Pattern, syntax) ? [new Match(macro, matcher.Bindings)] : []);
        }

        if (matches is [] && isRequired)
        {
            _ = syntax.DescendantsAndSelf().Any(node => node is ErrorExpression or ErrorTactic)
                ? report.Taint()
                : report.Add(syntax.Span, Problems.Syntax("no macro rule matches this syntax"));
        }

        return matches;
    }

    private Node? Fill(UserSyntax syntax, Match match)
    {
        Budget.Spend();
        if (match.Macro.Expansion is not { } template)
        {
            report.Taint();
            return null;
        }

        var mark = $"{Dagger}{Naming.Superscript(marks.Count)}";
        marks[mark] = match.Macro;

        // What a command declares is meant to be used after it.
        var isHygienic = syntax.Rule.Category != BuiltinItems.Command;
        string Mark(string name) =>
            isHygienic && name is not ("_" or "rfl" or "this" or "true" or "false") && !match.Macro.Unmarked.Contains(name) ? name + mark : name;
        var expansion = template.Fill(syntax.Rule.Category, match.Bindings, new(syntax.Span, Mark), out var error);
        if (error is not null)
        {
            report.Add(syntax.Span, new Problem(error.Code, _ => $"in the expansion of this macro: {error.Message}"));
        }

        return expansion;
    }

    private sealed record Match(MacroEntry Macro, Dictionary<string, Node> Bindings);
}
