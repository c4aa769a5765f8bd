namespace TinyLean.Lsp;

/// <summary>The language server, as a process runs it.</summary>
public static class Server
{
    /// <summary>Serves one client until it leaves, and returns the exit code that the protocol asks for.</summary>
    public static Task<int> RunAsync(Stream input, Stream output)
    {
        WarmUp.Start();
        return Host(UserCache.Folder, new Log(StandardErrorLog.Failed)).ServeAsync(new StreamConnection(input, output));
    }

    internal static ServerHost Host(string cacheFolder, Log log) => new(
        DiskFileSystem.Instance, new DiskPaths(new(cacheFolder, log)), ThreadScheduler.Instance, new OmniSharpRouter(), log);
}
