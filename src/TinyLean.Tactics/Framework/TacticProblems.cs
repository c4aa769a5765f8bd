namespace TinyLean.Tactics.Framework;

/// <summary>Why a tactic fails: the words that follow "'name' failed: ".</summary>
internal delegate string Reason(Printer printer);

/// <summary>The wording of every problem with tactics.</summary>
internal static class TacticProblems
{
    private const int MostAssumptionsShown = 6;

    public static Reason NoAssumption => _ => "no hypothesis has the type of the goal";

    public static Reason NoContradiction => _ => "no hypothesis is plainly false, and none denies another";

    public static Reason NotTrivial => _ => "none of 'assumption', 'rfl', 'contradiction' and 'decide' proves the goal";

    public static Reason FailsEverywhere => _ => "its tactic fails on every goal";

    public static Reason NoChoiceSolves => _ => "none of its tactics closes the goal";

    public static Reason NoEquations => _ => "no hypothesis is an equation that it can use";

    public static Reason TooManyNames => _ => "there are more names than things to name";

    public static Reason NotAName => _ => "the name of a hypothesis is expected here";

    public static Reason NotADepth => _ => "only a number, the depth to go to, may follow it";

    public static Reason NothingToIntroduce =>
        _ => "the goal is not a function type, an implication or a '∀', so there is nothing to introduce";

    public static Reason NotFunctions => _ => "the goal is not an equation between functions";

    public static Reason NoConstructor => _ => "no constructor of the goal's type fits the goal";

    public static Reason NotTwoConstructors => _ => "the goal is not of a type with two constructors, such as '∨'";

    public static Reason NotSpecialisable => _ => "the term must be a hypothesis applied to arguments";

    public static Reason NotDecidable => _ => "the goal is not a proposition with a 'Decidable' instance";

    public static Reason DecidedFalse => _ => "the goal is false";

    public static Reason Undecided =>
        _ => "the goal's 'Decidable' instance does not compute to an answer; the goal may have variables in it";

    public static Reason NotClosed => _ => "the goal has variables in it, so it cannot be run";

    public static Reason NotDecreasing => _ => "the measure is not shown to get smaller";



    public static Reason NoTheorem =>
        _ => "no theorem proves the goal from the hypotheses; 'apply?' also lists those that leave something to prove";

    public static Reason NoRewrite => _ => "no equation or equivalence rewrites any part of it";

    public static Reason NoChain => _ => "applying the hypotheses and the given lemmas leads nowhere";

    public static Reason NoCall => _ => "it needs a call of a definition, with all of its arguments, here or in the goal";

    public static Reason NoExtensionality =>
        _ => "the goal is no equation between functions, propositions or structures, and no 'ext' lemma fits it";

    public static Reason OutsideConversion => _ => "it can only be used within 'conv'";

    public static Reason NoSuchArgument => _ => "the part has no such argument, or the types of others depend on it";

    public static Reason NothingToSplit => _ => "there is no 'if' or 'match' that it can split";

    public static Reason CannotSplit =>
        _ => "the match has a pattern with a number or character above 256, or a type that depends on more than variables; use 'cases' or 'by_cases'";

    public static Reason OnePlace => _ => "it works on one hypothesis, or on the goal";

    public static Reason NoCongruence => _ => "the goal is not an equation between two applications of one function";

    public static Reason NotRearrangement =>
        _ => "the sides differ by more than the order and grouping of associative and commutative operators";

    public static Reason NothingToObtain => _ => "it needs a term after ':=', or a type to prove";

    public static Reason OneTarget => _ => "it takes one target, unless 'using' names a principle that has more";

    public static Reason OnlyPropositions => _ => "this induction principle can prove only propositions, not build data";

    public static Problem Failed(string tactic, Reason reason, Metavariable goal) =>
        new("tactic-failed", printer => $"'{tactic}' failed: {reason(printer)}\n\n{Show(printer, goal)}");

    public static Problem Unsolved(IReadOnlyList<Metavariable> goals) =>
        new("unsolved-goals", printer => $"unsolved goals\n{Show(printer, goals)}");

    public static Problem NoGoals() => new("tactic-failed", _ => "no goals to be proved");

    public static Problem Succeeded() => new("tactic-failed", _ => "'fail_if_success' failed: its tactic succeeds");

    public static Problem NotACount(string tactic) => new("tactic-failed", _ => $"only a number may follow '{tactic}'");

    public static Problem FailedOnPurpose(string? text, Metavariable[] goals) =>
        new("tactic-failed", printer => $"{text ?? "failed"}\n\n{Show(printer, goals)}".TrimEnd());

