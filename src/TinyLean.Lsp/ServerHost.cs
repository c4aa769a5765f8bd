namespace TinyLean.Lsp;

/// <summary>What the server takes from its surroundings, which are a process or a browser's worker. It serves one client.</summary>
internal sealed record ServerHost(IFileSystem Files, IPaths Paths, Scheduler Scheduler, IRouter Router, Log Log)
{
    /// <summary>How long the last replies may take to reach a client that has stopped reading.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(1);

    public Action<Routes> RegisterFeatures { get; init; } = FeatureHandlers.Register;

    /// <summary>Ends when the client leaves, with the exit code that the protocol asks for.</summary>
    public async Task<int> ServeAsync(IConnection connection)
    {
        Scheduler.Current = Scheduler;
        var outbox = new Outbox();
        var addresses = new Addresses(Paths);
        using var session = new Session(Files, addresses, new Client(outbox, new Codec(addresses)));
        using var router = Router;
        var configuration = new Configuration(session);
        var routes = new Routes(router, session);
        configuration.Register(routes);
        Synchronization.Register(routes);
        Publishing.Register(routes);
        RegisterFeatures(routes);
        router.Start(new() { Name = "TinyLean", Version = typeof(ServerHost).Assembly.GetName().Version?.ToString(3) });

        using var stop = new CancellationTokenSource();
        var loop = new MessageLoop(router, outbox, configuration.Greet, Log);
        var delivery = outbox.DeliverAsync(connection);
        var reading = loop.RunAsync(connection, stop.Token);
        await Task.WhenAny(reading, delivery, session.Client.WaitForExitAsync(stop.Token));
        if (reading.Exception is { } failure)
        {
            Log.Failed("Reading", failure);
        }

        await stop.CancelAsync();
        loop.CancelAll();
        outbox.Close();
        await Task.WhenAny(delivery, Task.Delay(Grace));
        return loop.ExitCode;
    }
}
