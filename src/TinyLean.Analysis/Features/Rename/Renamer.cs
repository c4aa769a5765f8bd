namespace TinyLean.Analysis.Features.Rename;

/// <summary>The edits to one file, in order.</summary>
internal sealed record FileEdits(Snapshot Snapshot, IReadOnlyList<TextEdit> Edits);

/// <summary>The edits of a rename, or why there are none.</summary>
internal sealed record RenamePlan(IReadOnlyList<FileEdits> Files, string? Refusal = null)
{
    public static RenamePlan Refuse(string reason) => new([], reason);
}

/// <summary>
/// Renames one segment wherever it means the same thing, and then makes sure that no name has changed its meaning.
/// </summary>
internal static class Renamer
{
    /// <summary>Why a name cannot be renamed to anything, or null if it can.</summary>
    public static string? Obstacle(Usage subject) => subject switch
    {
        { Mention.IsOperator: true } => "An operator cannot be renamed. Rename the function that it stands for instead.",
        { Mention.Text: "_" } => "'_' is not a name.",
        _ when IsFromPrelude(subject) => $"'{subject.Mention.Text}' belongs to the prelude, which cannot be changed.",
        { Entity: Entity.Generated } => $"'{subject.Mention.Text}' is generated, so there is no declaration to rename.",
        { Mention.IsSpelledOut: false } =>
            $"'{subject.Mention.Text}' is another name for '{subject.Mention.Name}'. Rename that instead.",
        _ => null,
    };

    public static async Task<RenamePlan> RenameAsync(
        Workspace workspace, Snapshot snapshot, int offset, string name, CancellationToken cancellation = default)
    {
        if (await References.AtAsync(snapshot, offset, cancellation).ConfigureAwait(false) is not { } subject)
        {
            return RenamePlan.Refuse("There is no name here to rename.");
        }

        if ((Obstacle(subject) ?? await LargeStack.RunAsync(() => InvalidName(name)).ConfigureAwait(false)) is { } reason)
        {
            return RenamePlan.Refuse(reason);
        }

        var files = new List<FileEdits>();
        foreach (var file in References.SearchScope(workspace, subject))
        {
            var edits = await file.GatherAsync(References.Extent(subject, file), Gather, cancellation).ConfigureAwait(false);
            files.Add(new FileEdits(file, edits));
        }

        return await new RenameValidator(subject, name).FindConflictAsync(workspace, files, cancellation).ConfigureAwait(false) is { } conflict
            ? RenamePlan.Refuse(conflict)
            : new RenamePlan(files.FindAll(file => file.Edits.Count > 0));

        IEnumerable<TextEdit> Gather(CheckedDeclaration declaration) =>
            Edits(declaration, subject, name).Concat(Unchecked(declaration, subject).Select(span => new TextEdit(span, name)))
                .OrderBy(edit => edit.Span.Start);
    }

    private static bool IsFromPrelude(Usage subject) => subject.Snapshot.IsPrelude || subject.Entity switch
    {
        Entity.Written(var path, _) => PreludeModules.IsModule(path),
        Entity.Generated(var module, _) => PreludeModules.IsModule(module),
        Entity.Namespace(var name) => PreludeModules.SeenFrom("").Find(new Key(Table.Namespace, name)).Length > 0,
        _ => false,
    };

    private static string? InvalidName(string name) =>
        Identifiers.IsOneWord(name)
            ? null
            : $"'{name}' is not a valid name: it must be one word, without dots, that is no keyword.";

