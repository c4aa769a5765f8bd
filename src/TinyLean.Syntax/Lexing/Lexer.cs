namespace TinyLean.Syntax.Lexing;

/// <summary>
/// Cuts code into tokens on demand, and notes for each where it stands. It can start at the end of any declaration.
/// With a cursor, it takes the code to end there.
/// </summary>
internal sealed class Lexer
{
    private readonly string code;
    private readonly int end;
    private readonly bool endsAtCursor;
    private readonly TokenScanner scanner;
    private readonly SyntaxTable table;

    /// <summary>For each open brace inside interpolated strings, whether it is one that leads back into a string.</summary>
    private readonly List<bool> braces = [];

    private bool inString;

    /// <summary>Whether a user's rule takes a string after the last token as an interpolated one.</summary>
    private bool opensString;

    private int position;
    private int column;
    private int indent = -1;
    private int lineBreaks;

    public Lexer(string code, int start, int? cursor = null, SyntaxTable? table = null)
    {
        (this.code, this.table) = (code, table ?? SyntaxTable.Empty);
        end = cursor ?? code.Length;
        endsAtCursor = cursor is not null;
        scanner = new TokenScanner(code, end);
        position = code.AsSpan(0, start).LastIndexOfAny('\n', '\r') + 1;
        MoveTo(start);
        lineBreaks = start == 0 ? 1 : 0;
    }

    public Token Next()
    {
        var previousEnd = position;
        var documentation = inString ? default : SkipSpace();
        if (lineBreaks > 0)
        {
            braces.Clear();
        }

        opensString &= position < end && code[position] == '"';
        inString |= opensString;
        var isInterpolated = inString || braces.Count > 0;
        var token = position == end || (!inString && Comments.StartsAt(code.AsSpan(0, end), position)) ? Last() : Scan();
        token.PreviousEnd = previousEnd;
        token.LineBreaks = token.Kind == TokenKind.End ? 1 : lineBreaks;
        token.Column = token.Kind == TokenKind.End ? -1 : column;
        token.Indent = indent < 0 ? column : indent;
        token.FollowsFence = lineBreaks > 0 && code.AsSpan(previousEnd..position).Contains(Characters.Fence);
        token.IsInterpolated = isInterpolated;
        token.Documentation = documentation;
        token.Horizon = token.IsLast ? end + 1 : Math.Max(scanner.Horizon, table.LongestToken > 0 ? token.Span.End + table.LongestToken : 0);
        opensString = table.Interpolates(token.Key);
        MoveTo(token.Span.End);
        lineBreaks = 0;
        return token;
    }

    private Token Last() => new(endsAtCursor ? TokenKind.Cursor : TokenKind.End, "", new Span(end, end))
    {
        Error = position == end
            ? null
            : new(new Span(position, position + 2), "syntax", "this comment is never closed with '-/'"),
    };

    private Token Scan()
    {
        if (inString && code[position] != '{')
        {
            var fragment = scanner.Fragment(position, isFirst: opensString || code[position - 1] == '!');
            inString = fragment.Error is null && !scanner.ClosedString;
            return fragment;
        }

        var token = scanner.Scan(position);
        if (token is { Kind: TokenKind.Keyword, Key: ['#', _, ..] } && table.Reserves("#") && !table.Reserves(token.Key) && !CommandGrammar.IsBuiltin(token.Key))
        {
            // It is no command, but a user's token before a name.
            token = new(TokenKind.Operator, "#", new Span(position, position + 1)) { Key = "#" };
        }

        if (table.TokenAt(code.AsSpan(position..end)) is var (text, kind) && text.Length >= token.Span.Length
            && !(text == "`" && code.AsSpan(position..end) is [_, '(', ..])
            && (token.Key.Length > 0 || text.Length > token.Span.Length || token.Kind is not TokenKind.Name))
        {
            return new(kind, text, new Span(position, position + text.Length)) { Key = text, IsUserDefined = true };
        }

        if (token is { Kind: TokenKind.Operator, Key: "~~" or "!!" or "%%" or "**" } && table.StartsTermRule(token.Key[..1]) && !table.Reserves(token.Key))
        {
            // Doubled, these mean nothing of their own.
            return new(TokenKind.Operator, token.Key[..1], new Span(position, position + 1)) { Key = token.Key[..1] };
        }

        if (token.Key == "{" && (inString || braces.Count > 0))
        {
            braces.Add(inString);
            inString = false;
        }
        else if (token.Key == "}" && braces is [.., var leadsBack])
        {
            braces.RemoveAt(braces.Count - 1);
            inString = leadsBack;
        }
        else if (token.Kind == TokenKind.Keyword && Vocabulary.Interpolates(token.Key))
        {
            inString = true;
        }

        return token;
    }

    /// <summary>Moves to the next token, or to a comment that is never closed, and gives the last doc comment.</summary>
    private Span SkipSpace()
    {
        var text = code.AsSpan(0, end);
        var offset = position;
        Span documentation = default;
        while (offset < end)
        {
            if (Vocabulary.IsSpace(text[offset]))
            {
                offset++;
            }
            else if (Comments.StartsAt(text, offset) && Comments.EndOf(text, offset) is >= 0 and var commentEnd)
            {
                documentation = Comments.IsDocumentation(text[offset..]) ? new Span(offset, commentEnd) : documentation;
                offset = commentEnd;
            }
            else
            {
                break;
            }
        }

        MoveTo(offset);
        return documentation;
    }

    private void MoveTo(int target)
    {
        for (; position < target; position++)
        {
            var character = code[position];
            if (character is '\n' or '\r')
            {
                lineBreaks += character == '\n' && position > 0 && code[position - 1] == '\r' ? 0 : 1;
                indent = -1;
            }
            else if (indent < 0 && !Vocabulary.IsSpace(character))
            {
                indent = column;
            }

            column = Columns.After(column, character);
        }
    }
}
