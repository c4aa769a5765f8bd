namespace TinyLean.Cli;

internal static class ReplCommand
{
    public static ExitStatus Run(Terminal terminal, Options options, string? file) => terminal.Complain("the REPL is not available yet");
}
