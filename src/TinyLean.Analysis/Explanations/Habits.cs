using System.Text.RegularExpressions;

namespace TinyLean.Analysis.Explanations;

/// <summary>What people bring along from Lean 3, Mathlib, Coq, other languages and paper. The likelier cause comes first.</summary>
internal static class Habits
{
    private const string Name = @"[\w'₀-₉]+";
    private const string Names = $@"{Name}(?: +{Name})*";
    private const string LineEnd = @"(?=[ \t]*(?:--.*)?\r?$)";
    private const string Term = @"[^\r\n;]*?[^\s;,]";
    private const string TacticEnd = @"(?=[ \t]*(?:[;,].*|<;>.*|--.*)?\r?$)";
    private const string TacticStart = @"(?<=(?:^|\bby|=>|[;·{]|<;>)[ \t]*)";
    private const string CommandStart = @"\A";

    private const string Tactics = "intros?|exact|apply|refine|rw|simp|simp_all|rfl|cases|rcases|obtain|induction|constructor"
        + "|omega|decide|assumption|contradiction|unfold|left|right|exists|funext|subst|exfalso|trivial|by_cases|grind";

    private static readonly Regex Inert = new("""--.*|/-[\s\S]*?-/|(?<=")(?<!\\")(?:[^"\\\n]|\\.)*(?="(?!\w))""");
    private static readonly Regex Begin = new(@"\bbegin\b");
    private static readonly Regex Separator = new($@"[(\[⟨]|[)\]⟩]|(?<!(?:∀|∃|λ)[^,\n]*),{LineEnd}", RegexOptions.Multiline);

    private static readonly Habit[] All =
    [
        .. Lean3(), .. Mathlib(), .. Coq(), .. Proofs(), .. TacticArguments(), .. Punctuation(), .. OtherLanguages(),
        .. OtherTypes(),
    ];

    public static IEnumerable<Cause> Causes(Symptom symptom)
    {
        var inert = new Area(Inert.Matches(symptom.Text).Select(match => new Span(match.Index, match.Index + match.Length)));
        return BeginBlock(symptom, inert).Concat(All.SelectMany(habit => habit.Causes(symptom, inert)));
    }

    /// <summary>Lean 3's <c>begin … end</c>, whose commas go with it.</summary>
    private static IEnumerable<Cause> BeginBlock(Symptom symptom, Area inert)
    {
        if (symptom.Marked != "begin" || Begin.Count(symptom.Text) > 1)
        {
            return [];
        }

        var (edits, depth) = (new List<TextEdit> { new(symptom.Error.Span, "by") }, 0);
        foreach (var match in Separator.Matches(symptom.Text, symptom.Error.Span.End).Where(match => !inert.Contains(match.Index)))
        {
            depth += match.Value switch { "," => 0, "(" or "[" or "⟨" => 1, _ => -1 };
            edits.AddRange(depth == 0 && match.Value == "," ? [new(new Span(match.Index, match.Index + 1), "")] : []);
        }

        const string Message = "'begin … end' is Lean 3: write 'by', with one tactic a line, no commas and no 'end'";
        return [new(symptom.Error.Span, Message, [.. edits]) { IsCertain = true, OwnsEnd = true, Title = "Change to a 'by' block" }];
    }

