using Pidgin;

namespace TinyLean.Syntax.Parsing;

/// <summary>Parses one declaration after another, from the start of the code or the end of any declaration.</summary>
internal sealed class DeclarationReader(
    Parser<Token, Command> root, string text, string code, int start, SyntaxScope scope, int? cursor = null)
{
    /// <summary>Enough for the deepest nesting that is allowed. Only what is used is ever committed.</summary>
    private const int LargeStack = 256 * 1024 * 1024;

    private TokenBuffer tokens = new(new Lexer(code, start, cursor, scope.Table).Next);
    private ParseContext? context;

    /// <summary>The scope after what has been read.</summary>
    public SyntaxScope Scope { get; private set; } = scope;

    public string Code => code;

    /// <summary>The first token after what has been read.</summary>
    public Token Next => context?.Current ?? tokens[0];

    /// <summary>The offset before which all the text lies that the last declaration depended on.</summary>
    public int Horizon => Math.Max(tokens.Horizon, Next.Horizon);

    public IEnumerable<Token> LastTokens => Enumerable.Range(0, Next.Index).Select(index => tokens[index]);

    public ParseContext? LastContext => context;

    public PlacedDeclaration Read()
    {
        if (context is null || context.Table == Scope.Table)
        {
            tokens.Drop(Next.Index);
        }
        else
        {
            // The tokens that were read ahead may be cut differently now.
            tokens = new(new Lexer(code, Next.PreviousEnd, cursor, Scope.Table).Next);
        }

        var command = Parse();
        if (context!.Mistakes.NeedsStack && !OperatingSystem.IsBrowser())
        {
            // The tree must not depend on the caller's stack, where a larger one is to be had.
            tokens.Drop(0);
            var thread = new Thread(() => command = Parse(), LargeStack);
            thread.Start();
            thread.Join();
        }

        var own = text.Substring(context.Origin, context.Gap.End);
        Scope = Scope.After(command);
        return new PlacedDeclaration(new ParsedDeclaration(own, command, context.Mistakes.Errors, context.Table), context.Origin);
    }

    private Command Parse()
    {
        context = new ParseContext(tokens, code, Scope.Table);
        return root.Parse(tokens, context).Value;
    }
}
