namespace TinyLean.Elaboration.Commands;

/// <summary><c>#check</c>, <c>#reduce</c>, <c>#eval</c>, <c>#synth</c> and <c>#print</c>.</summary>
internal sealed class QueryCommands(Elaborator elaborator)
{
    private const long FuelOfShortRun = 200_000;

    private readonly Globals globals = elaborator.Globals;
    private readonly Report report = elaborator.Report;

    public void Answer(QueryCommand query)
    {
        if (query.Keyword is QueryKeyword.Eval or QueryKeyword.Guard)
        {
            Evaluate(query);
            return;
        }

        var scope = new Headers(elaborator).SectionScope();
        if (query is { Keyword: QueryKeyword.Check, Subject: Identifier { IsExplicit: false, Levels: null, Name: var name } }
            && scope.Find(name.Segments[0].Text) is null
            && elaborator.Terms.Applications.Resolve(name) is ([_, ..] symbols, var length) && length == name.Segments.Length)
        {
            elaborator.Terms.Applications.ResolveConstant(scope, name);
            Say(query.KeywordSpan, printer => string.Join('\n', symbols.Select(symbol => printer.Signature(symbol.Constant))));
            return;
        }

        var mark = report.Now;
        var (term, type) = Elaborate(scope, query.Subject);
        switch (query.Keyword)
        {
            case QueryKeyword.CheckFailure:
                var failure = report.ProblemsSince(mark).FirstOrDefault(entry => entry.Problem.Severity is Severity.Error)?.Problem;
                report.Silence(mark);
                report.Add(query.KeywordSpan, failure is null
                    ? Problems.IllTyped("the term was expected to fail, but it checks")
                    : Problems.Output(failure.Word));
                break;
            case var _ when report.IsTainted:
                break;
            case QueryKeyword.Check:
                Say(query.KeywordSpan, _ => new Describer(globals).Check(scope, term, type));
                break;
            case QueryKeyword.Reduce:
                var normal = Normalizer.Normalize(scope, scope.Evaluate(term));
                Say(query.KeywordSpan, printer => printer.Print(scope, normal));
                break;
            default:
                var instance = InstanceSearch.Find(elaborator, scope, query.Subject.Span, scope.Evaluate(term)).Instance;
                report.Add(query.KeywordSpan, instance is null
                    ? Problems.NoInstance(scope, scope.Evaluate(term))
                    : Problems.Output(printer => printer.Print(scope, instance)));
                break;
        }
    }

    public void Print(PrintCommand command)
    {
        if (elaborator.Terms.Applications.ResolveConstant(Scope.Empty, command.Name) is { } constant)
        {
            Say(command.KeywordSpan, _ =>
                command.Axioms ? Axioms.Describe(globals, constant) : new Describer(globals).Print(constant));
        }
    }

    /// <summary>Elaborates a term that may keep its unknowns. Its unknown levels get names.</summary>
    private Typed Elaborate(Scope scope, Expression subject)
    {
        var typed = elaborator.Terms.AsWritten(scope, subject, null);
        elaborator.Agenda.Settle(Pressure.Tactics);
        elaborator.Levels.Guess();
        var naming = new Finisher(elaborator.Metavariables, elaborator.Terms.Universes.Generalise, (_, _) => ErrorValue.Term);
        naming.Finish(typed.Term);
        naming.Finish(scope.Quote(typed.Type));
        return typed;
    }

    /// <summary>The term is checked as an anonymous definition, so that only what the kernel accepts is run.</summary>
    private void Evaluate(QueryCommand query)
    {
        var (terms, span) = (elaborator.Terms, query.KeywordSpan);
        var type = query.Keyword is QueryKeyword.Guard ? terms.Prelude(span, Known.Bool)
            : query.Subject.WithoutParentheses() is DoExpression ? terms.Prelude(span, Known.IO, new Placeholder { Span = span })
            : null;
        var signature = new Signature(null, [], [], type) { Span = span };
        var defined = new Definitions(elaborator).Define(
            new DefinitionCommand(Modifiers.None, DefinitionKeyword.Example, query.KeywordSpan, signature, query.Subject));
        if (defined is not [Definition definition] || report.IsTainted)
        {
            return;
        }

        // The section variables that the term uses have become its first parameters.
        if (definition.Body is Term.Lambda { Binder.Name: var name }
            && new Headers(elaborator).SectionScope().Find(name) is not null)
        {
            report.Add(query.KeywordSpan, new Problem(
                "evaluation", _ => $"cannot evaluate: the term depends on the variable '{name}', which has no value"));
            return;
        }

        var host = new CheckingHost(elaborator.Request.ReadFile) { Quotations = elaborator.Macros.Runner };
        var isShort = elaborator.Request.PostponesLongRuns && elaborator.Options.Fuel is 0 or > FuelOfShortRun;
        try
        {
            var answer = isShort ? Budget.Run(FuelOfShortRun, Run, elaborator.Request.Cancellation) : Run();
            if (query.Keyword is QueryKeyword.Guard && answer != "true")
            {
                report.Add(query.Subject.Span, new Problem("guard", _ => "#guard failed: the term evaluates to false"));
            }
            else if (query.Keyword is QueryKeyword.Eval && WithOutput(answer) is { Length: > 0 } text)
            {
                Say(span, _ => text);
            }
        }
        catch (Exception failure) when (failure is EvaluationException or ExitException or MacroException)
        {
            report.Add(span, new Problem("evaluation", _ => WithOutput(failure.Message)));
        }
        catch (LimitException limit) when (isShort && limit.Limit is Limit.Fuel)
        {
            report.Add(new UnfinishedRunFact(span));
        }

        string? Run() =>
            new Evaluator(elaborator, query.Span, host).Evaluate(definition.Body, definition.Type.Evaluate(Context.Empty));

        string WithOutput(string? last) => string.Join('\n', new[] { host.Output, last }.Where(part => !string.IsNullOrEmpty(part)));
    }

    private void Say(Span span, Func<Printer, string> answer) => report.Add(span, Problems.Output(answer));
}
