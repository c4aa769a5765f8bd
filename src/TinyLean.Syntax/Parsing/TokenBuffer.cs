using Pidgin;

namespace TinyLean.Syntax.Parsing;

/// <summary>
/// The tokens from the start of a declaration on. Pidgin reads them as a stream; the grammar may look ahead in them, and
/// the buffer remembers how far, since an edit beyond that cannot change the declaration.
/// </summary>
internal sealed class TokenBuffer(Func<Token> next) : ITokenStream<Token>
{
    /// <summary>How many unclosed brackets a closer may pass over to reach its opener.</summary>
    private const int MostUnclosed = 8;

    private readonly List<Token> tokens = [];
    private readonly List<(Token Token, string Closer)> openers = [];
    private int streamed;
    private int matched;
    private int furthest;

    public int ChunkSizeHint => 16;

    public int Horizon => tokens[furthest].Horizon;

    /// <summary>The token at an index, or the last one for any index after it.</summary>
    public Token this[int index]
    {
        get
        {
            var token = Fetch(index);
            furthest = Math.Max(furthest, token.Index);
            return token;
        }
    }

    public int Read(Span<Token> buffer)
    {
        for (var index = 0; index < buffer.Length; index++)
        {
            buffer[index] = Fetch(streamed++);
        }

        return buffer.Length;
    }

    /// <summary>Forgets the tokens of a finished declaration.</summary>
    public void Drop(int count)
    {
        tokens.RemoveRange(0, count);
        (streamed, matched, furthest) = (0, 0, 0);
        for (var index = 0; index < tokens.Count; index++)
        {
            (tokens[index].Index, tokens[index].Partner) = (index, null);
        }
    }

    /// <summary>
    /// The bracket that closes an opener before the next command, if any. One pass matches all the brackets inside too, so
    /// looking past nested brackets stays linear.
    /// </summary>
    public Token? CloserOf(Token opener)
    {
        if (opener.Index >= matched)
        {
            openers.Clear();
            matched = opener.Index;
            do
            {
                Match(this[matched++]);
            }
            while (openers.Count > 0 && this[matched] is { IsLast: false } token
                && !(token.StartsLine && CommandGrammar.IsFirstWord(token)));
        }

        return opener.Partner;
    }

    /// <summary>A user's token may have brackets inside it, whose partners are ordinary ones.</summary>
    private void Match(Token token)
    {
        if (token.IsUserDefined)
        {
            foreach (var character in token.Text)
            {
                Match(token, character.ToString());
            }
        }
        else if (token.Kind == TokenKind.Punctuation)
        {
            Match(token, token.Key);
        }
    }

    private void Match(Token token, string key)
    {
        if (Vocabulary.CloserOf(key) is { } closer)
        {
            openers.Add((token, closer));
            return;
        }

        var lowest = Vocabulary.IsCloser(key) ? Math.Max(openers.Count - MostUnclosed, 0) : openers.Count;
        for (var depth = openers.Count - 1; depth >= lowest; depth--)
        {
            if (openers[depth].Closer == key)
            {
                (openers[depth].Token.Partner, token.Partner) = (token, openers[depth].Token);
                openers.RemoveRange(depth, openers.Count - depth);
                return;
            }
        }
    }

    private Token Fetch(int index)
    {
        while (index >= tokens.Count && tokens is not [.., { IsLast: true }])
        {
            var token = next();
            token.Index = tokens.Count;
            tokens.Add(token);
        }

        return tokens[Math.Min(index, tokens.Count - 1)];
    }
}
