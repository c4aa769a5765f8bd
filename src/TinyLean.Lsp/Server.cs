using System.IO.Pipelines;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using OmniSharp.Extensions.JsonRpc;
using OmniSharp.Extensions.LanguageServer.Server;

namespace TinyLean.Lsp;

/// <summary>The language server.</summary>
public static class Server
{
    /// <summary>How long the last replies may take to reach a client that has stopped reading.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    /// <summary>Serves one client until it leaves, and returns the exit code that the protocol asks for.</summary>
    public static Task<int> RunAsync(Stream input, Stream output) => RunAsync(input, output, new ServerHost());

    internal static async Task<int> RunAsync(Stream input, Stream output, ServerHost host)
    {
        WarmUp.Start();

        var outbox = new Outbox();
        var ownMessages = new Pipe();
        using var log = new Log(host.Logging);
        var addresses = new Addresses(new PreludeFiles(host.CacheFolder, log));
        using var session = new Session(host.Files, addresses, new Client(outbox, new Codec(addresses)));
        var configuration = new Configuration(session);
        using var server = LanguageServer.Create(options =>
        {
            // The message loop reads in OmniSharp's place, so its input stays empty.
            options.WithInput(new Pipe().Reader).WithOutput(ownMessages.Writer).WithServerInfo(Describe());
            var routes = new Routes(options, session);
            configuration.Register(routes);
            Synchronization.Register(routes);
            Publishing.Register(routes);
            host.RegisterFeatures(routes);
        });
        session.Client.Connect(server.GetRequiredService<IResponseRouter>());

        using var stop = new CancellationTokenSource();
        var loop = new MessageLoop(new Dispatcher(server.Services, configuration.Greet), outbox, log);
        var delivery = outbox.DeliverAsync(output);
        _ = outbox.ForwardAsync(new FrameReader(ownMessages.Reader), stop.Token);
        var reading = loop.RunAsync(new FrameReader(PipeReader.Create(input, new(bufferSize: 1 << 16))), stop.Token);
        await Task.WhenAny(reading, delivery, session.Client.WaitForExitAsync(stop.Token));
        if (reading.Exception is { } failure)
        {
            log.Failed("Reading", failure);
        }

        await stop.CancelAsync();
        loop.CancelAll();
        outbox.Close();
        await Task.WhenAny(delivery, Task.Delay(Grace));
        return loop.ExitCode;
    }

    private static ServerInfo Describe() =>
        new() { Name = "TinyLean", Version = typeof(Server).Assembly.GetName().Version?.ToString(3) };
}

/// <summary>What the server takes from its surroundings.</summary>
internal sealed record ServerHost
{
    public IFileSystem Files { get; init; } = DiskFileSystem.Instance;

    public string CacheFolder { get; init; } = UserCache.Folder;

    public Action<ILoggingBuilder> Logging { get; init; } = Log.ToStandardError;

    public Action<Routes> RegisterFeatures { get; init; } = FeatureHandlers.Register;
}
