namespace TinyLean.Elaboration;

/// <summary>What follows the function in an application, and what is expected of the whole.</summary>
internal sealed record CallSite(Scope Scope, Span Span, Argument[] Arguments, Value? Expected)
{
    /// <summary>Whether the function has an <c>@</c>, which makes all of its parameters explicit.</summary>
    public bool IsExplicit { get; init; }

    public bool HasEllipsis { get; init; }

    public bool KeepsTrailingImplicits { get; init; }

    /// <summary>The site of a function that is only the subject of a field access.</summary>
    public CallSite Bare(Span span) => new(Scope, span, [], null);
}

/// <summary>Finds what the head of an application refers to: a local, a constant, or one of several that share a name.</summary>
internal sealed class Applications(Elaborator elaborator)
{
    private readonly Report report = elaborator.Report;

    /// <summary>While a signature is elaborated, the unknown names in it, which may be bound automatically.</summary>
    public List<Word>? UnboundNames { get; set; }

    public Typed Elaborate(Scope scope, Expression expression, Value? expected, bool keepsTrailingImplicits = false)
    {
        var site = new CallSite(scope, expression.Span, [], expected) { KeepsTrailingImplicits = keepsTrailingImplicits };
        for (; expression is Call call; expression = call.Function)
        {
            site = site with { Arguments = [.. call.Arguments, .. site.Arguments], HasEllipsis = site.HasEllipsis || call.HasEllipsis };
        }

        var (terms, members) = (elaborator.Terms, elaborator.Terms.Members);
        return expression switch
        {
            Identifier identifier => Name(identifier, site with { IsExplicit = identifier.IsExplicit }),
            ConstantReference reference => Apply(Instantiate(reference.Constant), reference.Span, site with { IsExplicit = reference.IsExplicit }, reference.Constant),
            DotIdentifier dot => members.OfExpectedType(dot, site),
            FieldAccess access => members.Access(terms.Infer(scope, access.Target), access.Target.Span, access.Field, site),
            PipeAccess pipe => members.Access(terms.Infer(scope, pipe.Target), pipe.Target.Span, pipe.Field, site with { Arguments = [.. pipe.Arguments, .. site.Arguments] }),
            _ => Apply(terms.Infer(scope, expression), expression.Span, site),
        };
    }

    public Typed Apply(Typed function, Span span, CallSite site, Constant? constant = null) =>
        site is { Arguments: [], HasEllipsis: false } && Singleton.Underlying(function.Type).WeakHead() is not Value.Pi
            ? function
            : new ArgumentMatcher(elaborator, function, span, constant, site).Run();

    /// <summary>A constant with fresh levels for those not given, or the variable that stands for it while it is being defined.</summary>
    public Typed Instantiate(Scope scope, Span span, Symbol symbol, LevelSyntax[]? levels = null)
    {
        var constant = symbol.Constant;
        report.Name(span, scope, new Target.Global(constant));
        if (elaborator.Drafts.VariableFor(constant, scope.Context) is { } variable)
        {
            return Use(scope, span, variable, variable.Type);
        }

        elaborator.Blame.NoteUse(constant, span);
        if (levels?.Length > constant.LevelParameters.Length)
        {
            return report.Add(span, Problems.IllTyped($"'{constant.Name}' has only {constant.LevelParameters.Length} universe parameters"));
        }

        var global = elaborator.Metavariables.WithFreshLevels(constant);
        if (levels is not null)
        {
            global = new(constant, [.. levels.Select(elaborator.Terms.Universes.Elaborate), .. global.Levels[levels.Length..]]);
        }

        var reference = (Reference)global.Evaluate(Context.Empty);
        return new(global, symbol.Type is null ? reference.Type : reference.Evaluate(symbol.Type));
    }

    /// <summary>The symbols that the longest possible start of a name refers to, and how many segments that is.</summary>
    public (List<Symbol> Symbols, int Length) Resolve(DottedName name)
    {
        for (var (text, length) = (name.Text, name.Segments.Length); length > 0; length--)
        {
            if (elaborator.Globals.Resolve(text, elaborator.Drafts.Symbols) is [_, ..] symbols)
            {
                return length < name.Segments.Length && Generated(symbols[0].Constant, name.Segments[length].Text) is { } recursor
                    ? ([new Symbol(recursor.Name, recursor)], length + 1)
                    : (symbols, length);
            }

            text = text[..Math.Max(text.Length - name.Segments[length - 1].Text.Length - 1, 0)];
        }

        return ([], 0);
    }

    /// <summary>A member of a type or a constructor that is generated on first use.</summary>
    public Definition? Generated(Constant owner, string name) => Recursors.Find(owner, name) ?? Injectivity.Find(elaborator.Globals, owner, name);

    /// <summary>The constant that a name in a command means, or null after an error.</summary>
    public Constant? ResolveConstant(Scope scope, DottedName name)
    {
        if (Resolve(name) is not ([var symbol, ..], var length) || length < name.Segments.Length)
        {
            Unknown(scope, name);
            return null;
        }

        NoteQualifiers(scope, name.Segments.AsSpan(0, length - 1), symbol.Name);
        report.Name(name.Segments[^1].Span, scope, new Target.Global(symbol.Constant));
        return symbol.Constant;
    }

