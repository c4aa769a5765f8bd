namespace TinyLean.Elaboration.Terms;

/// <summary>Finds what the head of an application refers to: a local, a constant, or one of several that share a name.</summary>
internal sealed class Applications(Elaborator elaborator)
{
    private readonly Report report = elaborator.Report;

    /// <summary>While a signature is elaborated, the unknown names in it, which may be bound automatically.</summary>
    public List<Word>? UnboundNames { get; set; }

    public Typed Elaborate(Scope scope, Expression expression, Value? expected, bool keepsTrailingImplicits = false)
    {
        var (span, arguments, hasEllipsis) = (expression.Span, Array.Empty<Argument>(), false);
        for (; expression is Call call; expression = call.Function)
        {
            arguments = arguments is [] ? call.Arguments : [.. call.Arguments, .. arguments];
            hasEllipsis |= call.HasEllipsis;
        }

        var site = new CallSite(scope, span, arguments, expected)
        {
            IsExplicit = expression is Identifier { IsExplicit: true } or ConstantReference { IsExplicit: true },
            HasEllipsis = hasEllipsis,
            KeepsTrailingImplicits = keepsTrailingImplicits,
        };
        var terms = elaborator.Terms;
        return expression switch
        {
            Identifier identifier => Name(identifier, site),
            ConstantReference(var constant, _) =>
                WithFallback(new(constant.Name, constant), site, symbol => Apply(Instantiate(symbol.Constant), expression.Span, site, symbol.Constant)),
            DotIdentifier dot => terms.Members.OfExpectedType(dot, site),
            FieldAccess access => terms.Members.Access(terms.Infer(scope, access.Target), access.Target.Span, access.Field, site),
            PipeAccess pipe => terms.Members.Access(
                terms.Infer(scope, pipe.Target),
                pipe.Target.Span,
                pipe.Field,
                site with { Arguments = [.. pipe.Arguments, .. site.Arguments] }),
            UserSyntax syntax when elaborator.Macros.Readings(scope, syntax) is [var only] => elaborator.Macros.Nested(
                syntax, () => Elaborate(scope, new Call(only, arguments, hasEllipsis) { Span = span }, expected, keepsTrailingImplicits)),
            _ => Apply(terms.Infer(scope, expression), expression.Span, site),
        };
    }

    public Typed Apply(Typed function, Span span, CallSite site, Constant? constant = null) =>
        site is { Arguments: [], HasEllipsis: false } && elaborator.Records.Underlying(function.Type).WeakHead() is not Value.Pi
            ? function
            : new ArgumentMatcher(elaborator, function, span, constant, site).Run();