    private static Habit[] Lean3() =>
    [
        new($@"(?:λ|\bfun\b)[^,=↦\n]*?(?<at> *,)", "'λ x, …' is Lean 3: write '=>' after the variables of a function", " =>"),
        new($@"(?<at>,){LineEnd}", "tactics need no commas, as they did in Lean 3: put each on its own line", "") { Code = "syntax" },
        new(
            $@"{TacticStart}cases +(?<h>{Name}) +with +(?<a>{Name}) +(?<b>{Name}){TacticEnd}",
            "'cases h with a b' is Lean 3: write 'obtain ⟨${a}, ${b}⟩ := ${h}' for a pair, "
                + "or 'rcases ${h} with ${a} | ${b}' for a choice",
            "obtain ⟨${a}, ${b}⟩ := ${h}",
            "rcases ${h} with ${a} | ${b}") { IsCertain = true },
        new(
            $@"{TacticStart}(?<t>cases|induction) +{Name} +with +(?!(?:{Tactics})\b){Names}{TacticEnd}",
            "names after 'with' are Lean 3: give '${t}' an alternative for each constructor, as in '| succ n ih => …'")
            { IsCertain = true, Code = "syntax" },
        new(
            $@"{TacticStart}(?<t>rw|rewrite|rwa) +(?<r>[^\[\s][^\r\n;]*?)(?=(?: +at +{Term})?{TacticEnd})",
            "the rules of '${t}' go in brackets: write '${t} [${r}]'",
            "${t} [${r}]") { IsCertain = true, Code = "syntax" },
        Tactic("refl", "Lean 3", "rfl"),
        Tactic("assume", "Lean 3", "intro"),
        Tactic("existsi", "Lean 3", "exists"),
        Tactic("symmetry", "Lean 3 and Coq", "symm"),
        Tactic("dec_trivial", "Lean 3", "decide"),
        new($@"{TacticStart}split\b", "'split' is for 'if' and 'match': to prove '∧' or '↔', write 'constructor'", "constructor")
            { Code = "tactic-failed" },
        new(@"\bassume +(?<x>[^,\n]+),", "'assume' is Lean 3: write 'fun ${x} =>'", "fun ${x} =>"),
        new(@"\bhave\b.*?(?<at>, *from\b)", "'have …, from' is Lean 3: write ':='", " :="),
        new(@"\bshow\b.*?(?<at>,) *(?:from|by)\b", "'show …, from' is Lean 3: leave out the comma", ""),
        new(@"^[ \t]*\|.*?(?<at>:=)", "an arm has '=>' after its pattern, where Lean 3 had ':='", "=>"),
        new($@"\blet\b.*?(?<at> +in\b)", "'let' has no 'in': end it with ';' or a new line", ";"),
        new(@"\b(?<s>Type|Sort)\*", "'${s}*' is from Lean 3 and Mathlib: write '${s} _'", "${s} _"),
        new(@"\btt\b", "'tt' is Lean 3: write 'true'", "true"),
        new(@"\bff\b", "'ff' is Lean 3: write 'false'", "false"),
        Command("variables", "Lean 3", "variable"),
        Command("universes", "Lean 3", "universe"),
        Command("constants?", "Lean 3", "axiom"),
        new($@"{CommandStart}(?<q>check|eval|print|reduce)\b", "a query starts with '#': write '#${q}'", "#${q}") { IsCertain = true },
        .. from type in (string[])["Nat", "Int", "Bool", "String", "List", "Option", "Prop", "Type"]
           let lower = type.ToLowerInvariant()
           select new Habit($@"(?<![\w.]){lower}\b", $"'{lower}' is written '{type}': types start with a capital", type)
           {
               ReachesFar = true,
           },
    ];

