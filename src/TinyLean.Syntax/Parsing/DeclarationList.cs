using System.Collections;

namespace TinyLean.Syntax.Parsing;

/// <summary>
/// The declarations of a file, and incremental parsing. An update starts at the first declaration whose parse looked as far
/// as the edit, and stops once a declaration ends where an old one did, beyond the edit, before a line break and in the
/// same scope. While the scopes differ, it parses only the declarations that the difference can affect.
/// </summary>
/// <param name="scopes">The scope before each declaration, and last the one after them all.</param>
internal sealed class DeclarationList(
    ParsedDeclaration[] declarations, int[] starts, int[] horizons, SyntaxScope[] scopes, SyntaxError? lastError)
    : IReadOnlyList<PlacedDeclaration>
{
    /// <summary>Text that is shorter than this is parsed before another thread is of any help.</summary>
    private const int ShortestShared = 32_000;

    private readonly ParsedDeclaration[] declarations = declarations;
    private readonly int[] starts = starts;
    private readonly int[] horizons = horizons;
    private readonly SyntaxScope[] scopes = scopes;

    public int Count => declarations.Length;

    /// <summary>A comment after the last declaration that is never closed.</summary>
    public SyntaxError? LastError => lastError;

    public PlacedDeclaration this[int index] => new(declarations[index], starts[index]);

    public SyntaxScope ScopeBefore(int index) => scopes[index];

    public int IndexAt(int offset) => CountUpTo(starts, offset) - 1;

    /// <summary>Parses a whole text. As soon as a helper can be had, it takes the second half of what is left.</summary>
    public static DeclarationList Read(
        string code, SyntaxScope scope, Func<int, SyntaxScope, DeclarationReader> readerAt, Func<Action, bool>? tryStartHelper = null)
    {
        Task<DeclarationList>? tail = null;
        var middle = int.MaxValue;
        var reader = readerAt(0, scope);
        var head = ReadUntil(reader, end =>
        {
            if (tail is null && tryStartHelper is not null && code.Length - end >= ShortestShared)
            {
                var (cut, guess) = (end + ((code.Length - end) / 2), reader.Scope);
                var half = new Task<DeclarationList>(() => ReadUntil(readerAt(LineEnd(code, cut), guess), static _ => false));
                (tail, middle) = tryStartHelper(half.RunSynchronously) ? (half, cut) : (null, middle);
            }

            return end >= middle;
        });
        return tail is null ? head : head.Join(tail.GetAwaiter().GetResult(), readerAt);
    }

    /// <summary>The list after a span of the old text has changed and grown.</summary>
    /// <param name="reuses">Whether a declaration that comes out the same must stay the same object.</param>
    public DeclarationList Update(Span edited, int growth, Func<int, SyntaxScope, DeclarationReader> readerAt, bool reuses = true)
    {
        var first = CountUpTo(horizons, edited.Start);
        return Update(first, scopes[first], edited.End, growth, readerAt, reuses);
    }

    /// <summary>The list of the same text, with another scope at its top.</summary>
    public DeclarationList Within(SyntaxScope scope, Func<int, SyntaxScope, DeclarationReader> readerAt) => Update(0, scope, 0, 0, readerAt, reuses: true);

    public IEnumerator<PlacedDeclaration> GetEnumerator()
    {
        for (var index = 0; index < Count; index++)
        {
            yield return this[index];
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static DeclarationList ReadUntil(DeclarationReader reader, Func<int, bool> stopsAtEnd) =>
        new DeclarationRun(reader.Scope).Read(reader, stopsAtEnd).ToList();

    private static TableChange ChangeOf(TableChange? last, SyntaxTable before, SyntaxTable after) =>
        last is not null && last.Before == before && last.After == after ? last : new(before, after);

    private static int LineEnd(string code, int offset) => code.IndexOf('\n', offset) is >= 0 and var end ? end : code.Length;

    private DeclarationList Update(
        int first, SyntaxScope scope, int editedEnd, int growth, Func<int, SyntaxScope, DeclarationReader> readerAt, bool reuses)
    {
        var (run, start) = (new DeclarationRun(scope), first > 0 ? this[first - 1].Span.End : 0);
        int? resumed;
        do
        {
            var reader = readerAt(start, run.Scope);
            resumed = null;
            run.Read(reader, end =>
            {
                var oldEnd = end - growth;
                var isAligned = oldEnd >= editedEnd && reader.Next is { StartsLine: true, IsLast: false };
                resumed = isAligned && IndexAt(oldEnd - 1) is >= 0 and var old && this[old].Span.End == oldEnd ? old + 1 : null;
                return resumed is not null;
            });
            resumed = resumed is { } next ? Keep(next, growth, reader.Code, run) : null;
            start = resumed is { } kept ? this[kept - 1].Span.End + growth : start;
        }
        while (resumed < Count && !run.Scope.IsSameAs(scopes[resumed.Value]));

        var (parsed, rest) = (run.ToList(), resumed ?? Count);
        if (reuses)
        {
            parsed.Reuse(declarations.AsSpan(first..rest));
        }

        var error = resumed is null
            ? parsed.LastError
            : lastError is null ? null : lastError with { Span = lastError.Span.Shift(growth) };
        return Splice(first, parsed, rest, growth, error);
    }

    /// <summary>Takes over declarations into another scope, and gives the index of the first that is affected or has its old scope.</summary>
    private int Keep(int index, int growth, string code, DeclarationRun run)
    {
        for (TableChange? change = null; index < Count && !run.Scope.IsSameAs(scopes[index]); index++)
        {
            var (declaration, start, table) = (declarations[index], starts[index] + growth, run.Scope.Table);
            var horizon = horizons[index] + growth + Math.Max(table.LongestToken - scopes[index].Table.LongestToken, 0);
            change = ChangeOf(change, declaration.Table, table);
            if (change.Affects(declaration, code[start..Math.Min(horizon, code.Length)]))
            {
                break;
            }

            run.Add(new(declaration, start), horizon, run.Scope.After(declaration.Command));
        }

        return index;
    }

    /// <summary>
    /// Joins on a list whose reader began at an arbitrary line, and so perhaps in the middle of something. The seam is parsed
    /// again as if it had been edited.
    /// </summary>
    private DeclarationList Join(DeclarationList tail, Func<int, SyntaxScope, DeclarationReader> readerAt)
    {
        var seam = this[Count - 1].Span.End;
        var joined = tail.Splice(0, this, tail.IndexAt(seam - 1) + 1, 0, tail.LastError);
        var end = seam + 1;
        for (var index = Count; index < joined.Count; index++)
        {
            // The helper had to guess its scope. What it read with another table is parsed again too.
            var (declaration, scope) = (joined.declarations[index], joined.scopes[index]);
            end = declaration.Table.IsSameAs(scope.Table) ? end : joined[index].Span.End;
            joined.scopes[index + 1] = scope.After(declaration.Command);
        }

        return joined.Update(new Span(seam, end), 0, readerAt, reuses: false);
    }

    /// <summary>Replaces the declarations from one index up to another, and shifts the rest.</summary>
    private DeclarationList Splice(int first, DeclarationList middle, int rest, int growth, SyntaxError? error) => new(
        [.. declarations.AsSpan(0, first), .. middle.declarations, .. declarations.AsSpan(rest)],
        Splice(starts, first, middle.starts, rest, growth),
        Splice(horizons, first, middle.horizons, rest, growth),
        [.. scopes.AsSpan(0, first), .. middle.scopes, .. scopes.AsSpan(rest + 1)],
        error);

    /// <summary>Puts back each old declaration that came out the same, wherever it is now.</summary>
    private void Reuse(ReadOnlySpan<ParsedDeclaration> old)
    {
        var byText = new Dictionary<string, Queue<ParsedDeclaration>>();
        foreach (var declaration in old)
        {
            byText.TryAdd(declaration.Text, []);
            byText[declaration.Text].Enqueue(declaration);
        }

        TableChange? change = null;
        for (var index = 0; index < Count && byText.Count > 0; index++)
        {
            var fresh = declarations[index];
            if (byText.TryGetValue(fresh.Text, out var alike) && alike.TryDequeue(out var same) && same != fresh
                && same.Errors.SequenceEqual(fresh.Errors)
                && same.Command.Shape().SequenceEqual(fresh.Command.Shape())
                && (same.Table == fresh.Table || !same.Command.DescendantsAndSelf().Any(TableChange.UsesTable)
                    || !(change = ChangeOf(change, same.Table, fresh.Table)).Affects(same, same.Text)))
            {
                declarations[index] = same;
            }
        }
    }

    /// <summary>Replaces a range of offsets and shifts the rest, keeping them in order for <see cref="CountUpTo"/>.</summary>
    private static int[] Splice(int[] old, int first, int[] middle, int rest, int growth)
    {
        int[] offsets = [.. old.AsSpan(0, first), .. middle, .. old.AsSpan(rest)];
        for (var index = Math.Max(first, 1); index < offsets.Length; index++)
        {
            offsets[index] = Math.Max(offsets[index - 1], offsets[index] + (index >= first + middle.Length ? growth : 0));
        }

        return offsets;
    }

    /// <summary>How many of the ordered offsets are at most the limit.</summary>
    private static int CountUpTo(int[] offsets, int limit)
    {
        var (low, high) = (0, offsets.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = offsets[middle] <= limit ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
