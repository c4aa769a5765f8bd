using System.Globalization;
using System.Numerics;
using System.Text;

namespace TinyLean.Elaboration.Macros;

/// <summary>Prints what an unexpander gives: users' syntax, and the everyday forms of terms.</summary>
/// <param name="printed">The trees that have been printed already.</param>
internal sealed class SyntaxPrinter(SyntaxForms forms, Dictionary<Node, Phrase> printed)
{
    private bool isComplete = true;

    /// <summary>Null if the tree holds a form that cannot be printed.</summary>
    public Phrase? Print(Node tree) => Lay(tree) is var phrase && isComplete ? phrase : null;

    private static bool IsWordy(char character) => char.IsLetterOrDigit(character) || character is '_' or '\'' or MacroScopes.Dagger;

    /// <summary>As in Lean, tokens have the spaces that they were declared with, and those that keep two words apart.</summary>
    private static string Join(IEnumerable<string> texts)
    {
        var line = new StringBuilder();
        foreach (var text in texts.Where(text => text.Length > 0))
        {
            var last = line.Length == 0 ? ' ' : line[^1];
            line.Append(IsWordy(last) && IsWordy(text[0]) ? " " : "").Append(last == ' ' ? text.TrimStart() : text);
        }

        return line.ToString().TrimEnd();
    }

    private Phrase Lay(Node tree)
    {
        Budget.GuardStack();
        Budget.Spend();
        return printed.TryGetValue(tree, out var known) || printed.TryGetValue(tree = forms.Normal(tree), out known) ? known : tree switch
        {
            UserSyntax syntax => Rule(syntax),
            Identifier { Levels: null } name => new((name.IsExplicit ? "@" : "") + name.Name.Text),
            DotIdentifier dot => new($".{dot.Name.Text}"),
            Word word => new(word.Text),
            Placeholder => new("_"),
            SortExpression(var keyword, null) => new(keyword.ToString()),
            Numeral numeral => new(numeral.Value.ToString(CultureInfo.InvariantCulture)),
            StringLiteral text => new(Quoting.String(text.Value.EnumerateRunes().Select(rune => (BigInteger)rune.Value))),
            CharacterLiteral character => new($"'{new Rune(character.CodePoint)}'"),
            NameLiteral literal => new($"`{literal.Name.Text}"),
            Call call => Lay(call.Function).Apply([.. call.Arguments.Select(Lay)]),
            FieldAccess access => Lay(access.Target).Postfix($".{access.Field.Text}"),
            Parenthesized(var inner) => Phrase.Brackets("(", [Lay(inner)], ")"),
            Ascription(var value, var type) => new($"({Text(value)} : {Text(type)})"),
            TupleExpression(var items) => Phrase.Brackets("(", items.Select(Lay), ")"),
            ListExpression(var items) => Phrase.Brackets("[", items.Select(Lay), "]"),
            ArrayExpression(var items, false) => Phrase.Brackets("#[", items.Select(Lay), "]"),
            CollectionLiteral(var items) => items is [] ? new("∅") : Phrase.Brackets("{", items.Select(Lay), "}"),
            AnonymousConstructor(var items) => Phrase.Brackets("⟨", items.Select(Lay), "⟩"),
            IndexExpression(var target, var index, IndexCheck.Proved, null) => Lay(target).Postfix($"[{Text(index)}]"),
            OperatorApplication application => Operator(application),
            IfExpression(null, var test, var yes, var no) => Phrase.Open($"if {Text(test)} then {Text(yes)} else {Text(no)}"),
            FunctionExpression function => Phrase.Open($"fun {Binders(function.Binders)} => {Text(function.Body)}"),
            Quantified(Quantifier.ForAll or Quantifier.Exists, var binders, var body) quantified =>
                Phrase.Open($"{(quantified.Quantifier is Quantifier.ForAll ? '∀' : '∃')} {Binders(binders)}, {Text(body)}"),
            BinderGroup(Bracket.Explicit, var names, var type, null) => new(type is null ? Binders(names) : $"({Binders(names)} : {Text(type)})"),
            _ => Unknown(),
        };
    }

    private string Text(Node tree) => Lay(tree).Format.Render();

    private string Binders(IEnumerable<Node> binders) => string.Join(' ', binders.Select(Text));

    private Phrase Unknown()
    {
        isComplete = false;
        return Phrase.Elided;
    }

    private Phrase Operator(OperatorApplication application)
    {
        var (spelling, fixity, precedence) = application.Meanings is [var meaning, ..]
            ? (meaning.Spelling, meaning.Fixity, meaning.Precedence)
            : application.Symbol.Text == "→" ? (" → ", Fixity.InfixRight, Phrase.Arrow) : (application.Symbol.Text, Fixity.Prefix, Phrase.Maximum);
        return (fixity, application.Operands) switch
        {
            (Fixity.Prefix, [var operand]) => Phrase.Prefix(spelling, Lay(operand), precedence),
            (Fixity.Postfix, [var operand]) => Lay(operand).Postfix(spelling, precedence),
            (not Fixity.Prefix, [var left, var right]) => Phrase.Infix(Lay(left), spelling, Lay(right), precedence, fixity),
            _ => Unknown(),
        };
    }

    private Phrase Rule(UserSyntax syntax)
    {
        var rule = syntax.Rule;
        var openEnd = rule.Items is [.., SyntaxItem.Nonterminal { Name: BuiltinItems.Term, Precedence: < Phrase.Argument } last] ? last.Precedence : Phrase.Closed;
        return new(Join(Items(rule.Items, new(syntax.Parts))), rule.Precedence, openEnd);
    }

    private IEnumerable<string> Items(IEnumerable<SyntaxItem> items, Queue<Node> parts) =>
        items.SelectMany(item => Item(item, parts).Prepend(item.IsSpaced ? " " : ""));

    private IEnumerable<string> Item(SyntaxItem item, Queue<Node> parts) => item switch
    {
        SyntaxItem.Terminal token => [token.Spelling],
        SyntaxItem.Concatenation inner => Items(inner.Items, parts),
        SyntaxItem.Nonterminal { Name: BuiltinItems.Space } => [" "],
        { IsSpaceTest: true } => [],
        _ => parts.TryDequeue(out var part) ? Part(item, part) : [],
    };

    /// <summary>Only terms are put in parentheses, since no other category is known to have any.</summary>
    private IEnumerable<string> Part(SyntaxItem item, Node part) => (item, part) switch
    {
        (SyntaxItem.Nonterminal { Name: BuiltinItems.Term } term, _) => [Lay(part).At(term.Precedence).Format.Render()],
        (SyntaxItem.Repeated repeated, Repetition(var elements)) => elements.SelectMany(IEnumerable<string> (element, index) =>
        [
            index == 0 ? "" : repeated.Separator?.Spelling ?? " ",
            .. Items([repeated.Item], new(repeated.Item.Parts.Count() != 1 && element is Repetition group ? group.Items : [element])),
        ]),
        (SyntaxItem.Alternation choice, Word word) =>
            [choice.Choices.OfType<SyntaxItem.Terminal>().FirstOrDefault(token => token.Key == word.Text)?.Spelling ?? word.Text],
        _ => [Text(part)],
    };
}
