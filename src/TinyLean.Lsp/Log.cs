using Microsoft.Extensions.Logging;

namespace TinyLean.Lsp;

/// <summary>All that the server logs: what was being done, and what went wrong.</summary>
internal sealed record Log(Action<string, Exception> Failed);

/// <summary>Standard output carries the protocol, so every level goes to standard error.</summary>
internal static partial class StandardErrorLog
{
    /// <summary>Most sessions log nothing, so start-up does not pay for the loggers. Disposing of them flushes the entry.</summary>
    public static void Failed(string activity, Exception error)
    {
        using var loggers = LoggerFactory.Create(logging =>
            logging.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace));
        Failed(loggers.CreateLogger("tinylean"), activity, error);
    }

    [LoggerMessage(LogLevel.Error, "{Activity} failed")]
    private static partial void Failed(ILogger logger, string activity, Exception error);
}
