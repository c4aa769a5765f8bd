using static TinyLean.Syntax.Grammar.CasesGrammar;
using static TinyLean.Syntax.Grammar.RewritingGrammar;
using static TinyLean.Syntax.Grammar.TacticGrammar;
using Kind = TinyLean.Syntax.Grammar.TacticKind;

namespace TinyLean.Syntax.Grammar;

/// <summary>Every tactic: its kind, keywords, grammar and summary. The keywords are reserved only where a tactic starts.</summary>
internal static class TacticCatalog
{
    public static TacticRegistry All { get; } = new TacticRegistry()
        .Arranging()
        .Logic()
        .Data()
        .Equations()
        .Automation()
        .Search()
        .Refuse("erw norm_cast push_cast exact_mod_cast")
        .Refuse("bv_decide cases' induction' ring ring_nf linarith nlinarith norm_num positivity field_simp aesop tauto")
        .Refuse("push_neg by_contra by_contra! use contrapose contrapose! nth_rewrite nth_rw gcongr convert trans simp_rw")
        .Refuse("interval_cases fin_cases set wlog choose swap tfae_have polyrith abel group noncomm_ring linear_combination");

    public static TacticEntry? Find(string keyword) => All.Entries.GetValueOrDefault(keyword);

    private static TacticRegistry Arranging(this TacticRegistry registry) => registry
        .Add(Kind.Skip, "skip", Plain, "Does nothing.")
        .Add(Kind.Done, "done", Plain, "Fails unless there are no goals left.")
        .Add(Kind.Sorry, "sorry admit", Plain, "Closes the goal without a proof, and warns.")
        .Add(Kind.Stop, "stop", Enclosing, "Skips the rest of the block, and closes every goal with `sorry`.")
        .Add(Kind.Fail, "fail", Terms, "Fails, with the given message.")
        .Add(Kind.Trace, "trace trace_state", Terms, "Shows the given message, or else the goals.")
        .Add(Kind.Bullet, "·", Enclosing, "Works on the first goal alone, and must close it.")
        .Add(Kind.Bullet, "{", Braced, "Works on the first goal alone, and must close it.")
        .AddHidden(Kind.Bullet, ".", Enclosing, "Works on the first goal alone, and must close it.")
        .Add(Kind.Group, "(", Parenthesized, "Runs several tactics as one.")
        .AddHidden(Kind.Group, "with_reducible with_reducible_and_instances with_unfolding_all", () => Block, "Runs a tactic.")
        .Add(Kind.Focus, "focus", Enclosing, "Works on the first goal alone.")
        .Add(Kind.Case, "case", Case, "Works on the goal with this name, and must close it.")
        .Add(Kind.Case, "next", Next, "Works on the first goal, naming its new hypotheses, and must close it.")
        .Add(Kind.OpenCase, "case'", Case, "Works on the goal with this name, and puts what is left of it first.")
        .Add(Kind.Try, "try", Enclosing, "Runs a tactic, and does nothing if it fails.")
        .Add(Kind.First, "first", Choices, "Runs the first of several tactics that succeeds.")
        .Add(Kind.Solve, "solve", Choices, "Runs the first of several tactics that closes the goal.")
        .Add(Kind.Repeat, "repeat", Enclosing, "Runs a tactic until it fails.")
        .Add(Kind.RepeatOnAll, "repeat'", Enclosing, "Runs a tactic on every goal and on those that it makes, until it fails.")
        .Add(Kind.RepeatOnAll, "repeat1'", Enclosing, "Like `repeat'`, but the tactic must succeed at least once.")
        .Add(Kind.Iterate, "iterate", Iterate, "Runs a tactic the given number of times, or else until it fails.")
        .Add(Kind.AllGoals, "all_goals", Enclosing, "Runs a tactic on each goal.")
        .Add(Kind.AnyGoals, "any_goals", Enclosing, "Runs a tactic on each goal, and fails only if it fails on all.")
        .Add(Kind.FailIfSuccess, "fail_if_success", Enclosing, "Fails if the tactic succeeds, and otherwise does nothing.")
        .Add(Kind.Rotate, "rotate_left rotate_right", Terms, "Rotates the list of goals, by one or by the given number.")
        .Add(Kind.Unhygienic, "unhygienic", Enclosing, "Runs a tactic so that the names that it invents can be used.")
        .Add(Kind.ExposeNames, "expose_names", Plain, "Gives every inaccessible hypothesis a name that can be used.")
        .Add(Kind.Classical, "classical", Enclosing, "Runs tactics with every proposition decidable.")
        .Add(Kind.Scoped, "open", () => Scoped(ScopeGrammar.Open), "Runs tactics with a namespace open.")
        .Add(Kind.Scoped, "set_option", () => Scoped(ScopeGrammar.SetOption), "Runs tactics with an option set.");

