namespace TinyLean.Elaboration.Declarations;

/// <summary>Attributes, whether given with a declaration or by an <c>attribute</c> command.</summary>
internal sealed class Attributes(Elaborator elaborator)
{
    public static bool Has(Modifiers modifiers, string name) =>
        Array.Exists(modifiers.Attributes, attribute => attribute.Name.Text == name);

    public static Traits TraitsOf(DefinitionCommand command) =>
        command is { Keyword: not DefinitionKeyword.Instance, Modifiers.Attributes: [] } ? Traits.None : new()
        {
            IsInstance = command.Keyword is DefinitionKeyword.Instance || Has(command.Modifiers, "instance"),
            IsEliminator = Has(command.Modifiers, "elab_as_elim"),
            IsPattern = Has(command.Modifiers, "match_pattern"),
            IsIrreducible = Has(command.Modifiers, "irreducible"),
        };

    public static Reach ReachOf(Modifiers modifiers)
    {
        if (modifiers.Has(ModifierKeywords.Local))
        {
            return Reach.Local;
        }

        return modifiers.Has(ModifierKeywords.Scoped) ? Reach.Scoped : Reach.Global;
    }

    public void Apply(Constant constant, DefinitionCommand command)
    {
        if (command.Keyword is DefinitionKeyword.Instance)
        {
            AddInstance(constant, ReachOf(command.Modifiers), Priority(command.Priority));
        }

        foreach (var attribute in command.Modifiers.Attributes)
        {
            Apply(constant, attribute);
        }
    }

    /// <summary>Of a type's attributes, only those of tactics have an effect.</summary>
    public void Apply(TypeDraft type)
    {
        foreach (var attribute in type.IsNamed ? type.Modifiers.Attributes : [])
        {
            elaborator.Tactics.TryApplyAttribute(elaborator, type.Finished, attribute, InstanceEntry.DefaultPriority);
        }
    }

    public void Apply(Constant constant, AttributeSyntax attribute)
    {
        var name = attribute.Name.Text;
        switch (name)
        {
            case "instance" when attribute.IsRemoval && ClassOf(constant) is not null:
                InstanceIndex.Add(elaborator.Globals, constant, Reach.Local, 0, isRemoval: true);
                break;
            case "instance" or "default_instance" when !attribute.IsRemoval:
                if (elaborator.Terms.Binders.RequireClass(Scope.Empty, attribute.Span, constant.Type.Evaluate(Context.Empty)))
                {
                    AddInstance(constant, attribute.Reach, Priority(attribute.Priority), isDefault: name == "default_instance");
                }

                break;

            case "deprecated" or "implemented_by" or "irreducible" or "match_pattern" or "elab_as_elim":
                SetTrait(constant, attribute);
                break;

            // Hints to parts of Lean's compiler, printer and linters that do not exist here.
            case "" or "reducible" or "semireducible" or "instance_reducible" or "implicit_reducible" or "expose" or "no_expose":
            case "inline" or "always_inline" or "noinline" or "macro_inline" or "inline_if_reduce" or "never_extract":
            case "specialize" or "nospecialize" or "unbox" or "export" or "csimp" or "tailrec" or "inherit_doc" or "nolint":
            case "coe" or "pp_nodot" or "pp_using_anonymous_constructor" or "elab_without_expected_type" or "suggest_for":
                break;
            case "macro" or "app_unexpander" when !attribute.IsRemoval:
                new MacroAttributes(elaborator).Apply(constant, attribute);
                break;
            case "extern":
                elaborator.Report.Add(attribute.Span, Problems.Unsupported("a foreign function ('extern')"));
                break;
            case var _ when elaborator.Tactics.TryApplyAttribute(elaborator, constant, attribute, Priority(name is "grind" or "norm_cast" ? null : attribute.Priority)):
                break;
            default:
                var written = attribute.IsRemoval ? $"-{name}" : name;
                elaborator.Report.Add(attribute.Span, Problems.Unsupported($"the attribute '{written}'"));
                break;
        }
    }

    public void AddInstance(
        Constant constant, Reach reach = Reach.Global, int priority = InstanceEntry.DefaultPriority, bool isDefault = false) =>
        InstanceIndex.Add(elaborator.Globals, constant, reach, priority, isDefault);

    /// <summary>Traits are fixed along with their constant, since checked declarations are reused while it stays the same.</summary>
    private void SetTrait(Constant constant, AttributeSyntax attribute)
    {
        var name = attribute.Name.Text;
        var target = (attribute.Arguments.FirstOrDefault(argument => argument.Name is null)?.Value as Identifier)?.Name;
        var named = target is null ? null : elaborator.Terms.Applications.ResolveConstant(Scope.Empty, target);
        if (!elaborator.Globals.Added.Any(entry => (entry as Symbol)?.Constant == constant))
        {
            return;
        }

        if (name == "deprecated")
        {
            constant.Annotation = constant.Traits with { Deprecation = named?.Name ?? "" };
        }
        else if (name == "implemented_by" && target is null)
        {
            elaborator.Report.Add(attribute.Span, Problems.Syntax("expected the name of the function that is to run instead"));
        }
        else if (name == "implemented_by" && named is not null && HasTypeOf(constant, named, target!.Span))
        {
            constant.Annotation = constant.Traits with { ImplementedBy = named };
        }
    }

    private bool HasTypeOf(Constant constant, Constant implementation, Span span)
    {
        var mark = elaborator.Metavariables.Now;
        var want = constant.Type.Evaluate(Context.Empty);
        var got = ((Reference)elaborator.Metavariables.WithFreshLevels(implementation).Evaluate(Context.Empty)).Type;
        if (elaborator.TryUnify(Scope.Empty, want, got))
        {
            elaborator.Metavariables.Undo(mark);
            return true;
        }

        elaborator.Mismatch(Scope.Empty, span, want, got);
        return false;
    }

    private static Constant? ClassOf(Constant instance) =>
        InstanceSearch.ClassOf(instance.Type.Evaluate(Context.Empty), unfoldsAll: true);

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
            case OperatorChain { Items: [.. { Length: > 0 } left, OperatorSymbol { Text: "+" or "-" } sign, var right] } chain:
                var start = Priority(left is [var only] ? only : chain with { Items = left });
                return sign.Text == "+" ? start + Priority(right) : start - Priority(right);
            default:
                var problem = Problems.Syntax("expected a priority: a number, 'low', 'mid', 'default' or 'high'");
                elaborator.Report.Add(priority.Span, problem);
                return InstanceEntry.DefaultPriority;
        }
    }
}
