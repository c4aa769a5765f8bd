namespace TinyLean.Analysis.Features.Completion;

/// <summary>
/// The suggestions that are the same in every file: the parser's tokens, templates that start with them, options and attributes.
/// </summary>
internal static class Vocabularies
{
    private static readonly string[] OptionNames =
    [
        "autoImplicit", "maxHeartbeats", "maxRecDepth", "linter.unusedVariables",
        "pp.all", "pp.explicit", "pp.universes", "pp.notation", "pp.fieldNotation", "pp.structureInstances",
        "pp.proofs", "pp.funBinderTypes", "pp.numericTypes", "pp.fullNames",
    ];

    /// <summary>The words that are written most, and so come before the others, in this order.</summary>
    private static readonly string[] Common =
    [
        "exact", "intro", "rw", "simp", "apply", "rfl", "cases", "induction", "constructor", "omega", "have", "assumption", "obtain",
        "decide", "unfold", "contradiction", "refine", "left", "right", "exists", "calc", "sorry", "show", "simp_all", "split",
        "subst", "funext", "by_cases", "rcases", "exfalso", "grind", "trivial", "case",
        "def", "theorem", "example", "inductive", "structure", "instance", "#eval", "#check", "by", "fun", "match", "let", "if", "do",
    ];

    private static readonly string[] AttributeNames =
        ["simp", "instance", "default_instance", "reducible", "match_pattern", "elab_as_elim"];

    /// <summary>Each is offered where its first word is a token that starts the given kind of text.</summary>
    private static readonly (Category Category, string Label, string Template)[] Snippets =
    [
        (Category.Term | Category.Tactic, "match … with", "match ${1:value} with\n| ${2:pattern} => $0"),
        (Category.Term, "fun … =>", "fun ${1:x} => $0"),
        (Category.Term, "if … then … else", "if ${1:condition} then ${2:_} else $0"),
        (Category.Term | Category.Tactic, "calc …", "calc ${1:a} = ${2:b} := ${3:sorry}\n  _ = ${4:c} := ${0:sorry}"),
        (Category.Tactic, "induction … with", "induction ${1:n} with\n| ${2:zero} => ${3:sorry}\n| ${4:succ n ih} => ${0:sorry}"),
        (Category.Command, "def … :=", "def ${1:name} (${2:x} : ${3:Nat}) : ${4:Nat} :=\n  $0"),
        (Category.Command, "theorem … := by", "theorem ${1:name} : ${2:statement} := by\n  $0"),
        (Category.Command, "example … :=", "example : ${1:statement} :=\n  $0"),
        (Category.Command, "inductive … where", "inductive ${1:Name} where\n  | $0"),
        (Category.Command, "structure … where", "structure ${1:Name} where\n  ${2:field} : $0"),
        (Category.Command, "class … where", "class ${1:Name} (${2:α} : Type) where\n  ${3:field} : $0"),
        (Category.Command, "instance … where", "instance : ${1:Class} where\n  $0"),
        (Category.Command, "namespace … end", "namespace ${1:Name}\n\n$0\n\nend ${1:Name}"),
    ];

    public static void Offer(SuggestionList list, Expectation expectation)
    {
        foreach (var token in expectation.Tokens.OrderBy(token => ((uint)Array.IndexOf(Common, token), !char.IsLetter(token[0]))))
        {
            var summary = expectation.Allows(Category.Tactic) ? TacticSummaries.Of(token) : null;
            list.Offer(new Suggestion(token, NameKind.Keyword, summary), Fit.Keyword);
        }

        foreach (var (category, label, template) in list.Style.Snippets ? Snippets : [])
        {
            var keyword = label.Split(' ')[0];
            if (expectation.Allows(category) && expectation.Tokens.Contains(keyword))
            {
                list.Offer(keyword, Fit.Keyword, () => new Suggestion(label, NameKind.Snippet) { Insertion = template });
            }
        }

        foreach (var name in expectation.Allows(Category.AttributeName) ? AttributeNames : [])
        {
            list.Offer(new Suggestion(name, NameKind.Keyword), Fit.Exact);
        }
    }

    /// <summary>Offers the next segment of each option that starts with what is written before the last dot.</summary>
    public static void OfferOptions(SuggestionList list, string qualifier)
    {
        foreach (var name in OptionNames.Where(name => name.StartsWith(qualifier, StringComparison.Ordinal)))
        {
            list.Offer(new Suggestion(name[qualifier.Length..], NameKind.Constant), Fit.Exact);
        }
    }
}
