namespace TinyLean.Analysis.Features.Rename;

/// <summary>
/// Checks the renamed files in a workspace of their own. A rename is safe if it brings no error, and two names mean the same
/// thing afterwards exactly when they did before. That covers every kind of capture and clash without knowing any of them.
/// </summary>
internal sealed class RenameValidator(Usage subject, string name)
{
    private const int LongestDetail = 120;

    private readonly Dictionary<Entity, Entity> forward = [];
    private readonly Dictionary<Entity, Entity> backward = [];

    /// <summary>What the edits would break, in words, or null if nothing.</summary>
    public async Task<string?> FindConflictAsync(Workspace workspace, List<FileEdits> files, CancellationToken cancellation)
    {
        using var scratch = new Workspace(workspace.Files);
        scratch.Configure(workspace.Settings);
        var edits = files.ToDictionary(file => file.Snapshot.Path, file => file.Edits);
        foreach (var snapshot in ImportsFirst(files.Select(file => file.Snapshot), []))
        {
            var text = Formatter.Apply(snapshot.Text.Content, edits.GetValueOrDefault(snapshot.Path, []));
            scratch.Open(snapshot.Path, text, isMarkdown: snapshot.Tree.IsMarkdown);
        }

        foreach (var (before, _) in files)
        {
            if (await CompareAsync(before, scratch.Find(before.Path)!, cancellation).ConfigureAwait(false) is { } conflict)
            {
                return conflict;
            }
        }

        return null;
    }

    /// <summary>Two imports that declare the same name are an error of the importer.</summary>
    private static async Task<List<Diagnostic>> ImportErrorsAsync(Snapshot snapshot, CancellationToken cancellation) =>
        snapshot.Imports.Count < 2
            ? []
            : [.. (await snapshot.DiagnosticsAsync(cancellation).ConfigureAwait(false)).Where(found => found.Code == "import")];

    private static IEnumerable<Snapshot> ImportsFirst(IEnumerable<Snapshot> snapshots, HashSet<string> seen) =>
        from snapshot in snapshots
        where seen.Add(snapshot.Path)
        from next in ImportsFirst(snapshot.Imports.Select(import => import.Target).OfType<Snapshot>(), seen).Append(snapshot)
        select next;

    private async Task<string?> CompareAsync(Snapshot before, Snapshot after, CancellationToken cancellation)
    {
        if (before.Tree.Declarations.Count != after.Tree.Declarations.Count)
        {
            return $"'{name}' would be read as a keyword in {Path.GetFileName(before.Path)}.";
        }

        var extent = References.Extent(subject, before);
        foreach (var old in await before.DeclarationsInAsync(extent, cancellation).ConfigureAwait(false))
        {
            var renamed = await after.DeclarationAsync(old.Index, cancellation).ConfigureAwait(false);
            var comparison = old.ReadAsync(() => NewError(old, renamed) ?? Capture(old, renamed), cancellation);
            if (await comparison.ConfigureAwait(false) is { } conflict)
            {
                return conflict;
            }
        }

        var known = await ImportErrorsAsync(before, cancellation).ConfigureAwait(false);
        var errors = await ImportErrorsAsync(after, cancellation).ConfigureAwait(false);
        return errors.Count > known.Count ? Conflict(after, errors[^1].Span.Start, "cause an error", errors[^1].Text) : null;
    }

    private string? NewError(CheckedDeclaration old, CheckedDeclaration renamed)
    {
        // Each old message accounts for one new error with its code.
        var oldCodes = old.Result.Diagnostics.Select(message => message.Code).ToList();
        foreach (var error in renamed.Result.Diagnostics.Where(message => message.Severity is Severity.Error))
        {
            if (!oldCodes.Remove(error.Code))
            {
                return Conflict(renamed.Snapshot, renamed.Start + error.Span.Start, "cause an error", error.Text);
            }
        }

        return null;
    }

    private string? Capture(CheckedDeclaration old, CheckedDeclaration renamed)
    {
        var (before, after) = (Mentions.In(old), Mentions.In(renamed));
        var agreeing = before.Zip(after).TakeWhile(pair => pair.First.IsDeclaration == pair.Second.IsDeclaration
            && Pair(Entities.Of(old, pair.First), Entities.Of(renamed, pair.Second))).Count();
        var offset = renamed.Start + (after.ElementAtOrDefault(agreeing)?.Span.Start ?? 0);
        return agreeing == Math.Max(before.Length, after.Length)
            ? null
            : Conflict(renamed.Snapshot, offset, "capture or clash with another name", null);
    }

    /// <summary>Records that one entity has become another. False if either is already paired with a third.</summary>
    private bool Pair(Entity? old, Entity? renamed) =>
        old is null || renamed is null ? old == renamed : Link(forward, old, renamed) && Link(backward, renamed, old);

    private static bool Link(Dictionary<Entity, Entity> links, Entity source, Entity target) =>
        links.TryAdd(source, target) || links[source] == target;

    private string Conflict(Snapshot snapshot, int offset, string effect, string? detail) =>
        $"Renaming '{subject.Mention.Text}' to '{name}' would {effect} "
        + $"on line {snapshot.Text.LineOf(offset) + 1} of {Path.GetFileName(snapshot.Path)}"
        + (detail is null ? "." : $": {Facts.OneLine(detail, LongestDetail)}");
}
