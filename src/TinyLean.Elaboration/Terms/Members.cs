using System.Globalization;

namespace TinyLean.Elaboration.Terms;

/// <summary>Names that are looked up by type: <c>x.f</c>, <c>x.1</c> and <c>.ctor</c>.</summary>
internal sealed class Members(Elaborator elaborator)
{
    private readonly Applications applications = elaborator.Terms.Applications;

    /// <summary>A type, then what it unfolds to, step by step. Each may have members of its own.</summary>
    public static IEnumerable<Value> Unfoldings(Value type)
    {
        for (Value? current = type.Force(); current is not null; current = (current as Neutral)?.Step()?.Force())
        {
            yield return current;
        }
    }

    public Typed Access(Typed subject, Span subjectSpan, Word field, CallSite site) => elaborator.WhenReady(
        site.Scope,
        site.Span,
        site.Expected,
        () => subject.Type.HeadMetavariable is null,
        expected => AccessKnown(subject, subjectSpan, field, site with { Expected = expected }));

    public Typed OfExpectedType(DotIdentifier dot, CallSite site)
    {
        return elaborator.WhenReady(site.Scope, site.Span, site.Expected, IsReady, Resolve);

        bool IsReady() => site.Expected is not null && Result(site.Expected).HeadMetavariable is null;

        Typed Resolve(Value? expected)
        {
            var type = Result(expected!);
            elaborator.Report.Add(new MemberFact(dot.Name.Span, site.Scope, MemberUse.DotIdentifier, type));
            var symbol = Unfoldings(type).Select(current => Find(current, dot.Name.Text))
                .FirstOrDefault(found => found is not null);
            var function = symbol is null
                ? Missing(site.Scope, type, dot.Name, $"'.{dot.Name.Text}'")
                : applications.Instantiate(site.Scope, dot.Name.Span, symbol);
            return applications.Apply(function, dot.Span, site with { Expected = expected }, symbol?.Constant);
        }

        static Value Result(Value type) => type.Force() is Value.Pi pi ? Result(pi.Instantiate(pi.Fresh())) : type;
    }

    /// <summary>The member of a type's own namespace, if there is one.</summary>
    public Symbol? Find(Value type, string name)
    {
        if (type is Value.Pi)
        {
            return elaborator.Globals.Exactly($"Function.{name}").LastOrDefault();
        }

        if (type.HeadConstant is not { } owner)
        {
            return null;
        }

        return elaborator.Drafts.Symbols.FirstOrDefault(draft => draft.Name == Names.Join(owner.Name, name))
            ?? elaborator.Globals.Member(owner, name)
            ?? (applications.Generated(owner, name) is { } generated ? new Symbol(generated.Name, generated) : null);
    }

    /// <summary>A field of a structure, by position.</summary>
    public Typed Project(Scope scope, Span span, Typed subject, Family family, int index)
    {
        var structure = family.Inductive;
        if (!structure.HasProjections)
        {
            return elaborator.Report.Add(span, Problems.PropElimination(structure));
        }

        var target = scope.Evaluate(subject.Term);
        if (structure.Traits.Fields?[index].Projection?.At(family.Levels).Apply(family.Parameters) is not { } projection)
        {
            return new(new Term.Projection(structure, index, subject.Term), family.FieldType(index, target) ?? ErrorValue.Instance);
        }

        return new(scope.Quote(projection).Apply(subject.Term), scope.Context.TypeOf(projection.Apply(target)));
    }

    private Typed AccessKnown(Typed subject, Span subjectSpan, Word field, CallSite site)
    {
        var scope = site.Scope;
        subject = elaborator.Records.Open(scope, subject);
        elaborator.Report.Add(new MemberFact(field.Span, scope, MemberUse.Access, subject.Type));
        if (elaborator.Records.Access(subject, subjectSpan, field, site) is { } ofRecord)
        {
            return ofRecord;
        }

        if (int.TryParse(field.Text, NumberStyles.None, CultureInfo.InvariantCulture, out var position))
        {
            var family = Family.Of(subject.Type);
            var projected = family is { Inductive: { Constructors: [var only], IndexCount: 0 } }
                && position >= 1 && position <= only.FieldCount
                ? Project(scope, field.Span, subject, family, position - 1)
                : Missing(scope, subject.Type, field, "this term");
            return applications.Apply(projected, subjectSpan.Cover(field.Span), site);
        }

        foreach (var type in Unfoldings(subject.Type))
        {
            // What is only exported into the namespace of an abbreviation belongs to the type that it stands for.
            if (Inherit(scope, subject, type, field.Text) is var (symbol, self, owner)
                && !(symbol.Kind is SymbolKind.Alias && Find(type.WeakHead(), field.Text)?.Constant == symbol.Constant && type.WeakHead() != type))
            {
                return applications.WithFallback(symbol, site, meant => Call(meant, owner, Elaborated.Of(scope, self, subjectSpan), field, site));
            }
        }

        return applications.Apply(Missing(scope, subject.Type, field, "the term before the dot"), field.Span, site);
    }

