namespace TinyLean.Elaboration.Patterns;

/// <summary>
/// Elaborates a match in four steps: read each row of patterns, compile the rows to a case tree, generalise what either of
/// them refined, and check each arm once, in the scope that its own patterns give it.
/// </summary>
internal sealed class Matches(Elaborator elaborator)
{
    private readonly TermElaborator terms = elaborator.Terms;
    private readonly Report report = elaborator.Report;

    public Typed Match(Scope scope, MatchExpression match, Value? expected)
    {
        if (SyntaxMatches.AreAmong(match.Arms))
        {
            return new SyntaxMatches(elaborator).Match(scope, match, expected);
        }

        var discriminants = Array.ConvertAll(match.Discriminants, discriminant => new Scrutinee(
            elaborator.Agenda.Within(Pressure.Impatient, () => terms.Infer(scope, discriminant.Value)),
            discriminant.Value.Span,
            discriminant.Hypothesis));
        return elaborator.WhenReady(scope, match.Span, expected, () => IsReady(discriminants), goal =>
        {
            var motive = match.Motive is null ? null : scope.Evaluate(terms.CheckType(scope, match.Motive).Term);
            var values = Array.ConvertAll(discriminants, discriminant => scope.Evaluate(discriminant.Typed.Term));
            goal = motive is null ? OrUnknown(scope, match.Span, goal) : Typing.Instantiate(motive, values);
            var problem = new MatchProblem(elaborator, scope, match.Span, discriminants, goal, motive)
            {
                IsBroken = match.IsBroken,
            };
            return new(Compile(problem, match.Arms), goal);
        });
    }

    /// <param name="bindsImplicits">Whether implicit parameters take patterns too, whatever their number.</param>
    public Typed Equations(Scope scope, Equations equations, Value? expected, bool bindsImplicits) =>
        elaborator.WhenReady(
            scope,
            equations.Span,
            expected,
            () => expected?.HeadMetavariable is null,
            type => SyntaxMatches.AreAmong(equations.Arms)
                ? new SyntaxMatches(elaborator).Equations(scope, equations, type)
                : CheckEquations(scope, equations, OrUnknown(scope, equations.Span, type), bindsImplicits));

    /// <summary>Compiles rows of patterns. The function gives the body for the row at an index, in that row's scope.</summary>
    public Term Compile(MatchProblem problem, Row[] rows, Func<int, ArmScope, Term> body)
    {
        foreach (var row in rows)
        {
            Read(problem, row);
        }

        var possible = Array.FindAll(rows, row => row.State is RowState.Possible);
        var isBroken = problem.IsBroken || problem.Roots.Length == 0
            || Array.Exists(rows, row => row.State >= RowState.Broken) || Array.Exists(problem.Roots, root => root.Type.IsError);
        var builder = new CaseTreeBuilder(elaborator, problem);
        var plan = isBroken ? null : builder.Build(possible);
        var written = rows.Length;
        if (builder.MissingRows.Count > 0)
        {
            // A hypothesis that rules a case out may still be waiting for its instances.
            elaborator.Agenda.Settle(Pressure.Defaults);
        }

        if (written > 0 && !builder.HasFailed && builder.MissingRows.FindAll(row => IsAbsurd(problem, row)) is [_, ..] absurd)
        {
            builder = new(elaborator, problem);
            plan = builder.Build([.. possible, .. absurd]);
            absurd.RemoveAll(row => !builder.Reached.Contains(row));
            (rows, possible) = ([.. rows, .. absurd], [.. possible, .. absurd]);
        }

        if (plan is not null && !builder.HasFailed)
        {
            ReportCoverage(problem, builder, possible);
        }

        var refined = builder.Refined.Concat(possible.SelectMany(row => row.Refined.Keys));
        var generalisation = new Generalisation(elaborator, problem, refined);
        var arms = new List<CheckedArm>();
        for (var index = 0; index < rows.Length; index++)
        {
            if (rows[index] is not { State: RowState.Possible or RowState.Broken } row)
            {
                continue;
            }

            var arm = row.State is RowState.Possible ? generalisation.Enter(row) : Salvaged(problem.Scope, row);
            CheckAnnotations(row, arm);
            var term = index < written ? body(index, arm) : Refute(problem, arm)!;
            arms.Add(new(row, arm.Parameters, arm.Scope.Context.Lambdas(problem.Scope.Context.Depth, term)));
        }

        if (plan is null || builder.HasFailed || builder.Missing.Count > 0 || builder.Reached.Count < possible.Length)
        {
            report.Suppress(problem.Goal);
            return ErrorValue.Term;
        }

        return Assemble(problem, generalisation, plan, arms);
    }

