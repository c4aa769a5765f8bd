using Newtonsoft.Json.Linq;

namespace TinyLean.Lsp;

/// <summary>The editor at the other end: what it can do, and the way to speak to it.</summary>
internal sealed class Client(Outbox outbox, Codec codec)
{
    private readonly TaskCompletionSource<long?> processId = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private JToken? capabilities;

    public Codec Codec => codec;

    public bool ShowsMarkdownHovers => Lists("textDocument.hover.contentFormat", "markdown");

    /// <summary>Kept, since it is asked for each diagnostic.</summary>
    public bool FollowsCodeLinks { get; private set; }

    public bool AcceptsSnippets => Supports("textDocument.completion.completionItem.snippetSupport");

    /// <summary>Whether the capability at this path, as the specification writes it, is true.</summary>
    public bool Supports(string path) => capabilities?.SelectToken(path) is JValue { Value: true };

    /// <summary>Whether the capability at this path is a list that holds the value.</summary>
    public bool Lists(string path, string value) =>
        capabilities?.SelectToken(path) is JArray values
            && values.Any(item => item is JValue { Value: string text } && text == value);

    public bool Has(string path) => capabilities?.SelectToken(path) is JObject;

    public void Introduce(JToken initialization)
    {
        capabilities = initialization["capabilities"];
        FollowsCodeLinks = Supports("textDocument.publishDiagnostics.codeDescriptionSupport");
        processId.TrySetResult((initialization["processId"] as JValue)?.Value as long?);
    }

    public void Notify(string method, object parameters) => outbox.Notify(method, codec.Write(parameters));

    /// <summary>A client may never answer, so nothing that matters should wait for this.</summary>
    public Task<JToken> RequestAsync(string method, object? parameters = null) =>
        outbox.RequestAsync(method, parameters is null ? null : codec.Write(parameters));

    /// <summary>Says that hints and colours may have changed, though the text has not.</summary>
    public void RefreshAnnotations()
    {
        foreach (var feature in (string[])["inlayHint", "semanticTokens"])
        {
            if (Supports($"workspace.{feature}.refreshSupport"))
            {
                _ = RequestAsync($"workspace/{feature}/refresh");
            }
        }
    }

    public async Task WaitForExitAsync(CancellationToken cancellation) =>
        await ParentProcess.WaitForExitAsync(await processId.Task.WaitAsync(cancellation), cancellation);
}
