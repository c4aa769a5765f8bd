namespace TinyLean.Analysis.Features.Completion;

/// <summary>Offers, in a pattern of a known type, the constructors that no other arm has covered.</summary>
internal sealed class PatternSuggestions(SuggestionList list, VisibleConstants inScope, Speculation speculation)
{
    /// <summary>False if the cursor is in no such pattern.</summary>
    public bool TryOffer(bool isDotted)
    {
        if (speculation.Member(MemberUse.Pattern) is not { } pattern
            || Probe.Ask(() => Family.Of(pattern.Subject), null) is not { } family)
        {
            return false;
        }

        var covered = Covered(pattern.Span, family.Inductive).ToList();
        foreach (var constructor in family.Inductive.Constructors.Except(covered))
        {
            var name = Names.Last(constructor.Name);
            var isInScope = inScope.Globals.Resolve(name).Exists(symbol => symbol.Constant == constructor);
            list.Offer(name, Fit.Exact, () => inScope.Suggest(isDotted || isInScope ? name : $".{name}", constructor));
        }

        return true;
    }

    /// <summary>The constructors that another arm of a match on one value takes with nothing but variables inside.</summary>
    private IEnumerable<Constructor> Covered(Span pattern, Inductive type)
    {
        var arms = speculation.Path.LastOrDefault(node => node is MatchExpression or Equations)?.Children().OfType<Arm>() ?? [];
        var rows = arms.SelectMany(arm => arm.Rows).Where(row => row.Length == 1).Select(row => row[0]).ToList();
        if (!rows.Exists(row => row.Span == pattern))
        {
            return [];
        }

        var named = speculation.Result.Facts.OfType<NameFact>().Where(fact => fact.Target is Target.Global(Constructor)).ToList();
        return
            from row in rows
            where row.Span != pattern
            let constructors = named.Where(fact => row.Span.Contains(fact.Span)).DistinctBy(fact => fact.Span)
                .Select(fact => ((Target.Global)fact.Target).Constant.Name).ToList()
            let name = CoveredBy(row, constructors)
            from constructor in type.Constructors
            where constructor.Name == name
            select constructor;
    }

    /// <summary>The constructor that a pattern takes whole, if any, given the constructors that it names.</summary>
    private static string? CoveredBy(Node pattern, List<string> named) => pattern switch
    {
        Numeral { Value.IsZero: true } => "Nat.zero",
        ListExpression { Items: [] } => "List.nil",
        OperatorChain { Items: [Identifier or Placeholder, OperatorSymbol { Text: "+" }, Numeral { Value.IsOne: true }] }
            when named is [] => "Nat.succ",
        OperatorChain { Items: [Identifier or Placeholder, OperatorSymbol { Text: "::" }, Identifier or Placeholder] }
            when named is [] or [_] => "List.cons",
        _ when named is [var only] && !pattern.DescendantsAndSelf().Any(IsLiteral) => only,
        _ => null,
    };

    private static bool IsLiteral(Node node) => node is Numeral or ListExpression or StringLiteral or CharacterLiteral;
}
