using PrettyPrompt;
using PrettyPrompt.Consoles;

namespace TinyLean.Cli.Repl;

/// <summary>The REPL's line editor.</summary>
internal static class InteractivePrompt
{
    /// <param name="execute">Carries out an input, and returns false to leave.</param>
    public static async Task RunAsync(Terminal terminal, ReplSession session, Func<string, CancellationToken, bool> execute)
    {
        var version = typeof(InteractivePrompt).Assembly.GetName().Version!.ToString(3);
        terminal.Output.WriteLine($"TinyLean {version}. Enter :h for help, :q to quit.");
        terminal.Output.Flush();

        // Enter must run what was typed, even where that is the start of a longer name.
        var keys = new KeyBindings(commitCompletion: new KeyPressPatterns(new KeyPressPattern(ConsoleKey.Tab)));
        var configuration = new PromptConfiguration(keys, prompt: "> ", tabSize: 2);
        await using var prompt = new Prompt(HistoryPath(), new PromptAssistance(session), configuration: configuration);
        while (true)
        {
            var input = await prompt.ReadLineAsync();
            if (input.IsSuccess && !execute(input.Text, input.CancellationToken))
            {
                return;
            }
        }
    }

    /// <summary>Null, for no history, if the user's cache folder cannot be written.</summary>
    private static string? HistoryPath()
    {
        try
        {
            var path = Path.Join(Directory.CreateDirectory(UserCache.Folder).FullName, "history");
            File.AppendAllText(path, "");
            return path;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
