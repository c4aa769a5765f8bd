using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Command = System.CommandLine.Command;

namespace TinyLean.Cli;

/// <summary>The commands and options of <c>tinylean</c>.</summary>
internal static class CommandLine
{
    private const string Examples = """
        Examples:
          tinylean Main.lean                      Check one file
          tinylean check --watch src              Check a folder again at every change
          tinylean check --warnings-as-errors .   Refuse `sorry` too
          tinylean check --format github .        Annotate a pull request
          echo '#eval 6 * 7' | tinylean check -   Check standard input
          tinylean fmt --check .                  List the files that are not formatted
          tinylean                                Start the REPL

        Exit status: 0 with no errors, 1 with errors, 2 for a bad call or an unreadable path.
        """;

    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("Checks programs and proofs written in TinyLean, a small Lean 4.")
        {
            Check(terminal), RunMain(terminal), Format(terminal), Repl(terminal), Serve(),
        };
        if (root.Options[0] is HelpOption { Action: HelpAction standard } help)
        {
            help.Action = new HelpWithExamples(standard);
        }

        var parsed = root.Parse(WithCommand(arguments, root), new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Action is ParseErrorAction)
        {
            return (int)terminal.Complain($"{parsed.Errors[0].Message} See 'tinylean --help'.");
        }