    public static Problem Trace(string? text, Metavariable[] goals) =>
        new("output", printer => text ?? (goals is [] ? "no goals" : Show(printer, goals)), Severity.Information);

    public static Problem Suggestion(TryThis found) => new(
        "output",
        _ => found.Replacements is [var only]
            ? $"Try this: {only}"
            : $"Try these:{string.Concat(found.Replacements.Select(text => $"\n  {text}"))}",
        Severity.Information,
        found);

    public static Problem IndexNotInBounds(Metavariable goal) => new("tactic-failed", printer =>
        "failed to prove index is valid: prove the bound with `have`, give its proof as `a[i]'h`, "
        + $"or write `a[i]?` for an `Option` or `a[i]!` for a check at run time\n\n{Show(printer, goal)}");

    public static Problem NoProgress(string tactic, Metavariable goal) =>
        new("tactic-failed", printer => $"{tactic} made no progress\n\n{Show(printer, goal)}");

    public static Problem Endless(string tactic) => new("limit", _ =>
        $"'{tactic}' goes on succeeding and may never end; to allow more rounds, raise the limit with `set_option maxRecDepth`");

    public static Problem SimpLoops(IReadOnlyList<string> rules) => new("limit", _ =>
        $"simp goes on rewriting and may never end; the rules used last are {Quoted(rules)}. "
        + "Leave one out, or raise the limit with `set_option maxRecDepth`");

    public static Problem UnknownTag(string tag, IEnumerable<string?> tags) => new("tactic-failed", _ =>
        $"no goal has the tag '{tag}'; "
        + (tags.OfType<string>().Distinct().ToList() is [_, ..] known
            ? $"the tags are {Quoted(known)}"
            : "the goals have no tags"));

    public static Problem UnknownAlternative(string name, IEnumerable<string> names) => new("unknown-case", _ =>
        $"there is no case '{name}' here; " + (names.Any() ? $"the cases are {Quoted(names)}" : "there are no cases at all"));

    public static Problem UnusedAlternative(string name) =>
        new("duplicate-case", _ => $"the alternative '{name}' is never used: its cases are impossible or covered above");

    public static Problem MissingAlternatives(Span tactic, IReadOnlyList<Branch> branches) => new(
        "missing-case",
        _ => (branches.Count == 1 ? "missing alternative:" : "missing alternatives:")
            + string.Concat(branches.Select(branch => $"\n  | {branch.Name}")),
        Detail: new Detail.MissingCases(tactic, [.. branches.Select(Header)]));

    public static Problem FieldCount(string name, int expected, int given) => new("case-parameter-mismatch", _ =>
        $"the case '{name}' has {expected} {(expected == 1 ? "thing" : "things")} to name, but the alternative names {given}");

    public static Problem NotASimpLemma(Scope scope, Value type) => new("tactic-failed", printer =>
        $"simp can use a proof or unfold a definition, but this is neither; its type is{Block(printer, scope, type)}");

    public static Reason NotLinear(Scope scope, List<(Value Atom, System.Numerics.BigInteger Value)> counterexample) =>
        printer => counterexample is []
        ? "the hypotheses that are linear arithmetic do not prove the goal"
        : "it may be false, as when" + string.Concat(
            counterexample.Select(pair => $"{Block(printer, scope, pair.Atom)} = {pair.Value}"));

    /// <param name="standing">A case that is not refuted, and the depth at which its assumptions start.</param>
    public static Reason NotFound((Scope Scope, int Depth)? standing) => printer =>
        standing is var (scope, depth) && scope.Hypotheses.Where(
            local => local.Variable.Level >= depth && Hypotheses.IsProof(local)).ToList() is [_, ..] assumed
            ? $"it found no proof for the case in which{string.Concat(assumed.Take(MostAssumptionsShown).Select(local => Block(printer, scope, local.Type)))}"
            : "it found no proof";

    public static Reason NotALemma(Scope scope, Value type) =>
        printer =>
            $"it can use a proof, a definition or an inductive predicate, but this has the type{Block(printer, scope, type)}";

    public static Reason NotReflexive(Metavariable goal) => printer =>
        Relations.Sides(goal.Type) is var (left, right) && printer.PrintApart(goal.Scope, left, right, 2) is var (first, second)
            ? $"the left side\n  {first}\ndoes not compute to the same as the right side\n  {second}"
            : "the goal is not an equation or another reflexive relation";

    public static Reason DoesNotApply(Scope scope, Value conclusion, Value goal) => printer =>
    {
        var (first, second) = printer.PrintApart(scope, conclusion, goal, 2);
        return $"the conclusion\n  {first}\ndoes not match the goal\n  {second}";
    };

