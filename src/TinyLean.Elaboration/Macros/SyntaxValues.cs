using System.Globalization;
using System.Text;

namespace TinyLean.Elaboration.Macros;

/// <summary>
/// Turns trees into values of <c>Lean.Syntax</c> and back. A value that a program passes on is known by its identity, so the tree
/// comes back as it was, spans and all. Only names, literals, calls, quantifiers and repetitions can be built without a quotation.
/// </summary>
internal sealed class SyntaxValues(SyntaxForms forms)
{
    private const string RepetitionKind = "null";
    private const string CallKind = "Lean.Parser.Term.app";
    private const string QuantifierKind = "Lean.expandExplicitBinders";

    private readonly Dictionary<Node, Datum> values = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<object, Node> trees = new(ReferenceEqualityComparer.Instance);

    /// <summary>The constructors of <c>Lean.Syntax</c>, in order.</summary>
    private enum Form
    {
        Missing,
        Node,
        Atom,
        Name,
    }

    /// <summary>The call that is being expanded, to which all that has no place of its own belongs.</summary>
    public Span Site { get; set; } = new(0, 1);

    public static Datum NameOf(IEnumerable<string> words) =>
        words.Aggregate(default(Datum), (prefix, word) => Datum.Construct(1, prefix, Datum.Of(word)));

    public Datum ValueOf(Node tree)
    {
        Budget.GuardStack();
        if (!values.TryGetValue(tree, out var value))
        {
            values[tree] = value = Encode(forms.Normal(tree), tree.Span);
            trees[value.Reference!] = tree;
        }

        return value;
    }

    /// <exception cref="MacroException">The value is no syntax that TinyLean can read.</exception>
    public Node TreeOf(Datum value)
    {
        Budget.GuardStack();
        Budget.Spend();
        if (value.Reference is null)
        {
            throw new MacroException("this macro gives 'Syntax.missing'");
        }

        return trees.GetValueOrDefault(value.Reference) ?? Decode(value, SpanOf(value) ?? Site);
    }

    /// <summary>Where a value is written, if that is inside the call.</summary>
    public Span? SpanOf(Datum value) =>
        value.Reference is not null && value[0] is { Number: 1 } info && info[0].Index >= Site.Start && info[0].Index < info[1].Index && info[1].Index <= Site.End
            ? new Span(info[0].Index, info[1].Index)
            : null;

    private static Datum InfoOf(Span span) => Datum.Construct(1, new Datum(span.Start), new Datum(span.End));

    private static Datum Atom(Span span, string text) => Datum.Construct((int)Form.Atom, InfoOf(span), Datum.Of(text));

    private static Datum Branch(Span span, string kind, params IEnumerable<Datum> parts) =>
        Datum.Construct((int)Form.Node, InfoOf(span), NameOf(kind.Contains(' ') ? [kind] : kind.Split('.')), Datum.Of(PersistentArray.Of(parts)));

    private static string[] WordsOf(Datum name)
    {
        var words = new Stack<string>();
        for (; name.Number != 0; name = name[0])
        {
            words.Push(name.Number == 1 ? name[1].Text.ToString() : name[1].Integer.ToString(CultureInfo.InvariantCulture));
        }

        return [.. words];
    }

    private Datum Encode(Node normal, Span span) => normal switch
    {
        Identifier { IsExplicit: false, Levels: null, Name: var name } =>
            Datum.Construct((int)Form.Name, InfoOf(span), Datum.Of(name.Text), NameOf(name.Segments.Select(word => word.Text)), default),
        Word word => Atom(span, word.Text),
        OperatorSymbol symbol => Atom(span, symbol.Text),
        Numeral numeral => Branch(span, "num", Atom(span, numeral.Value.ToString(CultureInfo.InvariantCulture))),
        StringLiteral text => Branch(span, "str", Atom(span, $"\"{text.Value}\"")),
        CharacterLiteral character => Branch(span, "char", Atom(span, $"'{new Rune(character.CodePoint)}'")),
        NameLiteral literal => Branch(span, "Lean.Parser.Term.quotedName", ValueOf(SyntaxForms.NameOf(literal.Name))),
        Repetition repetition => Branch(span, RepetitionKind, repetition.Items.Select(ValueOf)),
        Call call => Branch(span, CallKind, ValueOf(call.Function), Branch(span, RepetitionKind, call.Arguments.Select(ValueOf))),
        UserSyntax syntax => Branch(span, syntax.Rule.Name ?? syntax.Rule.Kind, Interleaved(syntax.Rule.Items, new(syntax.Parts), span)),
        OperatorApplication { Operands: [var left, var right] } operation =>
            Branch(span, $"term_{operation.Symbol.Text}_", ValueOf(left), ValueOf(operation.Symbol), ValueOf(right)),
        _ => Branch(span, (normal as Tactic)?.Keyword.Text ?? normal.GetType().Name, normal.Subnodes().OfType<Node>().Select(ValueOf)),
    };

    private IEnumerable<Datum> Interleaved(SyntaxItem[] items, Queue<Node> parts, Span span) => items.SelectMany(item => item switch
    {
        SyntaxItem.Terminal token => [Atom(span, token.Text)],
        SyntaxItem.Concatenation inner => Interleaved(inner.Items, parts, span),
        { IsSpaceTest: true } => [],
        _ => [ValueOf(parts.Dequeue())],
    });

    private Node Decode(Datum value, Span span)
    {
        if ((Form)value.Number is Form.Atom)
        {
            return new Word(value[1].Text.ToString()) { Span = span };
        }

        if ((Form)value.Number is Form.Name)
        {
            // Like the names of a quotation, it takes up no room, so the editor does not take it for one that is written.
            var words = Array.ConvertAll(WordsOf(value[2]), word => new Word(word) { Span = span with { End = span.Start } });
            return words is [] || Array.Exists(words, word => word.IsMissing) ? throw new MacroException("this macro gives an empty name")
                : words is [{ Text: "_" }] ? new Placeholder { Span = span }
                : new Identifier(new([.. words]) { Span = span }) { Span = span };
        }

        var kind = string.Join('.', WordsOf(value[1]));
        Node[] parts = [.. value[2].Array.Items().Select(TreeOf)];
        Node tree = (kind, parts) switch
        {
            (RepetitionKind, _) => new Repetition(parts),
            ("num", [Word(var digits)]) when digits.Length > 0 && digits.All(char.IsAsciiDigit) => new Numeral(NumericLiterals.ValueOf(digits)),
            ("str", [Word { Text: ['"', .. var text, '"'] }]) => new StringLiteral(text),
            ("char", [Word { Text: ['\'', .. [_, ..] text, '\''] }]) => new CharacterLiteral(Rune.GetRuneAt(text, 0).Value),
            (CallKind, [Expression function, Repetition(var arguments)]) when Array.TrueForAll(arguments, argument => argument is Expression) =>
                SyntaxBuilder.Apply(span, function, arguments.Cast<Expression>()),
            (QuantifierKind, [Expression quantifier, TokenSequence binders, Expression body]) when Array.TrueForAll(binders.Parts, part => part is BinderGroup) =>
                binders.Parts.Cast<BinderGroup>().SelectMany(group => group.Names.Select(name => group with { Names = [name] })).Reverse()
                    .Aggregate(body, (inner, binder) => SyntaxBuilder.Apply(span, quantifier, SyntaxBuilder.Function([binder], inner))),
            _ => throw new MacroException($"this macro gives a node of kind '{kind}' that cannot be read: build it with a quotation"),
        };
        return tree with { Span = span };
    }
}
