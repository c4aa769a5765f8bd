namespace TinyLean.Analysis.Features.Shared;

/// <summary>Runs a feature's code on checked declarations: on a large stack, and within each one's fuel.</summary>
internal static class DeclarationReading
{
    /// <summary>
    /// Reads a checked declaration's values. The answer is null if that would take more than the declaration's fuel.
    /// </summary>
    public static async Task<T?> ReadAsync<T>(this CheckedDeclaration declaration, Func<T?> read, CancellationToken cancellation)
        where T : class
    {
        try
        {
            return await declaration.RunAsync(read, cancellation).ConfigureAwait(false);
        }
        catch (LimitException)
        {
            return null;
        }
    }

    /// <summary>The same for the declaration that starts at or before an offset.</summary>
    public static async Task<T?> ReadAsync<T>(
        this Snapshot snapshot, int offset, Func<CheckedDeclaration, T?> read, CancellationToken cancellation)
        where T : class =>
        await snapshot.DeclarationAtAsync(offset, cancellation).ConfigureAwait(false) is { } declaration
            ? await declaration.ReadAsync(() => read(declaration), cancellation).ConfigureAwait(false)
            : null;

    /// <summary>The declarations that overlap a span. It waits for no others below it.</summary>
    public static async Task<List<CheckedDeclaration>> DeclarationsInAsync(
        this Snapshot snapshot, Span span, CancellationToken cancellation)
    {
        var declarations = new List<CheckedDeclaration>();
        var last = snapshot.Tree.IndexAt(span.End);
        for (var index = Math.Max(snapshot.Tree.IndexAt(span.Start), 0); index <= last; index++)
        {
            declarations.Add(await snapshot.DeclarationAsync(index, cancellation).ConfigureAwait(false));
        }

        return declarations;
    }

    /// <summary>Reads each declaration that overlaps a span. One that runs out of fuel gives nothing.</summary>
    public static async Task<List<T>> GatherAsync<T>(
        this Snapshot snapshot, Span span, Func<CheckedDeclaration, IEnumerable<T>> gather, CancellationToken cancellation)
    {
        var declarations = await snapshot.DeclarationsInAsync(span, cancellation).ConfigureAwait(false);
        return await LargeStack.RunAsync(() => declarations.SelectMany(Gather).ToList()).ConfigureAwait(false);

        List<T> Gather(CheckedDeclaration declaration)
        {
            try
            {
                return declaration.Run(() => gather(declaration).ToList(), cancellation);
            }
            catch (LimitException)
            {
                return [];
            }
        }
    }

    public static Task<List<T>> GatherAsync<T>(
        this Snapshot snapshot, Func<CheckedDeclaration, IEnumerable<T>> gather, CancellationToken cancellation) =>
        snapshot.GatherAsync(new Span(0, snapshot.Text.Length), gather, cancellation);
}
