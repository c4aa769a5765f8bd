namespace TinyLean.Elaboration.Terms;

/// <summary>Binders, and the types built from them: function types, <c>∃</c>, <c>Σ</c> and subtypes.</summary>
internal sealed class Binders(Elaborator elaborator)
{
    private readonly TermElaborator terms = elaborator.Terms;

    /// <summary>One name of a binder group.</summary>
    internal sealed record Single(Word Name, BinderKind Kind, Expression? Type, Expression? Default = null) : BinderSyntax
    {
        public override Node?[] Subnodes() => [Name, Type, Default];

        public Binder Binder => new(Name.IsMissing ? "_" : Name.Text, Kind);
    }

    public static BinderKind KindOf(Bracket bracket) => bracket switch
    {
        Bracket.Implicit => BinderKind.Implicit,
        Bracket.StrictImplicit => BinderKind.StrictImplicit,
        Bracket.Instance => BinderKind.Instance,
        Bracket.Irrelevant => BinderKind.Irrelevant,
        _ => BinderKind.Explicit,
    };

    /// <summary>Splits groups into single names, and <c>x > 0</c> into <c>x</c> and a proof of the bound.</summary>
    public static List<BinderSyntax> Flatten(params ReadOnlySpan<BinderSyntax> binders)
    {
        var singles = new List<BinderSyntax>(binders.Length);
        foreach (var binder in binders)
        {
            Split(binder, singles);
        }

        return singles;
    }

    /// <summary>Binds the parameters of a signature.</summary>
    /// <param name="owner">The declaration that the binders stand in, if it is not the present one.</param>
    public Scope Bind(Scope scope, ReadOnlySpan<BinderSyntax> binders, ParsedDeclaration? owner = null)
    {
        foreach (var written in Flatten(binders))
        {
            var binder = AsSingle(written);
            scope = Introduce(scope, binder, Domain(scope, binder).Term, owner);
        }

        return scope;
    }

    /// <summary>The type of a binder: as written, or else a metavariable.</summary>
    public (Term Term, Level Level) Domain(Scope scope, Single binder)
    {
        if (binder.Type is null)
        {
            var unknown = elaborator.Metavariables.FreshType(scope, binder.Name.Span);
            unknown.Name = $"the type of '{binder.Binder.Name}'";
            elaborator.Report.Add(new InferredTypeFact(binder.Name.Span, scope, unknown.Value, IsResult: false));
            return (new Defaults(elaborator).Mark(scope, binder.Default, unknown.Term), ((Value.Sort)unknown.Type).Level);
        }

        var (type, level) = terms.CheckType(scope, binder.Type);
        if (binder.Kind is BinderKind.Instance)
        {
            RequireClass(scope, binder.Type.Span, scope.Evaluate(type));
        }

        return (new Defaults(elaborator).Mark(scope, binder.Default, type), level);
    }

    public bool RequireClass(Scope scope, Span span, Value type)
    {
        var result = scope.Context.Enter(type).Result;

        // The prelude's `inferInstance` takes an instance of any type.
        if (InstanceSearch.ClassOf(type, unfoldsAll: true) is null
            && result.WeakHead() is not Neutral { Head: Unknown or Variable })
        {
            elaborator.Report.Add(span, Problems.Expected(scope, "a class", type));
            return false;
        }

        return true;
    }

    public Scope Introduce(Scope scope, Single binder, Term domain, ParsedDeclaration? owner = null) =>
        Introduce(scope, binder, scope.Evaluate(domain), owner);

    public Scope Introduce(Scope scope, Single binder, Value type, ParsedDeclaration? owner = null)
    {
        var span = binder.Name.Span;
        Site? site = span.Length > 0 ? new Site(owner ?? elaborator.Request.Declaration, span) : null;
        var bound = binder.Binder;
        elaborator.Blame.Irrelevance.NoteBinder(bound, span);
        return binder is { Kind: BinderKind.Instance, Name.Text: "_" }
            ? scope.Bind(new Binder("inst", binder.Kind), type, kind: LocalKind.Inaccessible)
            : Declare(scope.Bind(bound, type, site));
    }

    /// <summary>Records the innermost local as declared at its site.</summary>
    public Scope Declare(Scope scope)
    {
        if (elaborator.Report.RecordsFacts && scope.Innermost.Site is { } site)
        {
            elaborator.Report.Name(site.Span, scope, new Target.Bound(scope.Innermost), isDeclaration: true);
        }

        return scope;
    }

