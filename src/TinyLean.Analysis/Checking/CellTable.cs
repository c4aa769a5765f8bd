namespace TinyLean.Analysis.Checking;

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
            var edited = Enumerable.Range(start, stretch.Count).Select(index => declarations[index].Declaration);
            Reassign(cells.GetRange(start, oldEnd - start), stretch, [.. edited]);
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
        cell.Outcome = outcome;
        cell.Candidate = outcome;
        cell.NextScope = after?.Scope;
        cell.AwaitsRun = outcome?.AwaitsRun == true;
        cell.IsSuspect = false;
        if (ReferenceEquals(before, after))
        {
            return;
        }

        FileReads(cell, before, after);
        FileEntries(cell, before?.Entries ?? [], after?.Entries ?? []);
    }

    /// <summary>
    /// A declaration that only moved takes its outcome along. An edited one takes that of the next one that is gone.
    /// </summary>
    private void Reassign(List<Cell> old, List<Cell> stretch, ParsedDeclaration[] declarations)
    {
        var moved = old.ToLookup(cell => cell.Declaration, cell => cell.Candidate);
        var kept = declarations.ToHashSet();
        var gone = new Queue<Outcome?>(old.Where(cell => !kept.Contains(cell.Declaration)).Select(cell => cell.Candidate));
        foreach (var (cell, declaration) in stretch.Zip(declarations))
        {
            if (moved.Contains(declaration))
            {
                cell.Candidate = moved[declaration].First();
            }
            else
            {
                cell.Candidate = gone.TryDequeue(out var next) ? next : null;
            }

            cell.Declaration = declaration;
            cell.IsSuspect = true;
        }

        foreach (var cell in old.Skip(stretch.Count).Reverse())
        {
            Settle(cell, null);
        }
    }

    /// <summary>
    /// Ranks the new cells from start to end. If they do not fit between their neighbours, all are ranked afresh.
    /// </summary>
    private void Rank(int start, int end)
    {
        var rank = start == 0 ? 0 : cells[start - 1].Rank;
        var step = end == cells.Count ? RankGap : Math.Min(RankGap, (cells[end].Rank - rank) / (end - start + 1));
        if (step == 0)
        {
            Index = EntryIndex.Empty;
            Rank(0, cells.Count);
            return;
        }

        for (var index = start; index < end; index++)
        {
            rank += step;
            cells[index].Rank = rank;
            if (cells[index].Outcome is { } outcome)
            {
                Index = Index.Add(rank, outcome.Result.Entries);
            }
        }
    }

    private void FileReads(Cell cell, DeclarationResult? before, DeclarationResult? after)
    {
        foreach (var (key, _) in before?.Reads ?? [])
        {
            readers[key].Remove(cell);
            if (readers[key].Count == 0)
            {
                readers.Remove(key);
            }
        }

        foreach (var (key, _) in after?.Reads ?? [])
        {
            if (!readers.TryGetValue(key, out var others))
            {
                readers[key] = others = [];
            }

            others.Add(cell);
        }
    }

    private static IEnumerable<Entry> WithoutSources(IEnumerable<Entry> entries) =>
        entries.Where(entry => entry is not SourceEntry);

    private void FileEntries(Cell cell, IReadOnlyList<Entry> before, IReadOnlyList<Entry> after)
    {
        // After an early cut-off only the source entries differ, and no other entry shares a key with them.
        if (before.Count > 0 && WithoutSources(before).SequenceEqual(WithoutSources(after)))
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
