using System.Text;

namespace TinyLean.Syntax.Lexing;

/// <summary>Reads the one token that starts at an offset.</summary>
internal sealed class TokenScanner(string code, int end)
{
    /// <summary>No token depends on more characters after it than this, unless it says so.</summary>
    private const int Lookahead = 6;

    private int numberEnd = -1;

    private readonly Dictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> spellings =
        new Dictionary<string, string>().GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>The offset after the last character that any token so far depended on.</summary>
    public int Horizon { get; private set; }

    /// <summary>Whether the last fragment ended its string.</summary>
    public bool ClosedString { get; private set; }

    public Token Scan(int start)
    {
        var token = code[start] switch
        {
            >= '0' and <= '9' => Number(start),
            '"' or '\u201C' or '\u201D' => Quoted(QuotedText.ReadString(code.AsSpan(0, end), start), TokenKind.String),
            '!' or '?' or '\'' when IsIndexMark(start) => Punctuation($"]{code[start]}", start, 1),
            '#' when start == numberEnd => Punctuation("#", start, 1),
            '#' when At(start + 1) == 'v' && At(start + 2) == '[' => Punctuation("#v[", start, 3),
            'r' when QuotedText.StartsRaw(code.AsSpan(start, end - start)) =>
                Quoted(QuotedText.ReadRaw(code.AsSpan(0, end), start), TokenKind.String),
            '\'' => Quoted(QuotedText.ReadCharacter(code.AsSpan(0, end), start), TokenKind.Character),
            '«' => QuotedName(start),
            '#' when char.IsAsciiLetter(At(start + 1)) => Plain(TokenKind.Keyword, start, NameEnd(start + 1)),
            _ when Vocabulary.StartsName(RuneAt(start)) => Word(start),
            var character when character > 0x7F && Vocabulary.Intended(character) != character => LookAlike(start),
            _ => Symbol(start),
        };
        Horizon = Math.Max(Horizon, token.Span.End + Lookahead);
        return token;
    }

    public Token Fragment(int start, bool isFirst)
    {
        var fragment = QuotedText.ReadFragment(code.AsSpan(0, end), start, isFirst);
        ClosedString = fragment.IsClosed;
        return Quoted(fragment, TokenKind.Fragment);
    }

    private Token Word(int start)
    {
        var span = new Span(start, NameEnd(start));
        var text = Spelling(span);
        var isDotted = (FollowsDot(start) && !FollowsBullet(start, text)) || (At(span.End) == '.' && Vocabulary.StartsSegment(code.AsSpan((span.End + 1)..end)));
        var isKeyword = !isDotted && (Vocabulary.IsReserved(text) || (Vocabulary.Interpolates(text) && At(span.End) == '"'));
        var isOnlyName = isDotted || (text is "public" or "meta" && !Vocabulary.MayFollowVisibility(WordAfter(span.End)));
        return new Token(isKeyword ? TokenKind.Keyword : TokenKind.Name, text, span) { Key = isOnlyName ? "" : text };
    }

    private ReadOnlySpan<char> WordAfter(int offset)
    {
        var start = end - code.AsSpan(offset, end - offset).TrimStart().Length;
        var wordEnd = NameEnd(start);
        Horizon = Math.Max(Horizon, wordEnd + Lookahead);
        return code.AsSpan(start..wordEnd);
    }

    /// <summary>Whether the character is the mark of <c>xs[i]!</c>, <c>xs[i]?</c> or <c>xs[i]'h</c>.</summary>
    private bool IsIndexMark(int offset) =>
        offset > 0 && code[offset - 1] == ']' && !(code[offset] == '!' && At(offset + 1) == '=' && At(offset + 2) != '=');

    private static Token Punctuation(string key, int start, int length) =>
        new(TokenKind.Punctuation, key, new Span(start, start + length)) { Key = key };

    private Token QuotedName(int start)
    {
        var close = start + 1;
        while (close < end && code[close] is not ('«' or '»' or '\n' or '\r'))
        {
            close++;
        }

        Horizon = Math.Max(Horizon, close + Lookahead);
        return At(close) == '»' && close > start + 1
            ? new Token(TokenKind.Name, Normalization.Compose(code[(start + 1)..close]), new Span(start, close + 1))
            : Unknown(new Span(start, start + 1), "expected a name and '»' after '«'");
    }

    private Token Number(int start)
    {
        var radix = code[start] == '0' ? NumericLiterals.RadixOf(At(start + 1)) : 10;
        radix = NumericLiterals.IsDigit(At(start + 2), radix) ? radix : 10;
        var whole = DigitsEnd(radix == 10 ? start : start + 2, radix);
        var offset = whole;
        if (radix == 10 && !FollowsDot(start))
        {
            offset = At(offset) == '.' && char.IsAsciiDigit(At(offset + 1)) ? DigitsEnd(offset + 1, 10) : offset;
            var exponent = offset + (At(offset + 1) is '+' or '-' ? 2 : 1);
            offset = At(offset) is 'e' or 'E' && char.IsAsciiDigit(At(exponent)) ? DigitsEnd(exponent, 10) : offset;
        }

        var span = new Span(start, offset);
        numberEnd = offset == whole && !FollowsDot(start) ? offset : -1;
        return new Token(offset == whole ? TokenKind.Number : TokenKind.Float, Spelling(span), span);
    }

    private int DigitsEnd(int offset, int radix)
    {
        while (NumericLiterals.IsDigit(At(offset), radix) || (At(offset) == '_' && NumericLiterals.IsDigit(At(offset + 1), radix)))
        {
            offset++;
        }

        return offset;
    }

