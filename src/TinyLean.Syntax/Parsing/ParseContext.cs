using Pidgin;
using Pidgin.Configuration;

namespace TinyLean.Syntax.Parsing;

/// <summary>The state of the parse of one declaration, which Pidgin carries as its configuration.</summary>
internal sealed class ParseContext : DefaultConfiguration<Token>
{
    /// <summary>How many tokens a look along a line may pass, which keeps a huge line from costing quadratic time.</summary>
    public const int LongestLook = 256;

    private readonly TokenBuffer tokens;
    private HashSet<string>? names;
    private int namesSeen;

    public ParseContext(TokenBuffer tokens, string code, SyntaxTable table)
    {
        (this.tokens, Code, Table) = (tokens, code, table);
        Current = Previous = tokens[0];
        Origin = Current.DocumentedStart;
        Margin = Current.Indent;
        Layout = new Layout(Margin) { Start = Current };
    }

    public string Code { get; }

    /// <summary>The offset in the file that spans count from.</summary>
    public int Origin { get; }

    public SyntaxTable Table { get; }

    public RuleParser Rules => field ??= new(this);

    /// <summary>Where a quotation is being filled in. What it brings itself is placed there, and its names take up no room.</summary>
    public ExpansionSite? Site { get; init; }

    public Token Current { get; set; }

    public Token Previous { get; set; }

    /// <summary>The indentation of the command being parsed.</summary>
    public int Margin { get; set; }

    public Layout Layout { get; set; }

    public int Depth { get; set; }

    public Mistakes Mistakes { get; set; } = new();

    public ExpectedSet Expected { get; } = new();

    public bool IsVisible => Sees(Current);

    /// <summary>The empty span at the end of the last token taken, where whatever is missing belongs.</summary>
    public Span Gap => Site is null ? new(Math.Max(Current.PreviousEnd - Origin, 0), Math.Max(Current.PreviousEnd - Origin, 0))
        : Previous.Written is { Span.End: var end } ? new(end, end)
        : Site.Span;

    /// <summary>Whether the layout lets a token go on with what is being parsed.</summary>
    public bool Sees(Token token) =>
        !token.StartsLine || token == Layout.Start
        || (token.Column > Layout.Indent && !token.FollowsFence && Layout.BeginsItem?.Invoke(this, token) != true);

    /// <summary>Lets the current token stand in any column.</summary>
    public void Admit() => Layout = Layout with { Start = Current };

    public Token Peek(int distance) => tokens[Current.Index + distance];

    public Token After(Token token) => tokens[token.Index + 1];

    public Token? CloserOf(Token opener) => tokens.CloserOf(opener);

    /// <summary>The next token, or for an opening bracket the one after its partner.</summary>
    public Token Beyond(Token token) => After(Vocabulary.CloserOf(token.Key) is null ? token : CloserOf(token) ?? token);

    /// <summary>Whether a token comes later on the same line, outside brackets.</summary>
    public bool LineHas(Token from, string key)
    {
        var token = Beyond(from);
        for (var count = 0; count < LongestLook && token is { StartsLine: false, IsLast: false } && token.Key != key; count++)
        {
            token = Beyond(token);
        }

        return token.Key == key && !token.StartsLine;
    }

    /// <summary>Whether a keyword is a name here, since the user has bound it earlier in this declaration or above it.</summary>
    public bool IsBoundByUser(Token word)
    {
        for (; namesSeen < Current.Index; namesSeen++)
        {
            if (tokens[namesSeen] is { Kind: TokenKind.Name, IsUsedAsKeyword: false } name && Vocabulary.YieldsToName(name.Key))
            {
                (names ??= []).Add(name.Key);
            }
        }

        return names?.Contains(word.Key) == true || Table.BoundWords.Contains(word.Key);
    }

    public Span SpanOf(Token token) => Site is null ? token.Span.Shift(-Origin) : (token.Written ?? token.Embedded)?.Span ?? Site.Span;

    public Span SpanFrom(Token start) =>
        start == Current ? Gap
        : Site is null ? new Span(start.Span.Start - Origin, Current.PreviousEnd - Origin)
        : start.Written is { } first && Previous.Written is { } last ? first.Span.Cover(last.Span)
        : Site.Span;

    public Word WordOf(Token token) => new(token.Text) { Span = IsOwn(token) && token.Kind is not TokenKind.Keyword ? new(Site!.Span.Start, Site.Span.Start) : SpanOf(token) };

    /// <summary>A word that binds or uses a variable. Hygiene marks it, if it is a quotation's own.</summary>
    public Word VariableOf(Token token) => IsOwn(token) ? WordOf(token) with { Text = Site!.Mark(token.Text) } : token.Written ?? WordOf(token);

    /// <summary>Takes the current token as part of the tree, and reports any mistake inside it.</summary>
    public Token Take(ref ParseState<Token> state)
    {
        if (Current.Error is { } error)
        {
            Mistakes.Report(error with { Span = error.Span.Shift(-Origin) });
        }

        Pass(ref state);
        return Previous;
    }

    /// <summary>Moves past the current token.</summary>
    public void Pass(ref ParseState<Token> state)
    {
        if (Current.StartsLine)
        {
            Mistakes.LeaveLine();
        }

        state.Advance();
        Previous = Current;
        Current = state.Current;
        Expected.Clear();
    }

    /// <summary>Notes something that would have been accepted here, had it been in a column that the layout allows.</summary>
    public void Miss(Expected expected, bool isVisible = true)
    {
        if (Current.Kind != TokenKind.Cursor)
        {
            Expected.Add(expected);
        }
        else if (isVisible)
        {
            Expected.Offer(expected, Layout.InPattern);
        }
    }

    /// <summary>Whether the quotation that is being filled in has brought the token itself.</summary>
    private bool IsOwn(Token token) => Site is not null && token is { Embedded: null, Written: null };
}
