namespace TinyLean.Analysis.Features.Completion;

/// <summary>
/// Offers the names that are found by scope: locals, constants, namespaces, and the parameters of the call around the cursor.
/// </summary>
internal sealed class NameSuggestions(SuggestionList list, CursorContext context, Speculation speculation, LemmaPlace? lemmas)
{
    private readonly VisibleConstants inScope = new(list, context, speculation.CreateGlobals(context));
    private readonly ExpectedType expectedType = new(lemmas?.Statement ?? speculation.Expected);
    private readonly Scope scope = speculation.Scope;

    /// <summary>The segments before the one at the cursor.</summary>
    private string Qualifier => speculation.Path is [.., DottedName name, Word word]
        ? string.Join('.', name.Segments.TakeWhile(segment => segment.Span != word.Span).Select(segment => segment.Text))
        : "";

    public void Offer(Expectation expectation)
    {
        var members = new MemberSuggestions(list, inScope, speculation, expectedType);
        if (speculation.Path is [.., PatchedType, FieldAssignment, Word])
        {
            members.Fields();
            return;
        }

        if (expectation.Allows(Category.FieldName))
        {
            members.Fields();
        }

        if (expectation.Allows(Category.CaseName))
        {
            new CaseSuggestions(list, inScope, speculation).Offer();
        }

        if (expectation.Allows(Category.Level))
        {
            Levels();
        }

        OfferReferences(expectation, members);
        if (expectation.Allows(Category.ArgumentName))
        {
            Parameters();
        }
    }

    /// <summary>The kinds of name that exclude one another: only the first that may stand at the cursor is offered.</summary>
    private void OfferReferences(Expectation expectation, MemberSuggestions members)
    {
        var patterns = new PatternSuggestions(list, inScope, speculation);
        if (speculation.Path is [.., EndCommand, _, _])
        {
            OpenSections();
        }
        else if (speculation.Path is [.., Command command, DottedName name, _] && IsDerived(command, name))
        {
            Constants(symbol => symbol.Constant.IsFromPrelude && Derivers.Supports(symbol.Name));
        }
        else if (expectation.Allows(Category.NamespaceName) && !expectation.Allows(Category.Term))
        {
            Namespaces();
        }
        else if (expectation.Allows(Category.Member))
        {
            if (!patterns.TryOffer(isDotted: true))
            {
                members.AfterDot();
                Qualified();
            }
        }
        else if (expectation.Allows(Category.Pattern))
        {
            // Outside an arm, as after `intro` or `let`, a pattern is nearly always a new name.
            if (speculation.Path.LastOrDefault(node => node is Arm or Tactic or LetPattern or PatternBinder) is Arm
                && !patterns.TryOffer(isDotted: false))
            {
                Constants(symbol => symbol.Constant is Constructor);
            }
        }
        else if (expectation.Allows(Category.Term | Category.Reference))
        {
            Locals();
            if (speculation.Path is not [.., Location or EliminationTactic or IncludeCommand, Word])
            {
                Constants(_ => true);
            }
        }
    }

    private static bool IsDerived(Command command, DottedName name) => command switch
    {
        InductiveCommand inductive => inductive.Deriving.Contains(name),
        StructureCommand structure => structure.Deriving.Contains(name),
        _ => command is DerivingCommand deriving && deriving.Classes.Contains(name),
    };

    /// <summary>What <c>end</c> could close: the innermost section, alone or with those around it.</summary>
    private void OpenSections()
    {
        if (Qualifier is not "")
        {
            return;
        }

        var name = "";
        for (var section = context.Scope.Section; section is { Name: not "", Outer: { } outer }; section = outer.Section)
        {
            name = name is "" ? section.Name : Names.Join(section.Name, name);
            list.Offer(new Suggestion(name, NameKind.Namespace), Fit.Exact);
        }
    }

    private void Locals()
    {
        var visible = scope.Locals.Where(local => local.Kind is not LocalKind.Inaccessible && local.Name != Speculation.Marker);
        foreach (var local in visible.DistinctBy(local => local.Name))
        {
            var kind = NameKinds.Of(new Target.Bound(local));
            var fit = expectedType.Of(local.Type);
            fit = fit > Fit.Lemma && lemmas?.Fits(local) == true ? Fit.Lemma : fit;
            list.Offer(local.Name, fit, () => inScope.Suggest(local.Name, kind, scope, local.Type));
        }
    }

