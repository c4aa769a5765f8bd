using Pidgin;
using static Pidgin.Parser;
using static TinyLean.Syntax.Grammar.NameGrammar;
using static TinyLean.Syntax.Grammar.SyntaxItemGrammar;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Grammar;

/// <summary>The commands that extend the grammar. Each parser is for what follows the keyword.</summary>
internal static class MacroGrammar
{
    private static readonly Parser<Token, Quotation> Quoted = Custom(ParseQuotation);

    public static Parser<Token, SyntaxCommand> DeclareCategory =>
        RequiredName(Category.NewName).Before(Options).Select(name => new SyntaxCommand([new(name.Text, 0, [])], []));

    /// <summary><c>syntax name := items</c> is a category with one rule.</summary>
    public static Parser<Token, SyntaxCommand> Syntax => Choice(
        When(Blocks.NameThen(":="), Map(
            (name, items) => new SyntaxCommand([new(name.Text, SyntaxRule.Maximum, items)], []), NewName.Before(Literal(":=")), Items)),
        Header.Select(rules => new SyntaxCommand(rules, [])));

    /// <summary><c>macro</c>, or <c>elab</c>, of which only the syntax is kept.</summary>
    public static Parser<Token, SyntaxCommand> Macro => Map(
        (rules, expansion) => new SyntaxCommand(rules, [new(null, expansion) { Span = expansion?.Span ?? default }]),
        Header.Before(Expect("=>")),
        Expansion);

    /// <summary><c>macro_rules</c>, or <c>elab_rules</c>, of which only the patterns are kept.</summary>
    public static Parser<Token, SyntaxCommand> MacroRules => Options
        .Then(Optional(Literal(":", isQuiet: true).Then(RequiredName(Category.None))))
        .Then(Required(Blocks.Arms(Map(
            (pattern, expansion) => new MacroRule(pattern, expansion),
            Required(Quoted, new Quotation(null, "", 0)).Before(Expect("=>")),
            Expansion))))
        .Select(macros => new SyntaxCommand([], macros));

    public static Parser<Token, SyntaxCommand> Notation => Map(
        (precedence, items, body) => body with { Rules = [RuleOf(BuiltinItems.Term, precedence, items)] },
        Precedence.Before(Options),
        NotationItems.Before(Expect("=>")),
        Custom(NotationBody));

    public static Parser<Token, Command> Operator(Fixity fixity) => Map(
        Command (precedence, symbol, meaning) => precedence.IsMissing || symbol is not StringLiteral text
            ? new ErrorCommand()
            : new OperatorCommand(Modifiers.None, fixity, ValueOf(precedence, 0), text, meaning),
        Required(Literal(":").Then(Required(Level, MissingWord)), MissingWord),
        Options.Then(Required(AtomGrammar.Text(TokenKind.String), TermGrammar.Missing)),
        TermGrammar.After("=>"));

    private static Parser<Token, Argument[]> Options => Many(ApplicationRule.Named);

    /// <summary>A rule that has been given a name is also a category of its own, so that other rules can mention it.</summary>
    private static Parser<Token, SyntaxRule[]> Header => Map(
        SyntaxRule[] (precedence, options, items, category) =>
        [
            RuleOf(category.Text, precedence, items),
            .. options.Where(option => option.Name!.Text == "name").Select(option => option.Value).OfType<Identifier>()
                .Select(name => new SyntaxRule(name.Name.Text, SyntaxRule.Maximum, items)),
        ],
        Precedence,
        Options,
        Items,
        Expect(":").Then(Custom(ExtensibleCategory)));

    private static Parser<Token, Quotation?> Expansion => Optional(Custom(ParseExpansion));

    private static SyntaxRule RuleOf(string category, Word? precedence, SyntaxItem[] items)
    {
        var isOpen = items is [SyntaxItem.Nonterminal first, _, ..] && first.Name == category
            || items is [_, .., SyntaxItem.Nonterminal last] && last.Name == category;
        return new(category, ValueOf(precedence, isOpen ? SyntaxRule.Lead : SyntaxRule.Maximum), items);
    }

    private static Word ExtensibleCategory(ParseContext context, ref ParseState<Token> state)
    {
        var name = context.Current.Kind is TokenKind.Name && context.IsVisible ? context.WordOf(context.Take(ref state)) : null;
        if (name is null)
        {
            context.Miss(new([], Label: "a category"));
            context.ReportMissing();
        }
        else if (!BuiltinItems.IsExtensible(name.Text) && !context.Table.HasCategory(name.Text))
        {
            context.Mistakes.ReportUnsupported(name.Span, $"'{name.Text}', which is no category that has been declared,");
        }

        return name ?? MissingWord;
    }

    private static SyntaxCommand NotationBody(ParseContext context, ref ParseState<Token> state)
    {
        var start = context.Current;
        var meaning = TermGrammar.RequiredTerm.Run(ref state)!;
        var quotation = start == context.Current ? null : Quote(context, null, start) with { Span = meaning.Span };
        return new([], [new(null, quotation) { Span = meaning.Span }]) { Meaning = meaning };
    }

    private static Quotation? ParseExpansion(ParseContext context, ref ParseState<Token> state)
    {
        var start = context.Current;
        if (start.Key == "do" && context.Peek(1).Key == "`")
        {
            context.Take(ref state);
            context.Admit();
        }

        if (Quoted.Run(ref state) is { } quotation && (!context.IsVisible || context.Current.Key == "|" || context.StartsCommand(context.Current)))
        {
            return quotation;
        }

        context.Mistakes.ReportUnsupported(context.SpanOf(start), "a macro or elaborator that is a program, and not just a quotation,");
        while (!context.Interrupts(context.Current) && context.Sees(context.Current))
        {
            context.SkipUntil(context.Beyond(context.Current), ref state);
        }

        return null;
    }

    private static Quotation? ParseQuotation(ParseContext context, ref ParseState<Token> state)
    {
        var start = context.Current;
        var opener = context.Peek(start.Key == "`" && context.Peek(1).Key == "`" ? 2 : 1);
        if (start.Key != "`" || opener.Key != "(" || EndOfQuotation(context, opener) is not { } closer)
        {
            context.Miss(new([], Label: "a quotation"));
            return null;
        }

        var first = context.After(opener);
        var category = first.Kind is TokenKind.Name && context.After(first).Key == "|"
            && (BuiltinItems.Has(first.Text) || context.Table.HasCategory(first.Text)) ? first.Text : null;
        first = category is null ? first : context.After(context.After(first));
        while (context.Current != closer)
        {
            context.Pass(ref state);
        }

        var quotation = Quote(context, category, first);
        context.Take(ref state);
        return quotation with { Span = context.SpanFrom(start) };
    }

    /// <summary>A quotation may hold commands, so only one at the margin shows that it was never closed.</summary>
    private static Token? EndOfQuotation(ParseContext context, Token opener)
    {
        var depth = 0;
        for (var token = opener; !EndsCommand(token); token = context.After(token))
        {
            depth += token.Kind is TokenKind.Punctuation ? token.Text.Count('(') - token.Text.Count(')') : 0;
            if (depth == 0)
            {
                return token;
            }
        }

        return null;

        bool EndsCommand(Token token) => token.IsLast || (context.Interrupts(token) && token.Column <= context.Margin);
    }

    /// <summary>The text from a token up to the current one.</summary>
    private static Quotation Quote(ParseContext context, string? category, Token first) => new(
        category,
        new string(' ', Math.Max(first.Column, 0)) + context.Code[first.Span.Start..Math.Max(first.Span.Start, context.Current.PreviousEnd)],
        context.SpanOf(first).Start - first.Column);
}
