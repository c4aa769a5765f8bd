namespace TinyLean.Elaboration.Macros;

/// <summary>Sees through the differences between trees that macros must not notice.</summary>
/// <param name="ignoresParentheses">Whether the trees are printed terms, whose parentheses are only the printer's.</param>
internal sealed class SyntaxForms(Globals globals, bool ignoresParentheses = false)
{
    /// <summary>The kinds under which the macros for built-in syntax are filed.</summary>
    public const string BuiltinTactic = "built-in tactic";
    public const string Builtin = "built-in";

    public static string KindOf(Node normal) => normal switch
    {
        UserSyntax syntax => syntax.Rule.Kind,
        Tactic => BuiltinTactic,
        _ => Builtin,
    };

    /// <summary>The use of an operator whose meaning is a macro. Its rival is the call that has its brackets as an argument.</summary>
    public static UserSyntax UseOf(OperatorApplication application, SyntaxRule rule)
    {
        var (inner, operands) = (application.Symbol.Inner, application.Operands);
        return new(rule, [.. rule.Left is null ? [] : operands[..1], .. inner?.Parts ?? [], .. rule.Right is null ? [] : operands[^1..]])
        {
            Span = application.Span,
            Token = inner?.Token ?? new(application.Symbol.Text) { Span = application.Symbol.Span },
            Rival = inner?.Rival is { } argument && rule.Right is null ? SyntaxBuilder.Apply(application.Span, operands[0], argument) : null,
        };
    }

    public static Identifier NameOf(DottedName name) => new(name) { Span = name.Span };

    public static Expression NameOf(Word word) => word.Text == "_" ? new Placeholder { Span = word.Span } : NameOf(new DottedName([word]) { Span = word.Span });

    /// <summary>A node without the wrappers that say where it stands.</summary>
    public Node Unwrapped(Node node) => node switch
    {
        Argument(null, var value) => Unwrapped(value),
        RewriteRule({ } term, false, false, false) => Unwrapped(term),
        PatternBinder(var pattern) => Unwrapped(pattern),
        Discriminant(null, var value) => Unwrapped(value),

        // A call that has been filled into a quotation is in parentheses that take up no room.
        Parenthesized(var inner) when ignoresParentheses || (inner is Call && inner.Span == node.Span) => Unwrapped(inner),
        _ => node,
    };

    /// <summary>The same, down to the form that a pattern is compared with, and with its operators grouped.</summary>
    public Node Normal(Node node) => Unwrapped(node) switch
    {
        UserTactic(var inner) => Normal(inner),
        UserStatement(var inner) => Normal(inner),
        UserCommand(var inner) => Normal(inner),
        TacticBlock([var only]) => Normal(only),
        ActionStatement(var action) => Normal(action),
        TokenSequence { Parts: [var only and not Expression] } => Normal(only),
        OperatorChain chain => Normal(new Precedence(globals, chain).Resolve()),
        OperatorApplication application when application.Meanings.FirstOrDefault(meaning => meaning.Rule is not null) is { Rule: { } rule } =>
            UseOf(application, rule),
        var other => other,
    };
}
