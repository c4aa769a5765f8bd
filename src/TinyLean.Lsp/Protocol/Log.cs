using Microsoft.Extensions.Logging;

namespace TinyLean.Lsp;

/// <summary>All that the server logs.</summary>
internal static partial class Log
{
    /// <summary>Standard output carries the protocol, so every level goes to standard error.</summary>
    public static void ToStandardError(ILoggingBuilder logging) => logging
        .SetMinimumLevel(LogLevel.Warning)
        .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);

    [LoggerMessage(LogLevel.Error, "The handler of {Method} failed")]
    public static partial void HandlerFailed(this ILogger logger, string method, Exception error);

    [LoggerMessage(LogLevel.Warning, "The prelude's sources could not be written to {Folder}")]
    public static partial void PreludeNotWritten(this ILogger logger, string folder, Exception error);
}
