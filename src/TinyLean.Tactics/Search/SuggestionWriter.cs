using System.Text.RegularExpressions;

namespace TinyLean.Tactics.Search;

/// <summary>Words what a search has found as tactics that could take its place.</summary>
internal sealed partial class SuggestionWriter(Prover prover)
{
    private readonly Printer printer = new(prover.Elaborator.Globals);

    /// <summary>Introduces a parameter under a name that a suggestion can mention.</summary>
    public static Metavariable IntroduceByName(Prover prover, Metavariable goal)
    {
        var pi = (Value.Pi)goal.Type.WeakHead();
        var stem = pi.Binder.Name != "_" ? pi.Binder.Name : Typing.IsProposition(pi.Domain) ? "h" : "a";
        var name = Hypotheses.Exposed(goal.Scope, new(stem, pi, pi)).Name;
        return new Hypotheses(prover).Introduce(goal, new Word(name))!;
    }

    public void Offer(IReadOnlyList<string> replacements) =>
        prover.Report.Add(prover.Span, TacticProblems.Suggestion(new(prover.Span, replacements)));

    public Metavariable[]? ShowTerm(Metavariable goal, TacticBlock block)
    {
        var rest = prover.Runner.Run(block, [goal]);
        if (rest is not null)
        {
            Offer([Term(goal, rest is [] ? "exact" : "refine")]);
        }

        return rest;
    }

    public string Name(Scope scope, Constant constant) => new Naming(prover.Elaborator.Globals, scope).Of(constant);

    public string Source(Node syntax) => prover.Elaborator.Request.Declaration.Text[syntax.Span.Start..syntax.Span.End];

    public string Show(Metavariable goal) => printer.Goal(goal.Scope, goal.Type);

    /// <summary>A term on one line, with <c>?_</c> for what is unsolved.</summary>
    public string Print(Scope scope, Term term) =>
        Unknown()
            .Replace(Space().Replace(printer.Print(scope, Instantiation.Of(scope.Context, scope.Evaluate(term))), " "), "?_");

    /// <summary>
    /// The tactic that gives a goal's solution. Where that needs inaccessible hypotheses, it exposes them first.
    /// </summary>
    public string Term(Metavariable goal, string keyword) => Print(goal.Scope, goal.Term) is var plain && !plain.Contains('✝')
        ? $"{keyword} {plain}"
        : $"(expose_names; {keyword} {Print(Forward.WithNamesExposed(goal.Scope), goal.Term)})";

    /// <summary>Offers the same call of simp with just the rules that it used.</summary>
    public void Simp(Metavariable goal, SimpTactic tactic, IEnumerable<(object Origin, bool IsReversed)> used)
    {
        var usesAll = tactic.Keyword.Text.StartsWith("simp_all", StringComparison.Ordinal);
        var rules = used.Distinct().Select(Rule).OfType<string>().Distinct().ToList();
        string?[] parts =
        [
            tactic.Keyword.Text.Replace("?", "", StringComparison.Ordinal),
            .. tactic.Options.Select(
                option => option.Value is null ? Source(option) : $"({option.Name.Text} := {Source(option.Value)})"),
            "only",
            rules is [] ? null : $"[{string.Join(", ", rules)}]",
            tactic.Location is null ? null : Source(tactic.Location),
            tactic.Using is null ? null : $"using {Source(tactic.Using)}",
        ];
        Offer([string.Join(' ', parts.OfType<string>())]);

        string? Rule((object Origin, bool IsReversed) use) => use.Origin switch
        {
            Constant constant => Name(goal.Scope, constant),
            Variable variable when Hypotheses.Of(goal.Scope, variable) is { } local
                && (!usesAll || use.IsReversed || !Hypotheses.IsProof(local)) =>
                ReferenceEquals(goal.Scope.Find(local.Name), local) ? local.Name : "*",
            _ => use.Origin as string,
        } is { } name ? (use.IsReversed ? "← " : "") + name : null;
    }

    [GeneratedRegex(@"\s*\n\s*")]
    private static partial Regex Space();

    [GeneratedRegex(@"(?<=[\s(⟨\[])\?[\w.']+")]
    private static partial Regex Unknown();
}
