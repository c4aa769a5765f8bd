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
    private const string MetaInterface = "an elaborator, which needs Lean's Meta interface,";

    public static Parser<Token, SyntaxCommand> DeclareCategory =>
        RequiredName(Category.None).Before(Options).Select(name => new SyntaxCommand([new(name.Text, 0, [])], []) { NameSpan = name.Span });

    /// <summary><c>syntax name := items</c> is a category with one rule.</summary>
    public static Parser<Token, SyntaxCommand> Syntax => Declaring(Choice(
        When(Blocks.NameThen(":="), Map(
            (name, items) => new SyntaxCommand([new(name.Text, SyntaxRule.Maximum, items)], []), Name(Category.None).Before(Literal(":=")), Items)),
        Header.Select(rule => new SyntaxCommand([rule], []))));

    public static Parser<Token, SyntaxCommand> Macro => WithOwnRule(TermGrammar.RequiredTerm);

    public static Parser<Token, SyntaxCommand> MacroRules => Alternatives(TermGrammar.RequiredTerm);

    /// <summary><c>elab</c>, of which only the syntax is kept.</summary>
    public static Parser<Token, SyntaxCommand> Elaborator => WithOwnRule(Refused);

    /// <summary><c>elab_rules</c>, of which only the patterns are kept.</summary>
    public static Parser<Token, SyntaxCommand> ElaboratorRules => Alternatives(Refused);

    public static Parser<Token, SyntaxCommand> Notation => Declaring(Custom(ParseNotation));

    public static Parser<Token, Command> Operator(Fixity fixity) => Map(
        Command (precedence, symbol, meaning) => precedence.IsMissing || symbol is not StringLiteral text
            ? new ErrorCommand()
            : new OperatorCommand(Modifiers.None, fixity, ValueOf(precedence, 0), text, meaning),
        Required(Literal(":").Then(Required(Level, MissingWord)), MissingWord),
        Options.Then(Required(AtomGrammar.Text(TokenKind.String), TermGrammar.Missing)),
        TermGrammar.After("=>"));

    /// <summary>A definition that an attribute makes an elaborator. Of the syntax that it is for, nothing more will be reported.</summary>
    public static Command? ByAttribute(Modifiers modifiers, ParseContext context, ref ParseState<Token> state)
    {
        if (Array.Find(modifiers.Attributes, IsForElaborator) is not { } attribute)
        {
            return null;
        }

        context.Mistakes.ReportUnsupported(attribute.Name.Span, MetaInterface);
        context.SkipUntil(context.After(context.Current), ref state);
        context.SkipDeclaration(ref state);
        return new SyntaxCommand([], [.. attribute.Arguments.Select(rule => new MacroRule(rule.Value, null) { Span = rule.Span })]);
    }

    private static Parser<Token, Argument[]> Options => Many(ApplicationRule.Named);

    private static Parser<Token, SyntaxRule> Header => Map(
        (precedence, options, items, category) => RuleOf(BuiltinItems.Canonical(category.Text), precedence, items) with { Name = NameIn(options) },
        Precedence,
        Options,
        Items,
        Expect(":").Then(Custom(ExtensibleCategory)));

    private static Parser<Token, SyntaxRule> NotationHeader => field ??= Map(
        (precedence, options, items) => RuleOf(BuiltinItems.Term, precedence, items) with { Name = NameIn(options) },
        Precedence,
        Options,
        NotationItems.Before(Expect("=>")));

    private static Parser<Token, Expression> Refused => Custom((context, ref state) =>
    {
        context.Mistakes.ReportUnsupported(context.SpanOf(context.Current), MetaInterface);
        while (!context.Interrupts(context.Current) && context.Sees(context.Current))
        {
            context.SkipUntil(context.Beyond(context.Current), ref state);
        }

        return TermGrammar.Missing(context.Gap);
    });

    private static Parser<Token, SyntaxCommand> WithOwnRule(Parser<Token, Expression> expansion) => Declaring(Map(
        (rule, body) => new SyntaxCommand([rule], [new(null, body) { Span = body.Span }]), Header.Before(Expect("=>")), expansion));

    private static Parser<Token, SyntaxCommand> Alternatives(Parser<Token, Expression> expansion) => Options
        .Then(Optional(Literal(":", isQuiet: true).Then(RequiredName(Category.None))))
        .Then(Optional(Literal("<=", isQuiet: true).Then(RequiredName(Category.None))))
        .Then(Required(MatchGrammar.Equations(expansion), TermGrammar.Missing))
        .Select(arms => new SyntaxCommand([],
        [
            .. from arm in (arms as Equations)?.Arms ?? []
               from row in arm.Rows
               select new MacroRule(row[0], arm.Body) { Span = arm.Span },
        ]));

    /// <summary>Notes where a rule's variables and its first token are written, which the rule itself must not depend on.</summary>
    private static Parser<Token, SyntaxCommand> Declaring(Parser<Token, SyntaxCommand> parser) => Custom((context, ref state) =>
    {
        var keyword = context.Previous;
        var command = parser.Run(ref state)!;
        var header = new List<Token>();
        for (var token = context.After(keyword); token.Index < context.Current.Index && token.Key != "=>"; token = context.After(token))
        {
            header.Add(token);
        }

        var variables = command.Rules[0].AllItems.Select(item => item.Variable).ToHashSet();
        return command with
        {
            NameSpan = context.SpanOf(header.Find(token => token.Kind is TokenKind.String) ?? keyword),
            Variables = [.. header.Where(token => token.Kind is TokenKind.Name && variables.Remove(token.Text)).Select(context.VariableOf)],
        };
    });

    private static bool IsForElaborator(AttributeSyntax attribute) =>
        attribute.Name.Text is "term_elab" or "tactic" or "command_elab" or "delab" or "app_delab" or "category_parenthesizer";

    private static string? NameIn(Argument[] options) =>
        (Array.Find(options, option => option.Name!.Text == "name")?.Value as Identifier)?.Name.Segments[^1].Text;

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
        else if (!BuiltinItems.IsExtensible(BuiltinItems.Canonical(name.Text)) && !context.Table.HasCategory(name.Text))
        {
            context.Mistakes.ReportUnsupported(name.Span, $"'{name.Text}', which is no category that has been declared,");
        }

        return name ?? MissingWord;
    }

    private static SyntaxCommand ParseNotation(ParseContext context, ref ParseState<Token> state)
    {
        var rule = NotationHeader.Run(ref state)!;
        var start = context.Current;
        var meaning = TermGrammar.RequiredTerm.Run(ref state)!;
        var expansion = start == context.Current
            ? meaning
            : new TemplateReader(context).Notation(start, [.. rule.Items.Select(item => item.Variable).OfType<string>()]) with { Span = meaning.Span };
        return new([rule], [new(null, expansion) { Span = meaning.Span }]) { Meaning = meaning };
    }
}
