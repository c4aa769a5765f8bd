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
    /// names become implicit parameters, by starting again with them bound.
    /// </summary>
    public T WithAutoBound<T>(Scope outer, Func<Scope, T> elaborate)
    {
        var (applications, bound) = (elaborator.Terms.Applications, new List<AutoBound>());
        while (true)
        {
            var checkpoint = elaborator.Save();
            var scope = bound.Aggregate(outer, Bind);
            var unbound = applications.UnboundNames = [];
            var result = elaborator.Agenda.Within(Pressure.Impatient, () => elaborate(scope));
            applications.UnboundNames = null;
            var added = unbound.DistinctBy(word => word.Text).Where(word => !bound.Exists(other => other.Name.Text == word.Text)).ToList();
            var untyped = elaborator.Report.HasErrorsSince(checkpoint.Report) ? null : bound.Find(name => name.Variable!.Type.HeadMetavariable is not null);
            if (!elaborator.Options.AutoImplicit || (added.Count == 0 && untyped is null))
            {
                return result;
            }

            bound.AddRange(added.Select(word => new AutoBound(word)));
            if (untyped is not null)
            {
                // Nothing says what its type is, so that becomes a parameter too.
                bound.Insert(bound.IndexOf(untyped), untyped.Type = new AutoBound(new Word("α")) { IsType = true });
            }

            elaborator.Restore(checkpoint);
        }
    }

    /// <summary>Where each named binder of a scope is written.</summary>
    public (string Name, Span Span)[] Sites(Scope scope) =>
        [.. scope.Hypotheses.Where(local => local.Site?.Declaration == elaborator.Request.Declaration).Select(local => (local.Name, local.Site!.Value.Span))];

    private Scope Bind(Scope scope, AutoBound name)
    {
        var metavariables = elaborator.Metavariables;
        var type = name.IsType ? new Value.Sort(metavariables.FreshLevel()) : name.Type?.Variable ?? (Value)metavariables.FreshType(scope, name.Name.Span).Value;
        scope = scope.Bind(new Binder(name.Name.Text, BinderKind.Implicit), type, name.IsType ? null : elaborator.SiteOf(name.Name.Span), name.IsType ? LocalKind.Inaccessible : LocalKind.Ordinary);
        name.Variable = scope.Variable;
        return scope;
    }

    private sealed class AutoBound(Word name)
    {
        public Word Name { get; } = name;

        public bool IsType { get; init; }

        public AutoBound? Type { get; set; }

        public Variable? Variable { get; set; }
    }
}
