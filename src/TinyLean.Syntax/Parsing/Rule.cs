using System.Diagnostics.CodeAnalysis;
using Pidgin;

namespace TinyLean.Syntax.Parsing;

/// <summary>The work of a rule: its result, or null if it does not start here.</summary>
internal delegate T? Step<out T>(ParseContext context, ref ParseState<Token> state)
    where T : class;

/// <summary>
/// The base of our own parsers. All keep one contract, that of resilient LL parsing: a parser fails only if it takes no
/// token, and once it has taken one it reports what is wrong and gives a result. So nothing ever backtracks, and in a
/// sequence every parser after the first must be one that cannot fail.
/// </summary>
internal abstract class Rule<T> : Parser<Token, T>
    where T : class
{
    public sealed override bool TryParse(
        ref ParseState<Token> state, ref PooledList<Expected<Token>> expecteds, [MaybeNullWhen(false)] out T result)
    {
        result = Parse((ParseContext)state.Configuration, ref state);
        return result is not null;
    }

    protected abstract T? Parse(ParseContext context, ref ParseState<Token> state);
}

internal sealed class StepRule<T>(Step<T> step) : Rule<T>
    where T : class
{
    protected override T? Parse(ParseContext context, ref ParseState<Token> state) => step(context, ref state);
}

internal sealed class OptionalRule<T>(Parser<Token, T> parser) : Parser<Token, T?>
    where T : class
{
    public override bool TryParse(ref ParseState<Token> state, ref PooledList<Expected<Token>> expecteds, out T? result)
    {
        result = parser.TryParse(ref state, ref expecteds, out var found) ? found : null;
        return true;
    }
}

/// <summary>
/// A rule that is built when first used. That lets rules refer to each other, and start-up pay only for those it needs.
/// </summary>
internal sealed class DeferredRule<T> : Parser<Token, T>
{
    private readonly Func<Parser<Token, T>> build;
    private Parser<Token, T>? built;

    public DeferredRule(Func<Parser<Token, T>> build)
    {
        this.build = build;
        GrammarIndex.AddRule(() => built ??= build());
    }

    public override bool TryParse(
        ref ParseState<Token> state, ref PooledList<Expected<Token>> expecteds, [MaybeNullWhen(false)] out T result) =>
        (built ??= build()).TryParse(ref state, ref expecteds, out result);
}

internal static class RuleExtensions
{
    /// <summary>Runs a parser from inside a rule. Pidgin's list of expectations is left unused for our own.</summary>
    public static T? Run<T>(this Parser<Token, T> parser, ref ParseState<Token> state)
        where T : class?
    {
        PooledList<Expected<Token>> unused = default;
        return parser.TryParse(ref state, ref unused, out var result) ? result : null;
    }
}
