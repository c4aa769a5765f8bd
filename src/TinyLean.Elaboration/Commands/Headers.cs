namespace TinyLean.Elaboration;

/// <summary>What comes before a declaration's own binders: the section's variables, and names that are bound automatically.</summary>
internal sealed class Headers(Elaborator elaborator)
{
    public Scope SectionScope() => elaborator.Globals.Scope.Variables is [] ? Scope.Empty : elaborator.Report.Elsewhere(() =>
        elaborator.Globals.Scope.Variables.Aggregate(Scope.Empty, (scope, variable) =>
            elaborator.Agenda.Within(Pressure.Defaults, () => elaborator.Terms.Binders.Bind(scope, [variable.Binder], variable.Owner))));

    /// <summary>The full name that a declaration declares.</summary>
    public string FullName(DottedName name) =>
        name.Segments is [{ Text: "_root_" }, _, ..] ? name.Text["_root_.".Length..] : Names.Join(elaborator.Globals.Scope.Namespace, name.Text);

    /// <summary>
    /// Elaborates a signature. The rule for auto-bound implicits: only under the option <c>autoImplicit</c> do its unknown
    /// names become implicit parameters, by starting again with them bound. What their types leave open becomes one too.
    /// </summary>
    public T WithAutoBound<T>(Scope outer, Func<Scope, T> elaborate)
    {
        var (applications, names, unknowns) = (elaborator.Terms.Applications, new List<Word>(), new List<string>());
        while (true)
        {
            var checkpoint = elaborator.Save();
            var scope = names.Aggregate(unknowns.Aggregate(outer, (current, name) => Bind(current, name, null)), (current, name) => Bind(current, name.Text, name.Span));
            var unbound = applications.UnboundNames = [];
            var result = elaborator.Agenda.Within(Pressure.Impatient, () => elaborate(scope));
            applications.UnboundNames = null;
            var (bound, count) = (scope.Context.Variables(outer.Context.Depth), names.Count + unknowns.Count);
            var isLinked = bound.Take(unknowns.Count).All(variable => FirstUnknown(bound[unknowns.Count..]) is { } unknown
                && elaborator.TryUnify(scope, unknown.Type, variable.Type) && elaborator.TryUnify(scope, unknown.Value, variable));
            names.AddRange(unbound.ExceptBy(names.Select(name => name.Text), word => word.Text).ToList());
            if (isLinked && !elaborator.Report.HasErrorsSince(checkpoint.Report) && FirstUnknown(bound[unknowns.Count..]) is { } open)
            {
                unknowns.Add(open.Name ?? "α");
            }

            if (!elaborator.Options.AutoImplicit || names.Count + unknowns.Count == count)
            {
                return result;
            }

            elaborator.Restore(checkpoint);
        }
    }

    /// <summary>Where each named binder of a scope is written.</summary>
    public (string Name, Span Span)[] Sites(Scope scope) =>
        [.. scope.Hypotheses.Where(local => local.Site?.Declaration == elaborator.Request.Declaration).Select(local => (local.Name, local.Site!.Value.Span))];

    /// <summary>The first unsolved metavariable in the variables' types whose own type has none.</summary>
    private static Metavariable? FirstUnknown(Variable[] variables)
    {
        Metavariable? first = null;
        return Array.Exists(variables, variable => variable.Type.Mentions(Found)) ? first : null;

        bool Found(Neutral head) => head is Flexible { Metavariable: { Kind: MetavariableKind.Natural } unknown } && (unknown.Type.Mentions(Found) || (first = unknown) is not null);
    }

    private Scope Bind(Scope scope, string name, Span? span) => scope.Bind(
        new Binder(name, BinderKind.Implicit),
        elaborator.Metavariables.FreshType(scope, span ?? default).Value,
        span is { } written ? elaborator.SiteOf(written) : null,
        span is null ? LocalKind.Inaccessible : LocalKind.Ordinary);
}
