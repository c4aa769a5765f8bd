namespace TinyLean.Analysis.Features.Navigation;

/// <summary>A token of a user's syntax, with the command that declares the rule. The span counts from the declaration of the use.</summary>
internal sealed record NotationUse(Span Span, Snapshot Snapshot, PlacedDeclaration Declaration)
{
    public Place Place => new(Snapshot, NameSpan.Shift(Declaration.Start));

    public string? Documentation => Command switch
    {
        SyntaxCommand syntax => syntax.Modifiers.Documentation,
        var other => ((OperatorCommand)other).Modifiers.Documentation,
    };

    /// <summary>The command without its doc comment, and of a long one only the start.</summary>
    public string Code
    {
        get
        {
            var text = Declaration.Declaration.Text[Command.Span.Start..Command.Span.End];
            var lines = text[(Comments.IsDocumentation(text) ? Comments.EndOf(text, 0) : 0)..].Trim().Split('\n');
            return lines.Length <= 4 ? string.Join('\n', lines) : $"{lines[0].TrimEnd()} …";
        }
    }

    public required Command Command { get; init; }

    private Span NameSpan => (Command as SyntaxCommand)?.NameSpan ?? ((OperatorCommand)Command).Symbol.Span;
}

/// <summary>Follows a token of a user's syntax to its rule. Like the parser, it needs only the text of the file and its imports.</summary>
internal static class NotationUses
{
    /// <param name="offset">Of a character in the file.</param>
    public static NotationUse? At(CheckedDeclaration declaration, int offset)
    {
        var (syntax, inside) = (declaration.Syntax, offset - declaration.Start);
        var rules = declaration.Snapshot.Tree.ScopeBefore(declaration.Index).Table.Rules;
        var owner = syntax.Command.PathTo(inside)
            .LastOrDefault(node => node is not (Repetition or UserTactic or UserStatement or UserCommand) && node.Span.Start <= inside && inside < node.Span.End);
        var rule = owner switch
        {
            UserSyntax use => use.Rule,
            OperatorSymbol { Inner: { } use } => use.Rule,

            // An operator that stands for a constant leads to that constant.
            OperatorSymbol symbol => Array.FindLast(rules, candidate => candidate.Symbol?.Key == symbol.Text) is { } found
                && (!found.IsPlainOperator || Mentions.At(declaration, offset) is not { IsOperator: true }) ? found : null,
            _ => null,
        };
        var token = rule is null ? default : declaration.Snapshot.Tree.Lexemes(new Span(offset, offset + 1)).FirstOrDefault(lexeme => !lexeme.IsComment).Span;
        return token.Length == 0 ? null : Declarations(declaration.Snapshot, declaration.Index, [])
            .SelectMany(earlier => Commands(earlier.Placed.Declaration.Command)
                .Where(command => Declares(command, rule!))
                .Select(command => new NotationUse(token.Shift(-declaration.Start), earlier.Snapshot, earlier.Placed) { Command = command }))
            .FirstOrDefault();
    }

    private static bool Declares(Command command, SyntaxRule rule) =>
        (command switch { SyntaxCommand { Rules: [var own] } => own, OperatorCommand declared => declared.Rule, _ => null })
            is { } found && found with { ScopedTo = rule.ScopedTo } == rule;

    private static Command[] Commands(Command command) => command is InCommand(_, var body) ? Commands(body) : [command];

    /// <summary>Those above an index, nearest first, and then those of the imports.</summary>
    private static IEnumerable<(Snapshot Snapshot, PlacedDeclaration Placed)> Declarations(Snapshot snapshot, int count, HashSet<string> seen) =>
        !seen.Add(snapshot.Path) ? [] : Enumerable.Range(0, count).Reverse().Select(index => (snapshot, snapshot.Tree.Declarations[index]))
            .Concat(snapshot.Imports.Reverse().Select(import => import.Target).OfType<Snapshot>()
                .SelectMany(imported => Declarations(imported, imported.Tree.Declarations.Count, seen)));
}
