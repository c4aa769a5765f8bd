using Pidgin;
using static TinyLean.Syntax.Parsing.Combinators;

namespace TinyLean.Syntax.Parsing;

/// <summary>Lists whose items are told apart by their columns. Recovery resumes at each item.</summary>
internal static class Blocks
{
    private static readonly Expected Bar = new(["|"]);

    /// <summary>Whether a token is in a place where a command starts. Words that TinyLean lacks do only at the margin.</summary>
    public static bool StartsCommand(this ParseContext context, Token token) =>
        CommandGrammar.IsFirstWord(token)
        && (token.Kind != TokenKind.Name || token.FollowsFence || (token.StartsLine && token.Column <= context.Margin));

    /// <summary>Lets a term that must come start in any column, unless what stands there is plainly something else.</summary>
    public static Parser<Token, T> InAnyColumn<T>(Parser<Token, T> parser)
        where T : class => Custom((context, ref state) =>
        {
            var (token, outer) = (context.Current, context.Layout);
            if (context.IsVisible || !context.MayStartOffside(token))
            {
                return parser.Run(ref state);
            }

            context.Layout = outer with { Start = token, Indent = Math.Min(outer.Indent, token.Column) };
            var result = parser.Run(ref state);
            context.Layout = outer;
            return result;
        });

    public static bool MayStartOffside(this ParseContext context, Token token) =>
        !context.StartsCommand(token) && context.Layout.BeginsItem?.Invoke(context, token) != true
        && !(context.Layout.Block is { } block && (token.Column == block.Column || token.Column <= block.Indent)
            && token.Key is not ("(" or "{") && token.Kind != TokenKind.Keyword && TacticGrammar.IsFirstWord(token));

    /// <summary>
    /// One or more items that each start with a bar; the parser is for what follows it, and an item for which it fails is
    /// dropped. As in Lean, a bar belongs to the innermost list whose first bar is not to its right.
    /// </summary>
    public static Parser<Token, T[]> Arms<T>(Parser<Token, T> arm)
        where T : Node => Custom<T[]>((context, ref state) =>
        {
            var outer = context.Layout;
            var arms = new List<T>();
            Token? first = null;
            while (AtBar(context, first))
            {
                context.Mistakes.Resume();
                var bar = context.Take(ref state);
                first ??= bar;
                context.Layout = (bar.StartsLine ? outer.Under(bar) : outer) with { Arm = bar, Block = null };
                if (arm.Run(ref state) is { } item)
                {
                    arms.Add(item with { Span = context.SpanFrom(bar) });
                }

                context.Layout = outer with { Arm = bar };
                context.SkipUnexpected(bar.StartsLine, ref state);
                context.Layout = outer;
            }

            return first is null ? null : [.. arms];
        });

    /// <summary>Zero or more fields, each on a line of its own or after a comma or semicolon. It cannot fail.</summary>
    public static Parser<Token, T[]> Fields<T>(Parser<Token, T> field, TokenTest? beginsField = null)
        where T : Node
    {
        var separator = Choice(Literal(",", isQuiet: true), Literal(";", isQuiet: true));
        return Custom<T[]>((context, ref state) =>
        {
            var outer = context.Layout;
            var fields = new List<T>();
            var first = context.Current;
            var isSeparated = true;
            while (AtField(context, first) && (isSeparated || context.Current.StartsLine || BetweenGroups(context)))
            {
                var (start, wasMuted) = (context.Current, context.Mistakes.IsMuted);
                context.Mistakes.Resume();
                context.Layout = outer.Under(start) with { BeginsItem = beginsField };
                if (field.Run(ref state) is { } item)
                {
                    fields.Add(
                        item with { Span = context.SpanFrom(start).Cover(item.Span.Length > 0 ? item.Span : context.Gap) });
                }
                else if (wasMuted)
                {
                    context.Mistakes.Mute();
                }

                if (context.Current.Key is not ("," or ";") && !(start != context.Current && BetweenGroups(context)))
                {
                    context.SkipUnexpected(start.StartsLine, ref state);
                }

                context.Layout = outer;
                if (context.Current == start)
                {
                    break;
                }

                isSeparated = separator.Run(ref state) is not null;
            }

            return [.. fields];
        });
    }

    /// <summary>A test for a line that starts with a name and the given token.</summary>
    public static TokenTest NameThen(string key) =>
        (context, token) => token.Kind == TokenKind.Name && context.After(token).Key == key;

    private static bool AtBar(ParseContext context, Token? first)
    {
        var (token, enclosing) = (context.Current, context.Layout.Arm);
        var fits = !token.StartsLine || enclosing is null
            || token.Column >= (first is null ? enclosing.Indent : Math.Min(first.Column, enclosing.Column + 1));
        if (fits && token.Key == "|")
        {
            return true;
        }

        context.Miss(Bar, fits);
        return false;
    }

    /// <summary>Fields may stand at the margin too, if all do and no blank line parts them from what they belong to.</summary>
    private static bool AtField(ParseContext context, Token first) =>
        context.IsVisible || (context.Current.Column == first.Column && BinderGrammar.IsUnindentedBinder(context, context.Current))
        || (context.Current is { Kind: TokenKind.Name, LineBreaks: 1 } token && token.Column == first.Column
            && context.MayStartOffside(token));

    private static bool BetweenGroups(ParseContext context) =>
        Vocabulary.IsCloser(context.Previous.Key) && Vocabulary.CloserOf(context.Current.Key) is not null;
}
