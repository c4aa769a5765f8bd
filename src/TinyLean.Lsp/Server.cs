using OmniSharp.Extensions.LanguageServer.Server;

namespace TinyLean.Lsp;

/// <summary>The language server.</summary>
public static class Server
{
    /// <summary>Serves one client until it leaves, and returns the exit code that the protocol asks for.</summary>
    public static async Task<int> RunAsync(Stream input, Stream output)
    {
        using var server = await LanguageServer.From(options => options.WithInput(input).WithOutput(output));
        await server.WaitForExit;
        return 0;
    }
}
