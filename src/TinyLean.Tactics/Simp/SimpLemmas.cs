using System.Runtime.CompilerServices;

namespace TinyLean.Tactics.Simp;

/// <summary>Turns lemmas into rules, and files those that are marked <c>@[simp]</c> under the heads that they rewrite.</summary>
internal static class SimpLemmas
{
    private static readonly ConditionalWeakTable<Constant, SimpRule[]> Rules = [];

    public static void Register(Elaborator elaborator, Constant constant, AttributeSyntax attribute, int priority)
    {
        var type = constant.Type.Evaluate(Context.Empty);
        if (!IsLemma(constant) && constant is not Definition)
        {
            if (Prover.HasError(type))
            {
                elaborator.Report.Taint();
            }
            else
            {
                elaborator.Report.Add(attribute.Span, TacticProblems.NotASimpLemma(Scope.Empty, type));
            }

            return;
        }

        var (section, space) = elaborator.Globals.Confine(attribute.IsRemoval ? Reach.Local : attribute.Reach);
        foreach (var head in IsLemma(constant) ? Of(constant).Select(rule => rule.Key).Distinct() : [constant.Name])
        {
            var entry = new SimpEntry(head, constant, priority, attribute.IsRemoval) { Section = section, ScopedTo = space };
            elaborator.Globals.Add(entry);
        }
    }

    public static bool IsLemma(Constant constant) => Of(constant).Length > 0;

    /// <summary>The rules of a constant. There are none if it is no proof.</summary>
    public static SimpRule[] Of(Constant constant) =>
        Rules.GetValue(constant, static constant => Of(constant, isReversed: false));

    public static SimpRule[] Of(Constant constant, bool isReversed) =>
        Of(constant, constant.Type.Evaluate(Context.Empty), isReversed, (elaborator, scope) =>
            scope.Evaluate(elaborator.Metavariables.WithFreshLevels(constant)) is Reference reference
                ? (reference, reference.Type)
                : (ErrorValue.Instance, ErrorValue.Instance));

    public static SimpRule[] Of(Local hypothesis) =>
        Of(hypothesis.Value, hypothesis.Type, isReversed: false, (_, _) => (hypothesis.Value, hypothesis.Type));

    public static SimpRule[] Of(object origin, Value type, bool isReversed, Func<Elaborator, Scope, (Value, Value)> lemma)
    {
        return Typing.IsProposition(type) ? [.. Statement.All(type, []).Select(RuleFor)] : [];

        SimpRule RuleFor(Statement statement) =>
            new(origin, lemma, statement.Path, isReversed, Pattern.Of(statement.Left(isReversed)), statement.IsPermutation());
    }
}