    private Typed Call(Symbol symbol, Constant? owner, Elaborated subject, Word field, CallSite site)
    {
        var function = applications.Instantiate(site.Scope, field.Span, symbol);
        if (WithSubject(function.Type, owner, subject, site.Arguments) is not { } arguments)
        {
            var message = $"'{symbol.Name}' has no parameter of type '{owner?.Name}' to take the term before the dot";
            return elaborator.Report.Add(field.Span, Problems.IllTyped(message));
        }

        return applications.Apply(function, subject.Span.Cover(field.Span), site with { Arguments = arguments, Subject = subject }, symbol.Constant);
    }

    /// <summary>Looks in the type, then in the structures that it extends, projecting the subject on the way.</summary>
    private (Symbol Symbol, Typed Subject, Constant? Owner)? Inherit(Scope scope, Typed subject, Value type, string name)
    {
        if (Find(type, name) is { } symbol)
        {
            return (symbol, subject, type.HeadConstant);
        }

        var fields = type.HeadConstant?.Traits.Fields ?? [];
        for (var index = 0; index < fields.Length; index++)
        {
            if (!fields[index].IsParent)
            {
                continue;
            }

            var parent = Project(scope, default, subject, Family.Of(type)!, index);
            if (Inherit(scope, parent, parent.Type.WeakHead(), name) is { } found)
            {
                return found;
            }
        }

        return null;
    }

    /// <summary>Gives the subject to the first parameter of its type, by position if the arguments reach that far.</summary>
    private static Argument[]? WithSubject(Value type, Constant? owner, Expression subject, Argument[] arguments)
    {
        var positional = Array.FindAll(arguments, argument => argument.Name is null);
        var named = Array.FindAll(arguments, argument => argument.Name is not null);
        for (var position = 0; type.WeakHead() is Value.Pi pi; type = pi.Instantiate(pi.Fresh()))
        {
            if (Array.Exists(named, argument => argument.Name!.Text == pi.Binder.Name))
            {
                continue;
            }

            if (TakesSubject(pi, owner))
            {
                return pi.Binder.IsExplicit && position <= positional.Length
                    ? [.. positional[..position], .. SyntaxBuilder.Positional(subject), .. positional[position..], .. named]
                    : [.. arguments, SyntaxBuilder.Named(pi.Binder.Name, subject)];
            }

            position += pi.Binder.IsExplicit ? 1 : 0;
        }

        return null;
    }

    /// <param name="owner">The head of the subject's type, or null if the subject is a function.</param>
    private static bool TakesSubject(Value.Pi pi, Constant? owner)
    {
        var domain = pi.Domain.Unmarked().Force();
        if (owner is null)
        {
            return pi.Binder.IsExplicit && domain is Value.Pi;
        }

        return domain.HeadConstant == owner
            || domain.ReducibleHead().HeadConstant == owner
            || (pi.Binder.IsExplicit && owner is Inductive { Sort.IsZero: true } && domain.WeakHead().HeadConstant == owner);
    }

    private Typed Missing(Scope scope, Value type, Word name, string subject)
    {
        var isUnknown = type.HeadMetavariable is not null;
        if (type.IsError || name.IsMissing || (isUnknown && elaborator.Report.IsTainted))
        {
            return elaborator.Report.Taint();
        }

        var problem = isUnknown
            ? Problems.TypeUnknown(subject)
            : Problems.UnknownMember(scope, type, name.Text, type.Force().HeadConstant);
        return elaborator.Report.Add(name.Span, problem);
    }
}
