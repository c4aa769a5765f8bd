namespace TinyLean.Cli.Repl;

/// <summary>Tells what an input is, and where it ends, by asking the parser.</summary>
internal static class ReplInput
{
    /// <summary>A command such as <c>:t</c> and what follows it, or no command and the whole input.</summary>
    public static (string? Command, string Argument) Parse(string input)
    {
        input = Unindent(input);
        var end = input.AsSpan().IndexOfAny(" \t\n") is >= 0 and var space ? space : input.Length;
        return input is [':', ..] ? (input[..end], input[end..].Trim()) : (null, input);
    }

    /// <summary>
    /// An input as a command of the language, and how far that moves its characters. Other input is no source at all.
    /// </summary>
    public static (string Source, int Shift) AsSource(string input)
    {
        const string Query = "#check ";
        var (command, argument) = Parse(input);
        if (command is null && !IsTerm(argument))
        {
            return (input, 0);
        }

        var skipped = command is null ? 0 : input.IndexOf(command, StringComparison.Ordinal) + command.Length;
        return command is null || TakesTerm(command) ? (Query + input[skipped..], Query.Length - skipped) : ("", 0);
    }

    public static bool TakesTerm(string command) =>
        command is ":t" or ":type" or ":v" or ":value" or ":n" or ":normal" or ":w" or ":whnf";

    public static bool IsTerm(string input) =>
        Tree(input).Declarations is [{ Declaration: { Command: ErrorCommand, Errors: var errors } }, ..]
        && errors.All(error => error.Code != "unsupported")
        && !input.StartsWith('#') && !StartsDeclaration(input);

    /// <summary>Whether the input stops short, or ends in a word that more lines usually follow.</summary>
    public static bool NeedsMore(string input)
    {
        var (command, text) = Parse(input);
        if (text.Length == 0 || (command is not null && !TakesTerm(command)))
        {
            return false;
        }

        var tree = Tree(command is not null || IsTerm(text) ? ReplSession.AsQuery("#check", text) : text);
        var inDeclarations =
            from placed in tree.Declarations
            from error in placed.Declaration.Errors
            select error.Span.Shift(placed.Start);
        var ends = tree.Errors.Select(error => error.Span).Concat(inDeclarations);
        var last = tree.Lexemes(new Span(0, tree.Text.Length)).LastOrDefault(lexeme => lexeme.Kind is not LexemeKind.Comment);
        return ends.Any(span => span.Start >= last.Span.End)
            || tree.Text[last.Span] is "where" or "with" or "by" or "calc"
            || last.Kind is LexemeKind.Documentation
            || text.AsSpan().Count("/-") > text.AsSpan().Count("-/") && tree.RegionAt(tree.Text.Length) is Region.Comment;
    }

    /// <summary>
    /// Groups the lines of a pipe into inputs. A declaration waits for the next line, which may continue it; anything that has an
    /// answer gets it at once, so that a program at the other end can wait for that.
    /// </summary>
    public static IEnumerable<string> Split(TextReader reader)
    {
        var pending = "";
        while (reader.ReadLine() is { } line)
        {
            if (pending.Length > 0 && !Continues(pending, line))
            {
                yield return pending;
                pending = "";
            }

            if (pending.Length > 0)
            {
                pending += $"\n{line}";
            }
            else if (!string.IsNullOrWhiteSpace(line))
            {
                pending = line;
            }

            if (pending.Length > 0 && (pending.TrimStart()[0] is ':' or '#' || IsTerm(pending)) && !NeedsMore(pending))
            {
                yield return pending;
                pending = "";
            }
        }

        if (pending.Length > 0)
        {
            yield return pending;
        }
    }

    private static bool Continues(string pending, string line) =>
        !line.StartsWith(':')
        && (line is "" or [' ' or '\t' or '|', ..]
            || line.Split(' ')[0] is "where" or "deriving"
            || (StartsDeclaration(pending) && NeedsMore(pending)));

    /// <summary>These may be followed by lines that are not indented.</summary>
    private static bool StartsDeclaration(string input) =>
        input.TrimStart() is ['/', '-', ..] or ['@', '[', ..] || input.TrimStart().StartsWith("mutual", StringComparison.Ordinal);

    private static SyntaxTree Tree(string text) => SourceFile.Parse(text, isMarkdown: false).Tree;

    /// <summary>An indented input would otherwise continue the declaration before it.</summary>
    private static string Unindent(string input)
    {
        var lines = input.ReplaceLineEndings("\n").TrimEnd().Split('\n').SkipWhile(string.IsNullOrWhiteSpace).ToList();
        var indent = lines is [var first, ..] ? first.Length - first.TrimStart().Length : 0;
        return string.Join('\n', lines.Select(line => line[Math.Min(indent, line.Length - line.TrimStart().Length)..]));
    }
}
