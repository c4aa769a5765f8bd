namespace TinyLean.Environment.Entries;

/// <summary>
/// One declaration's window on the environment. It resolves names, holds what the declaration has added so far, and logs
/// each key that it reads, found or not: the declaration's result stays valid while those answers stay the same.
/// </summary>
internal sealed class Globals(IEnvironment environment, CommandScope scope)
{
    private readonly Dictionary<Key, Entry[]> reads = [];
    private readonly Dictionary<Key, Entry[]> own = [];
    private readonly List<Entry> added = [];
    private readonly HashSet<Symbol> chosen = [];
    private bool hasListedSymbols;
    private readonly Dictionary<Key, DiscriminationTree<IndexedEntry>> trees = [];

    public CommandScope Scope { get; set; } = scope;

    public IReadOnlyList<Entry> Added => added;

    public Read[] Reads()
    {
        var (all, count) = (new Read[reads.Count], 0);
        foreach (var (key, answer) in reads)
        {
            all[count++] = new(key, answer) { Chosen = key.Table is Table.Symbol && !hasListedSymbols ? chosen : null };
        }

        return all;
    }

    public void Add(Entry entry)
    {
        added.Add(entry);
        foreach (var key in entry.Keys)
        {
            own[key] = own.TryGetValue(key, out var older) ? [.. older, entry] : [entry];
        }
    }

    /// <summary>The entries under a key that are in force here, oldest first.</summary>
    public List<T> Find<T>(Table table, string name) where T : Entry
    {
        hasListedSymbols |= table is Table.Symbol;
        return InForce<T>(table, name);
    }

    private List<T> InForce<T>(Table table, string name) where T : Entry
    {
        var key = new Key(table, name);
        var entries = Read(key);
        var found = new List<T>(entries.Length);
        foreach (var entry in own.TryGetValue(key, out var more) ? [.. entries, .. more] : entries)
        {
            if (IsInForce(entry))
            {
                found.Add((T)entry);
            }
        }

        return found;
    }

    /// <summary>Those of the entries under a key whose patterns may match a term of these skeletons, oldest first.</summary>
    public List<T> Match<T>(Table table, string name, Skeleton[]? skeletons, Reading read) where T : IndexedEntry
    {
        var key = new Key(table, name);
        if (!trees.TryGetValue(key, out var tree))
        {
            trees[key] = tree = IndexedEntry.Extend(DiscriminationTree<IndexedEntry>.Empty, Read(key));
        }

        var found = (own.TryGetValue(key, out var more) ? IndexedEntry.Extend(tree, more) : tree).Match(skeletons, read);
        found.RemoveAll(entry => !IsInForce(entry));
        return found.ConvertAll(static entry => (T)entry);
    }

    public bool IsInForce(Entry entry) =>
        (entry.Section is null || Scope.IsInside(entry.Section))
        && (entry.ScopedTo is not { } space || Names.IsWithin(Scope.Namespace, space)
            || Find<OpenEntry>(Table.Open, space).Count > 0);

    /// <summary>The section and namespace that an entry of this reach is confined to.</summary>
    public (Section? Section, string? ScopedTo) Confine(Reach reach) => reach switch
    {
        Reach.Local => (Scope.Section, null),
        Reach.Scoped => (null, Scope.Namespace),
        _ => (null, null),
    };

    /// <summary>The prelude's own constant, which is what notation and literals mean whatever the user declares.</summary>
    public Constant? Prelude(string name) => InForce<Symbol>(Table.Symbol, name).Find(symbol => symbol.Constant.Is(name))?.Constant;

    public SourceEntry? SourceOf(Constant constant) => SourceOf(SourceEntry.KeyOf(constant));

    public SourceEntry? SourceOf(Key key) => Find<SourceEntry>(key.Table, key.Name).LastOrDefault();

    /// <summary>The symbols with exactly this full name.</summary>
    public List<Symbol> Exactly(string name)
    {
        var symbols = InForce<Symbol>(Table.Symbol, name);
        return symbols.Count == 0 ? symbols : Choose(Named(name, symbols));
    }

    /// <summary>What <c>x.name</c> means when the type of <c>x</c> is headed by the owner.</summary>
    public Symbol? Member(Constant owner, string name)
    {
        var isHidden = owner.IsFromPrelude && IsRedeclared(owner.Name);
        var members = Exactly(Names.Join(owner.Name, name)).FindAll(symbol => symbol.Constant.IsFromPrelude ? owner.IsFromPrelude : !isHidden);
        return members.FindLast(symbol => symbol.Name == symbol.Constant.Name) ?? members.LastOrDefault();
    }

