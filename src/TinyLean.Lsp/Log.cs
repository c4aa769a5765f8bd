using Microsoft.Extensions.Logging;

namespace TinyLean.Lsp;

/// <summary>All that the server logs. Most sessions log nothing, so start-up does not pay for setting up the loggers.</summary>
internal sealed partial class Log(Action<ILoggingBuilder> configure) : IDisposable
{
    private readonly Lazy<ILoggerFactory> loggers = new(() => LoggerFactory.Create(configure));

    private ILogger Logger => loggers.Value.CreateLogger("tinylean");

    /// <summary>Standard output carries the protocol, so every level goes to standard error.</summary>
    public static void ToStandardError(ILoggingBuilder logging) =>
        logging.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);

    public void Failed(string activity, Exception error) => Failed(Logger, activity, error);

    public void Dispose()
    {
        if (loggers.IsValueCreated)
        {
            loggers.Value.Dispose();
        }
    }

    [LoggerMessage(LogLevel.Error, "{Activity} failed")]
    private static partial void Failed(ILogger logger, string activity, Exception error);
}
