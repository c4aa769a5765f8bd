namespace TinyLean.Elaboration.Drafting;

/// <summary>
/// A constant under construction: a definition, a <c>let rec</c> function or an inductive type. Until the declaration ends
/// nobody knows which outer variables and levels it will take, so within the declaration it is a local variable.
/// </summary>
/// <param name="ambient">The scope around it, whose variables it may capture.</param>
internal sealed class Draft(string module, string name, Span nameSpan, Scope ambient, Value type)
{
    public string Name { get; } = name;

    public Span NameSpan { get; } = nameSpan;

    public Scope Ambient { get; } = ambient;

    public Value Type { get; } = type;

    /// <summary>Lets name resolution treat the draft like any constant.</summary>
    public Symbol Symbol => field ??= new(Name, new Axiom(module, Name, []) { Type = ErrorValue.Term });

    /// <summary>Whether its own declaration may use its full name.</summary>
    public bool IsVisible { get; init; }

    public bool IsProtected { get; init; }

    /// <summary>
    /// For a <c>let rec</c> function, the value of its variable: the finished constant applied to what it captures.
    /// </summary>
    public Metavariable? Reference { get; init; }

    /// <summary>The ambient context and the parameters.</summary>
    public Context Parameters { get; private set; } = ambient.Context;

    public Variable[] OwnParameters => Parameters.Variables(Ambient.Context.Depth);

    /// <summary>The parameters, and variables for the drafts that the body may call.</summary>
    public Scope BodyScope { get; private set; } = ambient;

    public Term? Body { get; set; }

    public TerminationHints? Hints { get; set; }

    /// <summary>What follows <c>termination_by</c>, in the body's scope, as a function of the names before its arrow.</summary>
    public Term? Measure { get; set; }

    /// <summary>For a partial or opaque constant, a value of its type that stands in for the body in the logic.</summary>
    public Term? Witness { get; set; }

    /// <summary>The ambient variables that it takes, outermost first.</summary>
    public Variable[] Captured { get; set; } = [];

    public Constant? Finished { get; set; }

    public void Begin(Context parameters, Scope bodyScope) => (Parameters, BodyScope) = (parameters, bodyScope);
}
