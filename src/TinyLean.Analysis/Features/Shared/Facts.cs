namespace TinyLean.Analysis;

/// <summary>Ways of reading facts and types that several features share.</summary>
internal static class Facts
{
    /// <summary>Types are unfolded only this far in search of members and likenesses.</summary>
    private const int MostUnfoldings = 16;

    /// <summary>The fact with the smallest span among those that pass a test. Of equals, the one recorded first.</summary>
    public static T? Innermost<T>(this DeclarationResult result, Func<T, bool> test) where T : Fact =>
        result.Facts.OfType<T>().Where(test).MinBy(fact => fact.Span.Length);

    /// <summary>What was found for a hole, if anything.</summary>
    public static Value? Solution(this HoleFact hole) =>
        hole.Metavariable is { Kind: not MetavariableKind.Synthetic, Value: { HeadMetavariable: null, IsError: false } value } ? value : null;

    /// <summary>A type and what it unfolds to, as far as that is quick.</summary>
    public static List<Value> Unfoldings(Value type) =>
        Probe.Ask<List<Value>>(() => [.. Members.Unfoldings(type.Unmarked()).Take(MostUnfoldings)], [type]);

    /// <summary>The parameters of a function type as it stands, and its result.</summary>
    public static (List<Variable> Parameters, Value Result) Split(Value type)
    {
        var parameters = new List<Variable>();
        while ((type = type.Unmarked().Force()) is Value.Pi pi)
        {
            parameters.Add(pi.Fresh());
            type = pi.Instantiate(parameters[^1]);
        }

        return (parameters, type);
    }

    /// <summary>Text with single spaces for its line breaks, and cut short after a number of characters.</summary>
    public static string OneLine(string text, int longest = int.MaxValue)
    {
        var line = string.Join(' ', text.Split(['\n', '\r'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));
        return SourceText.CountCodePoints(line) <= longest ? line : $"{string.Concat(line.EnumerateRunes().Take(longest))}…";
    }

    /// <summary>Reads a checked declaration's values. The answer is null if that would take more than the declaration's fuel.</summary>
    public static async Task<T?> ReadAsync<T>(this CheckedDeclaration declaration, Func<T?> read, CancellationToken cancellation) where T : class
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
    public static async Task<T?> ReadAsync<T>(this Snapshot snapshot, int offset, Func<CheckedDeclaration, T?> read, CancellationToken cancellation)
        where T : class =>
        await snapshot.DeclarationAtAsync(offset, cancellation).ConfigureAwait(false) is { } declaration
            ? await declaration.ReadAsync(() => read(declaration), cancellation).ConfigureAwait(false)
            : null;

    /// <summary>The declarations that overlap a span. It waits for no others below it.</summary>
    public static async Task<List<CheckedDeclaration>> DeclarationsInAsync(this Snapshot snapshot, Span span, CancellationToken cancellation)
    {
        var declarations = new List<CheckedDeclaration>();
        for (var (index, last) = (Math.Max(snapshot.Tree.IndexAt(span.Start), 0), snapshot.Tree.IndexAt(span.End)); index <= last; index++)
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
