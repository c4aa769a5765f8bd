using System.Globalization;

namespace TinyLean.Elaboration.Records;

/// <summary>Building records, reading their fields and matching on them.</summary>
internal sealed class RecordValues(Elaborator elaborator, Scope scope, Value type)
{
    private readonly TermElaborator terms = elaborator.Terms;
    private readonly Report report = elaborator.Report;
    private readonly FieldList list = FieldList.Of(type)!;

    /// <summary>Fills each field: as given, from its singleton type, from a source, or as the patched structure would.</summary>
    /// <param name="blame">Where to report fields that are missing.</param>
    public Typed Literal(StructureLiteral literal, Elaborated[] sources, Span blame)
    {
        var parents = Array.FindAll(literal.Fields, field =>
            list.Structure is { } structure && Constructions.FindField(structure, field.Name.Text)?.IsParent == true);
        sources = [.. parents.Select(Parent), .. sources];
        var (given, missing) =
            (new Assignments(elaborator, scope, list, [.. literal.Fields.Except(parents)]), new List<string>());
        var values = new Dictionary<string, Value>();
        var term = list.Build(scope, slot =>
        {
            var value = Supply(slot);
            values[slot.Label] = scope.Evaluate(Singleton.Open(scope, new(value, slot.Type)).Term);
            return value;
        });
        if (!given.RejectUnused() && missing.Count > 0 && !literal.IsBroken)
        {
            report.Add(blame, Problems.MissingFields(literal.Span, missing));
        }

        return new(term, type);

        Term Supply(Slot slot)
        {
            if (given.Take(scope, slot) is { } value)
            {
                return terms.Check(scope, value, slot.Type);
            }

            if (Singleton.Of(slot.Type) is { } singleton)
            {
                return scope.Quote(singleton.Witness);
            }

            foreach (var source in sources)
            {
                if (FieldList.Of(source.Typed.Type)
                    ?.Read(elaborator, scope, source.Span, source.Typed, slot.Label) is { } inherited)
                {
                    return terms.Coercions.Coerce(scope, source.Span, inherited, slot.Type);
                }
            }

            if (Fallback(Declared(slot, values), literal) is { } fallback)
            {
                return fallback;
            }

            missing.AddRange(Array.Exists(sources, source => source.Typed.Type.IsError) ? [] : [slot.Label]);
            return report.Taint().Term;
        }
    }

    /// <summary><c>⟨a, b⟩</c> as a literal. It gives all the fields, or all that no singleton fills.</summary>
    public StructureLiteral? Label(AnonymousConstructor anonymous)
    {
        var open = list.Slots.FindAll(slot => !slot.IsSingleton);
        var slots = anonymous.Items.Length == open.Count ? open : list.Slots;
        if (anonymous.Items.Length != slots.Count)
        {
            report.Add(
                anonymous.Span,
                Problems.IllTyped($"the record has {list.Slots.Count} fields, but ⟨…⟩ gives {anonymous.Items.Length}"));
            return null;
        }

        return new(
            [],
            [.. slots.Zip(anonymous.Items, (slot, item) =>
                new FieldAssignment(new Word(slot.Label), [], item) { Span = item.Span })],
            null)
        { Span = anonymous.Span };
    }

    /// <summary>
    /// <c>r.x</c> or <c>r.1</c>. A name that is no label is a member of the type's name, or else of what the type is a patch of.
    /// Gives null in the first of those cases, which is not special to records.
    /// </summary>
    public Typed? Access(Typed subject, Span subjectSpan, Word name, CallSite site)
    {
        var isPosition = int.TryParse(name.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var position);
        var label = isPosition ? list.Labels.ElementAtOrDefault(position - 1) ?? name.Text : name.Text;
        if (list.Read(elaborator, scope, name.Span, subject, label) is { } field)
        {
            report.Name(isPosition ? default : name.Span, scope, list.TargetOf(label, field.Type));
            return terms.Applications.Apply(field, subjectSpan.Cover(name.Span), site);
        }

        if (HasMember(type))
        {
            return null;
        }

        return HasMember(list.Base) || (list.Structure is { } structure && Inherits(structure))
            ? terms.Members.Access(
                new(terms.Coercions.Coerce(scope, subjectSpan, subject, list.Base), list.Base), subjectSpan, name, site)
            : terms.Applications.Apply(
                name.IsMissing ? report.Taint() : report.Add(name.Span, RecordProblems.UnknownLabel(scope, list, name.Text)),
                name.Span,
                site);

        bool HasMember(Value owner) =>
            Members.Unfoldings(owner).Any(current =>
                current.HeadConstant is { IsFromPrelude: false } && terms.Members.Find(current, name.Text) is not null);

        bool Inherits(Inductive structure) =>
            elaborator.Globals.Member(structure, name.Text) is not null
                || structure.Traits.Fields!.Select(Constructions.ParentOf).OfType<Inductive>().Any(Inherits);
    }

    /// <summary><c>{ x := p }</c> or <c>⟨p, q⟩</c> as nested constructors, or null after an error.</summary>
    public Expression? Pattern(Expression pattern)
    {
        if ((pattern as StructureLiteral ?? Label((AnonymousConstructor)pattern)) is not { } literal)
        {
            return null;
        }

        var (given, wildcard) =
            (new Assignments(elaborator, scope, list, literal.Fields), (Expression)new Placeholder { Span = pattern.Span });
        report.Add(new MemberFact(pattern.Span, scope, MemberUse.StructureLiteral, type));
        var parts = list.Slots.ConvertAll(slot => given.Take(scope, slot) ?? wildcard);
        foreach (var (span, problem) in given.Mistakes)
        {
            report.Add(span, problem);
        }

        return given.Mistakes.Any()
            ? null
            : Enumerable.Reverse(parts)
                .Aggregate(wildcard, (rest, part) => terms.Prelude(pattern.Span, Known.RecordConsMk, part, rest));
    }

    private Elaborated Parent(FieldAssignment parent)
    {
        report.Name(parent.Name.Span, scope, list.TargetOf(parent.Name.Text, ErrorValue.Instance));
        return new(terms.Infer(scope, parent.Value), scope.Context) { Span = parent.Value.Span };
    }

    /// <summary>The field as the patched structure declares it, which is where defaults and brackets are kept.</summary>
    private Slot Declared(Slot slot, Dictionary<string, Value> earlier)
    {
        var declared = slot;
        FieldList.Of(list.Base)?.Walk(original =>
        {
            declared = original.Label == slot.Label ? original with { Type = slot.Type } : declared;
            return Singleton.Of(original.Type)?.Witness ?? earlier.GetValueOrDefault(original.Label, ErrorValue.Instance);
        });
        return declared;
    }

    private Term? Fallback(Slot slot, StructureLiteral literal)
    {
        if (slot.Default is null && slot.Kind is BinderKind.Instance)
        {
            var instance = InstanceSearch.Require(elaborator, scope, literal.Span, slot.Type, out var find);
            find();
            return instance.Term;
        }

        return slot.Default is not null ? scope.Quote(slot.Default)
            : slot.Kind is not BinderKind.Explicit || literal.HasEllipsis
                ? elaborator.Metavariables.Fresh(scope, slot.Type, literal.Span, name: slot.Label).Term
            : null;
    }
}
