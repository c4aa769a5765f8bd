using TinyLean.Cli;

switch (args)
{
    case [] or ["lsp" or "repl" or "fmt", ..]:
        StartupProfile.Start(args is [] ? "repl" : args[0]);
        break;
    case ["run", ..]:
        CheckerWarmUp.Start();
        break;
    default:
        BatchHeap.Reserve();
        CheckerWarmUp.Start();
        break;
}

return CommandLine.Run(args, Terminal.OfProcess());
