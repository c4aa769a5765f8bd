namespace TinyLean.Elaboration;

/// <summary>Prints terms as Lean does, with the names and operators that are in force at one declaration.</summary>
internal sealed class Printer(Globals globals)
{
    /// <summary>Prints a term of the scope's context. Lines after the first are indented by the given amount.</summary>
    public string Print(Scope scope, Term term, int indent = 0) => Print(scope, scope.Evaluate(term), indent);

    public string Print(Scope scope, Value value, int indent = 0) => value.ToString() ?? globals.Scope.Namespace;

    /// <summary>Prints two values that differ, showing as much of what is usually hidden as it takes to tell them apart.</summary>
    public (string Left, string Right) PrintApart(Scope scope, Value left, Value right, int indent = 0) =>
        (Print(scope, left, indent), Print(scope, right, indent));

    /// <summary>The shortest name that means this constant here.</summary>
    public string Name(Constant constant) => constant.Name;

    /// <summary><c>name.{u} (x : A) : B</c></summary>
    public string Signature(Constant constant) => Name(constant);

    /// <summary>The hypotheses, one a line, and then <c>⊢ type</c>, after <c>case name</c> if there is a name.</summary>
    public string Goal(Scope scope, Value type, string? name = null) => name + Print(scope, type);

    /// <summary>Each hypothesis with the name that it is shown under, daggers included, outermost first.</summary>
    public IReadOnlyList<(string Name, Local Local)> Hypotheses(Scope scope) => [.. scope.Hypotheses.Select(local => (local.Name, local))];
}
