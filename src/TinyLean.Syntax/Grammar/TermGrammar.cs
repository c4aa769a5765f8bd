using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Parsing.Blocks;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>The ways in which the rest of the grammar asks for a term.</summary>
internal static class TermGrammar
{
    /// <summary>A term, if one starts here.</summary>
    public static readonly Parser<Token, Expression> Term =
        Nested(() => InAnyColumn(new OperatorChainRule(stopsAtArrows: false)));

    /// <summary>A term, or an error in its place.</summary>
    public static readonly Parser<Token, Expression> RequiredTerm = Required(Term, Missing);

    /// <summary>A type that a value or a proof will follow.</summary>
    public static readonly Parser<Token, Expression> Statement =
        Within(context => context.Layout with { InStatement = true }, RequiredTerm);

    /// <summary><c>: T</c> in a signature.</summary>
    public static readonly Parser<Token, Expression?> TypeAnnotation = Optional(Literal(":").Then(Statement));

    public static Expression Missing(Span span) => new ErrorExpression { Span = span };

    public static Parser<Token, T> AsPattern<T>(Parser<Token, T> parser)
        where T : class => Within(context => context.Layout with { InPattern = true }, parser);

    /// <summary>
    /// A term after a token that must come. Without the token, there is no telling where the term starts, so an error
    /// stands for it.
    /// </summary>
    public static Parser<Token, Expression> After(string key)
    {
        var separator = Expect(key);
        return Custom((context, ref state) =>
        {
            if (separator.Run(ref state) is not null)
            {
                return RequiredTerm.Run(ref state);
            }

            return Missing((context.IsVisible ? Term.Run(ref state) : null)?.Span ?? context.Gap);
        });
    }
}