    private static TacticRegistry Logic(this TacticRegistry registry) => registry
        .Add(Kind.Intro, "intro", Intro, "Moves the goal's leading variables and premises into the context, by name or pattern.")
        .Add(Kind.Intro, "intros", Patterns, "Like `intro`. Without names, it introduces all that it can.")
        .Add(Kind.Exact, "exact", OneTerm, "Closes the goal with a term of its type.")
        .Add(Kind.Refine, "refine", OneTerm, "Closes the goal with a term, and leaves each `?_` in it as a goal.")
        .Add(Kind.Refine, "refine'", OneTerm, "Like `refine`, but each `_` that is not solved becomes a goal too.")
        .AddTerm(Kind.Refine, "calc", Leading, "Proves the goal by a chain of steps, each with its own proof.")
        .AddTerm(Kind.Refine, "nomatch", Leading, "Closes the goal with a value that no constructor could have built.")
        .AddTerm(Kind.Refine, "nofun", Atomic, "Proves an implication whose premise no constructor could have built.")
        .AddTerm(Kind.Refine, "match", Match, "Splits on patterns, with tactics in each arm.")
        .Add(Kind.Apply, "apply", OneTerm, "Matches the goal with a function's result, and leaves its arguments as goals.")
        .AddTerm(Kind.Bind, "have", Binding, "Proves a fact and adds it to the context.")
        .AddTerm(Kind.Bind, "let", Binding, "Adds a local definition to the context.")
        .AddHidden(Kind.Bind, "haveI letI have'", Redefinition, "Like `have` and `let`.")
        .AddTerm(Kind.Bind, "suffices", Suffices, "Proves the goal from a new statement, which becomes the goal.")
        .Add(Kind.Replace, "replace", Redefinition, "Like `have`, and removes the earlier hypothesis of the same name.")
        .Add(Kind.Specialize, "specialize", OneTerm, "Replaces a hypothesis by its application to the given arguments.")
        .Add(Kind.Constructor, "constructor", Plain, "Applies the first constructor of the goal's type that fits.")
        .Add(Kind.Left, "left", Plain, "Applies the first of two constructors: proves `p ∨ q` from `p`.")
        .Add(Kind.Right, "right", Plain, "Applies the second of two constructors: proves `p ∨ q` from `q`.")
        .Add(Kind.Exists, "exists", TermList, "Gives the witnesses for `∃`, and tries `trivial` on what is left.")
        .Add(Kind.AndIntros, "and_intros", Plain, "Splits a conjunction into a goal for each of its parts.")
        .Add(Kind.Exfalso, "exfalso", Plain, "Changes the goal to `False`.")
        .Add(Kind.ByContradiction, "false_or_by_contra", Plain, "Changes the goal to `False`, and assumes its negation.")
        .Add(Kind.ByCases, "by_cases", ByCases, "Splits into the case where a proposition holds and the case where it does not.")
        .Add(Kind.If, "if", If, "Like `by_cases`, with the tactics for each case after `then` and `else`.")
        .Add(Kind.Assumption, "assumption", Plain, "Closes the goal with a hypothesis of the same type.")
        .Add(Kind.Reflexivity, "rfl", Plain, "Proves `a = b` where both sides compute to the same, and other reflexive relations.")
        .AddHidden(Kind.Reflexivity, "rfl' eq_refl apply_rfl", Plain, "Like `rfl`.")
        .Add(Kind.Contradiction, "contradiction", Plain, "Closes the goal from hypotheses that plainly cannot hold.")
        .Add(Kind.Trivial, "trivial", Plain, "Tries a few simple tactics, such as `rfl`, `assumption` and `contradiction`.")
        .Add(Kind.Decide, "decide", Configured, "Proves a decidable proposition by computing its answer.")
        .Add(Kind.InferInstance, "infer_instance", Plain, "Closes the goal by instance search.")
        .Add(Kind.Change, "show", Show, "Restates the goal in a form that is equal by computation.")
        .Add(Kind.Change, "change", Change, "Restates the goal or a hypothesis in a form that is equal by computation.")
        .Add(Kind.Symmetry, "symm", Placed, "Swaps the sides of an equation or another symmetric relation.")
        .Add(Kind.Revert, "revert", SomeTerms, "Moves hypotheses, and all that depend on them, back into the goal.")
        .Add(Kind.Clear, "clear", SomeTerms, "Removes hypotheses from the context.")
        .Add(Kind.RenameLast, "rename_i", Patterns, "Names the last hypotheses that have no name.")
        .Add(Kind.Rename, "rename", Rename, "Names the last hypothesis whose type fits a pattern.")
        .Add(Kind.Generalize, "generalize", Generalize, "Replaces terms by new variables.");

