using OmniSharp.Extensions.LanguageServer.Protocol.Document;
using OmniSharp.Extensions.LanguageServer.Server;

// The least that a server on OmniSharp can do: it answers each opened document with no diagnostics.
LanguageServer? server = null;
server = LanguageServer.Create(options => options
    .WithInput(Console.OpenStandardInput())
    .WithOutput(Console.OpenStandardOutput())
    .OnDidOpenTextDocument(
        opened => server!.PublishDiagnostics(new() { Uri = opened.TextDocument.Uri, Diagnostics = new() }),
        (_, _) => new()));
await server.Initialize(CancellationToken.None);
await server.WaitForExit;
