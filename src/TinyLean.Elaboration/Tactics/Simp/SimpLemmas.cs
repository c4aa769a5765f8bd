using System.Runtime.CompilerServices;

namespace TinyLean.Elaboration;

/// <summary>One conclusion of a lemma, ready to be looked up.</summary>
/// <param name="Origin">The constant or hypothesis that it comes from, or else the text of its term.</param>
/// <param name="Lemma">Gives the proof and its type, with new unknowns for whatever is open in them.</param>
internal sealed record SimpRule(object Origin, Func<Elaborator, Scope, (Value Proof, Value Type)> Lemma, int[] Path, bool IsReversed, Pattern? Pattern, bool IsPermutation)
{
    public string Key => Pattern?.Key ?? Pattern.AnyKey;

    public string Name => (Origin as Variable)?.Name ?? $"{Origin}";
}

/// <summary>Turns lemmas into rules, and files those that are marked <c>@[simp]</c> under the heads that they rewrite.</summary>
internal static class SimpLemmas
{
    private static readonly ConditionalWeakTable<Constant, SimpRule[]> Known = [];

    public static void Register(Elaborator elaborator, Constant constant, AttributeSyntax attribute, int priority)
    {
        var type = constant.Type.Evaluate(Context.Empty);
        if (!IsLemma(constant) && constant is not Definition)
        {
            _ = Prover.HasError(type) ? elaborator.Report.Taint() : elaborator.Report.Add(attribute.Span, TacticProblems.NotASimpLemma(Scope.Empty, type));
            return;
        }

        var (section, space) = new Attributes(elaborator).Confine(attribute.IsRemoval ? Reach.Local : attribute.Reach);
        foreach (var head in IsLemma(constant) ? Of(constant).Select(rule => rule.Key).Distinct() : [constant.Name])
        {
            elaborator.Globals.Add(new SimpEntry(head, constant, priority, attribute.IsRemoval) { Section = section, ScopedTo = space });
        }
    }

    public static bool IsLemma(Constant constant) => Of(constant).Length > 0;

    /// <summary>The rules of a constant. There are none if it is no proof.</summary>
    public static SimpRule[] Of(Constant constant) => Known.GetValue(constant, static constant => Of(constant, isReversed: false));

    public static SimpRule[] Of(Constant constant, bool isReversed) => Of(constant, constant.Type.Evaluate(Context.Empty), isReversed, (elaborator, scope) =>
        scope.Evaluate(elaborator.Metavariables.WithFreshLevels(constant)) is Reference reference ? (reference, reference.Type) : (Stray.Instance, Stray.Instance));

    public static SimpRule[] Of(Local hypothesis) => Of(hypothesis.Value, hypothesis.Type, isReversed: false, (_, _) => (hypothesis.Value, hypothesis.Type));

    public static SimpRule[] Of(object origin, Value type, bool isReversed, Func<Elaborator, Scope, (Value, Value)> lemma) => !Typing.IsProposition(type) ? [] :
        [.. Statement.All(type, []).Select(statement =>
            new SimpRule(origin, lemma, statement.Path, isReversed, Pattern.Of(statement.Left(isReversed)), statement.IsPermutation()))];
}
