namespace TinyLean.Analysis.Features.SignatureHelp;

/// <summary>
/// A function's signature on one line, with the span in it of each parameter, and the parameter that the cursor is at.
/// </summary>
internal sealed record CallSignature(string Label, IReadOnlyList<Span> Parameters, int Active, string? Documentation);

/// <summary>Signature help. The elaborator itself says which parameter an argument at the cursor would go to.</summary>
internal static class CallSignatures
{
    public static Task<CallSignature?> AtAsync(Snapshot snapshot, int offset, CancellationToken cancellation = default) =>
        CursorContext.AskAsync(snapshot, offset, context => At(context, offset), cancellation);

    private static CallSignature? At(CursorContext context, int offset)
    {
        var tree = context.Snapshot.Tree;
        var word = tree.ExpectedAt(offset).Word;
        if (tree.RegionAt(offset) is not Region.Code || word.Start < context.Declaration.Start
            || Speculation.Run(context, word) is not { } speculation)
        {
            return null;
        }

        var calls =
            from node in speculation.Path.Reverse().TakeWhile(node => node is not Tactic)
            where node is Call or PipeAccess or AnonymousConstructor
            from call in speculation.Result.Facts.OfType<CallFact>()
            where call.Span == node.Span
            let active = call.Arguments.ToList().FindIndex(argument => argument.Span?.Contains(speculation.Span) == true)
            where active >= 0
            select Describe(speculation, speculation.CreateGlobals(context), call, active);
        return calls.FirstOrDefault();
    }

    private static CallSignature Describe(Speculation speculation, Globals globals, CallFact call, int active)
    {
        var printer = new Printer(globals);
        var parameters = new List<Span>();
        var (scope, type) = call.Constant is { IsAdmitted: true } constant
            ? (Scope.Empty, constant.Type.Evaluate(Context.Empty))
            : (call.Scope, call.FunctionType);
        var label = call.Constant?.Name ?? Facts.OneLine(speculation.Text[call.Function.Start..call.Function.End]);
        while ((parameters.Count < call.Arguments.Count ? type.WeakHead() : type.Force()) is Value.Pi pi)
        {
            var binder = call.Arguments.ElementAtOrDefault(parameters.Count)?.Parameter ?? pi.Binder;
            var text = Declare(binder, Facts.OneLine(printer.Print(scope, pi.Domain.Unmarked())));
            parameters.Add(new Span(label.Length + 1, label.Length + 1 + text.Length));
            label = $"{label} {text}";
            scope = scope.Bind(binder, pi.Domain);
            type = pi.Instantiate(scope.Variable);
        }

        var documentation = call.Constant is null ? null : globals.SourceOf(call.Constant)?.Documentation;
        return new($"{label} : {Facts.OneLine(printer.Print(scope, type))}", parameters, active, documentation);
    }

    private static string Declare(Binder binder, string type) => binder.Kind switch
    {
        BinderKind.Implicit => $"{{{binder.Name} : {type}}}",
        BinderKind.StrictImplicit => $"⦃{binder.Name} : {type}⦄",
        BinderKind.Instance => $"[{type}]",
        BinderKind.Irrelevant => $".({binder.Name} : {type})",
        _ => $"({binder.Name} : {type})",
    };
}
