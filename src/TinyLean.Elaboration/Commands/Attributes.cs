namespace TinyLean.Elaboration;

/// <summary>Attributes, whether given with a declaration or by an <c>attribute</c> command.</summary>
internal sealed class Attributes(Elaborator elaborator)
{
    public static bool Has(Modifiers modifiers, string name) => Array.Exists(modifiers.Attributes, attribute => attribute.Name.Text == name);

    public static Traits TraitsOf(DefinitionCommand command) => new()
    {
        IsInstance = command.Keyword is DefinitionKeyword.Instance || Has(command.Modifiers, "instance"),
        IsNoncomputable = command.Modifiers.Has(ModifierKeywords.Noncomputable),
        IsEliminator = Has(command.Modifiers, "elab_as_elim"),
        IsPattern = Has(command.Modifiers, "match_pattern"),
    };

    public static Reach ReachOf(Modifiers modifiers) =>
        modifiers.Has(ModifierKeywords.Local) ? Reach.Local : modifiers.Has(ModifierKeywords.Scoped) ? Reach.Scoped : Reach.Global;

    /// <summary>The section and namespace that an entry of this reach is confined to.</summary>
    public (Section? Section, string? ScopedTo) Confine(Reach reach) =>
        (reach is Reach.Local ? elaborator.Globals.Scope.Section : null, reach is Reach.Scoped ? elaborator.Globals.Scope.Namespace : null);

    public void Apply(Constant constant, DefinitionCommand command)
    {
        if (command.Keyword is DefinitionKeyword.Instance)
        {
            AddInstance(constant, ReachOf(command.Modifiers), Priority(command.Priority));
        }

        Array.ForEach(command.Modifiers.Attributes, attribute => Apply(constant, attribute));
    }

    public void Apply(Constant constant, AttributeSyntax attribute)
    {
        switch (attribute.Name.Text)
        {
            case "simp":
                SimpLemmas.Register(elaborator, constant, attribute, Priority(attribute.Priority));
                break;
            case "instance" when attribute.IsRemoval && InstanceSearch.ClassOf(constant.Type.Evaluate(Context.Empty), unfoldsAll: true) is { } type:
                elaborator.Globals.Add(new InstanceEntry(type.Name, constant, 0, isRemoval: true) { Section = elaborator.Globals.Scope.Section });
                break;
            case "instance" or "default_instance" when !attribute.IsRemoval:
                if (elaborator.Terms.Binders.RequireClass(Scope.Empty, attribute.Span, constant.Type.Evaluate(Context.Empty)))
                {
                    AddInstance(constant, attribute.Reach, Priority(attribute.Priority), isDefault: attribute.Name.Text == "default_instance");
                }

                break;

            // These are traits of the constant, or hints to a compiler that does not exist here.
            case "" or "reducible" or "semireducible" or "match_pattern" or "elab_as_elim" or "inline" or "noinline" or "macro_inline" or "specialize" or "inherit_doc":
                break;
            default:
                elaborator.Report.Add(attribute.Span, Problems.Unsupported($"the attribute '{(attribute.IsRemoval ? "-" : "")}{attribute.Name.Text}'"));
                break;
        }
    }

    public void AddInstance(Constant constant, Reach reach = Reach.Global, int priority = InstanceEntry.DefaultPriority, bool isDefault = false)
    {
        if (InstanceSearch.ClassOf(constant.Type.Evaluate(Context.Empty), unfoldsAll: true) is { } type)
        {
            var (section, space) = Confine(reach);
            elaborator.Globals.Add(new InstanceEntry(type.Name, constant, priority, isDefault) { Section = section, ScopedTo = space });
        }
    }

    private int Priority(Node? priority)
    {
        switch (priority)
        {
            case null or ErrorExpression or Identifier { Name.Text: "default" }:
                return InstanceEntry.DefaultPriority;
            case Identifier { Name.Text: "low" or "mid" or "high" } named:
                return named.Name.Text switch { "low" => 100, "mid" => 500, _ => 10_000 };
            case Numeral numeral when numeral.Value < 1_000_000_000:
                return (int)numeral.Value;
            case Parenthesized parenthesized:
                return Priority(parenthesized.Inner);
            case OperatorChain { Items: [.. var left, OperatorSymbol { Text: "+" or "-" } sign, var right] } chain when left.Length > 0:
                return Priority(left is [var only] ? only : chain with { Items = left }) + (sign.Text == "+" ? Priority(right) : -Priority(right));
            default:
                elaborator.Report.Add(priority.Span, Problems.Syntax("expected a priority: a number, 'low', 'mid', 'default' or 'high'"));
                return InstanceEntry.DefaultPriority;
        }
    }
}