    private Token Symbol(int start)
    {
        var rune = RuneAt(start);
        if (Rune.IsControl(rune) || rune == Rune.ReplacementChar || rune.Value == '»')
        {
            return Unknown(new Span(start, start + 1), $"unexpected character U+{(int)code[start]:X4}");
        }

        var offset = start + code.AsSpan(start, end - start) switch
        {
            ['<' or '*', '.', '.', '.', .. var rest] => rest is ['=' or '<' or '*', ..] ? 5 : 4,
            ['.', '.', '.', .. var rest] => rest is ['=' or '<' or '*', ..] ? 4 : 3,
            ['<', ':', '+', .. var rest] => rest is [':', not ('=' or ':'), ..] ? 4 : 3,
            ['<', '+', ':', not ('=' or ':'), ..] => 3,
            ['<', ';', '>', ..] or ['|', '>', '.', ..] or ['.', '.', '<' or '=', not ('>' or ';'), ..] => 3,
            [':', '=' or ':', ..] or ['=', '>', ..] or ['.', '.', ..] or ['@' or '#', '[', ..] or ['Σ', '\'', ..] => 2,
            ['|', not ('|' or '>'), ..] => 1,
            _ when Vocabulary.IsOperatorCharacter(code[start]) => OperatorEnd(start) - start,
            _ => rune.Utf16SequenceLength,
        };
        var text = Spelling(new Span(start, offset));
        if (Vocabulary.KindOf(text) == TokenKind.Operator)
        {
            while (Vocabulary.ContinuesSymbol(RuneAt(offset))
                && !(At(offset) == '\'' && (rune.IsAscii || At(offset + 2) == '\'')))
            {
                offset += RuneAt(offset).Utf16SequenceLength;
            }

            text = Spelling(new Span(start, offset));
        }

        return new Token(Vocabulary.KindOf(text), text, new Span(start, offset)) { Key = text };
    }

    private int OperatorEnd(int start)
    {
        var offset = start + 1;
        while (Vocabulary.IsOperatorCharacter(At(offset))
            && code.AsSpan(offset, end - offset) is not (['-' or '/', '-', ..] or ['<', ';', '>', ..])
            && code.AsSpan(offset, end - offset) is not ['<' or '*', '.', '.', '.', ..]
            && !(code[offset] is '?' or '$' && Vocabulary.StartsName(RuneAt(offset + 1)) && code[offset - 1] != '$')
            && code.AsSpan(offset, end - offset) is not ['$', '(' or '[', ..])
        {
            offset++;
        }

        return offset;
    }

    /// <summary>Reads the token that was meant, and reports the character.</summary>
    private Token LookAlike(int start)
    {
        var intended = code.ToCharArray(start, Math.Min(Lookahead, end - start));
        for (var index = 0; index < intended.Length; index++)
        {
            intended[index] = Vocabulary.Intended(intended[index]);
        }

        var meant = new TokenScanner(new string(intended), intended.Length).Scan(0);
        var span = meant.Span.Shift(start);
        var error = LookAlikeError(code[start], span, new string(intended, 0, span.Length));
        return new Token(meant.Kind, meant.Text, span) { Key = meant.Key, Error = error };
    }

    public static SyntaxError LookAlikeError(char character, Span span, string replacement) =>
        new(
            span,
            "syntax",
            $"'{character}' (U+{(int)character:X4}) only looks like '{Vocabulary.Intended(character)}': replace it",
            replacement);

    private Token Quoted(QuotedText quoted, TokenKind kind)
    {
        Horizon = Math.Max(Horizon, quoted.Horizon + Lookahead);
        return new Token(kind, quoted.Content, quoted.Span) { Error = quoted.Error };
    }

    private Token Plain(TokenKind kind, int start, int tokenEnd)
    {
        var text = Spelling(new Span(start, tokenEnd));
        return new Token(kind, text, new Span(start, tokenEnd)) { Key = text };
    }

    private static Token Unknown(Span span, string message) =>
        new(TokenKind.Unknown, "", span) { Error = new(span, "syntax", message) };

    private int NameEnd(int offset)
    {
        while (true)
        {
            if (char.IsAsciiLetterOrDigit(At(offset)))
            {
                offset++;
            }
            else if (RuneAt(offset) is var rune && Vocabulary.ContinuesName(rune))
            {
                offset += rune.Utf16SequenceLength;
            }
            else
            {
                return offset;
            }
        }
    }

    /// <summary>One string for all tokens that are written alike.</summary>
    private string Spelling(Span span)
    {
        var written = code.AsSpan(span.Start, span.Length);
        if (!spellings.TryGetValue(written, out var text))
        {
            var key = written.ToString();
            spellings.Dictionary[key] = text = Vocabulary.UsualSpelling(Normalization.Compose(key));
        }

        return text;
    }

    /// <summary>A dot that starts a line may be a bullet, so a tactic's word after it keeps its key.</summary>
    private bool FollowsBullet(int offset, string word) =>
        code.AsSpan(0, offset - 1).TrimEnd(' ') is [.., '\n'] && !Vocabulary.IsReserved(word) && !CommandGrammar.IsFirstWord(word);

    private bool FollowsDot(int offset) => offset > 0 && code[offset - 1] == '.' && (offset == 1 || code[offset - 2] != '.');

    private char At(int offset) => offset < end ? code[offset] : '\0';

    private Rune RuneAt(int offset) =>
        offset < end && Rune.TryGetRuneAt(code, offset, out var rune) && offset + rune.Utf16SequenceLength <= end
        ? rune
        : Rune.ReplacementChar;
}