    private static Habit[] Mathlib() =>
    [
        new("ℕ", "'ℕ' is Mathlib's notation: write 'Nat'", "Nat") { ReachesFar = true },
        new("ℤ", "'ℤ' is Mathlib's notation: write 'Int'", "Int") { ReachesFar = true },
        new("[ℝℚℂ]", "'$0' is from Mathlib, which TinyLean does not have: its numbers are 'Nat', 'Int' and 'Float'")
            { IsCertain = true, ReachesFar = true, Code = "no-instance" },
        MathlibTactic("ring_nf|ring|abel", "'omega' for sums, 'ac_rfl' to reorder, or 'grind'", "omega", "ac_rfl", "grind"),
        MathlibTactic("linarith|nlinarith|positivity", "'omega'", "omega", "grind"),
        MathlibTactic("norm_num", "'decide', 'simp' or 'omega'", "decide", "simp", "omega"),
        MathlibTactic("tauto|aesop|itauto|finish", "'grind' or 'simp_all'", "grind", "simp_all"),
        MathlibTactic("use", "'exists'", "exists"),
        MathlibTactic("library_search", "'exact?'", "exact?"),
        MathlibTactic("simp_rw", "'simp only'", "simp only"),
        MathlibTactic("push_neg", "'simp only [not_and, not_or, Classical.not_forall, not_exists]'"),
        MathlibTactic("contrapose!?", "'intro' and 'apply Classical.byContradiction'"),
        MathlibTactic("nth_rewrite|nth_rw", "'conv' to choose where to rewrite"),
        MathlibTactic("cases'|induction'", "'rcases', or alternatives after 'with'"),
        new(
            $@"{TacticStart}by_contra\b(?<h> +{Name})?",
            "'by_contra' is Mathlib's tactic: here, write 'apply Classical.byContradiction' and then 'intro${h}'",
            "apply Classical.byContradiction; intro${h}") { IsCertain = true, Code = "unsupported" },
    ];

    private static Habit[] Coq() =>
    [
        new($@"(?<=[\w')\]⟩])\.{LineEnd}", "no full stop ends a tactic or a command, as it does in Coq", "") { Code = "syntax" },
        Tactic("reflexivity", "Coq", "rfl"),
        Tactic("simpl", "Coq", "simp"),
        Tactic("lia", "Coq", "omega"),
        Tactic("discriminate", "Coq", "contradiction"),
        Tactic("inversion", "Coq", "cases"),
        Tactic("auto|eauto|easy", "Coq", "trivial"),
        Tactic("assert", "Coq", "have"),
        new(
            $@"{TacticStart}destruct +(?<h>{Name}) +as +\[(?<a>{Name}) +(?<b>{Name})\]",
            "'destruct' is Coq: write 'obtain ⟨${a}, ${b}⟩ := ${h}'",
            "obtain ⟨${a}, ${b}⟩ := ${h}") { Code = "syntax" },
        Tactic("destruct", "Coq", "cases"),
        new(@"\b(?:rw|simp|unfold)\b.*? (?<at>in) ", "a tactic works on a hypothesis with 'at', where Coq has 'in'", "at"),
        Command("Theorem|Lemma|Corollary", "Coq", "theorem"),
        Command("Definition|Fixpoint", "Coq", "def"),
        Command("Inductive", "Coq", "inductive"),
        Command("Example", "Coq", "example"),
        Command("Compute", "Coq", "#eval"),
        Command("Check", "Coq", "#check"),
        new(@"\(\*(?<c>[\s\S]*?)\*\)", "a comment is written '/- … -/'", "/-${c}-/") { IsCertain = true, Code = "syntax" },
        new("~(?![~>=])", "'not' is written '¬', which is typed \\not", "¬") { Code = "syntax" },
    ];

