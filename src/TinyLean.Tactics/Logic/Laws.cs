namespace TinyLean.Tactics.Logic;

/// <summary>
/// The lemmas that an attribute gives to <c>rfl</c>, <c>symm</c>, <c>induction</c> or <c>cases</c>, by the head that they are
/// about.
/// </summary>
internal static class Laws
{
    public const string Reflexivity = "refl";
    public const string Symmetry = "symm";
    public const string Induction = "induction_eliminator";
    public const string Cases = "cases_eliminator";

    public static void Register(Elaborator elaborator, Constant constant, AttributeSyntax attribute)
    {
        var conclusion = constant.Type.Evaluate(Context.Empty);
        while (conclusion.Force() is Value.Pi pi)
        {
            conclusion = pi.Instantiate(pi.Fresh());
        }

        var kind = attribute.Name.Text;
        var subject = conclusion.Force() is not Applied call ? null
            : kind is Induction or Cases ? Typing.TypeOf(call.Argument)
            : call;
        if (subject?.Force().HeadConstant is { } head)
        {
            elaborator.Globals.Mark(
                Table.Law, [new($"{kind} {head.Name}", 0)], constant, attribute, InstanceEntry.DefaultPriority);
        }
        else if (!elaborator.Report.IsTainted)
        {
            elaborator.Report.Add(attribute.Span,
                Problems.IllTyped($"the conclusion of a '{kind}' lemma must be about a relation or type that has a name"));
        }
    }

    /// <summary>Newest first.</summary>
    public static IEnumerable<Constant> For(Globals globals, string kind, Value subject) =>
        subject.Force().HeadConstant is { } head
        ? Enumerable.Reverse(globals.Find<LemmaEntry>(Table.Law, $"{kind} {head.Name}")).Select(entry => entry.Constant)
        : [];
}
