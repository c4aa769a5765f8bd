namespace TinyLean.Analysis.Running;

/// <summary>The <c>main</c> of a checked file.</summary>
internal sealed class MainProgram
{
    public const string Signatures = "`IO Unit` or `IO UInt32`, perhaps after a `List String` of arguments";

    private readonly Snapshot snapshot;
    private readonly Globals globals;
    private readonly Constant main;
    private readonly bool takesArguments;

    private MainProgram(Snapshot snapshot, Globals globals, Constant main, bool takesArguments) =>
        (this.snapshot, this.globals, this.main, this.takesArguments) = (snapshot, globals, main, takesArguments);

    /// <summary>Null if the file sees no <c>main</c> of a type that can be run.</summary>
    public static MainProgram? Of(Snapshot snapshot) => LargeStack.Run(() =>
    {
        var (scope, environment) = snapshot.ContextAsync(snapshot.Tree.Declarations.Count).GetAwaiter().GetResult();
        var globals = new Globals(environment, scope);
        if (globals.Exactly("main") is not [.., { Constant: { LevelParameters: [] } main }])
        {
            return null;
        }

        var type = main.At().Type;
        var function = type.WeakHead() as Value.Pi;
        var takesArguments = function?.Domain.WeakHead().AsApplicationOf(Known.List, 1)?[0].WeakHead().HeadConstant?.Is(Known.String) == true;
        return Evaluator.AsAction(takesArguments ? function!.Instantiate(function.Fresh()) : type) is var (error, result)
            && error.WeakHead().HeadConstant?.Is(Known.IOError) == true
            && result.WeakHead().HeadConstant is { IsFromPrelude: true, Name: Known.PUnit or Known.UInt32 }
                ? new MainProgram(snapshot, globals, main, takesArguments)
                : null;
    });

    /// <summary>Runs it with no limit on time, and gives its exit status, or else why it failed.</summary>
    public (int Status, string? Failure) Run(IHost host, IEnumerable<string> arguments, CancellationToken cancellation) =>
        LargeStack.Run(() => Budget.Run(0, () => RunHere(host, arguments), cancellation));

    /// <summary>The place in its file of a line and column that count from the start of a declaration.</summary>
    public (string Path, int Line, int Column)? Locate(string declaration, int line, int column)
    {
        if (globals.Exactly(declaration) is not [.., var symbol] || snapshot.OriginOf(symbol.Constant) is not { } origin)
        {
            return null;
        }

        var start = origin.Snapshot.Text.CodePointPositionOf(origin.Declaration.Start);
        return (origin.Snapshot.Path, start.Line + line + 1, column + 1);
    }

    private (int Status, string? Failure) RunHere(IHost host, IEnumerable<string> arguments)
    {
        var runner = new ProgramRunner(CompiledDeclarations.Instance, host);
        try
        {
            var outcome = runner.Run(new Term.Global(main), takesArguments ? [Datum.List(arguments.Select(Datum.Of)), default] : [default]);
            return outcome.Number == 0
                ? ((int)outcome[0].Number, null)
                : (1, $"uncaught exception: {runner.Run(new Term.Global(globals.Prelude(Known.IOErrorToString)!), outcome[0]).Text}");
        }
        catch (ExitException exit)
        {
            return (exit.Status, null);
        }
        catch (Exception failure) when (failure is EvaluationException or LimitException)
        {
            return (1, failure is LimitException limit ? Problems.Limit(limit.Limit).Word(new(globals)) : failure.Message);
        }
    }
}
