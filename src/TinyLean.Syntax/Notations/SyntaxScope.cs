using System.Collections.Immutable;

namespace TinyLean.Syntax.Notations;

/// <summary>
/// What the reader threads from one declaration to the next: the users' rules, and as much of sections and namespaces as
/// decides which of them count. It follows the text of the commands, so parsing needs no elaboration.
/// </summary>
internal sealed record SyntaxScope
{
    public static SyntaxScope Empty { get; } = new();

    public SyntaxTable Table { get; private init; } = SyntaxTable.Empty;

    /// <summary>The scope that <c>end</c> goes back to.</summary>
    private SyntaxScope? Outer { get; init; }

    private string Namespace { get; init; } = "";

    /// <summary>The namespaces that are open, as they were written.</summary>
    private ImmutableArray<string> Opened { get; init; } = [];

    private ImmutableArray<SyntaxRule> Lasting { get; init; } = [];

    private ImmutableArray<SyntaxRule> Local { get; init; } = [];

    private ImmutableArray<string> BoundWords { get; init; } = [];

    /// <summary>The scope at the top of a file, given those at the ends of the files that it imports.</summary>
    public static SyntaxScope Importing(IReadOnlyList<SyntaxScope> imports) => imports.Count == 0 ? Empty : new SyntaxScope
    {
        Lasting = [.. imports.SelectMany(import => import.Lasting).Distinct()],
        BoundWords = [.. imports.SelectMany(import => import.BoundWords).Distinct()],
    }.Refreshed();

    /// <summary>A scope for parsing a changed copy of one declaration.</summary>
    public static SyntaxScope Of(SyntaxTable table) => new() { Table = table, Local = [.. table.Rules], BoundWords = [.. table.BoundWords] };

    public SyntaxScope After(Command command) => command switch
    {
        NamespaceCommand(var name) => name.Segments.Aggregate(this, (scope, segment) => scope.Enter(segment.Text)).Refreshed(),
        SectionCommand(var name) => Enumerable.Range(0, name?.Segments.Length ?? 1).Aggregate(this, (scope, _) => scope.Enter(null)),
        EndCommand(var name) => Enumerable.Range(0, name?.Segments.Length ?? 1).Aggregate(this, (scope, _) => scope.Leave()).Refreshed(),
        OpenCommand { Only: null } open => (this with { Opened = [.. Opened, .. open.Namespaces.Select(name => name.Text)] }).Refreshed(),
        SyntaxCommand syntax => syntax.Rules.Aggregate(this, (scope, rule) => scope.With(rule, syntax.Modifiers)),
        OperatorCommand { Symbol.Value: var symbol } declared when !string.IsNullOrWhiteSpace(symbol) => With(declared.Rule, declared.Modifiers),
        InCommand(_, var body) => After(body),
        MutualCommand mutual => mutual.Members.Aggregate(this, (scope, member) => scope.After(member)),
        _ => DeclaredWords(command).Aggregate(this, static (scope, word) => scope.Binding(word)),
    };

    public bool IsSameAs(SyntaxScope? other) => ReferenceEquals(this, other)
        || (other is not null && Namespace == other.Namespace && Opened.SequenceEqual(other.Opened)
            && Lasting.SequenceEqual(other.Lasting) && Local.SequenceEqual(other.Local) && BoundWords.SequenceEqual(other.BoundWords)
            && (Outer?.IsSameAs(other.Outer) ?? other.Outer is null));

    /// <summary>The names that later declarations can write without a prefix.</summary>
    private static IEnumerable<Word> DeclaredWords(Command command) => command switch
    {
        DefinitionCommand { Signature.Name.Segments: [_] name } => name,
        VariableCommand variable => variable.Binders.OfType<BinderGroup>().SelectMany(group => group.Names),
        InductiveCommand type =>
            [.. type.Signature.Name?.Segments ?? [], .. type.ClosingOpen is null ? [] : type.Constructors.Select(member => member.Name)],
        StructureCommand type =>
            [.. type.Signature.Name?.Segments ?? [], .. type.ClosingOpen is null ? [] : type.Fields.SelectMany(member => member.Names)],
        _ => [],
    };

    /// <summary>A name in guillemets leaves the keyword alone.</summary>
    private SyntaxScope Binding(Word word) =>
        Vocabulary.YieldsToName(word.Text) && word.Span.Length == word.Text.Length && !BoundWords.Contains(word.Text)
            ? (this with { BoundWords = BoundWords.Add(word.Text) }).Refreshed()
            : this;

    private SyntaxScope With(SyntaxRule rule, Modifiers modifiers) => (modifiers.Has(ModifierKeywords.Local)
        ? this with { Local = Local.Add(rule) }
        : this with { Lasting = Lasting.Add(modifiers.Has(ModifierKeywords.Scoped) ? rule with { ScopedTo = Namespace } : rule) })
        .Refreshed();

    private SyntaxScope Enter(string? segment) => this with { Outer = this, Namespace = segment is null ? Namespace : $"{Namespace}.{segment}" };

    private SyntaxScope Leave() => Outer is null ? this : Outer with { Lasting = Lasting, BoundWords = BoundWords, Table = Table };

    private bool IsOpen(string space) =>
        $"{Namespace}.".StartsWith($"{space}.", StringComparison.Ordinal)
        || Opened.Any(name => space.EndsWith($".{name}", StringComparison.Ordinal));

    private SyntaxScope Refreshed()
    {
        SyntaxRule[] rules = [.. Lasting.Where(rule => rule.ScopedTo is null || IsOpen(rule.ScopedTo)), .. Local];
        return rules.SequenceEqual(Table.Rules) && BoundWords.SequenceEqual(Table.BoundWords)
            ? this
            : this with { Table = new(rules, [.. BoundWords]) };
    }
}
