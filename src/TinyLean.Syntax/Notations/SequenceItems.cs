using Pidgin;
using static TinyLean.Syntax.Grammar.TermGrammar;
using static TinyLean.Syntax.Parsing.Combinators;
using static TinyLean.Syntax.Parsing.Recovery;

namespace TinyLean.Syntax.Notations;

/// <summary>The built-in items that give a <see cref="TokenSequence"/>. Their parsers serve mainly to find where they end.</summary>
internal static class SequenceItems
{
    private static readonly Dictionary<string, Parser<Token, Node>> Parsers = new Dictionary<string, Func<Parser<Token, Node[]>>>
    {
        [BuiltinItems.FunctionBinder] = () => Choice(One(When((_, token) => token.Kind is TokenKind.Name, AtomGrammar.Leaf)), One(BinderGrammar.FunctionBinder)),
        ["bracketedBinder"] = () => One(BinderGrammar.InBrackets),
        ["explicitBinders"] = () => All(BinderGrammar.QuantifierBinders),
        ["declModifiers"] = () => ModifierGrammar.OfCommand.Select(Node[] (modifiers) => [.. modifiers.Attributes]),
        ["declSig"] = () => Signature(Optional(Required(Literal(":").Then(TermGrammar.Statement), Missing))),
        ["optDeclSig"] = () => Signature(TypeAnnotation),
        ["typeSpec"] = () => One(Literal(":").Then(TermGrammar.Statement)),
        ["declVal"] = () => One(Choice(Literal(":=").Then(RequiredTerm), MatchGrammar.Equations(RequiredTerm), RecordGrammar.Where)
            .Before(TerminationGrammar.Hints)),
        ["matchAlts"] = () => One(MatchGrammar.Equations(RequiredTerm)),
        ["matchAlt"] = () => Parser.Map(
            Node[] (patterns, body) => [.. patterns, body], Literal("|").Then(Separated(RequiredTerm, ",")), After("=>")),
        ["matchDiscr"] = () => One(When((_, token) => !Vocabulary.IsJoiner(token.Key), MatchGrammar.Discriminant)),
        ["rwRule"] = () => Rule,
        ["rwRuleSeq"] = () => Bracketed("[", CommaList(Rule)).Select(Node[] (rules) => [.. rules.SelectMany(parts => parts)]),
        ["optConfig"] = () => All(Many(Choice(
            Choice(Literal("+", isQuiet: true), Literal("-", isQuiet: true)).Then(NameGrammar.RequiredName(Category.OptionName)).Select(Node (name) => name),
            ApplicationRule.Named.Select(Node (option) => option)))),
        ["rcasesPat"] = () => Custom(Balanced),
        ["level"] = () => One(LevelGrammar.Atom),
    }.ToDictionary(item => item.Key, item => Recorded(item.Key, Deferred(item.Value)));

    private static Parser<Token, Node[]> Rule => Choice(
        Literal("*", isQuiet: true).Select(Node[] (_) => []),
        One(Literal("←", isQuiet: true).Then(RequiredTerm)),
        One(TermGrammar.Term));

    public static Parser<Token, Node>? ParserOf(string name) => Parsers.GetValueOrDefault(name);

    /// <summary>A piece that is just a term stays one, so that it can be used as one too.</summary>
    private static Parser<Token, Node> Recorded(string category, Parser<Token, Node[]> parser) => Custom<Node>((context, ref state) =>
    {
        var start = context.Current;
        if (parser.Run(ref state) is not { } parts)
        {
            return null;
        }

        if (parts is [Expression term] && BuiltinItems.Admits(category, term) && start.Key != "←")
        {
            return term;
        }

        var tokens = new List<Token>();
        for (var token = start; token != context.Current; token = context.After(token))
        {
            tokens.Add(token.ReadAs(context.VariableOf(token)));
        }

        return new TokenSequence(category, parts, [.. tokens], context.Table.For(tokens)) { Span = context.SpanFrom(start) };
    });

    /// <summary>A name, a dash, or anything in brackets.</summary>
    private static Node[]? Balanced(ParseContext context, ref ParseState<Token> state)
    {
        var start = context.Current;
        if (start.Key is "⟨" or "(" ? context.CloserOf(start) is null : start.Key != "-" && (start.Kind is not TokenKind.Name || context.IsStopWord(start)))
        {
            return null;
        }

        for (var end = context.Beyond(start); context.Current != end;)
        {
            context.Take(ref state);
        }

        return [];
    }

    private static Parser<Token, Node[]> Signature(Parser<Token, Expression?> type) => Parser.Map(
        Node[] (binders, result) => result is null ? [.. binders] : [.. binders, result], Many(BinderGrammar.Binder), type);

    private static Parser<Token, Node[]> One<T>(Parser<Token, T> parser) where T : Node => parser.Select(Node[] (node) => [node]);

    private static Parser<Token, Node[]> All<T>(Parser<Token, T[]> parser) where T : Node => parser.Select(Node[] (nodes) => [.. nodes]);
}
