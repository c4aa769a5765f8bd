namespace TinyLean.Analysis.Features.Completion;

/// <summary>The constants that a cursor can see, and the way that one of them becomes a suggestion.</summary>
internal sealed class VisibleConstants(SuggestionList list, CursorContext context, Globals globals)
{
    /// <summary>Of the file's own names, only so many of the nearest that pass a test are looked at.</summary>
    private const int MostOwnNames = 400;

    public Globals Globals => globals;

    public Printer Printer { get; } = new(globals);

    /// <summary>Nearest first. Imports and the prelude have no order, so there the shorter name comes first.</summary>
    public IEnumerable<Symbol> Where(Func<Symbol, bool> test)
    {
        var (own, inherited) = context.Symbols;
        var near = globals.Added.OfType<Symbol>().Concat(own).Where(test).Take(MostOwnNames).ToList();
        list.IsIncomplete |= near.Count == MostOwnNames;
        var far = inherited.Where(test)
            .OrderBy(symbol => (symbol.Constant.IsFromPrelude, symbol.Name.Length))
            .ThenBy(symbol => symbol.Name, StringComparer.Ordinal);
        return near.Concat(far).Where(symbol => globals.IsInForce(symbol) && !InternalNames.Has(symbol));
    }

    /// <summary>The names directly or indirectly inside a namespace.</summary>
    public IEnumerable<Symbol> Within(string space) =>
        Where(symbol => symbol.Name.Length > space.Length && Names.IsWithin(symbol.Name, space));

    /// <summary>What <c>x.name</c> and <c>.name</c> could mean for a type with this head.</summary>
    public IEnumerable<Symbol> MembersOf(Constant owner) =>
        Within(owner.Name).Where(symbol => globals.Member(owner, Names.Last(symbol.Name)) == symbol);

    public void Offer(string label, Constant constant, Fit fit) => list.Offer(label, fit, () => Suggest(label, constant));

    public Suggestion Suggest(string label, Constant constant, Term? type = null)
    {
        var detail = list.Style.TypesOfConstants ? Facts.OneLine(Printer.Print(Scope.Empty, type ?? constant.Type)) : null;
        return new(label, NameKinds.Of(constant), detail) { Key = SourceEntry.KeyOf(constant).Name };
    }

    public Suggestion Suggest(string label, NameKind kind, Scope scope, Value type) =>
        new(label, kind, type.IsError ? null : Facts.OneLine(Printer.Print(scope, type.Unmarked())));

    /// <summary>The shortest spelling that means a symbol here, if any does.</summary>
    public string? Spelling(Symbol symbol, Scope scope)
    {
        bool IsHidden(string name) => scope.Find(name.Split('.')[0]) is not null;
        bool MeansSymbol(string name) => globals.Resolve(name).Exists(found => found.Constant == symbol.Constant);

        return Names.Suffixes(symbol.Name).Reverse().FirstOrDefault(name => !IsHidden(name) && MeansSymbol(name));
    }

    /// <summary>Whether the last segment alone may mean a symbol. It is a quick guess, for ranking.</summary>
    public bool IsAtHand(Symbol symbol)
    {
        var space = Names.Parent(symbol.Name);
        return space.Length == 0 || (symbol.Kind is not SymbolKind.Protected
            && (Names.IsWithin(globals.Scope.Namespace, space) || globals.Find<OpenEntry>(Table.Open, space).Count > 0));
    }
}
