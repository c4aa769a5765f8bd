namespace TinyLean.Environment.Entries;

/// <summary>One way to expand a user's syntax.</summary>
/// <param name="expansion">Null if it could not be read, which has been reported.</param>
internal sealed class MacroEntry(string kind, Node pattern, Template? expansion) : Entry
{
    public Node Pattern { get; } = pattern;

    public Template? Expansion { get; } = expansion;

    /// <summary>Whether it came with its syntax. Several such macros for one shape are told apart by their types.</summary>
    public bool IsOverload { get; init; }

    /// <summary>What the names of the expansion meant where the macro was defined.</summary>
    public IReadOnlyDictionary<string, List<Symbol>> Meanings { get; init; } = new Dictionary<string, List<Symbol>>();

    /// <summary>The names that are looked up where the macro is used, such as section variables.</summary>
    public IReadOnlyCollection<string> Unmarked { get; init; } = [];

    protected override Key[] ListKeys() => [new(Table.Macro, kind)];
}

/// <summary>A notation that a call of the constant is printed with.</summary>
/// <param name="arguments">For each term of the rule, the position of the explicit argument that it stands for.</param>
internal sealed class DisplayEntry(Constant constant, SyntaxRule rule, int[] arguments) : Entry
{
    public Constant Constant { get; } = constant;

    public SyntaxRule Rule { get; } = rule;

    public int[] Arguments { get; } = arguments;

    protected override Key[] ListKeys() => [new(Table.Display, Constant.Name)];
}
