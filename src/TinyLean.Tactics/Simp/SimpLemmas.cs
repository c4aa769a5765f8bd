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

        if (!IsLemma(constant))
        {
            elaborator.Globals.Mark(Table.Unfolded, [new(constant.Name, 0)], constant, attribute, priority);
        }

        var isReversed = Array.Exists(attribute.Marks, mark => mark.Text is "←" or "<-");
        foreach (var (index, rule) in (isReversed ? Of(constant, isReversed) : Of(constant)).Index())
        {
            elaborator.Globals.Mark(
                Table.Simp, rule.Pattern, constant, attribute, priority, variant: (2 * index) + (isReversed ? 1 : 0));
        }
    }

    public static SimpRule RuleOf(LemmaEntry entry) =>
        (entry.Variant % 2 == 1 ? Of(entry.Constant, isReversed: true) : Of(entry.Constant))[entry.Variant / 2];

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
        List<Statement> statements = Typing.IsProposition(type) ? [.. Statement.All(type, [])] : [];
        return [.. statements.Where((statement, index) => !statements.Take(index).Any(statement.Undoes)).Select(RuleFor)];

        SimpRule RuleFor(Statement statement)
        {
            var left = statement.Left(isReversed).Unabbreviated();
            return new(origin, lemma, statement.Path, isReversed, Skeletons.PathOf(left), (left as Neutral)?.ArgumentCount ?? 0,
                statement.IsPermutation());
        }
    }
}
