using TinyLean.Cli;

using var profile = new StartupProfile(args is ["lsp" or "fmt" or "repl", ..] ? args[0] : "check");
return CommandLine.Run(args, Terminal.OfProcess());
