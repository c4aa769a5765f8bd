namespace TinyLean.Analysis.Features.Completion;

/// <summary>Offers the members of a type: after a dot, and as the fields of a literal.</summary>
internal sealed class MemberSuggestions(SuggestionList list, VisibleConstants inScope, Speculation speculation, ExpectedType expectedType)
{
    /// <summary><c>x.</c> and <c>.</c> in a term.</summary>
    public void AfterDot()
    {
        if (speculation.Member(MemberUse.Access) is { } access)
        {
            var record = RecordOf(access.Subject);
            record?.Slots.ForEach(slot => Label(access.Scope, slot, expectedType.Of(slot.Type)));
            foreach (var type in Facts.Unfoldings(access.Subject).Concat(record is null ? [] : Facts.Unfoldings(record.Base)))
            {
                // The prelude structures that encode a record have no members to offer.
                var isEncoding = record is not null && type.HeadConstant is { IsFromPrelude: true };
                Methods(isEncoding ? null : type.HeadConstant, type is Value.Pi);
            }
        }

        foreach (var owner in speculation.Member(MemberUse.DotIdentifier) is { } dot ? new ExpectedType(dot.Subject).Heads : [])
        {
            var members = inScope.MembersOf(owner).Select(symbol => symbol.Constant);
            foreach (var constant in members.Where(member => expectedType.Of(member) is not null))
            {
                inScope.Offer(Names.Last(constant.Name), constant, constant is Constructor ? Fit.Exact : Fit.Likely);
            }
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

        var fields = Facts.FieldsOf(Family.Of(literal.Subject)?.Inductive);
        foreach (var field in fields.Where(field => !field.IsParent && !given.Contains(field.Name)))
        {
            list.Offer(field.Name, Fit.Exact, () =>
                field.Projection is null ? new(field.Name, NameKind.Field) : inScope.Suggest(field.Name, field.Projection));
        }
    }

    private static FieldList? RecordOf(Value type) =>
        Probe.Ask(() => RecordEncoding.IsRecord(type), false) ? FieldList.Of(type) : null;

    private void Label(Scope scope, Slot slot, Fit fit) =>
        list.Offer(slot.Label, fit, () => inScope.Suggest(slot.Label, NameKind.Field, scope, slot.Type));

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

    private void Methods(Constant? owner, bool isFunction = false)
    {
        var members = (isFunction, owner) switch
        {
            (true, _) => inScope.Within("Function"),
            (_, null) => [],
            _ => inScope.MembersOf(owner),
        };
        var constants = members.Select(symbol => symbol.Constant);
        foreach (var constant in constants.Where(constant => !constant.Traits.IsInstance && Takes(constant, owner)))
        {
            var isExpected = expectedType.Of(constant) is not null;
            var fit = NameKinds.Of(constant) switch
            {
                NameKind.Field => isExpected ? Fit.Exact : Fit.Local,
                _ when isExpected => Fit.Likely,
                NameKind.Theorem => Fit.Remote,
                _ => Fit.Other,
            };
            inScope.Offer(Names.Last(constant.Name), constant, fit);
        }

        foreach (var parent in (owner?.Traits.Fields ?? []).Select(Constructions.ParentOf).OfType<Inductive>())
        {
            Methods(parent);
        }
    }
}
