namespace TinyLean.Analysis.Features.Shared;

/// <summary>What the declaration at a cursor sees of the rest of the workspace.</summary>
internal sealed record CursorContext(
    Snapshot Snapshot, int Index, CommandScope Scope, FileEnvironment Environment, CancellationToken Cancellation)
{
    /// <summary>The span of the declaration, which is empty if the cursor comes before the first.</summary>
    public Span Declaration { get; private init; }

    /// <summary>
    /// The symbols of the file above the declaration, nearest first, and then those of its imports and of the prelude.
    /// </summary>
    public (IEnumerable<Symbol> Own, IEnumerable<Symbol> Inherited) Symbols =>
        (Snapshot.SymbolsAbove(Index), Environment.Inherited<Symbol>(Table.Symbol));

    /// <summary>
    /// Waits for the declarations above the cursor's, and then answers on a large stack. Null if that runs out of fuel.
    /// </summary>
    public static async Task<T?> AskAsync<T>(
        Snapshot snapshot, int offset, Func<CursorContext, T?> ask, CancellationToken cancellation)
        where T : class
    {
        var index = snapshot.Tree.IndexAt(offset);
        var (scope, environment) = await snapshot.ContextAsync(Math.Max(index, 0), cancellation).ConfigureAwait(false);
        var context = new CursorContext(snapshot, Math.Max(index, 0), scope, environment, cancellation)
        {
            Declaration = index < 0 ? new Span(offset, offset) : snapshot.Tree.Declarations[index].Span,
        };
        try
        {
            return await LargeStack.RunAsync(() => Budget.Run(scope.Options.Fuel, () => ask(context), cancellation))
                .ConfigureAwait(false);
        }
        catch (LimitException)
        {
            return null;
        }
    }
}