    public static Reason DoesNotCompute(Scope scope, Value given, Value actual) => printer =>
    {
        var (first, second) = printer.PrintApart(scope, given, actual, 2);
        return $"the type\n  {first}\ndoes not compute to the same as\n  {second}";
    };

    public static Reason Differs(Scope scope, Value given, Value actual) =>
        printer => $"the type is{Block(printer, scope, actual)}\nand not{Block(printer, scope, given)}";

    public static Reason Misplaced(string word) => _ => $"it takes no '{word}'";

    public static Reason Needed(string name) => _ => $"the goal or another hypothesis depends on '{name}'";

    public static Reason NoHypothesisOf(Scope scope, Value type) =>
        printer => $"no hypothesis has the type{Block(printer, scope, type)}";

    public static Reason NotSymmetric(Scope scope, Value type) =>
        printer => $"this is not a symmetric relation:{Block(printer, scope, type)}";

    public static Reason NotInductive(Scope scope, Value type) =>
        printer => $"this is not an inductive type:{Block(printer, scope, type)}";

    public static Reason OneConstructor(Scope scope, Value type) =>
        printer => $"the pattern has alternatives, but this type has one constructor:{Block(printer, scope, type)}";

    public static Reason NoInduction(Inductive type) =>
        printer => $"'{printer.Name(type)}' is mutual or nested, so it needs several motives; "
            + "use recursion, or name a principle with 'using'";

    public static Reason NotAnEliminator(Scope scope, Value type) =>
        printer => $"this is not an induction principle for these targets:{Block(printer, scope, type)}";

    public static Reason IndexNotVariable(Scope scope, Value index) =>
        printer => $"each index of the target's type must be a variable of its own, but one is{Block(printer, scope, index)}\n"
            + "Generalize it first, or use 'cases'";

    public static Reason CannotGeneralize(string name) => _ => $"'{name}' cannot be generalized, since the target depends on it";

    public static Reason NotAnEquation(Scope scope, Value type) =>
        printer => $"an equation or '↔' is expected, but this proves{Block(printer, scope, type)}";

    public static Reason NotSubstitutable(Scope scope, Value type) =>
        printer => "an equation is expected that has a variable on one side and not within the other, "
            + $"but this proves{Block(printer, scope, type)}";

    public static Reason NoEquationFor(string name) => _ => $"no hypothesis says what '{name}' is equal to";

    public static Reason NotConstructors(Scope scope, Value type) =>
        printer => $"an equation with a constructor on each side is expected, but this proves{Block(printer, scope, type)}";

    public static Reason NoOccurrence(Scope scope, Value pattern, Value? target) =>
        printer => $"the pattern{Block(printer, scope, pattern)}\n"
            + (target is null ? "does not occur anywhere" : $"does not occur in{Block(printer, scope, target)}");

    public static Reason MatchesAnything(Scope scope, Value equation) =>
        printer => "the side to rewrite is an unknown, which would match anything; "
            + $"give the lemma more arguments:{Block(printer, scope, equation)}";

    public static Reason IllTypedMotive(Scope scope, Value pattern) =>
        printer => $"the motive is not type correct: the type of another term depends on{Block(printer, scope, pattern)}\n"
            + "Try 'simp only', 'subst' or 'cases'";

    public static Reason NotUnfoldable(string name) => _ => $"'{name}' is not a definition that can be unfolded";

    public static Reason NothingToUnfold(string name) => _ => $"there is no use of '{name}' to unfold";

    public static Reason NoEquationApplies(string name) => _ => $"no equation of '{name}' applies";

    public static Reason SimplifiedApart(Scope scope, Value? given, Value goal) => printer => given is null
        ? $"no hypothesis proves the simplified goal{Block(printer, scope, goal)}"
        : $"after simplification the term proves{Block(printer, scope, given)}\nbut the goal is{Block(printer, scope, goal)}";

    private static string Header(Branch branch) =>
        branch.Name + string.Concat(branch.Fields.Where(field => field.IsExplicit).Select(_ => " _"));

    private static string Show(Printer printer, Metavariable goal) => printer.Goal(goal.Scope, goal.Type, goal.Name);

    private static string Show(Printer printer, IEnumerable<Metavariable> goals) =>
        string.Join("\n\n", goals.Select(goal => Show(printer, goal)));

    private static string Block(Printer printer, Scope scope, Value value) => $"\n  {printer.Print(scope, value, 2)}";

    private static string Quoted(IEnumerable<string> names) => string.Join(", ", names.Select(name => $"'{name}'"));
}