    private static Habit[] Proofs() =>
    [
        new(
            $@"(?<at>:=|=>)\s*(?<t>{Tactics})\b(?<!\brfl|\btrivial)",
            "'${t}' is a tactic, and tactics must follow 'by'",
            "${at} by") { Code = "undefined-variable" },
        new(
            $@"^(?<i>[ \t]*)(?:{Tactics})\b.*(?<!\bby|\bwith|=>|\r)\r?\n(?<at>\k<i>[ \t]+)(?<t>{Tactics})\b",
            "this '${t}' is indented more than the tactic above, so it is read as an argument: line the two up",
            "${i}"),
        new(
            $@"{CommandStart}(?<at>example) +(?<n>{Name})(?= *[:({{\[])",
            "an 'example' has no name: write 'theorem ${n}' or 'def ${n}' to name it",
            "theorem",
            "def"),
        new($@"{CommandStart}(?<at>theorem) *[:({{\[]", "a 'theorem' needs a name: give it one, or write 'example'", "example")
            { IsCertain = true },
        new(
            $@"{CommandStart}theorem\b(?=[^:(]*(?:\([^()]*\)[^:(]*)*: *(?:Nat|Int|Bool|String|List|Option|Prop|Type)\b[^=<>≤≥≠∧∨↔]*:=)",
            "a 'theorem' proves a proposition: to define a value, write 'def'",
            "def")
            { Code = "type-mismatch" },
        new(
            $@"(?<a>{Name}) *(?<o>[<≤]) *(?<b>{Name}) *(?<p>[<≤]) *(?<c>{Name})",
            "comparisons do not chain: write '${a} ${o} ${b} ∧ ${b} ${p} ${c}'",
            "${a} ${o} ${b} ∧ ${b} ${p} ${c}")
            { Code = "syntax" },
        new("&&", "'&&' joins values of type 'Bool': join propositions with '∧'", "∧") { Code = "no-instance" },
        new(@"\|\|", "'||' joins values of type 'Bool': join propositions with '∨'", "∨") { Code = "no-instance" },
        new(@"\A(?:theorem|example)\b(?:(?!:=).)*?(?<at>==)", "'==' computes a 'Bool': a statement says '='", "=")
            { ReachesFar = true },
        new(@"\A(?:theorem|example)\b(?:(?!:=).)*?(?<at>!=)", "'!=' computes a 'Bool': a statement says '≠'", "≠")
            { ReachesFar = true },
        new(@"(?<at>[ \t]*:?[ \t]+)by\b", "':=' must come between a statement and its proof", " := ") { Code = "syntax" },
        new($@"\b(?:cases|induction) +{Name}(?<at>)\s*\|", "alternatives must follow 'with'", " with") { ReachesFar = true },
        new(@"(?:∀|∃|\bforall\b)[^,\n]*?(?<at> *(?:=>|\.(?= )))", "a comma follows the variables of '∀' and '∃'", ",") { Code = "syntax" },
        new("<(?<x>[^<>\n]*,[^<>\n]*)>", "the brackets of a constructor are '⟨ ⟩', which are typed \\< and \\>", "⟨${x}⟩")
            { Code = "syntax" },
        new($@"{Name}✝", "'$0' is inaccessible, so it cannot be written: give it a name with 'rename_i'")
            { IsCertain = true, Code = "syntax" },
    ];

    private static Habit[] TacticArguments() =>
    [
        new(
            $@"{TacticStart}(?<t>simp|simp_all|simp only|dsimp) +(?!only\b|at\b)(?<r>\w[^\r\n;]*?)(?=(?: +at +{Term})?{TacticEnd})",
            "the lemmas of '${t}' go in brackets: write '${t} [${r}]'",
            "${t} [${r}]")
            { Code = "syntax" },
        new(
            $@"{TacticStart}(?<t>exact|apply|unfold|cases|induction) +(?<at>\[(?<x>[^\[\],\n]+)\])",
            "'${t}' takes no brackets: write '${t} ${x}'",
            "${x}"),
        new($@"(?<={TacticStart}(?:intros?|unfold) [\w', ]*),(?= *\w)", "these names are separated by spaces, not by commas", "")
            { Code = "syntax" },
        new(
            $@"{TacticStart}exact +(?<at>[^⟨(\n]+,[^\n;]*[^\s;,])",
            "the parts of a proof go in '⟨ ⟩': write '⟨${at}⟩'",
            "⟨${at}⟩") { Code = "syntax" },
        new(
            $@"{TacticStart}exact +(?<at>(?<a>{Name}) +(?<b>{Name})){TacticEnd}",
            "the parts of a proof go in '⟨ ⟩': write '⟨${a}, ${b}⟩'",
            "⟨${a}, ${b}⟩")
            { Code = "type-mismatch" },
        new($@"{TacticStart}(?:fun\b|λ|⟨)", "this is a term, not a tactic: write 'exact' before it", "exact $0")
            { Code = "syntax" },
        new(
            $@"(?<=\b(?:cases|induction)\b.*\bwith\s+\| *)(?<at>0(?<r> *=>[\s\S]*?\| *)(?<n>{Name}) *\+ *1)",
            "an alternative is named after a constructor, and is no pattern: write 'zero' and 'succ ${n}'",
            "zero${r}succ ${n}") { IsCertain = true },
        new(
            $@"(?<=\b(?:cases|induction)\b.*\bwith\s+\| *)(?<at>\[\](?<r> *=>[\s\S]*?\| *)(?<x>{Name}) *:: *(?<xs>{Name}))",
            "an alternative is named after a constructor, and is no pattern: write 'nil' and 'cons ${x} ${xs}'",
            "nil${r}cons ${x} ${xs}") { IsCertain = true },
        new(
            $@"{TacticStart}have\b(?!.*:=).*:.*[^\s,→∧∨=](?<at>){LineEnd}",
            "this 'have' needs a proof: end it with ':= by' and tactics")
            { IsCertain = true, Code = "syntax" },
    ];

