using TinyLean.Cli;

StartupProfile.Start(args switch { [] => "repl", ["lsp" or "fmt" or "repl", ..] => args[0], _ => "check" });
return CommandLine.Run(args, Terminal.OfProcess());