    /// <summary>
    /// What a name as written may mean, newest first. The innermost enclosing namespace that has the name wins; failing
    /// that, the root and all open namespaces compete.
    /// </summary>
    /// <param name="unfinished">The symbols of constants that are still being defined.</param>
    public List<Symbol> Resolve(string name, IReadOnlyList<Symbol>? unfinished = null)
    {
        const string Root = "_root_.";
        var isRooted = name.StartsWith(Root, StringComparison.Ordinal);
        name = isRooted ? name[Root.Length..] : name;
        var symbols = InForce<Symbol>(Table.Symbol, name);
        for (var index = 0; index < unfinished?.Count; index++)
        {
            if (Names.EndsWith(unfinished[index].Name, name))
            {
                symbols.Add(unfinished[index]);
            }
        }

        var found = new List<Symbol>(symbols.Count);
        var depth = 0;
        for (var index = symbols.Count - 1; index >= 0; index--)
        {
            var symbol = symbols[index];
            var space = symbol.Name[..Math.Max(symbol.Name.Length - name.Length - 1, 0)];
            if (space.Length > 0 && (isRooted || (symbol.Kind is SymbolKind.Protected && !name.Contains('.'))))
            {
                continue;
            }

            var nearness = Nearness(space, name);
            if (nearness >= depth && !IsHiddenByUser(symbol, symbols) && (found.Count == 0 || !IsAmong(symbol, found)))
            {
                if (nearness > depth)
                {
                    found.Clear();
                }

                found.Add(symbol);
                depth = nearness;
            }
        }

        return Choose(found);
    }

    /// <summary>The full names that a namespace as written may mean.</summary>
    public List<string> ResolveNamespace(string name)
    {
        var spaces = Names.Enclosing(Scope.Namespace).Append("").Select(outer => Names.Join(outer, name))
            .Where(full => Find<NamespaceEntry>(Table.Namespace, full).Count > 0 || Exactly(full).Count > 0);
        var opened = Find<NamespaceEntry>(Table.Namespace, $".{name}").Select(space => space.Name).Where(full => IsOpen(full[..^(name.Length + 1)], name));
        return [.. spaces.Take(1).Union(opened).Union(Resolve(name).Select(symbol => symbol.Constant.Name))];
    }

    /// <summary>Greater for a namespace further in, zero for the root or an open one, and negative if out of sight.</summary>
    private int Nearness(string space, string name)
    {
        if (Names.IsWithin(Scope.Namespace, space))
        {
            return space.Length;
        }

        return IsOpen(space, name) ? 0 : -1;
    }

    private Entry[] Read(Key key) => reads.TryGetValue(key, out var entries) ? entries : reads[key] = environment.Find(key);

    /// <summary>The prelude never changes, so only the choice of a user's symbol is noted.</summary>
    private List<Symbol> Choose(List<Symbol> symbols)
    {
        foreach (var symbol in symbols)
        {
            if (symbol.Kind is SymbolKind.Alias || !symbol.Constant.IsFromPrelude)
            {
                chosen.Add(symbol);
            }
        }

        return symbols;
    }

    private static List<Symbol> Named(string name, List<Symbol> symbols) => symbols.FindAll(symbol => symbol.Name == name);

    private static bool IsAmong(Symbol symbol, List<Symbol> others) => others.Exists(other => other.Constant == symbol.Constant);

    private bool IsOpen(string space, string name) =>
        Find<OpenEntry>(Table.Open, space).Exists(open => !open.OnlyScoped && !open.Hidden.Contains(name));

    /// <summary>Any name of the prelude may be declared again. The user's hides it, and a type's members too.</summary>
    private bool IsHiddenByUser(Symbol symbol, List<Symbol> rivals) =>
        symbol.Constant.IsFromPrelude
        && (Named(symbol.Name, rivals).Exists(rival => !rival.Constant.IsFromPrelude)
            || (symbol.Name.Contains('.') && IsRedeclared(Names.Parent(symbol.Name))));

    private bool IsRedeclared(string name) =>
        Exactly(name) is [{ Constant.IsFromPrelude: true }, .., { Constant.IsFromPrelude: false }];
}
