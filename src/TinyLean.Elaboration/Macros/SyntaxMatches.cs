namespace TinyLean.Elaboration.Macros;

/// <summary>A match with quotations for patterns is a chain of ordinary ones, each on what one row's quotations bind.</summary>
internal sealed class SyntaxMatches(Elaborator elaborator)
{
    private readonly TermElaborator terms = elaborator.Terms;
    private readonly Quotations quotations = elaborator.Macros.Quotations;

    public static bool AreAmong(Arm[] arms) =>
        Array.Exists(arms, static arm => Array.Exists(arm.Rows, static row => Array.Exists(row, static pattern => QuotationIn(pattern) is not null)));

    public static Quotation? QuotationIn(Expression pattern) => (pattern is NamedPattern named ? named.Pattern : pattern).WithoutParentheses() as Quotation;

    public Typed Match(Scope scope, MatchExpression match, Value? expected)
    {
        var subjects = Subjects(match.Discriminants.Length, match.Span);
        var chain = subjects.Zip(match.Discriminants).Reverse().Aggregate(
            Chain(subjects, match.Arms, match.Span, match.IsBroken), (body, pair) => Quotations.Have(pair.First, pair.Second.Value, body));
        return Elaborate(scope, chain, expected);
    }

    public Typed Equations(Scope scope, Equations equations, Value? expected)
    {
        var subjects = Subjects(equations.Arms[0].Rows[0].Length, equations.Span);
        var chain = Chain(subjects, equations.Arms, equations.Span, equations.IsBroken);
        return Elaborate(scope, SyntaxBuilder.Function([.. subjects.Select(subject => SyntaxBuilder.Binder(subject))], chain), expected);
    }

    private static Word[] Subjects(int count, Span span) => [.. Enumerable.Range(0, count).Select(index => Hidden("stx", index, span))];

    private static Word Hidden(string name, int index, Span span) => new($"_{name}{MacroScopes.Dagger}{index}") { Span = Quotations.PointOf(span) };

    private Typed Elaborate(Scope scope, Expression term, Value? expected) =>
        expected is null ? terms.Infer(scope, term) : new(terms.Check(scope, term, expected), expected);

    private Expression Chain(Word[] subjects, Arm[] arms, Span span, bool isBroken)
    {
        var head = span with { End = Math.Clamp(arms[0].Span.Start, span.Start + 1, span.End) };
        Expression missing = new Computed((_, _) => isBroken
            ? elaborator.Report.Taint()
            : elaborator.Report.Add(head, new Problem("missing-case", _ => "missing case: a match on syntax must end with '| _ => …'")));
        return arms.SelectMany(arm => arm.Rows.Select(row => (Row: row, arm.Body))).Reverse()
            .Aggregate(missing with { Span = span }, (rest, arm) => Row(subjects, arm.Row, arm.Body, rest));
    }

    private Expression Row(Word[] subjects, Expression[] row, Expression body, Expression rest)
    {
        if (row.Length != subjects.Length)
        {
            elaborator.Report.Add(row[0].Span.Cover(row[^1].Span), Problems.PatternCount(subjects.Length, row.Length));
            return new ErrorExpression { Span = body.Span };
        }

        var tests = new List<(Expression Subject, Expression Pattern)>();
        foreach (var (index, pattern) in row.Index())
        {
            var (subject, point) = (SyntaxForms.NameOf(subjects[index]), Quotations.PointOf(pattern.Span));
            if (QuotationIn(pattern) is not { } quotation)
            {
                var isVariable = pattern is Identifier { Name: { Segments: [_] } name } && terms.Applications.Resolve(name).Symbols.TrueForAll(
                    symbol => PatternNames.ConstructorOf(symbol.Constant) is null);
                body = isVariable ? Quotations.Have(((Identifier)pattern).Name.Segments[0], subject, body) : body;
                tests.AddRange(isVariable || pattern is Placeholder ? [] : [(subject, pattern)]);
                continue;
            }

            var tree = terms.Prelude(point, KnownSyntax.ToSyntax, subject);
            body = pattern is NamedPattern named ? Quotations.Have(named.Name, subject, body) : body;
            switch (quotations.Pattern(quotation))
            {
                case null:
                    return new ErrorExpression { Span = body.Span };
                case (Antiquotation(_, null), [var (variable, type)]):
                    var cast = new Ascription(terms.Prelude(point, KnownSyntax.OfSyntax, tree), type) { Span = point };
                    body = variable is null ? body : Quotations.Have(variable, cast, body);
                    break;
                case var (parsed, variables):
                    var parts = SyntaxForms.NameOf(Hidden("parts", index, pattern.Span));
                    tests.Add((terms.Prelude(point, KnownSyntax.Bindings, quotations.File(quotation, parsed), tree), terms.Prelude(point, KnownSyntax.Some, parts)));
                    body = quotations.Binding(variables, parts, body);
                    break;
            }
        }

        var span = Quotations.PointOf(row[0].Span);
        return tests is [] ? body : new MatchExpression(
            [.. tests.Select(test => new Discriminant(null, test.Subject) { Span = span })],
            null,
            [
                new([[.. tests.Select(test => test.Pattern)]], body) { Span = span },
                new([[.. tests.Select(_ => new Placeholder { Span = span })]], rest) { Span = span },
            ])
        { Span = span.Cover(body.Span) };
    }
}
