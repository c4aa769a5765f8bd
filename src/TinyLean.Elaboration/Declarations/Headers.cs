namespace TinyLean.Elaboration.Declarations;

/// <summary>What comes before a declaration's own binders: the section's variables, and names bound automatically.</summary>
internal sealed class Headers(Elaborator elaborator)
{
    public Scope SectionScope() => elaborator.Globals.Scope.Variables is [] ? Scope.Empty : elaborator.Report.Elsewhere(() =>
        elaborator.Globals.Scope.Variables.Aggregate(Scope.Empty, (scope, variable) =>
            elaborator.Agenda.Within(Pressure.Defaults, () =>
                elaborator.Terms.Binders.Bind(scope, [variable.Binder], variable.Owner))));

    /// <summary>The full name that a declaration declares.</summary>
    public string FullName(DottedName name) => name.Segments is [{ Text: "_root_" }, _, ..]
        ? name.Text["_root_.".Length..]
        : Names.Join(elaborator.Globals.Scope.Namespace, name.Text);

    /// <summary>As in Lean, a declaration of <c>A.f</c> is elaborated inside the namespace <c>A</c>.</summary>
    public void EnterNamespaceOf(string? name, CommandScope outer)
    {
        var space = name is null ? "" : Names.Parent(name);
        elaborator.Globals.Scope = space.Length > outer.Namespace.Length ? outer with { Namespace = space } : outer;
    }

    /// <summary>A type as written, or else a metavariable for it.</summary>
    public Term TypeOrUnknown(Scope scope, Expression? type, Span span) =>
        type is null ? elaborator.Metavariables.FreshType(scope, span).Term : elaborator.Terms.CheckType(scope, type).Term;

    /// <summary>
    /// Elaborates a signature. Those of its unknown names that the options allow become implicit parameters, by starting
    /// again with them bound. What their types leave open becomes one too.
    /// </summary>
    /// <param name="name">The span of the name that the signature declares.</param>
    /// <param name="openType">Gives the type, if what is left open in that becomes a parameter too, as for a constructor.</param>
    public T WithAutoBound<T>(Scope outer, Func<Scope, T> elaborate, Span name = default, Func<Scope, T, Value>? openType = null)
    {
        var unbound = new List<Word>();
        if (!elaborator.Options.AutoImplicit)
        {
            return Signature(outer, elaborate, unbound);
        }

        var names = new List<Word>();
        var unknowns = new List<string>();
        while (true)
        {
            var checkpoint = elaborator.Save();
            var (count, first) = (names.Count + unknowns.Count, checkpoint.Metavariables.Count);
            var scope = unknowns.Aggregate(outer, (current, unknown) => Bind(current, unknown, null));
            scope = names.Aggregate(scope, (current, word) => Bind(current, word.Text, word.Span));

            unbound.Clear();
            var result = Signature(scope, elaborate, unbound);
            var bound = scope.Context.Variables(outer.Context.Depth);
            Value[] types =
                [.. bound[unknowns.Count..].Select(variable => variable.Type), openType?.Invoke(scope, result) ?? Value.Prop];
            var isLinked = bound.Take(unknowns.Count).All(variable => Link(scope, variable, FirstUnknown(types, first)));
            names.AddRange(unbound.Where(MayBind).ExceptBy(names.Select(word => word.Text), word => word.Text).ToList());
            if (isLinked && !elaborator.Report.HasErrorsSince(checkpoint.Report) && FirstUnknown(types, first) is { } open)
            {
                unknowns.Add(open.Name is { } given && !given.Contains(' ') ? given : open.Type.Force() is Value.Sort ? "α" : "x");
            }

            if (names.Count + unknowns.Count == count)
            {
                if (count > 0 && elaborator.Report.RecordsFacts && name.Length > 0)
                {
                    elaborator.Report.Add(new AutoBoundFact(name, scope, [.. scope.Locals.Take(count).Reverse()]));
                }

                return result;
            }

            elaborator.Restore(checkpoint);
        }
    }

    private bool MayBind(Word name) => elaborator.Options.MayAutoBind(name.Text);

    /// <summary>Where each named binder of a scope is written.</summary>
    public (string Name, Span Span)[] Sites(Scope scope)
    {
        var own = scope.Hypotheses.Where(local => local.Site?.Declaration == elaborator.Request.Declaration).ToArray();
        return Array.ConvertAll(own, local => (local.Name, local.Site!.Value.Span));
    }

    private T Signature<T>(Scope scope, Func<Scope, T> elaborate, List<Word> unbound)
    {
        elaborator.Terms.Applications.UnboundNames = unbound;
        var result = elaborator.Agenda.Within(Pressure.Impatient, () => elaborate(scope));
        elaborator.Terms.Applications.UnboundNames = null;
        return result;
    }

    /// <summary>The first unsolved metavariable in the types, from a number on, whose own type has none.</summary>
    private static Metavariable? FirstUnknown(Value[] types, int lowest)
    {
        Metavariable? first = null;
        return Array.Exists(types, type => type.Mentions(Found)) ? first : null;

        bool Found(Neutral head)
        {
            if (head is not Flexible { Metavariable: { Kind: MetavariableKind.Natural } unknown } || unknown.Number < lowest)
            {
                return false;
            }

            if (!unknown.Type.Mentions(Found))
            {
                first = unknown;
            }

            return true;
        }
    }

    /// <summary>Makes a parameter the solution of the next unknown.</summary>
    private bool Link(Scope scope, Variable parameter, Metavariable? unknown) => unknown is not null
        && elaborator.TryUnify(scope, unknown.Type, parameter.Type)
        && elaborator.TryUnify(scope, unknown.Value, parameter);

    private Scope Bind(Scope scope, string name, Span? span) => scope.Bind(
        new Binder(name, BinderKind.Implicit),
        elaborator.Metavariables.FreshType(scope, span ?? default).Value,
        span is { } written ? elaborator.SiteOf(written) : null,
        span is null ? LocalKind.Inaccessible : LocalKind.Ordinary);
}