    private static TacticRegistry Data(this TacticRegistry registry) => registry
        .Add(Kind.Eliminate, "cases", Elimination, "Splits a value into one goal for each constructor that could have built it.")
        .Add(Kind.Eliminate, "induction", Elimination, "Like `cases`, with an induction hypothesis for each recursive field.")
        .Add(Kind.Eliminate, "fun_induction", Elimination, "Makes a goal for each branch of a function, with hypotheses for its calls.")
        .Add(Kind.Eliminate, "fun_cases", Elimination, "Makes a goal for each branch of a function.")
        .Add(Kind.Obtain, "obtain", Obtain, "Takes a value apart with a pattern such as `⟨x, h⟩` or `h | h`.")
        .Add(Kind.Obtain, "rcases", Destructure, "Takes a value apart with a pattern such as `⟨x, h⟩` or `h | h`.")
        .Add(Kind.IntroducePatterns, "rintro", Introduce, "Introduces premises and takes each apart with a pattern.")
        .Add(Kind.Injection, "injection", Injection, "From an equation between constructors, derives equations between fields.")
        .Add(Kind.Injections, "injections", Patterns, "Runs `injection` on every hypothesis, and on those that it adds.")
        .Add(Kind.Substitute, "subst", SomeTerms, "Given `h : x = e` for a variable `x`, replaces `x` by `e` everywhere.")
        .Add(Kind.SubstituteAll, "subst_vars", Plain, "Runs `subst` on every hypothesis that allows it.")
        .Add(Kind.SubstituteEquations, "subst_eqs", Plain, "Runs `cases` on every equation that allows it.")
        .Add(Kind.Split, "split", Placed, "Splits an `if` or a `match` into one goal for each branch.");

