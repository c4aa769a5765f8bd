namespace TinyLean.Syntax.Notations;

internal enum HoleUse
{
    /// <summary>The tree itself. A literal that is taken apart and quoted again comes to the same.</summary>
    Tree,

    /// <summary>The text of a name, as a string literal.</summary>
    Text,

    Program,
}

/// <param name="Start">The first token, whose place in the layout is taken by what is filled in.</param>
internal abstract record TemplatePiece(Token Start)
{
    public sealed record Plain(Token Start) : TemplatePiece(Start);

    /// <summary><c>$x</c>, <c>$x:category</c> or <c>$(quote x.getId.toString)</c></summary>
    public sealed record Hole(Token Start, string Name, string? Category = null, HoleUse Use = HoleUse.Tree) : TemplatePiece(Start);

    /// <summary><c>$[…],*</c>, <c>$[…]?</c> or <c>$xs,*</c></summary>
    public sealed record Spliced(Token Start, TemplatePiece[] Pieces, Token? Separator) : TemplatePiece(Start);
}

/// <summary>Finds the antiquotations among the tokens of a quotation.</summary>
internal sealed class TemplateReader(Token[] tokens, IReadOnlyCollection<string> variables)
{
    private int position;

    public TemplatePiece[] Read()
    {
        var pieces = new List<TemplatePiece>();
        while (position < tokens.Length)
        {
            var token = tokens[position++];
            var isVariable = token.Kind is TokenKind.Name && variables.Contains(token.Text)
                && !(position > 1 && token.IsAdjacent && tokens[position - 2].Key == ".");
            pieces.Add(isVariable ? new TemplatePiece.Hole(token, token.Text)
                : token.Key == "$" && Touching() is { } next ? Antiquotation(token, next)
                : new TemplatePiece.Plain(token));
        }

        return [.. pieces];
    }

    private static TemplatePiece.Hole Computed(Token start, Token[] inside) =>
        string.Concat(inside.Select(token => token.Kind is TokenKind.Name ? $" {token.Text}" : "")).Trim().Split(' ') switch
        {
            [var name] => new(start, name),
            var words => words.SkipWhile(word => word is "Lean" or "Syntax").ToArray() switch
            {
                ["quote" or "mkStrLit", var name, "getId", "toString"] => new(start, name, Use: HoleUse.Text),
                ["quote" or "mkStrLit", "toString", var name, "getId"] => new(start, name, Use: HoleUse.Text),
                ["quote", var name, "getNat" or "getString"] => new(start, name),
                _ => new(start, "", Use: HoleUse.Program),
            },
        };

    private TemplatePiece Antiquotation(Token dollar, Token next)
    {
        if (next.Key == "[")
        {
            var pieces = new TemplateReader(InBrackets(), variables).Read();
            return Repetition(dollar, pieces, mayBeAny: true) ?? new TemplatePiece.Spliced(dollar, pieces, null);
        }

        if (next.Key != "(" && next.Kind is not TokenKind.Name)
        {
            return new TemplatePiece.Plain(dollar);
        }

        var hole = next.Key == "(" ? Computed(dollar, InBrackets()) : new(dollar, tokens[position++].Text);
        if (Touching()?.Key == ":" && Touching(1) is { Kind: TokenKind.Name } category)
        {
            (hole, position) = (hole with { Category = BuiltinItems.Canonical(category.Text) }, position + 2);
        }

        return Repetition(dollar, [hole], mayBeAny: false) ?? (TemplatePiece)hole;
    }

    /// <summary>The suffix of a splice: a star or a question mark, perhaps after a separator.</summary>
    private TemplatePiece.Spliced? Repetition(Token dollar, TemplatePiece[] pieces, bool mayBeAny)
    {
        var separator = Touching() is { } first && Touching(1)?.Key == "*" && (mayBeAny || first.Key is "," or ";") ? first : null;
        var mark = Touching(separator is null ? 0 : 1);
        if (mark?.Key is not ("*" or "?" or "]?") || (separator is null && !mayBeAny && Touching(1)?.Key == "$"))
        {
            return null;
        }

        position += separator is null ? 1 : 2;
        return new(dollar, pieces, separator);
    }

    private Token[] InBrackets()
    {
        var (start, depth) = (position, 0);
        do
        {
            var key = tokens[position++].Key;
            depth += Vocabulary.CloserOf(key) is not null ? 1 : Vocabulary.IsCloser(key) ? -1 : 0;
        }
        while (depth > 0 && position < tokens.Length);
        return tokens[(start + 1)..(depth > 0 ? position : position - 1)];
    }

    private Token? Touching(int distance = 0) => tokens.ElementAtOrDefault(position + distance) is { IsAdjacent: true } token ? token : null;
}
