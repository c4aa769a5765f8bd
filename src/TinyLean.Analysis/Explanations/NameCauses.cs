namespace TinyLean.Analysis.Explanations;

/// <summary>Why a name or a tactic may be unknown, or may not mean what was meant.</summary>
internal static class NameCauses
{
    private const int MostCandidates = 3;

    public static IEnumerable<Cause> Of(Symptom symptom) => symptom.Error switch
    {
        { Detail: Detail.UnknownName { Owner: null } unknown } => Inaccessible(symptom, unknown).Concat(Unqualified(symptom, unknown)),
        { Code: "syntax" } when symptom.Marked is [var first, ..] && char.IsLetter(first) => Keywords(symptom),
        { Code: "duplicate-case" } => CatchAll(symptom),
        _ => [],
    };

    private static IEnumerable<Cause> Inaccessible(Symptom symptom, Detail.UnknownName unknown)
    {
        var name = unknown.Name.Split('.')[0];
        var hidden = unknown.Scope.Locals.Where(local => local.Kind is LocalKind.Inaccessible).ToList();
        var block = Array.FindLastIndex(symptom.Path, node => node is TacticBlock);
        if (hidden.Count == 0 || block < 0 || symptom.Path.ElementAtOrDefault(block + 1) is not Tactic next)
        {
            return [];
        }

        return
            from local in hidden.Index().OrderBy(local => local.Item.Name != name).Take(MostCandidates)
            let tactic = $"rename_i {name}{string.Concat(Enumerable.Repeat(" _", local.Index))}"
            let isNamesake = local.Item.Name == name
            let subject = isNamesake ? $"'{name}' is inaccessible here ({name}✝)" : $"there is no '{name}', but an inaccessible hypothesis"
            select new Cause(
                symptom.Error.Span,
                $"{subject}, since the tactic that made it was given no name for it: name it there, or with '{tactic}'",
                symptom.TacticBefore(next, tactic))
            {
                IsCertain = isNamesake,
                Title = $"Add '{tactic}'",
            };
    }

    /// <summary>The arms below a variable that was meant as a constructor are never reached.</summary>
    private static IEnumerable<Cause> CatchAll(Symptom symptom)
    {
        var variables = symptom.Messages.Where(message => message is { Code: "constructor-name", Detail: Detail.Meant }).ToList();
        TextEdit[] edits = [.. variables.Select(message => new TextEdit(message.Span, ((Detail.Meant)message.Detail!).Text))];
        return
            from first in variables.Take(1)
            select new Cause(symptom.Error.Span, $"this arm is never reached: above it, {first.Text}", edits)
            {
                Title = "Write the constructors with a dot",
            };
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
        if (isTactic && word == "by")
        {
            var end = span.End + symptom.Text[span.End..].TakeWhile(character => character == ' ').Count();
            yield return new(
                span, "this is a tactic proof already, so it needs no second 'by'", new TextEdit(span with { End = end }, ""));
        }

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
}