    /// <summary>A constant with fresh levels for those not given, or its variable while it is being defined.</summary>
    public Typed Instantiate(Scope scope, Span span, Symbol symbol, LevelSyntax[]? levels = null)
    {
        var constant = symbol.Constant;
        report.Name(span, scope, new Target.Global(constant));
        if (elaborator.Drafts.VariableFor(constant, scope.Context) is { } variable)
        {
            return Use(scope, span, variable, variable.Type);
        }

        elaborator.Blame.NoteUse(constant, span);
        if (constant.Traits.Deprecation is { } replacement)
        {
            report.Add(span, Problems.Deprecated(constant, replacement));
        }

        var levelCount = constant.LevelParameters.Length;
        if (levels?.Length > levelCount)
        {
            return report.Add(span, Problems.IllTyped($"'{constant.Name}' has only {levelCount} universe parameters"));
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
        var text = name.Text;
        for (var length = name.Segments.Length; length > 0; length--)
        {
            if ((elaborator.Macros.MeaningOf(text) ?? elaborator.Globals.Resolve(MacroScopes.Erase(text), elaborator.Drafts.Symbols))
                is [_, ..] symbols)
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
    public Definition? Generated(Constant owner, string name) =>
        Recursors.Find(owner, name) ?? Injectivity.Find(elaborator.Globals, owner, name)
        ?? DefiningEquations.Find(elaborator.Globals, owner, name) ?? Sizes.Find(elaborator.Globals, owner, name)
        ?? Matchers.Find(owner, name) ?? ConstructorIndices.Find(elaborator.Globals, owner, name);

    /// <summary>
    /// Where a symbol gives an error, tries what else it may have been meant for: the function as older versions of Lean had it, or
    /// the name of the prelude that an opened constructor hides.
    /// </summary>
    public Typed WithFallback(Symbol symbol, CallSite site, Func<Symbol, Typed> elaborate)
    {
        symbol = FormerSignatures.WithExplicitData(symbol, site) ?? symbol;
        var other = symbol.Kind is SymbolKind.Opened
            ? elaborator.Globals.Exactly(symbol.Name).Find(rival => rival.Constant.IsFromPrelude)
            : FormerSignatures.Of(elaborator.Globals, symbol.Constant) is { } former ? new Symbol(former.Name, former) : null;
        return other is null
            ? elaborate(symbol)
            : elaborator.Terms.FirstThatFits(site.Scope, site.Span, site.Expected, () => elaborate(symbol), () => elaborate(other));
    }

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
        for (var index = qualifiers.Length - 1; index >= 0 && report.RecordsFacts; index--)
        {
            fullName = Names.Parent(fullName);
            if (fullName.Length == 0)
            {
                return;
            }

            var owner = elaborator.Drafts.Symbols.LastOrDefault(draft => draft.Name == fullName)
                ?? elaborator.Globals.Exactly(fullName).LastOrDefault();
            Target target = owner is null ? new Target.Namespace(fullName) : new Target.Global(owner.Constant);
            report.Name(qualifiers[index].Span, scope, target);
        }
    }

    /// <summary>
    /// Takes the one alternative that has no error. The user's beat the prelude's; if none works, the first one's errors stand.
    /// </summary>
    public Typed Choose<T>(
        IReadOnlyList<T> alternatives,
        Span span,
        string name,
        Func<T, Constant?> constantOf,
        Func<T, Typed> elaborate,
        CallSite site)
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
            elaborator.Agenda.Within(Pressure.None, () =>
                elaborator.Terms.Coercions.Coerce(site.Scope, span, elaborate(alternative), site.Expected));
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
        if (LocalFunction(scope, identifier.Name) is var (function, count))
        {
            report.Name(segments[count - 1].Span, scope, new Target.Bound(function));
            return WithFields(Use(scope, identifier.Span, function.Value, function.Type), identifier, count, site, null);
        }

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

        // A protected definition does not take its own short name from what else has it.
        if (length == 1 && symbols is [{ Constant.IsAdmitted: false } own] && elaborator.Drafts.IsProtected(own)
            && elaborator.Globals.Resolve(segments[0].Text) is [_, ..] others)
        {
            return elaborator.Terms.FirstThatFits(
                scope, site.Span, site.Expected, () => Overloaded(others, identifier, length, site), () => Global(own, identifier, length, site));
        }

        return symbols is [var symbol]
            ? WithFallback(symbol, length < segments.Length ? site.Bare(site.Span) : site, meant => Global(meant, identifier, length, site))
            : Overloaded(symbols, identifier, length, site);
    }

    /// <summary>A <c>let rec</c> function answers to its full name too, as in <c>f.go</c>. The count is of that name's segments.</summary>
    private (Local Function, int Count)? LocalFunction(Scope scope, DottedName name)
    {
        for (var count = 2; count <= name.Segments.Length && elaborator.Drafts.All.Count > 1; count++)
        {
            if (scope.Find(name.Segments[count - 1].Text) is { Kind: LocalKind.Recursive, Value: Variable variable } local
                && $".{elaborator.Drafts.Of(variable)?.Name}".EndsWith($".{new DottedName(name.Segments[..count]).Text}", StringComparison.Ordinal)
                && scope.Find(name.Segments[0].Text) is null or { Kind: LocalKind.Recursive })
            {
                return (local, count);
            }
        }

        return null;
    }

    private Typed Overloaded(List<Symbol> symbols, Identifier identifier, int length, CallSite site) => Choose(
        symbols,
        identifier.Span,
        identifier.Name.Text,
        symbol => symbol.Constant,
        symbol => Global(symbol, identifier, length, site),
        site);

    private Typed Global(Symbol symbol, Identifier identifier, int length, CallSite site)
    {
        var segments = identifier.Name.Segments;
        NoteQualifiers(site.Scope, segments.AsSpan(0, length - 1), symbol.Name);
        var head = Instantiate(site.Scope, segments[length - 1].Span, symbol, identifier.Levels);
        return WithFields(head, identifier, length, site, symbol.Constant);
    }

    /// <summary>The segments of a name that are left after its head are fields.</summary>
    private Typed WithFields(Typed head, Identifier identifier, int length, CallSite site, Constant? constant)
    {
        var segments = identifier.Name.Segments;
        var result = Apply(head, length == segments.Length ? identifier.Span : Through(length), SiteAfter(length), constant);
        for (; length < segments.Length; length++)
        {
            result = elaborator.Terms.Members.Access(result, Through(length), segments[length], SiteAfter(length + 1));
        }

        return result;

        Span Through(int count) => new(identifier.Span.Start, Math.Max(identifier.Span.Start, segments[count - 1].Span.End));

        // The arguments belong to the last segment.
        CallSite SiteAfter(int count) => count == segments.Length ? site : site.Bare(Through(count));
    }

    private Typed Use(Scope scope, Span span, Value value, Value type)
    {
        var term = elaborator.Blame.Irrelevance.NoteUse(value, scope.Quote(value), span);
        var isCall = value is Variable variable && elaborator.Drafts.Of(variable) is not null;
        return new(isCall ? elaborator.Blame.NoteCall(term, span) : term, type);
    }

    private Typed Unknown(Scope scope, DottedName name, bool mayBind = false)
    {
        if (name.IsMissing)
        {
            return report.Taint();
        }

        var first = name.Segments[0];
        if (MissingFeatures.Describe(name, isHeadKnown: Resolve(name).Length > 0) is { } feature)
        {
            return report.Add(name.Span, Problems.Unsupported(feature));
        }

        if (name.Segments.Length == 1 ? mayBind : Resolve(name).Length == 0 && first.Text.Length <= 2)
        {
            UnboundNames?.Add(first);
        }

        return report.Add(name.Span, Problems.UnknownName(new(MacroScopes.Erase(name.Text), scope, IsInSignature: UnboundNames is not null)));
    }
}
