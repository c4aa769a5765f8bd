namespace TinyLean.Environment.Entries;

/// <summary>An operator. It stands for a constant, or else for a term that is elaborated at each use.</summary>
internal sealed class OperatorEntry(
    string spelling, Fixity fixity, int precedence, Constant? constant, Expression? meaning = null) : Entry
{
    /// <summary>The symbol with the spaces that it is printed with.</summary>
    public string Spelling { get; } = spelling;

    public string Symbol { get; } = spelling.Trim();

    public Fixity Fixity { get; } = fixity;

    public int Precedence { get; } = precedence;

    public Constant? Constant { get; } = constant;

    public Expression? Meaning { get; } = meaning;

    /// <summary>The user's rule, if it is macros that give the operator its meaning.</summary>
    public SyntaxRule? Rule { get; init; }

    /// <summary>What the names in the meaning stood for where the operator was declared.</summary>
    public CommandScope? Home { get; init; }

    protected override Key[] ListKeys() =>
        Constant is null ? [new(Table.Operator, Symbol)] : [new(Table.Operator, Symbol), new(Table.Notation, Constant.Name)];
}
