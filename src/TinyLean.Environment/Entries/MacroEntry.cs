namespace TinyLean.Environment.Entries;

/// <summary>An entry that holds syntax. The prelude has none, and no two are equivalent.</summary>
internal abstract class SyntaxEntry : Entry;

/// <summary>A quotation, which a compiled program finds by its key.</summary>
internal sealed class QuotationEntry(string key, Template template) : SyntaxEntry
{
    public string Key { get; } = key;

    public Template Template { get; } = template;

    /// <summary>Its tree, if it is used as a pattern.</summary>
    public Node? Pattern { get; init; }

    /// <summary>What its names meant where it was written.</summary>
    public IReadOnlyDictionary<string, List<Symbol>> Meanings { get; init; } = new Dictionary<string, List<Symbol>>();

    /// <summary>The names that are looked up where the macro is used, such as section variables.</summary>
    public IReadOnlyCollection<string> Unmarked { get; init; } = [];

    protected override Key[] ListKeys() => [new(Table.Macro, Key)];
}

/// <summary>The right-hand side of a macro.</summary>
internal abstract record Expansion
{
    /// <summary>A quotation whose antiquotations are all variables of the pattern, so that nothing has to run.</summary>
    /// <param name="Sources">For each of its antiquotations, the index of the pattern's.</param>
    public sealed record Quoted(QuotationEntry Quotation, int[] Sources) : Expansion;

    /// <summary>A closed term of type <c>Lean.Macro</c>.</summary>
    /// <param name="TakesParts">Whether it is given what the pattern has bound, and not the syntax itself.</param>
    public sealed record Program(Term Function, bool TakesParts) : Expansion;
}

/// <summary>One way to expand syntax.</summary>
/// <param name="variables">How many antiquotations the pattern has.</param>
/// <param name="expansion">Null if it could not be read, which has been reported.</param>
internal sealed class MacroEntry(string kind, Node pattern, int variables, Expansion? expansion) : SyntaxEntry
{
    public Node Pattern { get; } = pattern;

    public int Variables { get; } = variables;

    public Expansion? Expansion { get; } = expansion;

    /// <summary>The command that it is an alternative of. Only the first of those that matches is tried.</summary>
    public required Node Command { get; init; }

    /// <summary>Whether it came with its syntax. Several such macros for one shape are told apart by their types.</summary>
    public bool IsOverload { get; init; }

    protected override Key[] ListKeys() => [new(Table.Macro, kind)];
}

/// <summary>A way to print the calls of a constant.</summary>
internal abstract class DisplayEntry(Constant constant) : SyntaxEntry
{
    public Constant Constant { get; } = constant;

    protected override Key[] ListKeys() => [new(Table.Display, Constant.Name)];
}

/// <summary>What an explicit argument must be for a notation to print the call.</summary>
internal abstract record ArgumentShape
{
    /// <summary>Anything. It is printed as the term of the rule at this index.</summary>
    public sealed record Operand(int Index) : ArgumentShape;

    public sealed record Anything : ArgumentShape;

    public sealed record Literal(string Text) : ArgumentShape;

    /// <param name="Name">A constant's full name, or a dot and its last segment.</param>
    public sealed record Application(string Name, ArgumentShape[] Arguments) : ArgumentShape;
}

internal sealed class NotationEntry(Constant constant, SyntaxRule rule, ArgumentShape[] arguments) : DisplayEntry(constant)
{
    public SyntaxRule Rule { get; } = rule;

    public ArgumentShape[] Arguments { get; } = arguments;
}
