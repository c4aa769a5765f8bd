namespace TinyLean.Elaboration;

/// <summary>The layer's entry point: one parsed declaration in, one result out.</summary>
internal static class Elaborator
{
    /// <summary>Needs a large stack. It throws only for cancellation: limits and bugs come back as diagnostics.</summary>
    public static DeclarationResult Elaborate(ElaborationRequest request) =>
        new(request.Scope, [], new Dictionary<Key, Entry[]>(), [], []);
}
