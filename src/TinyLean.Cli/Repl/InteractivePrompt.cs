using PrettyPrompt;
using PrettyPrompt.Highlighting;

namespace TinyLean.Cli;

/// <summary>The REPL's line editor. Only this and <see cref="PromptAssistance"/> load PrettyPrompt's editor.</summary>
internal static class InteractivePrompt
{
    /// <param name="execute">Carries out an input, and returns false to leave.</param>
    public static async Task RunAsync(Terminal terminal, ReplSession session, Func<string, CancellationToken, bool> execute)
    {
        terminal.Output.WriteLine($"TinyLean {typeof(InteractivePrompt).Assembly.GetName().Version!.ToString(3)}. Enter :h for help, :q to quit.");
        terminal.Output.Flush();
        await using var prompt = new Prompt(HistoryPath(), new PromptAssistance(session), configuration: new PromptConfiguration(prompt: "> ", tabSize: 2));
        while (true)
        {
            var input = await prompt.ReadLineAsync();
            if (input.IsSuccess && !execute(input.Text, input.CancellationToken))
            {
                return;
            }
        }
    }

    /// <summary>In the user's cache folder. Null, for no history, if that cannot be written.</summary>
    private static string? HistoryPath()
    {
        var home = Environment.GetFolderPath(Environment.SpecialFolder.UserProfile);
        var cache = Environment.GetEnvironmentVariable("XDG_CACHE_HOME") is { } given && Path.IsPathRooted(given) ? given
            : OperatingSystem.IsWindows() ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
            : Path.Join(home, OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache");
        try
        {
            var path = Path.Join(Directory.CreateDirectory(Path.Join(cache, "tinylean")).FullName, "history");
            File.AppendAllText(path, "");
            return path;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}

internal sealed class PromptAssistance(ReplSession session) : PromptCallbacks
{
    public ReplSession Session => session;
}