    private Typed CheckEquations(Scope scope, Equations equations, Value type, bool bindsImplicits)
    {
        var span = equations.Span;
        var first = equations.Arms is [{ Rows: [var patterns, ..] }, ..] ? patterns : null;
        var (inner, goal) = (scope, type);
        var discriminants = new List<Variable>();
        while (first is null ? goal.WeakHead() is Value.Pi : discriminants.Count < first.Length)
        {
            var pi = AsFunctionType(inner, span, goal, first!, discriminants.Count);
            var binder = pi.Binder.Name == "_" ? pi.Binder with { Name = "x" } : pi.Binder;
            inner = inner.Bind(binder, pi.Domain, kind: LocalKind.Inaccessible);
            goal = pi.Instantiate(inner.Variable);
            if (first is null || pi.Binder.IsExplicit || bindsImplicits
                || Functions.BindsImplicit(pi, null, first.Length - discriminants.Count))
            {
                discriminants.Add(inner.Variable);
            }
        }

        var scrutinees = discriminants
            .Select(variable => elaborator.Records.Open(inner, new(inner.Quote(variable), variable.Type)))
            .Select((typed, index) => new Scrutinee(typed, first?[index].Span ?? span))
            .ToArray();
        var body = elaborator.WhenReady(inner, span, goal, () => IsReady(scrutinees), _ =>
        {
            var problem = new MatchProblem(elaborator, inner, span, scrutinees, goal) { IsBroken = equations.IsBroken };
            return new(Compile(problem, equations.Arms), goal);
        });
        return new(inner.Context.Lambdas(scope.Context.Depth, body.Term), type);
    }

    private Value OrUnknown(Scope scope, Span span, Value? type) => type ?? elaborator.Metavariables.FreshType(scope, span).Value;

    /// <summary>Reads a row. One that ends its line and cannot share the next one's body most likely lacks its arrow.</summary>
    private void Read(MatchProblem problem, Row row)
    {
        var mark = report.Now;
        new PatternReader(elaborator, problem, row).Read();
        var hasWrongCount = row is { EndsLine: true, State: RowState.Broken }
            && report.ProblemsSince(mark).Any(entry => entry.Problem.Code == "case-parameter-mismatch");
        if (hasWrongCount || row.LacksVariable)
        {
            report.Silence(mark);
            report.Add(new Span(row.Span.End, row.Span.End), Problems.Syntax("expected '=>'"));
            row.State = RowState.Unfinished;
        }
    }

    private static Term.Match Assemble(
        MatchProblem problem, Generalisation generalisation, CaseTreeBuilder.Plan plan, List<CheckedArm> arms)
    {
        var variables = generalisation.Variables;
        var tree = plan(new(SlotOf, Leaf))!;
        return new Term.Match(generalisation.Motive(), generalisation.Arguments(), tree, [.. arms.Select(arm => arm.Term)]);

        // The discriminants take the first slots, and the fields that splits bind take the rest.
        int SlotOf(Variable slot) => slot.Level < problem.Context.Depth
            ? Array.IndexOf(variables, slot)
            : variables.Length + slot.Level - problem.Context.Depth;

        CaseTree Leaf(Row row, Func<Variable, Variable> place)
        {
            var index = arms.FindIndex(arm => arm.Row == row);
            return new CaseTree.Leaf(index, Array.ConvertAll([.. arms[index].Parameters], parameter => SlotOf(place(parameter))));
        }
    }

    private Term Compile(MatchProblem problem, Arm[] arms)
    {
        var rows = arms.SelectMany(arm => RowsOf(problem.Scope, arm)).ToArray();
        if (problem is { Roots: [], IsBroken: false })
        {
            report.Add(problem.Span, Problems.Expected(problem.Scope, "a function type", problem.Goal));
        }

        return Compile(
            problem,
            Array.ConvertAll(rows, row => row.Row),
            (index, arm) => terms.Check(arm.Scope, rows[index].Body, arm.Goal));
    }

    private IEnumerable<WrittenRow> RowsOf(Scope scope, Arm arm) => arm.Rows.Select((patterns, index) =>
    {
        var endsLine = index + 1 < arm.Rows.Length && IsLineBreakBetween(patterns[^1], arm.Rows[index + 1][0]);
        var lacksVariable = endsLine && VariablesIn(arm.Rows[^1]).Except(VariablesIn(patterns))
            .Intersect(VariablesIn(arm.Body)).Any(name => scope.Find(name) is null);
        return new WrittenRow(new Row(patterns) { EndsLine = endsLine, LacksVariable = lacksVariable }, arm.Body);
    });

