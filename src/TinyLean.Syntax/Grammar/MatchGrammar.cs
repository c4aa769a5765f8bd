using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Grammar.NameGrammar;
using static TinyLean.Syntax.Grammar.TermGrammar;
using static TinyLean.Syntax.Parsing.Blocks;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>Matches and equations. Their bodies are terms, or in a tactic, blocks.</summary>
internal static class MatchGrammar
{
    /// <summary>The equations of a local definition or a field, as opposed to the next arm of an enclosing match.</summary>
    public static Parser<Token, Expression> OwnEquations => When(
        (context, token) => context.Layout.Arm is not { } arm || token.Column > arm.Column, Equations(RequiredTerm));

    public static Parser<Token, Discriminant> Discriminant =>
        Located(Map((name, value) => new Discriminant(name, value), Hypothesis, RequiredTerm));

    /// <summary>What follows <c>nomatch</c>. In <c>(nomatch h : T)</c>, the colon starts the type of the whole.</summary>
    public static Parser<Token, Expression> NoMatch => Sequence(Refuted, When(MayBeRefuted, Literal(",")).Then(Refuted))
        .Select(Expression (discriminants) => new MatchExpression(discriminants, null, []));

    private static Parser<Token, Discriminant> Refuted => Choice(
        When((context, _) => context.Layout.InBrackets, Located(RequiredTerm.Select(value => new Discriminant(null, value)))),
        Discriminant);

    /// <summary>In <c>⟨fun h => nomatch h, fun h => nomatch h⟩</c>, what follows the comma is a function, and so no discriminant.</summary>
    private static bool MayBeRefuted(ParseContext context, Token comma) =>
        context.Peek(context.Peek(1).Key == "(" ? 2 : 1).Key is not ("fun" or "nofun" or "nomatch");

    /// <summary>What follows <c>match</c>.</summary>
    public static Parser<Token, Expression> Match(Parser<Token, Expression> body) => Map(
        (motive, discriminants, arms) => new MatchExpression(discriminants, motive, arms, IsBroken: arms.Length == 0),
        Optional(DeclarationGrammar.Option("generalizing")).Then(Optional(DeclarationGrammar.Option("motive"))),
        Separated(Discriminant, ",").Before(Expect("with")),
        Required(Arms(Arm(body))))
        .IfLossy(match => match with { IsBroken = true })
        .Select(Expression (match) => match);

    public static Parser<Token, Expression> Equations(Parser<Token, Expression> body) =>
        AsTerm(Arms(Arm(body)).Select(arms => new Equations(arms)).IfLossy(equations => equations with { IsBroken = true }));

    /// <summary>An arm whose patterns may have been lost is dropped, since its body would lack their variables.</summary>
    private static Parser<Token, Arm> Arm(Parser<Token, Expression> body)
    {
        var rows = Sequence(Row, When(IsAlternative, Literal("|", isQuiet: true)).Then(Row));
        var arrow = Expect("=>");
        return Custom((context, ref state) =>
        {
            var losses = context.Mistakes.Losses;
            var patterns = rows.Run(ref state)!;
            arrow.Run(ref state);
            var isWhole = context.Mistakes.Losses == losses;
            var value = body.Run(ref state)!;

            // Another arrow means that the body has run on into an arm that lacks its bar.
            return isWhole ? new Arm(patterns, context.Current.Key == "=>" ? Missing(value.Span) : value) : null;
        });
    }

    private static Parser<Token, Expression[]> Row => AsPattern(Separated(Custom(Pattern), ","));

    /// <summary>No pattern holds a function type, so its arrow was meant to be the arm's.</summary>
    private static Expression Pattern(ParseContext context, ref ParseState<Token> state)
    {
        var pattern = RequiredTerm.Run(ref state)!;
        if (pattern is OperatorChain chain && Array.Find(chain.Items, item => item is OperatorSymbol { Text: "→" }) is { } arrow)
        {
            context.Mistakes.Report(new SyntaxError(arrow.Span, "syntax", "expected '=>' after the pattern", Replacement: "=>"));
            context.Mistakes.Losses++;
        }

        return pattern;
    }

    public static bool IsAlternative(ParseContext context, Token bar) =>
        !bar.StartsLine || (!context.Mistakes.IsMuted && bar.Column >= context.Layout.Arm!.Indent);
}