    private static Habit[] Punctuation() =>
    [
        new(@"\b(?:let|have)\b[^=\n]*(?<at>(?<![:<>!])=)(?![=>])", "a value is given with ':=', while '=' compares", ":="),
        new(@"(?<![:<>!=])=(?![=>])", "a value is given with ':=', while '=' compares", ":=") { Code = "syntax" },
        new($@"[{{,] *{Name}(?<at> *:)(?![=:])", "a field is given its value with ':='", " :=") { Code = "syntax" },
        new(@"(?:\bfun\b|λ|^[ \t]*\|)[^\n=]*?(?<at>->|→)", "'=>' follows a pattern or a function's variables; '→' is for types", "=>"),
        new(@"\bif\b(?![\s\S]*\belse\b)(?![\s\S]*\bdo\b)(?<!\bdo\b[\s\S]*).*\bthen\b", "this 'if' needs an 'else', since it must have a value either way")
            { IsCertain = true, Code = "syntax" },
        new(@"(?<at> *:=)\s*\|", "a definition by cases has no ':=' before its first '|'", "") { Code = "syntax" },
        new(
            $@"(?<=\Ainductive\b[\s\S]*^[ \t]+)(?<c>{Name}) *:",
            "each constructor starts with '|'",
            "| $0") { ReachesFar = true, Code = "syntax" },
    ];