    /// <summary>
    /// Until something is typed, a name that needs qualifying is offered only if it builds the expected type or fits the goal.
    /// </summary>
    private void Constants(Func<Symbol, bool> isWanted)
    {
        var isBlank = list.Typed.Length == 0;
        list.IsIncomplete |= isBlank;
        var constructors = expectedType.Heads.OfType<Inductive>().SelectMany(type => type.Constructors).ToList();
        bool IsObvious(Symbol symbol) => inScope.IsAtHand(symbol) || lemmas?.Fits(symbol.Constant) == true;
        var symbols = inScope.Where(symbol => isWanted(symbol)
            && (isBlank ? !symbol.Constant.Traits.IsInstance && IsObvious(symbol) : list.Wants(symbol.Name)));
        var builders = constructors.SelectMany(constructor => inScope.Globals.Exactly(constructor.Name));
        foreach (var symbol in symbols.Concat(builders))
        {
            var isNear = inScope.IsAtHand(symbol) || constructors.Contains(symbol.Constant);
            var (fit, rank) = lemmas?.Judge(symbol.Constant) ?? (expectedType.Of(symbol.Constant) switch
            {
                { } expected => isNear ? expected : Fit.Other,
                null => isNear ? Fit.Other : Fit.Remote,
            }, 0);
            Suggestion? Suggest() =>
                inScope.Spelling(symbol, scope) is { } label ? inScope.Suggest(label, symbol.Constant, symbol.Type) : null;
            list.Offer(symbol.Name, fit, Suggest, rank);
            if (!isBlank && symbol.Name.StartsWith(list.Typed, StringComparison.Ordinal))
            {
                OutermostNamespace(symbol);
            }
        }
    }

    /// <summary>A namespace that is also a constant's name is offered as that constant.</summary>
    private void OutermostNamespace(Symbol symbol)
    {
        var dot = symbol.Name.IndexOf('.');
        if (dot > 0 && inScope.Globals.Exactly(symbol.Name[..dot]).Count == 0)
        {
            list.Offer(new Suggestion(symbol.Name[..dot], NameKind.Namespace), Fit.Other);
        }
    }

    private void Qualified()
    {
        if (Qualifier is not [_, ..] qualifier || scope.Find(qualifier.Split('.')[0]) is not null)
        {
            return;
        }

        foreach (var space in inScope.Globals.ResolveNamespace(qualifier))
        {
            foreach (var symbol in inScope.Within(space))
            {
                var rest = symbol.Name[(space.Length + 1)..];
                if (rest.IndexOf('.') is >= 0 and var dot)
                {
                    list.Offer(new Suggestion(rest[..dot], NameKind.Namespace), Fit.Remote);
                }
                else
                {
                    var (fit, rank) = lemmas?.Judge(symbol.Constant) ?? (expectedType.Of(symbol.Constant) ?? Fit.Other, 0);
                    Suggestion? Suggest() =>
                        inScope.Globals.Resolve($"{qualifier}.{rest}").Contains(symbol)
                            ? inScope.Suggest(rest, symbol.Constant, symbol.Type)
                            : null;
                    list.Offer(rest, fit, Suggest, rank);
                }
            }
        }
    }

    private void Namespaces()
    {
        var outers = Qualifier is [_, ..] qualifier
            ? inScope.Globals.ResolveNamespace(qualifier)
            : [.. Names.Enclosing(context.Scope.Namespace), ""];
        foreach (var outer in outers)
        {
            var inner = inScope.Within(outer).Select(symbol => symbol.Name[outer.Length..].TrimStart('.').Split('.'));
            foreach (var rest in inner.Where(rest => rest.Length > 1))
            {
                list.Offer(new Suggestion(rest[0], NameKind.Namespace), Fit.Exact);
            }
        }
    }

    private void Parameters()
    {
        var written = speculation.Path.OfType<Call>().LastOrDefault();
        if (speculation.Result.Facts.OfType<CallFact>().LastOrDefault(call => call.Span == written?.Span) is not { } fact)
        {
            return;
        }

        var given = fact.Arguments.Where(argument => argument.Span is { } span && !span.Contains(speculation.Span))
            .Select(argument => argument.Parameter.Name).ToHashSet();
        var hasSign = speculation.Path is [.., Argument, Word];
        var (parameters, _) = Facts.Split(fact.FunctionType);
        foreach (var parameter in parameters.Where(parameter => parameter.Name != "_" && !given.Contains(parameter.Name)))
        {
            var label = $"{parameter.Name} :=";
            list.Offer(parameter.Name, Fit.Local, () => inScope.Suggest(label, NameKind.Parameter, scope, parameter.Type) with
            {
                Insertion = hasSign ? parameter.Name : $"{label} ",
            });
        }
    }

    private void Levels()
    {
        var own = speculation.Path.SelectMany(node => node.Children()).OfType<Signature>()
            .SelectMany(signature => signature.Universes).Select(word => word.Text);
        foreach (var name in own.Concat(context.Scope.Universes))
        {
            list.Offer(new Suggestion(name, NameKind.Parameter, "universe"), Fit.Exact);
        }
    }
}
