namespace TinyLean.Meta.Printing;

/// <summary>A printed term, with what its neighbours need to know to decide on parentheses.</summary>
/// <param name="Precedence">The highest precedence at which the parser would read it whole.</param>
/// <param name="OpenEnd">The lowest precedence of a following operator that its last part would swallow.</param>
internal readonly record struct Phrase(Format Format, int Precedence = Phrase.Maximum, int OpenEnd = Phrase.Closed)
{
    public const int Maximum = 1024;
    public const int Argument = 1023;
    public const int Application = 1022;
    public const int Arrow = 25;
    public const int Closed = int.MaxValue;

    public static Phrase Elided { get; } = new("⋯");

    /// <summary>The phrase where it needs a precedence, and where an operator of another may follow it.</summary>
    public Phrase At(int precedence, int followedBy = -1) =>
        Precedence < precedence || OpenEnd <= followedBy ? new(Format.Join("(", Format, ")")) : this;

    /// <summary>A form such as <c>∀</c> or <c>if</c>, which reaches as far to the right as it can.</summary>
    public static Phrase Open(Format layout, int precedence = Application) => new(layout, precedence, 0);

    public static Phrase Brackets(string open, IEnumerable<Phrase> items, string close) =>
        new(Format.List(open, [.. items.Select(item => item.Format)], close));

    /// <summary>A structure literal, whose items come from <see cref="Assignment"/>.</summary>
    public static Phrase Braces(IReadOnlyList<Phrase> items) => items.Count == 0 ? new("{ }") : Brackets("{ ", items, " }");

    public static Phrase Assignment(string name, Phrase value) => new(Format.Fill($"{name} :=", value.Format));

    public static Phrase Infix(Phrase left, string spelling, Phrase right, int precedence, Fixity fixity)
    {
        var rightPrecedence = fixity is Fixity.InfixRight ? precedence : precedence + 1;
        left = left.At(fixity is Fixity.InfixLeft ? precedence : precedence + 1, precedence);
        right = right.At(rightPrecedence);
        var layout = spelling.EndsWith(' ')
            ? Format.Fill(Format.Join(left.Format, spelling.TrimEnd()), right.Format)
            : Format.Join(left.Format, spelling, right.Format);
        return new(layout, precedence, Math.Min(rightPrecedence, right.OpenEnd));
    }

    public static Phrase Prefix(string spelling, Phrase operand, int precedence)
    {
        operand = operand.At(precedence);

        // Two minus signs in a row would start a comment, and a word would run into its operand.
        var needsSpace = char.IsLetterOrDigit(spelling[^1]) || (spelling[^1] == '-' && operand.Format.Render().StartsWith('-'));
        var layout = Format.Join(spelling.TrimStart(), needsSpace ? " " : "", operand.Format);
        return new(layout, precedence, precedence >= Maximum ? operand.OpenEnd : Math.Min(precedence, operand.OpenEnd));
    }

    /// <summary><c>↑x</c> may stand as an argument, but a field after it would be read as a field of <c>x</c>.</summary>
    public static Phrase Coerced(Phrase operand) => Prefix("↑", operand, Maximum) with { Precedence = Argument };

    public Phrase Postfix(string spelling, int precedence = Maximum) =>
        new(Format.Join(At(precedence, precedence).Format, spelling.TrimEnd()), precedence);

    public Phrase Apply(IReadOnlyList<Phrase> arguments)
    {
        if (arguments.Count == 0)
        {
            return this;
        }

        var last = arguments[^1].At(Argument);
        var earlier = arguments.SkipLast(1).Select(argument => argument.At(Argument, Maximum).Format);
        return new(Format.Fill([At(Maximum, Maximum).Format, .. earlier, last.Format]), Application, last.OpenEnd);
    }
}
