using Pidgin;

namespace TinyLean.Syntax.Parsing;

/// <summary>The combinators that the grammar uses beside Pidgin's own for sequences.</summary>
internal static class Combinators
{
    /// <summary>The token just taken. It cannot fail.</summary>
    public static Parser<Token, Token> Previous { get; } = Custom((context, ref _) => context.Previous);

    public static Parser<Token, T> Custom<T>(Step<T> step)
        where T : class => new StepRule<T>(step);

    public static Parser<Token, T> Deferred<T>(Func<Parser<Token, T>> build) => new DeferredRule<T>(build);

    /// <summary>A keyword or symbol. A quiet one is offered by completion, but left out of messages.</summary>
    public static Parser<Token, Token> Literal(string key, bool isQuiet = false)
    {
        GrammarIndex.AddLiteral(key);
        var expected = new Expected([key], Label: isQuiet ? "" : null);
        var isJoiner = Vocabulary.IsJoiner(key);
        return Custom((context, ref state) =>
        {
            if (context.Current.Key == key && (isJoiner || context.IsVisible))
            {
                context.Current.IsUsedAsKeyword = true;
                return context.Take(ref state);
            }

            context.Miss(expected, isJoiner || context.IsVisible);
            return null;
        });
    }

    /// <summary>Any token that passes a test.</summary>
    public static Parser<Token, Token> Satisfying(TokenTest test, Category category, string label)
    {
        var expected = new Expected([], category, label);
        return Custom((context, ref state) =>
        {
            var isVisible = context.IsVisible;
            if (isVisible && test(context, context.Current))
            {
                return context.Take(ref state);
            }

            context.Miss(expected, isVisible);
            return null;
        });
    }

    /// <summary>Tries a parser only if a look at the tokens ahead says so.</summary>
    public static Parser<Token, T> When<T>(TokenTest test, Parser<Token, T> parser)
        where T : class => Custom((context, ref state) => test(context, context.Current) ? parser.Run(ref state) : null);

    /// <summary>Names what a parser accepts, for messages. Completion still offers each of its tokens.</summary>
    public static Parser<Token, T> Called<T>(string label, Parser<Token, T> parser)
        where T : class
    {
        var summary = new Expected([], Label: label);
        return Custom((context, ref state) =>
        {
            var (start, earlier) = (context.Current, context.Expected.Count);
            var result = parser.Run(ref state);
            if (context.Current == start)
            {
                context.Expected.Summarize(earlier, summary);
            }

            return result;
        });
    }

    public static Parser<Token, T?> Optional<T>(Parser<Token, T> parser)
        where T : class => new OptionalRule<T>(parser);

    /// <summary>Takes nothing and gives null, for a part that one form of a production lacks.</summary>
    public static Parser<Token, T?> Absent<T>()
        where T : class => Optional(Choice<T>());

    public static Parser<Token, T> Choice<T>(params Parser<Token, T>[] parsers)
        where T : class => Custom((_, ref state) =>
        {
            foreach (var parser in parsers)
            {
                if (parser.Run(ref state) is { } result)
                {
                    return result;
                }
            }

            return null;
        });

    /// <summary>Zero or more. It cannot fail.</summary>
    public static Parser<Token, T[]> Many<T>(Parser<Token, T> item)
        where T : class => OrEmpty(AtLeastOne(item));

    public static Parser<Token, T[]> AtLeastOne<T>(Parser<Token, T> item)
        where T : class => Sequence(item, item);

    /// <summary>A first item, and as many later ones as there are.</summary>
    public static Parser<Token, T[]> Sequence<T>(Parser<Token, T> first, Parser<Token, T> later)
        where T : class => Custom<T[]>((_, ref state) =>
        {
            if (first.Run(ref state) is not { } head)
            {
                return null;
            }

            List<T>? items = null;
            while (later.Run(ref state) is { } item)
            {
                (items ??= [head]).Add(item);
            }

            return items is null ? [head] : [.. items];
        });

    /// <summary>One or more of an item that cannot fail, with a separator between them.</summary>
    public static Parser<Token, T[]> Separated<T>(Parser<Token, T> item, string separator)
        where T : class => Sequence(item, Literal(separator).Then(item));

    /// <summary>Zero or more items with commas between them, and perhaps one after. It cannot fail.</summary>
    public static Parser<Token, T[]> CommaList<T>(Parser<Token, T> item)
        where T : class => OrEmpty(Sequence(item, Literal(",").Then(item)));

    public static Parser<Token, T[]> OrEmpty<T>(Parser<Token, T[]> items) => Custom((_, ref state) => items.Run(ref state) ?? []);

    /// <summary>Gives a node the span of the tokens that its parser took.</summary>
    public static Parser<Token, T> Located<T>(Parser<Token, T> parser)
        where T : Node => Custom((context, ref state) =>
        {
            var start = context.Current;
            var errors = context.Mistakes.Errors.Count;
            if (parser.Run(ref state) is not { } node)
            {
                return null;
            }

            // A first part that is missing lies before the first token.
            var span = context.SpanFrom(start);
            var isWhole = !context.Mistakes.IsMuted && context.Mistakes.Errors.Count == errors;
            var first = isWhole ? null : node.Children().FirstOrDefault();
            return node with { Span = span.Cover(first?.Span ?? span) };
        });

    /// <summary>The same, where a term of any kind will do.</summary>
    public static Parser<Token, Expression> AsTerm<T>(Parser<Token, T> parser)
        where T : Expression => Located(parser.Select(Expression (node) => node));

    /// <summary>Parses in another layout.</summary>
    public static Parser<Token, T> Within<T>(Func<ParseContext, Layout> layout, Parser<Token, T> parser)
        where T : class => Custom((context, ref state) =>
        {
            var outer = context.Layout;
            context.Layout = layout(context);
            var result = parser.Run(ref state);
            context.Layout = outer;
            return result;
        });

    /// <summary>Parses the rest of an item that began with the previous token.</summary>
    public static Parser<Token, T> UnderKeyword<T>(Parser<Token, T> parser)
        where T : class => Within(context => context.Layout.Under(context.Previous), parser);

    /// <summary>Lets a parser's first token stand in any column.</summary>
    public static Parser<Token, T> Anywhere<T>(Parser<Token, T> parser)
        where T : class => Within(context => context.Layout with { Start = context.Current }, parser);
}
