namespace TinyLean.Elaboration.Declarations;

/// <summary><c>@[macro rule]</c> and <c>@[app_unexpander constant]</c>.</summary>
internal sealed class MacroAttributes(Elaborator elaborator)
{
    private readonly Globals globals = elaborator.Globals;
    private readonly SyntaxTable table = elaborator.Request.Declaration.Table;

    public void Apply(Constant constant, AttributeSyntax attribute)
    {
        var isMacro = attribute.Name.Text == "macro";
        if (attribute.Arguments is not [(null, Identifier { Name: var target })])
        {
            elaborator.Report.Add(attribute.Span, Problems.Syntax($"expected the name of a {(isMacro ? "rule" : "constant")} after '{attribute.Name.Text}'"));
            return;
        }

        var function = Checked(constant, isMacro ? KnownSyntax.Macro : KnownSyntax.Unexpander, attribute.Span);
        var (section, space) = globals.Confine(attribute.Reach);
        if (!isMacro)
        {
            if (elaborator.Terms.Applications.ResolveConstant(Scope.Empty, target) is { } printed && function is not null)
            {
                globals.Add(new Unexpander(printed, function, table) { Section = section, ScopedTo = space });
            }
        }
        else if (table.RuleNamed(target.Segments[^1].Text) is { } rule)
        {
            var expansion = function is null ? null : new Expansion.Program(function, TakesParts: false);
            globals.Add(new MacroEntry(rule.Kind, new Antiquotation(0, null), 1, expansion) { Command = attribute, Section = section, ScopedTo = space });
        }
        else
        {
            elaborator.Report.Add(target.Span, Problems.Unknown("syntax rule", target.Text));
        }
    }

    /// <summary>The constant as a term, or null if it has an error or another type.</summary>
    private Term? Checked(Constant constant, string type, Span span)
    {
        var (want, got) = (globals.Prelude(type)!.At(), constant.Type.Evaluate(Context.Empty));
        if (constant.LevelParameters.Length > 0 || !elaborator.TryUnify(Scope.Empty, want, got))
        {
            elaborator.Mismatch(Scope.Empty, span, want, got);
        }

        return elaborator.Report.IsTainted ? null : new Term.Global(constant);
    }
}
