namespace TinyLean.Analysis.Features.Goals;

/// <summary>
/// The proofs that deserve a tick: those with no error and no <c>sorry</c>, in them or in anything that they use.
/// </summary>
internal static class FinishedProofs
{
    /// <summary>The span of the keyword of each in a part of the file.</summary>
    public static async Task<List<Span>> InAsync(Snapshot snapshot, Span span, CancellationToken cancellation = default)
    {
        var rest = new Dictionary<Constant, bool>();
        return await snapshot.GatherAsync<Span>(
            span,
            declaration => DefinitionIn(declaration) is { } definition && IsFinished(declaration, rest)
                ? [definition.KeywordSpan.Shift(declaration.Start)]
                : [],
            cancellation).ConfigureAwait(false);
    }

    public static bool IsFinished(CheckedDeclaration declaration) => IsFinished(declaration, []);

    private static DefinitionCommand? DefinitionIn(CheckedDeclaration declaration) =>
        declaration.Syntax.Command.DescendantsAndSelf().OfType<DefinitionCommand>().FirstOrDefault();

    /// <param name="known">Whether each constant met so far rests on <c>sorry</c>.</param>
    private static bool IsFinished(CheckedDeclaration declaration, Dictionary<Constant, bool> known)
    {
        var (result, globals) = (declaration.Result, declaration.CreateGlobals());
        var statement = DefinitionIn(declaration)?.Signature.Type;
        return !result.Diagnostics.Any(message => message.Severity is Severity.Error || message.Code == "sorry")
            && result.Facts.OfType<TermFact>().LastOrDefault(fact => fact.Span == statement?.Span) is { } type
            && Probe.IsProposition(type.Scope.Evaluate(type.Term))
            && !result.Entries.OfType<SourceEntry>().Select(source => source.Latest)
                .Concat(
                    result.Facts.OfType<NameFact>().Select(fact => (fact.Target as Target.Global)?.Constant).OfType<Constant>())
                .Any(RestsOnSorry);

        bool RestsOnSorry(Constant constant)
        {
            if (constant.IsFromPrelude && constant != Axioms.Sorry)
            {
                return false;
            }

            if (known.TryAdd(constant, false))
            {
                Budget.GuardStack();
                var basis = Axioms.BasisOf(globals, constant);
                known[constant] = constant == Axioms.Sorry || basis.IsUnchecked || basis.Uses.Any(RestsOnSorry);
            }

            return known[constant];
        }
    }
}
