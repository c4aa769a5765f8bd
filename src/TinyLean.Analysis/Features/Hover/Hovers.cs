namespace TinyLean.Analysis.Features.Hover;

/// <summary>What to show for a span: some code, plain sentences about it, and the author's doc comment.</summary>
internal sealed record Description(
    Span Span, IReadOnlyList<string> Code, IReadOnlyList<string> Notes, string? Documentation = null);

/// <summary>Describes the name, hole, tactic, keyword or term under a cursor.</summary>
internal sealed class Hovers(CheckedDeclaration declaration)
{
    /// <summary>A longer term is not repeated before its type.</summary>
    private const int LongestEcho = 40;

    private readonly DeclarationResult result = declaration.Result;
    private readonly Printer printer = new(declaration.CreateGlobals());

    public static async Task<Description?> AtAsync(Snapshot snapshot, int offset, CancellationToken cancellation = default)
    {
        var index = snapshot.Tree.IndexAt(offset);
        if (index < 0 || !snapshot.Tree.Declarations[index].Span.Touches(offset))
        {
            return null;
        }

        return await snapshot.ReadAsync(offset, found => new Hovers(found).At(offset), cancellation).ConfigureAwait(false);
    }

    private Description? At(int offset)
    {
        var lexemes = declaration.Snapshot.Tree.Lexemes(new Span(offset - 1, offset + 1))
            .Where(lexeme => !lexeme.IsComment).ToList();
        if (lexemes.Count == 0)
        {
            return null;
        }

        // At the end of a word, a cursor means that word rather than the punctuation after it.
        var endsWord = lexemes
            is [{ Kind: LexemeKind.Name or LexemeKind.Keyword or LexemeKind.Number }, { Kind: LexemeKind.Punctuation }];
        var (kind, token) = lexemes[endsWord ? 0 : ^1];
        var inside = Math.Min(offset, token.End - 1) - declaration.Start;
        var character = new Span(inside, inside + 1);
        var found = Notation(character) ?? Name(character) ?? Hole(character) ?? Tactic(character) ?? Import(character)
            ?? (kind is LexemeKind.Name or LexemeKind.String ? null : Keyword(token, character)) ?? Term(character);
        var hints = result.Diagnostics
            .Where(message => message is { Severity: Severity.Hint, Code: "universe" } && message.Span.Contains(character));
        return found is null ? null : found with
        {
            Span = found.Span.Shift(declaration.Start),
            Notes = [.. found.Notes, .. hints.Select(hint => $"Here {hint.Text}.")],
        };
    }

    private Description? Name(Span character)
    {
        if (Array.FindLast(Mentions.In(declaration), mention => mention.Span.Contains(character)) is not { } mention)
        {
            return null;
        }

        if (mention.Target is Target.Global(var constant))
        {
            var globals = declaration.CreateGlobals();
            var use = mention.IsOperator ? Term(character)?.Code ?? [] : [];
            var notes = Foundations.Of(declaration.Snapshot, globals, constant);
            var documentation = globals.SourceOf(constant)?.Documentation;
            return new(mention.Span, [.. use, Typing(mention, constant, globals)], [.. notes], documentation);
        }

        var type = mention.Target switch
        {
            Target.Bound(var local) => local.Type.Unmarked(),
            Target.Parameter parameter => parameter.Type.Unmarked(),
            Target.Label label => label.Type,
            _ => null,
        };
        var code = mention.Target is Target.Namespace(var name)
            ? $"namespace {name}"
            : Typing(mention.Scope, mention.Name, type!);
        return new(mention.Span, [code], []);
    }

    /// <summary>The fields that a class's closing <c>open</c> brings out take its parameters differently.</summary>
    private string Typing(Mention mention, Constant constant, Globals globals) =>
        !mention.IsDeclaration && globals.Resolve(mention.Text).Find(symbol => symbol.Constant == constant) is { Type: { } type }
        && declaration.Syntax.Text.AsSpan(0, mention.Span.Start) is not [.., '.']
            ? Typing(Scope.Empty, mention.Text, new Piece(type, Context.Empty))
            : Typing(Scope.Empty, constant.Name, new Piece(constant.Type, Context.Empty));

    private Description? Notation(Span character) => NotationUses.At(declaration, declaration.Start + character.Start) is { } use
        ? new(use.Span, [.. Term(character)?.Code ?? [], use.Code], [], use.Documentation ?? Name(character)?.Documentation)
        : null;

    private Description? Hole(Span character)
    {
        if (result.Innermost<HoleFact>(fact => fact.Span.Contains(character)) is not { } hole)
        {
            return null;
        }

        var code = hole.Metavariable?.FoundValue() is { } value
            ? Typing(hole.Scope, printer.Print(hole.Scope, value), hole.Type)
            : printer.Goal(hole.Scope, hole.Type);
        return new(hole.Span, [code], []);
    }

    private Description? Tactic(Span character)
    {
        var tactic = declaration.Syntax.Command.PathTo(character.Start).OfType<Tactic>()
            .LastOrDefault(outer => outer.Keyword.Span.Contains(character));
        if (tactic is null || TacticSummaries.Of(tactic.Keyword.Text) is not { } summary)
        {
            return null;
        }

        var goals = TacticGoals.Before(result, tactic)?.Take(1).Select(goal => GoalQueries.Print(printer, goal));
        return new(tactic.Keyword.Span, [.. goals ?? []], [], summary);
    }

    /// <summary>A keyword that is part of a term has that term's type above its summary.</summary>
    private Description? Keyword(Span token, Span character) =>
        KeywordSummaries.Of(declaration.Snapshot.Text[token]) is { } summary
            ? (Term(character) ?? new(token.Shift(-declaration.Start), [], [])) with { Documentation = summary }
            : null;

    private Description? Import(Span character) =>
        declaration.Syntax.Command is ImportCommand(var module) && module.Span.Contains(character)
        && declaration.Snapshot.Imports.FirstOrDefault(import => import.Index == declaration.Index)?.Target is { } target
            ? new(module.Span, [$"import {module.Text}"], [target.Path])
            : null;

    private Description? Term(Span character)
    {
        var pattern = result.Innermost<MemberFact>(fact => fact.Use is MemberUse.Pattern && fact.Span.Contains(character));
        var term = result.Innermost<TermFact>(fact => fact.Span.Contains(character));

        // A tactic is no part of the term around it, so what never ran has no type to show.
        var tactic = declaration.Syntax.Command.PathTo(character.Start).OfType<Tactic>().LastOrDefault();
        term = term is not null && tactic?.Span.Contains(term.Span) == false ? null : term;
        if (term is not null && (pattern is null || term.Span.Length <= pattern.Span.Length))
        {
            return Describe(term, term.Type);
        }

        return pattern is null ? null : Describe(pattern, pattern.Subject);
    }

    private Description? Describe(Fact fact, Value type)
    {
        if (type.IsError)
        {
            return null;
        }

        var source = declaration.Snapshot.Text[fact.Span.Shift(declaration.Start)];
        var isShort = source.Length <= LongestEcho && !source.AsSpan().ContainsAny('\n', '\r');
        return new(fact.Span, [isShort ? Typing(fact.Scope, source, type) : printer.Print(fact.Scope, type)], []);
    }

    private string Typing(Scope scope, string name, Value type) => Typing(scope, name, new Piece(type));

    /// <summary><c>name : type</c></summary>
    private string Typing(Scope scope, string name, Piece type) =>
        printer.LaySignature(scope, name, type, parameters: 0).Render();
}
