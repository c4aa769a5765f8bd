namespace TinyLean.Elaboration.Macros;

/// <summary>A tactic stands for the first of its expansions that succeeds. A built-in one has its own meaning as the last.</summary>
internal sealed class TacticMacros(MacroExpander expander, Globals globals)
{
    private readonly bool extendsBuiltins = globals.Find<MacroEntry>(Table.Macro, SyntaxForms.BuiltinTactic).Count > 0;

    /// <summary>What to try in turn. Null for a built-in tactic that no macro extends, and empty after an error.</summary>
    public TacticBlock[]? Choices(Tactic tactic) => tactic switch
    {
        UserTactic(var syntax) => Expanded(syntax),
        _ when !extendsBuiltins || tactic is TacticBlock or ErrorTactic or UnextendedTactic => null,
        _ => Extended(tactic),
    };

    /// <summary>The tactics that one runs in Lean, which exist to be extended.</summary>
    private static string[] HooksOf(string keyword) => keyword switch
    {
        "decreasing_tactic" => ["decreasing_trivial"],
        "get_elem_tactic" => ["get_elem_tactic_trivial", "get_elem_tactic_extensible"],
        _ => [],
    };

    private static TacticBlock Alone(Tactic tactic, Span span) => new([tactic]) { Span = span };

    private TacticBlock[] Expanded(Node syntax)
    {
        List<Node> expansions = [.. expander.Expansions(syntax, SyntaxForms.KindOf(syntax))];
        TacticBlock[] choices = [.. expansions.Select(AsTactic).OfType<Tactic>().Select(choice => Alone(choice, syntax.Span))];
        if (choices is [])
        {
            expander.As<Tactic>(syntax, expansions.FirstOrDefault(), "tactic");
        }

        return choices;
    }

    private TacticBlock[]? Extended(Tactic tactic)
    {
        var span = tactic.Span;
        var hooked = HooksOf(tactic.Keyword.Text).SelectMany(hook => Extensions(PlainTactic.Of(hook, span)))
            .Select(choice => new BlockTactic(Alone(choice, span)) { Keyword = new("·") { Span = span }, Span = span });
        List<Tactic> choices = [.. Extensions(tactic), .. hooked];
        return choices is [] ? null : [.. choices.Append(new UnextendedTactic(tactic) { Span = span }).Select(choice => Alone(choice, span))];
    }

    private IEnumerable<Tactic> Extensions(Tactic tactic) => expander.Expansions(tactic, SyntaxForms.BuiltinTactic).Select(AsTactic).OfType<Tactic>();

    private static Tactic? AsTactic(Node expansion) =>
        expansion is UserSyntax { Rule.Category: BuiltinItems.Tactic } syntax ? new UserTactic(syntax) { Keyword = syntax.Token, Span = syntax.Span } : expansion as Tactic;
}

/// <summary>A built-in tactic with its own meaning, whatever macros there are for it.</summary>
internal sealed record UnextendedTactic(Tactic Inner) : Tactic
{
    public override Node?[] Subnodes() => [Inner];
}