    private static Habit[] OtherLanguages() =>
    [
        new($@"\\(?<x>{Names}) *(?:->|→|=>)", "a function is written 'fun ${x} => …'", "fun ${x} =>"),
        new($@"\({Names} *(?<at>::)", "a single ':' gives a type, while '::' builds a list", ":") { Code = "syntax" },
        new(@"\) *(?<at>->|→)", "the type of the result follows ':'", ":") { Code = "syntax" },
        new(@"(?<=\[[^\[\]\n]*);", "the items of a list are separated by commas", ",") { Code = "syntax" },
        new(@"(?<![\w'])'(?<s>[^'""\n\\]{2,})'", "a string goes in double quotes, and only a character in single ones", "\"${s}\""),
        new(@"(?<![+])\+(?![+])", "'+' adds numbers: join strings and lists with '++'", "++") { Code = "no-instance" },
        new(@"(?<=^[ \t]*)(?://|#(?= ))", "a comment starts with '--'", "--") { IsCertain = true, Code = "syntax" },
        new(@"\breturn +", "'return' is for 'do' blocks: a function's value is its last term", ""),
        new(@"(?<=\bNat\b[\s\S]*)(?<![\w)] *)-(?=\w)", "a 'Nat' cannot be negative: use 'Int'") { IsCertain = true, Code = "no-instance" },
        new(
            @"(?<=[\w)] +)and(?= +[\w(¬!])",
            "'and' is written '∧' between propositions, and '&&' between values of type 'Bool'",
            "∧",
            "&&"),
        new(
            @"(?<=[\w)] +)or(?= +[\w(¬!])",
            "'or' is written '∨' between propositions, and '||' between values of type 'Bool'",
            "∨",
            "||"),
        new(@"(?<=[\w)] +)(?:mod\b|`mod`)", "a remainder is written '%'", "%"),
        new(@"\*\*", "a power is written '^'", "^") { Code = "syntax" },
        new(@"(?<![\w.'])(?<n>\d+)(?<x>[a-zA-Z(])", "a product needs its '*'", "${n} * ${x}") { Code = "no-instance" },
        new(@"(?<=\w)\(\)", "a call needs no '()': leave it out", "") { Code = "type-mismatch" },
        new(@"\bcase +(?<x>.+?) +of\b", "'case … of' is written 'match ${x} with'", "match ${x} with") { IsCertain = true },
        new(@"\bmatch\b(?!.*\bwith\b).*\S(?<at>)\s*\n\s*\|", "'with' must come before the arms of a 'match'", " with")
            { Code = "syntax" },
        new(@"\belif\b", "'elif' is written 'else if'", "else if"),
        new(
            @"(?<=[\w)] +)-(?<n>\w+)",
            "this is read as a subtraction: a negative argument goes in parentheses, '(-${n})'",
            "(-${n})") { Code = "no-instance" },
    ];

    private static Habit[] OtherTypes() =>
    [
        new(
            $@"(?<=\({Name} *:[^()]*)(?<at>, *)(?={Name} *:)",
            "each parameter has parentheses of its own: write '(x : A) (y : B)'",
            ") (") { Code = "syntax" },
        new(
            $@"(?<=\({Name}(?:, *{Name})*),(?=[\w'₀-₉, ]+:)",
            "the names of parameters are separated by spaces, not by commas",
            "") { Code = "syntax" },
        new(
            @"\b(?<t>[A-Z]\w*)[<\[](?<a>[A-Z]\w*|\p{IsGreek})[>\]]",
            "a type takes its argument after a space: write '${t} ${a}'",
            "${t} ${a}"),
        new(@"(?<=(?::|→|->) *)\[(?<a>[A-Z]\w*|\p{IsGreek})\]", "the type of lists is written 'List ${a}'", "List ${a}")
            { Code = "type-mismatch" },
        new(@"(?<=(?::|→|->) *)\((?<a>[A-Z]\w*), *(?<b>[A-Z]\w*)\)", "the type of pairs is written '${a} × ${b}'", "${a} × ${b}")
            { Code = "type-mismatch" },
        new(@"(?<=\b[A-Z]\w* *)\*(?= *[A-Z])", "the type of pairs is written with '×', which is typed \\x", "×")
            { Code = "no-instance" },
        new(@"(?<=: *)(?:List|Option|Array)(?= *(?:\)|:=|→))", "'$0' needs the type of its elements, as in '$0 Nat'")
            { IsCertain = true, Code = "type-mismatch" },
    ];

    private static Habit Tactic(string words, string origin, string here) =>
        new($@"{TacticStart}(?:{words})(?![\w'])", $"'$0' is {origin}: write '{here}'", here) { IsCertain = true, Code = "syntax" };

    private static Habit MathlibTactic(string words, string advice, params string[] replacements) =>
        new($@"{TacticStart}(?:{words})(?![\w'])", $"'$0' is Mathlib's tactic: here, use {advice}", replacements)
        {
            IsCertain = true,
            Code = "unsupported",
        };

    private static Habit Command(string words, string origin, string here) =>
        new($@"{CommandStart}(?:{words})\b", $"'$0' is {origin}: write '{here}'", here) { IsCertain = true };
}