    private static IEnumerable<TextEdit> Edits(CheckedDeclaration declaration, Usage subject, string name)
    {
        var constant = (subject.Mention.Target as Target.Global)?.Constant;
        foreach (var place in Mentions.In(declaration).Where(mention => mention.IsSpelledOut).GroupBy(mention => mention.Span))
        {
            var span = place.Key.Shift(declaration.Start);
            if (place.Where(IsSubject).ToList() is [var mention, ..] renamed)
            {
                // `{ x }` is short for `{ x := x }`, and only one side changes.
                var isAbbreviation = renamed.Count < place.Count() && IsAbbreviation(declaration, place.Key);
                var old = declaration.Snapshot.Text[span];
                var expansion = mention == place.First() ? $"{name} := {old}" : $"{old} := {name}";
                yield return new(span, isAbbreviation ? expansion : name);
            }
            else if (place.First().Text == $"to{subject.Mention.Name}" && IsProjectionTo(constant, place.First()))
            {
                yield return new(span, $"to{name}");
            }
        }

        bool IsSubject(Mention mention) => mention.Name == subject.Mention.Name
            && (Entities.Of(declaration, mention) == subject.Entity || IsOwnNamespace(mention));

        // A namespace that is entered before its type is declared is not yet known to be the type's.
        bool IsOwnNamespace(Mention mention) => mention.Target is Target.Namespace(var space) && space == constant?.Name;
    }

    /// <summary>
    /// Part of a declaration goes unchecked after an error, or in a choice of <c>first</c> that is not needed. A name there is
    /// taken for the subject if it would resolve to it, and nothing else in the declaration is called that.
    /// </summary>
    private static IEnumerable<Span> Unchecked(CheckedDeclaration declaration, Usage subject)
    {
        var snapshot = declaration.Snapshot;
        var old = subject.Mention.Text;
        var mentions = Mentions.In(declaration);
        var errors = declaration.Result.Diagnostics.Where(message => message.Severity is Severity.Error).ToList();
        var mayHaveGaps = errors.Count > 0 || declaration.Result.Facts.Any(fact => fact is TacticFact);
        if (!mayHaveGaps || !declaration.Syntax.Text.Contains(old, StringComparison.Ordinal)
            || mentions.Any(mention => mention.Text == old && Entities.Of(declaration, mention) != subject.Entity))
        {
            return [];
        }

        var known = new Area(mentions.Select(mention => mention.Span)
            .Concat(errors.Where(error => error.Code == "undefined-variable").Select(error => error.Span)));
        return
            from lexeme in snapshot.Tree.Lexemes(declaration.Span)
            where lexeme.Kind is LexemeKind.Name && snapshot.Text[new Span(lexeme.Span.Start - 1, lexeme.Span.Start)] != "."
            let text = snapshot.Text[lexeme.Span]
            from prefix in Names.Enclosing(text)
            let span = new Span(lexeme.Span.Start + prefix.Length - old.Length, lexeme.Span.Start + prefix.Length)
            where Names.Last(prefix) == old && !known.Overlaps(span.Shift(-declaration.Start)) && MeansSubject(prefix, span)
            select span;

        bool MeansSubject(string written, Span span) => subject.Mention.Target is Target.Global(var constant)
            ? declaration.CreateGlobals().Resolve(written).Exists(symbol => IsSame(symbol.Constant, constant))
            : written == old && subject.Entity is Entity.Written(var path, var site) && path == snapshot.Path
                && declaration.Start <= site && site < span.Start;
    }

    private static bool IsAbbreviation(CheckedDeclaration declaration, Span span) =>
        declaration.Syntax.Command.PathTo(span.Start).OfType<FieldAssignment>()
            .Any(field => field.Name.Span == span && field.Value.Span == span);

    /// <summary><c>extends P</c> makes a field <c>toP</c>, which follows the name of <c>P</c>.</summary>
    private static bool IsProjectionTo(Constant? parent, Mention mention) =>
        mention.Target is Target.Global({ Traits.Projects: var (structure, index) })
        && Constructions.ParentOf(structure.Traits.Fields![index]) is { } found && IsSame(found, parent);

    private static bool IsSame(Constant constant, Constant? other) =>
        (constant.Module, constant.Name) == (other?.Module, other?.Name);
}
