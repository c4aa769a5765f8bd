namespace TinyLean.Analysis;

/// <summary>
/// Offers the names that are found by type: members after a dot, constructors in patterns, and the fields of a literal.
/// </summary>
internal sealed class MemberSuggestions(Shortlist list, Catalogue catalogue, Speculation speculation, Expectancy expectancy)
{
    /// <summary><c>x.</c> and <c>.</c> in a term.</summary>
    public void AfterDot()
    {
        if (speculation.Member(MemberUse.Access) is { } access)
        {
            var record = RecordOf(access.Subject);
            record?.Slots.ForEach(slot => Label(access.Scope, slot, expectancy.Of(slot.Type)));
            foreach (var type in Facts.Unfoldings(access.Subject).Concat(record is null ? [] : Facts.Unfoldings(record.Base)))
            {
                // The prelude structures that encode a record have no members to offer.
                var isEncoding = record is not null && type.HeadConstant is { IsFromPrelude: true };
                Methods(isEncoding ? null : type.HeadConstant, type is Value.Pi);
            }
        }

        foreach (var owner in speculation.Member(MemberUse.DotIdentifier) is { } dot ? new Expectancy(dot.Subject).Heads : [])
        {
            var members = catalogue.MembersOf(owner).Select(symbol => symbol.Constant);
            foreach (var constant in members.Where(member => expectancy.Of(member) is not null))
            {
                catalogue.Offer(Names.Last(constant.Name), constant, constant is Constructor ? Fit.Exact : Fit.Likely);
            }
        }
    }

    /// <summary>In a pattern of a known type, the constructors that no other arm has covered. False elsewhere.</summary>
    public bool Constructors(bool isDotted)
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
            var isInScope = catalogue.Globals.Resolve(name).Exists(symbol => symbol.Constant == constructor);
            list.Offer(name, Fit.Exact, () => catalogue.Suggest(isDotted || isInScope ? name : $".{name}", constructor));
        }

        return true;
    }

    /// <summary>
    /// The alternatives of <c>cases</c> and <c>induction</c> that are not yet written, or the goals that <c>case</c> could
    /// choose.
    /// </summary>
    public void Cases()
    {
        if (speculation.Path.OfType<Tactic>().LastOrDefault() is EliminationTactic { Targets: [var target, ..] } tactic)
        {
            Alternatives(tactic, target.Value);
        }
        else if (speculation.Path.OfType<CaseTactic>().LastOrDefault() is { } chooser)
        {
            GoalNames(chooser);
        }
    }

    private void Alternatives(EliminationTactic tactic, Expression target)
    {
        var heads = (tactic.Alternatives ?? []).SelectMany(alternative => alternative.Heads);
        var written = heads.Select(head => head.Constructor.Text).ToHashSet();
        if (tactic.Using is { } eliminator)
        {
            Premises(eliminator, written);
            return;
        }

        var type = speculation.Result.Innermost<TermFact>(fact => fact.Span == target.Span)?.Type
            ?? (target is Identifier name ? speculation.Scope.Find(name.Name.Text)?.Type : null);
        var constructors = Family.Of(type)?.Inductive.Constructors ?? [];
        foreach (var constructor in constructors.Where(constructor => !written.Contains(Names.Last(constructor.Name))))
        {
            catalogue.Offer(Names.Last(constructor.Name), constructor, Fit.Exact);
        }
    }

    private void GoalNames(CaseTactic chooser)
    {
        var goals = TacticGoals.Before(speculation.Result, chooser);
        foreach (var goal in (goals ?? []).Where(goal => !string.IsNullOrEmpty(goal.Name)))
        {
            list.Offer(goal.Name!, Fit.Exact, () => catalogue.Suggest(goal.Name!, NameKind.Constructor, goal.Scope, goal.Type));
        }
    }

    /// <summary>The fields that a literal or a patch has not yet given.</summary>
    public void Fields()
    {
        var holder = speculation.Path.LastOrDefault(node => node is StructureLiteral or PatchedType);
        if (speculation.Result.Facts.OfType<MemberFact>().LastOrDefault(fact => fact.Span == holder?.Span) is not { } literal)
        {
            return;
        }

        var given = holder!.Children().OfType<FieldAssignment>().Select(field => field.Name.Text).ToHashSet();
        foreach (var slot in (RecordOf(literal.Subject)?.Slots ?? []).Where(slot => !given.Contains(slot.Label)))
        {
            Label(literal.Scope, slot, slot.IsSingleton ? Fit.Other : Fit.Exact);
        }

        var fields = FieldsOf(Family.Of(literal.Subject)?.Inductive);
        foreach (var field in fields.Where(field => !field.IsParent && !given.Contains(field.Name)))
        {
            list.Offer(field.Name, Fit.Exact, () =>
                field.Projection is null ? new(field.Name, NameKind.Field) : catalogue.Suggest(field.Name, field.Projection));
        }
    }

    private static FieldList? RecordOf(Value type) =>
        Probe.Ask(() => RecordEncoding.IsRecord(type), false) ? FieldList.Of(type) : null;

    private void Label(Scope scope, Slot slot, Fit fit) =>
        list.Offer(slot.Label, fit, () => catalogue.Suggest(slot.Label, NameKind.Field, scope, slot.Type));

    private static IEnumerable<Field> FieldsOf(Inductive? structure) =>
        (structure?.Traits.Fields ?? []).SelectMany(field => FieldsOf(Constructions.ParentOf(field)).Append(field));

    /// <summary>Whether the term before the dot has a parameter to go to.</summary>
    private static bool Takes(Constant method, Constant? owner)
    {
        for (var type = method.Type; type is Term.Pi pi; type = pi.Body)
        {
            if (owner is null ? pi.Domain is Term.Pi : pi.Domain.Spine().Head is Term.Global global && global.Constant == owner)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The cases of an eliminator are those of its parameters that conclude in its motive.</summary>
    private void Premises(Expression eliminator, HashSet<string> written)
    {
        var named = speculation.Result.Innermost<NameFact>(fact => fact.Span.End == eliminator.Span.End);
        if (named is not { Target: Target.Global(var constant) })
        {
            return;
        }

        var (parameters, result) = Facts.Split(constant.Type.Evaluate(Context.Empty));
        var motive = (result as Neutral)?.Head;
        var premises = parameters.Where(parameter => (Facts.Split(parameter.Type).Result as Neutral)?.Head == motive);
        foreach (var premise in premises.Where(premise => !written.Contains(premise.Name)))
        {
            list.Offer(premise.Name, Fit.Exact, () =>
                catalogue.Suggest(premise.Name, NameKind.Parameter, Scope.Empty, premise.Type));
        }
    }

    private void Methods(Constant? owner, bool isFunction = false)
    {
        var members = (isFunction, owner) switch
        {
            (true, _) => catalogue.Within("Function"),
            (_, null) => [],
            _ => catalogue.MembersOf(owner),
        };
        var constants = members.Select(symbol => symbol.Constant);
        foreach (var constant in constants.Where(constant => !constant.Traits.IsInstance && Takes(constant, owner)))
        {
            var isExpected = expectancy.Of(constant) is not null;
            var fit = NameKinds.Of(constant) switch
            {
                NameKind.Field => isExpected ? Fit.Exact : Fit.Local,
                _ when isExpected => Fit.Likely,
                NameKind.Theorem => Fit.Remote,
                _ => Fit.Other,
            };
            catalogue.Offer(Names.Last(constant.Name), constant, fit);
        }

        foreach (var parent in (owner?.Traits.Fields ?? []).Select(Constructions.ParentOf).OfType<Inductive>())
        {
            Methods(parent);
        }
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
