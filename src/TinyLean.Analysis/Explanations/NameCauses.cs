namespace TinyLean.Analysis.Explanations;

/// <summary>Why a name, a tactic or an instance may be unknown.</summary>
internal static class NameCauses
{
    private const int MostCandidates = 3;

    public static IEnumerable<Cause> Of(Symptom symptom) => symptom.Error switch
    {
        { Detail: Detail.UnknownName { Owner: null } unknown } => Inaccessible(symptom, unknown).Concat(Unqualified(symptom, unknown)),
        { Code: "syntax" } when symptom.Marked is [var first, ..] && char.IsLetter(first) => Keywords(symptom),
        { Code: "no-instance" } => Underived(symptom),
        _ => [],
    };

    private static IEnumerable<Cause> Inaccessible(Symptom symptom, Detail.UnknownName unknown)
    {
        var name = unknown.Name.Split('.')[0];
        var hidden = unknown.Scope.Locals.Where(local => local.Kind is LocalKind.Inaccessible).ToList();
        var block = Array.FindLastIndex(symptom.Path, node => node is TacticBlock);
        if (hidden.Count == 0 || block < 0 || symptom.Path.ElementAtOrDefault(block + 1) is not Tactic { Span.Start: var start })
        {
            return [];
        }

        var line = symptom.LineOf(new Span(start, start));
        var lineEnd = symptom.Text.Contains('\r') ? "\r\n" : "\n";
        var separator = line.Start == 0 ? "; " : lineEnd + string.Concat(symptom.Text[line.Start..start].Select(Blank));
        return
            from local in hidden.Index().OrderBy(local => local.Item.Name != name).Take(MostCandidates)
            let tactic = $"rename_i {name}{string.Concat(Enumerable.Repeat(" _", local.Index))}"
            let isNamesake = local.Item.Name == name
            let subject = isNamesake ? $"'{name}' is inaccessible here ({name}✝)" : $"there is no '{name}', but an inaccessible hypothesis"
            select new Cause(
                symptom.Error.Span,
                $"{subject}, since the tactic that made it was given no name for it: name it there, or with '{tactic}'",
                new TextEdit(new Span(start, start), tactic + separator))
            {
                IsCertain = isNamesake,
                Title = $"Add '{tactic}'",
            };

        static char Blank(char character) => character == '\t' ? character : ' ';
    }

    private static IEnumerable<Cause> Unqualified(Symptom symptom, Detail.UnknownName unknown) =>
        from symbol in symptom.Globals.Find<Symbol>(Table.Symbol, unknown.Name).AsEnumerable().Reverse()
            .Where(symbol => symbol.Name != unknown.Name && symptom.Marked == unknown.Name)
            .OrderBy(symbol => (symbol.Constant.IsFromPrelude, !symbol.Name.StartsWith("Nat.", StringComparison.Ordinal)))
            .Take(MostCandidates)
        select new Cause(
            symptom.Error.Span,
            $"{symptom.Error.Text}; did you mean '{symbol.Name}'?",
            new TextEdit(symptom.Error.Span, symbol.Name))
        {
            Title = $"Change to '{symbol.Name}'",
        };

    /// <summary>A word that the parser did not expect may be a misspelt keyword, or a proof where a tactic should be.</summary>
    private static IEnumerable<Cause> Keywords(Symptom symptom)
    {
        var (span, word) = (symptom.Error.Span, symptom.Marked);
        var isTactic = symptom.Error.Text.Contains("tactic", StringComparison.Ordinal);
        if (isTactic)
        {
            yield return new(span, $"'{word}' is no tactic: to give a proof, write 'exact' before it", new TextEdit(span, $"exact {word}"));
        }

        foreach (var keyword in EditDistance.Nearest(word, SyntaxTree.Keywords).Take(MostCandidates))
        {
            var kind = isTactic ? "tactic" : "keyword";
            yield return new(span, $"'{word}' is no {kind}; did you mean '{keyword}'?", new TextEdit(span, keyword));
        }
    }

    /// <summary>An instance that <c>deriving</c> could give is missing for a type of the user's own.</summary>
    private static IEnumerable<Cause> Underived(Symptom symptom)
    {
        var (derived, type) = symptom.Error.Text.Split('\n').ElementAtOrDefault(1)?.Trim().Split(' ') switch
        {
            [("BEq" or "Repr" or "Inhabited" or "Hashable" or "Ord" or "DecidableEq") and var name, var subject] => (name, subject),
            ["Decidable", _, "=" or "≠", _] => ("DecidableEq", ""),
            _ => (null, ""),
        };
        var isOwn = type == "" || symptom.Globals.Resolve(type) is [{ Constant: Inductive { IsFromPrelude: false } }];
        var advice = type == ""
            ? "to compare values of a type of your own, add 'deriving DecidableEq' to its declaration"
            : $"add 'deriving {derived}' to the declaration of '{type}'";
        return derived is not null && isOwn ? [new(symptom.Error.Span, $"{symptom.Error.Text}\n{advice}") { IsCertain = true }] : [];
    }
}
