namespace TinyLean.Analysis.Checking;

/// <summary>
/// Stops a change from spreading. Readers compare entries and scopes by identity, so where elaborating again has made
/// equivalent ones, the old objects are passed on instead.
/// </summary>
internal static class EarlyCutoff
{
    public static Outcome Apply(Outcome previous, Outcome next)
    {
        var result = next.Result;
        if (ReferenceEquals(previous.Scope, next.Scope) && AreEquivalent(previous.Result.Scope, result.Scope, next.Scope))
        {
            result = result with { Scope = previous.Result.Scope };
        }

        if (result.Entries.Count == 0 || !Fingerprint.AreEqual(previous.Original, result.Entries))
        {
            return next with { Result = result };
        }

        var kept = previous.Original.Where(entry => entry is not SourceEntry);
        result = result with { Entries = [.. kept, .. result.Entries.OfType<SourceEntry>()] };
        return next with { Result = result, Original = previous.Original };
    }

    /// <summary>
    /// A <c>variable</c> command is checked again whenever a name in it changes, and gives the same scope each time.
    /// </summary>
    private static bool AreEquivalent(CommandScope previous, CommandScope next, CommandScope incoming) =>
        !ReferenceEquals(next, incoming)
        && previous.Variables.SequenceEqual(next.Variables, AreEquivalent)
        && previous with { Variables = next.Variables } == next;

    private static bool AreEquivalent(SectionVariable previous, SectionVariable next) =>
        previous.Owner == next.Owner
        && previous.Binder.Names.SequenceEqual(next.Binder.Names)
        && previous.Binder with { Names = next.Binder.Names } == next.Binder;
}
