namespace TinyLean.Environment.Known;

/// <summary>The constants of the prelude that macros and quotations are made of.</summary>
internal static class KnownSyntax
{
    public const string Bindings = "Lean.Quotation.bindings";
    public const string Build = "Lean.Quotation.build";
    public const string Macro = "Lean.Macro";
    public const string MacroM = "Lean.MacroM";
    public const string NameAnonymous = "Lean.Name.anonymous";
    public const string NameStr = "Lean.Name.str";
    public const string OfSyntax = "Lean.Antiquotable.ofSyntax";
    public const string Part = "Lean.Quotation.part";
    public const string SeparatedArray = "Lean.Syntax.TSepArray";
    public const string Some = "Option.some";
    public const string Tree = "Lean.Syntax";
    public const string ToSyntax = "Lean.Antiquotable.toSyntax";
    public const string TypedTree = "Lean.TSyntax";
    public const string Unexpander = "Lean.PrettyPrinter.Unexpander";
    public const string Untyped = "Lean.Macro.untyped";
}
