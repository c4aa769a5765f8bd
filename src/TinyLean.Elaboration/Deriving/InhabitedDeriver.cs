namespace TinyLean.Elaboration.Deriving;

/// <summary>
/// <c>Inhabited</c> and <c>Nonempty</c>: the first constructor whose fields all have values, assuming as little as possible
/// of the type's arguments.
/// </summary>
/// <param name="witness">The prelude's constant that gives a value from an instance.</param>
internal sealed class InhabitedDeriver(Derivation write, string witness) : IDeriver
{
    public void Derive(Subject[] subjects)
    {
        // One type of a block may have a value only once another has.
        var waiting = subjects.ToList();
        while (waiting.RemoveAll(TryDefine) > 0)
        {
            Budget.Spend();
        }

        foreach (var subject in waiting)
        {
            var reason = subject.Variants.Length == 0
                ? "has no constructors"
                : "has no constructor that fits all its indices and whose fields are all known to have values";
            write.Elaborator.Report.Add(
                write.Span,
                new("no-instance", printer => $"{(subjects.Length > 1 ? $"'{printer.Name(subject.Type)}'" : "it")} {reason}"));
            write.DefineInstance(subject, write.Error);
        }
    }

    private bool TryDefine(Subject subject)
    {
        var assumed = subject.TypeArguments.ToList();
        var values =
            subject.Variants.Select(variant => new AnonymousConstructor([write.Construct(variant, Fill)]) { Span = write.Span });
        var chosen = values.FirstOrDefault(value => Checks(subject, value, []))
            ?? values.FirstOrDefault(value => Checks(subject, value, assumed));
        if (chosen is null)
        {
            return false;
        }

        foreach (var argument in assumed.ToArray().Where(argument => Checks(subject, chosen, assumed.Except([argument]))))
        {
            assumed.Remove(argument);
        }

        write.DefineInstance(subject, chosen, assumed);
        return true;
    }

    private Expression Fill(Part part) =>
        part.IsForced || part.Variable.Binder.Kind is BinderKind.Instance ? write.Wildcard : write.Prelude(witness);

    private bool Checks(Subject subject, Expression value, IEnumerable<Variable> assumed)
    {
        var (elaborator, terms) = (write.Elaborator, write.Elaborator.Terms);
        var checkpoint = elaborator.Save();
        elaborator.Agenda.Within(Pressure.Final, () =>
        {
            var scope = terms.Binders.Bind(Scope.Empty, write.Header(subject, assumed));
            return terms.Check(scope, value, scope.Evaluate(terms.CheckType(scope, write.Goal(subject)).Term));
        });
        var checks = !elaborator.Report.HasErrorsSince(checkpoint.Report);
        elaborator.Restore(checkpoint);
        return checks;
    }
}