    private IEnumerable<string> VariablesIn(params Expression[] expressions) => expressions
        .SelectMany(expression => expression.DescendantsAndSelf().OfType<Identifier>())
        .Where(identifier => terms.Applications.Resolve(identifier.Name).Symbols.Count == 0)
        .Select(identifier => identifier.Name.Segments[0].Text);

    /// <summary>A case may be left out if its hypotheses contradict one another, as <c>[]</c> does with <c>xs ≠ []</c>.</summary>
    private bool IsAbsurd(MatchProblem problem, Row row)
    {
        var checkpoint = elaborator.Save();
        new PatternReader(elaborator, problem, row).Read();
        var isAbsurd = row.State is RowState.Possible
            && Refute(problem, new Generalisation(elaborator, problem, row.Refined.Keys).Enter(row)) is not null;
        elaborator.Restore(checkpoint);
        return isAbsurd;
    }

    private Term? Refute(MatchProblem problem, ArmScope arm) =>
        elaborator.Tactics.Contradict(elaborator, arm.Scope, arm.Goal, problem.Span);

    private bool IsLineBreakBetween(Node first, Node second) =>
        first.Span.End < second.Span.Start
        && elaborator.Request.Declaration.Text.AsSpan(first.Span.End..Math.Max(first.Span.End, second.Span.Start)).ContainsAny('\n', '\r');

    /// <summary>Which cases are possible depends on the indices, so a match waits for those as it does for the type.</summary>
    private static bool IsReady(Scrutinee[] discriminants) => Array.TrueForAll(discriminants, discriminant =>
        discriminant.Typed.Type.HeadMetavariable is null
        && !(Family.Of(discriminant.Typed.Type) is { Inductive.IndexCount: > 0 } family && family.Type.HasUnsolved));

    private Value.Pi AsFunctionType(Scope scope, Span span, Value type, Expression[] patterns, int count)
    {
        if (type.WeakHead() is Value.Pi pi)
        {
            return pi;
        }

        var domain = elaborator.Metavariables.FreshType(scope, span);
        var codomain = elaborator.Metavariables.FreshType(scope, span);
        var arrow = scope.Evaluate(new Term.Pi(Binder.Anonymous, domain.Term, codomain.Term.Shift(1)));
        if (type.IsError)
        {
            report.Taint();
        }
        else if (elaborator.TryUnify(scope, type, arrow))
        {
            return (Value.Pi)arrow;
        }
        else
        {
            report.Add(patterns[count].Span, Problems.PatternCount(count, patterns.Length));
        }

        return (Value.Pi)scope.Evaluate(new Term.Pi(Binder.Anonymous, ErrorValue.Term, ErrorValue.Term));
    }

    private void ReportCoverage(MatchProblem problem, CaseTreeBuilder builder, Row[] rows)
    {
        if (builder.Missing.Count > 0)
        {
            var head = rows.Length > 0 && problem.Discriminants[^1].Span.End <= rows[0].Span.Start
                ? new Span(problem.Span.Start, Math.Max(problem.Span.Start, problem.Discriminants[^1].Span.End))
                : problem.Span;
            report.Add(head, Problems.MissingCases(problem.Span, builder.Missing));
        }

        foreach (var row in rows.Where(row => !builder.Reached.Contains(row)))
        {
            report.Add(row.Span, Problems.UnreachableArm());
        }
    }

    private ArmScope Salvaged(Scope scope, Row row)
    {
        foreach (var (name, _) in row.Names.DistinctBy(entry => entry.Name.Text))
        {
            scope = terms.Binders.Declare(scope.Bind(new Binder(name.Text), ErrorValue.Instance, elaborator.SiteOf(name.Span)));
        }

        return new(scope, ErrorValue.Instance, [], new Transport(elaborator, row.Refined, []));
    }

    private void CheckAnnotations(Row row, ArmScope arm)
    {
        var scope = arm.Scope;
        foreach (var (pattern, slot) in row.State is RowState.Possible ? row.Annotations : [])
        {
            var type = arm.Transport.Move(scope.Context, slot.Type);
            var (want, written) = pattern is Ascription ascription
                ? (type, terms.CheckType(scope, ascription.Type).Term)
                : (arm.Transport.Move(scope.Context, slot), terms.Check(scope, ((InaccessiblePattern)pattern).Value, type));
            if (!elaborator.Unify(scope, pattern.Span, want, scope.Evaluate(written)))
            {
                elaborator.Mismatch(scope, pattern.Span, want, scope.Evaluate(written));
            }
        }
    }

    private sealed record WrittenRow(Row Row, Expression Body);

    private sealed record CheckedArm(Row Row, IReadOnlyList<Variable> Parameters, Term Term);
}
