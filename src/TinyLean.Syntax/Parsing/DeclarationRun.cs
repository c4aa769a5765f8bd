namespace TinyLean.Syntax.Parsing;

/// <summary>Collects declarations that follow one another into a list.</summary>
internal sealed class DeclarationRun(SyntaxScope first)
{
    private readonly List<ParsedDeclaration> declarations = [];
    private readonly List<int> starts = [];
    private readonly List<int> horizons = [];
    private readonly List<SyntaxScope> scopes = [first];
    private SyntaxError? lastError;

    /// <summary>The scope after them all.</summary>
    public SyntaxScope Scope => scopes[^1];

    /// <summary>Parses up to the end of the text, or to the first declaration at whose end the test says to stop.</summary>
    public DeclarationRun Read(DeclarationReader reader, Func<int, bool> stopsAtEnd)
    {
        for (var isDone = false; !isDone && !reader.Next.IsLast;)
        {
            var placed = reader.Read();
            Add(placed, reader.Horizon, reader.Scope);
            isDone = stopsAtEnd(placed.Span.End);
        }

        lastError = reader.Next.IsLast ? reader.Next.Error : null;
        return this;
    }

    public void Add(PlacedDeclaration placed, int horizon, SyntaxScope after)
    {
        declarations.Add(placed.Declaration);
        starts.Add(placed.Start);
        horizons.Add(Math.Max(horizon, horizons is [.., var earlier] ? earlier : 0));
        scopes.Add(after);
    }

    public DeclarationList ToList() => new([.. declarations], [.. starts], [.. horizons], [.. scopes], lastError);
}
