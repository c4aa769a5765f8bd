using Pidgin;
using static TinyLean.Syntax.Parsing.Combinators;

namespace TinyLean.Syntax.Notations;

/// <summary>The parts of the built-in grammar that a user's rule can name.</summary>
internal static class BuiltinItems
{
    public const string Term = "term";
    public const string Tactic = "tactic";
    public const string Command = "command";
    public const string Statement = "doElem";
    public const string Name = "ident";
    public const string FunctionBinder = "funBinder";
    public const string Interpolated = "interpolatedStr";

    /// <summary>Tests of the space before the next token, which parse nothing.</summary>
    public const string Space = "ws";
    public const string NoSpace = "noWs";

    private static readonly Dictionary<string, Parser<Token, Node>> Parsers = new()
    {
        [Tactic] = Tree(() => TacticGrammar.Tactic),
        [Command] = Tree(() => When((_, token) => CommandGrammar.IsFirstWord(token), CommandGrammar.Whole)),
        [Statement] = Tree(() => DoGrammar.AnyStatement),
        [Name] = Tree(() => Custom(Identifier)),
        ["tacticSeq"] = Tree(() => TacticGrammar.Block),
        ["doSeq"] = Tree(() => DoGrammar.Block.Select(block => new BlockStatement(block) { Span = block.Span })),
        ["location"] = Custom<Node>((_, ref state) => TacticGrammar.Place.Run(ref state)),
        ["num"] = Leaf(TokenKind.Number),
        ["str"] = Leaf(TokenKind.String),
        ["char"] = Leaf(TokenKind.Character),
        ["scientific"] = Leaf(TokenKind.Float),
        [Interpolated] = Tree(() => When((_, token) => token.Kind is TokenKind.Fragment, AsTerm(AtomGrammar.Interpolation(isFormat: false)))),
        ["name"] = Tree(() => When((context, token) => token.Key == "`" && context.Peek(1).Key != "(", AtomGrammar.Atom)),
        ["hole"] = Tree(() => When((_, token) => token.Key == "_", AtomGrammar.Atom)),
    };

    /// <summary>The categories that users can add rules to, beside their own.</summary>
    public static bool IsExtensible(string name) => name is Term or Tactic or Command or Statement;

    public static bool Has(string name) => name is Term or Space or NoSpace || ParserOf(name) is not null;

    public static Parser<Token, Node>? ParserOf(string name) => Parsers.GetValueOrDefault(name) ?? SequenceItems.ParserOf(name);

    /// <summary>Hints about printing and columns. The usual rule of layout stands in for the latter.</summary>
    public static bool IsHint(string name) => name
        is "ppSpace" or "ppLine" or "ppHardSpace" or "ppAllowUngrouped" or "ppHardLineUnlessUngrouped"
        or "colGt" or "colGe" or "colEq" or "lineEq" or "linebreak" or "docComment" or "attrKind";

    /// <summary>The name under which an item is known here.</summary>
    public static string Canonical(string name) => name switch
    {
        "tacticSeqIndentGt" or "tacticSeq1Indented" or "convSeq" => "tacticSeq",
        "conv" => Tactic,
        "binderIdent" or "rawIdent" or "declId" => Name,
        "doSeqItem" => Statement,
        "doSeqIndent" => "doSeq",
        "simpLemma" or "simpArg" or "simpStar" or "simpErase" => "rwRule",
        "simpArgs" => "rwRuleSeq",
        "rintroPat" or "rcasesPatMed" or "rcasesPatLo" => "rcasesPat",
        "elimTarget" or "casesTarget" => "matchDiscr",
        "explicitBinder" or "implicitBinder" or "instBinder" or "bracketedExplicitBinders" => "bracketedBinder",
        "matchAltExpr" => "matchAlt",
        "config" => "optConfig",
        "declValSimple" => "declVal",
        _ => name,
    };

    /// <summary>Whether a node that has been parsed already is one that the item could have given.</summary>
    public static bool Admits(string name, Node node) => node switch
    {
        Antiquotation(_, var category) => category is null || category == name || (name == Term && category is Name or "num" or "str" or "char" or "scientific" or "name" or Interpolated),
        Splice(var element, _) => name is Term or Tactic && Admits(name, element),
        UserSyntax { Rule: var rule } => rule.Category == name || rule.Name == name,
        TokenSequence sequence => sequence.Category == name,
        _ => (name, node) is (Term or "rwRule", Expression) or (Tactic or "tacticSeq", Syntax.Tree.Tactic) or (Command, Syntax.Tree.Command)
            or (Statement or "doSeq", DoStatement) or ("location", Location) or (Name or FunctionBinder, Syntax.Tree.Identifier)
            or ("num", Numeral) or ("str", StringLiteral) or ("char", CharacterLiteral) or ("scientific", ScientificLiteral)
            or (Interpolated, Interpolation) or ("name", NameLiteral) or ("hole" or FunctionBinder, Placeholder),
    };

    /// <summary>A dot that no name follows is left, since it may be a token of the rule.</summary>
    private static Identifier? Identifier(ParseContext context, ref ParseState<Token> state)
    {
        var token = context.Current;
        if (token.Kind is not TokenKind.Name || context.Table.Reserves(token.Key) || context.Interrupts(token)
            || (context.IsStopWord(token) && context.Layout.Block is not null))
        {
            return null;
        }

        var segments = NameGrammar.Joined(context, ref state);
        var span = segments[0].Span.Cover(segments[^1].Span);
        return new(new([.. segments]) { Span = span }) { Span = span };
    }

    private static Parser<Token, Node> Leaf(TokenKind kind) => Tree(() => When((_, token) => token.Kind == kind, AtomGrammar.Leaf));

    private static Parser<Token, Node> Tree<T>(Func<Parser<Token, T>> build) where T : Node => Deferred(() => build().Select(Node (node) => node));
}
