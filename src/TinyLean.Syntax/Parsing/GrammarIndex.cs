namespace TinyLean.Syntax.Parsing;

/// <summary>Learns the grammar's literals as its rules are built, so that no list of them is kept by hand.</summary>
internal static class GrammarIndex
{
    private static readonly Lock Gate = new();
    private static readonly List<Action> Unbuilt = [];
    private static readonly HashSet<string> Known = [];

    public static void AddRule(Action build)
    {
        lock (Gate)
        {
            Unbuilt.Add(build);
        }
    }

    public static void AddLiteral(string literal)
    {
        lock (Gate)
        {
            Known.Add(literal);
        }
    }

    /// <summary>Builds every rule that has been reached, and those that it reaches, and lists their literals in order.</summary>
    public static string[] Literals()
    {
        for (var index = 0; RuleAt(index) is { } build; index++)
        {
            build();
        }

        lock (Gate)
        {
            return [.. Known.Order(StringComparer.Ordinal)];
        }
    }

    private static Action? RuleAt(int index)
    {
        lock (Gate)
        {
            return index < Unbuilt.Count ? Unbuilt[index] : null;
        }
    }
}
