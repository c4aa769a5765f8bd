using Pidgin;
using static TinyLean.Syntax.Parsing.Combinators;

namespace TinyLean.Syntax.Notations;

/// <summary>The parts of the built-in grammar that a user's rule can name.</summary>
internal static class BuiltinItems
{
    public const string Term = "term";
    public const string Tactic = "tactic";
    public const string Command = "command";

    /// <summary>Tests of the space before the next token, which parse nothing.</summary>
    public const string Space = "ws";
    public const string NoSpace = "noWs";

    private static readonly Dictionary<string, Parser<Token, Node>> Parsers = new()
    {
        [Tactic] = Widen(TacticGrammar.Tactic),
        [Command] = Widen(When((_, token) => CommandGrammar.IsFirstWord(token), CommandGrammar.Whole)),
        ["tacticSeq"] = Widen(TacticGrammar.Block),
        ["location"] = Custom<Node>((_, ref state) => TacticGrammar.Place.Run(ref state)),
        ["ident"] = Widen(When(
            (context, token) => token.Kind == TokenKind.Name && !context.Table.Reserves(token.Key),
            AsTerm(NameGrammar.Dotted(Category.Reference).Select(name => new Identifier(name))))),
        ["num"] = Leaf(TokenKind.Number),
        ["str"] = Leaf(TokenKind.String),
        ["char"] = Leaf(TokenKind.Character),
        ["scientific"] = Leaf(TokenKind.Float),
    };

    /// <summary>The categories that users can add rules to, beside their own.</summary>
    public static bool IsExtensible(string name) => name is Term or Tactic or Command;

    public static bool Has(string name) => name is Term or Space or NoSpace || Parsers.ContainsKey(name);

    public static Parser<Token, Node>? ParserOf(string name) => Parsers.GetValueOrDefault(name);

    /// <summary>Hints about printing and columns. The usual rule of layout stands in for the latter.</summary>
    public static bool IsHint(string name) => name
        is "ppSpace" or "ppLine" or "ppHardSpace" or "ppAllowUngrouped" or "ppHardLineUnlessUngrouped"
        or "colGt" or "colGe" or "colEq" or "lineEq" or "linebreak";

    /// <summary>The name under which an item is known here.</summary>
    public static string Canonical(string name) => name switch
    {
        "tacticSeqIndentGt" or "tacticSeq1Indented" => "tacticSeq",
        "binderIdent" or "rawIdent" => "ident",
        "simpLemma" or "rwRule" => Term,
        _ => name,
    };

    /// <summary>Whether a node that has been parsed already is one that the item could have given.</summary>
    public static bool Admits(string name, Node node) => node switch
    {
        Antiquotation(_, var category) => category is null || category == name || (name == Term && category is "ident" or "num" or "str" or "char"),
        UserSyntax user => user.Rule.Category == name,
        _ => (name, node) is (Term, Expression) or (Tactic or "tacticSeq", Tree.Tactic) or (Command, Tree.Command) or ("location", Location)
            or ("ident", Identifier) or ("num", Numeral) or ("str", StringLiteral) or ("char", CharacterLiteral)
            or ("scientific", ScientificLiteral),
    };

    private static Parser<Token, Node> Leaf(TokenKind kind) => Widen(When((_, token) => token.Kind == kind, AtomGrammar.Leaf));

    private static Parser<Token, Node> Widen<T>(Parser<Token, T> parser) where T : Node => parser.Select(Node (node) => node);
}
