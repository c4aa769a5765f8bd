namespace TinyLean.Analysis;

/// <summary>The place of one declaration in a file. It outlives edits to that declaration.</summary>
internal sealed class Cell(ParsedDeclaration declaration)
{
    public ParsedDeclaration Declaration { get; set; } = declaration;

    /// <summary>Grows down the file, with gaps, so that inserting a cell renumbers no other.</summary>
    public long Rank { get; set; }

    /// <summary>The outcome whose entries and reads are on file for this cell.</summary>
    public Outcome? Outcome { get; set; }

    /// <summary>The outcome most likely to be reusable, or else to be equivalent to the next one.</summary>
    public Outcome? Candidate { get; set; }

    /// <summary>The outcome's outgoing scope, kept at hand for the walk that every edit makes over all cells.</summary>
    public CommandScope? NextScope { get; set; }

    public bool IsSuspect { get; set; } = true;
}

/// <summary>The cells of a file, with what each has written and read. It spreads suspicion from writers to readers.</summary>
internal sealed class CellTable
{
    private const long RankGap = 1L << 32;

    private readonly List<Cell> cells = [];
    private readonly Dictionary<Key, HashSet<Cell>> readers = [];

    public EntryIndex Index { get; private set; } = EntryIndex.Empty;

    public Cell this[int index] => cells[index];

    /// <summary>Gives each declaration a cell. Those before and after the edited stretch keep theirs untouched.</summary>
    public void Align(IReadOnlyList<PlacedDeclaration> declarations)
    {
        var (start, oldEnd, newEnd) = (0, cells.Count, declarations.Count);
        while (start < oldEnd && start < newEnd && cells[start].Declaration == declarations[start].Declaration)
        {
            start++;
        }

        while (start < oldEnd && start < newEnd && cells[oldEnd - 1].Declaration == declarations[newEnd - 1].Declaration)
        {
            (oldEnd, newEnd) = (oldEnd - 1, newEnd - 1);
        }

        var stretch = new List<Cell>(newEnd - start);
        for (var index = start; index < newEnd; index++)
        {
            stretch.Add(index < oldEnd ? cells[index] : new Cell(declarations[index].Declaration));
        }

        if (start < oldEnd)
        {
            Reassign(cells.GetRange(start, oldEnd - start), stretch, [.. Enumerable.Range(start, stretch.Count).Select(index => declarations[index].Declaration)]);
        }

        cells.RemoveRange(start, oldEnd - start);
        cells.InsertRange(start, stretch);
        if (newEnd > oldEnd)
        {
            Rank(oldEnd, newEnd);
        }
    }

    public (Outcome?[] Outcomes, long[] Ranks) Capture()
    {
        var (outcomes, ranks) = (new Outcome?[cells.Count], new long[cells.Count]);
        for (var index = 0; index < cells.Count; index++)
        {
            (outcomes[index], ranks[index]) = (cells[index].Candidate, cells[index].Rank);
        }

        return (outcomes, ranks);
    }

    public void SuspectAll() => cells.ForEach(cell => cell.IsSuspect = true);

    /// <summary>Puts an outcome on file, or none, in place of the cell's last.</summary>
    public void Settle(Cell cell, Outcome? outcome)
    {
        var (before, after) = (cell.Outcome?.Result, outcome?.Result);
        (cell.Outcome, cell.Candidate, cell.NextScope, cell.IsSuspect) = (outcome, outcome, after?.Scope, false);
        if (ReferenceEquals(before, after))
        {
            return;
        }

        FileReads(cell, before, after);
        FileEntries(cell, before?.Entries ?? [], after?.Entries ?? []);
    }

    /// <summary>A declaration that only moved takes its outcome along. An edited one takes that of the next one that is gone.</summary>
    private void Reassign(List<Cell> old, List<Cell> stretch, ParsedDeclaration[] declarations)
    {
        var moved = old.ToLookup(cell => cell.Declaration, cell => cell.Candidate);
        var kept = declarations.ToHashSet();
        var gone = new Queue<Outcome?>(old.Where(cell => !kept.Contains(cell.Declaration)).Select(cell => cell.Candidate));
        foreach (var (cell, declaration) in stretch.Zip(declarations))
        {
            cell.Candidate = moved.Contains(declaration) ? moved[declaration].First() : gone.Count > 0 ? gone.Dequeue() : null;
            (cell.Declaration, cell.IsSuspect) = (declaration, true);
        }

        foreach (var cell in old.Skip(stretch.Count).Reverse())
        {
            Settle(cell, null);
        }
    }

    /// <summary>Ranks the new cells from start to end. If they do not fit between their neighbours, all are ranked afresh.</summary>
    private void Rank(int start, int end)
    {
        var low = start == 0 ? 0 : cells[start - 1].Rank;
        var step = end == cells.Count ? RankGap : Math.Min(RankGap, (cells[end].Rank - low) / (end - start + 1));
        if (step == 0)
        {
            (start, end, low, step, Index) = (0, cells.Count, 0, RankGap, EntryIndex.Empty);
        }

        for (var index = start; index < end; index++)
        {
            cells[index].Rank = low += step;
            if (cells[index].Outcome is { } outcome)
            {
                Index = Index.Add(low, outcome.Result.Entries);
            }
        }
    }

    private void FileReads(Cell cell, DeclarationResult? before, DeclarationResult? after)
    {
        foreach (var key in before?.Reads.Keys ?? [])
        {
            if (after?.Reads.ContainsKey(key) != true && readers[key].Remove(cell) && readers[key].Count == 0)
            {
                readers.Remove(key);
            }
        }

        foreach (var key in after?.Reads.Keys ?? [])
        {
            (readers.TryGetValue(key, out var others) ? others : readers[key] = []).Add(cell);
        }
    }

    private void FileEntries(Cell cell, IReadOnlyList<Entry> before, IReadOnlyList<Entry> after)
    {
        // After an early cut-off only the source entries differ, and no other entry shares a key with them.
        if (before.Count > 0 && before.Where(entry => entry is not SourceEntry).SequenceEqual(after.Where(entry => entry is not SourceEntry)))
        {
            (before, after) = ([.. before.OfType<SourceEntry>()], [.. after.OfType<SourceEntry>()]);
        }

        Index = (before.Count == 0 ? Index : Index.Remove(cell.Rank, before)).Add(cell.Rank, after);
        if (readers.Count == 0)
        {
            return;
        }

        foreach (var key in before.Concat(after).SelectMany(entry => entry.Keys))
        {
            if (readers.TryGetValue(key, out var affected))
            {
                foreach (var reader in affected)
                {
                    reader.IsSuspect |= reader.Rank > cell.Rank;
                }
            }
        }
    }
}
