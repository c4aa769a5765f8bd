using System.Runtime.CompilerServices;

namespace TinyLean.Analysis.Features.Shared;

/// <summary>
/// A segment of a name, or an operator, that stands in the text, with what it means. The span counts from its declaration.
/// </summary>
/// <param name="Site">Where a local is bound. The alternatives of one arm all have the sites of the first.</param>
internal sealed record Mention(
    Span Span, string Text, Target Target, Scope Scope, bool IsDeclaration, bool IsOperator, Site? Site = null)
{
    /// <summary>The last segment of the target's own name.</summary>
    public string Name => Target switch
    {
        Target.Global(var constant) => Names.Last(constant.Name),
        Target.Bound(var local) => local.Name,
        Target.Parameter parameter => parameter.Name,
        Target.Label label => label.Name,
        Target.Namespace(var name) => Names.Last(name),
        _ => Text,
    };

    /// <summary>False for an operator, and for a name that <c>open … renaming</c> has given.</summary>
    public bool IsSpelledOut => Text == Name;
}

/// <summary>The name facts of a declaration, without those about syntax that the elaborator made up or visited twice.</summary>
internal static class Mentions
{
    private static readonly ConditionalWeakTable<DeclarationResult, Mention[]> Known = [];

    /// <summary>In the order of the text. The <c>x</c> of <c>{ x }</c> is two mentions: the field, then the value.</summary>
    public static Mention[] In(CheckedDeclaration declaration) =>
        Known.GetValue(declaration.Result, result => Collect(declaration.Syntax, result));

    /// <summary>The mention under a cursor, or else the one that ends there.</summary>
    public static Mention? At(CheckedDeclaration declaration, int offset) =>
        Array.FindLast(In(declaration), mention => mention.Span.Touches(offset - declaration.Start));

    private static Mention[] Collect(ParsedDeclaration syntax, DeclarationResult result)
    {
        var words = new Dictionary<Span, string>();
        var symbols = new HashSet<int>();
        foreach (var node in syntax.Command.DescendantsAndSelf())
        {
            if (node is Word { IsMissing: false } word)
            {
                words[word.Span] = word.Text;
            }
            else if (node is OperatorSymbol)
            {
                symbols.UnionWith(Enumerable.Range(node.Span.Start, node.Span.Length));
            }
        }

        var mentions =
            from fact in result.Facts.OfType<NameFact>()
            let isOperator = !words.ContainsKey(fact.Span)
            where !isOperator || Enumerable.Range(fact.Span.Start, fact.Span.Length).All(symbols.Contains)
            let text = isOperator ? syntax.Text[fact.Span.Start..fact.Span.End] : words[fact.Span]
            let site = (fact.Target as Target.Bound)?.Local.Site
            let isDeclaration = fact.IsDeclaration || site == new Site(syntax, fact.Span)
            select new Mention(fact.Span, text, fact.Target, fact.Scope, isDeclaration, isOperator, site);
        var places = mentions.GroupBy(mention => mention.Span).OrderBy(place => place.Key.Start).ToList();
        var firstSites = FirstSites(places);
        return [.. places.SelectMany(PreferSpelledOut).Select(WithFirstSite).DistinctBy(Identity)];

        Mention WithFirstSite(Mention mention) =>
            mention.Site is { } site && firstSites.TryGetValue(site, out var first) ? mention with { Site = first } : mention;
    }

    private static IEnumerable<Mention> PreferSpelledOut(IEnumerable<Mention> place) =>
        place.Any(mention => mention.IsSpelledOut) ? place.Where(mention => mention.IsSpelledOut) : place;

    private static (Span Span, Type Kind, string? Constant) Identity(Mention mention) =>
        (mention.Span, mention.Target.GetType(), (mention.Target as Target.Global)?.Constant.Name);

    /// <summary>A body is elaborated once for each alternative, so a use with several sites ties those sites together.</summary>
    private static Dictionary<Site, Site> FirstSites(List<IGrouping<Span, Mention>> places)
    {
        var firstSites = new Dictionary<Site, Site>();
        foreach (var place in places.Where(place => place.Count() > 1))
        {
            var sites = place.Select(mention => mention.Site).OfType<Site>().Distinct().OrderBy(site => site.Span.Start).ToList();
            sites.ForEach(site => firstSites.TryAdd(site, sites[0]));
        }

        return firstSites;
    }
}