    private static TacticRegistry Equations(this TacticRegistry registry) => registry
        .Add(Kind.FunctionExtensionality, "funext", Patterns, "Proves two functions equal by proving it at any argument.")
        .Add(Kind.Extensionality, "ext ext1", Extend, "Proves two functions, propositions or structures equal part by part.")
        .Add(Kind.Convert, "conv", Conversion, "Rewrites just the part of the goal that its steps move to.")
        .AddHidden(Kind.Move, "lhs rhs", Plain, "Within `conv`, moves to the left or right side.")
        .AddHidden(Kind.Move, "arg", SomeTerms, "Within `conv`, moves to the explicit argument with this number.")
        .AddHidden(Kind.Move, "enter", Path, "Within `conv`, moves to an argument for each number, and under a binder for each name.")
        .AddHidden(Kind.Move, "pattern", Focus, "Within `conv`, moves to the first part that matches.")
        .AddHidden(Kind.Move, "whnf", Plain, "Within `conv`, computes the head of the part.")
        .AddHidden(Kind.Group, "tactic", AfterArrow, "Within `conv`, runs ordinary tactics.")
        .AddHidden(Kind.Unfold, "delta", Unfold, "Like `unfold`.")
        .AddHidden(Kind.Simp, "simp_arith simp_arith! simp_all_arith simp_all_arith!", Lemmas, "Simplifies with the option `+arith`.")
        .AddHidden(Kind.Simp, "simp! simp_all! dsimp! simpa!", Lemmas, "Simplifies, and unfolds any definition whose patterns match.")
        .AddHidden(Kind.NormaliseOrder, "ac_nf", Placed, "Sorts and regroups associative and commutative operators.")
        .Add(Kind.Congruence, "congr", Terms, "Reduces `f a = f b` to `a = b`, argument by argument.")
        .Add(Kind.Rewrite, "rw", Rewrite, "Rewrites with each equation in turn, backwards after `←`, and then tries `rfl`.")
        .Add(Kind.Rewrite, "rewrite", Rewrite, "Rewrites with each equation in turn, backwards after `←`.")
        .Add(Kind.Rewrite, "rwa", Rewrite, "Runs `rw`, and then `assumption`.")
        .Add(Kind.Unfold, "unfold", Unfold, "Replaces a definition by its body.")
        .Add(Kind.Simp, "simp", Lemmas, "Rewrites with the `@[simp]` lemmas and the given rules until none applies.")
        .Add(Kind.Simp, "simp_all", Lemmas, "Simplifies the goal and the hypotheses with one another until nothing changes.")
        .Add(Kind.Simp, "dsimp", Lemmas, "Like `simp`, but only with steps that hold by computation.")
        .Add(Kind.Simp, "simpa", Lemmas, "Simplifies the goal and a proof, and closes the one with the other.")
        .Add(Kind.Rearrange, "ac_rfl", Plain, "Proves an equation whose sides differ only by associativity and commutativity.");

    private static TacticRegistry Automation(this TacticRegistry registry) => registry
        .Add(Kind.Omega, "omega", Configured, "Proves a goal of linear arithmetic over `Nat` and `Int`, or shows a counterexample.")
        .Add(Kind.Grind, "grind", Lemmas, "Searches for a proof by case splits, simplification, arithmetic and the given lemmas.")
        .AddHidden(Kind.Omega, "lia cutsat", Configured, "Like `omega`.")
        .Add(Kind.Decide, "native_decide", Configured, "Like `decide`, but runs the decision as a program, and trusts the result.")
        .Add(Kind.Decrease, "decreasing_tactic decreasing_trivial", Plain, "Proves that a measure gets smaller, as recursion does unasked.")
        .Add(Kind.Skip, "simp_wf clean_wf", Plain, "Does nothing, since the goals of `decreasing_by` are plain inequalities already.")
        .AddHidden(Kind.IndexBound, "get_elem_tactic_trivial get_elem_tactic_extensible", Plain, "The part of `get_elem_tactic` that macros extend.")
        .Add(Kind.IndexBound, "get_elem_tactic", Plain, "Proves that an index is within bounds, as `xs[i]` does.");

    private static TacticRegistry Search(this TacticRegistry registry) => registry
        .Add(Kind.FindProof, "exact?", Using, "Searches for a theorem that proves the goal from the hypotheses.")
        .Add(Kind.FindProof, "apply?", Using, "Like `exact?`, or else lists the theorems whose conclusions fit the goal.")
        .Add(Kind.FindRewrite, "rw?", Placed, "Lists the equations that rewrite the goal or a hypothesis.")
        .Add(Kind.Simp, "simp? simp_all?", Lemmas, "Simplifies, and offers the same call with `only` the rules that it used.")
        .AddHidden(Kind.Simp, "dsimp? simpa? simp?! simp_all?!", Lemmas, "Simplifies, and offers the same call with `only` the rules that it used.")
        .Add(Kind.Chain, "solve_by_elim", Lemmas, "Proves the goal by applying hypotheses and the given lemmas, with backtracking.")
        .Add(Kind.Chain, "apply_assumption", Lemmas, "Applies a hypothesis whose conclusion fits the goal.")
        .Add(Kind.Chain, "apply_rules", Lemmas, "Applies hypotheses and the given lemmas for as long as one fits.");
}
