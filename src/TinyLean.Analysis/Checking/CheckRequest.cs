using System.Diagnostics;

namespace TinyLean.Analysis.Checking;

/// <summary>One version of a file, to be checked.</summary>
/// <param name="Module">Names the file, as its constants have it.</param>
/// <param name="Scope">The scope before the first declaration.</param>
/// <param name="Announce">Is told of progress before each elaboration and at the end.</param>
internal sealed record CheckRequest(
    string Module,
    SyntaxTree Tree,
    CommandScope Scope,
    Surroundings Surroundings,
    Action<CheckProgress> Announce,
    CancellationToken Cancellation)
{
    /// <summary>Reads a file of the project for <c>#eval</c>.</summary>
    public Func<string, byte[]>? ReadFile { get; init; }

    /// <summary>Asked between declarations. A checker that stops for it takes up the rest when it is given the request again.</summary>
    public Func<bool>? ShouldYield { get; init; }

    /// <summary>
    /// Elaborates a declaration. Where its new entries are equivalent to the previous ones, those are kept. An editor, which is
    /// who asks for facts, does not wait for a long run.
    /// </summary>
    public Outcome Elaborate(
        ParsedDeclaration declaration, CommandScope scope, FileEnvironment environment, Outcome? previous, bool recordsFacts)
    {
        var start = Stopwatch.GetTimestamp();
        var earlier = previous is { Proofs.IsEmpty: false } && previous.HasSameSurroundings(scope, environment) ? previous.Proofs : null;
        var proofs = recordsFacts ? new ProofCache(earlier) : null;
        var request = RequestFor(declaration, scope, environment, recordsFacts) with { PostponesLongRuns = recordsFacts, Proofs = proofs };
        var result = ElaborateOrReport(request);

        // A proof that was reused has made no reads this time.
        result = proofs?.Finish() > 0 ? result with { Reads = Read.Merge(result.Reads.Concat(previous!.Result.Reads)) } : result;
        var outcome = result.Facts.Any(fact => fact is UnfinishedRunFact)
            ? new Outcome(declaration, scope, result with { Diagnostics = [] }, result.Entries) { AwaitsRun = true }
            : new Outcome(declaration, scope, result, result.Entries) { Proofs = proofs, Elapsed = Stopwatch.GetElapsedTime(start) };
        outcome = previous is null ? outcome : EarlyCutoff.Apply(previous, outcome);
        return recordsFacts ? outcome with { Unused = UnusedVariables.In(declaration, scope.Options, result) } : outcome;
    }

    /// <summary>Gives an outcome the messages of its long run. What later declarations have read of it stays as it is.</summary>
    public Outcome Run(Outcome waiting, FileEnvironment environment)
    {
        var result = ElaborateOrReport(RequestFor(waiting.Declaration, waiting.Scope, environment, recordsFacts: false));
        var kept = waiting.Result with { Diagnostics = result.Diagnostics, Reads = Read.Merge(waiting.Result.Reads.Concat(result.Reads)) };
        return new(waiting.Declaration, waiting.Scope, kept, waiting.Original) { Unused = waiting.Unused };
    }

    private ElaborationRequest RequestFor(
        ParsedDeclaration declaration, CommandScope scope, FileEnvironment environment, bool recordsFacts) =>
        new(declaration, scope, environment, Module, recordsFacts, Cancellation) { ReadFile = ReadFile };

    /// <summary>
    /// The elaborator reports its own bugs. One that escapes it all the same must not take the rest of the file along.
    /// </summary>
    private static DeclarationResult ElaborateOrReport(ElaborationRequest request)
    {
        try
        {
            request.Cancellation.ThrowIfCancellationRequested();
            var result = Explainer.Elaborate(request);
            request.Cancellation.ThrowIfCancellationRequested();
            return result;
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            var problem = failure is LimitException limit ? Problems.Limit(limit.Limit) : Problems.Internal(failure);
            var text = problem.Word(new Printer(new Globals(request.Environment, request.Scope)));
            var whole = new Span(0, request.Declaration.Text.Length);
            return new(request.Scope, [], [], [new Message(whole, Severity.Error, problem.Code, text)], []);
        }
    }
}
