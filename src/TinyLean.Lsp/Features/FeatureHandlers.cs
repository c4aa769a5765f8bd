namespace TinyLean.Lsp.Features;

/// <summary>
/// The handlers of editor features. Each translates a request for <c>TinyLean.Analysis</c>, and its answer back.
/// </summary>
internal static class FeatureHandlers
{
    public static void Register(Routes routes)
    {
        GoalHandlers.Register(routes);
        CompletionHandlers.Register(routes);
        NavigationHandlers.Register(routes);
        RenameHandlers.Register(routes);
        AnnotationHandlers.Register(routes);
        StructureHandlers.Register(routes);
        ActionHandlers.Register(routes);
    }
}
