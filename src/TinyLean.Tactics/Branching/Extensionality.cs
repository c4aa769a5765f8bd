namespace TinyLean.Tactics.Branching;

/// <summary>
/// <c>ext</c>: proves two things equal by proving that they agree at every argument, in every field, or as a lemma says.
/// </summary>
internal sealed class Extensionality(Prover prover)
{
    private const int Deepest = 16;

    /// <summary>Files a lemma under the type that it is about. For a structure, it declares the lemmas.</summary>
    public static void Register(Elaborator elaborator, Constant constant, AttributeSyntax attribute, int priority)
    {
        if (Telescope.Of(constant.Type.Evaluate(Context.Empty)).Result.AsApplicationOf(Known.Eq, 3) is [var type, _, _])
        {
            elaborator.Globals.Mark(Table.Extensionality, Skeletons.PathOf(type), constant, attribute, priority);
        }
        else if (constant is Inductive { HasEta: true, Traits.Fields: not null } structure)
        {
            new StructureExtensionality(elaborator, structure).Declare(attribute.Span);
        }
        else if (!elaborator.Report.IsTainted)
        {
            elaborator.Report.Add(attribute.Span, Problems.IllTyped("an 'ext' lemma must conclude in an equation"));
        }
    }

    public Metavariable[]? Run(Metavariable goal, IntroducePatternsTactic tactic)
    {
        var depth = tactic.Depth is Numeral { Value: var limit } && limit < Deepest ? (int)limit
            : tactic.Keyword.Text == "ext1" ? 1
            : Deepest;
        return Step(goal) is { } goals
            ? Continue(goals, tactic.Patterns, depth - 1)
            : prover.Fail(goal, TacticProblems.NoExtensionality);
    }

    public Metavariable[]? Once(Metavariable goal) => Step(goal) ?? prover.Fail(goal, TacticProblems.NoExtensionality);

    private Metavariable[]? Continue(Metavariable[] goals, CasesPattern[] patterns, int depth) =>
        goals.Select(goal => Continue(goal, patterns, depth)).ToList() is var results && results.Contains(null)
            ? null
            : [.. results.SelectMany(rest => rest!)];

    private Metavariable[]? Continue(Metavariable goal, CasesPattern[] patterns, int depth)
    {
        if (goal.Type.Force() is not Value.Pi)
        {
            return depth > 0 && Step(goal) is { } goals ? Continue(goals, patterns, depth - 1) : [goal];
        }

        return patterns is [var first, .. var rest]
            ? new Destructuring(prover).Introduce(goal, [first]) is { } named ? Continue(named, rest, depth) : null
            : Continue(new Hypotheses(prover).Introduce(goal)!, [], depth);
    }

    private Metavariable[]? Step(Metavariable goal)
    {
        if (goal.Type.AsApplicationOf(Known.Eq, 3) is not [var type, var left, var right])
        {
            return null;
        }

        var general =
            type.WeakHead() switch { Value.Pi => Known.Funext, Value.Sort { Level.IsZero: true } => Known.Propext, _ => null };
        var lemmas = Members.Unfoldings(type)
            .SelectMany(form => Enumerable.Reverse(Skeletons.Match(prover.Elaborator.Globals, Table.Extensionality, form)))
            .OrderByDescending(entry => entry.Priority)
            .Select(entry => entry.Constant)
            .Concat(general is null ? [] : [prover.Proofs.Find(general)!]);
        return lemmas.Select(lemma => prover.Try(() => new Backward(prover).Apply(goal, lemma)))
            .FirstOrDefault(goals => goals is not null)
            ?? (Expanded(left) is { } first && Expanded(right) is { } second
                ? prover.Try(() => new Congruence(prover).Step(prover.Restate(goal, prover.Proofs.Equation(type, first, second))))
                : null);

        Value? Expanded(Value value) =>
            type.WeakHead().HeadConstant is { IsFromPrelude: false } && Unfolding.Expand(value, out var fields) is { } constructor
                ? Family.Of(type)!.Construct(constructor).Apply(fields)
                : null;
    }
}
