using TinyLean.Cli;

return CommandLine.Run(args, Terminal.OfProcess());
