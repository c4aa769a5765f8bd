using System.CommandLine;
using TinyLean.Benchmarks;

var folder = new Argument<DirectoryInfo>("folder")
{
    Description = "smalltt's benchmark files, to use in place of the generated ones of the same names",
    Arity = ArgumentArity.ZeroOrOne,
}.AcceptExistingOnly();
var only = new Option<string[]>("--only") { Description = "Runs this benchmark alone. It may be repeated" }
    .AcceptOnlyFromAmong([.. Catalogue.All.Select(benchmark => benchmark.Name)]);
var runs = Count("--runs", 5, "How many runs each median is of");
var peerRuns = Count("--peer-runs", 3, "The most runs of Coq and of Agda");
var timeLimit = Count("--time-limit", 300, "The seconds after which a run is stopped, and fails");
var tinyLean = new Option<FileInfo>("--tinylean") { Description = "The binary to measure", Required = true }.AcceptExistingOnly();
var baselines = new Option<DirectoryInfo>("--baselines") { Description = "Where tests/baselines is published", Required = true };
var tutorial = new Option<FileInfo>("--tutorial") { Description = "A Markdown or Lean file to repeat as the tutorial" }
    .AcceptExistingOnly();
var keep =
    new Option<DirectoryInfo>("--keep") { Description = "Writes the workloads to this folder and leaves them, to profile" };
var playground = new Option<DirectoryInfo>("--playground") { Description = "The built playground/, for the benchmark `browser`" };
var projects = new Option<DirectoryInfo>("--projects") { Description = "Profiles each project in this folder, in place of the tables" }
    .AcceptExistingOnly();

var command = new RootCommand("Measures tinylean beside its peers. The exit status is 1 if a run fails.")
{
    folder, only, runs, peerRuns, timeLimit, tinyLean, baselines, tutorial, keep, playground, projects,
};
command.SetAction(call =>
{
    var settings = new Settings(
        call.GetRequiredValue(tinyLean).FullName,
        call.GetRequiredValue(baselines).FullName,
        call.GetValue(runs),
        call.GetValue(peerRuns),
        TimeSpan.FromSeconds(call.GetValue(timeLimit)),
        call.GetValue(folder)?.FullName,
        call.GetValue(tutorial)?.FullName,
        call.GetValue(keep)?.FullName)
    {
        Playground = call.GetValue(playground)?.FullName,
    };
    if (call.GetValue(projects) is { } root)
    {
        using var bench = new Bench(settings);
        GrowthRows.Profile(bench, root, Console.Out);
        return 0;
    }

    var names = call.GetValue(only) ?? [];
    return Run(settings, Catalogue.All.Where(benchmark => names is [] || names.Contains(benchmark.Name)));
});
return command.Parse(args).Invoke();

static int Run(Settings settings, IEnumerable<Benchmark> benchmarks)
{
    using var bench = new Bench(settings);
    var report = new Report(Console.Out);
    var hasFailed = false;
    report.WriteSetting(bench);
    foreach (var benchmark in benchmarks)
    {
        foreach (var row in benchmark.Run(bench))
        {
            report.WriteRow(benchmark.Table, row);
            hasFailed |= row.Failures.Any();
        }
    }

    report.WriteFailures();
    return hasFailed ? 1 : 0;
}

static Option<int> Count(string name, int byDefault, string description)
{
    var option = new Option<int>(name) { Description = description, DefaultValueFactory = _ => byDefault };
    option.Validators.Add(result =>
    {
        if (result.Tokens is [var token] && int.TryParse(token.Value, out var count) && count < 1)
        {
            result.AddError($"{name} must be at least 1.");
        }
    });
    return option;
}