        try
        {
            var status = parsed.Invoke(new InvocationConfiguration
            {
                Output = terminal.Output,
                Error = terminal.Error,
                EnableDefaultExceptionHandler = false,
            });
            terminal.Output.Flush();
            return status;
        }
        catch (IOException failure)
        {
            terminal.Error.WriteLine($"tinylean: input or output failed: {failure.Message}");
            return (int)ExitStatus.BadCall;
        }
    }

    /// <summary>No arguments mean <c>repl</c>, and arguments that start with no command mean <c>check</c>.</summary>
    private static string[] WithCommand(string[] arguments, RootCommand root) => arguments switch
    {
        [] => ["repl"],
        ["help", .. var rest] => [.. rest, "--help"],
        ["run", .. var rest] when FileAmong(rest) is >= 0 and var file => ["run", .. rest[..(file + 1)], "--", .. rest[(file + 1)..]],
        ["--help" or "-h" or "-?" or "--version", ..] => arguments,
        [var first, ..] when root.Subcommands.Any(command => command.Name == first) => arguments,
        _ => ["check", .. arguments],
    };

    private static Command Check(Terminal terminal)
    {
        var paths = Paths();
        var language = new LanguageOptions();
        var json = new Option<bool>("--json") { Description = "Print one JSON object a line, hints included" };
        var format = new Option<string>("--format")
        {
            Description = "How to print; the default is pretty on a terminal and plain elsewhere",
        };
        format.AcceptOnlyFromAmong("pretty", "plain", "json", "github");
        var refuse = new Option<bool>("--warnings-as-errors")
        {
            Description = "Turn warnings, such as that for `sorry`, into errors",
        };
        var watch = new Option<bool>("--watch", "-w") { Description = "Check again whenever a file changes" };
        var profile = new Option<bool>("--profile") { Description = "List the slowest declarations, on standard error" };
        var command = new Command("check", "Check files and folders; `tinylean FILE` is short for this")
        {
            paths, language.Strict, language.Definitions, refuse, watch, json, format, profile,
        };
        command.SetAction(parsed => language.Run(parsed, terminal, settings =>
        {
            var usual = terminal.IsInteractive ? "pretty" : "plain";
            var report = ReportFormat.Named(parsed.GetValue(json) ? "json" : parsed.GetValue(format) ?? usual, terminal);
            var check = new CheckCommand(terminal, parsed.GetValue(paths)!, settings, report, parsed.GetValue(refuse))
            {
                ShowsProfile = parsed.GetValue(profile),
            };
            return parsed.GetValue(watch) ? check.Watch() : check.Run();
        }));
        return command;
    }

    /// <summary>The position of the first argument that is no option. Those after it belong to the program.</summary>
    private static int FileAmong(string[] arguments) => Enumerable.Range(0, arguments.Length)
        .FirstOrDefault(index => !arguments[index].StartsWith('-') && arguments.ElementAtOrDefault(index - 1) != "-D", -1);

    private static Command RunMain(Terminal terminal)
    {
        var language = new LanguageOptions();
        var file = new Argument<string>("FILE") { Description = "A file that defines `main`" };
        var arguments = new Argument<string[]>("ARGUMENT") { Description = "Passed on to `main`", Arity = ArgumentArity.ZeroOrMore };
        var command = new Command("run", "Check a file and run its `main`") { file, arguments, language.Strict, language.Definitions };
        command.SetAction(parsed => language.Run(parsed, terminal, settings =>
            (ExitStatus)RunCommand.Run(terminal, settings, parsed.GetValue(file)!, parsed.GetValue(arguments) ?? [])));
        return command;
    }

    private static Command Format(Terminal terminal)
    {
        var paths = Paths();
        var check = new Option<bool>("--check") { Description = "Change nothing, and list the files that would change" };
        var command = new Command("fmt", "Format files and folders in place") { paths, check };
        command.SetAction(parsed => (int)new FormatCommand(terminal, parsed.GetValue(check)).Run(parsed.GetValue(paths)!));
        return command;
    }

    private static Command Repl(Terminal terminal)
    {
        var language = new LanguageOptions();
        var file = new Argument<string?>("FILE") { Description = "A file to load first", Arity = ArgumentArity.ZeroOrOne };
        var command = new Command("repl", "Try terms and declarations one at a time")
        {
            file, language.Strict, language.Definitions,
        };
        command.SetAction(parsed =>
            language.Run(parsed, terminal, settings => ReplCommand.Run(terminal, settings, parsed.GetValue(file))));
        return command;
    }

    private static Command Serve()
    {
        var command = new Command("lsp", "Serve the Language Server Protocol on standard input and output")
        {
            new Option<bool>("--stdio") { Description = "Accepted for the editors that pass it" },
            new Option<string>("--clientProcessId") { Hidden = true },
        };
        command.SetAction(_ =>
            Server.RunAsync(Console.OpenStandardInput(), Console.OpenStandardOutput()).GetAwaiter().GetResult());
        return command;
    }

    private static Argument<string[]> Paths()
    {
        var paths = new Argument<string[]>("PATH")
        {
            Description = "A file, a folder, or - for standard input",
            Arity = ArgumentArity.ZeroOrMore,
        };
        paths.Validators.Add(result =>
        {
            if (result.Tokens.FirstOrDefault(token => token.Value is ['-', _, ..] && !Path.Exists(token.Value)) is { } unknown)
            {
                result.AddError($"Unknown option '{unknown.Value}'.");
            }
        });
        return paths;
    }

    /// <summary>The options that change what checks.</summary>
    private sealed class LanguageOptions
    {
        public Option<bool> Strict { get; } = new("--strict")
        {
            Description = "Make errors of universe, termination and positivity lapses in programs too",
        };

        public Option<string[]> Definitions { get; } = new("-D")
        {
            Description = "Set an option, as `set_option` does",
            HelpName = "name=value",
        };

        public int Run(ParseResult parsed, Terminal terminal, Func<WorkspaceSettings, ExitStatus> command)
        {
            var definitions = new List<OptionSetting>();
            var options = new Options { Strict = parsed.GetValue(Strict) };
            foreach (var definition in parsed.GetValue(Definitions) ?? [])
            {
                if (definition.Split('=', 2) is not [var name, var value])
                {
                    return (int)terminal.Complain($"-D {definition}: it is not of the form name=value");
                }

                definitions.Add(new OptionSetting(name, value));
                options.Set(name, value, out var error);
                if (error is not null)
                {
                    return (int)terminal.Complain($"-D {definition}: {error}");
                }
            }

            return (int)command(new WorkspaceSettings(options, [terminal.Folder]) { Definitions = definitions });
        }
    }

    private sealed class HelpWithExamples(HelpAction standard) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            var status = standard.Invoke(parseResult);
            parseResult.InvocationConfiguration.Output.WriteLine(Examples);
            return status;
        }
    }
}
