namespace TinyLean.Cli;

internal sealed class FormatCommand(Terminal terminal, bool onlyCheck)
{
    public ExitStatus Run(string[] arguments) => terminal.Complain($"fmt is not available yet {onlyCheck}");
}