    public Typed Quantify(Scope scope, Quantified quantified, Value? expected)
    {
        if (quantified.Quantifier is Quantifier.ForAll)
        {
            return ForAll(scope, quantified.Binders, quantified.Body);
        }

        var name = quantified.Quantifier switch
        {
            Quantifier.Exists => Known.Exists,
            Quantifier.Sigma => Known.Sigma,
            Quantifier.SortSigma => Known.PSigma,
            _ => Known.Subtype,
        };
        var binders = quantified.Binders.SelectMany(binder => binder is BoundedBinder ? [binder] : Flatten(binder));
        var body = quantified.Body;
        foreach (var binder in binders.Reverse())
        {
            var function = binder is BoundedBinder bounded
                ? SyntaxBuilder.Function(bounded.Name, terms.Prelude(body.Span, Known.And, BoundOf(bounded), body))
                : SyntaxBuilder.Function([binder], body);
            body = terms.Prelude(quantified.Span, name, function);
        }

        return terms.Elaborate(scope, body, expected);
    }

    public Typed ForAll(Scope scope, BinderSyntax[] binders, Expression body)
    {
        var domains = new Stack<(Binder Binder, Term Term, Level Level)>();
        foreach (var written in Flatten(binders))
        {
            var binder = AsSingle(written);
            var (domain, domainLevel) = Domain(scope, binder);
            scope = Introduce(scope, binder, domain);
            domains.Push((scope.Variable.Binder, domain, domainLevel));
        }

        var (type, level) = terms.CheckType(scope, body);
        foreach (var domain in domains)
        {
            type = new Term.Pi(domain.Binder, domain.Term, type);
            level = Level.ImpredicativeMax(domain.Level.Resolve(), level.Resolve());
        }

        return new(type, new Value.Sort(level));
    }

    /// <summary>Both sides are elaborated outside the binder, so that no metavariable can come to depend on it.</summary>
    public Typed Arrow(Scope scope, OperatorApplication arrow)
    {
        var parts = new List<(Term Term, Level Level)>();
        Expression rest = arrow;
        while (rest is OperatorApplication { Symbol.Text: "→", Meanings: [], Operands: [var domain, var codomain] })
        {
            parts.Add(terms.CheckType(scope, domain));
            rest = codomain;
        }

        var (type, level) = terms.CheckType(scope, rest);
        type = type.Shift(parts.Count);
        for (var index = parts.Count - 1; index >= 0; index--)
        {
            type = new Term.Pi(Binder.Anonymous, parts[index].Term.Shift(index), type);
            level = Level.ImpredicativeMax(parts[index].Level.Resolve(), level.Resolve());
        }

        return new(type, new Value.Sort(level));
    }

    private static void Split(BinderSyntax binder, List<BinderSyntax> singles)
    {
        switch (binder)
        {
            case BinderGroup { Names: [] } group:
                singles.Add(new Single(new Word("_"), KindOf(group.Bracket), group.Type) { Span = group.Span });
                break;
            case BinderGroup group:
                foreach (var name in group.Names)
                {
                    singles.Add(new Single(name, KindOf(group.Bracket), group.Type, group.Default) { Span = group.Span });
                }

                break;
            case BoundedBinder bounded:
                singles.Add(new Single(bounded.Name, BinderKind.Explicit, null) { Span = bounded.Span });
                singles.Add(new Single(new Word("_"), BinderKind.Explicit, BoundOf(bounded)) { Span = bounded.Span });
                break;
            default:
                singles.Add(binder);
                break;
        }
    }

    private Single AsSingle(BinderSyntax binder)
    {
        if (binder is not Single)
        {
            elaborator.Report.Add(binder.Span, Problems.Syntax("a pattern can be a parameter only after 'fun'"));
        }

        return binder as Single ?? new(new Word("_"), BinderKind.Explicit, new ErrorExpression());
    }

    private static OperatorChain BoundOf(BoundedBinder binder)
    {
        var name = new Identifier(new DottedName([binder.Name with { Span = default }])) { Span = binder.Name.Span };
        return new([name, binder.Relation, binder.Bound]) { Span = binder.Span };
    }
}