    /// <summary>Records what the segments before the last of a full name refer to.</summary>
    public void NoteQualifiers(Scope scope, ReadOnlySpan<Word> qualifiers, string fullName)
    {
        for (var index = qualifiers.Length - 1; index >= 0 && report.RecordsFacts && (fullName = Names.Parent(fullName)).Length > 0; index--)
        {
            var owner = elaborator.Globals.Exactly(fullName).Concat(elaborator.Drafts.Symbols.Where(draft => draft.Name == fullName)).LastOrDefault();
            report.Name(qualifiers[index].Span, scope, owner is null ? new Target.Namespace(fullName) : new Target.Global(owner.Constant));
        }
    }

    /// <summary>
    /// Takes the one alternative that has no error. The user's beat the prelude's; if none works, the first one's errors stand.
    /// </summary>
    public Typed Choose<T>(IReadOnlyList<T> alternatives, Span span, string name, Func<T, Constant?> constantOf, Func<T, Typed> elaborate, CallSite site)
    {
        if (alternatives is [var only])
        {
            return elaborate(only);
        }

        var working = alternatives.Where(Works).ToList();
        if (working.Count > 1 && working.Exists(alternative => constantOf(alternative)?.IsFromPrelude != true))
        {
            working.RemoveAll(alternative => constantOf(alternative)?.IsFromPrelude == true);
        }

        return working.Count > 1 && !report.IsTainted && working.TrueForAll(alternative => constantOf(alternative) is not null)
            ? report.Add(span, Problems.Ambiguous(name, working.Select(alternative => constantOf(alternative)!)))
            : elaborate(working.Count > 0 ? working[0] : alternatives[0]);

        bool Works(T alternative)
        {
            var checkpoint = elaborator.Save();
            elaborator.Agenda.Within(Pressure.None, () => elaborator.Terms.Coercions.Coerce(site.Scope, span, elaborate(alternative), site.Expected));
            var works = !report.HasErrorsSince(checkpoint.Report);
            elaborator.Restore(checkpoint);
            return works;
        }
    }

    private Typed Instantiate(Constant constant)
    {
        var global = elaborator.Metavariables.WithFreshLevels(constant);
        return new(global, ((Reference)global.Evaluate(Context.Empty)).Type);
    }

    private Typed Name(Identifier identifier, CallSite site)
    {
        var (scope, segments) = (site.Scope, identifier.Name.Segments);
        if (scope.Find(segments[0].Text) is { } local)
        {
            report.Name(segments[0].Span, scope, local.Meaning ?? new Target.Bound(local));
            return WithFields(Use(scope, segments[0].Span, local.Value, local.Type.Unmarked()), identifier, 1, site, null);
        }

        var (symbols, length) = Resolve(identifier.Name);
        var isNamespace = length < segments.Length && symbols is [{ Constant: Inductive }, ..];
        if (symbols.Count == 0 || isNamespace)
        {
            return Apply(Unknown(scope, identifier.Name, mayBind: site.Arguments.Length == 0), identifier.Span, site);
        }

        return symbols is [var symbol] ? Global(symbol, identifier, length, site) : Overloaded(symbols, identifier, length, site);
    }

    private Typed Overloaded(List<Symbol> symbols, Identifier identifier, int length, CallSite site) =>
        Choose(symbols, identifier.Span, identifier.Name.Text, symbol => symbol.Constant, symbol => Global(symbol, identifier, length, site), site);

    private Typed Global(Symbol symbol, Identifier identifier, int length, CallSite site)
    {
        var segments = identifier.Name.Segments;
        NoteQualifiers(site.Scope, segments.AsSpan(0, length - 1), symbol.Name);
        return WithFields(Instantiate(site.Scope, segments[length - 1].Span, symbol, identifier.Levels), identifier, length, site, symbol.Constant);
    }

    /// <summary>The segments of a name that are left after its head are fields.</summary>
    private Typed WithFields(Typed head, Identifier identifier, int length, CallSite site, Constant? constant)
    {
        var segments = identifier.Name.Segments;
        Span Through(int count) => new(identifier.Span.Start, Math.Max(identifier.Span.Start, segments[count - 1].Span.End));

        var result = length == segments.Length ? Apply(head, identifier.Span, site, constant) : Apply(head, Through(length), site.Bare(Through(length)), constant);
        for (; length < segments.Length; length++)
        {
            result = elaborator.Terms.Members.Access(result, Through(length), segments[length], length + 1 == segments.Length ? site : site.Bare(Through(length + 1)));
        }

        return result;
    }

    private Typed Use(Scope scope, Span span, Value value, Value type)
    {
        var term = scope.Quote(value);
        elaborator.Blame.Irrelevance.NoteUse(value, term, span);
        if (value is Variable variable && elaborator.Drafts.Of(variable) is not null)
        {
            elaborator.Blame.NoteCall(term, span);
        }

        return new(term, type);
    }

    private Typed Unknown(Scope scope, DottedName name, bool mayBind = false)
    {
        if (name.IsMissing)
        {
            return report.Taint();
        }

        if (name.Segments[0].Text is "IO" or "Array" or "Float" or "Quot" or "Quotient" or "Coe" or "CoeSort" or "CoeFun" or "CoeDep")
        {
            return report.Add(name.Span, Problems.Unsupported($"'{name.Segments[0].Text}'"));
        }

        if (name.Segments.Length == 1 ? mayBind : Resolve(name).Length == 0 && name.Segments[0].Text.Length <= 2)
        {
            UnboundNames?.Add(name.Segments[0]);
        }

        return report.Add(name.Span, Problems.UnknownName(new(name.Text, scope, IsInSignature: UnboundNames is not null)));
    }
}
